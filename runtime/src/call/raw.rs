//! A reply whose body is left to the caller.

use std::borrow::Cow;
use std::fmt;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::HeaderMap;
use serde::de::DeserializeOwned;

use super::Pending;
use super::download::Download;
use super::events::{Event, Source};
use super::items::Items;
use super::lines;
use super::received::Received;
use super::resume::Again;
use crate::Mismatch;
use crate::description::ErrorBody;
use crate::model::charset;
use crate::model::tolerant::document::Document;

/// A successful reply whose headers have come, and whose body is unread. No envelope is taken off.
#[must_use = "the body has not been read yet"]
pub struct RawReply<B> {
    headers: HeaderMap,
    body: Download<B>,
    /// How to reconnect, if the body is an event stream.
    again: Option<Box<Again>>,
}

impl<B: ErrorBody> RawReply<B> {
    pub(super) fn new(received: &mut Received) -> Self {
        let again = received
            .again
            .take_if(|_| received.decoder.is("text/event-stream"));
        Self {
            again,
            body: Download::new(received),
            headers: std::mem::take(&mut received.reply.headers),
        }
    }

    /// The reply's status.
    pub fn status(&self) -> StatusCode {
        self.body.decoder.status
    }

    /// All of the reply's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.headers
    }

    /// The id under which the server knows this request.
    pub fn request_id(&self) -> Option<&str> {
        self.body.decoder.request_id.as_deref()
    }

    /// Reads it all into memory, up to the client's cap on buffered replies.
    pub fn bytes(self) -> Pending<Bytes, B> {
        self.body.bytes()
    }

    /// Reads it all as text in its declared charset.
    pub fn text(self) -> Pending<String, B> {
        self.whole(|body, content_type| charset::text(body, content_type).map(Cow::into_owned))
    }

    /// Reads it all as JSON, by the type's own `Deserialize`.
    pub fn json<T: DeserializeOwned + 'static>(self) -> Pending<T, B> {
        self.whole(|body, content_type| {
            Document::new(&charset::json(body, content_type)?).foreign()
        })
    }

    fn whole<T: 'static>(self, read: fn(&[u8], &str) -> Result<T, Mismatch>) -> Pending<T, B> {
        let decoder = self.body.decoder.clone();
        Pending::new(async move {
            let body = self.body.bytes().await?;
            let value = read(&body, decoder.content_type().unwrap_or_default());
            value.map_err(|mismatch| decoder.undecodable(body, mismatch))
        })
    }

    /// The body as it arrives, to be saved to a file or read in chunks.
    pub fn download(self) -> Download<B> {
        self.body
    }

    /// Each line as it arrives, without its line end.
    pub fn lines(self) -> Items<String, B> {
        lines::text_lines(self.body)
    }

    /// The value of each line of JSON Lines.
    pub fn json_lines<T: DeserializeOwned + Send + 'static>(self) -> Items<T, B> {
        lines::json_lines(self.body, |document, _| document.foreign())
    }

    fn source(self) -> Source<B> {
        Source::new(self.body, self.again)
    }

    /// Each server-sent event, with its data as text.
    pub fn events(self) -> Items<Event<String>, B> {
        self.source().texts()
    }

    /// Each server-sent event, with its data read as JSON.
    pub fn json_events<T: DeserializeOwned + Send + 'static>(self) -> Items<Event<T>, B> {
        self.source().values(|document, _| document.foreign())
    }
}

/// Leaves out the headers, which may hold cookies or tokens.
impl<B> fmt::Debug for RawReply<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RawReply")
            .field("status", &self.body.decoder.status)
            .field("request_id", &self.body.decoder.request_id)
            .finish_non_exhaustive()
    }
}
