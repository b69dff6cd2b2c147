//! `roundtrip` and `reject`.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::expect::{Reject, Roundtrip, same};

/// What a model printed and wrote.
struct Read {
    debug: String,
    written: String,
}

type Reader = fn(&str, Option<Value>) -> serde_json::Result<Read>;

const MODELS: &[(&str, &str, Reader)] = cases::models!(read);

fn read<T>(text: &str, tree: Option<Value>) -> serde_json::Result<Read>
where
    T: Clone + Debug + PartialEq + Serialize + DeserializeOwned,
{
    let model: T = match tree {
        Some(tree) => serde_json::from_value(tree)?,
        None => serde_json::from_str(text)?,
    };
    Ok(Read {
        debug: format!("{model:?}"),
        written: serde_json::to_string(&model).unwrap(),
    })
}

/// Reads from text, from text with the keys the other way round, and from a `Value`.
fn read_each_way(fixture: &str, schema: &str, json: &Value) -> [serde_json::Result<Read>; 3] {
    let model = MODELS.iter().find(|it| (it.0, it.1) == (fixture, schema));
    let read = model.unwrap().2;
    [
        read(&json.to_string(), None),
        read(&reversed(json), None),
        read("", Some(json.clone())),
    ]
}

fn reversed(json: &Value) -> String {
    match json {
        Value::Object(object) => {
            let entry = |(key, value): (&String, _)| {
                format!("{}:{}", Value::from(key.as_str()), reversed(value))
            };
            let entries = Vec::from_iter(object.iter().rev().map(entry));
            format!("{{{}}}", entries.join(","))
        }
        Value::Array(items) => {
            format!("[{}]", Vec::from_iter(items.iter().map(reversed)).join(","))
        }
        scalar => scalar.to_string(),
    }
}

pub fn roundtrip(fixture: &str, expected: &Roundtrip) {
    for read in read_each_way(fixture, &expected.schema, &expected.json) {
        let Read { debug, written } = read.unwrap();
        let json = expected.written.as_ref().unwrap_or(&expected.json);
        let found: Value = serde_json::from_str(&written).unwrap();
        assert!(same(&found, json), "wrote {written} from {debug}");
        assert_eq!(
            written.len(),
            found.to_string().len(),
            "a key is twice in {written}"
        );

        // The catch-alls keep any value, so a round trip alone would prove little.
        let caught = debug.contains("Unrecognized(") || debug.contains("extra: {\"");
        assert_eq!(
            caught, expected.unrecognized,
            "use of a catch-all in {debug}"
        );
        if let Some(part) = &expected.debug {
            assert!(debug.contains(part), "`{part}` is not in {debug}");
        }
    }
}

pub fn reject(fixture: &str, expected: &Reject) {
    for read in read_each_way(fixture, &expected.schema, &expected.json) {
        let error = match read {
            Ok(read) => panic!("was read as {}", read.debug),
            Err(error) => error.to_string(),
        };
        if let Some(part) = &expected.error {
            assert!(error.contains(part), "`{part}` is not in: {error}");
        }
    }
}
