//! The arguments, and the library options that they stand for.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};

use super::options::{Choice, Reading};
use crate::{Client, Config, Docs, Edition, Error, GitRef, Runtime, Spec};

const EXAMPLES: &str = "\
Examples:
  clientsmith add https://HOST/openapi.json      Set up a client, and show a first call
  clientsmith update                             Download again, and say what changed
  clientsmith generate openapi.yaml --out pets   One crate from one document
  clientsmith generate                           Every client in clientsmith.toml
  clientsmith check                              Is the generated code up to date?
  clientsmith lint openapi.yaml                  What is wrong with this document?
  clientsmith diff --base main                   What changed for callers?
  clientsmith coverage openapi.yaml docs/        Which endpoints does it lack?
  clientsmith verify openapi.yaml traffic.har    Does the server keep to it?

Exit status: 0 fine, 1 a finding, 2 input that cannot be used.";

const ADD_EXAMPLES: &str = "\
Examples:
  clientsmith add https://api.example.com/openapi.json
  clientsmith add openapi.yaml --name pets --out crates/pets
  clientsmith add https://api.example.com/openapi.json --header-from-env Authorization=DOCS_AUTH";

const UPDATE_EXAMPLES: &str = "\
Examples:
  clientsmith update
  clientsmith update --client pets --format markdown";

const GENERATE_EXAMPLES: &str = "\
Examples:
  clientsmith generate
  clientsmith generate --client pets
  clientsmith generate openapi.yaml --out pets
  clientsmith generate openapi.json --out crates/shop --name shop-api --overlay fixes.yaml
  clientsmith generate openapi.yaml --out pets --tag pets --operation 'GET /owners/{id}'";

const CHECK_EXAMPLES: &str = "\
Examples:
  clientsmith check
  clientsmith check openapi.yaml --out pets";

const LINT_EXAMPLES: &str = "\
Examples:
  clientsmith lint
  clientsmith lint openapi.yaml --overlay fixes.yaml --all-warnings";

const DIFF_EXAMPLES: &str = "\
Examples:
  clientsmith diff old.yaml new.yaml
  clientsmith diff openapi.yaml openapi.yaml --new-overlay fixes.yaml
  clientsmith diff --new-edition 2
  clientsmith diff --base origin/main --format markdown";

const COVERAGE_EXAMPLES: &str = "\
Examples:
  clientsmith coverage openapi.yaml vendor-docs/
  clientsmith coverage openapi.yaml guide.md vendor-openapi.json --ignore slips.toml";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  clientsmith completions bash > ~/.local/share/bash-completion/completions/clientsmith
  clientsmith completions fish > ~/.config/fish/completions/clientsmith.fish";

#[derive(Parser)]
#[command(name = "clientsmith", version, about, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,

    /// Show every warning, not only the first few of each kind
    #[arg(long, global = true, help_heading = "Messages")]
    pub all_warnings: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Add a client to clientsmith.toml from a document or its URL, and generate it
    #[command(after_help = ADD_EXAMPLES)]
    Add(super::setup::Add),

    /// Download the clients' documents again, regenerate, and say what changed for callers
    #[command(after_help = UPDATE_EXAMPLES)]
    Update(super::setup::Update),

    /// Write client crates
    #[command(after_help = GENERATE_EXAMPLES)]
    Generate(Crates),

    /// List stale, missing and left-over files; write nothing
    #[command(after_help = CHECK_EXAMPLES)]
    Check(Crates),

    /// Report faults in a spec, examples that do not fit their schema included
    #[command(after_help = LINT_EXAMPLES)]
    Lint(Sources),

    /// Say what changed for callers, and which version bump that needs
    #[command(after_help = DIFF_EXAMPLES)]
    Diff(super::diff::Sides),

    /// List endpoints that the vendor's docs have and the spec lacks, and the reverse
    #[command(after_help = COVERAGE_EXAMPLES)]
    Coverage(Comparison),

    /// Say where recorded traffic and a spec disagree
    #[command(after_help = super::traffic::VERIFY_EXAMPLES)]
    Verify(super::traffic::Verify),

    /// Write the overlay that makes recorded traffic fit a spec
    #[command(after_help = super::traffic::MEND_EXAMPLES)]
    Mend(super::traffic::Mend),

    /// Print a completion script for a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// One document, or the clients of a configuration.
#[derive(Args)]
#[command(mut_group("Choice", |group| group.conflicts_with_all(["spec", "Reading"])))]
pub struct Sources {
    /// An OpenAPI document [default: the clients in clientsmith.toml]
    spec: Option<PathBuf>,

    #[command(flatten)]
    pub choice: Choice,

    #[command(flatten)]
    reading: Reading,

    /// The rules for names and types: 1 or 2 [default: what DIR's manifest records, or 1]
    #[arg(long, value_name = "NUMBER", requires = "spec", conflicts_with_all = ["config", "client"])]
    pub edition: Option<Edition>,

    /// Fail on any warning
    #[arg(long, help_heading = "Messages")]
    pub deny_warnings: bool,
}

impl Sources {
    pub fn spec(&self) -> Result<Option<Spec>, Error> {
        let spec = self.spec.as_ref().map(|path| self.reading.spec(path));
        spec.transpose()
    }
}

#[derive(Args)]
#[command(mut_arg("spec", |spec| spec.requires("out")))]
pub struct Crates {
    #[command(flatten)]
    sources: Sources,

    #[command(flatten, next_help_heading = "The crate, with SPEC")]
    options: CrateOptions,
}

#[derive(Args)]
#[group(requires = "spec", conflicts_with_all = ["config", "client"], multiple = true)]
struct CrateOptions {
    /// The crate's folder
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    out: Option<PathBuf>,

    /// The crate's name [default: made from the folder's]
    #[arg(long, value_name = "CRATE")]
    name: Option<String>,

    /// The crate's version [default: 0.1.0]
    #[arg(long, value_name = "VERSION")]
    crate_version: Option<String>,

    /// Keep the operations with this tag (repeatable)
    #[arg(long)]
    tag: Vec<String>,

    /// Keep this operation: an operationId, or as in 'GET /pets/{id}' (repeatable)
    #[arg(long)]
    operation: Vec<String>,

    /// Give each resource a Cargo feature
    #[arg(long)]
    resource_features: bool,

    /// Generate only the types, in a crate that needs neither reqwest nor tokio
    #[arg(long)]
    models_only: bool,

    /// Give the crate a command line, behind the Cargo feature `cli`
    #[arg(long, conflicts_with = "models_only")]
    cli: bool,

    /// Use the runtime in this folder, not a copy in DIR/runtime
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, conflicts_with = "runtime_git")]
    runtime_path: Option<PathBuf>,

    /// Use the runtime in this Git repository
    #[arg(long, value_name = "URL")]
    runtime_git: Option<String>,

    /// The commit, tag or branch for --runtime-git
    #[arg(long, value_name = "REV", requires = "runtime_git")]
    runtime_rev: Option<String>,

    /// Use this version of the runtime from the registry
    #[arg(long, value_name = "REQUIREMENT")]
    runtime_version: Option<String>,
}

impl Crates {
    pub fn is_configured(&self) -> bool {
        self.sources.spec.is_none()
    }

    pub fn config(&self) -> Result<Config, Error> {
        let config = match (self.sources.spec()?, &self.options.out) {
            (Some(spec), Some(out)) => {
                let client = self.options.apply(Client::new(spec, out));
                (self.sources.edition.into_iter())
                    .fold(client, Client::edition)
                    .into()
            }
            _ => self.sources.choice.config()?,
        };
        Ok(if self.sources.deny_warnings {
            config.deny_warnings()
        } else {
            config
        })
    }
}

impl CrateOptions {
    fn apply(&self, client: Client) -> Client {
        let client = self.name.iter().fold(client, Client::name);
        let client = self.crate_version.iter().fold(client, Client::version);
        let client = self.tag.iter().fold(client, Client::tag);
        let client = self.operation.iter().fold(client, Client::operation);
        let runtime = match (&self.runtime_path, &self.runtime_git) {
            (Some(folder), _) => Runtime::path(folder),
            (_, Some(url)) => Runtime::git(
                url,
                self.runtime_rev.clone().map_or(GitRef::Head, GitRef::Rev),
            ),
            _ => Runtime::embedded(),
        };
        client
            .runtime(self.runtime_version.iter().fold(runtime, Runtime::version))
            .models_only(self.models_only)
            .resource_features(self.resource_features)
            .cli(self.cli)
    }
}

#[derive(Args)]
pub struct Comparison {
    /// An OpenAPI document
    spec: PathBuf,

    /// The vendor's Markdown, text or OpenAPI files, or folders of them
    #[arg(required = true)]
    docs: Vec<PathBuf>,

    /// Known slips in the docs [default: coverage.toml beside SPEC]
    #[arg(long, value_name = "FILE")]
    ignore: Option<PathBuf>,

    #[command(flatten)]
    reading: Reading,
}

impl Comparison {
    pub fn spec(&self) -> Result<Spec, Error> {
        self.reading.spec(&self.spec)
    }

    pub fn docs(&self) -> Docs {
        self.ignore
            .iter()
            .fold(Docs::new(&self.docs), Docs::ignore_file)
    }
}
