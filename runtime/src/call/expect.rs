//! What a call asks for, and how its reply becomes a value.

use std::sync::Arc;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::CONTENT_TYPE;
use serde::de::DeserializeOwned;

use super::download::Download;
use super::events::{self, Event};
use super::items::Items;
use super::response::Conditional;
use crate::description::{ErrorBody, Operation};
use crate::encode::param::Param;
use crate::model::wire::{Spelled, SpelledSeed, Wire};
use crate::model::{json, resource};
use crate::transport::message::{Delivery, Reply, ReplyBody};
use crate::{Error, Mismatch};

/// The side of an expectation that shapes the request.
#[derive(Clone, Copy)]
pub(crate) struct Wish {
    pub accept: &'static str,
    pub delivery: Delivery,
    pub conditional: bool,
    /// A parameter that chooses the format, and its value as JSON.
    pub select: Option<(Param, &'static str)>,
    /// The envelope's property that holds the value.
    pub payload: Option<&'static str>,
}

type Read<T> = dyn Fn(&mut Received) -> Result<T, Mismatch> + Send + Sync;

/// How to ask for a `T` and read it.
pub struct Expect<T> {
    pub(super) wish: Wish,
    read: Arc<Read<T>>,
}

impl<T: 'static> Expect<T> {
    /// A buffered reply, read by one of [`Received`]'s methods or by a generated function.
    pub fn by(accept: &'static str, read: fn(&mut Received) -> Result<T, Mismatch>) -> Self {
        let wish = Wish {
            accept,
            delivery: Delivery::Buffered,
            conditional: false,
            select: None,
            payload: None,
        };
        Self {
            wish,
            read: Arc::new(read),
        }
    }

    fn streamed(accept: &'static str, read: fn(&mut Received) -> Result<T, Mismatch>) -> Self {
        let mut expect = Self::by(accept, read);
        expect.wish.delivery = Delivery::Streamed;
        expect
    }

    pub fn accept(mut self, accept: &'static str) -> Self {
        self.wish.accept = accept;
        self
    }

    pub fn inside(mut self, payload: &'static str) -> Self {
        self.wish.payload = Some(payload);
        self
    }

    pub fn select(mut self, param: Param, literal: &'static str) -> Self {
        self.wish.select = Some((param, literal));
        self
    }

    /// `None` for a reply without content.
    pub fn or_empty(self) -> Expect<Option<T>> {
        let read = move |received: &mut Received| {
            if received.is_empty() {
                Ok(None)
            } else {
                (self.read)(received).map(Some)
            }
        };
        Expect {
            wish: self.wish,
            read: Arc::new(read),
        }
    }

    pub(super) fn conditional(self) -> Expect<Conditional<T>> {
        let read = move |received: &mut Received| match received.reply.status {
            StatusCode::NOT_MODIFIED => Ok(Conditional::NotModified),
            _ => (self.read)(received).map(Conditional::Modified),
        };
        Expect {
            wish: Wish {
                conditional: true,
                ..self.wish
            },
            read: Arc::new(read),
        }
    }

    pub(super) fn read<B>(&self, received: &mut Received) -> Result<T, Error<B>> {
        received.payload = self.wish.payload;
        (self.read)(received).map_err(|mismatch| received.undecodable(mismatch))
    }
}

impl<T: DeserializeOwned + 'static> Expect<T> {
    pub fn json() -> Self {
        Self::by("application/json", Received::json)
    }

    /// A JSON:API document's primary data.
    pub fn resources() -> Self {
        Self::by("application/vnd.api+json", Received::resources).inside("data")
    }
}

impl<T: Spelled + 'static> Expect<T> {
    pub fn spelled(wire: Wire) -> Self {
        let wish = Expect::by("application/json", Received::nothing).wish;
        Self {
            wish,
            read: Arc::new(move |received: &mut Received| received.spelled(wire)),
        }
    }
}

impl Expect<()> {
    pub fn nothing() -> Self {
        Self::by("", Received::nothing)
    }
}

impl Expect<String> {
    pub fn text(accept: &'static str) -> Self {
        Self::by(accept, Received::text)
    }
}

impl<B: ErrorBody> Expect<Download<B>> {
    pub fn download(accept: &'static str) -> Self {
        Self::streamed(accept, |received| Ok(Download::new(received)))
    }
}

impl<T: DeserializeOwned + Send + 'static, B: ErrorBody> Expect<Items<T, B>> {
    pub fn lines(accept: &'static str) -> Self {
        Self::streamed(accept, |received| Ok(events::lines(received)))
    }
}

impl<T: DeserializeOwned + Send + 'static, B: ErrorBody> Expect<Items<Event<T>, B>> {
    pub fn json_events() -> Self {
        Self::streamed("text/event-stream", |received| {
            Ok(events::json_events(received))
        })
    }
}

impl<B: ErrorBody> Expect<Items<Event<String>, B>> {
    pub fn text_events() -> Self {
        Self::streamed("text/event-stream", |received| {
            Ok(events::text_events(received))
        })
    }
}

/// A successful reply, about to be read.
pub struct Received {
    pub(super) reply: Reply,
    pub(super) operation: &'static Operation,
    /// The most bytes to hold in memory.
    pub(super) limit: usize,
    pub(super) payload: Option<&'static str>,
    /// Whether the value took in a JSON:API document's `included`.
    pub(super) has_included: bool,
}

impl Received {
    pub fn status(&self) -> u16 {
        self.reply.status.as_u16()
    }

    /// Whether `Content-Type` is this media type, parameters aside.
    pub fn is(&self, media_type: &str) -> bool {
        self.content_type()
            .split(';')
            .next()
            .is_some_and(|essence| essence.trim().eq_ignore_ascii_case(media_type))
    }

    fn content_type(&self) -> &str {
        self.reply
            .headers
            .get(CONTENT_TYPE)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    }

    /// Empty for a streamed reply.
    pub(super) fn body(&self) -> Bytes {
        match &self.reply.body {
            ReplyBody::Buffered(bytes) => bytes.clone(),
            ReplyBody::Streamed(_) => Bytes::new(),
        }
    }

    fn is_empty(&self) -> bool {
        matches!(self.status(), 204 | 205)
            || match &self.reply.body {
                ReplyBody::Buffered(bytes) => bytes.trim_ascii().is_empty(),
                ReplyBody::Streamed(stream) => stream.content_length() == Some(0),
            }
    }

    pub(super) fn undecodable<B>(&self, mismatch: Mismatch) -> Error<B> {
        Error::decode(
            self.operation,
            self.reply.status,
            self.reply.request_id.clone(),
            self.body(),
            mismatch,
        )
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

    pub fn json<T: DeserializeOwned>(&mut self) -> Result<T, Mismatch> {
        json::read_body(&self.body(), self.payload)
    }

    pub fn spelled<T: Spelled>(&mut self, wire: Wire) -> Result<T, Mismatch> {
        json::read_tree(
            json::parse(&self.body())?,
            self.payload,
            SpelledSeed::new(wire),
        )
    }

    pub fn resources<T: DeserializeOwned>(&mut self) -> Result<T, Mismatch> {
        let mut document = json::parse(&self.body())?;
        resource::put_included_in_place(&mut document);
        self.has_included = true;
        json::read_tree(document, Some("data"), std::marker::PhantomData)
    }

    pub fn text(&mut self) -> Result<String, Mismatch> {
        let body = self.body();
        let content_type = self.content_type().to_ascii_lowercase();
        if ["iso-8859-1", "latin1"]
            .iter()
            .any(|charset| content_type.contains(charset))
        {
            return Ok(body.iter().map(|byte| char::from(*byte)).collect());
        }
        match std::str::from_utf8(&body) {
            Ok(text) => Ok(text.strip_prefix('\u{feff}').unwrap_or(text).to_owned()),
            Err(error) => Err(Mismatch {
                path: "$".to_owned(),
                expected: "UTF-8 text".to_owned(),
                found: format!("another encoding at byte {}", error.valid_up_to()),
            }),
        }
    }
}
