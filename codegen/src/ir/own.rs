//! What the user has added to the crate.

use std::collections::{BTreeMap, BTreeSet};

use super::types::{Foreign, Type};
use crate::ident::Ident;
use crate::own::{Marks, RustType};

#[derive(Debug, Default)]
pub(crate) struct Additions {
    /// Extra derives and attributes, keyed by type name.
    pub marks: BTreeMap<Ident, Marks>,
    /// The names of hand-written public modules.
    pub modules: BTreeSet<String>,
    /// Whether the crate has no client, only `types` and the hand-written modules.
    pub models_only: bool,
}

impl Type {
    pub fn foreign(rust: &RustType, replaces: Self) -> Self {
        Self::Foreign(Box::new(Foreign {
            rust: rust.clone(),
            replaces,
            is_wrapped: true,
        }))
    }

    /// Whether it contains a user's type without the runtime's `Foreign` wrapper, so that only
    /// serde can deserialize it.
    pub fn needs_serde(&self) -> bool {
        matches!(self.leaf(), Self::Foreign(it) if !it.is_wrapped)
    }
}
