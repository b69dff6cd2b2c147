//! clientsmith beside its peers: generating, and checking what was generated.

use anyhow::Result;
use bench::measure::{self, Outcome, Usage};
use bench::table::{self, Table};

use crate::generator::{Generator, Peer};
use crate::setup::Setup;

/// The most that we may take of the fastest peer's time and memory.
struct Target {
    time: f64,
    memory: f64,
}

pub fn generate(setup: &mut Setup) -> Result<()> {
    let target = Target {
        time: 0.5,
        memory: 1.0,
    };
    let table = start("Generating", &target);
    for document in setup.options.documents.clone() {
        let (ours, peers) = side_by_side(setup, |setup, generator| {
            setup.generate(generator, &document)
        })?;
        for (peer, outcome) in &peers {
            peer_row(&table, &document, *peer, outcome, "fails");
        }
        our_row(&table, &document, ours, &peers, &target);
    }
    Ok(())
}

pub fn check(setup: &mut Setup) -> Result<()> {
    let target = Target {
        time: 0.25,
        memory: 0.5,
    };
    let table = start("`cargo check` of the crate", &target);
    for document in setup.options.documents.clone() {
        let (ours, peers) = side_by_side(setup, |setup, generator| {
            match setup.generated(generator, &document)? {
                Some(it) => it.measure(&["check"], &[&it], setup.limit(generator)),
                None => Ok(Outcome::Failed("error: nothing was generated".to_owned())),
            }
        })?;
        for (peer, outcome) in &peers {
            peer_row(&table, &document, *peer, outcome, "does not compile");
        }
        our_row(&table, &document, ours, &peers, &target);
        if let Some((peer, _)) = fastest(&peers) {
            setup.fastest_to_check.insert(document, peer);
        }
    }
    Ok(())
}

/// What clientsmith and each peer cost, in turns.
fn side_by_side(
    setup: &mut Setup,
    run: impl Fn(&mut Setup, Generator) -> Result<Outcome>,
) -> Result<(Usage, Vec<(Peer, Outcome)>)> {
    let peers = setup.options.peers.clone();
    let mut sides: Vec<_> = peers.iter().copied().map(Generator::Peer).collect();
    sides.push(Generator::Ours);
    let mut outcomes = measure::in_turns(setup.options.runs, &sides, |side| run(setup, side))?;
    let ours = outcomes.remove(peers.len()).done()?;
    Ok((ours, peers.into_iter().zip(outcomes).collect()))
}

fn start(title: &str, target: &Target) -> Table {
    let time = format!("Time ratio (≤ {})", target.time);
    let memory = format!("Memory ratio (≤ {})", target.memory);
    let columns = ["Document", "Generator", "Time", "CPU", "Peak memory"];
    Table::start(title, &[&columns[..], &[&time, &memory]].concat())
}

fn figures(usage: Usage) -> [String; 3] {
    [
        table::time(usage.wall),
        table::time(usage.cpu),
        table::size(usage.peak),
    ]
}

fn peer_row(table: &Table, document: &str, peer: Peer, outcome: &Outcome, failure: &str) {
    let [time, cpu, memory] = match outcome {
        Outcome::Done(usage) => figures(*usage),
        // What a stopped process's children used is not reported.
        Outcome::Stopped(usage) => {
            let time = format!("stopped after {}", table::time(usage.wall));
            [time, String::new(), String::new()]
        }
        Outcome::Failed(errors) => {
            let first = errors.lines().find(|line| line.contains("error"));
            eprintln!("{} on {document}: {}", peer.name(), first.unwrap_or(errors));
            [failure.to_owned(), String::new(), String::new()]
        }
    };
    table.row(&[document, peer.name(), &time, &cpu, &memory]);
}

fn fastest(peers: &[(Peer, Outcome)]) -> Option<(Peer, Usage)> {
    let finished = peers.iter().filter_map(|(peer, outcome)| match outcome {
        Outcome::Done(usage) => Some((*peer, *usage)),
        _ => None,
    });
    finished.min_by_key(|(_, usage)| usage.wall)
}

fn our_row(table: &Table, document: &str, ours: Usage, peers: &[(Peer, Outcome)], target: &Target) {
    let [time_ratio, memory_ratio] = fastest(peers).map_or_else(Default::default, |(_, peer)| {
        [
            table::ratio(ours.wall.div_duration_f64(peer.wall), target.time),
            table::ratio(ours.peak as f64 / peer.peak as f64, target.memory),
        ]
    });
    let [time, cpu, memory] = figures(ours);
    let name = "**clientsmith**";
    table.row(&[
        document,
        name,
        &time,
        &cpu,
        &memory,
        &time_ratio,
        &memory_ratio,
    ]);
}
