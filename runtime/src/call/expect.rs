//! What a call asks for, and how its reply becomes a value.

use std::any::Any;
use std::sync::Arc;

use reqwest::StatusCode;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::download::Download;
use super::events::{Event, Source};
use super::items::Items;
use super::lines;
use super::received::Received;
use super::response::Conditional;
use crate::description::ErrorBody;
use crate::encode::param::Param;
use crate::model::skim::Skimmed;
use crate::model::tolerant::Fit;
use crate::model::tolerant::document::Document;
use crate::model::wire::{As, Spelled, Wire};
use crate::transport::message::Delivery;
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
    /// Whether `Accept` allows any type last. Some frameworks know only JSON until a handler sends a file.
    pub takes_any: bool,
    /// The statuses that are successes without a body.
    pub empty_on: &'static [u16],
    pub form: Form,
    /// Whether a reply without content is read as `None`.
    #[cfg_attr(
        not(any(test, feature = "mock")),
        expect(dead_code, reason = "only the mock reads it")
    )]
    pub may_be_empty: bool,
}

/// How a value travels, for the mock, which has to write one.
#[derive(Clone, Copy)]
#[cfg_attr(
    not(any(test, feature = "mock")),
    expect(dead_code, reason = "only the mock reads it")
)]
pub(crate) enum Form {
    Json,
    Text,
    Nothing,
    Spelled(Wire, fn(&dyn Any, Wire) -> serde_json::Result<Value>),
}

fn spell<T: Spelled + 'static>(value: &dyn Any, wire: Wire) -> serde_json::Result<Value> {
    let optional = || value.downcast_ref::<Option<T>>()?.as_ref();
    serde_json::to_value(
        value
            .downcast_ref()
            .or_else(optional)
            .map(|value| As(value, wire)),
    )
}

impl Wish {
    pub fn new(accept: &'static str) -> Self {
        Self {
            accept,
            delivery: Delivery::Buffered,
            conditional: false,
            select: None,
            payload: None,
            takes_any: false,
            empty_on: &[],
            form: Form::Json,
            may_be_empty: false,
        }
    }

    pub fn streamed(self) -> Self {
        let delivery = Delivery::Streamed;
        Self { delivery, ..self }
    }
}

type Read<T> = dyn Fn(&mut Received) -> Result<T, Mismatch> + Send + Sync;

/// How to ask for a `T` and read it.
pub struct Expect<T> {
    pub(crate) wish: Wish,
    read: Arc<Read<T>>,
}

impl<T: 'static> Expect<T> {
    /// A buffered reply, read by one of [`Received`]'s methods or by a generated function.
    pub fn by(accept: &'static str, read: fn(&mut Received) -> Result<T, Mismatch>) -> Self {
        let wish = Wish::new(accept);
        Self {
            wish,
            read: Arc::new(read),
        }
    }

    fn streamed(accept: &'static str, read: fn(&mut Received) -> Result<T, Mismatch>) -> Self {
        let mut expect = Self::by(accept, read);
        expect.wish = expect.wish.streamed();
        expect
    }

    fn of_form(mut self, form: Form) -> Self {
        self.wish.form = form;
        self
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

    /// The empty value for these statuses, where they come without a body.
    pub fn empty_on(mut self, statuses: &'static [u16]) -> Self {
        self.wish.empty_on = statuses;
        self.wish.conditional |= statuses.contains(&StatusCode::NOT_MODIFIED.as_u16());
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
            wish: Wish {
                may_be_empty: true,
                ..self.wish
            },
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
        let value = match self.wish.empty_on.contains(&received.status()) && received.is_empty() {
            true => received.as_foreseen(|received| (self.read)(received)),
            false => (self.read)(received),
        };
        received.decoder.log(&received.findings.misfits);
        value.map_err(|mismatch| received.undecodable(mismatch))
    }
}

impl<T: DeserializeOwned + 'static> Expect<T> {
    /// For a type from outside the crate.
    pub fn foreign() -> Self {
        Self::by("application/json", Received::foreign)
    }
}

impl<T: DeserializeOwned + Fit + 'static> Expect<T> {
    pub fn json() -> Self {
        Self::by("application/json", Received::json)
    }

    /// A JSON:API document's primary data.
    #[cfg(not(without = "json-api"))]
    pub fn resources() -> Self {
        Self::by("application/vnd.api+json", Received::resources).inside("data")
    }
}

impl<T: Spelled + 'static> Expect<T> {
    pub fn spelled(wire: Wire) -> Self {
        let form = Form::Spelled(wire, spell::<T>);
        let wish = Wish {
            form,
            ..Wish::new("application/json")
        };
        Self {
            wish,
            read: Arc::new(move |received: &mut Received| received.spelled(wire)),
        }
    }
}

impl Expect<()> {
    pub fn nothing() -> Self {
        Self::by("", Received::nothing).of_form(Form::Nothing)
    }
}

impl Expect<String> {
    pub fn text(accept: &'static str) -> Self {
        Self::by(accept, Received::text).of_form(Form::Text)
    }
}

impl<B: ErrorBody> Expect<Download<B>> {
    pub fn download(accept: &'static str) -> Self {
        let mut expect = Self::streamed(accept, |received| Ok(Download::new(received)));
        expect.wish.takes_any = true;
        expect
    }
}

impl<T: DeserializeOwned + Fit + Send + 'static, B: ErrorBody> Expect<Items<T, B>> {
    pub fn lines(accept: &'static str) -> Self {
        Self::streamed(accept, |received| {
            Ok(lines::json_lines(
                Download::new(received),
                |document, found| document.read(found),
            ))
        })
    }
}

impl<T: DeserializeOwned + Fit + Send + 'static, B: ErrorBody> Expect<Items<Event<T>, B>> {
    pub fn json_events() -> Self {
        Self::streamed("text/event-stream", |received| {
            Ok(Source::of(received).values(|document, found| document.read_event(found)))
        })
    }

    /// For a `T` whose one field is `data`, and which so may describe the event and not its data.
    pub fn wrapped_events() -> Self {
        Self::streamed("text/event-stream", |received| {
            Ok(Source::of(received).values(|document, found| {
                let data = Skimmed::new(document.text.as_bytes());
                if data.pointer("/data").is_some() || data.parse().is_none() {
                    return document.read_event(found);
                }
                let text = &format!("{{\"data\":{}}}", document.text);
                Document { text, ..document }.read_event(found)
            }))
        })
    }
}

impl<B: ErrorBody> Expect<Items<Event<String>, B>> {
    pub fn text_events() -> Self {
        Self::streamed("text/event-stream", |received| {
            Ok(Source::of(received).texts())
        })
        .of_form(Form::Text)
    }
}
