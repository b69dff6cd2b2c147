//! Reads models from a tape, and says what did not fit and where, without quoting any value.
//!
//! serde reads a reply that fits exactly. Any other reply comes here, and so does every union.

mod collections;
pub(crate) mod document;
pub(crate) mod members;
mod place;

use std::any::TypeId;
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;

use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer};

use self::place::Place;
pub(super) use self::place::Step;
use super::json::number::Doubt;
use super::json::tape::{Node, Tape, Token};
use super::json::transcript::Transcript;
use super::misfit::{Misfit, MisfitKind, Reading};
use super::wire::Wire;
use crate::Mismatch;

/// A type that a reply can hold.
pub trait Fit: Sized {
    fn fit(from: Json<'_>) -> Read<Self>;

    fn fit_optional(from: Json<'_>) -> Read<Option<Self>> {
        if from.node.is_null() {
            return Ok(None);
        }
        match Self::fit(from) {
            Ok(value) => Ok(Some(value)),
            Err(fault) => Err(fault),
        }
    }
}

pub type Read<T> = Result<T, Fault>;

/// A value that does not fit its type.
#[derive(Clone)]
pub struct Fault(Box<Misfit>);

impl Fault {
    pub(crate) fn into_mismatch(self) -> Mismatch {
        self.0.mismatch
    }
}

/// For serde's errors, which know the place only as far as the value that was being read.
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (path, expected, found) = (self.0.path(), self.0.expected(), self.0.found());
        let path = path.strip_prefix('$').unwrap_or(path);
        write!(f, "within `@{path}`: expected {expected}, found {found}")
    }
}

/// How much is forgiven. Each level reads all that the one before does, to the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Leniency {
    /// `5.0` is no integer, which lets a union prefer its branch for numbers.
    Literal,
    Exact,
    Tolerant,
    Lax,
}

impl From<Reading> for Leniency {
    fn from(reading: Reading) -> Self {
        match reading {
            Reading::Strict => Self::Exact,
            Reading::Tolerant => Self::Tolerant,
            Reading::Lax => Self::Lax,
        }
    }
}

/// The branch that a union took and how leniently it was read, or why there was none.
pub(super) type Choice = Read<(usize, Leniency)>;
/// A union, a value, and how leniently that was to be read.
pub(super) type Question = (TypeId, (u32, u32), Leniency);

/// An item that was left out of its list, to be given as an error of its own.
pub(crate) struct Rejected {
    pub position: usize,
    pub json: String,
    pub mismatch: Mismatch,
}

/// What the reading of one document keeps.
#[derive(Default)]
pub(super) struct Session<'a> {
    misfits: RefCell<Vec<Misfit>>,
    /// Without these, each level of a recursive union would multiply the work.
    pub choices: RefCell<HashMap<Question, Choice>>,
    /// The list whose items are judged one by one.
    sieve: Option<Node<'a>>,
    rejected: RefCell<Vec<Rejected>>,
    /// The name of the event whose data this is.
    event: Option<&'a str>,
}

/// A value that is about to be read.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    pub(super) node: Node<'a>,
    pub(super) wire: Wire,
    pub(super) leniency: Leniency,
    pub(super) session: &'a Session<'a>,
    place: Option<Place<'a>>,
}

impl<'a> Json<'a> {
    fn root(node: Node<'a>, leniency: Leniency, session: &'a Session<'a>) -> Self {
        Self {
            node,
            wire: Wire::Plain,
            leniency,
            session,
            place: None,
        }
    }

    /// A value within this one.
    pub(super) fn child<'b>(&'b self, step: Step<'b>, node: Node<'b>) -> Json<'b> {
        let parent = self.place.as_ref();
        Json {
            node,
            place: Some(Place { parent, step }),
            ..*self
        }
    }

    pub(super) fn with_wire(self, wire: Wire) -> Self {
        Self { wire, ..self }
    }

    pub(super) fn with_leniency(self, leniency: Leniency) -> Self {
        Self { leniency, ..self }
    }

    /// The name of the event, if this is all of its data.
    pub(super) fn event(&self) -> Option<&'a str> {
        self.session.event.filter(|_| self.place.is_none())
    }

    pub(super) fn fault(&self, expected: &str) -> Fault {
        self.fault_at(expected, self.node.describe())
    }

    pub(super) fn fault_at(&self, expected: &str, found: &str) -> Fault {
        let (path, place) = Place::spell(self.place.as_ref());
        Fault(Box::new(Misfit {
            mismatch: Mismatch {
                path,
                expected: expected.to_owned(),
                found: found.to_owned(),
            },
            place,
            kind: MisfitKind::Respelled,
        }))
    }

    pub(super) fn note(&self, Fault(misfit): Fault, kind: MisfitKind) {
        (self.session.misfits.borrow_mut()).push(Misfit { kind, ..*misfit });
    }

    /// Gives what another spelling means, unless the reading is strict.
    pub(super) fn respelled<T>(&self, expected: &str, read: impl FnOnce() -> Option<T>) -> Read<T> {
        self.forgive(self.fault(expected), read)
    }

    fn forgive<T>(&self, fault: Fault, read: impl FnOnce() -> Option<T>) -> Read<T> {
        let Some(value) = (self.leniency >= Leniency::Tolerant).then(read).flatten() else {
            return Err(fault);
        };
        self.note(fault, MisfitKind::Respelled);
        Ok(value)
    }

    /// What a string says, or `None` for any other value.
    pub(super) fn text(&self) -> Read<Option<Cow<'a, str>>> {
        match self.node.text_and_flaw() {
            Some((text, Some(flaw))) => {
                self.forgive(self.fault_at("well-formed text", flaw), || Some(Some(text)))
            }
            Some((text, None)) if self.node.token() == Token::Bare => {
                self.respelled("JSON", || Some(Some(text)))
            }
            other => Ok(other.map(|(text, _)| text)),
        }
    }

    /// How many misfits have been noted so far.
    pub(super) fn mark(&self) -> usize {
        self.session.misfits.borrow().len()
    }

    /// Forgets the misfits of a value that was not kept.
    pub(super) fn rewind(&self, mark: usize) {
        self.session.misfits.borrow_mut().truncate(mark);
    }

    pub(super) fn was_inexact_since(&self, mark: usize) -> bool {
        let misfits = self.session.misfits.borrow();
        (misfits[mark..].iter()).any(|misfit| misfit.kind == MisfitKind::Inexact)
    }

    /// Reads a type that knows only serde, and so reads only exactly.
    pub fn foreign<T: DeserializeOwned>(self) -> Read<T> {
        let text = match self.node.token() {
            Token::Absent => "null",
            _ => self.node.source(),
        };
        let mut parser = serde_json::Deserializer::from_str(text);
        serde_path_to_error::deserialize(&mut parser).map_err(|error| self.locate(&error))
    }

    /// serde's messages quote the value, which may be a secret: only what was expected is taken from them.
    fn locate(&self, error: &serde_path_to_error::Error<serde_json::Error>) -> Fault {
        use serde_path_to_error::Segment;
        let (mut path, mut found) = (String::new(), Some(self.node));
        for segment in error.path() {
            match segment {
                Segment::Seq { index } => {
                    found = found.and_then(|node| node.elements().nth(*index));
                    path += &format!("[{index}]");
                }
                Segment::Map { key } => {
                    found = found.and_then(|node| node.get(key));
                    path += &format!(".{key}");
                }
                Segment::Enum { .. } | Segment::Unknown => {}
            }
        }
        let message = error.inner().to_string();
        let message = message
            .rsplit_once(" at line ")
            .map_or(&*message, |it| it.0);
        let mut fault = match message.strip_prefix("missing field `") {
            Some(key) => {
                path += &format!(".{}", key.trim_end_matches('`'));
                self.fault_at("a value", "nothing")
            }
            None => self.fault_at(
                (message.rsplit_once(", expected ")).map_or("a well-formed value", |it| it.1),
                found.map_or("another value", Node::describe),
            ),
        };
        fault.0.mismatch.path += &path;
        fault
    }
}

/// `Deserialize` for a type that has to see a whole value before it can read it.
pub(super) fn deserialize<'de, T: Fit, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    let Transcript(text) = Transcript::deserialize(from)?;
    exactly(&text, T::fit).map_err(D::Error::custom)
}

/// Reads on serde's behalf. No one is there to hear of a misfit, so it becomes a doubt.
pub(super) fn exactly<T>(text: &str, read: impl FnOnce(Json<'_>) -> Read<T>) -> Result<T, String> {
    let tape = Tape::parse(text).map_err(|syntax| syntax.to_string())?;
    let session = Session::default();
    let json = Json::root(tape.root(), Leniency::Exact, &session);
    let value = read(json).map_err(|fault| fault.to_string())?;
    if json.mark() > 0 {
        Doubt::Loss.raise();
    }
    Ok(value)
}
