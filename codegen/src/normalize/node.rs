//! A value of the tree with its address, and the one place that follows a reference.

use serde_json::Value;

use crate::load::grammar::REF;
use crate::pointer::Pointer;

const MAX_HOPS: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct Node<'a> {
    pub at: Pointer,
    pub value: &'a Value,
}

impl<'a> Node<'a> {
    pub fn root(value: &'a Value) -> Self {
        Self {
            at: Pointer::default(),
            value,
        }
    }

    /// `value` is what this node has under `key`.
    pub fn child(&self, key: &str, value: &'a Value) -> Self {
        Self {
            at: self.at.join(key),
            value,
        }
    }

    pub fn has(&self, key: &str) -> bool {
        self.value.get(key).is_some()
    }

    /// A null counts as absent.
    pub fn get(&self, key: &str) -> Option<Self> {
        self.get_even_null(key).filter(|it| !it.value.is_null())
    }

    pub fn get_even_null(&self, key: &str) -> Option<Self> {
        Some(self.child(key, self.value.get(key)?))
    }

    /// Nothing, unless this is an object.
    pub fn entries(&self) -> impl Iterator<Item = (&'a str, Self)> {
        let entries = self.value.as_object().into_iter().flatten();
        entries.map(|(key, value)| (key.as_str(), self.child(key, value)))
    }

    /// Nothing, unless this is a list.
    pub fn items(&self) -> impl Iterator<Item = Self> {
        let items = self.value.as_array().into_iter().flatten().enumerate();
        items.map(|(index, value)| Self {
            at: self.at.index(index),
            value,
        })
    }

    /// What a reference leads to. `load` has made each one a pointer into `root`.
    pub fn referenced(root: &'a Value, reference: &Value) -> Option<Self> {
        let at = Pointer::new(reference.as_str()?.strip_prefix('#')?);
        Some(Self {
            value: at.find(root)?,
            at,
        })
    }

    /// This node and all that its references lead through, unless they never end.
    pub fn chain(&self, root: &'a Value) -> Option<Vec<Self>> {
        let target = |node: &Self| Self::referenced(root, node.value.get(REF)?);
        let chain: Vec<_> = std::iter::successors(Some(self.clone()), target)
            .take(MAX_HOPS)
            .collect();
        (chain.len() < MAX_HOPS).then_some(chain)
    }
}
