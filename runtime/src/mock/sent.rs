//! A request as the mock got it.

use std::fmt;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::{Method, Url};
use serde_json::Value;

use super::arguments::{Arguments, arguments};
use crate::description::Operation;

/// A request that a mock's client has sent.
#[derive(Clone)]
pub struct SentRequest {
    pub(super) operation: &'static Operation,
    pub(super) method: Method,
    pub(super) url: Url,
    /// The server's own path, which comes before the operation's.
    pub(super) root: String,
    pub(super) headers: HeaderMap,
    pub(super) body: Bytes,
    /// Its method, target and the start of its body, without secrets.
    pub(super) shown: String,
}

impl SentRequest {
    /// The operation, as in `pets.get`.
    pub fn operation(&self) -> &'static str {
        self.operation.name
    }

    /// The method.
    pub fn method(&self) -> &Method {
        &self.method
    }

    /// The whole URL.
    pub fn url(&self) -> &Url {
        &self.url
    }

    /// The URL's path, percent-encoded.
    pub fn path(&self) -> &str {
        self.url.path()
    }

    /// The first value of a query parameter, decoded.
    pub fn query(&self, name: &str) -> Option<String> {
        let pair = self.url.query_pairs().find(|(key, _)| key == name);
        pair.map(|(_, value)| value.into_owned())
    }

    /// The first value of a header, if it is text.
    pub fn header(&self, name: &str) -> Option<&str> {
        std::str::from_utf8(self.headers.get(name)?.as_bytes()).ok()
    }

    /// All the headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.headers
    }

    /// The body, which may be empty. An upload has been read to its end.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body as JSON, or `Value::Null` if it is none.
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_default()
    }

    pub(super) fn arguments(&self) -> Arguments {
        arguments(&self.url, &self.headers, Some(&self.body))
    }

    /// The path without the server's own.
    pub(super) fn own_path(&self) -> Option<&str> {
        let path = self.path().strip_prefix(&self.root)?;
        Some(if path.is_empty() { "/" } else { path })
    }
}

impl fmt::Display for SentRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.shown)
    }
}

impl fmt::Debug for SentRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {self}", self.operation())
    }
}

/// A request in one line, without secrets.
pub(super) fn show(
    method: &str,
    target: &str,
    body: &[u8],
    secrets: &crate::error::Redactor,
) -> String {
    const LONGEST: usize = 400;
    let mut text = match std::str::from_utf8(body) {
        Ok(body) => format!("{method} {target} {body}"),
        Err(_) => format!("{method} {target} ({} bytes)", body.len()),
    };
    secrets.blank(&mut text);
    let mut shown: String = text.trim_end().chars().take(LONGEST).collect();
    if shown.len() < text.trim_end().len() {
        shown.push('…');
    }
    shown.replace(char::is_control, " ")
}
