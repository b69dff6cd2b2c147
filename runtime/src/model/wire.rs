//! Values whose spelling on the wire differs from their Rust type, inside any container.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, Error as _, MapAccess, SeqAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};

use super::nullable::Nullable;
use super::outgoing;
use super::tolerant::Fit;
use crate::secret::{Secret, WRONG_TYPE};

/// How a scalar is written. Reading takes any spelling that leaves no doubt.
#[derive(Clone, Copy, Debug)]
pub enum Wire {
    /// A JSON number: a boolean as 0 or 1, an instant as Unix seconds.
    Number,
    /// A JSON string: dates in ISO 8601, bytes in padded base64.
    Text,
    /// The number in a string: `"0"` or `"1"`, or Unix seconds.
    Digits,
    /// Bytes in URL-safe base64.
    Base64Url,
    /// A date or time in `strftime` notation.
    Layout(&'static str),
    /// JSON's own spelling, and no other. A float that is not finite is a string, such as `"NaN"`.
    Plain,
    /// As `Plain`, and a list of them may come as base64 text.
    Octets,
}

/// A scalar with more than one spelling, or a container of such.
pub trait Spelled: Fit {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error>;

    fn read_optional<'de, D: Deserializer<'de>>(
        deserializer: D,
        wire: Wire,
    ) -> Result<Option<Self>, D::Error> {
        deserializer.deserialize_option(Container::<Option<Self>>(wire, PhantomData))
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error>;
}

/// Serializes a value in a spelling.
pub struct As<'a, T>(pub &'a T, pub Wire);

impl<T: Spelled> Serialize for As<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write(serializer, self.1)
    }
}

pub(crate) struct SpelledSeed<T>(Wire, PhantomData<T>);

impl<T> Clone for SpelledSeed<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for SpelledSeed<T> {}

impl<T> SpelledSeed<T> {
    pub fn new(wire: Wire) -> Self {
        Self(wire, PhantomData)
    }
}

impl<'de, T: Spelled> DeserializeSeed<'de> for SpelledSeed<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        T::read(deserializer, self.0)
    }
}

/// Visits the container `C`.
struct Container<C>(Wire, PhantomData<C>);

impl<'de, T: Spelled> Visitor<'de> for Container<Option<T>> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value or null")
    }

    fn visit_none<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        T::read(deserializer, self.0).map(Some)
    }
}

impl<'de, T: Spelled> Visitor<'de> for Container<Vec<T>> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vec<T>, A::Error> {
        std::iter::from_fn(|| {
            items
                .next_element_seed(SpelledSeed::new(self.0))
                .transpose()
        })
        .collect()
    }
}

impl<'de, T: Spelled> Visitor<'de> for Container<BTreeMap<String, T>> {
    type Value = BTreeMap<String, T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| {
            map.next_entry_seed(PhantomData, SpelledSeed::new(self.0))
                .transpose()
        })
        .collect()
    }
}

impl<T: Spelled> Spelled for Option<T> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
        T::read_optional(deserializer, wire)
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        self.as_ref()
            .map(|value| As(value, wire))
            .serialize(serializer)
    }
}

impl<T: Spelled> Spelled for Nullable<T> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
        T::read_optional(deserializer, wire).map(Self::from)
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        self.value()
            .map(|value| As(value, wire))
            .serialize(serializer)
    }
}

impl<T: Spelled> Spelled for Vec<T> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Container::<Self>(wire, PhantomData))
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(|item| As(item, wire)))
    }
}

impl<T: Spelled> Spelled for BTreeMap<String, T> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Container::<Self>(wire, PhantomData))
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(key, item)| (key, As(item, wire))))
    }
}

impl<T: Spelled> Spelled for Secret<T> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
        T::read(deserializer, wire)
            .map(Self::new)
            .map_err(|_| D::Error::custom(WRONG_TYPE))
    }

    fn read_optional<'de, D: Deserializer<'de>>(
        deserializer: D,
        wire: Wire,
    ) -> Result<Option<Self>, D::Error> {
        T::read_optional(deserializer, wire)
            .map(|value| value.map(Self::new))
            .map_err(|_| D::Error::custom(WRONG_TYPE))
    }

    fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        outgoing::note_secret(&As(self.expose(), wire));
        self.expose().write(serializer, wire)
    }
}
