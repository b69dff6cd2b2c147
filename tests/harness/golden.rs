//! What the generator writes, compared with what is committed.
//!
//! To accept a change: `CLIENTSMITH_ACCEPT=1 cargo test --test golden`.

mod fixture;

use std::collections::BTreeSet;
use std::{env, fs};

use clientsmith::{Config, Runtime};
use similar::{ChangeTag, TextDiff};

use crate::fixture::{Fixture, Tree, read_tree, root, write};

const BASELINE: &str = "baseline";
/// The files that are mostly the same in every crate.
const FIXED_PARTS: [&str; 6] = [
    ".rustfmt.toml",
    "Cargo.toml",
    "README.md",
    "src/client.rs",
    "src/error.rs",
    "src/lib.rs",
];

#[test]
fn fixtures_yield_their_golden_files() {
    let fixtures = Fixture::all();
    let baseline = fixtures.iter().find(|it| it.name == BASELINE).unwrap();
    let baseline = Output::of(baseline).files;
    let golden = |fixture: &Fixture| {
        let baseline = (fixture.name != BASELINE).then_some(&baseline);
        let text = Output::of(fixture).render(baseline);
        (format!("{}.txt", fixture.name), text)
    };
    let fresh: Tree = fixtures.iter().map(golden).collect();

    let folder = root().join("tests/golden");
    if accepting() {
        for file in read_tree(&folder).keys() {
            if !fresh.contains_key(file) {
                fs::remove_file(folder.join(file)).unwrap();
            }
        }
        for (file, text) in &fresh {
            write(&folder.join(file), text);
        }
    }
    compare("tests/golden", &fresh);
}

#[test]
fn specs_yield_the_committed_clients() {
    let generate = |folder: &std::path::Path| {
        let report = Config::open(folder.join("clientsmith.toml")).and_then(clientsmith::generate);
        report.unwrap_or_else(|error| panic!("{error}"));
    };
    if accepting() {
        generate(root());
    }
    let copy = tempfile::tempdir().unwrap();
    for (file, text) in read_tree(&root().join("specs")) {
        write(&copy.path().join("specs").join(file), &text);
    }
    for file in ["clientsmith.toml", "runtime/Cargo.toml"] {
        let text = fs::read_to_string(root().join(file)).unwrap();
        write(&copy.path().join(file), &text);
    }
    generate(copy.path());
    compare("generated", &read_tree(&copy.path().join("generated")));
}

fn accepting() -> bool {
    env::var_os("CLIENTSMITH_ACCEPT").is_some_and(|value| value == "1")
}

struct Output {
    summary: String,
    files: Tree,
}

impl Output {
    fn of(fixture: &Fixture) -> Self {
        let out = tempfile::tempdir().unwrap();
        let report = fixture.generate(out.path(), Runtime::registry("0.1"));
        let counts = &report.crates()[0];
        let mut summary = format!(
            "operations: {}, types: {}, untyped: {}\n",
            counts.operations(),
            counts.types(),
            counts.untyped()
        );
        for warning in report.warnings() {
            let (line, code) = (warning.line().unwrap_or_default(), warning.code());
            summary += &format!("line {line}: warning[{code}]: {}\n", warning.message());
        }
        let files = read_tree(out.path());
        Self { summary, files }
    }

    /// The whole crate as one text. Of a fixed part it has just the lines that differ from the baseline's.
    fn render(self, baseline: Option<&Tree>) -> String {
        let mut golden = self.summary;
        for (file, text) in self.files {
            let fixed = baseline.filter(|_| FIXED_PARTS.contains(&file.as_str()));
            match fixed.and_then(|baseline| baseline.get(&file)) {
                None => golden += &format!("\n==== {file}\n{text}"),
                Some(usual) if *usual == text => {}
                Some(usual) => {
                    golden += &format!("\n==== {file}, against the baseline\n");
                    for change in TextDiff::from_lines(usual, &text).iter_all_changes() {
                        if change.tag() != ChangeTag::Equal {
                            golden += &format!("{}{change}", change.tag());
                        }
                    }
                }
            }
        }
        golden
    }
}

fn compare(folder: &str, fresh: &Tree) {
    let committed = read_tree(&root().join(folder));
    let mut diff = String::new();
    for file in BTreeSet::from_iter(committed.keys().chain(fresh.keys())) {
        diff += &match (committed.get(file), fresh.get(file)) {
            (None, _) => format!("{folder}/{file} is missing\n"),
            (_, None) => format!("{folder}/{file} is left over\n"),
            (Some(old), Some(new)) => TextDiff::from_lines(old, new)
                .unified_diff()
                .header(&format!("{folder}/{file}"), "what the generator writes now")
                .to_string(),
        };
    }
    assert!(
        diff.is_empty(),
        "\n{diff}\nIf this is intended, run `CLIENTSMITH_ACCEPT=1 cargo test --test golden`."
    );
}
