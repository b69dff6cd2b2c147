//! Writes what a call gives as the reply that a server would have sent.

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{HeaderValue, LOCATION};
use serde::Serialize;
use serde_json::Value;

use super::answer::{Answer, Content};
use crate::call::expect::{Form, Wish};
use crate::model::wire::{As, Spelled, Wire};
use crate::{Conditional, Items};

/// A value that `reply` can send. Generated code implements it for each enum of outcomes.
#[diagnostic::on_unimplemented(
    message = "`reply` cannot send a `{Self}`",
    note = "answer a download with `bytes`, a stream with `events` or `lines`, and any call with `json`"
)]
pub trait Output {
    fn write(self, asked: Asked) -> Written;
}

/// What a rule's call asks for.
#[derive(Clone, Copy)]
pub struct Asked {
    pub(super) wish: Wish,
    pub(super) ends_at_redirect: bool,
}

pub struct Written(pub(super) Answer);

#[diagnostic::do_not_recommend]
impl<T: Serialize + 'static> Output for T {
    fn write(self, asked: Asked) -> Written {
        Written(asked.answer(asked.value(&self)))
    }
}

impl<T: Output> Output for Conditional<T> {
    fn write(self, asked: Asked) -> Written {
        match self {
            Self::Modified(value) => value.write(asked),
            Self::NotModified => Written(Answer::empty(StatusCode::NOT_MODIFIED)),
        }
    }
}

/// An output that is a stream of events or lines.
pub trait Streamed {
    type Item;
}

impl<T, B> Streamed for Items<T, B> {
    type Item = T;
}

impl<S: Streamed> Streamed for Option<S> {
    type Item = S::Item;
}

impl<S: Streamed> Streamed for Conditional<S> {
    type Item = S::Item;
}

impl Asked {
    /// In the wire's spelling.
    pub(super) fn value<T: Serialize + 'static>(&self, value: &T) -> serde_json::Result<Value> {
        match self.wish.form {
            Form::Spelled(wire, spell) => spell(value, wire),
            _ => serde_json::to_value(value),
        }
    }

    fn answer(&self, value: serde_json::Result<Value>) -> Answer {
        let wish = self.wish;
        match (value, wish.form) {
            (_, Form::Nothing) if wish.payload.is_none() => Answer::empty(StatusCode::NO_CONTENT),
            (Ok(Value::Null), _) if wish.may_be_empty => Answer::empty(StatusCode::NO_CONTENT),
            (Ok(Value::String(url)), _) if self.ends_at_redirect => redirect(url),
            (Ok(Value::String(text)), Form::Text) => {
                let media_type = self.media_type("text/plain");
                Answer::bytes(&format!("{media_type}; charset=utf-8"), text)
            }
            (value, _) => json(self.json_type(), wish.payload, value),
        }
    }

    /// The types that the call accepts, without ranges and parameters.
    fn accepted(&self) -> impl Iterator<Item = &'static str> + use<> {
        let essences = self.wish.accept.split(',');
        let essences = essences.filter_map(|one| Some(one.split(';').next()?.trim()));
        essences.filter(|essence| !essence.is_empty() && !essence.contains('*'))
    }

    pub(super) fn media_type(&self, otherwise: &'static str) -> &'static str {
        self.accepted().next().unwrap_or(otherwise)
    }

    /// Under another type, a string's quotes could be taken for a part of it.
    pub(super) fn json_type(&self) -> &'static str {
        let mut accepted = self.accepted();
        (accepted.find(|essence| essence.ends_with("json"))).unwrap_or("application/json")
    }
}

pub(super) fn enveloped(payload: Option<&str>, value: Value) -> Value {
    match payload {
        Some(key) => Value::from_iter([(key, value)]),
        None => value,
    }
}

fn json(media_type: &str, payload: Option<&str>, value: serde_json::Result<Value>) -> Answer {
    let content = value.map(|value| Content::Value(enveloped(payload, value)));
    Answer::written(media_type, content)
}

fn redirect(url: String) -> Answer {
    let Ok(location) = HeaderValue::try_from(url) else {
        return Answer::mistake("the rule's location has a control character");
    };
    let mut answer = Answer::empty(StatusCode::FOUND);
    answer.headers.insert(LOCATION, location);
    answer
}

/// One variant of an enum of outcomes. Its methods mirror those with which `Received` reads it.
pub struct Case<T> {
    status: StatusCode,
    media_type: &'static str,
    payload: Option<&'static str>,
    value: T,
}

impl<T> Case<T> {
    /// `media_type` is empty unless it chooses the variant. The reply then has no `Content-Type`.
    pub fn new(status: u16, media_type: &'static str, value: T) -> Self {
        Self {
            status: StatusCode::from_u16(status).unwrap_or_default(),
            media_type,
            payload: None,
            value,
        }
    }

    pub fn inside(self, payload: &'static str) -> Self {
        let payload = Some(payload);
        Self { payload, ..self }
    }

    fn with_json(&self, value: impl Serialize) -> Written {
        let answer = json(self.media_type, self.payload, serde_json::to_value(value));
        Written(answer.with_status(self.status))
    }

    pub fn spelled(self, wire: Wire) -> Written
    where
        T: Spelled,
    {
        self.with_json(As(&self.value, wire))
    }

    pub fn bytes(self) -> Written
    where
        T: Into<Bytes>,
    {
        Written(Answer::bytes(self.media_type, self.value).with_status(self.status))
    }
}

impl<T: Serialize> Case<T> {
    pub fn json(self) -> Written {
        self.with_json(&self.value)
    }

    pub fn foreign(self) -> Written {
        self.json()
    }

    pub fn resources(self) -> Written {
        self.inside("data").json()
    }
}

impl Case<String> {
    pub fn text(self) -> Written {
        self.bytes()
    }

    pub fn text_or_json(self) -> Written {
        match self.media_type.contains("json") {
            true => self.json(),
            false => self.text(),
        }
    }
}

impl Case<()> {
    pub fn nothing(self) -> Written {
        Written(Answer::empty(self.status))
    }

    pub fn unrecognized() -> Written {
        Written(Answer::mistake(
            "`Unrecognized` has no status of its own; answer with `bytes(…).status(…)`",
        ))
    }
}
