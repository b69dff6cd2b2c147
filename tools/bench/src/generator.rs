//! How each generator is run, and what makes its output a crate.

use std::fs;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use bench::measure::Outcome;
use clap::ValueEnum;

use crate::cargo::{self, Package};

/// The exit status of clientsmith when it has found a breaking change or a misfit.
pub const FINDING: i32 = 1;

#[derive(Clone, Copy, PartialEq)]
pub enum Generator {
    Ours(Edition),
    /// An earlier clientsmith, in its default edition.
    Baseline,
    Peer(Peer),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Edition {
    One,
    Two,
}

impl Edition {
    pub fn arguments(self) -> [&'static str; 2] {
        match self {
            Self::One => ["--edition", "1"],
            Self::Two => ["--edition", "2"],
        }
    }
}

/// A clientsmith command and the runtime that belongs to it.
#[derive(Default)]
pub struct Checkout {
    pub command: PathBuf,
    runtime: PathBuf,
}

impl Checkout {
    /// Without `command`, it makes a release build.
    pub fn new(root: &Path, command: Option<&Path>) -> Result<Self> {
        let runtime = path::absolute(root.join("runtime"))?;
        ensure!(runtime.is_dir(), "there is no {}", runtime.display());
        let command = match command {
            Some(command) => path::absolute(command)?,
            None => cargo::build_generator(root, "release")?,
        };
        ensure!(command.is_file(), "there is no {}", command.display());
        Ok(Self { command, runtime })
    }

    pub fn generate(&self, spec: &Path, package: &Package) -> Command {
        let mut command = Command::new(&self.command);
        command.arg("generate").arg(spec);
        command.arg("--out").arg(&package.folder);
        command.args(["--name", &package.name, "--runtime-path"]);
        command.arg(&self.runtime);
        command
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Peer {
    Ploidy,
    Oas3Gen,
    OpenapiToRust,
    OpenapiGenerator,
}

impl Peer {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ploidy => "ploidy",
            Self::Oas3Gen => "oas3-gen",
            Self::OpenapiToRust => "openapi-to-rust",
            Self::OpenapiGenerator => "openapi-generator",
        }
    }

    fn program(self) -> Command {
        Command::new(match self {
            Self::OpenapiGenerator => "openapi-generator-cli",
            _ => self.name(),
        })
    }

    /// Its name and version, or how to install it.
    pub fn version(self) -> Result<String> {
        let name = self.name();
        let install = match self {
            Self::OpenapiGenerator => "`pip install openapi-generator-cli` and Java".to_owned(),
            _ => format!("`cargo install {name}`"),
        };
        let output = self.program().arg("--version").output().ok();
        let output = output.filter(|output| output.status.success());
        let output = output.with_context(|| {
            format!("cannot run {name}: it takes {install}, or leave it out with --peers")
        })?;
        let text = String::from_utf8_lossy(&output.stdout);
        Ok(text.lines().next().unwrap_or(name).to_owned())
    }

    pub fn generate(self, spec: &Path, package: &Package) -> Command {
        let out = &package.folder;
        let mut command = self.program();
        command.arg("generate");
        match self {
            Self::Ploidy => command.args(["rust", "-o"]).arg(out),
            Self::Oas3Gen => command
                .args(["client-mod", "--workspace", "--quiet", "-o"])
                .arg(out)
                .arg("-i"),
            Self::OpenapiToRust => command
                .args(["--quiet", "--output-dir"])
                .arg(out.join("src")),
            Self::OpenapiGenerator => command
                .args(["-g", "rust", "--skip-validate-spec"])
                .args(["--package-name", &package.name, "-o"])
                .arg(out)
                .arg("-i"),
        };
        command.arg(spec);
        command
    }
}

impl Generator {
    /// The side of every section that measures only one edition.
    pub const LATEST: Self = Self::Ours(Edition::Two);

    /// How the names of its packages start.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ours(Edition::One) => "edition1",
            Self::Ours(Edition::Two) => "edition2",
            Self::Baseline => "baseline",
            Self::Peer(peer) => peer.name(),
        }
    }

    /// Its name in a table.
    pub fn label(self) -> &'static str {
        match self {
            Self::Ours(Edition::One) => "clientsmith, edition 1",
            Self::Ours(Edition::Two) => "**clientsmith, edition 2**",
            Self::Baseline => "clientsmith, baseline",
            Self::Peer(peer) => peer.name(),
        }
    }

    pub fn peer(self) -> Option<Peer> {
        match self {
            Self::Peer(peer) => Some(peer),
            _ => None,
        }
    }

    /// Prints all of clientsmith's errors, or the first of a peer's.
    pub fn explain_failure(self, document: &str, outcome: &Outcome) {
        if let Outcome::Failed(errors) = outcome {
            let first = errors.lines().find(|line| line.contains("error"));
            let shown = self.peer().and(first).unwrap_or(errors);
            eprintln!("{} on {document}: {shown}", self.name());
        }
    }

    /// Makes the output a workspace of its own, with its root at `src/lib.rs`.
    pub fn complete(self, package: &Package) -> Result<()> {
        let source = package.folder.join("src");
        let manifest = if self == Self::Peer(Peer::OpenapiToRust) {
            fs::rename(source.join("mod.rs"), source.join("lib.rs"))?;
            package.manifest_head() + &fs::read_to_string(source.join("REQUIRED_DEPS.toml"))?
        } else {
            fs::read_to_string(package.folder.join("Cargo.toml"))?
        };
        package.write_manifest(&manifest)
    }
}
