//! Picks a union's branch by what the value is, never by which branch happens to come first.

use std::cmp::Reverse;
use std::marker::PhantomData;

use serde::de::{DeserializeOwned, Error as _};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::extra::Unknown;
use super::fidelity;
use super::json::{self, Fault};
use super::wire::{Spelled, SpelledSeed, Wire};

/// A generated enum over the branches of a `oneOf` or `anyOf`.
pub trait Union: Sized {
    /// What each branch looks like. Among equals the first is tried first.
    const SHAPES: &'static [Shape];

    /// Reads the branch with that index in `SHAPES`; any other index keeps the value as unrecognized.
    fn read(branch: usize, from: Json<'_>) -> Read<Self>;

    fn write<S: Serializer>(&self, to: S) -> Written<S>;
}

pub type Read<T> = Result<T, Fault>;
pub type Written<S> = Result<<S as Serializer>::Ok, <S as Serializer>::Error>;

pub fn write_union<U: Union, S: Serializer>(union: &U, serializer: S) -> Written<S> {
    union.write(serializer)
}

/// A JSON type.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Any,
    Boolean,
    Integer,
    Number,
    String,
    /// A number or a string.
    Scalar,
    Array,
    Object,
}

/// What tells a branch from the others. For an array, all but `kind` speaks of its first item.
#[derive(Debug)]
pub struct Shape {
    kind: Kind,
    constants: &'static [(&'static str, &'static [&'static str])],
    requires: &'static [&'static str],
    knows: &'static [&'static str],
    union: Option<fn(&Value) -> Option<Rank>>,
}

impl Shape {
    pub const fn of(kind: Kind) -> Self {
        Self {
            kind,
            constants: &[],
            requires: &[],
            knows: &[],
            union: None,
        }
    }

    /// A branch that is a union itself.
    pub const fn union<U: Union>() -> Self {
        Self {
            union: Some(best_rank::<U>),
            ..Self::of(Kind::Any)
        }
    }

    /// Pointers, and the values that they may have where they lead to any.
    pub const fn constants(
        self,
        constants: &'static [(&'static str, &'static [&'static str])],
    ) -> Self {
        Self { constants, ..self }
    }

    pub const fn requires(self, requires: &'static [&'static str]) -> Self {
        Self { requires, ..self }
    }

    /// Optional keys that some other branch lacks.
    pub const fn knows(self, knows: &'static [&'static str]) -> Self {
        Self { knows, ..self }
    }

    fn rank(&self, value: &Value) -> Option<Rank> {
        if let Some(rank) = self.union {
            return rank(value);
        }
        let subject = match (self.kind, value) {
            (Kind::Array, Value::Array(items)) => items.first().unwrap_or(&Value::Null),
            (Kind::Any, _)
            | (Kind::Boolean, Value::Bool(_))
            | (Kind::Integer | Kind::Number | Kind::Scalar, Value::Number(_))
            | (Kind::String | Kind::Scalar, Value::String(_))
            | (Kind::Object, Value::Object(_)) => value,
            _ => return None,
        };
        let mut constants = 0;
        for (pointer, allowed) in self.constants {
            match subject.pointer(pointer).and_then(json::scalar_text) {
                Some(text) if allowed.contains(&text.as_ref()) => constants += 1,
                Some(_) => return None,
                None => {}
            }
        }
        let present = |keys: &[&str]| keys.iter().filter(|key| subject.get(key).is_some()).count();
        let required = present(self.requires);
        let complete = required == self.requires.len() || subject.is_null();
        // A branch that a constant names is read even so, to say what it lacks.
        (complete || constants > 0).then(|| Rank {
            constants,
            complete,
            keys: required + present(self.knows),
            required,
        })
    }
}

/// How well a value fits a branch; greater is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    constants: usize,
    complete: bool,
    keys: usize,
    required: usize,
}

impl Rank {
    fn is_as_good_as(self, other: Self) -> bool {
        (self.constants, self.complete, self.keys) == (other.constants, other.complete, other.keys)
    }
}

fn best_rank<U: Union>(value: &Value) -> Option<Rank> {
    U::SHAPES.iter().filter_map(|shape| shape.rank(value)).max()
}

fn candidates(shapes: &[Shape], value: &Value) -> Vec<(usize, Rank)> {
    let ranked = shapes
        .iter()
        .enumerate()
        .filter_map(|(index, shape)| Some((index, shape.rank(value)?)));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(_, rank)| Reverse(*rank));
    ranked
}

/// The value that a branch is read from.
pub struct Json<'a>(&'a Value);

impl Json<'_> {
    pub fn branch<T: DeserializeOwned>(self) -> Result<T, Fault> {
        json::read_nested(self.0, PhantomData)
    }

    pub fn spelled<T: Spelled>(self, wire: Wire) -> Result<T, Fault> {
        json::read_nested(self.0, SpelledSeed::new(wire))
    }

    pub fn unknown(self) -> Result<Unknown, Fault> {
        Ok(self.0.clone().into())
    }
}

pub fn read_union<'de, U: Union, D: Deserializer<'de>>(deserializer: D) -> Result<U, D::Error> {
    choose(&Value::deserialize(deserializer)?).map_err(D::Error::custom)
}

/// Among branches that fit equally well, the first that loses nothing of the value.
fn choose<U: Union>(value: &Value) -> Read<U> {
    let candidates = candidates(U::SHAPES, value);
    let mut tagged_fault = None;
    for equals in candidates.chunk_by(|(_, one), (_, other)| one.is_as_good_as(*other)) {
        let mut lossy = None;
        for (branch, rank) in equals {
            match U::read(*branch, Json(value)) {
                // The constant spares other unions the code that writes them.
                Ok(union)
                    if const { has_rivals(U::SHAPES) }
                        && equals.len() > 1
                        && fidelity::loses(value, || {
                            union.write(serde_json::value::Serializer)
                        }) =>
                {
                    lossy.get_or_insert(union);
                }
                Ok(union) => return Ok(union),
                Err(fault) if rank.constants > 0 => drop(tagged_fault.get_or_insert(fault)),
                Err(_) => {}
            }
        }
        if let Some(union) = lossy {
            return Ok(union);
        }
    }
    tagged_fault.map_or_else(|| U::read(usize::MAX, Json(value)), Err)
}

/// Whether two branches take the same JSON type, and one of them has no constant to tell it by.
const fn has_rivals(mut shapes: &[Shape]) -> bool {
    let (mut once, mut twice, mut untagged) = (0_u8, 0, 0);
    while let [shape, rest @ ..] = shapes {
        let types = match shape.kind {
            Kind::Boolean => 0b1,
            Kind::Integer | Kind::Number => 0b10,
            Kind::String => 0b100,
            Kind::Scalar => 0b110,
            Kind::Array => 0b1000,
            Kind::Object => 0b1_0000,
            Kind::Any => u8::MAX,
        };
        twice |= once & types;
        once |= types;
        // A tag that settles the choice is the one key that its branch requires.
        if shape.constants.is_empty() || shape.requires.len() != 1 {
            untagged |= types;
        }
        shapes = rest;
    }
    twice & untagged != 0
}

/// A branch that need not hold its own tag: the tag is added unless it is there.
pub struct Tagged<'a, T>(pub &'a T, pub &'static str, pub &'static str);

impl<T: Serialize> Serialize for Tagged<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(branch, key, tag) = *self;
        let mut value = serde_json::to_value(branch).map_err(S::Error::custom)?;
        if let Value::Object(map) = &mut value {
            map.entry(key).or_insert_with(|| tag.into());
        }
        value.serialize(serializer)
    }
}
