//! Numbers with more digits than a float holds. serde_json rounds them before any type sees them.

use std::cell::Cell;

use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::model::outgoing;

/// Above this, floats skip integers.
pub(crate) const EXACT_UP_TO: f64 = (1_u64 << 53) as f64;
/// A decimal of this many digits always survives a trip through a float.
const SAFE_DIGITS: usize = 15;
/// No float needs more digits than this to be told from its neighbours.
const FLOAT_DIGITS: usize = 17;

/// The length of the JSON number that a text starts with.
pub(crate) fn length(text: &[u8]) -> Option<usize> {
    let digits = |from: usize| {
        let count = (text[from..].iter().take_while(|byte| byte.is_ascii_digit())).count();
        (count > 0).then_some(from + count)
    };
    let start = usize::from(text.first()? == &b'-');
    let mut end = match text.get(start)? {
        b'0' => start + 1,
        _ => digits(start)?,
    };
    if text.get(end) == Some(&b'.') {
        end = digits(end + 1)?;
    }
    if let Some(b'e' | b'E') = text.get(end) {
        end = digits(end + 1 + usize::from(matches!(text.get(end + 1), Some(b'+' | b'-'))))?;
    }
    Some(end)
}

pub(crate) fn is_number(text: &str) -> bool {
    length(text.as_bytes()) == Some(text.len())
}

/// A number in the one form that all its spellings share: `digits` times ten to the `exponent`.
#[derive(PartialEq)]
pub(crate) struct Digits {
    negative: bool,
    digits: String,
    exponent: i64,
}

impl Digits {
    pub fn of(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = mantissa.trim_start_matches(['-', '+']);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let all = [whole, fraction].concat();
        let trimmed = all.trim_end_matches('0');
        let shift = (all.len() - trimmed.len()) as i64 - fraction.len() as i64;
        let digits = trimmed.trim_start_matches('0').to_owned();
        let exponent = exponent.parse::<i64>().ok()?.checked_add(shift)?;
        Some(Self {
            negative: mantissa.starts_with('-') && !digits.is_empty(),
            exponent: if digits.is_empty() { 0 } else { exponent },
            digits,
        })
    }

    /// The integer that a number such as `2.0` or `1e3` is.
    pub fn whole(&self) -> Option<i128> {
        let digits = match self.digits.as_str() {
            "" => 0,
            digits => digits.parse::<i128>().ok()?,
        };
        let size = digits.checked_mul(10_i128.checked_pow(self.exponent.try_into().ok()?)?)?;
        Some(if self.negative { -size } else { size })
    }
}

pub(crate) fn is_same(one: &str, other: &str) -> bool {
    one == other || Digits::of(one).is_some_and(|one| Some(one) == Digits::of(other))
}

/// The float whose shortest spelling has the value of this text.
pub(crate) fn exact_float(text: &str) -> Option<f64> {
    let float = text.parse().ok().filter(|float: &f64| float.is_finite())?;
    let is_short = text.len() <= SAFE_DIGITS && !text.contains(['e', 'E']);
    (is_short || is_same(text, &format!("{float:e}"))).then_some(float)
}

/// Whether a `Value` would hold another number. Any spelling of a float counts as that float.
pub(crate) fn is_too_long(text: &str) -> bool {
    let fits = match text.contains(['.', 'e', 'E']) {
        _ if text.len() <= FLOAT_DIGITS && !text.contains(['e', 'E']) => true,
        false => text.parse::<i64>().is_ok() || text.parse::<u64>().is_ok(),
        true => {
            text.parse().is_ok_and(f64::is_normal)
                && Digits::of(text).is_some_and(|number| number.digits.len() <= FLOAT_DIGITS)
        }
    };
    let held = || text.parse::<serde_json::Number>();
    !fits && !held().is_ok_and(|held| is_same(text, &held.to_string()))
}

/// Writes every digit. Only a request's JSON can take a long number as such, so elsewhere it is a string.
pub(crate) fn write<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if let Ok(integer) = text.parse() {
        return serializer.serialize_i64(integer);
    }
    if let Ok(integer) = text.parse() {
        return serializer.serialize_u64(integer);
    }
    // A serializer that builds a value, and not text, would round the number again.
    let writes_json_text = outgoing::is_request() && size_of::<S::Ok>() == 0;
    match exact_float(text).filter(|float| float.abs() < EXACT_UP_TO) {
        Some(float) => serializer.serialize_f64(float),
        None if writes_json_text => serde_json::from_str::<&RawValue>(text)
            .map_err(S::Error::custom)?
            .serialize(serializer),
        None => serializer.serialize_str(text),
    }
}

/// Why a value that serde read may not be what the text says.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Doubt {
    None,
    /// A type that keeps digits was given a float.
    Digits,
    /// A type kept only a part of what it was given.
    Loss,
}

thread_local! {
    static DOUBT: Cell<Doubt> = const { Cell::new(Doubt::None) };
}

impl Doubt {
    /// serde has no other way for a value to tell its reader.
    pub fn raise(self) {
        if self > DOUBT.get() {
            DOUBT.set(self);
        }
    }

    pub fn take() -> Self {
        DOUBT.replace(Self::None)
    }

    /// Whether the text has to be read again from a tape.
    pub fn holds_for(self, text: &str) -> bool {
        match self {
            Self::None => long_numbers(text).any(is_too_long),
            Self::Digits => long_numbers(text).any(|number| {
                number.parse::<i64>().is_err()
                    && number.parse::<u64>().is_err()
                    && exact_float(number).is_none()
            }),
            Self::Loss => true,
        }
    }
}

/// The numbers of over 15 digits, and some that only stand in a string. Most bytes are never looked at.
fn long_numbers(text: &str) -> impl Iterator<Item = &str> {
    let bytes = text.as_bytes();
    let is_part = |byte: &u8| byte.is_ascii_digit() || *byte == b'.';
    let mut probe = SAFE_DIGITS;
    std::iter::from_fn(move || {
        loop {
            if !is_part(bytes.get(probe)?) {
                probe += SAFE_DIGITS + 1;
                continue;
            }
            let start =
                (bytes[..probe].iter().rposition(|byte| !is_part(byte))).map_or(0, |at| at + 1);
            let run = bytes[start..]
                .iter()
                .take_while(|byte| is_part(byte))
                .count();
            probe = start + run + 1 + SAFE_DIGITS;
            let start = start - usize::from(bytes[..start].ends_with(b"-"));
            let is_a_value = (bytes[..start].last()).is_none_or(|byte| {
                matches!(byte, b':' | b',' | b'[') || byte.is_ascii_whitespace()
            });
            if run > SAFE_DIGITS
                && is_a_value
                && let Some(length) = length(&bytes[start..])
            {
                return Some(&text[start..start + length]);
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_numbers_are_found_at_every_alignment() {
        for padding in 0..40 {
            let pad = "1,".repeat(padding / 2) + &" ".repeat(padding % 2);
            let text =
                format!(r#"[{pad}-1234567890123456,"1234567890123456",1.23456789012345e9,7]"#);
            let found = Vec::from_iter(long_numbers(&text));
            assert_eq!(found, ["-1234567890123456", "1.23456789012345e9"], "{text}");
        }
    }

    #[test]
    fn a_number_is_too_long_only_if_digits_would_be_lost() {
        for fits in [
            "18446744073709551615",
            "0.10000000000000001",
            "1.50000000000000000000",
            "0e0",
        ] {
            assert!(!is_too_long(fits), "{fits}");
        }
        let keeps_all_digits = "1e999".parse::<serde_json::Number>().is_ok();
        for long in [
            "18446744073709551617",
            "0.1000000000000000000001",
            "1e999",
            "1e-999",
        ] {
            assert_eq!(is_too_long(long), !keeps_all_digits, "{long}");
        }
    }
}
