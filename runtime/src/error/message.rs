//! Finds the server's own words in an error body.

use std::collections::HashSet;

use serde_json::Value;

use crate::model::json::scalar_text;

const COMMON_PLACES: &[&str] = &[
    "/message",
    "/error/message",
    "/error_description",
    "/errors/*/detail",
    "/errors/*/message",
    "/errors/*/title",
    "/errors/*",
    "/detail",
    "/detail/*/msg",
    "/title",
    "/error",
    "/errorMessage",
    "/error_message",
    "/Message",
    "/msg",
    "/*/message",
];
const MAX_CHARS: usize = 500;

/// Keys under which a server says, beside a general message, what is wrong with each field.
#[rustfmt::skip]
const DETAILS: [&str; 9] = [
    "detail", "details", "errors", "fieldErrors", "field_errors", "fields", "invalid-params",
    "invalid_params", "violations",
];
/// Where an entry of a list of errors has its text, and the field that it concerns.
const TEXTS: [&str; 7] = [
    "detail",
    "message",
    "msg",
    "reason",
    "description",
    "title",
    "code",
];
#[rustfmt::skip]
const FIELDS: [&str; 11] = [
    "/source/pointer", "/source/parameter", "/source/header", "/loc", "/field", "/param",
    "/parameter", "/pointer", "/property", "/propertyPath", "/attr",
];
/// Keys of a map of fields that stand for no field.
const NO_FIELD: [&str; 4] = ["", "__all__", "base", "non_field_errors"];

/// A body that is not JSON comes as a string.
pub(super) fn find(body: &Value, pointers: &[&str]) -> Option<String> {
    let text = match body {
        Value::String(text) => summarise(text)?,
        _ => {
            let mut places = pointers.iter().chain(COMMON_PLACES);
            let mut found = places
                .find_map(|pointer| at(body, pointer))
                .unwrap_or_else(|| {
                    let mut found = Vec::new();
                    details_of(body, &mut found);
                    let is_one_wrapper =
                        body.as_object().is_some_and(|map| map.len() == 1) && !found.is_empty();
                    if is_by_field(body) && !is_one_wrapper {
                        found.clear();
                        by_field(body, "", &mut found);
                    }
                    found
                });
            let mut seen = HashSet::new();
            found.retain(|text| seen.insert(text.clone()));
            found.join("; ")
        }
    };
    Some(tidy(&text)).filter(|text| !text.is_empty())
}

fn at(body: &Value, pointer: &str) -> Option<Vec<String>> {
    let (steps, mut found) = (Vec::from_iter(pointer.split('/').skip(1)), Vec::new());
    collect(body, &Value::Null, &steps, &mut found);
    (!found.is_empty()).then_some(found)
}

fn collect(value: &Value, holder: &Value, steps: &[&str], found: &mut Vec<String>) {
    match (steps, value) {
        ([], Value::String(text)) if !text.trim().is_empty() => {
            found.push(labelled(&field_of(holder).unwrap_or_default(), text));
            details_of(holder, found);
        }
        // Some frameworks give a list of texts in the place of one.
        ([], Value::Array(_)) if holder.get("message") == Some(value) => by_field(value, "", found),
        ([], _) => {}
        (["*", rest @ ..], Value::Array(items)) => {
            (items.iter()).for_each(|item| collect(item, value, rest, found));
        }
        (["*"], Value::Object(_)) if is_by_field(value) => {}
        (["*"], Value::Object(_)) => by_field(value, "", found),
        (["*", rest @ ..], Value::Object(map)) => {
            (map.values()).for_each(|item| collect(item, value, rest, found));
        }
        ([step, rest @ ..], _) => {
            if let Some(inner) = value.pointer(&format!("/{step}")) {
                collect(inner, value, rest, found);
            }
        }
    }
}

fn details_of(holder: &Value, found: &mut Vec<String>) {
    for details in DETAILS.iter().filter_map(|key| holder.get(key)) {
        match details.as_str() {
            Some(text) if found.last().is_some_and(|last| last.ends_with(text)) => {}
            _ => by_field(details, "", found),
        }
    }
}

/// Whether the whole body is lists of texts, by field or not, as Django REST framework's are.
fn is_by_field(body: &Value) -> bool {
    let is_part =
        |part: &Value| is_by_field(part) || part.as_object().is_some_and(|it| it.is_empty());
    match body {
        Value::Array(items) => {
            !items.is_empty() && items.iter().all(|it| it.is_string() || is_part(it))
        }
        Value::Object(map) => !map.is_empty() && map.values().all(is_by_field),
        _ => false,
    }
}

/// Takes texts, lists of entries and maps of fields, however they nest.
fn by_field(value: &Value, field: &str, found: &mut Vec<String>) {
    let within = |key: &str| match field {
        _ if NO_FIELD.contains(&key) => field.to_owned(),
        "" => key.to_owned(),
        _ => format!("{field}.{key}"),
    };
    match value {
        Value::String(text) if !text.trim().is_empty() => found.push(labelled(field, text)),
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                match TEXTS.iter().find_map(|key| item.get(key)?.as_str()) {
                    Some(text) => {
                        let own =
                            field_of(item).or_else(|| Some(item.get("name")?.as_str()?.to_owned()));
                        found.push(labelled(own.as_deref().unwrap_or(field), text));
                    }
                    None if item.is_string() => by_field(item, field, found),
                    None if is_by_field(item) => by_field(item, &within(&index.to_string()), found),
                    None => details_of(item, found),
                }
            }
        }
        Value::Object(map) => map
            .iter()
            .for_each(|(key, it)| by_field(it, &within(key), found)),
        _ => {}
    }
}

fn field_of(entry: &Value) -> Option<String> {
    FIELDS
        .iter()
        .find_map(|pointer| match entry.pointer(pointer)? {
            Value::Array(steps) => {
                Some(Vec::from_iter(steps.iter().filter_map(scalar_text)).join("."))
            }
            field => field.as_str().map(str::to_owned),
        })
}

fn labelled(field: &str, text: &str) -> String {
    match field {
        "" => text.to_owned(),
        _ => format!("{field}: {text}"),
    }
}

fn summarise(text: &str) -> Option<String> {
    let text = text.trim_start();
    // Broken JSON and binary data are not words, and may hold anything.
    if text.starts_with('{') || text.starts_with("[{") || text.contains('\0') {
        return None;
    }
    if !text.starts_with('<') {
        return Some(text.to_owned());
    }
    let lower = text.to_ascii_lowercase();
    ["title", "h1", "message"].iter().find_map(|tag| {
        let open = lower.find(&format!("<{tag}"))?;
        let end = open + lower[open..].find(&format!("</{tag}"))?;
        let pieces = text[open..end].split('<');
        let words: String = pieces
            .filter_map(|piece| Some(piece.split_once('>')?.1))
            .collect();
        (!words.trim().is_empty()).then_some(words)
    })
}

/// One line of bounded length, which cannot forge a log entry or drive a terminal.
pub(super) fn tidy(text: &str) -> String {
    shorten(text, MAX_CHARS)
}

pub(super) fn shorten(text: &str, max_chars: usize) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let mut chars = words
        .filter(|word| !word.is_empty())
        .flat_map(|word| std::iter::once(' ').chain(word.chars()))
        .skip(1);
    let mut line: String = chars.by_ref().take(max_chars).collect();
    if chars.next().is_some() {
        line.push('…');
    }
    line
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_specs_pointers_come_before_the_common_places() {
        let body = json!({"message": "general", "fault": {"why": "specific"}});
        assert_eq!(find(&body, &["/none", "/*/why"]).unwrap(), "specific");
        assert_eq!(find(&body, &[]).unwrap(), "general");
        assert_eq!(find(&json!({"message": 4, "code": "x"}), &[]), None);
    }

    #[test]
    fn every_entry_of_a_list_is_kept() {
        let body = json!({"errors": [{"detail": "no name"}, {"code": 1}, {"detail": "no age"}]});
        assert_eq!(find(&body, &[]).unwrap(), "no name; no age");
    }

    #[test]
    fn each_message_has_its_field() {
        for (body, expected) in [
            (
                json!({"errors": [{"detail": "too low", "source": {"pointer": "/data/attributes/price"}}]}),
                "/data/attributes/price: too low",
            ),
            (
                json!({"detail": [{"loc": ["body", "tags", 0], "msg": "no text", "input": "private"}]}),
                "body.tags.0: no text",
            ),
            (
                json!({"lines": [{}, {"sku": ["unknown"]}], "non_field_errors": ["closed"]}),
                "lines.1.sku: unknown; closed",
            ),
            (
                json!({"badRequest": {"message": "refused", "details": {"city": "required"}}}),
                "refused; city: required",
            ),
            (
                json!({"title": "invalid", "errors": {"Name": ["too long"]}}),
                "invalid; Name: too long",
            ),
            (
                json!({"message": "failed", "errors": [{"field": "title", "code": "missing"}]}),
                "failed; title: missing",
            ),
            (
                json!({"error": {"message": "no such", "param": "model"}}),
                "model: no such",
            ),
            (
                json!({"message": ["a is bad", "b is bad"], "error": "Bad"}),
                "a is bad; b is bad",
            ),
            (json!({"errors": {"name": ["taken"]}}), "name: taken"),
            (json!(["sold out"]), "sold out"),
        ] {
            assert_eq!(find(&body, &[]).as_deref(), Some(expected));
        }
    }

    #[test]
    fn pages_and_plain_text_are_summarised() {
        let of = |text: &str| find(&json!(text), &[]);
        assert_eq!(
            of("<html><TITLE>Bad\n gateway</TITLE><p>x").unwrap(),
            "Bad gateway"
        );
        assert_eq!(
            of("<title></title><h1 id=a>It <b>fell</b></h1>").unwrap(),
            "It fell"
        );
        assert_eq!(of("go\r\n\u{1b}away").unwrap(), "go away");
        assert_eq!(of(&"é".repeat(900)).unwrap().chars().count(), MAX_CHARS + 1);
        assert_eq!(of(r#"{"card": "4111"#), None);
        assert_eq!(of(""), None);
    }
}
