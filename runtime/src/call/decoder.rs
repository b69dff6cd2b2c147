//! What reading one reply needs, whether it comes whole or piece by piece.

use std::sync::Arc;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{CONTENT_TYPE, HeaderValue};

use crate::description::Operation;
use crate::error::Undecodable;
use crate::model::misfit::MisfitLog;
use crate::model::tolerant::document::Document;
use crate::transport::message::Reply;
use crate::{Client, Error, Misfit, Mismatch, Reading};

#[derive(Clone)]
pub(super) struct Decoder {
    log: Arc<MisfitLog>,
    /// The most bytes to hold in memory.
    limit: usize,
    pub operation: &'static Operation,
    pub reading: Reading,
    pub status: StatusCode,
    pub request_id: Option<String>,
    content_type: Option<HeaderValue>,
}

impl Decoder {
    pub fn new(
        client: &Client,
        operation: &'static Operation,
        reading: Option<Reading>,
        reply: &Reply,
    ) -> Self {
        Self {
            reading: reading.unwrap_or(client.shared.reading),
            log: client.shared.misfit_log.clone(),
            limit: client.max_reply_size(),
            operation,
            status: reply.status,
            request_id: reply.request_id.clone(),
            content_type: reply.headers.get(CONTENT_TYPE).cloned(),
        }
    }

    pub fn within_limit<B>(&self, held: usize) -> Result<(), Error<B>> {
        match held > self.limit {
            true => Err(Error::too_large(self.operation, self.limit)),
            false => Ok(()),
        }
    }

    pub fn content_type(&self) -> Option<&str> {
        self.content_type.as_ref()?.to_str().ok()
    }

    /// Whether `Content-Type` is this media type, parameters aside.
    pub fn is(&self, media_type: &str) -> bool {
        let essence = self.content_type().and_then(|text| text.split(';').next());
        essence.is_some_and(|essence| essence.trim().eq_ignore_ascii_case(media_type))
    }

    pub fn document<'a>(&self, text: &'a str) -> Document<'a> {
        Document {
            reading: self.reading,
            ..Document::new(text)
        }
    }

    pub fn log(&self, misfits: &[Misfit]) {
        self.log.note(self.operation.name, misfits);
    }

    pub fn undecodable<B>(&self, body: Bytes, mismatch: Mismatch) -> Error<B> {
        let reply = Undecodable {
            status: self.status,
            content_type: self.content_type().map(str::to_owned),
            body,
            mismatch,
        };
        Error::decode(self.operation, self.request_id.clone(), self.reading, reply)
    }
}
