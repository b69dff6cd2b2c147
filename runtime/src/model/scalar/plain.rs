//! Booleans, numbers, strings and bytes.

use std::fmt;

use base64::Engine as _;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD, URL_SAFE, URL_SAFE_NO_PAD};
use bytes::Bytes;
use serde::{Serialize, Serializer};
use uuid::Uuid;

use super::{Given, Loss, Scalar};
use crate::model::json::number::{self, Digits, Doubt};
use crate::model::tolerant::Leniency;
use crate::model::wire::Wire;

pub(super) fn spell_number<S: Serializer>(
    number: &(impl Serialize + fmt::Display),
    serializer: S,
    wire: Wire,
) -> Result<S::Ok, S::Error> {
    match wire {
        Wire::Number | Wire::Plain | Wire::Octets => number.serialize(serializer),
        _ => serializer.collect_str(number),
    }
}

impl Scalar for bool {
    const EXPECTED: &'static str = "a boolean, 0 or 1";
    const PLAIN: &'static str = "a boolean";

    fn is_plain(given: Given<'_>, _: Leniency) -> bool {
        matches!(given, Given::Boolean(_))
    }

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
            Wire::Plain => serializer.serialize_bool(*self),
            _ => spell_number(&u8::from(*self), serializer, wire),
        }
    }
}

macro_rules! integer {
    ($($integer:ty: $plain:literal),*) => {$(
        impl Scalar for $integer {
            const EXPECTED: &'static str = concat!("an integer that fits ", stringify!($integer));
            const PLAIN: &'static str = $plain;

            fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
                whole(given)?.try_into().ok()
            }

            fn is_plain(given: Given<'_>, leniency: Leniency) -> bool {
                match given {
                    Given::Integer(_) => true,
                    Given::Float(_) | Given::Long(_) => leniency > Leniency::Literal,
                    Given::Boolean(_) | Given::Text(_) => false,
                }
            }

            fn respelled(given: Given<'_>, wire: Wire) -> Option<Self> {
                Self::parse(quoted_number(given)?, wire)
            }

            fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
                spell_number(self, serializer, wire)
            }
        }
    )*};
}

integer!(
    i32: "a 32-bit integer",
    i64: "an integer",
    i128: "an integer",
    u32: "a 32-bit integer that is not negative",
    u64: "an integer that is not negative"
);

#[inline]
fn whole(given: Given<'_>) -> Option<i128> {
    match given {
        Given::Integer(integer) => Some(integer),
        Given::Float(float) => {
            Doubt::Digits.raise();
            float.to_string().parse().ok()
        }
        Given::Long(text) => Digits::of(text)?.whole(),
        Given::Text(text) => text.parse().ok(),
        Given::Boolean(_) => None,
    }
}

/// `"007"` is no such number: its zeros may mean something.
fn quoted_number(given: Given<'_>) -> Option<Given<'_>> {
    match given {
        Given::Text(text) if number::is_number(text) => Some(Given::number(text)),
        _ => None,
    }
}

/// JSON has no such numbers, and these are the strings that most servers use for them.
pub(in crate::model) fn name_of_non_finite(float: f64) -> Option<&'static str> {
    match float {
        f64::INFINITY => Some("Infinity"),
        f64::NEG_INFINITY => Some("-Infinity"),
        _ => float.is_nan().then_some("NaN"),
    }
}

fn names_non_finite(text: &str) -> bool {
    matches!(text, "NaN" | "Infinity" | "-Infinity")
}

impl Scalar for f64 {
    const EXPECTED: &'static str = "a number";
    const IS_FLOAT: bool = true;

    #[inline]
    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Some(integer as f64),
            Given::Float(float) => Some(float),
            Given::Text(text) | Given::Long(text) => (text.parse().ok())
                .filter(|float: &f64| float.is_finite() || names_non_finite(text)),
            Given::Boolean(_) => None,
        }
    }

    #[inline]
    fn is_plain(given: Given<'_>, _: Leniency) -> bool {
        !matches!(given, Given::Text(text) if !names_non_finite(text))
    }

    fn respelled(given: Given<'_>, wire: Wire) -> Option<Self> {
        match given {
            // Such as `inf` and `+Inf`.
            Given::Text(text) if !text.contains(char::is_numeric) => text.parse().ok(),
            _ => Self::parse(quoted_number(given)?, wire),
        }
    }

    #[inline]
    fn loss(given: Given<'_>, _: Wire) -> Option<Loss> {
        let integer = match given {
            Given::Text(text) if text.len() > 15 => text.parse().ok()?,
            Given::Integer(integer) if integer.unsigned_abs() > 1 << 53 => integer,
            Given::Long(text) if !text.contains(['.', 'e', 'E']) => return Some(Loss::Digits),
            _ => return None,
        };
        let is_held = integer as f64 as i128 == integer
            || number::exact_float(&integer.to_string()).is_some();
        (!is_held).then_some(Loss::Digits)
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match name_of_non_finite(*self) {
            Some(name) => serializer.serialize_str(name),
            None => spell_number(self, serializer, wire),
        }
    }
}

impl Scalar for String {
    const EXPECTED: &'static str = "a string or a number";
    const PLAIN: &'static str = "a string";
    const IS_TEXT: bool = true;

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Some(integer.to_string()),
            Given::Float(float) => {
                Doubt::Digits.raise();
                Some(float.to_string())
            }
            Given::Text(text) | Given::Long(text) => Some(text.to_owned()),
            Given::Boolean(_) => None,
        }
    }

    fn is_plain(given: Given<'_>, _: Leniency) -> bool {
        matches!(given, Given::Text(_))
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

impl Scalar for Uuid {
    const EXPECTED: &'static str = "a UUID";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        let Given::Text(text) = given else {
            return None;
        };
        text.parse().ok()
    }

    fn spell<S: Serializer>(&self, serializer: S, _: Wire) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
