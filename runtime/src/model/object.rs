//! The one visitor and the one writer behind every struct.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, DeserializeOwned, DeserializeSeed, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserializer, Serialize, Serializer};

use super::extra::Overflow;
use super::nullable::Optional;
use super::outgoing;
use super::wire::{As, Spelled, SpelledSeed, Wire};

/// A generated struct.
pub trait Model: Sized {
    /// The keys that must be there, sorted.
    const REQUIRED: &'static [&'static str] = &[];

    /// Placeholders, which reading or a constructor replaces.
    fn blank() -> Self;

    fn read<R: Reader>(&mut self, key: &str, from: R) -> R::Done;

    fn write<W: Writer>(&self, to: &mut W);
}

/// The value of one key, about to be read.
pub trait Reader: Sized {
    type Done;

    fn field<T: DeserializeOwned>(self, field: &mut T) -> Self::Done;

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
pub(super) struct ValueOf<'a, 'de, A>(pub &'a mut A, pub PhantomData<&'de ()>);

impl<'de, A: MapAccess<'de>> Reader for ValueOf<'_, 'de, A> {
    type Done = Result<(), A::Error>;

    fn field<T: DeserializeOwned>(self, field: &mut T) -> Self::Done {
        *field = self.0.next_value_seed(PhantomData)?;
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

    pub fn finish<E: de::Error>(&self) -> Result<(), E> {
        if self.missing == 0 {
            return Ok(());
        }
        let missing = self
            .required
            .iter()
            .enumerate()
            .find(|(index, _)| !self.has(*index));
        missing.map_or(Ok(()), |(_, key)| Err(E::missing_field(key)))
    }
}

#[inline]
fn length_bit(key: &str) -> u64 {
    1 << (key.len() % 64)
}

/// Reads a key without copying it where the input allows.
pub(super) struct Key;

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

struct Entries<M: SerializeMap> {
    map: M,
    outcome: Result<(), M::Error>,
}

impl<M: SerializeMap> Writer for Entries<M> {
    fn field<T: Serialize>(&mut self, key: &str, value: &T) {
        if self.outcome.is_ok() {
            self.outcome = self.map.serialize_entry(key, value);
        }
    }
}

pub fn write_object<T: Model, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let mut entries = Entries {
        map: serializer.serialize_map(None)?,
        outcome: Ok(()),
    };
    model.write(&mut entries);
    entries.outcome?;
    entries.map.end()
}
