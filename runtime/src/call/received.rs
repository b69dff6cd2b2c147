//! A successful reply, and the ways to read its body.

use std::borrow::Cow;

use bytes::Bytes;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::decoder::Decoder;
use super::resume::Again;
use crate::model::charset;
use crate::model::tolerant::Fit;
use crate::model::tolerant::document::{Bare, Document, Findings};
use crate::model::wire::{Spelled, Wire};
use crate::transport::message::{Reply, ReplyBody};
use crate::{Error, Mismatch, Reading};

/// A successful reply, about to be read.
pub struct Received {
    pub(super) reply: Reply,
    pub(super) decoder: Decoder,
    pub(super) payload: Option<&'static str>,
    /// Whether the value took in a JSON:API document's `included`.
    pub(super) has_included: bool,
    /// A pointer to the list whose items are judged one by one.
    pub(super) sieve: Option<&'static str>,
    /// The id of the resource that the request changed, where the reply may not repeat it.
    pub(super) sent_id: Option<String>,
    pub(super) findings: Findings,
    /// How to go on if a streamed body breaks.
    pub(super) again: Option<Box<Again>>,
    pub(super) allows_silence: bool,
}

impl Received {
    pub(super) fn new(reply: Reply, decoder: Decoder) -> Self {
        Self {
            reply,
            decoder,
            payload: None,
            has_included: false,
            sieve: None,
            sent_id: None,
            findings: Findings::default(),
            again: None,
            allows_silence: false,
        }
    }

    pub fn status(&self) -> u16 {
        self.reply.status.as_u16()
    }

    /// Whether `Content-Type` is this media type, parameters aside.
    pub fn is(&self, media_type: &str) -> bool {
        self.decoder.is(media_type)
    }

    /// Empty for a streamed reply.
    pub(super) fn body(&self) -> Bytes {
        match &self.reply.body {
            ReplyBody::Buffered(bytes) => bytes.clone(),
            ReplyBody::Streamed(_) => Bytes::new(),
        }
    }

    /// The body in UTF-8, if it came in another charset.
    pub(super) fn utf8_body(&self) -> Bytes {
        let body = self.body();
        match self.json_text(&body) {
            Ok(Cow::Owned(text)) => text.into(),
            _ => body.clone(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        matches!(self.status(), 204 | 205 | 304)
            || match &self.reply.body {
                ReplyBody::Buffered(bytes) => bytes.trim_ascii().is_empty(),
                ReplyBody::Streamed(stream) => stream.content_length() == Some(0),
            }
    }

    pub(super) fn undecodable<B>(&self, mismatch: Mismatch) -> Error<B> {
        self.decoder.undecodable(self.body(), mismatch)
    }

    /// Reads an empty body that the spec foresees as the empty value, which is then no misfit.
    pub(super) fn as_foreseen<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let reading = std::mem::replace(&mut self.decoder.reading, Reading::Lax);
        let value = read(self);
        (self.decoder.reading, self.findings) = (reading, Findings::default());
        value
    }

    pub fn inside(&mut self, payload: &'static str) -> &mut Self {
        self.payload = Some(payload);
        self
    }

    pub fn nothing(&mut self) -> Result<(), Mismatch> {
        Ok(())
    }

    pub fn bytes(&mut self) -> Result<Bytes, Mismatch> {
        Ok(self.body())
    }

    pub fn text(&mut self) -> Result<String, Mismatch> {
        let content_type = self.decoder.content_type().unwrap_or_default();
        charset::text(&self.body(), content_type).map(Cow::into_owned)
    }

    pub fn json<T: DeserializeOwned + Fit>(&mut self) -> Result<T, Mismatch> {
        let body = self.body();
        let text = self.json_text(&body)?;
        self.document(&text).read(&mut self.findings)
    }

    /// For a type from outside the crate.
    pub fn foreign<T: DeserializeOwned>(&mut self) -> Result<T, Mismatch> {
        self.document(&self.json_text(&self.body())?).foreign()
    }

    pub fn spelled<T: Spelled>(&mut self, wire: Wire) -> Result<T, Mismatch> {
        let body = self.body();
        let text = self.json_text(&body)?;
        self.document(&text).fit(wire, &mut self.findings)
    }

    #[cfg(not(without = "json-api"))]
    pub fn resources<T: DeserializeOwned + Fit>(&mut self) -> Result<T, Mismatch> {
        (self.payload, self.has_included) = (Some("data"), true);
        let body = self.body();
        let text = match self.sent_id.as_ref().filter(|_| self.is_empty()) {
            Some(id) => json!({"data": {"id": id}}).to_string().into(),
            None => self.json_text(&body)?,
        };
        (self.document(&crate::model::included::put_in_place(&text)))
            .fit(Wire::Plain, &mut self.findings)
    }

    fn json_text<'a>(&self, body: &'a [u8]) -> Result<Cow<'a, str>, Mismatch> {
        charset::json(body, self.decoder.content_type().unwrap_or_default())
    }

    fn document<'a>(&self, text: &'a str) -> Document<'a> {
        Document {
            payload: self.payload,
            sieve: self.sieve,
            bare: match self.payload {
                None if self.is("text/plain") => Bare::Likely,
                None if !self.is("text/html") => Bare::Possible,
                _ => Bare::Never,
            },
            ..self.decoder.document(text)
        }
    }
}
