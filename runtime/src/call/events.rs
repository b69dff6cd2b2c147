//! Server-sent events and JSON Lines.

use std::time::Duration;

use bytes::{Buf, Bytes, BytesMut};
use futures_util::stream;
use reqwest::StatusCode;
use serde::de::DeserializeOwned;

use super::download::Download;
use super::expect::Received;
use super::items::Items;
use crate::description::ErrorBody;
use crate::model::json;
use crate::{Error, Mismatch};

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

/// Splits a body at CR, LF or CRLF, wherever its chunks end.
struct Lines<B> {
    body: Download<B>,
    buffer: BytesMut,
    /// How much of the buffer is known to hold no line end.
    searched: usize,
    after_cr: bool,
    last_id: Option<String>,
    status: StatusCode,
    request_id: Option<String>,
}

impl<B: ErrorBody> Lines<B> {
    fn new(received: &mut Received) -> Self {
        Self {
            body: Download::new(received),
            buffer: BytesMut::new(),
            searched: 0,
            after_cr: false,
            last_id: None,
            status: received.reply.status,
            request_id: received.reply.request_id.clone(),
        }
    }

    fn within_limit(&self, held: usize) -> Result<(), Error<B>> {
        if held > self.body.limit {
            Err(Error::too_large(self.body.operation, self.body.limit))
        } else {
            Ok(())
        }
    }

    async fn next(&mut self) -> Result<Option<Bytes>, Error<B>> {
        loop {
            if !self.buffer.is_empty()
                && std::mem::take(&mut self.after_cr)
                && self.buffer[0] == b'\n'
            {
                self.buffer.advance(1);
            }
            if let Some(end) = self.buffer[self.searched..]
                .iter()
                .position(|byte| matches!(byte, b'\r' | b'\n'))
            {
                let line = self
                    .buffer
                    .split_to(std::mem::take(&mut self.searched) + end)
                    .freeze();
                self.after_cr = self.buffer.get_u8() == b'\r';
                return Ok(Some(line));
            }
            self.searched = self.buffer.len();
            self.within_limit(self.searched)?;
            match self.body.chunk().await? {
                Some(chunk) => self.buffer.extend_from_slice(&chunk),
                None => {
                    return Ok((std::mem::take(&mut self.searched) > 0)
                        .then(|| self.buffer.split().freeze()));
                }
            }
        }
    }

    /// As the HTML standard says, an event that the stream's end cuts short is dropped.
    async fn next_event(&mut self) -> Result<Option<Event<String>>, Error<B>> {
        let (mut event, mut retry, mut data) = (None, None, String::new());
        while let Some(line) = self.next().await? {
            let line = String::from_utf8_lossy(&line);
            let line = line.strip_prefix('\u{feff}').unwrap_or(&line);
            let (field, value) = line.split_once(':').unwrap_or((line, ""));
            let value = value.strip_prefix(' ').unwrap_or(value);
            match field {
                _ if line.is_empty() && data.pop().is_some() => {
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
                _ => {}
            }
            self.within_limit(data.len())?;
        }
        Ok(None)
    }

    fn decode<T: DeserializeOwned>(&self, text: Bytes) -> Result<T, Error<B>> {
        json::read_body(&text, None).map_err(|mismatch: Mismatch| {
            Error::decode(
                self.body.operation,
                self.status,
                self.request_id.clone(),
                text.clone(),
                mismatch,
            )
        })
    }
}

pub(super) fn lines<T: DeserializeOwned + Send + 'static, B: ErrorBody>(
    received: &mut Received,
) -> Items<T, B> {
    /// Starts each value of a JSON text sequence (RFC 7464), which may then span lines.
    const RECORD_SEPARATOR: u8 = 0x1e;
    Items::new(stream::try_unfold(
        Lines::new(received),
        |mut lines| async move {
            let mut record = Vec::new();
            while let Some(line) = lines.next().await? {
                record.extend_from_slice(&line);
                lines.within_limit(record.len())?;
                let unfinished = match record.split_first() {
                    Some((&RECORD_SEPARATOR, text)) => {
                        serde_json::from_slice::<serde::de::IgnoredAny>(text)
                            .is_err_and(|error| error.is_eof())
                    }
                    _ => record.trim_ascii().is_empty(),
                };
                if !unfinished {
                    break;
                }
            }
            record.retain(|byte| *byte != RECORD_SEPARATOR);
            if record.trim_ascii().is_empty() {
                return Ok(None);
            }
            Ok(Some((lines.decode(record.into())?, lines)))
        },
    ))
}

pub(super) fn text_events<B: ErrorBody>(received: &mut Received) -> Items<Event<String>, B> {
    Items::new(stream::try_unfold(
        Lines::new(received),
        |mut lines| async move { Ok(lines.next_event().await?.map(|event| (event, lines))) },
    ))
}

pub(super) fn json_events<T: DeserializeOwned + Send + 'static, B: ErrorBody>(
    received: &mut Received,
) -> Items<Event<T>, B> {
    Items::new(stream::try_unfold(
        Lines::new(received),
        |mut lines| async move {
            while let Some(Event {
                event,
                id,
                retry,
                data,
            }) = lines.next_event().await?
            {
                match data.trim() {
                    // The customary end mark, which is not JSON.
                    "[DONE]" => break,
                    "" => {}
                    _ => {
                        return Ok(Some((
                            Event {
                                event,
                                id,
                                retry,
                                data: lines.decode(data.into())?,
                            },
                            lines,
                        )));
                    }
                }
            }
            Ok(None)
        },
    ))
}
