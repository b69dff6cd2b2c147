//! Takes the secrets out of what is recorded, and leaves all else as it travelled.

use percent_encoding::percent_decode_str;
use reqwest::header::{CONTENT_LOCATION, HeaderMap, LOCATION};
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use crate::error::{BLANK, Redactor};
use crate::transport::options::is_credential;

/// Secret under these names whatever the spec says, in any case and with any separators.
const ALWAYS: [&str; 8] = [
    "accesstoken",
    "apikey",
    "clientsecret",
    "idtoken",
    "password",
    "refreshtoken",
    "secret",
    "signature",
];

pub(super) struct Blanker {
    /// The values that are known to be secret.
    pub secrets: Redactor,
    /// Those that the request may carry as numbers. In a reply, an equal number is more likely chance.
    pub numbers: Vec<String>,
    /// The names of the properties that the spec calls sensitive.
    pub names: &'static [&'static str],
}

impl Blanker {
    fn is_sensitive(&self, name: &str) -> bool {
        let letters = || {
            name.bytes()
                .filter(u8::is_ascii_alphanumeric)
                .map(|it| it.to_ascii_lowercase())
        };
        self.names.contains(&name) || ALWAYS.iter().any(|word| word.bytes().eq(letters()))
    }

    pub fn text(&self, text: &str) -> String {
        let mut text = text.to_owned();
        self.secrets.blank(&mut text);
        text
    }

    /// A URL that is `foreign` may be signed, under any names.
    pub fn url(&self, url: &str, foreign: bool) -> String {
        // A short secret may be a word of the host by chance, and the URL has to stay one.
        let host = url
            .find("//")
            .filter(|at| !url[..*at].contains(['/', '?']))
            .map(|at| at + 2);
        let path = host.map_or(0, |host| {
            url[host..]
                .find(['/', '?'])
                .map_or(url.len(), |at| host + at)
        });
        let (origin, rest) = url.split_at(path);
        let origin = match host.zip(origin.rfind('@')) {
            Some((host, user_end)) => [&origin[..host], &origin[user_end + 1..]].concat(),
            None => origin.to_owned(),
        };
        match rest.split_once('?') {
            Some((path, query)) => {
                format!("{origin}{}?{}", self.text(path), self.pairs(query, foreign))
            }
            None => origin + &self.text(rest),
        }
    }

    fn pairs(&self, pairs: &str, all: bool) -> String {
        let pair = |pair: &str| match pair.split_once('=') {
            Some((name, _))
                if all || self.is_sensitive(&percent_decode_str(name).decode_utf8_lossy()) =>
            {
                format!("{name}={BLANK}")
            }
            Some((name, value)) => format!("{name}={}", self.text(value)),
            None => self.text(pair),
        };
        Vec::from_iter(pairs.split('&').map(pair)).join("&")
    }

    /// HAR's list of headers.
    pub fn headers(&self, headers: &HeaderMap) -> Value {
        let listed = headers.iter().map(|(name, value)| {
            let text = String::from_utf8_lossy(value.as_bytes());
            let is_named = self
                .names
                .iter()
                .any(|other| other.eq_ignore_ascii_case(name.as_str()));
            let text = if value.is_sensitive() || is_credential(name) || is_named {
                BLANK.to_owned()
            } else if [LOCATION, CONTENT_LOCATION].contains(name) {
                self.url(&text, text.contains("//"))
            } else {
                self.text(&text)
            };
            json!({"name": name.as_str(), "value": text})
        });
        listed.collect()
    }

    pub fn body(&self, text: &str, media_type: &str) -> String {
        if media_type.starts_with("application/x-www-form-urlencoded") {
            return self.pairs(text, false);
        }
        let json = text.trim_start_matches('\u{feff}');
        if serde_json::from_str::<IgnoredAny>(json).is_ok() {
            return self.json(text);
        }
        // JSON Lines, events, or JSON that is malformed. A stray quote must not hide the lines after it.
        let lines: String = self
            .json(text)
            .split_inclusive('\n')
            .map(|line| self.json(line))
            .collect();
        if media_type.contains("json")
            && !json
                .trim_start()
                .starts_with(|c: char| !"{[\u{1e}".contains(c))
        {
            return lines;
        }
        self.text(&lines)
    }

    /// Works on the text, so that numbers, order and spacing stay as the server wrote them.
    fn json(&self, text: &str) -> String {
        let (mut blanked, mut rest) = (String::with_capacity(text.len()), text);
        while let Some(start) = rest.find('"') {
            let (token, after) = rest[start..].split_at(string_length(&rest[start..]));
            blanked += &rest[..start];
            rest = after;
            let string = serde_json::from_str::<String>(token).ok();
            let Some(value) = after.trim_start().strip_prefix(':').map(str::trim_start) else {
                blanked += &match string.map(|string| (self.text(&string), string)) {
                    Some((clean, string)) if clean != string => Value::from(clean).to_string(),
                    Some(_) => token.to_owned(),
                    None => self.text(token),
                };
                continue;
            };
            blanked += token;
            let is_secret =
                |number: &String| value.starts_with(number) && value_length(value) == number.len();
            let is_secret = string.is_some_and(|key| self.is_sensitive(&key))
                || self.numbers.iter().any(is_secret);
            if is_secret && !["", "null", "true", "false"].contains(&&value[..value_length(value)])
            {
                blanked += &format!("{}\"{BLANK}\"", &after[..after.len() - value.len()]);
                rest = &value[value_length(value)..];
            }
        }
        blanked + rest
    }
}

/// The length of the JSON string that `text` starts with, or of all if it never ends.
fn string_length(text: &str) -> usize {
    let mut escaped = true;
    let end = text.bytes().position(|byte| {
        let ends = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        ends
    });
    end.map_or(text.len(), |end| end + 1)
}

/// The same for any value.
fn value_length(text: &str) -> usize {
    let (mut at, mut depth) = (0, 0_usize);
    while let Some(byte) = text.as_bytes().get(at) {
        match byte {
            b',' | b'}' | b']' | b' ' | b'\t' | b'\r' | b'\n' if depth == 0 => break,
            b'"' => at += string_length(&text[at..]) - 1,
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn secrets_go_and_every_other_byte_stays() {
        let blanker = Blanker {
            secrets: Redactor::new(["hunter/2", "77"]),
            numbers: Vec::new(),
            names: &["pin"],
        };
        for (media_type, body, expected) in [
            (
                "application/json",
                r#"{"id": 12345678901234567890123, "n": 77, "pin" : 1234, "a": [{"p\u0069n": {"x": ["}\"", 1]}}]}"#,
                r#"{"id": 12345678901234567890123, "n": 77, "pin" : "[redacted]", "a": [{"p\u0069n": "[redacted]"}]}"#,
            ),
            (
                "text/html",
                r#"{"echo": "is hunter\/2 \u00e9", "b": "\u00e9 pin", "pin": null, "Access-Token": "x"}"#,
                r#"{"echo": "is [redacted] é", "b": "\u00e9 pin", "pin": null, "Access-Token": "[redacted]"}"#,
            ),
            (
                "text/event-stream",
                ": 5\" disk\ndata: {\"pin\": \"1\"}\n\ndata: hunter/2\n\n",
                ": 5\" disk\ndata: {\"pin\": \"[redacted]\"}\n\ndata: [redacted]\n\n",
            ),
            (
                "application/json",
                "{\"a\": NaN, \"pin\":\n\"12",
                "{\"a\": NaN, \"pin\":\n\"[redacted]\"",
            ),
            ("application/json", "no hunter/2", "no [redacted]"),
            (
                "application/x-www-form-urlencoded",
                "pin=1&a=hunter%2F2&b=2",
                "pin=[redacted]&a=[redacted]&b=2",
            ),
        ] {
            assert_eq!(blanker.body(body, media_type), expected);
        }
        assert_eq!(
            blanker.url("http://a:b@10.0.0.77/77?pin=1&c=2", false),
            "http://10.0.0.77/[redacted]?pin=[redacted]&c=2"
        );
    }
}
