//! What the user has added to the crate.

use std::collections::{BTreeMap, BTreeSet};

use super::types::{Foreign, Type};
use crate::ident::Ident;
use crate::own::{Marks, RustType};

#[derive(Debug, Default)]
pub(crate) struct Additions {
    /// Derives and attributes, by the name of the type that gets them.
    pub marks: BTreeMap<Ident, Marks>,
    /// Hand-written, and public.
    pub modules: BTreeSet<String>,
    /// The crate has no client, and so nothing but `types` and these modules.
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

    /// Whether it holds a user's type bare, so that only serde can read it.
    pub fn needs_serde(&self) -> bool {
        matches!(self.leaf(), Self::Foreign(it) if !it.is_wrapped)
    }
}
