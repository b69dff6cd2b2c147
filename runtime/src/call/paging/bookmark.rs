//! A place in a list, as text that outlives the process.

use std::fmt;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};

use super::walk::{Count, Place, Position};
use crate::error::Fault;
use crate::{PagingError, PagingFault};

const PREFIX: &str = "v1.";

/// A place in a paged list, from which a later run can [resume](crate::Items::resume).
///
/// Store it with `to_string` or serde, and read it with `parse`. It holds the server's cursor or
/// link, and none of the client's credentials.
#[derive(Clone, PartialEq)]
pub struct PagingBookmark {
    /// The fingerprint of the call.
    pub(super) list: Option<u64>,
    pub(super) position: Position,
    /// The last item of that page that the caller has had.
    pub(super) after: Option<Mark>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Mark {
    pub index: usize,
    pub print: u64,
}

/// FNV-1a. Bookmarks are stored, and no hasher at hand promises the same value in its next version.
pub(super) fn fingerprint(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// The list, the kind of place and its value, the items and pages before it, and the mark.
type Stored = (u64, String, Value, Option<(u64, u64)>, Option<(usize, u64)>);

impl PagingBookmark {
    fn read(text: &str) -> Option<Self> {
        let json = URL_SAFE_NO_PAD
            .decode(text.trim().strip_prefix(PREFIX)?)
            .ok()?;
        let (list, kind, value, behind, after): Stored = serde_json::from_slice(&json).ok()?;
        let place = match kind.as_str() {
            "start" => Place::Start,
            "value" => Place::Value(value),
            "link" => Place::Link(value.as_str()?.parse().ok()?),
            "query" => Place::Query(value.as_str()?.parse().ok()?),
            _ => return None,
        };
        let behind = behind.map(|(items, pages)| Count { items, pages });
        Some(Self {
            list: Some(list),
            position: Position { place, behind },
            after: after.map(|(index, print)| Mark { index, print }),
        })
    }
}

impl fmt::Display for PagingBookmark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, value) = match &self.position.place {
            Place::Start => ("start", Value::Null),
            Place::Value(value) => ("value", value.clone()),
            Place::Link(url) => ("link", url.as_str().into()),
            Place::Query(url) => ("query", url.as_str().into()),
        };
        let behind = self
            .position
            .behind
            .map(|behind| (behind.items, behind.pages));
        let after = self.after.map(|mark| (mark.index, mark.print));
        let stored = json!([self.list, kind, value, behind, after]).to_string();
        write!(f, "{PREFIX}{}", URL_SAFE_NO_PAD.encode(stored))
    }
}

pub(super) fn unusable(why: &str) -> PagingError {
    let kind = PagingFault::BadBookmark;
    PagingError::new(
        Fault::unattached(format!("{} ({why})", kind.explanation())),
        kind,
    )
}

impl FromStr for PagingBookmark {
    type Err = PagingError;

    fn from_str(text: &str) -> Result<Self, PagingError> {
        Self::read(text).ok_or_else(|| unusable("its text is damaged, or from a later version"))
    }
}

/// Shows no cursor or link, as errors do not.
impl fmt::Debug for PagingBookmark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("PagingBookmark")
    }
}

impl Serialize for PagingBookmark {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for PagingBookmark {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(de::Error::custom)
    }
}
