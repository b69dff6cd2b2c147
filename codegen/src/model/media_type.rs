//! What the name of a media type says.

/// In lower case, without parameters.
pub(crate) fn essence(media_type: &str) -> String {
    media_type
        .split([';', ','])
        .next()
        .unwrap_or_default()
        .trim()
        .to_ascii_lowercase()
}

pub(crate) fn is_json(media_type: &str) -> bool {
    let essence = essence(media_type);
    (essence.ends_with("/json")
        || essence.ends_with("+json")
        || essence == "json"
        || essence.contains("-json-"))
        && !is_lines(&essence)
}

pub(crate) fn is_lines(essence: &str) -> bool {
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
pub(crate) fn word(media_type: &str) -> String {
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
