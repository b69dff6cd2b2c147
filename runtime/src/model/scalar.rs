//! The spellings of each scalar type.

use std::fmt;
use std::marker::PhantomData;

use base64::Engine as _;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD, URL_SAFE, URL_SAFE_NO_PAD};
use bytes::Bytes;
use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time};
use jiff::fmt::strtime::{self, BrokenDownTime};
use jiff::tz::Offset;
use rust_decimal::Decimal;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Unexpected, Visitor};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::wire::{Spelled, Wire};

/// A JSON scalar as it came.
#[derive(Clone, Copy)]
enum Given<'a> {
    Boolean(bool),
    Integer(i128),
    Float(f64),
    Text(&'a str),
}

trait Scalar: Sized {
    const EXPECTED: &'static str;

    fn parse(given: Given<'_>, wire: Wire) -> Option<Self>;

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error>;
}

/// Gives `None` for `null`, and for the text that servers put in place of a value that they lack.
struct Lenient<T>(Wire, PhantomData<T>);

impl<T: Scalar> Lenient<T> {
    fn take<E: de::Error>(self, given: Given<'_>, found: &'static str) -> Result<Option<T>, E> {
        match (T::parse(given, self.0), given) {
            (Some(value), _) => Ok(Some(value)),
            (None, Given::Text("" | "0000-00-00" | "0000-00-00 00:00:00")) => Ok(None),
            (None, _) => Err(E::invalid_value(Unexpected::Other(found), &self)),
        }
    }
}

impl<'de, T: Scalar> Visitor<'de> for Lenient<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(T::EXPECTED)
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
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

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        self.take(Given::Float(value), "a number")
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Self::Value, E> {
        self.take(Given::Text(value), "a string")
    }

    /// With serde_json's `arbitrary_precision`, a number comes as a map.
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        let Value::Number(number) = Value::deserialize(MapAccessDeserializer::new(map))? else {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        };
        match (
            T::parse(Given::Text(&number.to_string()), self.0),
            number.as_f64(),
        ) {
            (None, Some(float)) => self.visit_f64(float),
            (parsed, _) => Ok(parsed),
        }
    }
}

macro_rules! spelled {
    ($($scalar:ty),*) => {$(
        impl Spelled for $scalar {
            fn read<'de, D: Deserializer<'de>>(deserializer: D, wire: Wire) -> Result<Self, D::Error> {
                let value = Self::read_optional(deserializer, wire)?;
                value.ok_or_else(|| de::Error::invalid_value(Unexpected::Other("no value"), &Self::EXPECTED))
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

spelled!(
    bool, i32, i64, i128, u32, u64, f64, Decimal, String, Bytes, Timestamp, DateTime, Date, Time
);

fn spell_number<S: Serializer>(
    number: &(impl Serialize + fmt::Display),
    serializer: S,
    wire: Wire,
) -> Result<S::Ok, S::Error> {
    match wire {
        Wire::Number => number.serialize(serializer),
        _ => serializer.collect_str(number),
    }
}

impl Scalar for bool {
    const EXPECTED: &'static str = "a boolean, 0 or 1";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Boolean(truth) => Some(truth),
            Given::Integer(0) | Given::Text("0" | "false") => Some(false),
            Given::Integer(1) | Given::Text("1" | "true") => Some(true),
            _ => None,
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Text => serializer.collect_str(self),
            _ => spell_number(&u8::from(*self), serializer, wire),
        }
    }
}

macro_rules! integer {
    ($($integer:ty),*) => {$(
        impl Scalar for $integer {
            const EXPECTED: &'static str = concat!("an integer that fits ", stringify!($integer));

            fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
                match given {
                    Given::Integer(integer) => integer.try_into().ok(),
                    Given::Float(float) => float.to_string().parse().ok(),
                    Given::Text(text) => text.parse().ok(),
                    Given::Boolean(_) => None,
                }
            }

            fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
                spell_number(self, serializer, wire)
            }
        }
    )*};
}

integer!(i32, i64, i128, u32, u64);

impl Scalar for f64 {
    const EXPECTED: &'static str = "a number";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Some(integer as f64),
            Given::Float(float) => Some(float),
            Given::Text(text) => text.parse().ok().filter(|float: &f64| float.is_finite()),
            Given::Boolean(_) => None,
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        spell_number(self, serializer, wire)
    }
}

impl Scalar for Decimal {
    const EXPECTED: &'static str = "a decimal number";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Self::try_from_i128_with_scale(integer, 0).ok(),
            Given::Float(float) => {
                // Most are money, and need no trip through text.
                let cents = (float * 100.0).round();
                if cents.abs() < 1e15 && cents / 100.0 == float {
                    return Some(Self::new(cents as i64, 2).normalize());
                }
                float.to_string().parse().ok()
            }
            Given::Text(text) if text.contains(['e', 'E']) => Self::from_scientific(text).ok(),
            Given::Text(text) => text.parse().ok(),
            Given::Boolean(_) => None,
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Number => text_as_number(&self.normalize().to_string(), serializer),
            _ => serializer.collect_str(self),
        }
    }
}

fn text_as_number<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    match text.parse::<i64>() {
        Ok(integer) => serializer.serialize_i64(integer),
        Err(_) => serializer.serialize_f64(text.parse().map_err(S::Error::custom)?),
    }
}

impl Scalar for String {
    const EXPECTED: &'static str = "a string or a number";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Some(integer.to_string()),
            Given::Float(float) => Some(float.to_string()),
            Given::Text(text) => Some(text.to_owned()),
            Given::Boolean(_) => None,
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match (wire, self.parse::<i64>()) {
            // Only what reads back the same: `007` stays a string.
            (Wire::Number, Ok(integer)) if integer.to_string() == *self => {
                serializer.serialize_i64(integer)
            }
            _ => serializer.serialize_str(self),
        }
    }
}

impl Scalar for Bytes {
    const EXPECTED: &'static str = "base64 text";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        let Given::Text(text) = given else {
            return None;
        };
        let digits: Vec<u8> = text
            .trim_end()
            .trim_end_matches('=')
            .bytes()
            .filter(|byte| !byte.is_ascii_whitespace())
            .collect();
        STANDARD_NO_PAD
            .decode(&digits)
            .or_else(|_| URL_SAFE_NO_PAD.decode(&digits))
            .ok()
            .map(Self::from)
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&match wire {
            Wire::Base64Url => URL_SAFE.encode(self),
            _ => STANDARD.encode(self),
        })
    }
}

fn by_layout(text: &str, wire: Wire) -> Option<BrokenDownTime> {
    let Wire::Layout(layout) = wire else {
        return None;
    };
    strtime::parse(layout, text).ok()
}

/// Reads `2024-05-31 08:30:00` many times faster than `strptime` does.
fn common_layout(text: &str) -> Option<DateTime> {
    let text: &[u8; 19] = text.as_bytes().try_into().ok()?;
    let pair = |at: usize| {
        let (tens, ones) = (text[at].wrapping_sub(b'0'), text[at + 1].wrapping_sub(b'0'));
        (tens < 10 && ones < 10).then(|| (tens * 10 + ones) as i8)
    };
    if [text[4], text[7], text[10], text[13], text[16]] != *b"-- ::" {
        return None;
    }
    let year = i16::from(pair(0)?) * 100 + i16::from(pair(2)?);
    DateTime::new(year, pair(5)?, pair(8)?, pair(11)?, pair(14)?, pair(17)?, 0).ok()
}

/// The same with a `T` for the space, or with a leap second.
fn iso_without_offset(text: &str) -> Option<DateTime> {
    let has_seconds = matches!(text.as_bytes().get(13..), Some([b':', _, _, b':', _, _]));
    has_seconds.then(|| text.parse().ok())?
}

fn spell_time<S: Serializer>(
    time: impl Into<BrokenDownTime> + fmt::Display,
    serializer: S,
    wire: Wire,
) -> Result<S::Ok, S::Error> {
    match wire {
        Wire::Layout(layout) => {
            serializer.serialize_str(&strtime::format(layout, time).map_err(S::Error::custom)?)
        }
        _ => serializer.collect_str(&time),
    }
}

/// Many APIs say "never" with this instant, which lies a day past what `Timestamp` holds.
const END_OF_TIME: &str = "9999-12-31T23:59:59Z";

impl Scalar for Timestamp {
    const EXPECTED: &'static str = "a date and time with an offset, or in the declared layout";

    fn parse(given: Given<'_>, wire: Wire) -> Option<Self> {
        let text = match (given, wire) {
            (Given::Integer(seconds), Wire::Number | Wire::Digits) => {
                return Self::from_second(seconds.try_into().ok()?).ok();
            }
            (Given::Float(seconds), Wire::Number | Wire::Digits) => {
                return Self::from_microsecond((seconds * 1e6).round() as i64).ok();
            }
            (Given::Text(text), Wire::Number | Wire::Digits) => {
                return Self::from_second(text.parse().ok()?).ok();
            }
            (Given::Text(text), _) => text,
            _ => return None,
        };
        if matches!(wire, Wire::Layout("%Y-%m-%d %H:%M:%S"))
            && let Some(time) = common_layout(text).or_else(|| iso_without_offset(text))
            && let Ok(instant) = Offset::UTC.to_timestamp(time)
        {
            return Some(instant);
        }
        by_layout(text, wire)
            .and_then(|time| {
                time.offset()
                    .unwrap_or(Offset::UTC)
                    .to_timestamp(time.to_datetime().ok()?)
                    .ok()
            })
            .or_else(|| text.parse().ok())
            .or_else(|| text.starts_with(&END_OF_TIME[..10]).then_some(Self::MAX))
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Number | Wire::Digits => spell_number(&self.as_second(), serializer, wire),
            Wire::Text if *self == Self::MAX => serializer.serialize_str(END_OF_TIME),
            _ => spell_time(*self, serializer, wire),
        }
    }
}

macro_rules! civil {
    ($($civil:ty, $convert:ident, $expected:literal;)*) => {$(
        impl Scalar for $civil {
            const EXPECTED: &'static str = $expected;

            fn parse(given: Given<'_>, wire: Wire) -> Option<Self> {
                let Given::Text(text) = given else { return None };
                by_layout(text, wire)
                    .and_then(|time| time.$convert().ok())
                    .or_else(|| text.strip_suffix('Z').unwrap_or(text).parse().ok())
            }

            fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
                spell_time(*self, serializer, wire)
            }
        }
    )*};
}

civil! {
    DateTime, to_datetime, "a date and time";
    Date, to_date, "a date";
    Time, to_time, "a time of day";
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_common_layout_reads_as_the_iso_parser_does() {
        let good = "2024-02-29 23:59:08";
        assert!(common_layout(good).is_some());
        for (at, letter) in (0..good.len()).flat_map(|at| "0139:/a".chars().map(move |c| (at, c))) {
            let text = format!("{}{letter}{}", &good[..at], &good[at + 1..]);
            assert_eq!(common_layout(&text), iso_without_offset(&text), "{text}");
        }
    }
}
