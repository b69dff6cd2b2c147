//! The sections, each of which prints its tables.

pub mod build;
pub mod compare;
pub mod edit;
pub mod scaling;

use anyhow::{Result, ensure};

use crate::cargo;

/// A program of its own, so that the other sections need no client to be compiled.
pub fn runtime() -> Result<()> {
    let mut run = cargo::command(&["run", "-q", "--release", "-p", "bench"]);
    let status = run.args(["--example", "runtime"]).status()?;
    ensure!(status.success(), "the run-time benchmark failed");
    Ok(())
}
