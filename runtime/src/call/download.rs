//! A binary reply, read as it arrives.

use std::marker::PhantomData;
use std::path::PathBuf;
use std::pin::Pin;
use std::sync::{Mutex, PoisonError};
use std::task::{Context, Poll, ready};
use std::{fmt, io, mem};

use bytes::Bytes;
use futures_core::Stream;
use tokio::io::AsyncWriteExt;

use super::Pending;
use super::decoder::Decoder;
use super::received::Received;
use super::resume::Ranges;
use crate::Error;
use crate::description::ErrorBody;
use crate::transport::BodyStream;
use crate::transport::message::ReplyBody;

type Report = Box<dyn Fn(u64, Option<u64>) + Send>;
type Resuming = Pin<Box<dyn Future<Output = (Box<Ranges>, Result<BodyStream, Error>)> + Send>>;

/// A binary reply whose headers have come. It is a `Stream` of chunks.
///
/// If the connection breaks and the server takes `Range` requests, it goes on where it stopped.
#[must_use = "the body has not been read yet"]
pub struct Download<B> {
    body: ReplyBody,
    pub(super) decoder: Decoder,
    allows_silence: bool,
    length: Option<u64>,
    received: u64,
    /// The mutex is never locked; it makes a download `Sync`.
    extras: Box<Mutex<Extras>>,
    error_body: PhantomData<fn() -> B>,
}

#[derive(Default)]
struct Extras {
    report: Option<Report>,
    ranges: Option<Box<Ranges>>,
    resuming: Option<Resuming>,
}

impl<B: ErrorBody> Download<B> {
    pub(super) fn new(received: &mut Received) -> Self {
        let ranges = (received.again.take()).and_then(|again| Ranges::of(again, &received.reply));
        let mut download = Self::once(received);
        download.extras().ranges = ranges;
        download
    }

    /// For a body that goes on in another way than by its bytes, if at all.
    pub(super) fn once(received: &mut Received) -> Self {
        let body = mem::replace(&mut received.reply.body, ReplyBody::Buffered(Bytes::new()));
        let mut download = Self {
            length: match &body {
                ReplyBody::Buffered(bytes) => Some(bytes.len() as u64),
                ReplyBody::Streamed(stream) => stream.content_length(),
            },
            body: ReplyBody::Buffered(Bytes::new()),
            decoder: received.decoder.clone(),
            allows_silence: received.allows_silence,
            received: 0,
            extras: Box::default(),
            error_body: PhantomData,
        };
        download.go_on_with(body);
        download
    }

    pub(super) fn go_on_with(&mut self, body: ReplyBody) {
        self.body = body;
        if let (ReplyBody::Streamed(stream), true) = (&mut self.body, self.allows_silence) {
            stream.allow_silence();
        }
    }

    fn extras(&mut self) -> &mut Extras {
        self.extras
            .get_mut()
            .unwrap_or_else(PoisonError::into_inner)
    }

    /// The next chunk, after any resuming.
    pub(super) fn poll_chunk(
        &mut self,
        cx: &mut Context<'_>,
    ) -> Poll<Option<Result<Bytes, Error>>> {
        loop {
            if let Some(resuming) = &mut self.extras().resuming {
                let (ranges, rest) = ready!(resuming.as_mut().poll(cx));
                self.extras().resuming = None;
                self.go_on_with(ReplyBody::Streamed(rest?));
                self.extras().ranges = Some(ranges);
            }
            let next = match &mut self.body {
                ReplyBody::Buffered(bytes) => (!bytes.is_empty()).then(|| Ok(mem::take(bytes))),
                ReplyBody::Streamed(stream) => ready!(stream.poll_chunk(cx)),
            };
            let cause = match next {
                Some(Err(cause)) => cause,
                other => {
                    return Poll::Ready(
                        other.inspect(|it| it.iter().for_each(|it| self.count(it))),
                    );
                }
            };
            let (offset, extras) = (self.received, self.extras());
            let Some(mut ranges) = extras.ranges.take() else {
                return Poll::Ready(Some(Err(cause)));
            };
            extras.resuming = Some(Box::pin(async move {
                let rest = ranges.rest(cause, offset).await;
                (ranges, rest)
            }));
        }
    }

    fn count(&mut self, chunk: &Bytes) {
        self.received += chunk.len() as u64;
        let (received, length, extras) = (self.received, self.length, self.extras());
        if let Some(ranges) = extras.ranges.as_mut().filter(|_| !chunk.is_empty()) {
            ranges.note_progress();
        }
        if let Some(report) = &extras.report {
            report(received, length);
        }
    }

    /// Calls `report` after each chunk, with the count of bytes so far and the length if it is known.
    pub fn on_progress(
        mut self,
        report: impl Fn(u64, Option<u64>) + Send + Sync + 'static,
    ) -> Self {
        self.extras().report = Some(Box::new(report));
        self
    }

    /// The length of the whole body, if the server told it and did not compress it.
    pub fn content_length(&self) -> Option<u64> {
        self.length
    }

    /// The reply's `Content-Type`.
    pub fn content_type(&self) -> Option<&str> {
        self.decoder.content_type()
    }

    /// The next piece, or `None` at the end.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>, Error<B>> {
        std::future::poll_fn(|cx| Pin::new(&mut *self).poll_next(cx))
            .await
            .transpose()
    }

    /// Reads it all into memory, up to the client's cap on buffered replies.
    pub fn bytes(mut self) -> Pending<Bytes, B> {
        Pending::new(async move {
            let mut all = Vec::new();
            while let Some(chunk) = self.chunk().await? {
                self.decoder.within_limit(all.len() + chunk.len())?;
                all.extend_from_slice(&chunk);
            }
            Ok(all.into())
        })
    }

    /// Writes it to a file of any size, and gives the count of bytes. The file appears only when it is whole.
    #[cfg(not(target_family = "wasm"))]
    pub fn save(mut self, path: impl Into<PathBuf>) -> Pending<u64, B> {
        let path = path.into();
        Pending::new(async move {
            let mut partial = Partial(path.clone().into_os_string());
            partial.0.push(format!(".{:08x}.part", fastrand::u32(..)));
            let operation = self.decoder.operation;
            let local = |error: io::Error| {
                let named = io::Error::new(error.kind(), format!("{}: {error}", path.display()));
                let mut error = Error::io(operation, named);
                error.fault_mut().arrived = true;
                error
            };
            let mut file = tokio::fs::File::create(&partial.0).await.map_err(local)?;
            let mut written = 0;
            while let Some(chunk) = self.chunk().await? {
                file.write_all(&chunk).await.map_err(local)?;
                written += chunk.len() as u64;
            }
            file.flush().await.map_err(local)?;
            drop(file);
            tokio::fs::rename(&partial.0, &path).await.map_err(local)?;
            Ok(written)
        })
    }
}

/// Removes a file that was not finished, also when the future is dropped.
struct Partial(std::ffi::OsString);

impl Drop for Partial {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.0);
    }
}

impl<B: ErrorBody> Stream for Download<B> {
    type Item = Result<Bytes, Error<B>>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        self.poll_chunk(cx).map_err(Error::typed)
    }
}

impl<B> fmt::Debug for Download<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Download")
            .field("content_type", &self.decoder.content_type())
            .finish_non_exhaustive()
    }
}
