//! Picks a union's branch by what the value is, never by which branch happens to come first.

use std::any::TypeId;

use serde::ser::Error as _;
use serde::{Deserializer, Serialize, Serializer};

use super::extra::Unknown;
use super::fidelity;
use super::json::tape::{Node, Tape, Token};
use super::outgoing;
use super::shape::{self, Rank, Shape};
use super::tolerant::{self, Choice, Fit, Json, Leniency, Read};
use super::wire::{Spelled, Wire};
use super::write::Written;

/// A generated enum over the branches of a `oneOf` or `anyOf`.
pub trait Union: Sized + 'static {
    /// What each branch looks like. Among equals the first is tried first.
    const SHAPES: &'static [Shape];

    /// Reads the branch with that index in `SHAPES`; any other index keeps the value as unrecognized.
    fn read(branch: usize, from: Json<'_>) -> Read<Self>;

    fn write<S: Serializer>(&self, to: S) -> Written<S>;
}

pub fn write_union<U: Union, S: Serializer>(union: &U, serializer: S) -> Written<S> {
    union.write(serializer)
}

impl Json<'_> {
    pub fn branch<T: Fit>(self) -> Read<T> {
        T::fit(self)
    }

    pub fn spelled<T: Spelled>(self, wire: Wire) -> Read<T> {
        T::fit(self.with_wire(wire))
    }

    pub fn unknown(self) -> Read<Unknown> {
        Unknown::fit(self)
    }
}

pub fn read_union<'de, U: Union + Fit, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<U, D::Error> {
    tolerant::deserialize(deserializer)
}

/// The index that keeps a value as unrecognized.
const UNRECOGNIZED: usize = usize::MAX;

pub fn fit_union<U: Union>(from: Json<'_>) -> Read<U> {
    let mut trial = Trial::<U>(None);
    settle(from, TypeId::of::<U>(), U::SHAPES, &mut trial)?;
    Ok(trial
        .0
        .expect("the chosen branch is the last that was read"))
}

/// What choosing a branch needs of a union, so that the rest is compiled once.
trait Branches {
    fn read(&mut self, branch: usize, from: Json<'_>) -> Read<()>;

    /// Whether the branch that was read last holds less than the value.
    fn loses(&self, value: Node<'_>) -> bool;
}

struct Trial<U>(Option<U>);

impl<U: Union> Branches for Trial<U> {
    fn read(&mut self, branch: usize, from: Json<'_>) -> Read<()> {
        self.0 = Some(U::read(branch, from)?);
        Ok(())
    }

    fn loses(&self, value: Node<'_>) -> bool {
        // The constant spares other unions the code that writes them.
        if const { shape::has_rivals(U::SHAPES) } {
            fidelity::loses(value, self)
        } else {
            false
        }
    }
}

impl<U: Union> Serialize for Trial<U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        match &self.0 {
            Some(union) => union.write(serializer),
            None => Err(S::Error::custom("no branch has been read")),
        }
    }
}

/// Leaves the chosen branch as the last that was read.
fn settle(
    from: Json<'_>,
    union: TypeId,
    shapes: &[Shape],
    branches: &mut dyn Branches,
) -> Read<()> {
    if from.node.token() == Token::Bare {
        return Err(from.fault("JSON"));
    }
    let from = (from.with_wire(Wire::Plain)).with_leniency(from.leniency.max(Leniency::Exact));
    let question = (union, from.node.id(), from.leniency);
    let known = from.session.choices.borrow().get(&question).cloned();
    if let Some(choice) = known {
        let (branch, leniency) = choice?;
        return branches.read(branch, from.with_leniency(leniency));
    }
    let choice = Chooser {
        from,
        shapes,
        branches,
    }
    .choose();
    // Only a container can hold the unions whose repeated trials would add up.
    if matches!(from.node.token(), Token::Array | Token::Object) {
        (from.session.choices.borrow_mut()).insert(question, choice.clone());
    }
    choice.map(drop)
}

struct Chooser<'a, 'b> {
    from: Json<'a>,
    shapes: &'b [Shape],
    branches: &'b mut dyn Branches,
}

impl Chooser<'_, '_> {
    /// A branch that fits exactly goes first. Only one that the value names is read tolerantly,
    /// since any other would be a guess.
    fn choose(&mut self) -> Choice {
        let by_event = shape::of_event(self.shapes, self.from.event());
        let is_event = by_event.is_some();
        let candidates = by_event.unwrap_or_else(|| shape::candidates(self.shapes, self.from.node));
        for leniency in [Leniency::Literal, Leniency::Exact] {
            for equals in candidates.chunk_by(|(_, one), (_, other)| one.is_as_good_as(*other)) {
                if let Some(branch) = self.best_of(equals, leniency) {
                    return Ok((branch, leniency));
                }
            }
        }
        let (leniency, mut first_fault) = (self.from.leniency, None);
        for (branch, _) in candidates.iter().filter(|(_, rank)| rank.is_named()) {
            match self.attempt(*branch, leniency) {
                Ok(()) => return Ok((*branch, leniency)),
                Err(fault) => drop(first_fault.get_or_insert(fault)),
            }
        }
        match first_fault.filter(|_| !is_event) {
            Some(fault) => Err(fault),
            None => (self.attempt(UNRECOGNIZED, leniency)).map(|()| (UNRECOGNIZED, leniency)),
        }
    }

    /// Among branches that fit equally well, the first that loses nothing of the value.
    fn best_of(&mut self, equals: &[(usize, Rank)], leniency: Leniency) -> Option<usize> {
        let (mark, mut lossy) = (self.from.mark(), None);
        for &(branch, _) in equals {
            if self.attempt(branch, leniency).is_err() {
                continue;
            }
            let loses = || self.from.was_inexact_since(mark) || self.branches.loses(self.from.node);
            if equals.len() == 1 || !loses() {
                return Some(branch);
            }
            self.from.rewind(mark);
            lossy.get_or_insert(branch);
        }
        lossy.filter(|branch| self.attempt(*branch, leniency).is_ok())
    }

    fn attempt(&mut self, branch: usize, leniency: Leniency) -> Read<()> {
        let mark = self.from.mark();
        let read = self
            .branches
            .read(branch, self.from.with_leniency(leniency));
        read.inspect_err(|_| self.from.rewind(mark))
    }
}

/// A branch with the keys that tell it from the others, and the JSON of each. They are written
/// first, as some servers demand, and with these values unless the branch has its own.
pub struct Marked<'a, T>(pub &'a T, pub &'a [(&'a str, &'a str)]);

impl<T: Serialize> Serialize for Marked<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        let text = serde_json::to_string(self.0).map_err(S::Error::custom)?;
        write_marked(&text, self.1, serializer)
    }
}

fn write_marked<S: Serializer>(text: &str, marks: &[(&str, &str)], serializer: S) -> Written<S> {
    let tape = Tape::parse(text).map_err(S::Error::custom)?;
    let branch = tape.root();
    if branch.token() != Token::Object {
        return branch.serialize(serializer);
    }
    let fallbacks: Result<Vec<_>, _> = marks.iter().map(|(_, json)| Tape::parse(json)).collect();
    let fallbacks = fallbacks.map_err(S::Error::custom)?;
    let first = (marks.iter().zip(&fallbacks))
        .map(|((key, _), fallback)| ((*key).into(), branch.get(key).unwrap_or(fallback.root())));
    let rest = (branch.members()).filter(|(key, _)| marks.iter().all(|(mark, _)| mark != key));
    serializer.collect_map(first.chain(rest))
}

/// `Marked` by constants that the schema lets a value omit. A server would take a request without
/// them for another branch. Elsewhere a value is written as it was read.
pub struct MarkedInRequests<'a, T>(pub &'a T, pub &'a [(&'a str, &'a str)]);

impl<T: Serialize> Serialize for MarkedInRequests<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        match outgoing::is_request() {
            true => Marked(self.0, self.1).serialize(serializer),
            false => self.0.serialize(serializer),
        }
    }
}

/// `Marked` by one string, as crates from version 0.1.0 of the generator write it.
pub struct Tagged<'a, T>(pub &'a T, pub &'static str, pub &'static str);

impl<T: Serialize> Serialize for Tagged<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        let tag = serde_json::Value::from(self.2).to_string();
        Marked(self.0, &[(self.1, &tag)]).serialize(serializer)
    }
}
