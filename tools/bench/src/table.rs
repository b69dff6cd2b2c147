//! Markdown tables, and the figures that go in them.

use std::borrow::Borrow;
use std::time::Duration;

use crate::measure::{Outcome, Usage};

/// A Markdown table that is printed a row at a time, since a row can take minutes.
pub struct Table(usize);

impl Table {
    /// Prints a heading and the table's head.
    pub fn start(title: &str, columns: &[&str]) -> Self {
        println!("\n### {title}\n\n| {} |", columns.join(" | "));
        println!("|{}", " --- |".repeat(columns.len()));
        Self(columns.len())
    }

    /// Prints a row. Cells that it lacks are empty.
    pub fn row(&self, cells: &[impl Borrow<str>]) {
        let padding = " |".repeat(self.0.saturating_sub(cells.len()));
        println!("| {} |{padding}", cells.join(" | "));
    }
}

/// Three significant digits, in the unit that suits.
pub fn time(duration: Duration) -> String {
    let (value, unit) = match duration.as_secs_f64() {
        seconds if seconds >= 1.0 => (seconds, "s"),
        seconds if seconds >= 1e-3 => (seconds * 1e3, "ms"),
        seconds => (seconds * 1e6, "µs"),
    };
    format!("{} {unit}", digits(value))
}

/// A size in MiB.
pub fn size(bytes: u64) -> String {
    format!("{} MiB", digits(bytes as f64 / f64::from(1 << 20)))
}

fn digits(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}

/// A ratio, to two decimals.
pub fn ratio(ratio: f64) -> String {
    format!("{ratio:.2}")
}

/// The time and the peak memory in one cell.
pub fn cost(usage: Usage) -> String {
    format!("{}, {}", time(usage.wall), size(usage.peak))
}

/// The cells for time, CPU time and peak memory. `failure` stands in the first if there are none.
pub fn figures(outcome: &Outcome, failure: &str) -> [String; 3] {
    let instead = match outcome {
        Outcome::Done(usage) => return [time(usage.wall), time(usage.cpu), size(usage.peak)],
        // What a stopped process's children used is not reported.
        Outcome::Stopped(usage) => format!("stopped after {}", time(usage.wall)),
        Outcome::Failed(_) => failure.to_owned(),
    };
    [instead, String::new(), String::new()]
}

/// The cells for one's time and peak memory over the other's. They are empty if either is missing.
pub fn ratios(one: Option<Usage>, other: Option<Usage>) -> [String; 2] {
    one.zip(other)
        .map_or_else(Default::default, |(one, other)| {
            [
                ratio(one.wall.div_duration_f64(other.wall)),
                ratio(one.peak as f64 / other.peak as f64),
            ]
        })
}
