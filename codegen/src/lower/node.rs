//! A value of the document together with its address.

use serde_json::Value;

use crate::pointer::Pointer;

#[derive(Clone, Debug)]
pub(super) struct Node<'a> {
    pub value: &'a Value,
    pub at: Pointer,
}

/// Tells nodes apart faster than their pointers do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct NodeId(usize);

impl NodeId {
    pub fn of(value: &Value) -> Self {
        Self(std::ptr::from_ref(value).addr())
    }
}

impl<'a> Node<'a> {
    /// `null` where the pointer leads nowhere.
    pub fn find(root: &'a Value, at: &Pointer) -> Self {
        Self {
            value: at.find(root).unwrap_or(&Value::Null),
            at: at.clone(),
        }
    }

    pub fn id(&self) -> NodeId {
        NodeId::of(self.value)
    }

    pub fn is_component(&self) -> bool {
        let key = self.at.as_str().strip_prefix("/components/schemas/");
        key.is_some_and(|key| !key.contains('/'))
    }

    pub fn has(&self, key: &str) -> bool {
        self.value.get(key).is_some()
    }

    pub fn get(&self, key: &str) -> Option<Self> {
        Some(Self {
            value: self.value.get(key)?,
            at: self.at.join(key),
        })
    }

    pub fn text(&self, key: &str) -> Option<&'a str> {
        self.value.get(key)?.as_str()
    }

    pub fn is_true(&self, key: &str) -> bool {
        self.value.get(key) == Some(&Value::Bool(true))
    }

    pub fn values(&self, key: &str) -> &'a [Value] {
        self.value
            .get(key)
            .and_then(Value::as_array)
            .map_or(&[], Vec::as_slice)
    }

    /// The items of the array under `key`.
    pub fn list(&self, key: &str) -> Vec<Self> {
        let items = self.values(key);
        if items.is_empty() {
            return Vec::new();
        }
        let at = self.at.join(key);
        items
            .iter()
            .enumerate()
            .map(|(index, value)| Self {
                value,
                at: at.index(index),
            })
            .collect()
    }

    /// The entries of the object under `key`.
    pub fn entries(&self, key: &str) -> Vec<(&'a str, Self)> {
        let Some(Value::Object(map)) = self.value.get(key) else {
            return Vec::new();
        };
        let at = self.at.join(key);
        map.iter()
            .map(|(name, value)| {
                (
                    name.as_str(),
                    Self {
                        value,
                        at: at.join(name),
                    },
                )
            })
            .collect()
    }

    /// Where its `$ref` leads.
    pub fn target(&self, root: &'a Value) -> Option<Self> {
        Self::referenced(root, self.text("$ref")?)
    }

    pub fn referenced(root: &'a Value, reference: &str) -> Option<Self> {
        let at = Pointer::new(reference.strip_prefix('#')?);
        Some(Self {
            value: at.find(root)?,
            at,
        })
    }

    /// The last part of its pointer: for a component, its key.
    pub fn key(&self) -> String {
        self.at
            .segments()
            .next_back()
            .unwrap_or_default()
            .into_owned()
    }
}
