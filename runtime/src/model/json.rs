//! Reads JSON into a model, and says where it does not fit without quoting what it holds.

use std::borrow::Cow;
use std::fmt::{self, Write as _};
use std::marker::PhantomData;

use serde::Deserializer;
use serde::de::{DeserializeOwned, DeserializeSeed, Error as _, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;
use serde_path_to_error::{Segment, Track};

use super::object::Key;
use crate::Mismatch;

/// Reads a body, or just its `payload` property.
pub(crate) fn read_body<T: DeserializeOwned>(
    body: &[u8],
    payload: Option<&str>,
) -> Result<T, Mismatch> {
    let body = body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body);
    // Checking the encoding once is faster than the parser's check of each string.
    if let Ok(text) = std::str::from_utf8(body) {
        let mut parser = serde_json::Deserializer::from_str(text);
        let read = match payload {
            Some(key) => parser.deserialize_map(Payload(key, PhantomData)),
            None => T::deserialize(&mut parser),
        };
        if let (Ok(value), Ok(())) = (read, parser.end()) {
            return Ok(value);
        }
    }
    read_tree(parse(body)?, payload, PhantomData)
}

/// An empty body is `null`.
pub(crate) fn parse(body: &[u8]) -> Result<Value, Mismatch> {
    let body = body
        .strip_prefix(b"\xEF\xBB\xBF")
        .unwrap_or(body)
        .trim_ascii();
    if body.is_empty() {
        return Ok(Value::Null);
    }
    serde_json::from_slice(body).map_err(|error| Mismatch {
        path: "$".to_owned(),
        expected: "JSON".to_owned(),
        found: if body.starts_with(b"<") {
            "HTML or XML".to_owned()
        } else {
            format!("something else ({error})")
        },
    })
}

/// The slow way, which also takes `1.0` for an integer and finds the place of a fault.
pub(crate) fn read_tree<T, S>(
    mut tree: Value,
    payload: Option<&str>,
    seed: S,
) -> Result<T, Mismatch>
where
    S: for<'a> DeserializeSeed<'a, Value = T> + Copy,
{
    let mut root = "$".to_owned();
    if let Some(key) = payload {
        if !tree.is_object() && !tree.is_null() {
            return Err(Mismatch {
                path: root,
                expected: "an object".to_owned(),
                found: describe(&tree).to_owned(),
            });
        }
        root = format!("$.{key}");
        tree = tree.get_mut(key).map(Value::take).unwrap_or_default();
    }
    read_nested(&tree, seed).or_else(|_| {
        make_whole(&mut tree);
        read_nested(&tree, seed).map_err(|Fault(mismatch)| Mismatch {
            path: root + &mismatch.path,
            ..mismatch
        })
    })
}

/// A mismatch inside a buffered value. Its text passes through serde's errors and is read again outside.
pub struct Fault(Mismatch);

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{NESTED}{}`: expected {}, found {}",
            self.0.path, self.0.expected, self.0.found
        )
    }
}

const NESTED: &str = "within `@";

pub(super) fn read_nested<'a, S: DeserializeSeed<'a>>(
    value: &'a Value,
    seed: S,
) -> Result<S::Value, Fault> {
    let mut track = Track::new();
    let read = seed.deserialize(serde_path_to_error::Deserializer::new(value, &mut track));
    read.map_err(|error| locate(value, track, &error))
}

fn locate(value: &Value, track: Track, error: &serde_json::Error) -> Fault {
    let (mut path, mut found) = (String::new(), Some(value));
    for segment in &track.path() {
        let _ = match segment {
            Segment::Seq { index } => {
                found = found.and_then(|value| value.get(index));
                write!(path, "[{index}]")
            }
            Segment::Map { key } => {
                found = found.and_then(|value| value.get(key));
                write!(path, ".{key}")
            }
            Segment::Enum { .. } | Segment::Unknown => Ok(()),
        };
    }
    nested_fault(&path, error, found)
}

/// serde's messages quote the value, which may be a secret: only what was expected is taken from them.
pub(super) fn nested_fault(path: &str, error: &serde_json::Error, found: Option<&Value>) -> Fault {
    let message = error.to_string();
    let inner = message.strip_prefix(NESTED).and_then(|rest| {
        let (inner_path, rest) = rest.rsplit_once("`: expected ")?;
        rest.split_once(", found ")
            .map(|(expected, found)| (inner_path, expected, found))
    });
    let missing = message
        .strip_prefix("missing field `")
        .and_then(|rest| rest.strip_suffix('`'));
    let (path, expected, found) = match (inner, missing) {
        (Some((inner_path, expected, found)), _) => {
            (format!("{path}{inner_path}"), expected, found)
        }
        (None, Some(key)) => (format!("{path}.{key}"), "a value", "nothing"),
        (None, None) => {
            let expected = message
                .rsplit_once(", expected ")
                .map_or("a well-formed value", |(_, expected)| expected);
            (
                path.to_owned(),
                plain_words(expected),
                found.map_or("another value", describe),
            )
        }
    };
    Fault(Mismatch {
        path,
        expected: expected.to_owned(),
        found: found.to_owned(),
    })
}

fn plain_words(expected: &str) -> &str {
    match expected {
        "i64" | "i128" => "an integer",
        "i32" => "a 32-bit integer",
        "u32" | "u64" => "an integer that is not negative",
        "f64" => "a number",
        "a sequence" => "an array",
        "a map" => "an object",
        other => other,
    }
}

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
    const EXACT_UP_TO: f64 = (1_u64 << 53) as f64;
    let float = value.as_f64().filter(|_| value.is_f64())?;
    (float.fract() == 0.0 && float.abs() < EXACT_UP_TO).then_some(float as i64)
}

fn make_whole(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(make_whole),
        Value::Object(map) => map.values_mut().for_each(make_whole),
        _ => {
            if let Some(whole) = whole_number(value) {
                *value = whole.into();
            }
        }
    }
}

/// Reads one property of an envelope, and skips the others.
struct Payload<'a, T>(&'a str, PhantomData<T>);

impl<'de, T: DeserializeOwned> Visitor<'de> for Payload<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let mut payload = None;
        while let Some(key) = map.next_key_seed(Key)? {
            if key == self.0 {
                payload = Some(map.next_value()?);
            } else {
                map.next_value::<IgnoredAny>()?;
            }
        }
        payload.ok_or_else(|| A::Error::custom("no payload"))
    }
}
