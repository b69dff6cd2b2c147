//! The answers of a rule, as a test gives them.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{HeaderName, HeaderValue};
use serde::Serialize;
use serde::ser::Error as _;
use serde_json::Value;

use super::SentRequest;
use super::answer::{Answer, Content};
use super::desk::Desk;
use super::output::{Asked, Output, Streamed, enveloped};
use super::pattern::Pattern;
use crate::Event;
use crate::call::expect::{Form, Wish};

/// A rule of a mock, for a call that gives a `T`.
///
/// Each method that gives an answer adds one. Requests get the answers in turn, and then the last again.
/// A value that cannot be sent, such as the status 1000, fails the call that would get it.
pub struct Rule<T> {
    desk: Arc<Desk>,
    index: usize,
    asked: Asked,
    output: PhantomData<fn(T)>,
}

impl<T: 'static> Rule<T> {
    pub(super) fn new(desk: Arc<Desk>, pattern: Pattern, wish: Wish) -> Self {
        let ends_at_redirect = pattern.operation.ends_at_redirect;
        Self {
            index: desk.add(pattern),
            desk,
            asked: Asked {
                wish,
                ends_at_redirect,
            },
            output: PhantomData,
        }
    }

    /// Narrows the rule to the requests that meet a condition, which counts as one more argument.
    #[must_use = "a rule needs an answer, such as `reply`"]
    pub fn matching(
        self,
        condition: impl Fn(&SentRequest) -> bool + Send + Sync + 'static,
    ) -> Self {
        let condition = Arc::new(condition);
        (self.desk).change(self.index, |rule| rule.conditions.push(condition));
        self
    }

    /// Answers with this value. The envelope, the JSON:API document and the wire's spellings are added.
    pub fn reply(self, value: T) -> Self
    where
        T: Output,
    {
        let written = value.write(self.asked);
        self.answer(written.0)
    }

    /// Adds a page to a list. The mock writes the cursors, links and totals that lead from page to page.
    ///
    /// If another kind of answer comes last, the list seems to go on, and its next request gets that.
    pub fn page(self, page: T) -> Self
    where
        T: Serialize,
    {
        let content = self.asked.value(&page).map(|page| {
            let body = enveloped(self.asked.wish.payload, page);
            self.desk.change(self.index, |rule| rule.pages.push(body));
            Content::Page
        });
        let answer = Answer::written(self.asked.json_type(), content);
        self.answer(answer)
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
        let body = serde_json::to_vec(&body).map(|body| Content::Bytes(body.into()));
        let answer = Answer::written(self.asked.json_type(), body);
        self.answer(answer)
    }

    /// Answers with these bytes, as for a download.
    pub fn bytes(self, body: impl Into<Bytes>) -> Self {
        let media_type = self.asked.media_type("application/octet-stream");
        self.answer(Answer::bytes(media_type, body))
    }

    /// Answers with this status and body. A string is sent as text, `()` as no body, and all else as JSON.
    pub fn fail(self, status: u16, body: impl Serialize) -> Self {
        let answer = match serde_json::to_value(body) {
            Ok(Value::Null) => Answer::empty(StatusCode::OK),
            Ok(Value::String(text)) => Answer::bytes("text/plain", text),
            body => Answer::written(
                "application/json",
                body.map(|body| Content::Bytes(body.to_string().into())),
            ),
        };
        self.answer(answer).status(status)
    }

    /// Answers with a timeout, at once. The request may have arrived.
    pub fn time_out(self) -> Self {
        self.answer(Answer::new("", Content::TimeOut))
    }

    /// Loses the connection. The request may have arrived.
    pub fn disconnect(self) -> Self {
        self.answer(Answer::new("", Content::Disconnect))
    }

    /// Sets the status of the last answer. As a rule's first step, it answers with no body.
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

    fn answer(self, answer: Answer) -> Self {
        self.desk.change(self.index, |rule| {
            // `status(201).reply(…)` was hardly meant as an empty success and then another.
            if let Some(last) = rule.answers.last_mut()
                && last.is_implied
                && last.status.is_success()
                && last.status != StatusCode::NO_CONTENT
            {
                *last = Answer::mistake(
                    "`status`, `header` and `times` change the answer before them, as in \
                     `reply(…).status(201)`; for a success with no body, use `bytes(\"\")`",
                );
            }
            rule.answers.push(answer);
        });
        self
    }

    /// Where there is no answer yet, it changes one without a body.
    fn amend(self, change: impl FnOnce(&mut Answer) -> Result<(), String>) -> Self {
        self.desk.change(self.index, |rule| {
            let mut last = rule.answers.pop().unwrap_or_else(|| Answer {
                is_implied: true,
                ..Answer::empty(StatusCode::OK)
            });
            if let Err(why) = change(&mut last) {
                last.content = Content::Mistake(why);
            }
            rule.answers.push(last);
        });
        self
    }

    fn stream(self, media_type: &str, text: serde_json::Result<String>) -> Self {
        let content = text.map(|text| Content::Bytes(text.into()));
        self.answer(Answer::written(media_type, content))
    }
}

impl<S: Streamed + 'static> Rule<S> {
    /// Answers with a stream of JSON Lines.
    pub fn lines(self, values: impl IntoIterator<Item = S::Item>) -> Self
    where
        S::Item: Serialize,
    {
        let media_type = self.asked.media_type("application/jsonl");
        let start = if media_type.contains("json-seq") {
            "\u{1e}"
        } else {
            ""
        };
        let line = |value| Ok(format!("{start}{}\n", serde_json::to_string(&value)?));
        self.stream(media_type, values.into_iter().map(line).collect())
    }
}

impl<T: Serialize, S: Streamed<Item = Event<T>> + 'static> Rule<S> {
    /// Answers with a stream of events that have this data and no names.
    pub fn events(self, data: impl IntoIterator<Item = T>) -> Self {
        self.named_events(data.into_iter().map(|data| ("", data)))
    }

    /// Answers with a stream of events, each a name and its data.
    pub fn named_events<'a>(self, events: impl IntoIterator<Item = (&'a str, T)>) -> Self {
        let is_text = matches!(self.asked.wish.form, Form::Text);
        let event = |(name, data): (&str, T)| {
            let data = match serde_json::to_value(data)? {
                Value::String(text) if is_text => text,
                data => data.to_string(),
            };
            if name.contains(['\r', '\n']) || data.contains('\r') {
                let why = "an event cannot carry a carriage return, or a line break in its name";
                return Err(serde_json::Error::custom(why));
            }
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
        self.stream("text/event-stream", events.into_iter().map(event).collect())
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
