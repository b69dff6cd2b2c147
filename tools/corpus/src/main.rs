//! The command: `cargo run --release -p corpus -- FOLDER`.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use clientsmith::Edition;
use corpus::{Options, PagingReport, Stage};

/// Reports for each OpenAPI document whether it generates, compiles without warnings, has all its
/// operations, and reads and writes back its own examples.
///
/// Exit status: 0 all is well, 1 a document or a total falls short, 2 the run could not be made.
#[derive(Parser)]
struct Args {
    /// Documents, or folders to search for them. An `overlay.yaml` applies to the `openapi.yaml` beside it
    #[arg(required_unless_present = "paging")]
    paths: Vec<PathBuf>,
    /// Instead, measure inferred paging in a folder that has `documents.tsv` and `paging.tsv`
    #[arg(long, value_name = "FOLDER", conflicts_with = "paths")]
    paging: Option<PathBuf>,
    /// The last stage to run
    #[arg(long, value_enum, default_value = "clippy")]
    until: Stage,
    /// The edition of every crate
    #[arg(long, default_value = "1")]
    edition: Edition,
    /// Let a $ref name a file outside its document's folder
    #[arg(long)]
    allow_outside_refs: bool,
    /// Where the crates are written and built
    #[arg(long, default_value = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/corpus"))]
    scratch: PathBuf,
    /// The runtime that the crates share
    #[arg(long, default_value = concat!(env!("CARGO_MANIFEST_DIR"), "/../../runtime"))]
    runtime: PathBuf,
    /// Also list each property that fell back, each example that was lost and each name that reads badly
    #[arg(long, short)]
    verbose: bool,
}

fn main() -> ExitCode {
    match run(Args::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn run(args: Args) -> io::Result<bool> {
    if let Some(folder) = &args.paging {
        let report = PagingReport::measure(folder)?;
        print!("{}", report.render(args.verbose));
        return Ok(report.passes());
    }
    let mut documents = corpus::find(&args.paths)?;
    if args.allow_outside_refs {
        documents
            .iter_mut()
            .for_each(corpus::Document::allow_outside_refs);
    }
    let options = Options {
        scratch: args.scratch,
        runtime: args.runtime,
        until: args.until,
        edition: args.edition,
        offline: false,
    };
    let report = corpus::run(&documents, &options)?;
    print!("{}", report.render(args.verbose));
    Ok(report.passes())
}
