//! How strictly a reply is read, and the record of what did not fit.

use std::collections::HashSet;
use std::fmt;
use std::sync::{Mutex, PoisonError};

use crate::Mismatch;

/// What a client does where a reply differs from the spec.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reading {
    /// A value that does not fit is an error.
    Strict,
    /// Reads other spellings that have one meaning, such as `"3"` for 3. An optional property that
    /// still does not fit is left unset, and its value stays in `extra`.
    #[default]
    Tolerant,
    /// As `Tolerant`, and a required property that is absent or does not fit takes its type's empty value.
    Lax,
}

/// A place where a reply differed from the spec, and was read all the same. It never holds the value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Misfit {
    pub(crate) mismatch: Mismatch,
    /// The path without indexes and without the keys of maps, which are data.
    pub(crate) place: String,
    pub(crate) kind: MisfitKind,
}

/// What became of a value that did not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MisfitKind {
    /// It was another spelling with one meaning, and was read.
    Respelled,
    /// It was absent, and the field has the spec's default.
    Defaulted,
    /// The field is unset, and the value is in `extra`.
    SetAside,
    /// The field has its type's empty value, which is not written back.
    Filled,
    /// The field holds only a part of it, such as a time without its offset.
    Inexact,
    /// It was an event without JSON, such as a keep-alive, and the stream passed over it.
    Skipped,
}

impl Misfit {
    /// Where in the body it is, as in `$.result[3].area`.
    pub fn path(&self) -> &str {
        self.mismatch.path()
    }

    /// What the spec has there.
    pub fn expected(&self) -> &str {
        self.mismatch.expected()
    }

    /// What kind of value the reply has there.
    pub fn found(&self) -> &str {
        self.mismatch.found()
    }

    /// What became of the value.
    pub fn kind(&self) -> MisfitKind {
        self.kind
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outcome = match self.kind {
            MisfitKind::Respelled => "it was read",
            MisfitKind::Defaulted => "it has its default",
            MisfitKind::SetAside => "it is kept in `extra`",
            MisfitKind::Filled => "it has an empty value",
            MisfitKind::Inexact => "only a part of it was read",
            MisfitKind::Skipped => "it was skipped",
        };
        write!(f, "{}; {outcome}", self.mismatch)
    }
}

/// Logs each place of each operation once.
#[derive(Default)]
pub(crate) struct MisfitLog(Mutex<HashSet<(&'static str, String)>>);

impl MisfitLog {
    /// Recursive types have no end of places.
    const MOST_PLACES: usize = 10_000;

    pub fn note(&self, operation: &'static str, misfits: &[Misfit]) {
        for misfit in misfits {
            let mut places = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            let is_new = places.len() < Self::MOST_PLACES
                && places.insert((operation, misfit.place.clone()));
            drop(places);
            if is_new {
                tracing::warn!(
                    operation,
                    path = misfit.place,
                    expected = misfit.expected(),
                    found = misfit.found(),
                    kind = ?misfit.kind,
                    "a reply does not fit the spec"
                );
            }
        }
    }
}
