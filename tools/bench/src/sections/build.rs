//! Full builds of a crate, and of programs that use it.

use std::fs;

use anyhow::{Context, Result};
use bench::measure::Outcome;
use bench::table::{self, Table};

use crate::cargo::Package;
use crate::generator::Generator;
use crate::setup::Setup;

/// For each document, a call that returns one of its central types.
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
        let package = ours(setup, &document)?;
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
        table.row(&row.iter().map(String::as_str).collect::<Vec<_>>());
    }
    Ok(())
}

fn one_call(setup: &Setup, package: &Package, call: &str) -> Result<[String; 2]> {
    let source = include_str!("../../programs/one_call.rs").replace("CALL", call);
    let program = package.program(&setup.scratch, &source)?;
    let outcome = program.measure(&["build", "--release"], &[package, &program], None)?;
    let cost = cost(&Outcome::Done(outcome.done()?));
    let binary = fs::metadata(program.target.join("release").join(&program.name))?;
    Ok([cost, table::size(binary.len())])
}

pub fn stripe(setup: &mut Setup) -> Result<()> {
    let package = ours(setup, "stripe")?;
    let root = fs::read_to_string(package.folder.join("src/lib.rs"))?;
    let is_default = !root.contains("recursion_limit") && !root.contains("type_length_limit");
    let program = package.program(&setup.scratch, include_str!("../../programs/cycles.rs"))?;

    let columns = ["stripe.json", "Debug build", "At the default limits"];
    let table = Table::start("Large cycles", &columns);
    let row = |what: &str, outcome: Outcome| {
        let holds = is_default && matches!(outcome, Outcome::Done(_));
        table.row(&[what, &cost(&outcome), table::verdict(holds)]);
        holds
    };
    // Built from the program's folder, so that the program needs no second build of it.
    let build = ["build", "-p", &package.name];
    if row("The crate", program.measure(&build, &[&package], None)?) {
        let outcome = program.measure(&["build"], &[&program], None)?;
        row("A program that uses it", outcome);
    }
    Ok(())
}

fn ours(setup: &mut Setup, document: &str) -> Result<Package> {
    (setup.generated(Generator::Ours, document)?).context("nothing was generated")
}

fn cost(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Done(usage) => format!("{}, {}", table::time(usage.wall), table::size(usage.peak)),
        Outcome::Stopped(usage) => format!("stopped after {}", table::time(usage.wall)),
        Outcome::Failed(errors) => {
            eprintln!("{errors}");
            "does not compile".to_owned()
        }
    }
}
