//! Says where two JSON values differ.

use std::collections::BTreeSet;

use serde_json::Value;

/// A line for each difference. `85` and `85.0` are the same number; a null is not a missing key.
pub fn differences(place: &str, expected: &Value, found: &Value) -> Vec<String> {
    match (expected, found) {
        (Value::Object(expected), Value::Object(found)) => {
            let keys: BTreeSet<_> = expected.keys().chain(found.keys()).collect();
            let at = |key: &String| match (expected.get(key), found.get(key)) {
                (Some(expected), Some(found)) => {
                    differences(&format!("{place}/{key}"), expected, found)
                }
                (Some(expected), None) => vec![format!("{place}/{key}: {expected} is missing")],
                (None, _) => vec![format!("{place}/{key}: {} is not expected", found[key])],
            };
            keys.into_iter().flat_map(at).collect()
        }
        (Value::Array(expected), Value::Array(found)) if expected.len() == found.len() => (0
            ..found.len())
            .flat_map(|index| {
                differences(&format!("{place}/{index}"), &expected[index], &found[index])
            })
            .collect(),
        (Value::Number(expected), Value::Number(found)) if expected.as_f64() == found.as_f64() => {
            Vec::new()
        }
        _ if expected == found => Vec::new(),
        _ => vec![format!("{place}: expected {expected}, found {found}")],
    }
}
