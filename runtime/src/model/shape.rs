//! What tells a union's branches apart, before any is read.

use std::cmp::Reverse;

use super::json::tape::{Node, Token};
use super::union::Union;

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
    events: &'static [&'static str],
    union: Option<fn(Node<'_>) -> Option<Rank>>,
}

impl Shape {
    pub const fn of(kind: Kind) -> Self {
        Self {
            kind,
            constants: &[],
            requires: &[],
            knows: &[],
            events: &[],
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

    /// The names of the events whose data is this branch.
    pub const fn events(self, events: &'static [&'static str]) -> Self {
        Self { events, ..self }
    }

    fn rank(&self, value: Node<'_>) -> Option<Rank> {
        if let Some(rank) = self.union {
            return rank(value);
        }
        let subject = match (self.kind, value.token()) {
            (Kind::Array, Token::Array) => value.elements().next().unwrap_or(Node::absent()),
            (Kind::Any, _)
            | (Kind::Boolean, Token::True | Token::False)
            | (Kind::Integer | Kind::Number | Kind::Scalar, Token::Number)
            | (Kind::Number, Token::NotFinite)
            | (Kind::String | Kind::Scalar, Token::Text | Token::Escaped)
            | (Kind::Object, Token::Object) => value,
            _ => return None,
        };
        let mut constants = 0;
        for (pointer, allowed) in self.constants {
            match subject.pointer(pointer).and_then(Node::scalar_text) {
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
pub(super) struct Rank {
    constants: usize,
    complete: bool,
    keys: usize,
    required: usize,
}

impl Rank {
    /// Whether a constant names the branch.
    pub fn is_named(self) -> bool {
        self.constants > 0
    }

    pub fn is_as_good_as(self, other: Self) -> bool {
        (self.constants, self.complete, self.keys) == (other.constants, other.complete, other.keys)
    }
}

fn best_rank<U: Union>(value: Node<'_>) -> Option<Rank> {
    U::SHAPES.iter().filter_map(|shape| shape.rank(value)).max()
}

/// The branches that a value may be, best first.
pub(super) fn candidates(shapes: &[Shape], value: Node<'_>) -> Vec<(usize, Rank)> {
    let ranked = shapes
        .iter()
        .enumerate()
        .filter_map(|(index, shape)| Some((index, shape.rank(value)?)));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(_, rank)| Reverse(*rank));
    ranked
}

/// The branches for an event's name, where the spec tells events apart by their names.
pub(super) fn of_event(shapes: &[Shape], event: Option<&str>) -> Option<Vec<(usize, Rank)>> {
    let event = event.filter(|_| shapes.iter().all(|shape| !shape.events.is_empty()))?;
    let named = Rank {
        constants: 1,
        complete: true,
        keys: 0,
        required: 0,
    };
    let indexes = (0..shapes.len()).filter(|index| shapes[*index].events.contains(&event));
    Some(indexes.map(|index| (index, named)).collect())
}

/// Whether two branches take the same JSON type, and one of them has no constant to tell it by.
pub(super) const fn has_rivals(mut shapes: &[Shape]) -> bool {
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
