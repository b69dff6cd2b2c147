//! JSON as text: indexing it, its numbers, and moving it to and from serde.

pub(crate) mod number;
mod parser;
pub(crate) mod tape;
#[cfg(test)]
mod tests;
pub(crate) mod transcript;

use std::borrow::Cow;

use serde_json::Value;

pub(crate) fn describe(value: &Value) -> &'static str {
    match value {
        Value::Null => "null",
        Value::Bool(_) => "a boolean",
        Value::Number(_) => "a number",
        Value::String(_) => "a string",
        Value::Array(_) => "an array",
        Value::Object(_) => "an object",
    }
}

/// A string, number or boolean as it stands in a URL or a header.
pub(crate) fn scalar_text(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(Cow::Borrowed(text)),
        Value::Number(_) => Some(Cow::Owned(super::enums::literal_of(value))),
        Value::Bool(truth) => Some(Cow::Borrowed(if *truth { "true" } else { "false" })),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
    }
}

/// The integer that a number such as `2.0` is.
pub(super) fn whole_number(value: &Value) -> Option<i64> {
    let float = value.as_f64().filter(|_| value.is_f64())?;
    (float.fract() == 0.0 && float.abs() < number::EXACT_UP_TO).then_some(float as i64)
}

impl<'a> tape::Node<'a> {
    /// As [`scalar_text`].
    pub fn scalar_text(self) -> Option<Cow<'a, str>> {
        let owned = || Some(scalar_text(&self.to_value())?.into_owned().into());
        match self.token() {
            tape::Token::Array | tape::Token::Object => None,
            _ => self.text().or_else(owned),
        }
    }
}
