//! Changes to the tree by pointer.

use serde_json::{Map, Value};

use crate::pointer::Pointer;

pub(crate) fn find_mut<'a>(root: &'a mut Value, at: &Pointer) -> Option<&'a mut Value> {
    at.segments().try_fold(root, |value, key| match value {
        Value::Object(map) => map.get_mut(key.as_ref()),
        Value::Array(items) => items.get_mut(key.parse::<usize>().ok()?),
        _ => None,
    })
}

pub(crate) fn object_mut<'a>(
    root: &'a mut Value,
    at: &Pointer,
) -> Option<&'a mut Map<String, Value>> {
    find_mut(root, at)?.as_object_mut()
}

/// Sets the value at `at`. Ancestors that are missing or cannot hold it become objects.
pub(crate) fn put(root: &mut Value, at: &Pointer, value: Value) {
    let slot = at.segments().fold(root, |parent, key| {
        let length = parent.as_array().map_or(0, Vec::len);
        if let Some(index) = key.parse::<usize>().ok().filter(|&index| index < length) {
            return &mut parent[index];
        }
        if !parent.is_object() {
            *parent = Map::new().into();
        }
        &mut parent[key.as_ref()]
    });
    *slot = value;
}

/// Removes an entry from the object that holds it.
pub(crate) fn take(root: &mut Value, at: &Pointer) -> Option<Value> {
    object_mut(root, &at.parent()?)?.remove(at.segments().next_back()?.as_ref())
}

pub(crate) fn depth(at: &Pointer) -> usize {
    at.as_str().matches('/').count()
}
