//! What a generated struct is to the runtime, and the one visitor that reads it exactly.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, DeserializeOwned, DeserializeSeed, MapAccess, Visitor};
use serde::{Deserializer, Serialize};

use super::extra::Overflow;
use super::json::transcript::Transcript;
use super::notes::{Note, Role};
use super::nullable::Optional;
use super::outgoing;
use super::tolerant::{self, Fit};
use super::twins::{self, Twin};
use super::wire::{As, Spelled, SpelledSeed, Wire};

/// A generated struct.
pub trait Model: Sized {
    /// The keys that must be there, sorted.
    const REQUIRED: &'static [&'static str] = &[];

    /// What a tolerant reading may do for certain keys.
    const LEEWAY: &'static [(&'static str, Leeway)] = &[];

    /// Placeholders, which reading or a constructor replaces.
    fn blank() -> Self;

    fn read<R: Reader>(&mut self, key: &str, from: R) -> R::Done;

    fn write<W: Writer>(&self, to: &mut W);
}

/// A generated struct whose keys are a JSON:API resource's own members, attributes and relationships.
pub trait Resource: Model {
    const TYPE: &'static str;
    const RELATIONSHIPS: &'static [&'static str] = &[];
}

/// What the spec says of a property beyond its type.
#[derive(Clone, Copy)]
pub enum Leeway {
    /// It is required, and this JSON stands in where it is absent.
    Default(&'static str),
    /// It is required, and where it is absent its value may stand under this other key.
    Alias(&'static str),
    /// It is required and never declared, which is a slip in the spec.
    Undeclared,
    /// Its lists of bytes may come as base64 text.
    Octets,
}

/// The value of one key, about to be read.
pub trait Reader: Sized {
    type Done;

    fn field<T: DeserializeOwned + Fit>(self, field: &mut T) -> Self::Done;

    /// For a type from outside the crate, which is read exactly or not at all.
    fn foreign<T: DeserializeOwned>(self, field: &mut T) -> Self::Done;

    fn twins<N: Twin, O: Twin, E: Overflow>(
        self,
        key: &str,
        field: (&mut N, Wire),
        former: (&mut O, Wire),
        extra: &mut E,
    ) -> Self::Done;

    fn spelled<T: Spelled>(self, field: &mut T, wire: Wire) -> Self::Done;

    fn extra<O: Overflow>(self, key: &str, extra: &mut O) -> Self::Done;

    fn spelled_extra<O: Overflow<Item: Spelled>>(
        self,
        key: &str,
        extra: &mut O,
        wire: Wire,
    ) -> Self::Done;
}

/// Takes a model's fields. It keeps the first error, so that generated code needs no `?`.
pub trait Writer {
    fn field<T: Serialize>(&mut self, key: &str, value: &T);

    /// Called in place of `field` for what is not set.
    fn skip(&mut self) {}

    fn optional<T: Serialize + Optional>(&mut self, key: &str, value: &T) {
        if value.is_set() {
            self.field(key, value)
        } else {
            self.skip()
        }
    }

    fn spelled<T: Spelled>(&mut self, key: &str, value: &T, wire: Wire) {
        self.field(key, &As(value, wire));
    }

    fn optional_spelled<T: Spelled + Optional>(&mut self, key: &str, value: &T, wire: Wire) {
        if value.is_set() {
            self.spelled(key, value, wire)
        } else {
            self.skip()
        }
    }

    fn twins<N: Twin, O: Twin, E: Overflow>(
        &mut self,
        key: &str,
        field: (&N, Wire),
        former: (&O, Wire),
        extra: &E,
    ) {
        twins::write(self, key, field, former, extra.notes());
    }

    fn extra<O: Overflow>(&mut self, extra: &O) {
        extra
            .entries()
            .for_each(|(key, value)| self.field(key, value));
    }

    fn spelled_extra<O: Overflow<Item: Spelled>>(&mut self, extra: &O, wire: Wire) {
        extra
            .entries()
            .for_each(|(key, value)| self.spelled(key, value, wire));
    }

    /// Whether `readOnly` properties are wanted: everywhere but in a request.
    fn wants_read_only(&self) -> bool {
        !outgoing::is_request()
    }
}

/// Reads a value from whatever holds it, and stores it in a field.
struct ValueOf<'a, 'de, A>(&'a mut A, PhantomData<&'de ()>);

impl<'de, A: MapAccess<'de>> Reader for ValueOf<'_, 'de, A> {
    type Done = Result<(), A::Error>;

    fn field<T: DeserializeOwned + Fit>(self, field: &mut T) -> Self::Done {
        self.foreign(field)
    }

    fn foreign<T: DeserializeOwned>(self, field: &mut T) -> Self::Done {
        *field = self.0.next_value_seed(PhantomData)?;
        Ok(())
    }

    fn twins<N: Twin, O: Twin, E: Overflow>(
        self,
        key: &str,
        field: (&mut N, Wire),
        former: (&mut O, Wire),
        extra: &mut E,
    ) -> Self::Done {
        let Transcript(text) = self.0.next_value()?;
        let note = tolerant::exactly(&text, |json| {
            twins::read(json, field, former)?;
            Ok(Note::new(key, Role::Twins, Some(json.node)))
        });
        extra.remember(note.map_err(de::Error::custom)?);
        Ok(())
    }

    fn spelled<T: Spelled>(self, field: &mut T, wire: Wire) -> Self::Done {
        *field = self.0.next_value_seed(SpelledSeed::new(wire))?;
        Ok(())
    }

    fn extra<O: Overflow>(self, key: &str, extra: &mut O) -> Self::Done {
        extra.keep(key, self.0.next_value_seed(PhantomData)?);
        Ok(())
    }

    fn spelled_extra<O: Overflow<Item: Spelled>>(
        self,
        key: &str,
        extra: &mut O,
        wire: Wire,
    ) -> Self::Done {
        extra.keep(key, self.0.next_value_seed(SpelledSeed::new(wire))?);
        Ok(())
    }
}

/// Which of a model's required keys have come.
pub(super) struct Seen {
    required: &'static [&'static str],
    /// A bit for each length that a required key has, which rules out most other keys.
    lengths: u64,
    missing: usize,
    first: u128,
    beyond: Vec<usize>,
}

impl Seen {
    #[inline]
    pub fn new(required: &'static [&'static str]) -> Self {
        Self {
            required,
            lengths: (required.iter()).fold(0, |lengths, key| lengths | length_bit(key)),
            missing: required.len(),
            first: 0,
            beyond: Vec::new(),
        }
    }

    #[inline]
    pub fn note(&mut self, key: &str) {
        if self.missing > 0 && self.lengths & length_bit(key) != 0 {
            self.look_up(key);
        }
    }

    fn look_up(&mut self, key: &str) {
        if let Ok(index) = self.required.binary_search(&key)
            && !self.has(index)
        {
            self.missing -= 1;
            if index < 128 {
                self.first |= 1 << index
            } else {
                self.beyond.push(index)
            }
        }
    }

    fn has(&self, index: usize) -> bool {
        if index < 128 {
            self.first >> index & 1 == 1
        } else {
            self.beyond.contains(&index)
        }
    }

    pub fn missing(&self) -> impl Iterator<Item = &'static str> {
        let lacking = if self.missing == 0 {
            &[]
        } else {
            self.required
        };
        let keys = lacking.iter().enumerate();
        keys.filter_map(|(index, key)| (!self.has(index)).then_some(*key))
    }

    #[inline]
    pub fn finish<E: de::Error>(&self) -> Result<(), E> {
        (self.missing().next()).map_or(Ok(()), |key| Err(E::missing_field(key)))
    }
}

#[inline]
fn length_bit(key: &str) -> u64 {
    1 << (key.len() % 64)
}

/// Reads a key without copying it where the input allows.
pub(crate) struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Cow<'de, str>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Key {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline]
    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(Cow::Borrowed(key))
    }

    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        Ok(Cow::Owned(key.to_owned()))
    }

    fn visit_string<E>(self, key: String) -> Result<Self::Value, E> {
        Ok(Cow::Owned(key))
    }
}

/// Fills a model in place, since moving a large struct up through serde's frames is not free.
struct Fields<'a, T>(&'a mut T);

impl<'de, T: Model> Visitor<'de> for Fields<'_, T> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let mut seen = Seen::new(T::REQUIRED);
        while let Some(key) = map.next_key_seed(Key)? {
            self.0.read(&key, ValueOf(&mut map, PhantomData))?;
            seen.note(&key);
        }
        seen.finish()
    }

    /// Servers written in PHP send an empty object as `[]`.
    fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        if T::REQUIRED.is_empty() && items.next_element::<de::IgnoredAny>()?.is_none() {
            return Ok(());
        }
        Err(de::Error::invalid_type(de::Unexpected::Seq, &self))
    }
}

pub fn read_object<'de, T: Model, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut model = T::blank();
    deserializer.deserialize_any(Fields(&mut model))?;
    Ok(model)
}
