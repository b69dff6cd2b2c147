//! Output. A closed pipe is no error here: the exit status still tells the result.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};

use crate::{Diagnostic, Report, Severity};

const WARNINGS_PER_CODE: usize = 5;

pub struct Terminal {
    colour: bool,
    all_warnings: bool,
}

impl Terminal {
    pub fn new(all_warnings: bool) -> Self {
        Self {
            // Obeys NO_COLOR, CLICOLOR_FORCE and TERM.
            colour: AutoStream::choice(&io::stderr()) != ColorChoice::Never,
            all_warnings,
        }
    }

    /// A line of the result, on standard output.
    pub fn print(&self, line: impl Display) {
        let _ = writeln!(io::stdout(), "{line}");
    }

    /// A line on standard error.
    pub fn note(&self, line: impl Display) {
        let _ = anstream::stderr().write_all(format!("{line}\n").as_bytes());
    }

    pub fn warning(&self, text: impl Display) {
        self.note(format_args!("\x1b[1;33mwarning\x1b[0m: {text}"));
    }

    pub fn error(&self, text: impl Display) {
        self.note(format_args!("\x1b[1;91merror\x1b[0m: {text}"));
    }

    /// Shows the first warnings of each code, then every error.
    pub fn diagnostics(&self, diagnostics: &[Diagnostic]) {
        let show = |it: &Diagnostic| self.note(format_args!("{}\n", it.render(self.colour)));
        let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics
            .iter()
            .partition(|it| it.severity() == Severity::Error);
        let mut counts = BTreeMap::new();
        for warning in warnings {
            let count = counts.entry(warning.code()).or_insert(0);
            *count += 1;
            if self.all_warnings || *count <= WARNINGS_PER_CODE {
                show(warning);
            }
        }
        for (code, count) in counts {
            if !self.all_warnings && count > WARNINGS_PER_CODE {
                let rest = count - WARNINGS_PER_CODE;
                self.warning(format_args!(
                    "{rest} more of the kind `{code}`; --all-warnings shows them"
                ));
            }
        }
        errors.into_iter().for_each(show);
    }

    /// Runs `work`. On a terminal, a line shows that it goes on, once it has taken a while.
    pub fn progress<T>(&self, label: &str, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        let (working, done) = mpsc::channel::<()>();
        thread::scope(|scope| {
            scope.spawn(move || {
                let start = Instant::now();
                let mut line = String::new();
                while done.recv_timeout(Duration::from_millis(200))
                    == Err(RecvTimeoutError::Timeout)
                {
                    line = format!("{label}... {:.1} s", start.elapsed().as_secs_f32());
                    let _ = write!(io::stderr(), "\r{line}");
                }
                if !line.is_empty() {
                    let _ = write!(io::stderr(), "\r{}\r", " ".repeat(line.len()));
                }
            });
            let _working = working;
            work()
        })
    }
}

/// A line for each crate, and one for its note.
pub fn summaries(report: &Report) -> impl Iterator<Item = String> {
    report.crates().iter().map(|summary| {
        let note = summary.note().map(|note| format!("\n  {note}"));
        format!(
            "{} in {}: {}, {}, {}{}",
            summary.name(),
            summary.folder().display(),
            counted(summary.operations(), "operation"),
            counted(summary.types(), "type"),
            counted(summary.untyped(), "untyped place"),
            note.unwrap_or_default(),
        )
    })
}

/// A count with its noun, as in "1 file" and "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
