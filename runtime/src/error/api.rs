//! A failure that the server reported.

use std::fmt;
use std::time::Duration;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{CONTENT_TYPE, HeaderMap};
use serde_json::Value;

use super::{Fault, Redactor, excerpt, message};
use crate::description::{Api, ErrorBody, Operation};
use crate::model::charset;
use crate::model::json::tape::Tape;

/// A reply that counts as a failure.
#[derive(Clone)]
pub(crate) struct Rejection {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: Bytes,
    pub retry_after: Option<Duration>,
}

/// A failure that the server reported, by its status or in its body.
#[derive(Clone)]
pub struct ApiError<B = ()> {
    untyped: Box<Untyped>,
    body: Option<Box<B>>,
}

#[derive(Clone)]
struct Untyped {
    fault: Fault,
    reply: Rejection,
    /// The body without the request's secrets; a string if it is not JSON.
    blanked: Value,
    message: Option<String>,
}

impl ApiError {
    pub(crate) fn new(
        api: &Api,
        operation: &'static Operation,
        reply: Rejection,
        secrets: &Redactor,
    ) -> Self {
        let mut blanked = read(&reply);
        secrets.blank_value(&mut blanked);
        let mut message = message::find(&blanked, api.error_message);
        // The names of fields come from keys, which are not blanked.
        message.iter_mut().for_each(|text| secrets.blank(text));

        let mut text = format!("HTTP {}", reply.status.as_u16());
        if reply.status.is_success() {
            text.push_str(" with a failure in its body");
        } else if let Some(reason) = reply.status.canonical_reason() {
            text = format!("{text} {reason}");
        }
        if let Some(message) = &message {
            text = format!("{text}: {message}");
        } else if let Some(excerpt) = excerpt::of(&blanked, api.sensitive, secrets) {
            text = format!("{text}; the body is {excerpt}");
        }
        let mut fault = Fault::new(operation, text);
        fault.status = Some(reply.status);
        let untyped = Box::new(Untyped {
            fault,
            reply,
            blanked,
            message,
        });
        Self {
            untyped,
            body: None,
        }
    }

    pub(super) fn typed<B: ErrorBody>(self) -> ApiError<B> {
        let status = self.status().as_u16();
        let declared = self.fault().operation.map_or(&[][..], |op| op.errors);
        let body = declared
            .iter()
            .find(|(key, _)| key.matches(status))
            // An open union or enum would take a proxy's page for a value that it does not know.
            .filter(|(_, variant)| *variant == "Text" || !self.is_html_page())
            .and_then(|(_, variant)| B::read(variant, self.blanked()));
        ApiError {
            untyped: self.untyped,
            body: body.map(Box::new),
        }
    }

    fn is_html_page(&self) -> bool {
        let content_type = self.headers().get(CONTENT_TYPE);
        self.blanked().is_string()
            && content_type.is_some_and(|value| value.as_bytes().starts_with(b"text/html"))
    }
}

/// The body as JSON, or else as a string.
fn read(reply: &Rejection) -> Value {
    let content_type = reply
        .headers
        .get(CONTENT_TYPE)
        .and_then(|it| it.to_str().ok());
    let text = charset::json(&reply.body, content_type.unwrap_or_default())
        .unwrap_or_else(|_| String::from_utf8_lossy(&reply.body));
    match Tape::parse(&text) {
        Ok(tape) if !text.trim().is_empty() => tape.root().to_value(),
        _ => text.as_ref().into(),
    }
}

impl<B> ApiError<B> {
    /// The reply's status. It is a success where the API reports failures in the body.
    pub fn status(&self) -> StatusCode {
        self.untyped.reply.status
    }

    /// The reply's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.untyped.reply.headers
    }

    /// The reply's request id, or else the one that was sent.
    pub fn request_id(&self) -> Option<&str> {
        self.fault().request_id.as_deref()
    }

    /// The body as it came, with any secrets that it echoes.
    pub fn raw_body(&self) -> &[u8] {
        &self.untyped.reply.body
    }

    /// The body as the type that the spec gives for this status, if it has one and the body fits.
    pub fn body(&self) -> Option<&B> {
        self.body.as_deref()
    }

    /// The server's own words with the fields that they concern, on one line and without the request's secrets.
    pub fn message(&self) -> Option<&str> {
        self.untyped.message.as_deref()
    }

    /// How long the server asked callers to wait, from the time of its reply.
    pub fn retry_after(&self) -> Option<Duration> {
        self.untyped.reply.retry_after
    }

    pub(super) fn blanked(&self) -> &Value {
        &self.untyped.blanked
    }

    pub(super) fn fault(&self) -> &Fault {
        &self.untyped.fault
    }

    pub(super) fn fault_mut(&mut self) -> &mut Fault {
        &mut self.untyped.fault
    }
}

impl<B> fmt::Display for ApiError<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.fault(), f)
    }
}

impl<B> fmt::Debug for ApiError<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fault().debug("ApiError", f)
    }
}

impl<B> std::error::Error for ApiError<B> {}
