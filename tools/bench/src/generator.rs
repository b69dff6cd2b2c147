//! How each generator is run, and what makes its output a crate.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::cargo::{self, Package};

#[derive(Clone, Copy, PartialEq)]
pub enum Generator {
    Ours,
    Peer(Peer),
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
}

impl Generator {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ours => "clientsmith",
            Self::Peer(peer) => peer.name(),
        }
    }

    /// Writes models and a client, with default settings.
    pub fn command(self, ours: &Path, spec: &Path, package: &Package) -> Command {
        let out = &package.folder;
        let Self::Peer(peer) = self else {
            let mut command = Command::new(ours);
            command.arg("generate").arg(spec).arg("--out").arg(out);
            command.args(["--name", &package.name, "--runtime-path"]);
            command.arg(cargo::workspace().join("runtime"));
            return command;
        };
        let mut command = peer.program();
        command.arg("generate");
        match peer {
            Peer::Ploidy => command.args(["rust", "-o"]).arg(out),
            Peer::Oas3Gen => command
                .args(["client-mod", "--workspace", "--quiet", "-o"])
                .arg(out)
                .arg("-i"),
            Peer::OpenapiToRust => command
                .args(["--quiet", "--output-dir"])
                .arg(out.join("src")),
            Peer::OpenapiGenerator => command
                .args(["-g", "rust", "--skip-validate-spec"])
                .args(["--package-name", &package.name, "-o"])
                .arg(out)
                .arg("-i"),
        };
        command.arg(spec);
        command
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
