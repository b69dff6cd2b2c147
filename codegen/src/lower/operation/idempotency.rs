//! The header by which a server knows a write that it has applied already.

use serde_json::Value;

use crate::ir::IdempotencyKey;
use crate::lower::extensions;
use crate::lower::schema::{JsonType, Schemas};
use crate::normalize::outline::{Location, Operation, Parameter};

const KEY: &str = "x-clientsmith-idempotency-key";
/// Of the kind that the runtime makes.
const SAMPLE: &str = "3f2b8c1e-9a4d-4e7f-b650-0c1d2e3f4a5b";

pub(super) fn key(schemas: &mut Schemas<'_, '_>, source: &Operation) -> Option<IdempotencyKey> {
    let is_write = !matches!(source.method.as_str(), "GET" | "HEAD" | "OPTIONS");
    let header = source.parameters.iter().find(|param| {
        let marked = extensions::read(&schemas.node(&param.at), KEY, schemas.problems);
        let is_header = param.location == Location::Header;
        if marked == Some(true) && !is_header {
            let (at, message) = (
                param.at.join(KEY),
                format!("`{KEY}` must stand on a header"),
            );
            (schemas.problems).error(&at, "bad-extension", message, extensions::SEE_DOCS);
        }
        is_write && is_header && marked.unwrap_or_else(|| has_customary_name(&param.name))
    })?;
    Some(IdempotencyKey {
        header: header.name.clone(),
        generated: takes_uuid(schemas, header),
    })
}

/// `Idempotency-Key`, and the same with a prefix or with `Token` or `Id`.
fn has_customary_name(header: &str) -> bool {
    let letters = header.to_ascii_lowercase().replace(['-', '_'], "");
    let stem = ["key", "token", "id"]
        .iter()
        .find_map(|noun| letters.strip_suffix(noun));
    let words = ["idempotency", "idempotence", "idempotent"];
    stem.is_some_and(|stem| words.iter().any(|word| stem.ends_with(word)))
}

fn takes_uuid(schemas: &mut Schemas<'_, '_>, header: &Parameter) -> bool {
    let nodes = Vec::from_iter(header.schema.iter().map(|schema| schemas.node(schema)));
    let schema = schemas.merge(&nodes);
    let bound = |keyword| schema.last(keyword).and_then(Value::as_u64);
    let lengths = bound("minLength").unwrap_or(0)..=bound("maxLength").unwrap_or(u64::MAX);
    let matches = |pattern| regex::Regex::new(pattern).is_ok_and(|regex| regex.is_match(SAMPLE));
    matches!(schema.json_types()[..], [] | [JsonType::String])
        && lengths.contains(&(SAMPLE.len() as u64))
        && schema.text("pattern").is_none_or(matches)
}
