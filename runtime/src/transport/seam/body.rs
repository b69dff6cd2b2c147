//! The body of a request or a reply, as a transport sees it.

use std::pin::Pin;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll, ready};
use std::{fmt, io};

use bytes::Bytes;
use futures_core::Stream;
use futures_util::{TryStreamExt as _, stream};
use http_body::{Frame, SizeHint};

use crate::BoxError;
use crate::sync::lock;
use crate::task::Instant;

/// An upload goes out in pieces of this size, each of which shows that it is still moving.
const PIECE: usize = 64 << 10;
/// Fewer bytes than this vanish into the connection's buffers at once, so there is nothing to watch.
const WORTH_WATCHING: usize = 256 << 10;

type Chunks = Pin<Box<dyn Stream<Item = Result<Bytes, BoxError>> + Send>>;

/// Bytes in memory, or a stream of them. Read it as a `Stream` or an `http_body::Body`.
#[derive(Default)]
pub struct HttpBody {
    ready: Bytes,
    /// The mutex is never locked; it makes the body `Sync`.
    more: Option<Mutex<Chunks>>,
    length: Option<u64>,
    watch: Option<Arc<UploadWatch>>,
}

/// What an upload has done inside the transport.
#[derive(Default)]
pub(crate) struct UploadWatch {
    moved_at: Mutex<Option<Instant>>,
    failure: Mutex<Option<io::Error>>,
}

impl UploadWatch {
    pub fn moved_at(&self) -> Option<Instant> {
        *lock(&self.moved_at)
    }

    /// The error of the upload's own source, whatever the HTTP stack made of it.
    pub fn take_failure(&self) -> Option<io::Error> {
        lock(&self.failure).take()
    }

    /// Keeps an error, and gives a copy for the HTTP stack.
    fn fail(&self, error: BoxError) -> BoxError {
        let copy = error.to_string().into();
        *lock(&self.failure) = Some(
            error
                .downcast()
                .map_or_else(io::Error::other, |error| *error),
        );
        copy
    }
}

impl HttpBody {
    /// A body that comes in chunks, and has `length` bytes if that is known.
    pub fn stream<E: Into<BoxError> + 'static>(
        chunks: impl Stream<Item = Result<Bytes, E>> + Send + 'static,
        length: Option<u64>,
    ) -> Self {
        Self {
            more: Some(Mutex::new(Box::pin(chunks.map_err(Into::into)))),
            length,
            ..Self::default()
        }
    }

    /// The bytes, if they are all in memory.
    pub fn as_bytes(&self) -> Option<&Bytes> {
        self.more.is_none().then_some(&self.ready)
    }

    /// How many bytes are still to be read, if that is known.
    pub fn length(&self) -> Option<u64> {
        self.as_bytes()
            .map(|bytes| bytes.len() as u64)
            .or(self.length)
    }

    /// Starts to note the progress of an upload that may take long.
    pub(crate) fn watch(&mut self) -> Option<Arc<UploadWatch>> {
        let is_long = self
            .as_bytes()
            .is_none_or(|bytes| bytes.len() > WORTH_WATCHING);
        self.watch = is_long.then(Arc::default);
        self.watch.clone()
    }

    pub(super) fn is_watched(&self) -> bool {
        self.watch.is_some()
    }
}

impl Stream for HttpBody {
    type Item = Result<Bytes, BoxError>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let body = self.get_mut();
        while body.ready.is_empty() {
            let Some(more) = &mut body.more else {
                return Poll::Ready(None);
            };
            let more = more.get_mut().unwrap_or_else(PoisonError::into_inner);
            let end = match ready!(more.as_mut().poll_next(cx)) {
                Some(Ok(chunk)) => {
                    body.ready = chunk;
                    continue;
                }
                Some(Err(error)) => Some(Err(match &body.watch {
                    Some(watch) => watch.fail(error),
                    None => error,
                })),
                None => None,
            };
            *more = Box::pin(stream::empty());
            return Poll::Ready(end);
        }
        let mut size = body.ready.len();
        if let Some(watch) = &body.watch {
            *lock(&watch.moved_at) = Some(Instant::now());
            size = size.min(PIECE);
        }
        body.length = body.length.map(|length| length.saturating_sub(size as u64));
        Poll::Ready(Some(Ok(body.ready.split_to(size))))
    }
}

impl http_body::Body for HttpBody {
    type Data = Bytes;
    type Error = BoxError;

    fn poll_frame(
        self: Pin<&mut Self>,
        cx: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, BoxError>>> {
        self.poll_next(cx).map_ok(Frame::data)
    }

    fn is_end_stream(&self) -> bool {
        self.as_bytes().is_some_and(Bytes::is_empty)
    }

    fn size_hint(&self) -> SizeHint {
        self.length().map(SizeHint::with_exact).unwrap_or_default()
    }
}

impl<T: Into<Bytes>> From<T> for HttpBody {
    fn from(bytes: T) -> Self {
        Self {
            ready: bytes.into(),
            ..Self::default()
        }
    }
}

impl fmt::Debug for HttpBody {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HttpBody")
            .field("length", &self.length())
            .finish_non_exhaustive()
    }
}
