//! A reply that is not what the spec describes.

use std::fmt;

use bytes::Bytes;
use reqwest::StatusCode;

use super::faults::{Fault, payload};

payload! {
    /// A successful reply is not what the spec describes. The call itself took effect.
    DecodeError((StatusCode, Bytes, Mismatch))
}

impl DecodeError {
    /// Where in the body the fault is.
    pub fn path(&self) -> &str {
        self.mismatch().path()
    }

    /// What the spec has there.
    pub fn expected(&self) -> &str {
        self.mismatch().expected()
    }

    /// What the reply has there.
    pub fn found(&self) -> &str {
        self.mismatch().found()
    }

    /// The body as it came, with any secrets that it holds.
    pub fn body(&self) -> &[u8] {
        &self.0.1.1
    }

    /// The reply's status.
    pub fn status(&self) -> StatusCode {
        self.0.1.0
    }

    fn mismatch(&self) -> &Mismatch {
        &self.0.1.2
    }
}

/// A place where a document differs from its type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub(crate) path: String,
    pub(crate) expected: String,
    pub(crate) found: String,
}

impl Mismatch {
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
