//! Reads a spec, the files that it refers to and its overlays into one value tree.

mod document;
pub(crate) mod edit;
mod files;
pub(crate) mod grammar;
mod hoist;
mod identifiers;
pub(crate) mod limits;
mod link;
pub(crate) mod origins;
mod parse;
mod resolve;
mod source;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod tree;
pub(crate) mod version;
mod yaml_guard;

use std::path::PathBuf;

pub(crate) use document::Document;
pub(crate) use files::{Disk, Files, clean, read_text};

use crate::diagnostic::Diagnostic;
use crate::overlay;
use crate::problem::Problems;
use link::{Linker, OnBroken};
use resolve::Resolver;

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
    if let Err(problem) = version::check(&document.root) {
        return Err(document.diagnose(vec![problem]));
    }
    let mut overlays = Vec::new();
    let mut faults = Vec::new();
    for path in &input.overlays {
        match document.read(path, files, problems) {
            Ok(overlay) => overlays.push(overlay),
            Err(fault) => faults.push(fault),
        }
    }
    if !faults.is_empty() {
        return Err(faults);
    }

    let mut linker = Linker::new(Resolver::new(input, files));
    if !overlays.is_empty() {
        linker.link(&mut document, problems, OnBroken::Keep);
        for (file, overlay) in overlays {
            overlay::apply(&mut document, file, &overlay, problems);
        }
    }
    linker.link(&mut document, problems, OnBroken::Report);
    document.root.sort_all_objects();
    Ok(document)
}
