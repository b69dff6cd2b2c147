//! One thing that a rule can do with a request.

use std::io;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{CONTENT_TYPE, HeaderMap, HeaderValue};
use serde_json::{Map, Value};

use crate::{HttpResponse, SendError};

#[derive(Clone)]
pub(super) enum Content {
    Bytes(Bytes),
    /// The call's value in its envelope.
    Value(Value),
    /// Whichever of the rule's pages the request asks for.
    Page,
    TimeOut,
    Disconnect,
    /// The rule was given something that cannot be sent.
    Mistake(String),
}

#[derive(Clone)]
pub(super) struct Answer {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub content: Content,
    /// Properties to add beside the value.
    pub envelope: Map<String, Value>,
    /// How many requests in a row get it.
    pub times: usize,
    /// Whether it was made only because `status`, `header` or `times` had nothing to change.
    pub is_implied: bool,
}

impl Answer {
    pub fn new(media_type: &str, content: Content) -> Self {
        let media_type = HeaderValue::from_str(media_type)
            .ok()
            .filter(|value| !value.is_empty());
        Self {
            status: StatusCode::OK,
            headers: media_type
                .map(|value| (CONTENT_TYPE, value))
                .into_iter()
                .collect(),
            content,
            envelope: Map::new(),
            times: 1,
            is_implied: false,
        }
    }

    pub fn empty(status: StatusCode) -> Self {
        Self::bytes("", Bytes::new()).with_status(status)
    }

    pub fn bytes(media_type: &str, body: impl Into<Bytes>) -> Self {
        Self::new(media_type, Content::Bytes(body.into()))
    }

    pub fn mistake(why: impl Into<String>) -> Self {
        Self::new("", Content::Mistake(why.into()))
    }

    pub fn written(media_type: &str, content: serde_json::Result<Content>) -> Self {
        match content {
            Ok(content) => Self::new(media_type, content),
            Err(why) => Self::mistake(format!("the rule's value cannot be written: {why}")),
        }
    }

    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    pub fn into_reply(self) -> Result<HttpResponse, SendError> {
        let lost = |kind, why| Err(SendError::lost(io::Error::new(kind, why)));
        let body = match self.content {
            Content::Bytes(bytes) => bytes,
            Content::Value(Value::Object(mut body)) => {
                body.extend(self.envelope);
                Value::Object(body).to_string().into()
            }
            Content::Value(body) => body.to_string().into(),
            Content::TimeOut => return lost(io::ErrorKind::TimedOut, "the mock timed out"),
            Content::Disconnect => {
                return lost(
                    io::ErrorKind::ConnectionReset,
                    "the mock lost the connection",
                );
            }
            Content::Page => {
                return Err(SendError::unanswered(
                    "the rule has no such page".to_owned(),
                ));
            }
            Content::Mistake(why) => return Err(SendError::unanswered(why)),
        };
        Ok(HttpResponse {
            headers: self.headers,
            ..HttpResponse::new(self.status, body)
        })
    }
}
