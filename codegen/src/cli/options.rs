//! Options that several commands have.

use std::path::{Path, PathBuf};

use crate::{Config, Error, Spec};
use clap::Args;

/// How a document is read.
#[derive(Args)]
pub struct Reading {
    /// Apply an Overlay document first (repeatable)
    #[arg(long, value_name = "FILE", requires = "spec")]
    overlay: Vec<PathBuf>,

    /// Let a $ref name a file outside the spec's folder
    #[arg(long, requires = "spec")]
    allow_outside_refs: bool,

    /// The encoding of files that are not Unicode, such as windows-1251 or gbk
    #[arg(long, value_name = "NAME", requires = "spec")]
    encoding: Option<String>,
}

impl Reading {
    pub fn spec(&self, path: &Path) -> Result<Spec, Error> {
        let spec = Spec::new(path).allow_outside_refs(self.allow_outside_refs);
        let spec = self.overlay.iter().fold(spec, Spec::overlay);
        self.encoding
            .as_deref()
            .into_iter()
            .try_fold(spec, Spec::encoding)
    }
}

/// Which configured clients are meant.
#[derive(Args)]
pub struct Choice {
    /// The configuration [default: the nearest clientsmith.toml, from here upwards]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,

    /// Only the configured client with this crate name (repeatable)
    #[arg(long, value_name = "CRATE")]
    client: Vec<String>,
}

impl Choice {
    pub fn config(&self) -> Result<Config, Error> {
        let file = self.config.as_ref();
        let config = file.map_or_else(Config::find, Config::open)?;
        match self.client.is_empty() {
            true => Ok(config),
            false => config.only(&self.client),
        }
    }
}
