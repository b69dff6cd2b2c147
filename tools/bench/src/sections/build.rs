//! Full builds of a crate, and of programs that use it.

use std::fs;

use anyhow::Result;
use bench::measure::Outcome;
use bench::table::{self, Table};

use crate::cargo::Package;
use crate::generator::Generator;
use crate::setup::Setup;

/// For each document, a call that returns one of its central types, by its name in edition 2.
const CALLS: [(&str, &str); 3] = [
    ("gitea", r#"repository().repo_get("owner", "name")"#),
    ("github", r#"repos().get("owner", "name")"#),
    ("twilio", r#"api20100401_account().fetch_account("id")"#),
];

pub fn build(setup: &mut Setup) -> Result<()> {
    let mut columns = vec![
        "Document",
        "Debug build of the crate",
        "Release build of the crate and a program",
        "The program, stripped",
    ];
    if setup.options.peer_build {
        columns.push("Debug build of the best peer's crate");
    }
    let table = Table::start("Builds", &columns);
    for document in setup.options.documents.clone() {
        let package = setup.required(Generator::LATEST, &document)?;
        let debug = package.measure(&["build"], &[&package], None)?;
        let [release, size] = match CALLS.iter().find(|(name, _)| *name == document) {
            Some((_, call)) => one_call(setup, &package, call)?,
            None => Default::default(),
        };
        let mut row = vec![document.clone(), cost(&debug), release, size];
        let best = setup.fastest_to_check.get(&document);
        if let Some(&peer) = best.filter(|_| setup.options.peer_build) {
            let theirs = setup.package(Generator::Peer(peer), &document);
            let limit = setup.limit(Generator::Peer(peer));
            let outcome = theirs.measure(&["build"], &[&theirs], limit)?;
            row.push(format!("{}: {}", peer.name(), cost(&outcome)));
        }
        table.row(&row);
    }
    Ok(())
}

fn one_call(setup: &Setup, package: &Package, call: &str) -> Result<[String; 2]> {
    let source = include_str!("../../programs/one_call.rs").replace("CALL", call);
    let program = package.program(&setup.scratch, &source)?;
    let outcome = program.measure(&["build", "--release"], &[package, &program], None)?;
    let cost = table::cost(outcome.done()?);
    let binary = fs::metadata(program.target.join("release").join(&program.name))?;
    Ok([cost, table::size(binary.len())])
}

fn cost(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Done(usage) => table::cost(*usage),
        Outcome::Stopped(usage) => format!("stopped after {}", table::time(usage.wall)),
        Outcome::Failed(errors) => {
            eprintln!("{errors}");
            "does not compile".to_owned()
        }
    }
}
