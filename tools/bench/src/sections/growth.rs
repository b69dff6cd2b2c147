//! Tables that show how time and memory grow with ten times the input.

use anyhow::Result;
use bench::measure::{self, Outcome, Rounds};
use bench::table::{self, Table};

use crate::setup::Setup;

/// The multiples of the usual size that are compared.
pub const FACTORS: [usize; 2] = [1, 10];

pub struct Growth {
    table: Table,
    rounds: Rounds,
}

impl Growth {
    /// `columns` name what is measured, its usual size and the larger one.
    pub fn start(setup: &Setup, title: &str, columns: [&str; 3]) -> Self {
        let columns = [&columns[..], &["Time ratio", "Memory ratio"]].concat();
        Self {
            table: Table::start(title, &columns),
            rounds: setup.rounds(),
        }
    }

    /// Calls `run` with each of the factors in turn.
    pub fn row(&self, what: &str, run: impl FnMut(usize) -> Result<Outcome>) -> Result<()> {
        let mut outcomes = measure::in_turns(self.rounds, &FACTORS, run)?;
        let (usual, large) = (outcomes.remove(0).done()?, outcomes.remove(0).done()?);
        let costs = [what.to_owned(), table::cost(usual), table::cost(large)];
        let ratios = table::ratios(Some(large), Some(usual));
        self.table.row(&[&costs[..], &ratios].concat());
        Ok(())
    }
}
