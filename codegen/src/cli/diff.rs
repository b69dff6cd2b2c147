//! `clientsmith diff`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use clientsmith::{Config, Diff, Error, Format, Spec};

use super::Status;
use super::terminal::Terminal;

#[derive(Args)]
pub struct Sides {
    /// The OpenAPI document as it was
    #[arg(required_unless_present = "base", conflicts_with = "Base")]
    old: Option<PathBuf>,

    /// The document as it is
    #[arg(required_unless_present = "base")]
    new: Option<PathBuf>,

    /// The form of the report
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,

    #[command(flatten, next_help_heading = "With OLD and NEW")]
    reading: Reading,

    #[command(flatten, next_help_heading = "Without OLD and NEW")]
    base: Base,
}

#[derive(Args)]
#[group(id = "DiffReading", conflicts_with = "Base", multiple = true)]
struct Reading {
    /// Apply an Overlay document to both first (repeatable)
    #[arg(long, value_name = "FILE")]
    overlay: Vec<PathBuf>,

    /// Then apply this one to OLD (repeatable)
    #[arg(long, value_name = "FILE")]
    old_overlay: Vec<PathBuf>,

    /// Then apply this one to NEW (repeatable)
    #[arg(long, value_name = "FILE")]
    new_overlay: Vec<PathBuf>,

    /// Let a $ref name a file outside its spec's folder
    #[arg(long)]
    allow_outside_refs: bool,
}

#[derive(Args)]
struct Base {
    /// Compare every configured client with what it was at this revision
    #[arg(long, value_name = "GIT_REV")]
    base: Option<String>,

    /// The configuration [default: the nearest clientsmith.toml, from here upwards]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,

    /// Only the configured client with this crate name (repeatable)
    #[arg(long, value_name = "CRATE")]
    client: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    Text,
    Markdown,
    Json,
}

pub fn run(sides: &Sides, terminal: &Terminal) -> Result<Status, Error> {
    let diff = terminal.progress("Comparing", || match (&sides.old, &sides.new) {
        (Some(old), Some(new)) => sides.reading.compare(old, new),
        _ => sides.base.compare(),
    })?;
    terminal.print(diff.render(match sides.format {
        FormatName::Text => Format::Text,
        FormatName::Markdown => Format::Markdown,
        FormatName::Json => Format::Json,
    }));
    Ok(Status::finding_if(diff.is_breaking()))
}

impl Reading {
    fn compare(&self, old: &Path, new: &Path) -> Result<Diff, Error> {
        let spec = |path, own: &[PathBuf]| {
            let spec = Spec::new(path).allow_outside_refs(self.allow_outside_refs);
            self.overlay.iter().chain(own).fold(spec, Spec::overlay)
        };
        clientsmith::diff(spec(old, &self.old_overlay), spec(new, &self.new_overlay))
    }
}

impl Base {
    fn compare(&self) -> Result<Diff, Error> {
        let file = self.config.as_ref();
        let mut config = file.map_or_else(Config::find, Config::open)?;
        if !self.client.is_empty() {
            config = config.only(&self.client)?;
        }
        clientsmith::diff_base(config, self.base.as_deref().unwrap_or_default())
    }
}
