//! A crate's Cargo features, beside those that it passes on to the runtime.

use std::collections::BTreeMap;

use super::Ident;

/// The default has no features, and everything is always there.
#[derive(Debug, Default)]
pub(crate) struct Features {
    /// Each resource's module, then the feature of the types that no call uses.
    pub names: Vec<String>,
    /// The files of `types/` that are there only if one of these features is on.
    pub needed_by: BTreeMap<Ident, Vec<String>>,
}
