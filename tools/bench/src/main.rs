//! Measures clientsmith beside other generators, and prints the tables of docs/performance.md.

mod cargo;
mod generator;
mod sections;
mod setup;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use crate::generator::Peer;
use crate::setup::Setup;

/// Measures clientsmith beside other generators, and prints Markdown tables
#[derive(Parser)]
struct Options {
    /// The folder that holds gitea.json, twilio.json, github.json and stripe.json
    folder: PathBuf,
    /// What to measure [default: all]
    sections: Vec<Section>,
    /// The documents, without `.json`
    #[arg(long, value_delimiter = ',', default_value = "gitea,twilio,github")]
    documents: Vec<String>,
    /// The peers, which are found on PATH [default: all]
    #[arg(long, value_delimiter = ',')]
    peers: Vec<Peer>,
    /// Measure clientsmith alone
    #[arg(long, conflicts_with = "peers")]
    no_peers: bool,
    /// Stop a peer's generator, or the compiler on its crate, after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 300)]
    limit: u64,
    /// Take the fastest of up to this many runs
    #[arg(long, default_value_t = 7)]
    runs: u32,
    /// In `build`, also build the crate of the peer that `check` found fastest
    #[arg(long)]
    peer_build: bool,
    /// Where generated crates and their built dependencies stay [default: target/bench]
    #[arg(long, value_name = "DIR")]
    scratch: Option<PathBuf>,
    /// The clientsmith command to measure [default: a release build of this checkout]
    #[arg(long, value_name = "FILE")]
    generator: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Section {
    /// Each generator's time and memory
    Generate,
    /// `cargo check` of each generator's crate
    Check,
    /// A debug build of the crate, and a release build of a program that makes one call
    Build,
    /// A document against ten copies of it
    Scaling,
    /// Large cycles at the default recursion limit
    Stripe,
    /// Regenerating after a small change, and a build in which nothing changed
    Edit,
    /// Decoding, calls and streams
    Runtime,
}

fn main() -> Result<()> {
    let mut setup = Setup::new(Options::parse())?;
    for section in setup.options.sections.clone() {
        match section {
            Section::Generate => sections::compare::generate(&mut setup),
            Section::Check => sections::compare::check(&mut setup),
            Section::Build => sections::build::build(&mut setup),
            Section::Scaling => sections::scaling::scaling(&setup),
            Section::Stripe => sections::build::stripe(&mut setup),
            Section::Edit => sections::edit::edit(&setup),
            Section::Runtime => sections::runtime(),
        }?;
    }
    Ok(())
}
