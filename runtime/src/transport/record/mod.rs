//! Records a client's traffic as HAR 1.2. It is a transport that stands in front of another.

mod blank;
mod entry;
mod file;

use std::path::Path;
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use futures_core::Stream;
use futures_util::StreamExt as _;

use self::entry::{Entry, Seen};
use self::file::HarFile;
use crate::description::Api;
use crate::{BoxError, BoxFuture, HttpBody, HttpRequest, HttpResponse, SendError, Transport};

pub(super) struct Recorder {
    inner: Box<dyn Transport>,
    api: &'static Api,
    file: Arc<Mutex<HarFile>>,
    /// The most bytes of a reply's body to keep.
    max_size: usize,
}

impl Recorder {
    pub fn new(
        inner: Box<dyn Transport>,
        api: &'static Api,
        path: &Path,
        max_size: usize,
    ) -> Result<Self, String> {
        let file = HarFile::open(path)
            .map_err(|why| format!("cannot record to `{}`: {why}", path.display()))?;
        Ok(Self {
            inner,
            api,
            file: Arc::new(Mutex::new(file)),
            max_size,
        })
    }
}

impl Transport for Recorder {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        let mut recording = Recording {
            entry: Entry::of(&request, self.api, self.max_size),
            file: Some(self.file.clone()),
        };
        Box::pin(async move {
            let mut reply = self.inner.send(request).await?;
            recording.entry.replied(&reply);
            let (length, body) = (reply.body.length(), std::mem::take(&mut reply.body));
            reply.body = HttpBody::stream(Tee { body, recording }, length);
            Ok(reply)
        })
    }
}

/// An entry that is written when its reply ends, or its request fails or is given up.
struct Recording {
    entry: Entry,
    file: Option<Arc<Mutex<HarFile>>>,
}

impl Recording {
    fn write(&mut self, seen: Seen) {
        let Some(file) = self.file.take() else { return };
        let entry = self.entry.to_har(seen).to_string();
        if let Err(error) = crate::sync::lock(&file).append(&entry) {
            tracing::warn!(%error, "a request could not be recorded");
        }
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        self.write(Seen::InPart);
    }
}

struct Tee {
    body: HttpBody,
    recording: Recording,
}

impl Stream for Tee {
    type Item = Result<Bytes, BoxError>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let next = ready!(self.body.poll_next_unpin(cx));
        match &next {
            Some(Ok(chunk)) => self.recording.entry.received(chunk),
            Some(Err(_)) => self.recording.write(Seen::InPart),
            None => self.recording.write(Seen::Whole),
        }
        Poll::Ready(next)
    }
}
