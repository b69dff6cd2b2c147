//! Turns an OpenAPI description into a typed Rust client crate.
//!
//! The library does what the `clientsmith` command does. Turn off the default `cli` feature to
//! depend on it without the command's dependencies.
//!
//! In an xtask, [`generate()`] writes the clients of a `clientsmith.toml`, or one set up in code:
//!
//! ```no_run
//! use clientsmith::{Client, Config, Spec};
//!
//! clientsmith::generate(Config::open("clientsmith.toml")?)?;
//!
//! let spec = Spec::new("openapi.yaml").overlay("fixes.yaml");
//! let report = clientsmith::generate(Client::new(spec, "crates/pets").version("1.2.0"))?;
//! for warning in report.warnings() {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), clientsmith::Error>(())
//! ```
//!
//! In a `build.rs`, [`gate`] fails the build when they are out of date; [`check`] gives the same
//! facts as data. [`lint()`] finds faults in a spec, and [`coverage()`] the endpoints that it lacks.
//! [`diff()`] and [`diff_base`] say what a change to a spec means for callers. With the
//! feature `traffic`, `verify` and `mend` compare a spec with recorded traffic.

#[cfg(feature = "cli")]
mod cli;
mod config;
mod coverage;
mod diagnostic;
mod diff;
mod emit;
mod error;
mod generate;
mod ident;
#[doc(hidden)]
pub mod inventory;
mod ir;
mod lint;
mod load;
mod lower;
mod mark;
#[cfg(feature = "traffic")]
mod mend;
mod model;
mod name;
mod normalize;
mod output;
mod overlay;
mod own;
mod package;
mod parallel;
mod paths;
mod pipeline;
mod pointer;
mod problem;
mod review;
mod rules;
mod settings;
#[cfg(feature = "cli")]
mod setup;
#[cfg(feature = "traffic")]
mod traffic;
#[cfg(feature = "traffic")]
mod verify;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command;
pub use config::{Client, Config, Examples, GitRef, Metadata, Runtime, Spec};
pub use coverage::{Coverage, Docs, Gap, GapKind, coverage};
pub use diagnostic::Diagnostic;
pub use diff::{
    Bump, CrateDiff, Diff, Finding, Format, Impact, diff, diff_base, diff_edition, diff_under,
};
pub use error::Error;
pub use generate::{Report, Summary, check, gate, generate};
pub use output::{Difference, DifferenceKind};
pub use own::{Own, RustType};
pub use problem::Severity;
pub use review::{Specs, lint};
pub use settings::Edition;
#[cfg(feature = "traffic")]
pub use {
    mend::{Mend, mend},
    traffic::Traffic,
    verify::{Disagreement, DisagreementKind, Verification, verify},
};
