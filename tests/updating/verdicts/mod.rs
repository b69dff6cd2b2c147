//! The report against the compiler. One program uses all of a small client; after each change in
//! `changes.yaml` it must still compile exactly when the report finds no break.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use clientsmith::{Client, Config, Diff, Format, Runtime};
use serde_json::Value;

use crate::in_repository;

const SHOP: &str = include_str!("shop.yaml");

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Change {
    edits: BTreeMap<String, String>,
    finds: Vec<String>,
}

struct Case {
    name: String,
    crate_name: String,
    spec: PathBuf,
    finds: Vec<String>,
    diff: Diff,
}

/// The first is the spec as it is. Each is written to `folder`.
fn cases(folder: &Path) -> Vec<Case> {
    let changes: BTreeMap<String, Change> =
        serde_yaml::from_str(include_str!("changes.yaml")).unwrap();
    let unchanged = Change {
        edits: BTreeMap::new(),
        finds: Vec::new(),
    };
    let case = |(index, (name, change)): (usize, (String, Change))| {
        let text = change
            .edits
            .iter()
            .fold(SHOP.to_owned(), |text, (from, to)| {
                assert_eq!(text.matches(from).count(), 1, "{name}: {from}");
                text.replace(from, to)
            });
        let crate_name = format!("case{index}");
        let spec = folder.join(format!("{crate_name}.yaml"));
        fs::write(&spec, text).unwrap();
        let diff = clientsmith::diff(folder.join("case0.yaml"), &spec);
        Case {
            diff: diff.unwrap_or_else(|error| panic!("{name}: {error}")),
            finds: change.finds,
            name,
            crate_name,
            spec,
        }
    };
    let all = [("nothing".to_owned(), unchanged)]
        .into_iter()
        .chain(changes);
    all.enumerate().map(case).collect()
}

#[test]
fn each_change_has_its_ids_and_each_id_is_documented() {
    let folder = tempfile::tempdir().unwrap();
    let (mut seen, mut faults) = (BTreeSet::new(), Vec::new());
    for case in cases(folder.path()) {
        let findings = case.diff.crates()[0].findings();
        let ids: BTreeSet<_> = findings.iter().map(|it| it.id()).collect();
        if !ids.iter().eq(&case.finds) {
            faults.push(format!("{}: {}", case.name, case.diff.render(Format::Text)));
        }
        let rows =
            (findings.iter()).map(|it| format!("| `{}` | {}", it.id(), it.impact().as_str()));
        seen.extend(rows);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));

    // Only a configuration gives these. The tests of the command have them.
    seen.insert("| `client-added` | addition".to_owned());
    seen.insert("| `client-removed` | breaking".to_owned());
    seen.insert("| `features-changed` | breaking".to_owned());
    let manual = fs::read_to_string(in_repository("docs/updating.md")).unwrap();
    let (_, table) = manual.split_once("| Id | Class |").unwrap();
    let documented: BTreeSet<_> = (table.lines().skip(2))
        .map_while(|row| Some(row.rsplit_once(" | ")?.0.to_owned()))
        .collect();
    assert_eq!(documented, seen);
}

#[test]
fn the_program_compiles_exactly_when_the_report_finds_no_break() {
    // A lasting folder, so that a second run compiles next to nothing.
    let workspace = Path::new(env!("CARGO_TARGET_TMPDIR")).join("verdicts");
    fs::create_dir_all(&workspace).unwrap();
    let cases = cases(&workspace);
    write_workspace(&workspace, &cases);

    let output = Command::new(env!("CARGO"))
        .args(["check", "--offline", "--workspace", "--examples"])
        .args(["--no-default-features", "--keep-going"])
        .args(["--message-format=json", "--target-dir=target"])
        .env("CARGO_INCREMENTAL", "0")
        .current_dir(&workspace)
        .output()
        .unwrap();
    let (mut compiled, mut errors) = (BTreeSet::new(), BTreeMap::new());
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        let event: Value = serde_json::from_str(line).unwrap();
        let target = event["target"]["name"].as_str().unwrap_or("").to_owned();
        if event["reason"] == "compiler-artifact" {
            compiled.insert(target);
        } else if event["message"]["level"] == "error" {
            let text = event["message"]["rendered"].as_str().unwrap();
            *errors.entry(target).or_insert_with(String::new) += text;
        }
    }

    let mut faults = Vec::new();
    for case in &cases {
        let Case {
            name,
            crate_name,
            diff,
            ..
        } = case;
        let log = || String::from_utf8_lossy(&output.stderr);
        assert!(
            compiled.contains(crate_name),
            "{name}: {:?}\n{}",
            errors.get(crate_name),
            log()
        );
        let program = format!("uses_{crate_name}");
        let error = errors.get(&program);
        assert_ne!(
            compiled.contains(&program),
            error.is_some(),
            "{name}: {}",
            log()
        );
        if diff.is_breaking() != error.is_some() {
            let compiler = error.map_or("It compiles.", String::as_str);
            faults.push(format!("{name}: {}\n{compiler}", diff.render(Format::Text)));
        }
    }
    assert!(
        faults.is_empty(),
        "{}",
        faults[..faults.len().min(5)].join("\n\n")
    );
    let breaking = cases.iter().filter(|case| case.diff.is_breaking()).count();
    assert!(breaking >= 20 && cases.len() - breaking >= 20);
}

/// A crate for each case, with the program as its example.
fn write_workspace(workspace: &Path, cases: &[Case]) {
    let client = |case: &Case| {
        Client::new(&case.spec, workspace.join(&case.crate_name))
            .runtime(Runtime::path(in_repository("runtime")))
    };
    clientsmith::generate(cases.iter().map(client).collect::<Config>()).unwrap();
    for Case { crate_name, .. } in cases {
        let examples = workspace.join(crate_name).join("examples");
        fs::create_dir_all(&examples).unwrap();
        let program = include_str!("program.txt");
        let program = format!("#![allow(dead_code)]\nuse {crate_name} as api;\n{program}");
        fs::write(examples.join(format!("uses_{crate_name}.rs")), program).unwrap();
    }
    let members: Vec<_> = cases.iter().map(|case| &case.crate_name).collect();
    let manifest = format!("[workspace]\nresolver = \"3\"\nmembers = {members:?}\n");
    fs::write(workspace.join("Cargo.toml"), manifest).unwrap();
    // The versions that are known to be on this machine.
    fs::copy(in_repository("Cargo.lock"), workspace.join("Cargo.lock")).unwrap();
}
