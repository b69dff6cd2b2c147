//! Runs a command under GNU time.

use std::fs;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;

/// The exit status of `timeout` when the time is up.
const TIMED_OUT: i32 = 124;

/// What a command cost.
#[derive(Clone, Copy)]
pub struct Usage {
    /// From start to end.
    pub wall: Duration,
    /// User and system time, of its children too.
    pub cpu: Duration,
    /// The most bytes that any one of its processes had resident.
    pub peak: u64,
}

/// How a command ended.
pub enum Outcome {
    /// It succeeded.
    Done(Usage),
    /// It failed, with this standard error.
    Failed(String),
    /// It was stopped at the limit, and had cost this much by then.
    Stopped(Usage),
}

impl Outcome {
    /// What it cost, if it succeeded.
    pub fn usage(&self) -> Option<Usage> {
        match self {
            Self::Done(usage) => Some(*usage),
            _ => None,
        }
    }

    /// For a command whose failure ends the benchmark.
    pub fn done(self) -> Result<Usage> {
        match self {
            Self::Done(usage) => Ok(usage),
            Self::Failed(errors) => bail!("a command failed:\n{errors}"),
            Self::Stopped(usage) => bail!("a command was stopped after {:?}", usage.wall),
        }
    }
}

/// Runs the command once, for no longer than `limit`.
pub fn once(command: &Command, limit: Option<Duration>) -> Result<Outcome> {
    ending_with(0, command, limit)
}

/// Like [`once`], for a command that has done its work when it exits with `status`.
pub fn ending_with(status: i32, command: &Command, limit: Option<Duration>) -> Result<Outcome> {
    let report = NamedTempFile::new()?;
    let mut timed = Command::new("time");
    timed.args(["-f", "%U %S %M", "-o"]).arg(report.path());
    if let Some(limit) = limit {
        timed.arg("timeout").arg(limit.as_secs().to_string());
    }
    timed.arg(command.get_program()).args(command.get_args());
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => timed.env(name, value),
            None => timed.env_remove(name),
        };
    }
    if let Some(folder) = command.get_current_dir() {
        timed.current_dir(folder);
    }

    let start = Instant::now();
    let output = (timed.stdout(Stdio::null()).output())
        .context("cannot run GNU time: `apt-get install time` installs it")?;
    let wall = start.elapsed();

    let report = fs::read_to_string(report.path())?;
    let figures: Vec<_> = report.lines().last().unwrap_or("").split(' ').collect();
    let [user, system, kibibytes] = figures[..] else {
        bail!("`time` is not GNU time: it reported {report:?}");
    };
    let usage = Usage {
        wall,
        cpu: Duration::from_secs_f64(user.parse::<f64>()? + system.parse::<f64>()?),
        peak: kibibytes.parse::<u64>()? * 1024,
    };
    Ok(match output.status.code() {
        Some(code) if code == status => Outcome::Done(usage),
        Some(TIMED_OUT) if limit.is_some() => Outcome::Stopped(usage),
        _ => {
            let errors = String::from_utf8_lossy(&output.stderr);
            Outcome::Failed(format!("{errors}({})", output.status))
        }
    })
}

/// How often a measurement is repeated.
#[derive(Clone, Copy)]
pub struct Rounds {
    /// The most runs of each side.
    pub most: u32,
    /// No round starts once the runs that succeeded have taken this long together.
    pub time: Duration,
}

/// The fastest run of each side. They take turns, so that a slow spell of the machine hits them all.
///
/// A side that fails or is stopped runs no more.
pub fn in_turns<Side: Copy>(
    rounds: Rounds,
    sides: &[Side],
    mut run: impl FnMut(Side) -> Result<Outcome>,
) -> Result<Vec<Outcome>> {
    let mut outcomes = (sides.iter().map(|side| run(*side))).collect::<Result<Vec<_>>>()?;
    let mut running: Vec<_> = (sides.iter().zip(&mut outcomes))
        .filter_map(|(side, outcome)| match outcome {
            Outcome::Done(best) => Some((*side, best)),
            _ => None,
        })
        .collect();
    let mut spent: Duration = running.iter().map(|(_, first)| first.wall).sum();
    for _ in 1..rounds.most {
        if spent >= rounds.time {
            break;
        }
        for (side, best) in std::mem::take(&mut running) {
            let usage = match run(side)? {
                Outcome::Stopped(_) => continue,
                outcome => outcome.done()?,
            };
            spent += usage.wall;
            if usage.wall < best.wall {
                *best = usage;
            }
            running.push((side, best));
        }
    }
    Ok(outcomes)
}

/// The fastest run of a command that has nothing to take turns with.
pub fn best_of(rounds: Rounds, mut run: impl FnMut() -> Result<Outcome>) -> Result<Outcome> {
    Ok(in_turns(rounds, &[()], |()| run())?.remove(0))
}
