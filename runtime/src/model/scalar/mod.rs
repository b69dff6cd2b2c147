//! The spellings of each scalar type.

#[cfg(not(without = "decimals"))]
mod decimal;
mod plain;
#[cfg(not(without = "dates"))]
mod time;

use std::fmt;
use std::marker::PhantomData;

use bytes::Bytes;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serializer};
use serde_json::Value;
use uuid::Uuid;

pub(super) use self::plain::name_of_non_finite;
use super::json::number::{self, Doubt};
use super::json::tape::Token;
use super::misfit::MisfitKind;
use super::tolerant::{Fit, Json, Leniency, Read};
use super::wire::{Spelled, Wire};
#[cfg(not(without = "decimals"))]
use crate::Decimal;
#[cfg(not(without = "dates"))]
use crate::{Date, DateTime, Time, Timestamp, ZonedDateTime};

/// A JSON scalar as it came.
#[derive(Clone, Copy)]
enum Given<'a> {
    Boolean(bool),
    Integer(i128),
    Float(f64),
    /// A number that no float spells.
    Long(&'a str),
    Text(&'a str),
}

impl<'a> Given<'a> {
    fn number(text: &'a str) -> Self {
        match text.parse() {
            Ok(integer) => Self::Integer(integer),
            Err(_) => number::exact_float(text).map_or(Self::Long(text), Self::Float),
        }
    }

    /// The text that servers put in place of a value that they lack.
    fn is_blank(self) -> bool {
        matches!(self, Self::Text("" | "0000-00-00" | "0000-00-00 00:00:00"))
    }
}

/// What a type cannot hold of a value that it reads.
#[derive(Clone, Copy, PartialEq)]
enum Loss {
    Digits,
    TimeOfDay,
    /// A `Z`, which many servers put after any time.
    Utc,
    Offset,
}

trait Scalar: Sized {
    /// What it reads where the spec declares a spelling.
    const EXPECTED: &'static str;
    /// What it reads in JSON's own spelling.
    const PLAIN: &'static str = Self::EXPECTED;
    /// Whether it is meant to round.
    const IS_FLOAT: bool = false;
    /// Whether a number's very spelling counts, as in the version `1.10`.
    const IS_TEXT: bool = false;

    fn parse(given: Given<'_>, wire: Wire) -> Option<Self>;

    /// Whether that is how JSON itself spells this type.
    fn is_plain(_: Given<'_>, _: Leniency) -> bool {
        true
    }

    /// What only a tolerant reading takes.
    fn respelled(given: Given<'_>, wire: Wire) -> Option<Self> {
        Self::parse(given, wire)
    }

    fn loss(_: Given<'_>, _: Wire) -> Option<Loss> {
        None
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error>;
}

impl Wire {
    fn is_plain(self) -> bool {
        matches!(self, Self::Plain | Self::Octets)
    }
}

fn expected<T: Scalar>(wire: Wire) -> &'static str {
    if wire.is_plain() {
        T::PLAIN
    } else {
        T::EXPECTED
    }
}

/// The outer `None` is for a value that does not fit, and the inner for a blank.
#[inline]
fn exact<T: Scalar>(given: Given<'_>, wire: Wire, leniency: Leniency) -> Option<Option<T>> {
    if wire.is_plain() {
        return T::is_plain(given, leniency)
            .then(|| T::parse(given, wire))?
            .map(Some);
    }
    (T::parse(given, wire).map(Some)).or_else(|| given.is_blank().then_some(None))
}

fn fit<T: Scalar>(from: Json<'_>) -> Read<Option<T>> {
    let (wire, source, text) = (from.wire, from.node.source(), from.text()?);
    let expected = expected::<T>(wire);
    let given = match (from.node.token(), &text) {
        (_, Some(text)) => Given::Text(text),
        (Token::Null | Token::Absent, _) => return Ok(None),
        (Token::True, _) => Given::Boolean(true),
        (Token::False, _) => Given::Boolean(false),
        (Token::Number, _) => Given::number(source),
        (Token::NotFinite, _) if T::IS_FLOAT => {
            return from.respelled(expected, || T::parse(Given::Text(source), wire).map(Some));
        }
        _ => return Err(from.fault(expected)),
    };
    let value = match exact(given, wire, from.leniency) {
        Some(value) => value,
        None => {
            let as_it_came = (from.node.token() == Token::Number).then_some(Given::Long(source));
            let respelled =
                || T::respelled(as_it_came.filter(|_| T::IS_TEXT).unwrap_or(given), wire);
            Some(from.respelled(expected, respelled)?)
        }
    };
    if let Some(loss) = T::loss(given, wire).filter(|_| value.is_some()) {
        let found = match loss {
            Loss::Digits => "an integer with more digits than a float holds",
            Loss::TimeOfDay => "one with a time of day",
            Loss::Utc | Loss::Offset => "one with an offset",
        };
        from.note(from.fault_at(expected, found), MisfitKind::Inexact);
    }
    Ok(value)
}

fn fit_required<T: Scalar>(from: Json<'_>) -> Read<T> {
    let expected = expected::<T>(from.wire);
    match fit(from)? {
        Some(value) => Ok(value),
        // An empty body is the empty string, sent without its quotes.
        None if from.node.token() == Token::Absent && !from.node.is_stand_in() => {
            from.respelled(expected, || T::parse(Given::Text(""), from.wire))
        }
        None => Err(from.fault(expected)),
    }
}

/// Gives `None` for `null` and for a blank.
struct Lenient<T>(Wire, PhantomData<T>);

impl<T: Scalar> Lenient<T> {
    #[inline]
    fn take<E: de::Error>(self, given: Given<'_>, found: &'static str) -> Result<Option<T>, E> {
        let refuse = |found| E::invalid_value(Unexpected::Other(found), &self);
        let value = exact(given, self.0, Leniency::Exact).ok_or_else(|| refuse(found))?;
        match T::loss(given, self.0) {
            Some(Loss::Offset) => return Err(refuse("a time with an offset")),
            Some(_) => Doubt::Loss.raise(),
            None => {}
        }
        Ok(value)
    }
}

impl<'de, T: Scalar> Visitor<'de> for Lenient<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(expected::<T>(self.0))
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_none<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Self::Value, E> {
        self.take(Given::Boolean(value), "a boolean")
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Self::Value, E> {
        self.take(Given::Integer(value.into()), "a number")
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Self::Value, E> {
        self.take(Given::Integer(value.into()), "a number")
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<Self::Value, E> {
        self.take(Given::Integer(value), "a number")
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Self::Value, E> {
        self.take(Given::number(&value.to_string()), "a number")
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        if !T::IS_FLOAT && (value.is_nan() || value.abs() >= number::EXACT_UP_TO) {
            let found = Unexpected::Other("a number that may have been rounded");
            return Err(E::invalid_value(found, &self));
        }
        self.take(Given::Float(value), "a number")
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Self::Value, E> {
        self.take(Given::Text(value), "a string")
    }

    /// With serde_json's `arbitrary_precision`, a number comes as a map.
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        match Value::deserialize(MapAccessDeserializer::new(map))? {
            Value::Number(number) => self.take(Given::number(&number.to_string()), "a number"),
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

macro_rules! spelled {
    ($($scalar:ty),*) => {$(
        impl Fit for $scalar {
            fn fit(from: Json<'_>) -> Read<Self> {
                fit_required(from)
            }

            fn fit_optional(from: Json<'_>) -> Read<Option<Self>> {
                fit(from)
            }
        }

        impl Spelled for $scalar {
            fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
                let value = Self::read_optional(deserializer, wire)?;
                value.ok_or_else(|| de::Error::invalid_value(Unexpected::Other("no value"), &expected::<Self>(wire)))
            }

            fn read_optional<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Option<Self>, D::Error> {
                deserializer.deserialize_any(Lenient(wire, PhantomData))
            }

            fn write<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
                self.spell(serializer, wire)
            }
        }
    )*};
}

spelled!(bool, i32, i64, i128, u32, u64, f64, String, Bytes, Uuid);
#[cfg(not(without = "decimals"))]
spelled!(Decimal);
#[cfg(not(without = "dates"))]
spelled!(Timestamp, ZonedDateTime, DateTime, Date, Time);
