//! Runs the front end on files held in memory.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::grammar::{Kind, sites};
use super::{Document, Files, Input};
use crate::diagnostic::Diagnostic;
use crate::model::Model;
use crate::normalize::normalize;
use crate::overlay::load;
use crate::pointer::Pointer;
use crate::problem::Problems;

pub(crate) struct Memory(BTreeMap<PathBuf, Vec<u8>>);

impl Files for Memory {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = self.0.get(&super::files::clean(path));
        bytes.cloned().ok_or(io::ErrorKind::NotFound.into())
    }
}

#[derive(Default)]
pub(crate) struct Run {
    pub document: Document,
    pub model: Model,
    pub diagnostics: Vec<Diagnostic>,
}

impl Run {
    /// The first file is the spec, and those whose names start with `overlay` are overlays.
    pub fn of(files: &[(&str, impl AsRef<[u8]>)]) -> Self {
        let names = files.iter().map(|(name, _)| *name);
        let overlays = names.filter(|name| name.starts_with("overlay"));
        let input = Input::new(files[0].0, overlays.map(PathBuf::from).collect());
        let files = files
            .iter()
            .map(|(name, bytes)| (name.into(), bytes.as_ref().to_vec()));
        Self::on(&input, &Memory(files.collect()))
    }

    pub fn spec(text: &str) -> Self {
        Self::of(&[("api.yaml", text)])
    }

    /// Also checks what later stages rely on: every reference is a pointer that exists.
    pub fn on(input: &Input, files: &dyn Files) -> Self {
        let mut problems = Problems::default();
        let mut document = match load(input, files, &mut problems) {
            Ok(document) => document,
            Err(diagnostics) => {
                return Self {
                    diagnostics,
                    ..Self::default()
                };
            }
        };
        let model = normalize(&mut document, &mut problems);
        for site in sites(&document.root, Kind::Root, &Pointer::default()) {
            let target = site.text.strip_prefix('#').map(Pointer::new);
            assert!(
                target.is_some_and(|at| at.find(&document.root).is_some()),
                "{:?}: {site:?}",
                input.spec
            );
        }
        let diagnostics = document.diagnose(problems.into_sorted());
        Self {
            document,
            model,
            diagnostics,
        }
    }

    /// Each diagnostic as `file:line severity code`.
    pub fn findings(&self) -> Vec<String> {
        let brief = |it: &Diagnostic| {
            format!(
                "{}:{} {:?} {}",
                it.file(),
                it.line().unwrap_or(0),
                it.severity(),
                it.code()
            )
        };
        self.diagnostics.iter().map(brief).collect()
    }

    #[track_caller]
    pub fn clean(self) -> Self {
        assert_eq!(self.diagnostics, []);
        self
    }

    #[track_caller]
    pub fn at(&self, pointer: &str) -> &Value {
        let root = &self.document.root;
        root.pointer(pointer)
            .unwrap_or_else(|| panic!("no {pointer} in {root:#}"))
    }

    pub fn keys(&self, pointer: &str) -> Vec<&str> {
        let map = self.at(pointer).as_object();
        map.into_iter()
            .flat_map(|map| map.keys().map(String::as_str))
            .collect()
    }

    pub fn place(&self, pointer: &str) -> String {
        let position = self.document.locate(&Pointer::new(pointer));
        format!("{}:{}:{}", position.file, position.line, position.column)
    }
}
