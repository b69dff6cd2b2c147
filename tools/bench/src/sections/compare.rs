//! clientsmith beside its peers and its baseline: generating, and checking what was generated.

use anyhow::{Result, ensure};
use bench::measure::{self, Outcome, Usage};
use bench::table::{self, Table};

use crate::generator::{Generator, Peer};
use crate::setup::Setup;

pub fn generate(setup: &mut Setup) -> Result<()> {
    let table = Comparison::start("Generating", "fails");
    let (sides, rounds) = (setup.sides(&setup.options.peers), setup.rounds());
    for document in setup.options.documents.clone() {
        let run = |side| setup.generate(side, &document);
        table.rows(&document, &sides, &measure::in_turns(rounds, &sides, run)?)?;
    }
    Ok(())
}

pub fn check(setup: &mut Setup) -> Result<()> {
    let table = Comparison::start("`cargo check` of the crate", "does not compile");
    for document in setup.options.documents.clone() {
        let sides = sides_to_check(setup, &document);
        let outcomes = measure::in_turns(setup.rounds(), &sides, |side| {
            match setup.generated(side, &document)? {
                Some(it) => it.measure(&["check"], &[&it], setup.limit(side)),
                None => Ok(Outcome::Failed("error: nothing was generated".to_owned())),
            }
        })?;
        table.rows(&document, &sides, &outcomes)?;
        if let Some((peer, _)) = fastest_peer(&sides, &outcomes) {
            setup.fastest_to_check.insert(document, peer);
        }
    }
    Ok(())
}

pub fn prepare_check(setup: &mut Setup) -> Result<()> {
    for document in setup.options.documents.clone() {
        for side in sides_to_check(setup, &document) {
            if let Some(it) = setup.generated(side, &document)? {
                it.build_dependencies(&["check"], &[&it])?.done()?;
            }
        }
    }
    Ok(())
}

fn sides_to_check(setup: &Setup, document: &str) -> Vec<Generator> {
    let options = &setup.options;
    let choice = (options.check_peers.iter()).rfind(|it| it.document == document);
    setup.sides(choice.map_or(&options.peers, |it| &it.peers))
}

fn fastest_peer(sides: &[Generator], outcomes: &[Outcome]) -> Option<(Peer, Usage)> {
    (sides.iter().zip(outcomes))
        .filter_map(|(side, outcome)| side.peer().zip(outcome.usage()))
        .min_by_key(|(_, usage)| usage.wall)
}

/// A table with a row for each side, and clientsmith's ratios to the others.
struct Comparison {
    table: Table,
    /// What a row says of a side that failed.
    failure: &'static str,
}

impl Comparison {
    fn start(title: &str, failure: &'static str) -> Self {
        let columns = [
            "Document",
            "Generator",
            "Time",
            "CPU",
            "Peak memory",
            "Time over the fastest peer's",
            "Memory over that peer's",
            "Time over the baseline's",
        ];
        let table = Table::start(title, &columns);
        Self { table, failure }
    }

    fn rows(&self, document: &str, sides: &[Generator], outcomes: &[Outcome]) -> Result<()> {
        let peer = fastest_peer(sides, outcomes).map(|(_, usage)| usage);
        let all = || sides.iter().copied().zip(outcomes);
        let baseline = all().find(|(side, _)| *side == Generator::Baseline);
        let baseline = baseline.and_then(|(_, outcome)| outcome.usage());
        for (side, outcome) in all() {
            let mut row = vec![document.to_owned(), side.label().to_owned()];
            row.extend(table::figures(outcome, self.failure));
            if let Generator::Ours(_) = side {
                row.extend(table::ratios(outcome.usage(), peer));
                let [time, _] = table::ratios(outcome.usage(), baseline);
                row.push(time);
            }
            self.table.row(&row);
            side.explain_failure(document, outcome);
        }
        ensure!(
            all().all(|(side, outcome)| side.peer().is_some() || outcome.usage().is_some()),
            "clientsmith failed on {document}"
        );
        Ok(())
    }
}
