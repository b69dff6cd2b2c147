//! Bytes to send: a whole body, or a file in a form.

mod source;

use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::{fmt, io};

use bytes::{Bytes, BytesMut};
use futures_core::Stream;
use futures_util::stream;
use serde::ser::{Error as _, SerializeMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tokio::io::{AsyncRead, AsyncReadExt};

use self::source::Source;
pub(crate) use self::source::payload;
use crate::model::outgoing;

pub(crate) type ByteStream = Pin<Box<dyn Stream<Item = io::Result<Bytes>> + Send>>;

/// The key of the object that stands for an upload while a form is written.
pub(crate) const UPLOAD_INDEX: &str = "\0upload";

/// The callback is only ever called, so a panic leaves nothing of ours broken, and models that hold
/// an upload stay `UnwindSafe`.
type Progress = Arc<AssertUnwindSafe<Box<dyn Fn(u64, Option<u64>) + Send + Sync>>>;

/// Bytes to send, from memory, a file or a stream.
///
/// A file is read as it is sent, and again for a retry. A reader or stream can be read only once:
/// a call that holds one is never retried, and clones share it.
#[derive(Clone)]
pub struct Upload {
    source: Source,
    length: Option<u64>,
    progress: Option<Progress>,
    pub(crate) file_name: Option<String>,
    pub(crate) content_type: Option<String>,
}

impl Default for Upload {
    fn default() -> Self {
        Self::bytes(Bytes::new())
    }
}

impl Upload {
    fn of(source: Source, length: Option<u64>) -> Self {
        Self {
            source,
            length,
            progress: None,
            file_name: None,
            content_type: None,
        }
    }

    /// Bytes in memory.
    pub fn bytes(bytes: impl Into<Bytes>) -> Self {
        let bytes = bytes.into();
        let length = bytes.len() as u64;
        Self::of(Source::Bytes(bytes), Some(length))
    }

    /// Opens a file, to be sent under its own name. The call fails if its length has changed by then.
    #[cfg(not(target_family = "wasm"))]
    pub fn file(path: impl AsRef<Path>) -> io::Result<Self> {
        let mut file = std::fs::File::open(&path)?;
        let metadata = file.metadata()?;
        let mut upload = match metadata.len() {
            _ if !metadata.is_file() => Self::reader(tokio::fs::File::from_std(file)),
            // Files that the system makes up as they are read have no length.
            0 if io::Read::read(&mut file, &mut [0])? > 0 => {
                Self::of(Source::File(Arc::new(Mutex::new(file))), None)
            }
            length => Self::of(Source::File(Arc::new(Mutex::new(file))), Some(length)),
        };
        let name = path.as_ref().file_name();
        upload.file_name = name.map(|name| name.to_string_lossy().into_owned());
        Ok(upload)
    }

    /// Whatever a reader gives.
    pub fn reader(reader: impl AsyncRead + Send + 'static) -> Self {
        Self::stream(stream::try_unfold(Box::pin(reader), |mut reader| async {
            let mut chunk = BytesMut::with_capacity(source::CHUNK);
            Ok((reader.read_buf(&mut chunk).await? > 0).then(|| (chunk.freeze(), reader)))
        }))
    }

    /// Whatever a stream gives.
    pub fn stream(chunks: impl Stream<Item = io::Result<Bytes>> + Send + 'static) -> Self {
        let stream = Arc::new(Mutex::new(Some(Box::pin(chunks) as ByteStream)));
        Self::of(Source::Stream(stream), None)
    }

    /// How many bytes the reader or stream will give, for servers that insist on `Content-Length`.
    /// If it gives more or fewer, the call fails before the server has a whole body.
    #[must_use]
    pub fn length(mut self, bytes: u64) -> Self {
        if self.as_bytes().is_none() {
            self.length = Some(bytes);
        }
        self
    }

    /// Calls `report` with the bytes handed to the connection so far, and the length if that is
    /// known. A retry counts from 0 again. `report` must not block.
    #[must_use]
    pub fn on_progress(
        mut self,
        report: impl Fn(u64, Option<u64>) + Send + Sync + 'static,
    ) -> Self {
        self.progress = Some(Arc::new(AssertUnwindSafe(Box::new(report))));
        self
    }

    /// The name under which a form sends it.
    #[must_use]
    pub fn file_name(mut self, name: impl Into<String>) -> Self {
        self.file_name = Some(name.into());
        self
    }

    /// Its media type, in place of the one that the spec gives.
    #[must_use]
    pub fn content_type(mut self, media_type: impl Into<String>) -> Self {
        self.content_type = Some(media_type.into());
        self
    }

    /// The bytes, if they are in memory.
    pub fn as_bytes(&self) -> Option<&[u8]> {
        match &self.source {
            Source::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }
}

macro_rules! from_bytes {
    ($($bytes:ty),*) => {$(
        impl From<$bytes> for Upload {
            fn from(bytes: $bytes) -> Self {
                Self::bytes(bytes)
            }
        }
    )*};
}

from_bytes!(Bytes, Vec<u8>, String);

impl From<&[u8]> for Upload {
    fn from(bytes: &[u8]) -> Self {
        Self::bytes(bytes.to_vec())
    }
}

impl From<&str> for Upload {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload")
            .field("length", &self.length)
            .field("file_name", &self.file_name)
            .field("content_type", &self.content_type)
            .finish()
    }
}

impl PartialEq for Upload {
    fn eq(&self, other: &Self) -> bool {
        let same_source = match (&self.source, &other.source) {
            (Source::Bytes(ours), Source::Bytes(theirs)) => ours == theirs,
            #[cfg(not(target_family = "wasm"))]
            (Source::File(ours), Source::File(theirs)) => Arc::ptr_eq(ours, theirs),
            (Source::Stream(ours), Source::Stream(theirs)) => Arc::ptr_eq(ours, theirs),
            _ => false,
        };
        same_source && self.file_name == other.file_name && self.content_type == other.content_type
    }
}

/// Outside a multipart form, an upload is a string.
impl Serialize for Upload {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(index) = outgoing::note_upload(self) {
            let mut marker = serializer.serialize_map(Some(1))?;
            marker.serialize_entry(UPLOAD_INDEX, &index)?;
            return marker.end();
        }
        let text = self
            .as_bytes()
            .and_then(|bytes| std::str::from_utf8(bytes).ok());
        serializer.serialize_str(text.ok_or_else(|| {
            S::Error::custom("only UTF-8 text in memory can be written as a string")
        })?)
    }
}

impl<'de> Deserialize<'de> for Upload {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(Self::from)
    }
}
