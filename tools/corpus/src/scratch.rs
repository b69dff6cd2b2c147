//! The one workspace in which every crate is built.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, io};

use serde_json::Value;

use crate::{Options, Stage};

fn repository() -> &'static Path {
    let tool = Path::new(env!("CARGO_MANIFEST_DIR"));
    tool.ancestors().nth(2).unwrap_or(tool)
}

/// Leaves a file that is up to date alone, so that Cargo does too.
pub(crate) fn update(path: &Path, text: &str) -> io::Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, text)
}

pub(crate) struct Scratch {
    pub runtime: PathBuf,
    root: PathBuf,
    until: Stage,
    offline: bool,
}

/// What Cargo said, by package.
#[derive(Default)]
pub(crate) struct Build {
    messages: HashMap<String, Vec<String>>,
    built: HashSet<String>,
    programs: HashMap<String, PathBuf>,
}

impl Scratch {
    pub fn open(options: &Options) -> io::Result<Self> {
        fs::create_dir_all(&options.scratch)?;
        Ok(Self {
            runtime: options.runtime.canonicalize()?,
            root: options.scratch.canonicalize()?,
            until: options.until,
            offline: options.offline,
        })
    }

    pub fn folder(&self, package: &str) -> PathBuf {
        self.root.join("crates").join(package)
    }

    pub fn build(&self, packages: &[String]) -> io::Result<Build> {
        let mut build = Build::default();
        if packages.is_empty() {
            return Ok(build);
        }
        let members: Vec<_> = packages.iter().map(|it| format!("crates/{it}")).collect();
        let manifest = format!(
            "[workspace]\nresolver = \"3\"\nmembers = {members:#?}\n\n\
             [profile.dev]\ndebug = false\nincremental = false\n"
        );
        update(&self.root.join("Cargo.toml"), &manifest)?;
        // The versions that this repository was built with are on the machine already.
        fs::copy(
            repository().join("Cargo.lock"),
            self.root.join("Cargo.lock"),
        )?;

        let mut command = self.cargo("build");
        if self.until >= Stage::Clippy {
            // As `cargo clippy` does, but in the pass that also makes the code for the probes.
            command.env("RUSTC_WORKSPACE_WRAPPER", "clippy-driver");
        }
        build.read(command)?;
        if build.messages.is_empty() && !packages.iter().any(|it| build.built.contains(it)) {
            return Err(io::Error::other("Cargo built none of the crates"));
        }
        if self.until >= Stage::Doc {
            let mut command = self.cargo("doc");
            command.args(["--no-deps", "--lib"]);
            build.read(command)?;
        }
        Ok(build)
    }

    fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        command
            .args([subcommand, "--workspace", "--no-default-features"])
            .args([
                "--keep-going",
                "--message-format=json",
                "--target-dir=target",
            ])
            .args(self.offline.then_some("--offline"))
            .current_dir(&self.root)
            .stderr(Stdio::inherit());
        command
    }
}

impl Build {
    fn read(&mut self, mut cargo: Command) -> io::Result<()> {
        let output = cargo.output()?;
        for line in output.stdout.split(|byte| *byte == b'\n') {
            let event: Value = serde_json::from_slice(line).unwrap_or_default();
            let Some(target) = event["target"]["name"].as_str() else {
                continue;
            };
            let package = target.replace('_', "-");
            let message = &event["message"];
            if event["reason"] == "compiler-artifact" {
                let program = event["executable"].as_str();
                self.programs
                    .extend(program.map(|path| (package.clone(), path.into())));
                self.built.insert(package);
            } else if message["level"] != "failure-note" {
                let text = message["rendered"].as_str().unwrap_or_default();
                let head: Vec<_> = text.lines().take(2).map(str::trim).collect();
                self.messages
                    .entry(package)
                    .or_default()
                    .push(head.join(" "));
            }
        }
        Ok(())
    }

    /// Warnings and errors.
    pub fn complaints(&self, package: &str) -> Vec<String> {
        let mut complaints = self.messages.get(package).cloned().unwrap_or_default();
        if complaints.is_empty() && !self.built.contains(package) {
            complaints.push("it was not built".to_owned());
        }
        complaints
    }

    pub fn program(&self, package: &str) -> Option<&Path> {
        self.programs.get(package).map(PathBuf::as_path)
    }
}
