//! Bytes to send: a whole body, or a file in a form.

use std::path::Path;
use std::pin::Pin;
use std::sync::{Arc, Mutex, PoisonError};
use std::{fmt, io};

use bytes::{Bytes, BytesMut};
use futures_core::Stream;
use futures_util::stream;
use serde::ser::{Error as _, SerializeMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tokio::io::{AsyncRead, AsyncReadExt};

use crate::model::outgoing;

pub(crate) type ByteStream = Pin<Box<dyn Stream<Item = io::Result<Bytes>> + Send>>;

/// The key of the object that stands for an upload while a form is written.
pub(crate) const UPLOAD_INDEX: &str = "\0upload";

/// Bytes to send, from memory, a file or a stream.
///
/// A file or stream is read as it is sent, and only once: a call that holds one is never retried,
/// and clones share it.
#[derive(Clone, Default)]
pub struct Upload {
    pub(crate) source: Source,
    pub(crate) file_name: Option<String>,
    pub(crate) content_type: Option<String>,
}

#[derive(Clone)]
pub(crate) enum Source {
    Bytes(Bytes),
    Stream {
        stream: Arc<Mutex<Option<ByteStream>>>,
        length: Option<u64>,
    },
}

impl Default for Source {
    fn default() -> Self {
        Self::Bytes(Bytes::new())
    }
}

impl Source {
    pub fn length(&self) -> Option<u64> {
        match self {
            Self::Bytes(bytes) => Some(bytes.len() as u64),
            Self::Stream { length, .. } => *length,
        }
    }

    pub fn take(&self) -> Result<ByteStream, String> {
        match self {
            Self::Bytes(bytes) => Ok(Box::pin(stream::iter([Ok(bytes.clone())]))),
            Self::Stream { stream, .. } => {
                let taken = stream.lock().unwrap_or_else(PoisonError::into_inner).take();
                taken.ok_or_else(|| "the upload's stream has been sent already".to_owned())
            }
        }
    }
}

impl Upload {
    /// Bytes in memory.
    pub fn bytes(bytes: impl Into<Bytes>) -> Self {
        Self {
            source: Source::Bytes(bytes.into()),
            ..Self::default()
        }
    }

    /// Opens a file, to be sent under its own name.
    pub fn file(path: impl AsRef<Path>) -> io::Result<Self> {
        let file = std::fs::File::open(&path)?;
        let metadata = file.metadata()?;
        let mut upload = Self::reader(tokio::fs::File::from_std(file));
        if metadata.is_file() {
            upload = upload.length(metadata.len());
        }
        upload.file_name = path
            .as_ref()
            .file_name()
            .map(|name| name.to_string_lossy().into_owned());
        Ok(upload)
    }

    /// Whatever a reader gives.
    pub fn reader(reader: impl AsyncRead + Send + 'static) -> Self {
        Self::stream(stream::try_unfold(Box::pin(reader), |mut reader| async {
            let mut chunk = BytesMut::with_capacity(64 * 1024);
            Ok((reader.read_buf(&mut chunk).await? > 0).then(|| (chunk.freeze(), reader)))
        }))
    }

    /// Whatever a stream gives.
    pub fn stream(chunks: impl Stream<Item = io::Result<Bytes>> + Send + 'static) -> Self {
        let stream = Arc::new(Mutex::new(Some(Box::pin(chunks) as ByteStream)));
        Self {
            source: Source::Stream {
                stream,
                length: None,
            },
            ..Self::default()
        }
    }

    /// How many bytes the reader or stream will give, for servers that insist on `Content-Length`.
    #[must_use]
    pub fn length(mut self, bytes: u64) -> Self {
        if let Source::Stream { length, .. } = &mut self.source {
            *length = Some(bytes);
        }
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
            Source::Stream { .. } => None,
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
            .field("length", &self.source.length())
            .field("file_name", &self.file_name)
            .field("content_type", &self.content_type)
            .finish()
    }
}

impl PartialEq for Upload {
    fn eq(&self, other: &Self) -> bool {
        let same_source = match (&self.source, &other.source) {
            (Source::Stream { stream: ours, .. }, Source::Stream { stream: theirs, .. }) => {
                Arc::ptr_eq(ours, theirs)
            }
            _ => self.as_bytes() == other.as_bytes(),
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
