//! Decimal numbers.

use rust_decimal::Decimal;
use serde::Serializer;

use super::{Given, Scalar};
use crate::Nullable;
use crate::model::json::number::{self, Doubt};
use crate::model::wire::Wire;

impl Scalar for Decimal {
    const EXPECTED: &'static str = "a decimal number of at most 28 digits";

    fn parse(given: Given<'_>, _: Wire) -> Option<Self> {
        match given {
            Given::Integer(integer) => Self::try_from_i128_with_scale(integer, 0).ok(),
            Given::Float(float) => {
                Doubt::Digits.raise();
                // Most are money, and need no trip through text.
                let cents = (float * 100.0).round();
                if cents.abs() < 1e15 && cents / 100.0 == float {
                    return Some(Self::new(cents as i64, 2).normalize());
                }
                exact_decimal(&float.to_string())
            }
            Given::Text(text) | Given::Long(text) => exact_decimal(text),
            Given::Boolean(_) => None,
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Number => number::write(&self.normalize().to_string(), serializer),
            _ => serializer.collect_str(self),
        }
    }
}

/// rust_decimal's parsers round what is too long.
fn exact_decimal(text: &str) -> Option<Decimal> {
    const ALWAYS_FITS: usize = 28;
    let is_scientific = text.contains(['e', 'E']);
    let decimal = match is_scientific {
        true => Decimal::from_scientific(text).ok()?,
        false => text.parse().ok()?,
    };
    let is_short = !is_scientific && text.len() <= ALWAYS_FITS;
    (is_short || number::is_same(text, &decimal.to_string())).then_some(decimal)
}

impl From<i32> for Nullable<Decimal> {
    fn from(value: i32) -> Self {
        Self::Value(value.into())
    }
}

impl From<i64> for Nullable<Decimal> {
    fn from(value: i64) -> Self {
        Self::Value(value.into())
    }
}
