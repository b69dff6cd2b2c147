//! A copy of a shipped spec that a test can edit and generate from.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use clientsmith::{Client, Diff, Runtime};
use serde_yaml::{Mapping, Value};
use similar::{ChangeTag, TextDiff};

use crate::in_repository;

/// Texts, by their path from a folder.
pub type Files = BTreeMap<PathBuf, String>;

pub fn read_files(folder: &Path) -> Files {
    let (mut files, mut open) = (Files::new(), vec![folder.to_owned()]);
    while let Some(path) = open.pop() {
        if path.is_file() {
            let text = fs::read_to_string(&path).unwrap();
            files.insert(path.strip_prefix(folder).unwrap().to_owned(), text);
        } else if !path.ends_with("target") {
            open.extend(fs::read_dir(path).unwrap().map(|it| it.unwrap().path()));
        }
    }
    files
}

pub fn write_file(path: &Path, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

/// Lines added and lines removed.
pub fn changed_lines(old: &Files, new: &Files) -> usize {
    let text = |files: &Files, path| files.get(path).cloned().unwrap_or_default();
    let paths = old
        .keys()
        .chain(new.keys().filter(|it| !old.contains_key(*it)));
    let count = |path| {
        let (old, new) = (text(old, path), text(new, path));
        let diff = TextDiff::from_lines(&old, &new);
        let changes = diff.iter_all_changes();
        changes.filter(|it| it.tag() != ChangeTag::Equal).count()
    };
    paths
        .filter(|it| old.get(*it) != new.get(*it))
        .map(count)
        .sum()
}

pub struct SpecCopy {
    source: PathBuf,
    scratch: tempfile::TempDir,
    trees: BTreeMap<PathBuf, Value>,
    shipped: OnceCell<Files>,
}

impl SpecCopy {
    pub fn of(api: &str) -> Self {
        let source = in_repository("specs").join(api);
        let mut files = read_files(&source);
        files.retain(|path, _| path.extension().is_some_and(|it| it == "yaml"));
        let parse = |(path, text): (PathBuf, String)| (path, serde_yaml::from_str(&text).unwrap());
        Self {
            trees: files.into_iter().map(parse).collect(),
            scratch: tempfile::tempdir().unwrap(),
            shipped: OnceCell::new(),
            source,
        }
    }

    /// What the spec yields as it is shipped.
    pub fn shipped(&self) -> &Files {
        self.shipped
            .get_or_init(|| self.generate_from(&self.source))
    }

    /// How many mappings pass a test.
    pub fn count(&self, is_wanted: fn(&Mapping) -> bool) -> usize {
        let mut count = 0;
        for tree in self.trees.clone().values_mut() {
            visit(tree, &mut |mapping| {
                count += usize::from(is_wanted(mapping))
            });
        }
        count
    }

    /// Makes the copy the shipped spec with `edit` applied to each mapping.
    pub fn edit(&self, mut edit: impl FnMut(&mut Mapping), print: fn(&Value) -> String) {
        for (path, mut tree) in self.trees.clone() {
            visit(&mut tree, &mut edit);
            write_file(&self.scratch.path().join("spec").join(path), &print(&tree));
        }
    }

    pub fn generate(&self) -> Files {
        self.generate_from(&self.scratch.path().join("spec"))
    }

    pub fn diff(&self) -> Diff {
        let edited = self.scratch.path().join("spec/openapi.yaml");
        clientsmith::diff(self.source.join("openapi.yaml"), edited).unwrap()
    }

    fn generate_from(&self, folder: &Path) -> Files {
        let out = self.scratch.path().join("client");
        let client = Client::new(folder.join("openapi.yaml"), &out).runtime(Runtime::registry("1"));
        clientsmith::generate(client).unwrap_or_else(|error| panic!("{error}"));
        read_files(&out)
    }
}

/// Every mapping but those in examples, the inner ones first.
fn visit(value: &mut Value, edit: &mut impl FnMut(&mut Mapping)) {
    match value {
        Value::Sequence(items) => items.iter_mut().for_each(|item| visit(item, edit)),
        Value::Mapping(mapping) => {
            for (key, child) in mapping.iter_mut() {
                if !matches!(key.as_str(), Some("example" | "examples")) {
                    visit(child, edit);
                }
            }
            edit(mapping);
        }
        _ => {}
    }
}
