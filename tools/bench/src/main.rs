//! Measures clientsmith beside other generators, and prints the tables of docs/performance.md.

mod cargo;
mod copies;
mod generator;
mod options;
mod sections;
mod setup;

use std::time::Instant;

use anyhow::{Result, ensure};
use bench::table;
use clap::Parser;

use crate::options::Options;
use crate::setup::Setup;

fn main() -> Result<()> {
    let mut setup = Setup::new(Options::parse())?;
    let mut failed = Vec::new();
    for section in setup.options.sections.clone() {
        let start = Instant::now();
        let outcome = match setup.options.prepare {
            true => sections::prepare(section, &mut setup),
            false => sections::run(section, &mut setup),
        };
        // A run is long, so one section's failure does not cost the figures of the others.
        if let Err(error) = outcome {
            eprintln!("{section:?} failed: {error:#}");
            failed.push(section);
        }
        eprintln!("{section:?} took {}", table::time(start.elapsed()));
    }
    ensure!(failed.is_empty(), "these sections failed: {failed:?}");
    Ok(())
}
