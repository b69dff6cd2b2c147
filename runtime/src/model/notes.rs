//! What a model remembers of a reply that did not fit, so that it writes back what the server gave.

use super::json::tape::Node;

/// One key whose field, if it has one, does not hold what came.
#[derive(Clone)]
pub struct Note {
    pub(super) key: String,
    pub(super) role: Role,
    /// The JSON that came.
    pub(super) original: Option<Box<str>>,
    /// What `extra` held under the key after reading, as JSON.
    pub(super) kept: Option<Vec<u8>>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Role {
    /// The key has no field.
    Unlisted,
    /// Its optional field was left unset.
    Unset,
    /// Its required field was given an empty value.
    Filled,
    /// Its field holds a part of the value, and would write this JSON.
    Inexact(Vec<u8>),
    /// It has two fields, and this value tells which of them the caller has changed.
    Twins,
}

impl Note {
    pub(super) fn new(key: &str, role: Role, original: Option<Node<'_>>) -> Self {
        Self {
            key: key.to_owned(),
            role,
            original: original.map(|node| node.source().into()),
            kept: None,
        }
    }

    /// Whether the value belongs in `extra`, since no field holds any of it.
    pub(super) fn is_set_aside(&self) -> bool {
        matches!(self.role, Role::Unlisted | Role::Unset | Role::Filled)
    }
}
