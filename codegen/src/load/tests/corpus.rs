//! Checks on the documents in the folder that `CLIENTSMITH_CORPUS` names.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::load::grammar::is_method;
use crate::load::testing::Run;
use crate::load::{Disk, Input, read_text};
use crate::overlay::load;
use crate::problem::{Problems, Severity};

fn corpus() -> PathBuf {
    std::env::var_os("CLIENTSMITH_CORPUS")
        .expect("CLIENTSMITH_CORPUS names the corpus")
        .into()
}

fn children(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The files with a version key, which leaves out the parts of a document in many files.
fn documents(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        return children(&path).into_iter().flat_map(documents).collect();
    }
    let is_root = |text: String| match path.extension().and_then(|it| it.to_str()) {
        Some("json") => text.contains("\"openapi\"") || text.contains("\"swagger\""),
        Some("yaml" | "yml") => text
            .lines()
            .any(|line| line.starts_with("openapi:") || line.starts_with("swagger:")),
        _ => false,
    };
    match read_text(&path, &Disk).is_ok_and(is_root) {
        true => vec![path],
        false => Vec::new(),
    }
}

fn input(spec: PathBuf, overlays: Vec<PathBuf>) -> Input {
    Input {
        allow_outside_refs: true,
        dangling_schema: Severity::Warning,
        ..Input::new(spec, overlays)
    }
}

#[test]
#[ignore = "needs CLIENTSMITH_CORPUS"]
fn every_document_loads_with_all_its_operations() {
    let specs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../specs");
    let all = [corpus(), specs].map(documents).concat();
    assert!(!all.is_empty());
    for spec in all {
        let run = Run::on(&input(spec.clone(), Vec::new()), &Disk);
        let may_refer_to_nothing = spec.iter().any(|part| part == "conformance");
        for diagnostic in &run.diagnostics {
            println!("{diagnostic}");
            let is_absent = matches!(diagnostic.code(), "dangling-ref" | "remote-ref");
            assert!(
                diagnostic.severity() == Severity::Warning || (may_refer_to_nothing && is_absent)
            );
        }
        let items = run.document.root["paths"].as_object().into_iter().flatten();
        for (path, item) in items.filter(|(path, _)| !path.starts_with("x-")) {
            for method in item
                .as_object()
                .into_iter()
                .flat_map(|item| item.keys())
                .filter(|key| is_method(key))
            {
                let mut found = run.model.operations.iter();
                assert!(
                    found.any(|it| it.path == *path && it.method.eq_ignore_ascii_case(method)),
                    "{spec:?} lost {method} {path}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs CLIENTSMITH_CORPUS"]
fn overlays_give_the_expected_output() {
    let tree = |input: Input| -> Value {
        let mut problems = Problems::default();
        let document = load(&input, &Disk, &mut problems).unwrap();
        assert!(!problems.has_errors(), "{problems:?}");
        document.root
    };
    let mut sets = children(&corpus().join("conformance/overlay"));
    sets.retain(|set| set.is_dir());
    assert!(!sets.is_empty());
    for set in sets {
        let applied = tree(input(
            set.join("openapi.yaml"),
            vec![set.join("overlay.yaml")],
        ));
        assert_eq!(
            applied,
            tree(input(set.join("output.yaml"), Vec::new())),
            "{set:?}"
        );
    }
}
