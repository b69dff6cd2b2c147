//! Markdown tables, and the figures that go in them.

use std::time::Duration;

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
    pub fn row(&self, cells: &[&str]) {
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

/// A ratio, and whether it is within its target.
pub fn ratio(ratio: f64, at_most: f64) -> String {
    format!("{ratio:.2} {}", verdict(ratio <= at_most))
}

/// The word for a target that holds or does not.
pub fn verdict(holds: bool) -> &'static str {
    if holds { "hit" } else { "**miss**" }
}
