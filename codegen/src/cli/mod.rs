//! Runs a command and turns its result into text and an exit status.

mod args;
mod diff;
mod options;
mod setup;
mod status;
mod terminal;
mod traffic;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::args::{Cli, Command, Comparison, Crates, Sources};
use self::status::Status;
use self::terminal::{Terminal, counted, summaries};
use crate::{Diagnostic, DifferenceKind, Error, Severity, Specs};

/// The command's `main`. No part of the stable interface.
pub fn run_command() -> ExitCode {
    let cli = Cli::parse();
    let terminal = Terminal::new(cli.all_warnings);
    let result = match &cli.command {
        Command::Add(args) => setup::add(args, &terminal),
        Command::Update(args) => setup::update(args, &terminal),
        Command::Generate(crates) => generate(crates, &terminal),
        Command::Check(crates) => check(crates, &terminal),
        Command::Lint(sources) => lint(sources, &terminal),
        Command::Diff(sides) => diff::run(sides, &terminal),
        Command::Coverage(comparison) => coverage(comparison, &terminal),
        Command::Verify(args) => traffic::verify(args, &terminal),
        Command::Mend(args) => traffic::mend(args, &terminal),
        Command::Completions { shell } => {
            // clap_complete panics when it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "clientsmith", &mut script);
            terminal.print(String::from_utf8_lossy(&script).trim_end());
            Ok(Status::Fine)
        }
    };
    result
        .unwrap_or_else(|error| fail(&error, &terminal))
        .into()
}

fn fail(error: &Error, terminal: &Terminal) -> Status {
    terminal.diagnostics(error.diagnostics());
    match error {
        Error::DeniedWarnings(warnings) => {
            terminal.error(format_args!("warnings are denied, and there are {}", warnings.len()));
            return Status::Finding;
        }
        Error::Input(diagnostics) => terminal.error(format_args!("stopped after {}", tally(diagnostics))),
        Error::NoConfig { .. } => terminal.error(format_args!(
            "{error}\nstart one with `clientsmith add SPEC_OR_URL`, pass --config, or name a document, as in `clientsmith generate openapi.yaml --out DIR`"
        )),
        _ => terminal.error(error),
    }
    Status::UnusableInput
}

fn errors(diagnostics: &[Diagnostic]) -> usize {
    diagnostics
        .iter()
        .filter(|it| it.severity() == Severity::Error)
        .count()
}

fn tally(diagnostics: &[Diagnostic]) -> String {
    let errors = errors(diagnostics);
    format!(
        "{} and {}",
        counted(errors, "error"),
        counted(diagnostics.len() - errors, "warning")
    )
}

fn generate(crates: &Crates, terminal: &Terminal) -> Result<Status, Error> {
    let config = crates.config()?;
    let report = terminal.progress("Generating", || crate::generate(config))?;
    terminal.diagnostics(report.warnings());

    let (mut written, mut removed) = (0, 0);
    for difference in report.differences() {
        match difference.kind() {
            DifferenceKind::Stale | DifferenceKind::Missing => written += 1,
            DifferenceKind::LeftOver => removed += 1,
            _ => terminal.warning(difference),
        }
    }
    summaries(&report).for_each(|line| terminal.print(line));
    let warnings = counted(report.warnings().len(), "warning");
    terminal.print(format_args!(
        "{} written, {removed} removed, {warnings}",
        counted(written, "file")
    ));
    Ok(Status::Fine)
}

fn check(crates: &Crates, terminal: &Terminal) -> Result<Status, Error> {
    let config = crates.config()?;
    let report = terminal.progress("Checking", || crate::check(config))?;
    terminal.diagnostics(report.warnings());
    for difference in report.differences() {
        terminal.print(difference);
    }
    match report.differences().len() {
        0 => terminal.print(format_args!(
            "{} up to date",
            counted(report.crates().len(), "crate")
        )),
        count => terminal.error(format_args!(
            "generated code differs from what the specs yield in {}; run `clientsmith generate`{}",
            counted(count, "file"),
            if crates.is_configured() {
                ""
            } else {
                " with the same arguments"
            },
        )),
    }
    Ok(Status::finding_if(!report.differences().is_empty()))
}

fn lint(sources: &Sources, terminal: &Terminal) -> Result<Status, Error> {
    let specs: Specs = match sources.spec()? {
        Some(spec) => (sources.edition.into_iter()).fold(spec.into(), Specs::edition),
        None => sources.choice.config()?.into(),
    };
    let diagnostics = terminal.progress("Linting", || crate::lint(specs))?;
    terminal.diagnostics(&diagnostics);
    terminal.print(tally(&diagnostics));
    let denied = sources.deny_warnings && !diagnostics.is_empty();
    Ok(Status::finding_if(denied || errors(&diagnostics) > 0))
}

fn coverage(comparison: &Comparison, terminal: &Terminal) -> Result<Status, Error> {
    let coverage = terminal.progress("Comparing", || {
        crate::coverage(comparison.spec()?, &comparison.docs())
    })?;
    for gap in coverage.gaps() {
        terminal.print(gap);
    }
    terminal.print(format_args!(
        "{} documented, {} ignored, {}",
        counted(coverage.matched(), "operation"),
        coverage.ignored(),
        counted(coverage.gaps().len(), "finding"),
    ));
    Ok(Status::finding_if(!coverage.gaps().is_empty()))
}
