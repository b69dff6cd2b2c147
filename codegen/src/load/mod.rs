//! Reads a spec, the files that it refers to and its overlays into one value tree.

mod document;
mod files;
pub(crate) mod limits;
pub(crate) mod origins;
mod parse;
mod source;
mod tree;
mod yaml_guard;

use std::path::PathBuf;

pub(crate) use document::Document;
pub(crate) use files::{Disk, Files, read_text};

use crate::diagnostic::Diagnostic;
use crate::problem::Problems;

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub spec: PathBuf,
    /// Applied in order.
    pub overlays: Vec<PathBuf>,
    /// Lets a `$ref` lead out of the spec's folder.
    pub allow_outside_refs: bool,
}

/// Fails where there is no tree to go on with. Other errors, such as a dangling reference, are
/// added to `problems`, so that one run reports them with those of later stages.
pub(crate) fn load(
    input: &Input,
    files: &dyn Files,
    problems: &mut Problems,
) -> Result<Document, Vec<Diagnostic>> {
    let mut document = Document::default();
    (_, document.root) = document
        .read(&input.spec, files, problems)
        .map_err(|fault| vec![fault])?;
    Ok(document)
}
