//! How a file on disk differs from the generated one.

use std::fmt;
use std::path::{Path, PathBuf};

/// A file that is not as the specs would have it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub(super) path: PathBuf,
    pub(super) kind: DifferenceKind,
}

/// How a file differs from what the specs yield.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DifferenceKind {
    /// It has other content.
    Stale,
    /// It does not exist.
    Missing,
    /// clientsmith wrote it, and would no longer.
    LeftOver,
    /// It stands among generated files, and clientsmith did not write it and will not remove it.
    Stray,
    /// It stands in a generated file's place, and clientsmith did not write it and will not replace it.
    Occupied,
}

impl Difference {
    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// How it differs.
    pub fn kind(&self) -> DifferenceKind {
        self.kind
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const BY_HAND: &str =
            " (it lacks clientsmith's `@generated` line, so move or delete it yourself)";
        let (label, note) = match self.kind {
            DifferenceKind::Stale => ("stale:", ""),
            DifferenceKind::Missing => ("missing:", ""),
            DifferenceKind::LeftOver => ("left over:", ""),
            DifferenceKind::Stray => ("left over:", BY_HAND),
            DifferenceKind::Occupied => ("stale:", BY_HAND),
        };
        write!(f, "{label:<10} {}{note}", self.path.display())
    }
}
