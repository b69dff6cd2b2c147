//! Replays what Hostaway changed after November 2024.

use std::fs;

use clientsmith::{Bump, Spec};

use crate::in_repository;

/// `CLIENTSMITH_ACCEPT=1` writes the report anew.
#[test]
fn each_change_in_the_changelog_is_named_in_its_class() {
    let now = Spec::new(in_repository("specs/hostaway/openapi.yaml"));
    let undo = in_repository("tests/updating/history/november-2024.yaml");
    let diff =
        clientsmith::diff(now.clone().overlay(undo), now).unwrap_or_else(|it| panic!("{it}"));

    let changes = &diff.crates()[0];
    let mut report = String::new();
    for finding in changes.findings() {
        report += &format!("{:<11} {finding}\n", finding.impact().as_str());
        assert!(finding.file().contains("hostaway"), "{finding:?}");
    }
    let golden = in_repository("tests/updating/history/report.txt");
    if std::env::var_os("CLIENTSMITH_ACCEPT").is_some() {
        fs::write(&golden, &report).unwrap();
    }
    let expected = fs::read_to_string(golden).unwrap().replace("\r\n", "\n");
    let difference = similar::TextDiff::from_lines(&expected, &report);
    assert!(expected == report, "{}", difference.unified_diff());
    // Attachments were untyped, so a program that read them as JSON values no longer compiles.
    assert_eq!(changes.bump(), Some(Bump::Major));
}
