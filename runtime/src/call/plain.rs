//! Replies that come to one string.

use reqwest::header::LOCATION;

use super::expect::Expect;
use super::received::Received;
use crate::Mismatch;

impl Expect<String> {
    pub fn text_or_json(accept: &'static str) -> Self {
        Self::by(accept, Received::text_or_json)
    }

    /// For an operation with `ends_at_redirect`.
    pub fn location() -> Self {
        Self::by("", |received| {
            let location = received.reply.headers.get(LOCATION);
            let text = location.map(|it| String::from_utf8_lossy(it.as_bytes()).into_owned());
            text.ok_or_else(|| Mismatch {
                path: "$".to_owned(),
                expected: "a redirect with a `Location` header".to_owned(),
                found: format!("HTTP {} without one", received.status()),
            })
        })
    }
}

impl Received {
    /// A string that the server sends bare or in JSON's quotes, as its `Content-Type` says.
    pub fn text_or_json(&mut self) -> Result<String, Mismatch> {
        let content_type = self.decoder.content_type().unwrap_or_default();
        match content_type.to_ascii_lowercase().contains("json") {
            true => self.json(),
            false => self.text(),
        }
    }
}
