//! Numbers, strings and booleans, and their JSON representations.

use crate::ir::{Scalar, Type, Wire};
use crate::lower::reader::Merged;
use crate::model::extensions::{As, BAD};
use crate::model::{JsonType, Schema};
use crate::problem::Problems;

pub(crate) fn scalar(json_type: JsonType, merged: &Merged<'_>) -> Type {
    let encoding = merged.last(|it| it.uncommon.content_encoding.as_deref());
    let (scalar, wire) = match (json_type, encoding.or(merged.format()).unwrap_or_default()) {
        (JsonType::Boolean, _) => (Scalar::Bool, None),
        (JsonType::Integer, _) => (integer(merged), None),
        (JsonType::Number, "decimal") => (Scalar::Decimal, Some(Wire::Number)),
        // A float would round a large id, and send `1` as `1.0`.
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

/// The type for a UUID, or for a number that is always or sometimes sent as a string.
pub(super) fn precise(merged: &Merged<'_>) -> Option<Type> {
    let is_uuid = merged
        .holder(|it| it.format.is_some())
        .is_some_and(Schema::is_uuid);
    let is_whole = matches!(
        merged.format(),
        Some("int32" | "int64" | "uint32" | "uint64")
    );
    let is_number = || match merged.pattern() {
        Some(pattern) => regex::Regex::new(pattern).is_ok_and(|regex| {
            let others = [
                "", "a", "1a", "a1", "1%", "1s", "1 1", "1,1", "1-1", "1.1.1", "0x1", "auto",
            ];
            regex.is_match("1") && !others.iter().any(|other| regex.is_match(other))
        }),
        None => is_whole || matches!(merged.format(), Some("double" | "float")),
    };
    let (scalar, wire) = match merged.json_types()[..] {
        [JsonType::String] if is_uuid => (Scalar::Uuid, Wire::Text),
        [JsonType::String] if is_whole => (integer(merged), Wire::Text),
        [JsonType::Integer, JsonType::String] if is_number() => (integer(merged), Wire::Number),
        [JsonType::Number, JsonType::String] if is_number() => match merged.format() {
            Some("decimal") => (Scalar::Decimal, Wire::Number),
            _ => (Scalar::F64, Wire::Number),
        },
        _ => return None,
    };
    Some(Type::Scalar(scalar, Some(wire)))
}

/// The integer type of the `format`, widened if the bounds need more.
fn integer(merged: &Merged<'_>) -> Scalar {
    let least = merged.last(|it| it.bounds.minimum);
    let least = least.or_else(|| merged.last(|it| it.bounds.exclusive_minimum));
    let most = merged.last(|it| it.bounds.maximum);
    let most = most.or_else(|| merged.last(|it| it.bounds.exclusive_maximum));
    // Bounds are compared as floats, because JavaScript tools round `i64::MAX` and the like.
    let within = |low: f64, high: f64| {
        least.is_none_or(|least| least >= low) && most.is_none_or(|most| most <= high)
    };
    let is_unsigned = least.is_some_and(|least| least >= 0.0);
    match merged.format().unwrap_or_default() {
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

/// The type that `x-clientsmith-as` asks for.
pub(crate) fn declared_spelling(merged: &Merged<'_>, problems: &mut Problems) -> Option<Type> {
    let layout = merged.last(|it| Some((it.extensions.layout.as_ref()?, &it.at)));
    let wanted = merged.last(|it| Some((it.extensions.read_as?, &it.at)));
    let is_time = matches!(
        wanted,
        Some((
            As::Timestamp | As::OffsetDateTime | As::LocalDateTime | As::Date | As::Time,
            _
        ))
    );
    if let Some((_, at)) = layout.filter(|_| !is_time) {
        let help = "add `x-clientsmith-as` with `timestamp`, `offset-date-time`, `local-date-time`, `date` or `time`";
        let at = at.join("x-clientsmith-layout");
        problems.error(&at, BAD, "only a date or time has a layout", help);
    }
    let (wanted, at) = wanted?;
    let scalar = match wanted {
        As::Boolean => Scalar::Bool,
        As::Integer => integer(merged),
        As::Number => Scalar::F64,
        As::Decimal => Scalar::Decimal,
        As::String => Scalar::String,
        As::Timestamp => Scalar::Timestamp,
        As::OffsetDateTime => Scalar::ZonedDateTime,
        As::LocalDateTime => Scalar::DateTime,
        As::Date => Scalar::Date,
        As::Time => Scalar::Time,
    };
    let values = merged.last(|it| it.values.as_ref());
    let lists_digits = values.is_some_and(|values| values.contains(&"1".into()));
    let wire = match (merged.declared_types().first(), wanted) {
        (Some(JsonType::Boolean), As::Boolean) => return Some(Type::Scalar(Scalar::Bool, None)),
        (Some(JsonType::String), As::Boolean) if lists_digits => Wire::Digits,
        (Some(JsonType::String), _) => layout.map_or(Wire::Text, |it| Wire::Layout(it.0.clone())),
        (Some(JsonType::Integer | JsonType::Number), _) if !is_time || wanted == As::Timestamp => {
            Wire::Number
        }
        _ => {
            let message = "this schema's `type` cannot spell such a value";
            let help = "start `type` with `string`, or with `integer` or `number` where that can spell the value";
            problems.error(&at.join("x-clientsmith-as"), BAD, message, help);
            return None;
        }
    };
    Some(Type::Scalar(scalar, Some(wire)))
}
