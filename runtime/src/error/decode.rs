//! A reply that is not what the spec describes.

use bytes::Bytes;
use reqwest::StatusCode;

use super::faults::{Fault, payload};
use super::{Error, message};
use crate::Reading;
use crate::description::Operation;
use crate::model::mismatch::Mismatch;

payload! {
    /// A successful reply is not what the spec describes. The call itself took effect.
    DecodeError(Undecodable)
}

#[derive(Clone)]
pub(crate) struct Undecodable {
    pub status: StatusCode,
    pub content_type: Option<String>,
    pub body: Bytes,
    pub mismatch: Mismatch,
}

impl<B> Error<B> {
    pub(crate) fn decode(
        operation: &'static Operation,
        request_id: Option<String>,
        reading: Reading,
        reply: Undecodable,
    ) -> Self {
        let content_type = reply.content_type.as_deref();
        let content_type = content_type.map_or("no Content-Type".to_owned(), |text| {
            format!("Content-Type: {}", message::shorten(text, 100))
        });
        let lax = match reading {
            Reading::Lax => "",
            _ => "`Reading::Lax` fills in required properties, ",
        };
        let text = format!(
            "cannot decode the reply: {} ({content_type}); {lax}`raw` gives the body unread, and an overlay can correct the spec",
            reply.mismatch
        );
        let mut fault = Fault::new(operation, text).after_reply();
        (fault.status, fault.request_id) = (Some(reply.status), request_id);
        Self::Decode(DecodeError::new(fault, reply))
    }
}

impl DecodeError {
    /// Where in the body the fault is.
    pub fn path(&self) -> &str {
        self.mismatch().path()
    }

    /// What the spec has there.
    pub fn expected(&self) -> &str {
        self.mismatch().expected()
    }

    /// What the reply has there.
    pub fn found(&self) -> &str {
        self.mismatch().found()
    }

    /// The body as it came, with any secrets that it holds. For an item of a stream, that item's JSON.
    pub fn body(&self) -> &[u8] {
        &self.0.1.body
    }

    /// The reply's status.
    pub fn status(&self) -> StatusCode {
        self.0.1.status
    }

    /// The reply's `Content-Type`.
    pub fn content_type(&self) -> Option<&str> {
        self.0.1.content_type.as_deref()
    }

    fn mismatch(&self) -> &Mismatch {
        &self.0.1.mismatch
    }
}
