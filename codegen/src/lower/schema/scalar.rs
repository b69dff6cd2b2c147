//! Numbers, strings and booleans, and their spellings.

use serde_json::Value;

use super::{JsonType, Merged, Schemas};
use crate::ir::{Scalar, Type, Wire};
use crate::lower::extensions::{self, As};

pub(super) fn is_known_format(format: &str) -> bool {
    matches!(
        format,
        "int32"
            | "int64"
            | "uint32"
            | "uint64"
            | "decimal"
            | "date"
            | "date-time"
            | "date-time-local"
            | "byte"
            | "base64"
            | "base64url"
            | "binary"
    )
}

pub(super) fn scalar(json_type: JsonType, merged: &Merged<'_>) -> Type {
    let format = merged.text("format").unwrap_or_default();
    let (scalar, wire) = match (json_type, merged.text("contentEncoding").unwrap_or(format)) {
        (JsonType::Boolean, _) => (Scalar::Bool, None),
        (JsonType::Integer, _) => (integer(merged), None),
        (JsonType::Number, "decimal") => (Scalar::Decimal, Some(Wire::Number)),
        // A float would round a wide id, and send `1` as `1.0`.
        (JsonType::Number, "int32" | "int64") => (Scalar::I64, None),
        (JsonType::Number, _) => (Scalar::F64, None),
        _ if merged.is_binary() => return Type::Upload,
        (_, "decimal") => (Scalar::Decimal, Some(Wire::Text)),
        (_, "date") => (Scalar::Date, Some(Wire::Text)),
        (_, "date-time") => (Scalar::Timestamp, Some(Wire::Text)),
        (_, "date-time-local") => (Scalar::DateTime, Some(Wire::Text)),
        (_, "byte" | "base64") => (Scalar::Bytes, Some(Wire::Text)),
        (_, "base64url") => (Scalar::Bytes, Some(Wire::Base64Url)),
        _ => (Scalar::String, None),
    };
    Type::Scalar(scalar, wire)
}

/// The format's type, widened where the bounds ask for more.
fn integer(merged: &Merged<'_>) -> Scalar {
    let bound = |keywords: [&str; 2]| {
        keywords
            .into_iter()
            .find_map(|keyword| merged.last(keyword).and_then(Value::as_f64))
    };
    let (least, most) = (
        bound(["minimum", "exclusiveMinimum"]),
        bound(["maximum", "exclusiveMaximum"]),
    );
    // As floats, so that a bound which a JavaScript tool has rounded still counts as the type's own.
    let within = |low: f64, high: f64| {
        least.is_none_or(|least| least >= low) && most.is_none_or(|most| most <= high)
    };
    let is_unsigned = least.is_some_and(|least| least >= 0.0);
    match merged.text("format").unwrap_or_default() {
        "int32" if within(i32::MIN.into(), i32::MAX.into()) => Scalar::I32,
        "uint32" if within(0.0, u32::MAX.into()) => Scalar::U32,
        "uint64" if within(0.0, u64::MAX as f64) => Scalar::U64,
        "int64" => Scalar::I64,
        "int128" | "uint128" => Scalar::I128,
        _ if within(i64::MIN as f64, i64::MAX as f64) => Scalar::I64,
        _ if is_unsigned && within(0.0, u64::MAX as f64) => Scalar::U64,
        // The largest float as a bound means no bound.
        _ if !within(i128::MIN as f64, i128::MAX as f64) => Scalar::I64,
        _ => Scalar::I128,
    }
}

impl<'a> Schemas<'a, '_> {
    /// The type that `x-clientsmith-as` asks for.
    pub(super) fn declared_spelling(&mut self, merged: &Merged<'a>) -> Option<Type> {
        let layout = merged.holder("x-clientsmith-layout");
        let wanted = merged
            .holder("x-clientsmith-as")
            .and_then(|holder| extensions::read(holder, "x-clientsmith-as", self.problems));
        let is_time = matches!(
            wanted,
            Some(As::Timestamp | As::LocalDateTime | As::Date | As::Time)
        );
        if let Some(holder) = layout.filter(|_| !is_time) {
            let help =
                "add `x-clientsmith-as` with `timestamp`, `local-date-time`, `date` or `time`";
            self.problems.error(
                &holder.at.join("x-clientsmith-layout"),
                "bad-extension",
                "only a date or time has a layout",
                help,
            );
        }
        let wanted = wanted?;
        let layout = layout
            .and_then(|holder| extensions::read(holder, "x-clientsmith-layout", self.problems));
        let scalar = match wanted {
            As::Boolean => Scalar::Bool,
            As::Integer => integer(merged),
            As::Number => Scalar::F64,
            As::Decimal => Scalar::Decimal,
            As::String => Scalar::String,
            As::Timestamp => Scalar::Timestamp,
            As::LocalDateTime => Scalar::DateTime,
            As::Date => Scalar::Date,
            As::Time => Scalar::Time,
        };
        let lists_digits = merged
            .last("enum")
            .and_then(Value::as_array)
            .is_some_and(|values| values.contains(&"1".into()));
        let wire = match (merged.declared_types().first(), wanted) {
            (Some(JsonType::Boolean), As::Boolean) => {
                return Some(Type::Scalar(Scalar::Bool, None));
            }
            (Some(JsonType::String), As::Boolean) if lists_digits => Wire::Digits,
            (Some(JsonType::String), _) => layout.map_or(Wire::Text, Wire::Layout),
            (Some(JsonType::Integer | JsonType::Number), _)
                if !is_time || wanted == As::Timestamp =>
            {
                Wire::Number
            }
            _ => {
                let at = merged
                    .holder("x-clientsmith-as")?
                    .at
                    .join("x-clientsmith-as");
                let help = "start `type` with `string`, or with `integer` or `number` where that can spell the value";
                self.problems.error(
                    &at,
                    "bad-extension",
                    "this schema's `type` cannot spell such a value",
                    help,
                );
                return None;
            }
        };
        Some(Type::Scalar(scalar, Some(wire)))
    }
}
