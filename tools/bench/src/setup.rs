//! What the sections share: the options, the scratch folder and the crates generated so far.

use std::collections::HashMap;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use anyhow::{Context, Result, ensure};
use bench::measure::{self, Outcome, Rounds};
use clap::ValueEnum;

use crate::cargo::{self, Package};
use crate::generator::{Checkout, Edition, Generator, Peer};
use crate::options::{Options, Section};

pub struct Setup {
    pub options: Options,
    pub scratch: PathBuf,
    pub ours: Checkout,
    baseline: Option<Checkout>,
    /// By document, once `check` has run.
    pub fastest_to_check: HashMap<String, Peer>,
    /// Whether generating succeeded, by the name of each package that this run has tried.
    generated: HashMap<String, bool>,
}

impl Setup {
    pub fn new(mut options: Options) -> Result<Self> {
        if options.sections.is_empty() {
            options.sections = Section::value_variants().to_vec();
        }
        if options.peers.is_empty() && !options.no_peers {
            options.peers = Peer::value_variants().to_vec();
        }
        let runs = |section| options.sections.contains(&section);
        ensure!(
            !options.peer_build || runs(Section::Check),
            "--peer-build needs the section `check` before `build`, to find the fastest peer"
        );
        for choice in &options.check_peers {
            ensure!(
                options.documents.contains(&choice.document),
                "--check-peers names {}, which is not among --documents",
                choice.document
            );
        }
        if runs(Section::Generate) || runs(Section::Check) || runs(Section::FirstBuild) {
            for peer in &options.peers {
                println!("- {}", peer.version()?);
            }
        }
        let ours = match options.sections == [Section::Runtime] {
            true => Checkout::default(),
            false => Checkout::new(&cargo::workspace(), options.generator.as_deref())?,
        };
        let baseline = (options.baseline.as_deref())
            .map(|root| Checkout::new(root, options.baseline_generator.as_deref()))
            .transpose()?;
        let default_scratch = cargo::workspace().join("target/bench");
        let scratch = path::absolute(options.scratch.as_ref().unwrap_or(&default_scratch))?;
        fs::create_dir_all(scratch.join("crates"))?;
        Ok(Self {
            options,
            scratch,
            ours,
            baseline,
            fastest_to_check: HashMap::new(),
            generated: HashMap::new(),
        })
    }

    pub fn spec(&self, document: &str) -> Result<PathBuf> {
        let folders = [&self.options.folder].into_iter();
        let spec = (folders.chain(&self.options.more_folders))
            .flat_map(|folder| ["json", "yaml"].map(|it| folder.join(format!("{document}.{it}"))))
            .find(|spec| spec.is_file());
        Ok(path::absolute(spec.with_context(|| {
            format!("no folder has {document}.json or {document}.yaml; add one with --folder")
        })?)?)
    }

    pub fn rounds(&self) -> Rounds {
        Rounds {
            most: self.options.runs,
            time: Duration::from_secs(self.options.repeat_for),
        }
    }

    pub fn limit(&self, generator: Generator) -> Option<Duration> {
        (generator.peer()).map(|_| Duration::from_secs(self.options.limit))
    }

    /// These peers, the baseline if there is one, and both editions.
    pub fn sides(&self, peers: &[Peer]) -> Vec<Generator> {
        (peers.iter().copied().map(Generator::Peer))
            .chain(self.baseline.iter().map(|_| Generator::Baseline))
            .chain([Edition::One, Edition::Two].map(Generator::Ours))
            .collect()
    }

    pub fn package(&self, generator: Generator, document: &str) -> Package {
        Package::new(&self.scratch, format!("{}-{document}", generator.name()))
    }

    /// The command that writes models and a client, with default settings.
    pub fn command(&self, generator: Generator, spec: &Path, package: &Package) -> Result<Command> {
        Ok(match generator {
            Generator::Peer(peer) => peer.generate(spec, package),
            Generator::Baseline => {
                let baseline = self.baseline.as_ref().context("there is no --baseline")?;
                baseline.generate(spec, package)
            }
            Generator::Ours(edition) => {
                let mut command = self.ours.generate(spec, package);
                command.args(edition.arguments());
                command
            }
        })
    }

    /// One run, into an empty folder.
    pub fn generate(&mut self, generator: Generator, document: &str) -> Result<Outcome> {
        let package = self.package(generator, document);
        let command = self.command(generator, &self.spec(document)?, &package)?;
        remove(&package.folder)?;
        let outcome = measure::once(&command, self.limit(generator))?;
        let is_done = outcome.usage().is_some();
        if is_done {
            generator.complete(&package)?;
        }
        self.generated.insert(package.name, is_done);
        Ok(outcome)
    }

    /// The crate, generated in this run. `None` if a peer cannot generate it.
    pub fn generated(&mut self, generator: Generator, document: &str) -> Result<Option<Package>> {
        let package = self.package(generator, document);
        if !self.generated.contains_key(&package.name) {
            let outcome = self.generate(generator, document)?;
            if generator.peer().is_none() {
                outcome.done()?;
            }
        }
        Ok(self.generated[&package.name].then_some(package))
    }

    /// For a section that cannot go on without the crate.
    pub fn required(&mut self, generator: Generator, document: &str) -> Result<Package> {
        (self.generated(generator, document)?)
            .with_context(|| format!("{} generated nothing for {document}", generator.name()))
    }
}

/// Removes a folder, if it is there.
pub fn remove(folder: &Path) -> io::Result<()> {
    match fs::remove_dir_all(folder) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
}
