//! Structs that travel as arrays (`prefixItems`). Their keys are the positions: `"0"`, `"1"`.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{DeserializeOwned, SeqAccess, Visitor};
use serde::ser::SerializeSeq;
use serde::{Deserializer, Serialize, Serializer};

use super::extra::Overflow;
use super::json::tape::Token;
use super::object::{Model, Reader, Seen, Writer};
use super::tolerant::members::fit_model;
use super::tolerant::{Fit, Json, Read};
use super::twins::Twin;
use super::wire::{Spelled, SpelledSeed, Wire};

struct Element<'a, 'de, A>(&'a mut A, PhantomData<&'de ()>);

impl<'de, A: SeqAccess<'de>> Reader for Element<'_, 'de, A> {
    /// `None` past the array's end.
    type Done = Result<Option<()>, A::Error>;

    fn field<T: DeserializeOwned + Fit>(self, field: &mut T) -> Self::Done {
        self.foreign(field)
    }

    /// The generator gives no position a former field.
    fn twins<N: Twin, O: Twin, E: Overflow>(
        self,
        _: &str,
        (field, wire): (&mut N, Wire),
        _: (&mut O, Wire),
        _: &mut E,
    ) -> Self::Done {
        self.spelled(field, wire)
    }

    fn foreign<T: DeserializeOwned>(self, field: &mut T) -> Self::Done {
        Ok(self.0.next_element()?.map(|value| *field = value))
    }

    fn spelled<T: Spelled>(self, field: &mut T, wire: Wire) -> Self::Done {
        Ok(self
            .0
            .next_element_seed(SpelledSeed::new(wire))?
            .map(|value| *field = value))
    }

    fn extra<O: Overflow>(self, key: &str, extra: &mut O) -> Self::Done {
        Ok(self.0.next_element()?.map(|value| extra.keep(key, value)))
    }

    fn spelled_extra<O: Overflow<Item: Spelled>>(
        self,
        key: &str,
        extra: &mut O,
        wire: Wire,
    ) -> Self::Done {
        Ok(self
            .0
            .next_element_seed(SpelledSeed::new(wire))?
            .map(|value| extra.keep(key, value)))
    }
}

struct Positions<T>(PhantomData<T>);

impl<'de, T: Model> Visitor<'de> for Positions<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<T, A::Error> {
        let (mut model, mut seen) = (T::blank(), Seen::new(T::REQUIRED));
        for key in (0_usize..).map(|position| position.to_string()) {
            if model
                .read(&key, Element(&mut items, PhantomData))?
                .is_none()
            {
                break;
            }
            seen.note(&key);
        }
        seen.finish().map(|()| model)
    }
}

pub fn read_positional<'de, T: Model, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    deserializer.deserialize_seq(Positions(PhantomData))
}

pub fn fit_positional<T: Model>(from: Json<'_>) -> Read<T> {
    if from.node.token() != Token::Array {
        return Err(from.fault("an array"));
    }
    fit_model(from, &|form, from| form.fill_positions(from))
}

struct Elements<Q: SerializeSeq> {
    items: Q,
    /// Unset positions, which become `null` if a later one is set.
    gaps: usize,
    outcome: Result<(), Q::Error>,
}

impl<Q: SerializeSeq> Writer for Elements<Q> {
    fn field<T: Serialize>(&mut self, _: &str, value: &T) {
        if self.outcome.is_ok() {
            self.outcome = (0..std::mem::take(&mut self.gaps))
                .try_for_each(|_| self.items.serialize_element(&()))
                .and_then(|()| self.items.serialize_element(value));
        }
    }

    fn skip(&mut self) {
        self.gaps += 1;
    }
}

pub fn write_positional<T: Model, S: Serializer>(
    model: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut elements = Elements {
        items: serializer.serialize_seq(None)?,
        gaps: 0,
        outcome: Ok(()),
    };
    model.write(&mut elements);
    elements.outcome?;
    elements.items.end()
}
