//! What a media type and its schema come to.

use crate::lower::schema::{JsonType, Schemas};
use crate::normalize::outline::Media;

/// The better a kind is typed, the earlier it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum MediaKind {
    Json,
    Form,
    Multipart,
    Lines,
    Events,
    Text,
    Binary,
}

/// In lower case, without parameters.
pub(super) fn essence(media_type: &str) -> String {
    media_type
        .split([';', ','])
        .next()
        .unwrap_or_default()
        .trim()
        .to_ascii_lowercase()
}

pub(in crate::lower) fn is_json(media_type: &str) -> bool {
    let essence = essence(media_type);
    (essence.ends_with("/json")
        || essence.ends_with("+json")
        || essence == "json"
        || essence.contains("-json-"))
        && !is_lines(&essence)
}

fn is_lines(essence: &str) -> bool {
    [
        "ndjson",
        "jsonl",
        "json-seq",
        "json-lines",
        "stream+json",
        "json-stream",
    ]
    .iter()
    .any(|mark| essence.contains(mark))
        && !essence.contains("jsonld")
}

/// The words for a method that asks for it: `pdf`, `csv`.
pub(super) fn word(media_type: &str) -> String {
    let essence = essence(media_type);
    let (top, subtype) = essence.split_once('/').unwrap_or(("", &essence));
    match subtype {
        "plain" => "text",
        "octet-stream" => "binary",
        "x-www-form-urlencoded" => "form",
        "form-data" => "multipart",
        "event-stream" => "events",
        "*" if top == "*" => "any",
        "*" => top,
        _ if is_lines(&essence) => "lines",
        _ => subtype.trim_start_matches("x-").trim_start_matches("vnd."),
    }
    .to_owned()
}

/// A type that can stand in `Content-Type`, where the spec has a range or a slip.
pub(super) fn concrete(media_type: &str, kind: MediaKind) -> String {
    let is_usable = media_type.contains('/')
        && !media_type.contains('*')
        && media_type.bytes().all(|byte| (b' '..=b'~').contains(&byte));
    match kind {
        MediaKind::Multipart => essence(media_type),
        _ if is_usable => media_type
            .split(',')
            .next()
            .unwrap_or_default()
            .trim()
            .to_owned(),
        MediaKind::Json => "application/json".to_owned(),
        MediaKind::Text => "text/plain".to_owned(),
        _ => "application/octet-stream".to_owned(),
    }
}

pub(super) struct Classified<'m> {
    pub media: &'m Media,
    pub kind: MediaKind,
    /// Whether the schema describes objects or arrays.
    pub is_structured: bool,
}

/// The best first.
pub(super) fn classify<'m>(
    schemas: &mut Schemas<'_, '_>,
    content: &'m [Media],
) -> Vec<Classified<'m>> {
    let mut all: Vec<_> = content
        .iter()
        .map(|media| classify_one(schemas, media))
        .collect();
    all.sort_by_cached_key(|one| {
        (
            one.kind,
            one.media.schema.is_none(),
            !is_json(&one.media.media_type),
            essence(&one.media.media_type) != "application/json",
        )
    });
    all
}

fn classify_one<'m>(schemas: &mut Schemas<'_, '_>, media: &'m Media) -> Classified<'m> {
    let nodes: Vec<_> = media
        .schema
        .iter()
        .map(|schema| schemas.node(schema))
        .collect();
    let merged = schemas.merge(&nodes);
    let types = merged.json_types();
    let is_string = types == [JsonType::String];
    let is_choice = merged.last("oneOf").is_some() || merged.last("anyOf").is_some();
    let is_structured = types
        .iter()
        .any(|json_type| matches!(json_type, JsonType::Object | JsonType::Array))
        || is_choice && !is_string;
    let essence = essence(&media.media_type);
    let kind = match essence.as_str() {
        "text/event-stream" => MediaKind::Events,
        _ if is_lines(&essence) && !is_string => MediaKind::Lines,
        _ if merged.is_binary() => MediaKind::Binary,
        _ if is_json(&essence) => MediaKind::Json,
        "application/x-www-form-urlencoded" if is_string => MediaKind::Text,
        "application/x-www-form-urlencoded" => MediaKind::Form,
        _ if essence.starts_with("multipart/") && is_structured && types != [JsonType::Array] => {
            MediaKind::Multipart
        }
        // Frameworks write these where they send JSON.
        "*/*" | "application/*" | "text/plain" | ""
            if is_structured || !is_string && !types.is_empty() =>
        {
            MediaKind::Json
        }
        "*/*" if is_string => MediaKind::Text,
        _ if essence.starts_with("text/")
            || ["xml", "yaml", "/javascript", "/jwt", "/graphql", "/sql"]
                .iter()
                .any(|end| essence.ends_with(end)) =>
        {
            MediaKind::Text
        }
        _ => MediaKind::Binary,
    };
    Classified {
        media,
        kind,
        is_structured,
    }
}

/// Says so where a body has a shape that callers get or give as it travels.
pub(super) fn check_untyped(schemas: &mut Schemas<'_, '_>, one: &Classified<'_>, given_as: &str) {
    if one.is_structured {
        schemas.degrade(
            &one.media.at,
            format!(
                "`{}` has no typed encoding, so this body is {given_as}",
                one.media.media_type
            ),
        );
    }
}
