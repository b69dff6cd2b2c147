//! A crate's own Cargo features, apart from those that it forwards to the runtime.

use std::collections::BTreeMap;

use super::Ident;

/// The default value has no features, so all code is always compiled.
#[derive(Debug, Default)]
pub(crate) struct Features {
    /// One feature per resource module, then the feature for the types that no call uses.
    pub names: Vec<String>,
    /// Maps a file of `types/` to the features that need it. It is compiled if any of them is on.
    pub needed_by: BTreeMap<Ident, Vec<String>>,
}
