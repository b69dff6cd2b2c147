//! `roundtrip`, `reads` and `reject`.

use std::fmt::Debug;

use clientsmith_runtime::generated as rt;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::expect::{Reads, Reject, Roundtrip, same};

/// What a model printed and wrote.
struct Read {
    debug: String,
    written: String,
}

enum Source<'a> {
    Text(&'a str),
    Tree(&'a Value),
    /// As a client reads it.
    Reply(&'a str),
}

type Reader = fn(Source<'_>) -> Result<Read, String>;

const MODELS: &[(&str, &str, Reader)] = cases::models!(read);

fn read<T>(source: Source<'_>) -> Result<Read, String>
where
    T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + rt::Fit,
{
    let model: T = match source {
        Source::Text(text) => serde_json::from_str(text).map_err(|it| it.to_string()),
        Source::Tree(tree) => serde_json::from_value(tree.clone()).map_err(|it| it.to_string()),
        Source::Reply(text) => rt::parse(text.as_bytes()).map_err(|it| it.to_string()),
    }?;
    Ok(Read {
        debug: format!("{model:?}"),
        written: serde_json::to_string(&model).unwrap(),
    })
}

fn reader(fixture: &str, schema: &str) -> Reader {
    let model = MODELS.iter().find(|it| (it.0, it.1) == (fixture, schema));
    model.unwrap().2
}

/// Reads from text, from text with the keys the other way round, from a `Value`, and as a reply.
fn read_each_way(fixture: &str, schema: &str, json: &Value) -> [Result<Read, String>; 4] {
    let (text, reversed) = (json.to_string(), reversed(json));
    [
        Source::Text(&text),
        Source::Text(&reversed),
        Source::Tree(json),
        Source::Reply(&text),
    ]
    .map(reader(fixture, schema))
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

pub fn reads(fixture: &str, expected: &Reads) {
    for text in [expected.json.to_string(), reversed(&expected.json)] {
        let read = reader(fixture, &expected.schema)(Source::Reply(&text));
        let Read { debug, written } = read.unwrap();
        let found: Value = serde_json::from_str(&written).unwrap();
        assert!(
            same(&found, &expected.writes),
            "wrote {written} from {debug}"
        );
    }
}

pub fn reject(fixture: &str, expected: &Reject) {
    // A reply is read tolerantly.
    let [exact @ .., _] = read_each_way(fixture, &expected.schema, &expected.json);
    for read in exact {
        let error = match read {
            Ok(read) => panic!("was read as {}", read.debug),
            Err(error) => error,
        };
        if let Some(part) = &expected.error {
            assert!(error.contains(part), "`{part}` is not in: {error}");
        }
    }
}
