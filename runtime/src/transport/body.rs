//! Reads the body of a reply, whole or as a stream.

use std::pin::Pin;
use std::sync::{Mutex, PoisonError};
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use futures_core::Stream;
use reqwest::Response;
use tokio::time::{Instant, Sleep, sleep_until, timeout_at};

use crate::Error;
use crate::description::Operation;
use crate::error::{Fault, TimeoutError, TransportError};
use crate::sync::after;

/// A server's `Content-Length` reserves no more than this before the bytes have come.
const MAX_RESERVED: usize = 4 << 20;

type Chunks = Pin<Box<dyn Stream<Item = reqwest::Result<Bytes>> + Send>>;

/// The body of a download. It ends after an error.
pub(crate) struct BodyStream {
    operation: &'static Operation,
    length: Option<u64>,
    source: Source,
}

enum Source {
    Live {
        /// The mutex is never locked; it makes the stream `Sync`.
        chunks: Mutex<Chunks>,
        idle_limit: Duration,
        /// Runs only while the reader waits, so a slow reader is not taken for a silent server.
        silence: Option<Pin<Box<Sleep>>>,
    },
    Read(Option<Bytes>),
}

impl BodyStream {
    pub(super) fn live(
        operation: &'static Operation,
        reply: Response,
        idle_limit: Duration,
    ) -> Self {
        Self {
            operation,
            length: reply.content_length(),
            source: Source::Live {
                chunks: Mutex::new(Box::pin(reply.bytes_stream())),
                idle_limit,
                silence: None,
            },
        }
    }

    pub(super) fn read(operation: &'static Operation, body: Bytes) -> Self {
        Self {
            operation,
            length: Some(body.len() as u64),
            source: Source::Read(Some(body)),
        }
    }

    pub fn content_length(&self) -> Option<u64> {
        self.length
    }

    pub fn poll_chunk(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Bytes, Error>>> {
        let (chunks, idle_limit, silence) = match &mut self.source {
            Source::Read(body) => return Poll::Ready(body.take().map(Ok)),
            Source::Live {
                chunks,
                idle_limit,
                silence,
            } => (chunks, *idle_limit, silence),
        };
        let chunks = chunks.get_mut().unwrap_or_else(PoisonError::into_inner);
        let end = match chunks.as_mut().poll_next(cx) {
            Poll::Ready(Some(Ok(chunk))) => {
                *silence = None;
                return Poll::Ready(Some(Ok(chunk)));
            }
            Poll::Ready(Some(Err(error))) => Some(Err(broken(self.operation, error))),
            Poll::Ready(None) => None,
            Poll::Pending => {
                let silence =
                    silence.get_or_insert_with(|| Box::pin(sleep_until(after(idle_limit))));
                ready!(silence.as_mut().poll(cx));
                Some(Err(timed_out(self.operation, idle_limit)))
            }
        };
        self.source = Source::Read(None);
        Poll::Ready(end)
    }
}

/// A body that is being buffered. One that comes in a single chunk is not copied.
#[derive(Default)]
pub(super) struct Buffer {
    first: Bytes,
    joined: Vec<u8>,
}

impl Buffer {
    /// Reads to the end of the body. After an error, the buffer keeps what came.
    pub async fn fill(
        &mut self,
        reply: &mut Response,
        operation: &'static Operation,
        max_size: usize,
        (deadline, timeout): (Instant, Duration),
    ) -> Result<(), Error> {
        let announced = reply.content_length().unwrap_or_default();
        if announced > max_size as u64 {
            return Err(Error::too_large(operation, max_size));
        }
        let read = async {
            while let Some(chunk) = reply
                .chunk()
                .await
                .map_err(|error| broken(operation, error))?
            {
                if chunk.len() > max_size - self.first.len() - self.joined.len() {
                    return Err(Error::too_large(operation, max_size));
                }
                self.push(chunk, announced as usize);
            }
            Ok(())
        };
        (timeout_at(deadline, read).await).unwrap_or_else(|_| Err(timed_out(operation, timeout)))
    }

    fn push(&mut self, chunk: Bytes, announced: usize) {
        if self.joined.is_empty() {
            if self.first.is_empty() {
                self.first = chunk;
                return;
            }
            self.joined.reserve(announced.min(MAX_RESERVED));
            self.joined
                .extend_from_slice(&std::mem::take(&mut self.first));
        }
        self.joined.extend_from_slice(&chunk);
    }

    pub fn into_bytes(self) -> Bytes {
        if self.joined.is_empty() {
            self.first
        } else {
            self.joined.into()
        }
    }
}

pub(super) fn timed_out(operation: &'static Operation, limit: Duration) -> Error {
    let fault = Fault::new(operation, format!("timed out after {limit:?}"));
    Error::Timeout(TimeoutError::new(fault, true))
}

pub(super) fn broken(operation: &'static Operation, error: reqwest::Error) -> Error {
    let (connecting, timed_out, unsendable) =
        (error.is_connect(), error.is_timeout(), error.is_builder());
    let what = match error.url() {
        Some(url) if connecting => {
            format!("cannot connect to {}", url.origin().ascii_serialization())
        }
        _ if unsendable => "the request cannot be sent".to_owned(),
        _ => "no whole reply came".to_owned(),
    };
    // The URL may hold an API key.
    let fault = Fault::new(operation, what).caused_by(error.without_url());
    if unsendable {
        Error::Request(crate::RequestError::new(fault, ()))
    } else if timed_out {
        Error::Timeout(TimeoutError::new(fault, !connecting))
    } else {
        Error::Transport(TransportError::new(fault, !connecting))
    }
}
