//! Reading open enums.

use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::object::Key;
use super::tolerant::{Fit, Json, Read};

pub fn read_text_enum<'de, T: for<'a> From<&'a str>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    Key.deserialize(deserializer).map(|text| T::from(&text))
}

pub fn read_integer_enum<'de, T: From<i64>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    i64::deserialize(deserializer).map(T::from)
}

pub fn read_mixed_enum<'de, T: From<Value>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    Value::deserialize(deserializer).map(T::from)
}

pub fn fit_text_enum<T: for<'a> From<&'a str>>(from: Json<'_>) -> Read<T> {
    match String::fit(from) {
        Ok(text) => Ok(T::from(&text)),
        Err(fault) => Err(fault),
    }
}

pub fn fit_integer_enum<T: From<i64>>(from: Json<'_>) -> Read<T> {
    i64::fit(from).map(T::from)
}

pub fn fit_mixed_enum<T: From<Value>>(from: Json<'_>) -> Read<T> {
    Value::fit(from).map(T::from)
}

/// The JSON text by which an enum of mixed values finds its variant. `2.0` is `2`.
pub fn literal_of(value: &Value) -> String {
    super::json::whole_number(value).map_or_else(|| value.to_string(), |whole| whole.to_string())
}

/// The value of a literal that the generator wrote.
pub fn value_of(literal: &str) -> Value {
    serde_json::from_str(literal).unwrap_or_default()
}
