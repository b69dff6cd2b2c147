//! The steps of loading. Overlays are applied between them.

use serde_json::Value;

use super::document::Document;
use super::files::Files;
use super::input::Input;
use super::link::{Linker, OnBroken};
use super::origins::FileId;
use super::resolve::Resolver;
use super::version;
use crate::diagnostic::Diagnostic;
use crate::problem::{Problems, Severity};

/// A document that overlays may still change.
pub(crate) struct Loader<'a> {
    pub document: Document,
    /// Read, and not yet applied.
    pub overlays: Vec<(FileId, Value)>,
    linker: Linker<'a>,
    dangling_schema: Severity,
}

impl<'a> Loader<'a> {
    /// Reads the spec and its overlays. If there are overlays, it also brings in the files that
    /// the spec refers to, so that their targets see the whole document.
    pub fn open(
        input: &Input,
        files: &'a dyn Files,
        problems: &mut Problems,
    ) -> Result<Self, Vec<Diagnostic>> {
        let mut document = Document::default();
        document.code_page = input.code_page;
        // A guessed encoding may be why a file does not parse.
        let with_warnings =
            |document: &Document, faults| [document.diagnose(vec![]), faults].concat();
        match document.read(&input.spec, files, problems) {
            Ok((_, root)) => document.root = root,
            Err(fault) => return Err(with_warnings(&document, vec![fault])),
        }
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
            return Err(with_warnings(&document, faults));
        }

        let mut linker = Linker::new(Resolver::new(input, files));
        if !overlays.is_empty() {
            linker.link(&mut document, problems, OnBroken::Keep);
        }
        Ok(Self {
            document,
            overlays,
            linker,
            dangling_schema: input.dangling_schema,
        })
    }

    /// Follows the references that are left, and reports those that lead nowhere.
    pub fn finish(mut self, problems: &mut Problems) -> Document {
        let on_broken = OnBroken::Report {
            dangling_schema: self.dangling_schema,
        };
        self.linker.link(&mut self.document, problems, on_broken);
        self.document.root.sort_all_objects();
        self.document
    }
}
