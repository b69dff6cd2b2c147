//! Whether a model holds all of the value that it was read from. Reading is lenient, so a branch
//! for a date takes an instant too, and one for an optional string takes `null`.

#[cfg(not(without = "dates"))]
use jiff::Timestamp;
use serde_json::Value;

use super::json::tape::Node;
use super::write::ToJson;

/// A deeper value is not compared. Each level of unions within it could multiply the work.
const DEEPEST: usize = 6;

pub(super) fn loses(read: Node<'_>, model: &dyn ToJson) -> bool {
    let written = || serde_json::from_slice(&model.json()?).ok();
    is_within(read, DEEPEST) && !written().is_some_and(|it| is_same(&read.to_value(), &it))
}

fn is_within(value: Node<'_>, levels: usize) -> bool {
    let mut inner = value
        .elements()
        .chain(value.members().map(|(_, inner)| inner));
    inner.all(|inner| levels > 0 && is_within(inner, levels - 1))
}

fn is_same(read: &Value, written: &Value) -> bool {
    match (read, written) {
        (Value::Array(read), Value::Array(written)) => {
            read.len() == written.len() && read.iter().zip(written).all(|(a, b)| is_same(a, b))
        }
        (Value::Object(read), Value::Object(written)) => {
            let is_kept = |(key, read)| {
                written
                    .get::<String>(key)
                    .is_some_and(|it| is_same(read, it))
            };
            read.len() == written.len() && read.iter().all(is_kept)
        }
        (Value::Number(read), Value::Number(written)) if read.is_f64() || written.is_f64() => {
            read.as_f64() == written.as_f64()
        }
        #[cfg(not(without = "dates"))]
        (Value::String(read), Value::String(written)) if read != written => matches!(
            (read.parse::<Timestamp>(), written.parse::<Timestamp>()),
            (Ok(read), Ok(written)) if read == written
        ),
        _ => read == written,
    }
}
