//! `clientsmith diff`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use clientsmith::{Config, Diff, Edition, Error, Format, Spec};

use super::status::Status;
use super::terminal::Terminal;

#[derive(Args)]
pub struct Sides {
    /// The OpenAPI document as it was
    #[arg(required_unless_present_any = ["base", "new_edition"], conflicts_with = "Base")]
    old: Option<PathBuf>,

    /// The document as it is [default with --new-edition: OLD]
    #[arg(required_unless_present_any = ["base", "new_edition"])]
    new: Option<PathBuf>,

    /// The edition of NEW. Without documents, compare each configured client with itself under this edition
    #[arg(long, value_name = "NUMBER", conflicts_with = "base")]
    new_edition: Option<Edition>,

    /// The form of the report
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,

    #[command(flatten, next_help_heading = "With OLD and NEW")]
    reading: Reading,

    #[command(flatten, next_help_heading = "Without OLD and NEW")]
    base: Base,
}

#[derive(Args)]
#[group(
    id = "DiffReading",
    requires = "old",
    conflicts_with = "Base",
    multiple = true
)]
struct Reading {
    /// The edition of both [default: 1]
    #[arg(long, value_name = "NUMBER")]
    edition: Option<Edition>,

    /// The edition of OLD
    #[arg(long, value_name = "NUMBER")]
    old_edition: Option<Edition>,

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
    let diff = terminal.progress("Comparing", || match &sides.old {
        Some(old) => {
            let new = sides.new.as_ref().unwrap_or(old);
            sides.reading.compare(old, new, sides.new_edition)
        }
        None => sides.base.compare(sides.new_edition),
    })?;
    terminal.print(diff.render(match sides.format {
        FormatName::Text => Format::Text,
        FormatName::Markdown => Format::Markdown,
        FormatName::Json => Format::Json,
    }));
    Ok(Status::finding_if(diff.is_breaking()))
}

impl Reading {
    fn compare(&self, old: &Path, new: &Path, new_edition: Option<Edition>) -> Result<Diff, Error> {
        let spec = |path, own: &[PathBuf]| {
            let spec = Spec::new(path).allow_outside_refs(self.allow_outside_refs);
            self.overlay.iter().chain(own).fold(spec, Spec::overlay)
        };
        let edition = |own: Option<Edition>| own.or(self.edition).unwrap_or(Edition::V1);
        clientsmith::diff_under(
            (spec(old, &self.old_overlay), edition(self.old_edition)),
            (spec(new, &self.new_overlay), edition(new_edition)),
        )
    }
}

impl Base {
    fn compare(&self, new_edition: Option<Edition>) -> Result<Diff, Error> {
        let file = self.config.as_ref();
        let mut config = file.map_or_else(Config::find, Config::open)?;
        if !self.client.is_empty() {
            config = config.only(&self.client)?;
        }
        match new_edition {
            Some(edition) => clientsmith::diff_edition(config, edition),
            None => clientsmith::diff_base(config, self.base.as_deref().unwrap_or_default()),
        }
    }
}
