//! Server-sent events.

use std::time::Duration;

use futures_util::stream;

use super::download::Download;
use super::items::{Items, StreamLog};
use super::lines::{Lines, ReadItem, step};
use crate::description::ErrorBody;
use crate::model::json::tape::Tape;
use crate::model::tolerant::document::{Document, Findings};
use crate::{Error, Misfit, MisfitKind, Mismatch, Reading};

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
struct Source<B> {
    lines: Lines<B>,
    last_id: Option<String>,
    /// Until the first event, the lines that are no field of one.
    strange: Option<Vec<u8>>,
    log: StreamLog,
}

impl<B: ErrorBody> Source<B> {
    fn new(body: Download<B>, log: StreamLog) -> Self {
        Self {
            lines: Lines::new(body),
            last_id: None,
            strange: Some(Vec::new()),
            log,
        }
    }

    /// An event that the stream's end cuts short is dropped.
    async fn next(&mut self) -> Result<Option<Event<String>>, Error<B>> {
        let (mut event, mut retry, mut data) = (None, None, String::new());
        while let Some(line) = self.lines.next().await? {
            let line = String::from_utf8_lossy(&line);
            let line = line.strip_prefix('\u{feff}').unwrap_or(&line);
            let (field, value) = line.split_once(':').unwrap_or((line, ""));
            let value = value.strip_prefix(' ').unwrap_or(value);
            match field {
                _ if line.is_empty() && data.pop().is_some() => {
                    self.strange = None;
                    return Ok(Some(Event {
                        event,
                        id: self.last_id.clone(),
                        retry,
                        data,
                    }));
                }
                _ if line.is_empty() => event = None,
                "data" => data.extend([value, "\n"]),
                "event" => event = Some(value.to_owned()),
                "id" if !value.contains('\0') => self.last_id = Some(value.to_owned()),
                "retry" => retry = value.parse().ok().map(Duration::from_millis).or(retry),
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

    /// A body of something else, such as JSON, must not pass for a stream without events.
    fn end(&mut self) -> Result<(), Error<B>> {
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
    ) -> Result<Option<Result<Event<T>, Error<B>>>, Error<B>> {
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

pub(super) fn text_events<B: ErrorBody>(body: Download<B>) -> Items<Event<String>, B> {
    let log = StreamLog::default();
    let next = |source: Option<Source<B>>| async move {
        let mut source = source?;
        step(source.next().await.map(|event| event.map(Ok)), source)
    };
    Items::new(
        stream::unfold(Some(Source::new(body, log.clone())), next),
        log,
    )
}

pub(super) fn json_events<T: Send + 'static, B: ErrorBody>(
    body: Download<B>,
    read: ReadItem<T>,
) -> Items<Event<T>, B> {
    let log = StreamLog::default();
    let next = move |source: Option<Source<B>>| async move {
        let mut source = source?;
        step(source.next_json(read).await, source)
    };
    Items::new(
        stream::unfold(Some(Source::new(body, log.clone())), next),
        log,
    )
}
