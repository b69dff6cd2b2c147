//! The edit loop: regenerating this workspace's clients, and a build in which nothing changed.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use bench::measure::{self, Usage};
use bench::table::{self, Table};

use crate::cargo;
use crate::setup::{Setup, remove};

const SPEC: &str = "specs/hostaway/openapi.yaml";
const OUTPUT: &str = "generated/hostaway/src/lib.rs";

pub fn edit(setup: &Setup) -> Result<()> {
    let table = Table::start("The edit loop", &["Step", "Time"]);
    let debug = cargo::build_generator(&cargo::workspace(), "dev")?;
    for (profile, generator) in [("release", &setup.ours.command), ("debug", &debug)] {
        let time = regenerate(setup, generator)?.wall;
        table.row(&[
            format!("Regenerate all clients after a one-line change, {profile} generator"),
            table::time(time),
        ]);
    }

    let build = cargo::command(&["build"]);
    measure::once(&build, None)?.done()?;
    let log = cargo::command(&["build", "-v", "--color=never"]).output()?;
    let log = String::from_utf8_lossy(&log.stderr);
    ensure!(
        log.contains("Fresh clientsmith-workspace") && !log.contains("Running"),
        "Cargo ran something although nothing changed:\n{log}"
    );
    let usage = measure::best_of(setup.rounds(), || measure::once(&build, None))?.done()?;
    table.row(&[
        "`cargo build` when nothing changed",
        &table::time(usage.wall),
    ]);
    Ok(())
}

/// Works on a copy of the specs, whose title changes before each run.
fn regenerate(setup: &Setup, generator: &Path) -> Result<Usage> {
    let copy = setup.scratch.join("edit");
    remove(&copy)?;
    fs::create_dir(&copy)?;
    let mut copying = Command::new("cp");
    copying.args(["-R", "clientsmith.toml", "specs", "runtime"]);
    measure::once(copying.arg(&copy).current_dir(cargo::workspace()), None)?.done()?;

    let mut generate = Command::new(generator);
    generate.arg("generate").current_dir(&copy);
    measure::once(&generate, None)?.done()?;
    let outcome = measure::best_of(setup.rounds(), || {
        let spec = fs::read_to_string(copy.join(SPEC))?;
        fs::write(copy.join(SPEC), spec.replacen("title: ", "title: New ", 1))?;
        let before = fs::read(copy.join(OUTPUT))?;
        let outcome = measure::once(&generate, None)?;
        ensure!(
            fs::read(copy.join(OUTPUT))? != before,
            "the change to {SPEC} did not reach {OUTPUT}"
        );
        Ok(outcome)
    });
    outcome?.done()
}
