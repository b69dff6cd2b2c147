//! A debug build of a crate whose types form large cycles, and of a program that uses it.

use std::fs;

use anyhow::{Result, ensure};
use bench::measure::Outcome;
use bench::table::{self, Table};

use crate::cargo::Package;
use crate::generator::Generator;
use crate::setup::Setup;

const DOCUMENT: &str = "stripe";

pub fn stripe(setup: &mut Setup) -> Result<()> {
    let columns = [
        "Debug build of",
        "Time",
        "CPU",
        "Peak memory",
        "Time over the baseline's",
        "Memory over the baseline's",
    ];
    let table = Table::start("Large cycles: Stripe", &columns);
    let (mut baseline, mut all_compile) = (None, true);
    for side in setup.sides(&[]) {
        let [package, program] = packages(setup, side)?;
        let mut row = |what: &str, outcome: &Outcome, baseline| {
            let figures = table::figures(outcome, "does not compile");
            let ratios = table::ratios(outcome.usage(), baseline);
            table.row(&[&[what.to_owned()][..], &figures, &ratios].concat());
            side.explain_failure(DOCUMENT, outcome);
            all_compile &= outcome.usage().is_some();
        };
        let outcome = program.measure(&build_of(&package), &[&package], None)?;
        row(&format!("The crate, {}", side.label()), &outcome, baseline);
        if side == Generator::Baseline {
            baseline = outcome.usage();
        } else if side == Generator::LATEST && outcome.usage().is_some() {
            let outcome = program.measure(&["build"], &[&program], None)?;
            row("A program that uses it", &outcome, None);
        }
    }
    ensure!(all_compile, "not everything compiles");
    Ok(())
}

pub fn prepare(setup: &mut Setup) -> Result<()> {
    for side in setup.sides(&[]) {
        let [package, program] = packages(setup, side)?;
        (program.build_dependencies(&build_of(&package), &[&package])?).done()?;
    }
    Ok(())
}

/// The crate and its program. Every crate is built from its program's folder, so that the sides
/// share their dependencies and the program needs no second build of the crate.
fn packages(setup: &mut Setup, side: Generator) -> Result<[Package; 2]> {
    let package = setup.required(side, DOCUMENT)?;
    let root = fs::read_to_string(package.folder.join("src/lib.rs"))?;
    ensure!(
        !root.contains("recursion_limit") && !root.contains("type_length_limit"),
        "{} raises a limit of the compiler",
        package.name
    );
    let program = package.program(&setup.scratch, include_str!("../../programs/cycles.rs"))?;
    Ok([package, program])
}

fn build_of(package: &Package) -> [&str; 3] {
    ["build", "-p", &package.name]
}
