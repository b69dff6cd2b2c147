//! Runs Cargo: in this workspace, and on the crates in the scratch folder.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use bench::measure::{self, Outcome};
use serde_json::Value;

use crate::setup::remove;

const SHORT_ERRORS: &str = "--message-format=short";

pub fn workspace() -> PathBuf {
    let mut root = PathBuf::from(env!("CARGO_MANIFEST_DIR"));
    root.pop();
    root.pop();
    root
}

/// Cargo in this workspace, without what `cargo run` set: build scripts that watch it would run again.
pub fn command(arguments: &[&str]) -> Command {
    let mut cargo = Command::new("cargo");
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            cargo.env_remove(&name);
        }
    }
    cargo.args(arguments).current_dir(workspace());
    cargo
}

/// Builds the clientsmith command of a checkout, and gives its path.
pub fn build_generator(checkout: &Path, profile: &str) -> Result<PathBuf> {
    let mut build = command(&["build", "-q", "-p", "clientsmith", "--profile", profile]);
    build.current_dir(checkout);
    build.arg("--message-format=json-render-diagnostics");
    let output = build.stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "clientsmith does not build");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    (messages.flatten())
        .find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .context("Cargo names no executable")
}

/// A package in the scratch folder. All share one target folder, and Cargo's default profiles.
pub struct Package {
    pub name: String,
    pub folder: PathBuf,
    pub target: PathBuf,
    /// Outlives the folder, so that the dependencies stay the ones that were built.
    kept_lock: PathBuf,
}

impl Package {
    pub fn new(scratch: &Path, name: String) -> Self {
        Self {
            folder: scratch.join("crates").join(&name),
            target: scratch.join("target"),
            kept_lock: scratch.join(format!("crates/{name}.lock")),
            name,
        }
    }

    pub fn manifest_head(&self) -> String {
        let name = &self.name;
        format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n")
    }

    pub fn write_manifest(&self, manifest: &str) -> Result<()> {
        let is_workspace = manifest.lines().any(|line| line == "[workspace]");
        let tail = if is_workspace { "" } else { "\n[workspace]\n" };
        fs::write(self.folder.join("Cargo.toml"), [manifest, tail].concat())?;
        if self.kept_lock.exists() {
            fs::copy(&self.kept_lock, self.folder.join("Cargo.lock"))?;
        }
        Ok(())
    }

    /// A program beside this crate, which it knows as `api`.
    pub fn program(&self, scratch: &Path, source: &str) -> Result<Self> {
        let name = &self.name;
        let program = Self::new(scratch, format!("uses-{name}"));
        remove(&program.folder)?;
        fs::create_dir_all(program.folder.join("src"))?;
        fs::write(program.folder.join("src/main.rs"), source)?;
        program.write_manifest(&format!(
            "{}[dependencies]\n\
             api = {{ package = \"{name}\", path = \"../{name}\" }}\n\
             tokio = {{ version = \"1\", features = [\"macros\", \"rt\"] }}\n\n\
             [profile.release]\nstrip = true\n",
            program.manifest_head()
        ))?;
        Ok(program)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = command(arguments);
        cargo.arg("--quiet");
        cargo.current_dir(&self.folder);
        cargo.env("CARGO_TARGET_DIR", &self.target);
        cargo.env("CARGO_INCREMENTAL", "0").env("RUSTC_WRAPPER", "");
        cargo
    }

    fn root(&self) -> PathBuf {
        let main = self.folder.join("src/main.rs");
        if main.exists() {
            main
        } else {
            self.folder.join("src/lib.rs")
        }
    }

    /// Runs Cargo with the packages in `measured` emptied, which builds all that they depend on.
    pub fn build_dependencies(&self, arguments: &[&str], measured: &[&Self]) -> Result<Outcome> {
        let mut sources = Vec::new();
        for root in measured.iter().map(|package| package.root()) {
            sources.push((fs::read(&root)?, root.clone()));
            fs::write(root, "#![allow(dead_code)]\nfn main() {}\n")?;
        }
        let outcome = measure::once(&self.cargo(arguments), None);
        for (source, root) in sources {
            fs::write(root, source)?;
        }
        self.keep_lock()?;
        outcome
    }

    pub fn keep_lock(&self) -> Result<()> {
        let lock = self.folder.join("Cargo.lock");
        if lock.exists() {
            fs::copy(lock, &self.kept_lock)?;
        }
        Ok(())
    }

    /// What a debug build takes in an empty target folder, with the sources already downloaded.
    pub fn first_build(&self, features: &[&str], limit: Option<Duration>) -> Result<Outcome> {
        measure::once(&self.cargo(&["fetch"]), None)?.done()?;
        self.keep_lock()?;
        let target = self.target.with_file_name("first-build");
        remove(&target)?;
        let mut build = self.cargo(&["build", "--offline", SHORT_ERRORS]);
        build.args(features).env("CARGO_TARGET_DIR", &target);
        let outcome = measure::once(&build, limit)?;
        remove(&target)?;
        Ok(outcome)
    }

    /// What Cargo takes for the packages in `measured`, with everything else already built.
    pub fn measure(
        &self,
        arguments: &[&str],
        measured: &[&Self],
        limit: Option<Duration>,
    ) -> Result<Outcome> {
        if let failed @ Outcome::Failed(_) = self.build_dependencies(arguments, measured)? {
            return Ok(failed);
        }
        for package in measured {
            let root = fs::File::options().write(true).open(package.root())?;
            root.set_modified(SystemTime::now())?;
        }
        measure::once(
            self.cargo(arguments).args(["--offline", SHORT_ERRORS]),
            limit,
        )
    }
}
