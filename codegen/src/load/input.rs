//! What to load.

use std::path::PathBuf;

use super::encoding::CodePage;
use crate::problem::Severity;

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub spec: PathBuf,
    /// Applied in order.
    pub overlays: Vec<PathBuf>,
    /// Lets a `$ref` lead out of the spec's folder.
    pub allow_outside_refs: bool,
    pub code_page: Option<CodePage>,
    /// How to report a schema's `$ref` to a place that does not exist.
    pub dangling_schema: Severity,
}

#[cfg(test)]
impl Input {
    pub fn new(spec: impl Into<PathBuf>, overlays: Vec<PathBuf>) -> Self {
        Self {
            spec: spec.into(),
            overlays,
            allow_outside_refs: false,
            code_page: None,
            dangling_schema: Severity::Error,
        }
    }
}
