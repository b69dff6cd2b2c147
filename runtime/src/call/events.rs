//! Server-sent events.

use std::time::Duration;

use futures_util::stream;

use super::download::Download;
use super::items::{Items, StreamLog};
use super::lines::{Item, Lines, ReadItem, step};
use super::received::Received;
use super::resume::Again;
use crate::description::ErrorBody;
use crate::model::json::tape::Tape;
use crate::model::tolerant::document::{Document, Findings};
use crate::{CallOptions, Error, Misfit, MisfitKind, Mismatch, Reading};

/// A server-sent event.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event<T> {
    /// Its `event` field, if it has one.
    pub event: Option<String>,
    /// The last `id` that the stream gave.
    pub id: Option<String>,
    /// How long the server asks clients to wait before they connect again.
    pub retry: Option<Duration>,
    /// Its `data`.
    pub data: T,
}

impl<T> Event<T> {
    fn with<U>(self, data: U) -> Event<U> {
        Event {
            event: self.event,
            id: self.id,
            retry: self.retry,
            data,
        }
    }
}

/// Parses a stream as the HTML standard says.
pub(super) struct Source<B> {
    lines: Lines<B>,
    again: Option<Box<Again>>,
    place: Place,
    /// Until the first event, the lines that are no field of one.
    strange: Option<Vec<u8>>,
    log: StreamLog,
}

/// How far a stream has come.
#[derive(Default)]
struct Place {
    first_id: Option<String>,
    last_id: Option<String>,
    /// Whether an event without an id has come since, which a server would send again.
    is_past_last_id: bool,
    /// Whether the connection is a later one that has not given an event yet.
    is_resuming: bool,
    retry: Option<Duration>,
}

impl<B: ErrorBody> Source<B> {
    pub fn new(body: Download<B>, again: Option<Box<Again>>) -> Self {
        Self {
            lines: Lines::new(body),
            again,
            place: Place::default(),
            strange: Some(Vec::new()),
            log: StreamLog::default(),
        }
    }

    pub fn of(received: &mut Received) -> Self {
        Self::new(Download::once(received), received.again.take())
    }

    /// Connects again after a break, unless that could repeat an event.
    async fn next(&mut self) -> Result<Option<Event<String>>, Error> {
        loop {
            let cause = match self.next_on_this_connection().await {
                Err(cause) => cause,
                event => return event,
            };
            let Some(again) = self.again.as_mut().filter(|_| !self.place.is_past_last_id) else {
                return Err(cause);
            };
            let last_id = self.place.last_id.iter();
            let headers = last_id.fold(CallOptions::new(), |it, id| it.header("last-event-id", id));
            let reply = again.send(cause, headers, self.place.retry).await?;
            self.lines.go_on_with(reply.body);
            (self.place.is_resuming, self.strange) = (true, Some(Vec::new()));
        }
    }

    /// An event that the stream's end cuts short is dropped.
    async fn next_on_this_connection(&mut self) -> Result<Option<Event<String>>, Error> {
        let (mut event, mut id, mut retry, mut data) = (None, None, None, String::new());
        while let Some(line) = self.lines.next().await? {
            let line = String::from_utf8_lossy(&line);
            let line = line.strip_prefix('\u{feff}').unwrap_or(&line);
            let (field, value) = line.split_once(':').unwrap_or((line, ""));
            let value = value.strip_prefix(' ').unwrap_or(value);
            match field {
                _ if line.is_empty() => {
                    let (event, mut data) = (event.take(), std::mem::take(&mut data));
                    if self.is_news(id.take(), data.pop().is_some())? {
                        let id = self.place.last_id.clone();
                        return Ok(Some(Event {
                            event,
                            id,
                            retry,
                            data,
                        }));
                    }
                }
                "data" => data.extend([value, "\n"]),
                "event" => event = Some(value.to_owned()),
                "id" if !value.contains('\0') => id = Some(value.to_owned()),
                "retry" => {
                    retry = value.parse().ok().map(Duration::from_millis).or(retry);
                    self.place.retry = retry.or(self.place.retry);
                }
                "" | "id" => {}
                _ => {
                    (self.strange.iter_mut()).for_each(|it| it.extend(line.bytes().chain([b'\n'])))
                }
            }
            let held = data.len() + self.strange.as_ref().map_or(0, Vec::len);
            self.lines.decoder().within_limit(held)?;
        }
        self.end().map(|()| None)
    }

    /// Notes the end of a block, and says whether it is an event that the caller has not had.
    fn is_news(&mut self, id: Option<String>, has_data: bool) -> Result<bool, Error> {
        let place = &mut self.place;
        if has_data && std::mem::take(&mut place.is_resuming) && id.is_some() {
            if id == place.last_id {
                return Ok(false);
            }
            if id == place.first_id {
                let found = "its first event, so the server ignores `Last-Event-ID`";
                let mismatch = Mismatch::of_whole("the rest of the event stream", found);
                return Err(self
                    .lines
                    .decoder()
                    .undecodable(Default::default(), mismatch));
            }
        }
        if has_data || id.is_some() {
            place.is_past_last_id = id.as_ref().is_none_or(String::is_empty);
        }
        if has_data {
            place.first_id = place.first_id.take().or_else(|| id.clone());
            self.strange = None;
            self.again
                .iter_mut()
                .for_each(|again| again.note_progress());
        }
        place.last_id = id.or(place.last_id.take());
        Ok(has_data)
    }

    /// A body of something else, such as JSON, must not pass for a stream without events.
    fn end(&mut self) -> Result<(), Error> {
        let strange = self.strange.take().unwrap_or_default();
        let found = match strange.trim_ascii().first() {
            None => return Ok(()),
            Some(b'{' | b'[') => "JSON",
            Some(b'<') => "HTML or XML",
            Some(_) if self.lines.decoder().is("text/event-stream") => return Ok(()),
            Some(_) => "other text",
        };
        let mismatch = Mismatch::of_whole("an event stream", found);
        Err(self.lines.decoder().undecodable(strange.into(), mismatch))
    }

    async fn next_json<T>(
        &mut self,
        read: ReadItem<T>,
    ) -> Result<Option<Item<Event<T>, B>>, Error> {
        while let Some(mut event) = self.next().await? {
            let data = std::mem::take(&mut event.data);
            match data.trim() {
                // The customary end mark, which is not JSON.
                "[DONE]" => break,
                "" => continue,
                _ => {}
            }
            let (decoder, mut found) = (self.lines.decoder(), Findings::default());
            let name = event
                .event
                .as_deref()
                .filter(|name| !name.is_empty())
                .unwrap_or("message");
            let document = Document {
                event: Some(name),
                ..decoder.document(&data)
            };
            let item = match read(document, &mut found) {
                Ok(value) => Some(Ok(event.with(value))),
                Err(_) if decoder.reading != Reading::Strict && is_keep_alive(name, &data) => {
                    found.misfits.push(Misfit {
                        mismatch: Mismatch::of_whole("an event with JSON", "one with other text"),
                        place: "$".to_owned(),
                        kind: MisfitKind::Skipped,
                    });
                    None
                }
                Err(mismatch) => Some(Err(decoder.undecodable(data.into(), mismatch))),
            };
            decoder.log(&found.misfits);
            self.log.add(&found.misfits);
            if item.is_some() {
                return Ok(item);
            }
        }
        Ok(None)
    }
}

/// JSON that is cut short is not one, and neither is the text of an error.
fn is_keep_alive(name: &str, data: &str) -> bool {
    let is_named_so = ["ping", "heartbeat", "keepalive", "keep-alive"].contains(&name);
    let is_json = data.trim_start().starts_with(['{', '[', '"']) || Tape::parse(data).is_ok();
    is_named_so || !is_json && !name.to_ascii_lowercase().contains("error")
}

impl<B: ErrorBody> Source<B> {
    pub fn texts(self) -> Items<Event<String>, B> {
        let log = self.log.clone();
        let next = |source: Option<Self>| async move {
            let mut source = source?;
            step(source.next().await.map(|event| event.map(Ok)), source)
        };
        Items::new(stream::unfold(Some(self), next), log)
    }

    pub fn values<T: Send + 'static>(self, read: ReadItem<T>) -> Items<Event<T>, B> {
        let log = self.log.clone();
        let next = move |source: Option<Self>| async move {
            let mut source = source?;
            step(source.next_json(read).await, source)
        };
        Items::new(stream::unfold(Some(self), next), log)
    }
}
