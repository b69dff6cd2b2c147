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
        Some(0) => Outcome::Done(usage),
        Some(TIMED_OUT) if limit.is_some() => Outcome::Stopped(usage),
        _ => Outcome::Failed(String::from_utf8_lossy(&output.stderr).into_owned()),
    })
}

/// The fastest of up to `runs` runs. None starts once they have taken ten seconds together.
pub fn best_of(runs: u32, mut run: impl FnMut() -> Result<Outcome>) -> Result<Outcome> {
    let start = Instant::now();
    let mut best = match run()? {
        Outcome::Done(usage) => usage,
        other => return Ok(other),
    };
    for _ in (1..runs).take_while(|_| start.elapsed() < Duration::from_secs(10)) {
        match run()? {
            Outcome::Done(usage) if usage.wall < best.wall => best = usage,
            Outcome::Done(_) => {}
            other => return Ok(other),
        }
    }
    Ok(Outcome::Done(best))
}
