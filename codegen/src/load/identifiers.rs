//! JSON Schema's `$id` and anchors, and the little of URI syntax that references need.

use std::collections::HashMap;

use serde_json::Value;

use super::origins::cuts;
use crate::pointer::Pointer;

const ANCHORS: [&str; 2] = ["$anchor", "$dynamicAnchor"];

/// What one file's schemas call themselves.
#[derive(Debug, Default)]
pub(super) struct Identifiers {
    /// The schemas that have an `$id`: their URI by pointer, and the reverse.
    uris: HashMap<String, String>,
    resources: HashMap<String, Pointer>,
    /// By name: the enclosing resource, and the schema.
    anchors: HashMap<String, Vec<(Pointer, Pointer)>>,
}

impl Identifiers {
    /// Most files have none, which their text tells faster than their tree.
    pub fn may_be_in(text: &str) -> bool {
        ["$id", "$self"]
            .iter()
            .chain(&ANCHORS)
            .any(|keyword| text.contains(keyword))
    }

    pub fn of(file: &Value) -> Self {
        let mut identifiers = Self::default();
        identifiers.collect(file, &Pointer::default(), &Pointer::default());
        identifiers
    }

    fn collect(&mut self, value: &Value, at: &Pointer, resource: &Pointer) {
        let map = match value {
            Value::Object(map) => map,
            Value::Array(items) => {
                for (index, item) in items
                    .iter()
                    .enumerate()
                    .filter(|(_, item)| item.is_object())
                {
                    self.collect(item, &at.index(index), resource);
                }
                return;
            }
            _ => return,
        };
        let text = |key: &str| map.get(key).and_then(Value::as_str);
        let id = text("$id").or(text("$self")).unwrap_or_default();
        // Before draft 2019, an anchor was an `$id` that is only a fragment.
        let (uri, old_anchor) = id.split_once('#').unwrap_or((id, ""));
        let resource = if uri.is_empty() {
            resource
        } else {
            let uri = join(
                self.uris.get(resource.as_str()).map_or("", String::as_str),
                uri,
            );
            self.uris.insert(at.to_string(), uri.clone());
            self.resources.entry(uri).or_insert_with(|| at.clone());
            at
        };
        for name in ANCHORS
            .into_iter()
            .filter_map(text)
            .chain([old_anchor])
            .filter(|name| !name.is_empty())
        {
            self.anchors
                .entry(name.to_owned())
                .or_default()
                .push((resource.clone(), at.clone()));
        }
        let holds_names = ["/properties", "/schemas", "/$defs", "/responses"]
            .iter()
            .any(|end| at.as_str().ends_with(end));
        for (key, child) in map {
            let is_data = matches!(
                key.as_str(),
                "example" | "examples" | "default" | "const" | "enum"
            );
            if (holds_names || !is_data) && (child.is_object() || child.is_array()) {
                self.collect(child, &at.join(key), resource);
            }
        }
    }

    /// The nearest schema around `at` that has an `$id`, and its URI.
    pub fn enclosing(&self, at: &Pointer) -> Option<(Pointer, &str)> {
        if self.uris.is_empty() {
            return None;
        }
        cuts(at).find_map(|(ancestor, _)| {
            self.uris
                .get(ancestor)
                .map(|uri| (Pointer::new(ancestor), uri.as_str()))
        })
    }

    pub fn resource(&self, uri: &str) -> Option<&Pointer> {
        self.resources.get(uri)
    }

    /// Prefers the anchor of `resource` to one of that name elsewhere in the file.
    pub fn anchor(&self, resource: &Pointer, name: &str) -> Option<&Pointer> {
        let all = self.anchors.get(name)?;
        let (_, schema) = all
            .iter()
            .find(|(owner, _)| owner == resource)
            .or(all.first())?;
        Some(schema)
    }
}

pub(super) fn is_url(reference: &str) -> bool {
    let is_scheme = |scheme: &str| {
        // One letter is a Windows drive.
        scheme.len() > 1
            && scheme
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    };
    reference.starts_with("//")
        || reference
            .split_once(':')
            .is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// Resolves a reference without a fragment against a base.
pub(super) fn join(base: &str, reference: &str) -> String {
    if is_url(reference) {
        return reference.to_owned();
    }
    let path_start = base.find("://").map_or(0, |scheme| {
        base[scheme + 3..]
            .find('/')
            .map_or(base.len(), |host| scheme + 3 + host)
    });
    let (origin, path) = base.split_at(path_start);
    let mut parts: Vec<&str> = path
        .split('/')
        .filter(|_| !reference.starts_with('/'))
        .collect();
    parts.pop();
    for part in reference.split('/') {
        match part {
            "." => {}
            ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    format!("{origin}/{}", parts.join("/").trim_start_matches('/'))
}
