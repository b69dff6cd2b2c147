//! Finds the idempotency key header, by which a server recognizes a repeated write.

use crate::ir::IdempotencyKey;
use crate::lower::reader::Reader;
use crate::lower::schema::TypeBuilder;
use crate::model::{JsonType, Location, Operation, Parameter, extensions};

const KEY: &str = "x-clientsmith-idempotency-key";
/// An example of the keys that the runtime generates.
const SAMPLE: &str = "3f2b8c1e-9a4d-4e7f-b650-0c1d2e3f4a5b";

pub(super) fn key(types: &mut TypeBuilder<'_>, source: &Operation) -> Option<IdempotencyKey> {
    let is_write = !matches!(source.method.as_str(), "GET" | "HEAD" | "OPTIONS");
    let header = source.parameters.iter().find(|param| {
        let marked = param.extensions.idempotency_key;
        let is_header = param.location == Location::Header;
        if marked == Some(true) && !is_header {
            let (at, message) = (
                param.at.join(KEY),
                format!("`{KEY}` must stand on a header"),
            );
            (types.problems).error(&at, extensions::BAD, message, extensions::SEE_DOCS);
        }
        is_write && is_header && marked.unwrap_or_else(|| has_customary_name(&param.name))
    })?;
    Some(IdempotencyKey {
        header: header.name.clone(),
        generated: takes_uuid(types.reader, header),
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

fn takes_uuid(reader: &Reader<'_>, header: &Parameter) -> bool {
    let schema = reader.merge_at(header.schema);
    let least = schema.last(|it| it.bounds.length.least).unwrap_or(0);
    let lengths = least..=schema.last(|it| it.bounds.length.most).unwrap_or(u64::MAX);
    let matches = |pattern| regex::Regex::new(pattern).is_ok_and(|regex| regex.is_match(SAMPLE));
    matches!(schema.json_types()[..], [] | [JsonType::String])
        && lengths.contains(&(SAMPLE.len() as u64))
        && schema.pattern().is_none_or(matches)
}
