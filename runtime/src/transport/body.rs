//! Reads the body of a reply, whole or as a stream.

use std::future::poll_fn;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use futures_util::StreamExt as _;

use super::gzip::Gunzip;
use super::seam::{HttpBody, SendError};
use super::timer::Timer;
use crate::Error;
use crate::description::Operation;
use crate::error::{Fault, TransportError};

/// A server's `Content-Length` reserves no more than this before the bytes have come.
const MAX_RESERVED: usize = 4 << 20;

/// A body as it comes, decoded.
pub(super) struct Incoming {
    pub operation: &'static Operation,
    pub body: HttpBody,
    pub gzip: Option<Box<Gunzip>>,
    pub timer: Timer,
    /// Whether the timeout bounds each silence, and not the whole.
    pub is_streamed: bool,
}

impl Incoming {
    /// The decoded length, if it is known.
    pub fn length(&self) -> Option<u64> {
        self.body.length().filter(|_| self.gzip.is_none())
    }

    pub async fn chunk(&mut self) -> Result<Option<Bytes>, Error> {
        poll_fn(|cx| self.poll_chunk(cx)).await
    }

    fn poll_chunk(&mut self, cx: &mut Context<'_>) -> Poll<Result<Option<Bytes>, Error>> {
        let operation = self.operation;
        let damaged = |cause| {
            let fault = Fault::new(operation, "the reply's gzip is damaged or cut short");
            Error::Transport(TransportError::new(fault.caused_by(cause), true))
        };
        loop {
            if let Some(gzip) = &mut self.gzip
                && let Some(decoded) = gzip.next().map_err(damaged)?
            {
                return Poll::Ready(Ok(Some(decoded)));
            }
            let Poll::Ready(chunk) = self.body.poll_next_unpin(cx) else {
                return self.timer.poll_expired(cx).map(Err);
            };
            let lost = |cause| SendError::lost(cause).into_error(operation);
            let chunk = chunk.transpose().map_err(lost)?;
            if self.is_streamed && chunk.is_some() {
                self.timer.check_deadline()?;
                self.timer.restart();
            }
            match (&mut self.gzip, chunk) {
                (Some(gzip), Some(chunk)) => gzip.feed(chunk),
                (Some(gzip), None) => {
                    return Poll::Ready(gzip.finish().map(|()| None).map_err(damaged));
                }
                (None, chunk) => return Poll::Ready(Ok(chunk)),
            }
        }
    }
}

/// The body of a download. It ends after an error.
pub(crate) struct BodyStream {
    length: Option<u64>,
    is_decoded: bool,
    /// What was read before the stream was handed over.
    start: Bytes,
    rest: Option<Box<Incoming>>,
}

impl BodyStream {
    pub(super) fn live(start: Bytes, rest: Incoming) -> Self {
        Self {
            length: rest.length().map(|length| length + start.len() as u64),
            is_decoded: rest.gzip.is_some(),
            start,
            rest: Some(Box::new(rest)),
        }
    }

    pub(super) fn read(body: Bytes) -> Self {
        Self {
            length: Some(body.len() as u64),
            is_decoded: false,
            start: body,
            rest: None,
        }
    }

    pub fn content_length(&self) -> Option<u64> {
        self.length
    }

    /// Whether gzip is being undone, so that a count of bytes is no offset in the server's.
    pub fn is_decoded(&self) -> bool {
        self.is_decoded
    }

    /// Lifts the timeout. The deadline stays.
    pub fn allow_silence(&mut self) {
        self.rest.iter_mut().for_each(|rest| rest.timer.lift());
    }

    pub fn poll_chunk(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Bytes, Error>>> {
        if !self.start.is_empty() {
            return Poll::Ready(Some(Ok(std::mem::take(&mut self.start))));
        }
        let Some(rest) = &mut self.rest else {
            return Poll::Ready(None);
        };
        let next = ready!(rest.poll_chunk(cx)).transpose();
        if !matches!(next, Some(Ok(_))) {
            self.rest = None;
        }
        Poll::Ready(next)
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
    pub async fn fill(&mut self, body: &mut Incoming, max_size: usize) -> Result<(), Error> {
        let announced = body.length().unwrap_or_default();
        if announced > max_size as u64 {
            return Err(Error::too_large(body.operation, max_size));
        }
        while let Some(chunk) = body.chunk().await? {
            if chunk.len() > max_size.saturating_sub(self.as_slice().len()) {
                return Err(Error::too_large(body.operation, max_size));
            }
            self.push(chunk, announced as usize);
        }
        Ok(())
    }

    pub fn push(&mut self, chunk: Bytes, announced: usize) {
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

    pub fn as_slice(&self) -> &[u8] {
        if self.joined.is_empty() {
            &self.first
        } else {
            &self.joined
        }
    }

    pub fn into_bytes(self) -> Bytes {
        if self.joined.is_empty() {
            self.first
        } else {
            self.joined.into()
        }
    }
}
