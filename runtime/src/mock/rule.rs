//! The answers of a rule, as a test gives them.

use std::fmt;
use std::sync::Arc;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{HeaderName, HeaderValue};
use serde::Serialize;
use serde_json::Value;

use super::answer::{Answer, Content};
use super::desk::Desk;
use super::pattern::Pattern;
use crate::call::expect::{Expect, Form};
use crate::{Event, Items};

const JSON: &str = "application/json";

/// A rule of a mock, for a call that gives a `T`.
///
/// Each method that gives an answer adds one. Requests get the answers in turn, and then the last again.
/// A value that cannot be sent, such as the status 1000, fails the call that would get it.
pub struct Rule<T> {
    desk: Arc<Desk>,
    index: usize,
    expect: Expect<T>,
}

impl<T: 'static> Rule<T> {
    pub(super) fn new(desk: Arc<Desk>, pattern: Pattern, expect: Expect<T>) -> Self {
        let index = desk.add(pattern);
        Self {
            desk,
            index,
            expect,
        }
    }

    /// Answers with this value. The envelope, the JSON:API document and the wire's spellings are added.
    pub fn reply(self, value: T) -> Self
    where
        T: Serialize,
    {
        let (wish, media_type) = (self.expect.wish, self.media_type(JSON));
        match (self.write(&value), wish.form) {
            (_, Form::Nothing) if wish.payload.is_none() => {
                self.bytes_as("", Bytes::new()).status(204)
            }
            (Ok(Value::Null), _) if wish.may_be_empty => {
                self.bytes_as("", Bytes::new()).status(204)
            }
            (Ok(Value::String(text)), Form::Text) => {
                let media_type = self.media_type("text/plain");
                self.bytes_as(media_type, text.into())
            }
            (value, _) => {
                let content = value.map(|value| Content::Value(self.enveloped(value)));
                self.answer(media_type, content)
            }
        }
    }

    /// Adds a page to a list. The mock writes the cursors, links and totals that lead from page to page.
    pub fn page(self, page: T) -> Self
    where
        T: Serialize,
    {
        let content = self.write(&page).map(|page| {
            let body = self.enveloped(page);
            self.desk.change(self.index, |rule| rule.pages.push(body));
            Content::Page
        });
        let media_type = self.media_type(JSON);
        self.answer(media_type, content)
    }

    /// Adds several pages, as [`page`](Self::page) does one.
    pub fn pages(self, pages: impl IntoIterator<Item = T>) -> Self
    where
        T: Serialize,
    {
        pages.into_iter().fold(self, Self::page)
    }

    /// Answers with this whole body, to which nothing is added. It need not fit the spec.
    pub fn json(self, body: impl Serialize) -> Self {
        let media_type = Some(self.media_type(JSON)).filter(|accepted| accepted.ends_with("json"));
        let body = serde_json::to_vec(&body).map(|body| Content::Bytes(body.into()));
        self.answer(media_type.unwrap_or(JSON), body)
    }

    /// Answers with these bytes, as for a download.
    pub fn bytes(self, body: impl Into<Bytes>) -> Self {
        let media_type = self.media_type("application/octet-stream");
        self.bytes_as(media_type, body.into())
    }

    /// Answers with this status and body. A string is sent as text, `()` as no body, and all else as JSON.
    pub fn fail(self, status: u16, body: impl Serialize) -> Self {
        match serde_json::to_value(body) {
            Ok(Value::Null) => self.bytes_as("", Bytes::new()),
            Ok(Value::String(text)) => self.bytes_as("text/plain", text.into()),
            body => self.answer(
                JSON,
                body.map(|body| Content::Bytes(body.to_string().into())),
            ),
        }
        .status(status)
    }

    /// Answers with a timeout, at once. The request may have arrived.
    pub fn time_out(self) -> Self {
        self.answer("", Ok(Content::TimeOut))
    }

    /// Loses the connection. The request may have arrived.
    pub fn disconnect(self) -> Self {
        self.answer("", Ok(Content::Disconnect))
    }

    /// Sets the status of the last answer.
    pub fn status(self, status: u16) -> Self {
        self.amend(|answer| {
            let parsed = StatusCode::from_u16(status);
            answer.status = parsed.map_err(|_| format!("{status} is not an HTTP status"))?;
            Ok(())
        })
    }

    /// Sets a header of the last answer.
    pub fn header(self, name: &str, value: impl fmt::Display) -> Self {
        self.amend(|answer| {
            let parsed = name
                .parse::<HeaderName>()
                .ok()
                .zip(HeaderValue::try_from(value.to_string()).ok());
            let (name, value) =
                parsed.ok_or_else(|| format!("the header `{name}` cannot be sent"))?;
            answer.headers.insert(name, value);
            Ok(())
        })
    }

    /// Adds the properties of this object beside the value of the last `reply` or `page`.
    pub fn envelope(self, properties: impl Serialize) -> Self {
        self.amend(
            |answer| match (serde_json::to_value(properties), &answer.content) {
                (
                    Ok(Value::Object(properties)),
                    Content::Value(Value::Object(_)) | Content::Page,
                ) => {
                    answer.envelope.extend(properties);
                    Ok(())
                }
                _ => Err(
                    "`envelope` takes an object, after a `reply` or a `page` that is one"
                        .to_owned(),
                ),
            },
        )
    }

    /// Gives the last answer to so many requests in a row, before the next answer's turn.
    pub fn times(self, count: usize) -> Self {
        self.amend(|answer| {
            answer.times = count;
            Ok(())
        })
    }

    fn write(&self, value: &T) -> serde_json::Result<Value>
    where
        T: Serialize,
    {
        match self.expect.wish.form {
            Form::Spelled(wire, spell) => spell(value, wire),
            _ => serde_json::to_value(value),
        }
    }

    fn answer(self, media_type: &str, content: serde_json::Result<Content>) -> Self {
        let content = content.unwrap_or_else(|why| {
            Content::Mistake(format!("the rule's value cannot be written: {why}"))
        });
        self.desk.change(self.index, |rule| {
            rule.answers.push(Answer::new(media_type, content))
        });
        self
    }

    fn bytes_as(self, media_type: &str, body: Bytes) -> Self {
        self.answer(media_type, Ok(Content::Bytes(body)))
    }

    /// Where there is no answer yet, it changes one without a body.
    fn amend(self, change: impl FnOnce(&mut Answer) -> Result<(), String>) -> Self {
        self.desk.change(self.index, |rule| {
            let last = rule.answers.pop();
            let mut last = last.unwrap_or_else(|| Answer::new("", Content::Bytes(Bytes::new())));
            if let Err(why) = change(&mut last) {
                last.content = Content::Mistake(why);
            }
            rule.answers.push(last);
        });
        self
    }

    /// The first type that the call accepts, unless that is a range.
    fn media_type(&self, otherwise: &'static str) -> &'static str {
        let first = self
            .expect
            .wish
            .accept
            .split(',')
            .next()
            .unwrap_or_default()
            .trim();
        if first.is_empty() || first.contains('*') {
            otherwise
        } else {
            first
        }
    }

    fn enveloped(&self, value: Value) -> Value {
        match self.expect.wish.payload {
            Some(key) => Value::from_iter([(key, value)]),
            None => value,
        }
    }
}

impl<T: Serialize + 'static, B: 'static> Rule<Items<T, B>> {
    /// Answers with a stream of JSON Lines.
    pub fn lines(self, values: impl IntoIterator<Item = T>) -> Self {
        let media_type = self.media_type("application/jsonl");
        let start = if media_type.contains("json-seq") {
            "\u{1e}"
        } else {
            ""
        };
        let line = |value| Ok(format!("{start}{}\n", serde_json::to_string(&value)?));
        let text: serde_json::Result<String> = values.into_iter().map(line).collect();
        self.answer(media_type, text.map(|text| Content::Bytes(text.into())))
    }
}

impl<T: Serialize + 'static, B: 'static> Rule<Items<Event<T>, B>> {
    /// Answers with a stream of events that have this data and no names.
    pub fn events(self, data: impl IntoIterator<Item = T>) -> Self {
        self.named_events(data.into_iter().map(|data| ("", data)))
    }

    /// Answers with a stream of events, each a name and its data.
    pub fn named_events<'a>(self, events: impl IntoIterator<Item = (&'a str, T)>) -> Self {
        let event = |(name, data): (&str, T)| {
            let data = match serde_json::to_value(data)? {
                Value::String(text) if matches!(self.expect.wish.form, Form::Text) => text,
                data => data.to_string(),
            };
            let name = if name.is_empty() {
                String::new()
            } else {
                format!("event: {name}\n")
            };
            Ok(format!(
                "{name}data: {}\n\n",
                data.replace('\n', "\ndata: ")
            ))
        };
        let text: serde_json::Result<String> = events.into_iter().map(event).collect();
        self.answer(
            "text/event-stream",
            text.map(|text| Content::Bytes(text.into())),
        )
    }
}

impl<T> fmt::Debug for Rule<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self
            .desk
            .change(self.index, |rule| rule.pattern.shown.clone());
        f.debug_tuple("Rule").field(&shown).finish()
    }
}
