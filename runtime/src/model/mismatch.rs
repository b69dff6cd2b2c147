//! Where a document differs from its type.

use std::fmt;

/// A place where a document differs from its type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub(crate) path: String,
    pub(crate) expected: String,
    pub(crate) found: String,
}

impl Mismatch {
    pub(crate) fn of_whole(expected: &str, found: &str) -> Self {
        Self {
            path: "$".to_owned(),
            expected: expected.to_owned(),
            found: found.to_owned(),
        }
    }

    /// Where in the document the fault is.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What the type has there.
    pub fn expected(&self) -> &str {
        &self.expected
    }

    /// What the document has there.
    pub fn found(&self) -> &str {
        &self.found
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            write!(f, "at `{}`, ", self.path)?;
        }
        write!(f, "expected {}, found {}", self.expected, self.found)
    }
}

impl std::error::Error for Mismatch {}
