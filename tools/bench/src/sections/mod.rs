//! The sections, each of which prints its tables.

mod build;
mod command;
mod compare;
mod edit;
mod first_build;
mod growth;
mod scaling;
mod stripe;
mod traffic;

use anyhow::{Result, ensure};

use crate::cargo;
use crate::options::Section;
use crate::setup::Setup;

pub fn run(section: Section, setup: &mut Setup) -> Result<()> {
    match section {
        Section::Generate => compare::generate(setup),
        Section::Check => compare::check(setup),
        Section::Build => build::build(setup),
        Section::FirstBuild => first_build::first_build(setup),
        Section::Stripe => stripe::stripe(setup),
        Section::Scaling => scaling::generate(setup),
        Section::Diff => scaling::diff(setup),
        Section::Traffic => traffic::traffic(setup),
        Section::Command => command::command(setup),
        Section::Edit => edit::edit(setup),
        Section::Runtime => runtime("run"),
    }
}

/// Does the building that a section needs and does not measure, so that it need not be done
/// while the machine is kept quiet.
pub fn prepare(section: Section, setup: &mut Setup) -> Result<()> {
    match section {
        Section::Check => compare::prepare_check(setup),
        Section::Stripe => stripe::prepare(setup),
        Section::Command => command::build(setup).map(drop),
        Section::Runtime => runtime("build"),
        _ => Ok(()),
    }
}

/// A program of its own, so that the other sections need no client to be compiled.
fn runtime(subcommand: &str) -> Result<()> {
    let mut cargo = cargo::command(&[subcommand, "-q", "--release", "-p", "bench"]);
    let status = cargo.args(["--example", "runtime"]).status()?;
    ensure!(status.success(), "the run-time benchmark failed");
    Ok(())
}
