//! Blanks a request's secrets where a reply echoes them.

use serde_json::Value;

use crate::transport::query;

pub(crate) const BLANK: &str = "[redacted]";
/// A shorter secret is blanked only as a whole word, or it would shred the text around it.
const DISTINCTIVE_LEN: usize = 6;

pub(crate) struct Redactor {
    /// Longest first, so that a secret within another leaves no part of the longer one behind.
    spellings: Vec<String>,
}

impl Redactor {
    pub fn new<'a>(secrets: impl IntoIterator<Item = &'a str>) -> Self {
        let mut spellings = Vec::new();
        for secret in secrets.into_iter().filter(|secret| !secret.is_empty()) {
            let quoted = Value::from(secret).to_string();
            let encoded = query::encode(secret).to_string();
            spellings.extend([
                secret.to_owned(),
                quoted[1..quoted.len() - 1].to_owned(),
                encoded.replace("%20", "+"),
                encoded,
                secret
                    .replace('&', "&amp;")
                    .replace('<', "&lt;")
                    .replace('>', "&gt;"),
            ]);
        }
        spellings.sort_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
        spellings.dedup();
        Self { spellings }
    }

    pub fn blank_value(&self, value: &mut Value) {
        match value {
            Value::String(text) => self.blank(text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.blank_value(item)),
            Value::Object(map) => map.values_mut().for_each(|item| self.blank_value(item)),
            _ => {}
        }
    }

    pub fn blank(&self, text: &mut String) {
        for secret in &self.spellings {
            let mut blanked = String::new();
            let mut copied = 0;
            for (start, _) in text.match_indices(secret.as_str()) {
                let end = start + secret.len();
                let within_word = text[..start].ends_with(char::is_alphanumeric)
                    || text[end..].starts_with(char::is_alphanumeric);
                if secret.len() >= DISTINCTIVE_LEN || !within_word {
                    blanked.extend([&text[copied..start], BLANK]);
                    copied = end;
                }
            }
            if copied > 0 {
                *text = blanked + &text[copied..];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn secrets_go_in_every_spelling_and_short_ones_only_as_words() {
        let mut body = json!({"a": ["p \"w\"&d, p%20%22w%22%26d, p \\\"w\\\"&d", "123 of 41234"]});
        Redactor::new(["p \"w\"&d", "123", ""]).blank_value(&mut body);
        let blanked = ["[redacted], [redacted], [redacted]", "[redacted] of 41234"];
        assert_eq!(body, json!({ "a": blanked }));
    }
}
