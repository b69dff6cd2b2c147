//! What the stages from `lower` on need to know beside the document, and what they give back.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;
use crate::own::Own;
use crate::rules::{Choices, Rules};

/// The rules by which a client's names and types are chosen.
///
/// Within an edition, a newer clientsmith keeps every name and signature. It parses from its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// The names and types of the first release.
    V1,
    /// Shorter names, arguments in the document's order, and more precise types.
    V2,
}

impl Edition {
    /// The edition for a new client.
    pub const NEWEST: Self = Self::V2;
    const ALL: [Self; 2] = [Self::V1, Self::V2];

    pub(crate) fn rules(self) -> Rules {
        let is_second = self >= Self::V2;
        Rules {
            short_names: is_second,
            natural_arguments: is_second,
            precise_types: is_second,
            shared_types: is_second,
            lean_exports: is_second,
        }
    }

    pub(crate) fn number(self) -> u8 {
        match self {
            Self::V1 => 1,
            Self::V2 => 2,
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(f)
    }
}

impl FromStr for Edition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let known = Self::ALL.into_iter().find(|it| it.to_string() == text);
        known.ok_or_else(|| {
            let reason = format!("this clientsmith has editions 1 to {}", Self::NEWEST);
            Error::setting("an edition", text, reason)
        })
    }
}

/// How one crate is to be generated.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// A valid package name.
    pub crate_name: String,
    pub edition: Edition,
    /// What the crate's manifest records, if it is of this edition.
    pub recorded: Option<Choices>,
    pub selection: Selection,
    /// Gives each resource a Cargo feature.
    pub resource_features: bool,
    pub models_only: bool,
    pub own: Own,
    /// Whether the crate has a command line, behind a feature.
    pub cli: bool,
}

/// The operations to keep. When both lists are empty, everything is kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub tags: Vec<String>,
    /// An `operationId`, or a method and path as in `GET /pets/{id}`.
    pub operations: Vec<String>,
}

/// One file of a generated crate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OutputFile {
    /// Relative to the crate's folder, with `/` between its parts.
    pub path: String,
    pub text: String,
}

/// A crate's `README.md` and `src/`, and the facts that its manifest and the summary need.
#[derive(Debug)]
pub(crate) struct Emitted {
    pub files: Vec<OutputFile>,
    /// The API's title, as the spec has it.
    pub title: String,
    /// What the user must know before a first call, though it is no fault of the spec.
    pub note: Option<String>,
    /// Features of the runtime that this crate always needs.
    pub runtime_features: Vec<&'static str>,
    /// One per resource, all on by default; empty unless the settings ask for them.
    pub resource_features: Vec<String>,
    pub counts: Counts,
    pub choices: Choices,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts {
    pub operations: usize,
    pub types: usize,
    pub properties: usize,
    /// Places where the spec gives a shape and the crate has `Value` or raw bytes.
    pub untyped: usize,
}
