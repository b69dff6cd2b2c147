//! What the sections share: the options, the scratch folder and the crates generated so far.

use std::collections::{HashMap, HashSet};
use std::path::{self, Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use anyhow::{Result, ensure};
use bench::measure::{self, Outcome};
use clap::ValueEnum;

use crate::cargo::{self, Package};
use crate::generator::{Generator, Peer};
use crate::{Options, Section};

pub struct Setup {
    pub options: Options,
    pub scratch: PathBuf,
    /// The clientsmith command.
    pub ours: PathBuf,
    /// By document, once `check` has run.
    pub fastest_to_check: HashMap<String, Peer>,
    generated: HashSet<PathBuf>,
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
        if runs(Section::Generate) || runs(Section::Check) {
            let versions: Result<Vec<_>> = options.peers.iter().map(|p| p.version()).collect();
            for version in versions? {
                println!("- {version}");
            }
        }
        let ours = match &options.generator {
            Some(command) => path::absolute(command)?,
            None if options.sections == [Section::Runtime] => PathBuf::new(),
            None => cargo::build_generator("release")?,
        };
        let default_scratch = cargo::workspace().join("target/bench");
        let scratch = path::absolute(options.scratch.as_ref().unwrap_or(&default_scratch))?;
        fs::create_dir_all(scratch.join("crates"))?;
        Ok(Self {
            options,
            scratch,
            ours,
            fastest_to_check: HashMap::new(),
            generated: HashSet::new(),
        })
    }

    pub fn spec(&self, document: &str) -> Result<PathBuf> {
        let spec = path::absolute(self.options.folder.join(format!("{document}.json")))?;
        ensure!(spec.is_file(), "there is no {}", spec.display());
        Ok(spec)
    }

    pub fn limit(&self, generator: Generator) -> Option<Duration> {
        (generator != Generator::Ours).then(|| Duration::from_secs(self.options.limit))
    }

    pub fn package(&self, generator: Generator, document: &str) -> Package {
        Package::new(&self.scratch, format!("{}-{document}", generator.name()))
    }

    /// One run, into an empty folder.
    pub fn generate(&mut self, generator: Generator, document: &str) -> Result<Outcome> {
        let package = self.package(generator, document);
        let command = generator.command(&self.ours, &self.spec(document)?, &package);
        remove(&package.folder)?;
        let outcome = measure::once(&command, self.limit(generator))?;
        if let Outcome::Done(_) = outcome {
            generator.complete(&package)?;
            self.generated.insert(package.folder);
        }
        Ok(outcome)
    }

    /// The crate, generated in this run; `None` if a peer cannot generate it.
    pub fn generated(&mut self, generator: Generator, document: &str) -> Result<Option<Package>> {
        let package = self.package(generator, document);
        if !self.generated.contains(&package.folder) {
            let outcome = self.generate(generator, document)?;
            if generator == Generator::Ours {
                outcome.done()?;
            }
        }
        Ok(self.generated.contains(&package.folder).then_some(package))
    }
}

/// Removes a folder, if it is there.
pub fn remove(folder: &Path) -> io::Result<()> {
    match fs::remove_dir_all(folder) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
}
