//! `clientsmith verify` and `clientsmith mend`.

use std::path::PathBuf;

use crate::{Edition, Error, Format, Spec, Traffic};
use clap::{Args, ValueHint};

use super::diff::FormatName;
use super::status::Status;
use super::terminal::{Terminal, counted};

pub const VERIFY_EXAMPLES: &str = "\
Examples:
  clientsmith verify openapi.yaml traffic.har
  clientsmith verify openapi.yaml monday.har tuesday.har --overlay fixes.yaml --format json";

pub const MEND_EXAMPLES: &str = "\
Examples:
  clientsmith mend openapi.yaml traffic.har --out fixes.yaml
  clientsmith mend openapi.yaml later.har --overlay fixes.yaml --out fixes.yaml";

#[derive(Args)]
struct Inputs {
    /// The OpenAPI document
    #[arg(value_hint = ValueHint::FilePath)]
    spec: PathBuf,

    /// Recorded traffic, from a client's `--record`, a browser or a proxy
    #[arg(required = true, value_name = "HAR", value_hint = ValueHint::FilePath)]
    traffic: Vec<PathBuf>,

    /// Apply an Overlay document first (repeatable)
    #[arg(long, value_name = "FILE")]
    overlay: Vec<PathBuf>,

    /// Where the API was served (repeatable) [default: a server of the spec, or else the host with the most matches]
    #[arg(long, value_name = "URL")]
    base_url: Vec<String>,

    /// Let a $ref name a file outside the spec's folder
    #[arg(long)]
    allow_outside_refs: bool,
}

impl Inputs {
    fn spec(&self) -> Spec {
        let spec = Spec::new(&self.spec).allow_outside_refs(self.allow_outside_refs);
        self.overlay.iter().fold(spec, Spec::overlay)
    }

    fn traffic(&self) -> Traffic {
        (self.base_url.iter()).fold(Traffic::new(&self.traffic), Traffic::base_url)
    }
}

#[derive(Args)]
pub struct Verify {
    #[command(flatten)]
    inputs: Inputs,

    /// The form of the report
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
}

#[derive(Args)]
pub struct Mend {
    #[command(flatten)]
    inputs: Inputs,

    /// The overlay to write. If it is also the last --overlay, it is added to
    #[arg(long, value_name = "FILE")]
    out: PathBuf,

    /// The edition of the client whose changes are reported [default: 1]
    #[arg(long, value_name = "NUMBER")]
    edition: Option<Edition>,
}

pub fn verify(Verify { inputs, format }: &Verify, terminal: &Terminal) -> Result<Status, Error> {
    let found = terminal.progress("Verifying", || {
        crate::verify(inputs.spec(), &inputs.traffic())
    })?;
    terminal.print(found.render((*format).into()));
    Ok(Status::finding_if(found.misfits() > 0))
}

pub fn mend(
    Mend {
        inputs,
        out,
        edition,
    }: &Mend,
    terminal: &Terminal,
) -> Result<Status, Error> {
    let edition = edition.unwrap_or(Edition::V1);
    let mend = terminal.progress("Mending", || {
        crate::mend(inputs.spec(), &inputs.traffic(), edition, out)
    })?;
    terminal.print(match mend.actions() {
        0 => "Nothing to add, so nothing was written.".to_owned(),
        count => format!("Wrote {} to {}.", counted(count, "action"), out.display()),
    });
    if !mend.rest().disagreements().is_empty() {
        terminal.print("\nThese need a change by hand:\n");
    }
    terminal.print(mend.rest().render(Format::Text));
    if mend.actions() > 0 {
        terminal.print(format_args!(
            "\nFor callers: {}",
            mend.changes().render(Format::Text)
        ));
    }
    Ok(Status::finding_if(mend.rest().misfits() > 0))
}
