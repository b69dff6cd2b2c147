//! Beyond Pricing's documentation, and the examples in its own schema.

use std::fs;

use beyond_pricing::types::*;
use serde_json::{Map, Value, json};

use super::{Tally, Verdict, code_blocks, curl_body, fits, vendor_folder};

/// The documentation is one page, so a sample's keys tell what it is.
fn documented(sample: &Value) -> Verdict {
    let has = |key| sample.get(key).is_some();
    match sample["data"]["type"].as_str() {
        Some("users") => fits::<NewUser>(&sample["data"]),
        Some("accounts") => fits::<NewAccount>(&sample["data"]),
        _ if has("errors") => fits::<ErrorDocument>(sample),
        _ if has("access_token") => fits::<AccessToken>(sample),
        _ if has("links") => fits::<Envelope>(sample),
        _ if has("sync-status") => fits::<Account>(&json!({"id": "1", "attributes": sample})),
        _ if has("channel-listings") => {
            let attributes = json!({"channel-listings": sample["channel-listings"]});
            fits::<Listing>(&json!({"id": sample["id"], "attributes": attributes}))
        }
        // This one has a sentence where OAuth2 has a code, and the sentence is kept.
        _ if has("error") => match serde_json::from_value::<OAuthError>(sample.clone()) {
            Ok(read) if read.extra.is_empty() && sample["error"] == read.error.as_str() => Ok(()),
            other => Err(format!("{other:?}")),
        },
        _ => Err("no type is known for it".to_owned()),
    }
}

/// The value that the examples of a schema's properties make together.
fn assembled(schema: &Value) -> Option<Value> {
    if let Some(example) = schema.get("example") {
        return Some(example.clone());
    }
    let properties = schema["properties"].as_object()?.iter();
    let object: Map<_, _> = properties
        .filter_map(|(key, schema)| Some((key.clone(), assembled(schema)?)))
        .collect();
    (!object.is_empty()).then_some(object.into())
}

fn count_examples(node: &Value) -> usize {
    match node {
        Value::Array(items) => items.iter().map(count_examples).sum(),
        Value::Object(map) => (map.iter())
            .map(|(key, value)| match key.as_str() {
                "example" => 1,
                "examples" => value.as_object().map_or(1, Map::len),
                _ => count_examples(value),
            })
            .sum(),
        _ => 0,
    }
}

#[test]
#[ignore = "needs the vendor's documents"]
fn every_sample_of_the_documentation_reads_into_its_type() {
    let text =
        fs::read_to_string(vendor_folder("beyond-pricing").join("documentation.md")).unwrap();
    let mut tally = Tally::default();
    for (line, language, block) in code_blocks(&text) {
        if let Some(sample) = curl_body(&block).or((language == "json").then_some(block)) {
            tally.check(&format!("documentation.md:{line}"), &sample, documented);
        }
    }
    tally.finish("Beyond Pricing's documentation", 17);
}

#[test]
#[ignore = "needs the vendor's documents"]
fn every_example_of_the_vendors_schema_reads_into_its_type() {
    let file = vendor_folder("beyond-pricing").join("vendor-schema-2026-07.yaml");
    let api: Value = serde_yaml::from_str(&fs::read_to_string(file).unwrap()).unwrap();
    let mut tally = Tally::default();

    let connect = &api["paths"]["/api/v1/users/{user_id}/accounts/"]["post"]["requestBody"];
    let connect = &connect["content"]["application/vnd.api+json"];
    for (name, example) in connect["examples"].as_object().unwrap() {
        tally.note(name, documented(&example["value"]));
    }
    let token = &api["paths"]["/o/token/"]["post"]["responses"]["200"];
    let token = &token["content"]["application/json"]["schema"];
    let mut sample = assembled(token).unwrap();
    sample["access_token"] = "required, and without an example".into();
    tally.note("the token reply", documented(&sample));

    let mut covered = count_examples(connect) + count_examples(token);
    for (name, schema) in api["components"]["schemas"].as_object().unwrap() {
        if let Some(sample) = assembled(schema) {
            tally.note(name, documented(&sample));
            covered += count_examples(schema);
        }
    }
    assert_eq!(
        covered,
        count_examples(&api),
        "some examples stand elsewhere"
    );
    tally.finish(
        &format!("Beyond Pricing's schema ({covered} example values)"),
        12,
    );
}
