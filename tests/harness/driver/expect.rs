//! The form of `x-expect`. `tests/README.md` explains the keys.

use std::collections::BTreeMap;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Expect {
    pub summary: String,
    /// Read when the fixture is generated.
    #[serde(rename = "edition")]
    _edition: Option<u8>,
    #[serde(default)]
    pub roundtrip: Vec<Roundtrip>,
    #[serde(default)]
    pub reads: Vec<Reads>,
    #[serde(default)]
    pub reject: Vec<Reject>,
    #[serde(default)]
    pub calls: Vec<Call>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Roundtrip {
    pub schema: String,
    pub json: Value,
    #[serde(default, deserialize_with = "present")]
    pub written: Option<Value>,
    pub debug: Option<String>,
    #[serde(default)]
    pub unrecognized: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reads {
    pub schema: String,
    pub json: Value,
    pub writes: Value,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reject {
    pub schema: String,
    pub json: Value,
    pub error: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Call {
    pub operation: String,
    #[serde(rename = "as")]
    pub format: Option<String>,
    #[serde(default)]
    pub args: BTreeMap<String, Value>,
    #[serde(default, deserialize_with = "present")]
    pub body: Option<Value>,
    #[serde(default)]
    pub credentials: BTreeMap<String, Value>,
    pub request: Option<Request>,
    pub reply: Option<Reply>,
    #[serde(default)]
    pub then: Vec<Exchange>,
    #[serde(default)]
    pub result: Value,
    #[serde(default, deserialize_with = "base64")]
    pub result_base64: Option<Vec<u8>>,
    pub location: Option<String>,
    pub variants: Option<Vec<String>>,
    #[serde(default, deserialize_with = "text_or_true")]
    pub error: Option<String>,
}

impl Call {
    /// What the code in `calls/` must give.
    pub fn outcome(&self) -> Value {
        match (&self.result_base64, &self.location, &self.variants) {
            (Some(bytes), ..) => bytes.as_slice().into(),
            (_, Some(location), _) => location.as_str().into(),
            (.., Some(variants)) => json!([self.result, variants]),
            _ => self.result.clone(),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exchange {
    pub request: Request,
    pub reply: Reply,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Request {
    pub method: String,
    pub target: String,
    #[serde(default)]
    pub headers: BTreeMap<String, Option<String>>,
    pub body: Option<String>,
    pub parts: Option<Vec<Part>>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Part {
    pub name: String,
    pub filename: Option<String>,
    pub content_type: Option<String>,
    pub body: String,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Reply {
    pub status: u16,
    #[serde(default)]
    pub headers: BTreeMap<String, String>,
    #[serde(default)]
    pub body: String,
    #[serde(default, deserialize_with = "base64")]
    pub body_base64: Option<Vec<u8>>,
    pub chunk: Option<usize>,
}

fn present<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Value>, D::Error> {
    Value::deserialize(from).map(Some)
}

fn base64<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<u8>>, D::Error> {
    let bytes = STANDARD.decode(String::deserialize(from)?);
    bytes.map(Some).map_err(D::Error::custom)
}

/// `true` stands for any text.
fn text_or_true<'de, D: Deserializer<'de>>(from: D) -> Result<Option<String>, D::Error> {
    match Value::deserialize(from)? {
        Value::String(text) => Ok(Some(text)),
        Value::Bool(true) => Ok(Some(String::new())),
        _ => Err(D::Error::custom("`error` is text or `true`")),
    }
}

/// Equality in which `2` is `2.0`, and an integer is exact.
pub fn same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) => match (a.as_i128(), b.as_i128()) {
            (Some(a), Some(b)) => a == b,
            _ => a.as_f64() == b.as_f64(),
        },
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (Value::Object(a), Value::Object(b)) => {
            let shared = |(key, a)| b.get::<String>(key).is_some_and(|b| same(a, b));
            a.len() == b.len() && a.iter().all(shared)
        }
        _ => a == b,
    }
}
