//! Reads a whole body: by serde if it fits exactly, and otherwise from a tape.

use std::fmt;
use std::marker::PhantomData;

use serde::Deserializer;
use serde::de::{DeserializeOwned, Error as _, IgnoredAny, MapAccess, Visitor};

use super::{Fit, Json, Read, Rejected, Session, Step};
use crate::Mismatch;
use crate::model::json::number::Doubt;
use crate::model::json::tape::{Node, Tape, Token};
use crate::model::misfit::{Misfit, Reading};
use crate::model::object::Key;
use crate::model::wire::Wire;

/// A body, and how it is to be read.
#[derive(Clone, Copy, Default)]
pub(crate) struct Document<'a> {
    pub text: &'a str,
    pub reading: Reading,
    /// The envelope's property that holds the value.
    pub payload: Option<&'a str>,
    /// A pointer to the list whose items are judged one by one.
    pub sieve: Option<&'a str>,
    /// The name of the event whose data this is.
    pub event: Option<&'a str>,
    pub bare: Bare,
}

/// Whether the text may be a string that came without its quotes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Bare {
    #[default]
    Never,
    /// Unless it starts as JSON does, and may have been cut short.
    Possible,
    /// It came as plain text.
    Likely,
}

/// What a reading gives beside the value.
#[derive(Default)]
pub(crate) struct Findings {
    pub misfits: Vec<Misfit>,
    pub rejected: Vec<Rejected>,
}

impl<'a> Document<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text: text.strip_prefix('\u{feff}').unwrap_or(text),
            ..Self::default()
        }
    }

    pub fn read<T: DeserializeOwned + Fit>(self, found: &mut Findings) -> Result<T, Mismatch> {
        self.by_serde()
            .map_or_else(|| self.fit(Wire::Plain, found), Ok)
    }

    /// Only a tape knows the event's name, which may choose a union's branch.
    pub fn read_event<T: Fit>(self, found: &mut Findings) -> Result<T, Mismatch> {
        self.fit(Wire::Plain, found)
    }

    /// For a type that knows only serde.
    pub fn foreign<T: DeserializeOwned>(self) -> Result<T, Mismatch> {
        let located = || self.by_tape(|json| json.foreign(), &mut Findings::default());
        self.by_serde().map_or_else(located, Ok)
    }

    pub fn fit<T: Fit>(self, wire: Wire, found: &mut Findings) -> Result<T, Mismatch> {
        self.by_tape(|json| T::fit(json.with_wire(wire)), found)
    }

    fn by_serde<T: DeserializeOwned>(self) -> Option<T> {
        Doubt::take();
        let mut parser = serde_json::Deserializer::from_str(self.text);
        let value = match self.payload {
            Some(key) => parser.deserialize_map(Payload(key, PhantomData)),
            None => T::deserialize(&mut parser),
        };
        let value = value.ok().filter(|_| parser.end().is_ok())?;
        (!Doubt::take().holds_for(self.text)).then_some(value)
    }

    fn by_tape<T>(
        self,
        fit: impl Fn(Json<'_>) -> Read<T>,
        found: &mut Findings,
    ) -> Result<T, Mismatch> {
        let mut value = None;
        *found = self.search(&mut |json| fit(json).map(|read| value = Some(read)))?;
        Ok(value.expect("a reading that succeeds has set it"))
    }

    fn search(self, fit: &mut dyn FnMut(Json<'_>) -> Read<()>) -> Result<Findings, Mismatch> {
        let start = self.text.trim_start();
        let (mismatch, is_null) = match Tape::parse(self.text) {
            Ok(tape) => match self.visit(tape.root(), fit) {
                Ok(found) => return Ok(found),
                Err(mismatch) => (mismatch, tape.root().is_null()),
            },
            Err(_) if start.starts_with('<') => (Mismatch::of_whole("JSON", "HTML or XML"), false),
            Err(syntax) => (
                Mismatch::of_whole("JSON", &format!("something else ({syntax})")),
                false,
            ),
        };
        let may_be_bare = match self.bare {
            Bare::Never => false,
            Bare::Possible => !is_null && !start.starts_with(['{', '[', '"', '<']),
            Bare::Likely => !is_null,
        };
        let tape = Tape::bare(self.text).filter(|_| may_be_bare);
        tape.and_then(|tape| self.visit(tape.root(), fit).ok())
            .ok_or(mismatch)
    }

    fn visit(
        self,
        root: Node<'_>,
        fit: &mut dyn FnMut(Json<'_>) -> Read<()>,
    ) -> Result<Findings, Mismatch> {
        let session = Session {
            sieve: self.sieve.and_then(|pointer| root.pointer(pointer)),
            event: self.event,
            ..Session::default()
        };
        let whole = Json::root(root, self.reading.into(), &session);
        let outcome = match (self.payload, root.token()) {
            (None, _) => fit(whole),
            (Some(key), Token::Absent) => fit(whole.child(Step::Property(key), root)),
            (Some(key), Token::Object | Token::Null) => match root.get(key) {
                Some(node) => fit(whole.child(Step::Property(key), node)),
                // An envelope without its payload says something else, and is no empty list.
                None => fit((whole.with_leniency(Reading::Strict.into()))
                    .child(Step::Property(key), Node::absent())),
            },
            (Some(_), _) => Err(whole.fault("an object")),
        };
        outcome.map_err(super::Fault::into_mismatch)?;
        Ok(Findings {
            misfits: session.misfits.take(),
            rejected: session.rejected.take(),
        })
    }
}

/// Reads one property of an envelope, and skips the others.
struct Payload<'a, T>(&'a str, PhantomData<T>);

impl<'de, T: DeserializeOwned> Visitor<'de> for Payload<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let mut payload = None;
        while let Some(key) = map.next_key_seed(Key)? {
            if key == self.0 {
                payload = Some(map.next_value()?);
            } else {
                map.next_value::<IgnoredAny>()?;
            }
        }
        payload.ok_or_else(|| A::Error::custom("no payload"))
    }
}
