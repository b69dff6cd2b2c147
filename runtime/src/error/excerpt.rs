//! A glimpse of an error body in which no message was found.

use serde_json::Value;

use super::redact::BLANK;
use super::{Redactor, message};

const MAX_CHARS: usize = 200;
/// A key that has one of these words keeps its value to itself.
#[rustfmt::skip]
const PRIVATE: [&str; 20] = [
    "auth", "card", "ccnum", "cookie", "credential", "cvc", "cvv", "email", "iban", "key", "otp",
    "pass", "phone", "pin", "private", "pwd", "secret", "session", "signature", "token",
];

/// Nobody knows what such a body holds, so all that looks like a secret is left out.
pub(super) fn of(body: &Value, sensitive: &[&str], secrets: &Redactor) -> Option<String> {
    // Broken JSON, markup and binary data come as a string, and may hold anything.
    if body.is_string() {
        return None;
    }
    let mut text = masked(body, sensitive).to_string();
    secrets.blank(&mut text);
    Some(message::shorten(&text, MAX_CHARS))
}

fn masked(value: &Value, sensitive: &[&str]) -> Value {
    let masked = |inner| masked(inner, sensitive);
    match value {
        Value::Array(items) => items.iter().take(MAX_CHARS).map(masked).collect(),
        Value::Object(map) => {
            let entry = |(key, value): (&String, _)| {
                let lower = key.to_ascii_lowercase().replace(['_', '-'], "");
                let is_private = sensitive.contains(&key.as_str())
                    || PRIVATE.iter().any(|word| lower.contains(word));
                (
                    masked_text(key),
                    if is_private {
                        BLANK.into()
                    } else {
                        masked(value)
                    },
                )
            };
            map.iter().take(MAX_CHARS).map(entry).collect()
        }
        Value::String(text) => masked_text(text).into(),
        Value::Number(number) if looks_private(&number.to_string()) => BLANK.into(),
        other => other.clone(),
    }
}

fn masked_text(text: &str) -> String {
    if text.bytes().filter(u8::is_ascii_digit).count() >= 12 {
        return BLANK.to_owned();
    }
    let words = text
        .split(' ')
        .map(|word| if looks_private(word) { BLANK } else { word });
    words.collect::<Vec<_>>().join(" ")
}

/// A long number, a token or an e-mail address.
fn looks_private(word: &str) -> bool {
    let digits = word.bytes().filter(u8::is_ascii_digit).count();
    digits >= 12 || digits > 0 && word.len() >= 16 || word.len() >= 40 || word.contains('@')
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn it_shows_the_shape_and_nothing_that_looks_private() {
        let body = json!({
            "code": 17, "cvc": 123, "door": 4, "echo": "as sent: hunter2", "number": "4111 1111 1111 1111",
            "state": "locked by ann@example.test", "value": "sk_live_51Habcdefghij"
        });
        assert_eq!(
            of(&body, &["door"], &Redactor::new(["hunter2"])).unwrap(),
            r#"{"code":17,"cvc":"[redacted]","door":"[redacted]","echo":"as sent: [redacted]","number":"[redacted]","state":"locked by [redacted]","value":"[redacted]"}"#
        );
        let long = of(&json!(vec![1; 900]), &[], &Redactor::new([])).unwrap();
        assert_eq!(long.chars().count(), MAX_CHARS + 1);
    }
}
