//! The reply that a spec's examples describe, and whether a call gave all of it back.

use serde_json::Value;
use wiremock::ResponseTemplate;

use crate::case::{Outcome, Read};
use crate::compare::differences;
use crate::spec::{Exchange, entries, example, items, text};

pub fn template(exchange: &Exchange) -> ResponseTemplate {
    let mut reply = ResponseTemplate::new(exchange.status);
    for (name, header) in entries(&exchange.response["headers"]) {
        reply = reply.insert_header(name.as_str(), text(example(header)));
    }
    match exchange.content {
        Some((media_type, media)) if exchange.format() == "json" => {
            reply.set_body_raw(example(media).to_string(), media_type)
        }
        Some((media_type, media)) => reply.set_body_raw(text(example(media)), media_type),
        None => reply,
    }
}

pub fn faults(exchange: &Exchange, outcome: &Outcome) -> Vec<String> {
    let mut faults = differences("status", &exchange.status.into(), &outcome.status.into());
    if let Some(location) = exchange.response["headers"].get("Location") {
        faults.extend(differences(
            "location",
            example(location),
            &outcome.location.clone().into(),
        ));
    }

    let mut body = exchange
        .content
        .map_or(Value::Null, |(_, media)| example(media).clone());
    let payload = exchange.inherited("x-clientsmith-envelope")["payload"].as_str();
    let unwrapped = payload.and_then(|payload| body.as_object_mut()?.remove(payload));
    let mut value = match unwrapped {
        Some(mut value) => {
            if let Some(included) = body.as_object_mut().unwrap().remove("included") {
                embed_included(&mut value, &included);
            }
            faults.extend(misread("envelope", &body, &outcome.envelope));
            value
        }
        None => body,
    };
    // An envelope with nothing in it is `()`.
    if outcome.value.json.is_null() && value.as_array().is_some_and(Vec::is_empty) {
        value = Value::Null;
    }
    faults.extend(misread("reply", &value, &outcome.value));
    faults
}

fn misread(place: &str, expected: &Value, read: &Read) -> Vec<String> {
    let mut faults = differences(place, &plain(expected), &plain(&read.json));
    faults.extend(untyped(&read.debug));
    faults
}

/// Keys that had no field and values that had no variant. Both are written back, so only `Debug` tells.
fn untyped(debug: &str) -> impl Iterator<Item = String> {
    ["extra: {\"", "Unrecognized("]
        .into_iter()
        .flat_map(move |mark| {
            debug.match_indices(mark).map(|(start, _)| {
                let shown = debug[start..].split_inclusive(['}', ')']).next().unwrap();
                format!("not typed: {shown}")
            })
        })
}

/// Without what a reply may spell in two ways: a null reads as no value, and a whole number as its text.
fn plain(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(plain).collect(),
        Value::Object(object) => {
            let present = object.iter().filter(|(_, value)| !value.is_null());
            present
                .map(|(key, value)| (key.clone(), plain(value)))
                .collect()
        }
        Value::String(text) => match text.parse::<i64>() {
            Ok(number) if number.to_string() == *text => number.into(),
            _ => value.clone(),
        },
        scalar => scalar.clone(),
    }
}

/// A JSON:API relationship holds the resource that the reply included for it.
fn embed_included(value: &mut Value, included: &Value) {
    let is_identifier = value.as_object().is_some_and(|object| object.len() == 2);
    let same =
        |resource: &&Value| resource["type"] == value["type"] && resource["id"] == value["id"];
    match (items(included).find(same), value) {
        (Some(resource), value) if is_identifier => *value = resource.clone(),
        (_, Value::Array(items)) => items
            .iter_mut()
            .for_each(|item| embed_included(item, included)),
        (_, Value::Object(object)) => object
            .values_mut()
            .for_each(|item| embed_included(item, included)),
        _ => {}
    }
}

#[test]
fn an_unknown_key_or_value_is_noticed() {
    let account = r#"{"accountNumber": "a", "status": "frozen", "colour": "red"}"#;
    let account: hostway::types::Account = serde_json::from_str(account).unwrap();
    assert_eq!(
        untyped(&format!("{account:?}")).collect::<Vec<_>>(),
        [
            r#"not typed: extra: {"colour"}"#,
            r#"not typed: Unrecognized("frozen")"#
        ]
    );
}
