//! A binary reply, read as it arrives.

use std::marker::PhantomData;
use std::path::PathBuf;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::{fmt, io, mem};

use bytes::Bytes;
use futures_core::Stream;
use tokio::io::AsyncWriteExt;

use super::Pending;
use super::decoder::Decoder;
use super::received::Received;
use crate::Error;
use crate::description::ErrorBody;
use crate::transport::message::ReplyBody;

/// A binary reply whose headers have come. It is a `Stream` of chunks.
#[must_use = "the body has not been read yet"]
pub struct Download<B> {
    body: ReplyBody,
    pub(super) decoder: Decoder,
    error_body: PhantomData<fn() -> B>,
}

impl<B: ErrorBody> Download<B> {
    pub(super) fn new(received: &mut Received) -> Self {
        Self {
            body: mem::replace(&mut received.reply.body, ReplyBody::Buffered(Bytes::new())),
            decoder: received.decoder.clone(),
            error_body: PhantomData,
        }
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
        match &mut self.body {
            ReplyBody::Buffered(bytes) => {
                Poll::Ready((!bytes.is_empty()).then(|| Ok(mem::take(bytes))))
            }
            ReplyBody::Streamed(stream) => stream.poll_chunk(cx).map_err(Error::typed),
        }
    }
}

impl<B> fmt::Debug for Download<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Download")
            .field("content_type", &self.decoder.content_type())
            .finish_non_exhaustive()
    }
}
