//! Finds the server's own words in an error body.

use serde_json::Value;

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

/// A body that is not JSON comes as a string.
pub(super) fn find(body: &Value, pointers: &[&str]) -> Option<String> {
    let text = match body {
        Value::String(text) => summarise(text)?,
        _ => pointers.iter().chain(COMMON_PLACES).find_map(|pointer| {
            let mut found = Vec::new();
            collect(
                body,
                &pointer.split('/').skip(1).collect::<Vec<_>>(),
                &mut found,
            );
            found.dedup();
            (!found.is_empty()).then(|| found.join("; "))
        })?,
    };
    Some(tidy(&text)).filter(|text| !text.is_empty())
}

fn collect<'a>(value: &'a Value, steps: &[&str], found: &mut Vec<&'a str>) {
    match (steps, value) {
        ([], Value::String(text)) if !text.trim().is_empty() => found.push(text),
        ([], _) => {}
        (["*", rest @ ..], Value::Array(items)) => {
            items.iter().for_each(|item| collect(item, rest, found));
        }
        (["*", rest @ ..], Value::Object(map)) => {
            map.values().for_each(|item| collect(item, rest, found));
        }
        ([step, rest @ ..], _) => {
            if let Some(inner) = value.pointer(&format!("/{step}")) {
                collect(inner, rest, found);
            }
        }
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
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let mut chars = words
        .filter(|word| !word.is_empty())
        .flat_map(|word| std::iter::once(' ').chain(word.chars()))
        .skip(1);
    let mut line: String = chars.by_ref().take(MAX_CHARS).collect();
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
