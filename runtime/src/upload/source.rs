//! Where an upload's bytes come from, and how they are read as they are sent.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use futures_util::{FutureExt, StreamExt, TryStreamExt, stream};

use super::{ByteStream, Upload};
use crate::sync::lock;
use crate::transport::message::{Open, Payload};

pub(super) const CHUNK: usize = 64 * 1024;

#[derive(Clone)]
pub(super) enum Source {
    Bytes(Bytes),
    /// It stays open, so that every attempt reads the same file whatever becomes of its name.
    #[cfg(not(target_family = "wasm"))]
    File(Arc<Mutex<File>>),
    Stream(Arc<Mutex<Option<ByteStream>>>),
}

/// The pieces, one after another, as a request's body.
pub(crate) fn payload(pieces: &[Upload]) -> Result<Payload, String> {
    let in_memory = pieces.iter().map(|piece| match &piece.source {
        Source::Bytes(bytes) if piece.progress.is_none() => Some(bytes.clone()),
        _ => None,
    });
    match in_memory.collect::<Option<Vec<_>>>().as_deref() {
        Some([bytes]) => return Ok(Payload::Bytes(bytes.clone())),
        Some(all) => return Ok(Payload::Bytes(all.concat().into())),
        None => {}
    }
    let openers = pieces.iter().map(opener).collect::<Result<Vec<_>, _>>()?;
    let open: Open = Arc::new(move || {
        let streams = Vec::from_iter(openers.iter().map(|open| open()));
        Box::pin(stream::iter(streams).flatten())
    });
    let length = (pieces.iter()).try_fold(0_u64, |sum, piece| sum.checked_add(piece.length?));
    let repeatable = !pieces
        .iter()
        .any(|piece| matches!(piece.source, Source::Stream(_)));
    if length != Some(0) {
        return Ok(Payload::Stream {
            open,
            length,
            repeatable,
        });
    }
    // A body that is announced as empty is never read, so nobody would notice that it is not.
    let mut chunks = open();
    let first = match chunks.next().now_or_never() {
        Some(None) => return Ok(Payload::Empty),
        first => first.flatten(),
    };
    Ok(Payload::Stream {
        open: once(Box::pin(stream::iter(first).chain(chunks))),
        length: None,
        repeatable: false,
    })
}

const SPENT: &str = "the upload's stream has been sent already";

fn once(chunks: ByteStream) -> Open {
    let chunks = Mutex::new(Some(chunks));
    let spent = || Box::pin(stream::iter([Err(io::Error::other(SPENT))])) as ByteStream;
    Arc::new(move || lock(&chunks).take().unwrap_or_else(spent))
}

fn opener(upload: &Upload) -> Result<Open, String> {
    let open: Open = match upload.source.clone() {
        Source::Bytes(bytes) => Arc::new(move || slices(bytes.clone())),
        #[cfg(not(target_family = "wasm"))]
        Source::File(file) => Arc::new(move || from_start(file.clone())),
        Source::Stream(chunks) => once(lock(&chunks).take().ok_or(SPENT)?),
    };
    let (length, progress) = (upload.length, upload.progress.clone());
    Ok(Arc::new(move || {
        let chunks = match length {
            Some(length) => of_length(open(), length),
            None => open(),
        };
        let (Some(report), mut sent) = (progress.clone(), 0) else {
            return chunks;
        };
        Box::pin(chunks.inspect_ok(move |chunk| {
            sent += chunk.len() as u64;
            report.0(sent, length);
        }))
    }))
}

fn slices(bytes: Bytes) -> ByteStream {
    let starts = (0..bytes.len()).step_by(CHUNK);
    let slice = move |start| Ok(bytes.slice(start..bytes.len().min(start + CHUNK)));
    Box::pin(stream::iter(starts.map(slice)))
}

/// Each reader keeps its own position, so clones can be sent at the same time.
#[cfg(not(target_family = "wasm"))]
fn from_start(file: Arc<Mutex<File>>) -> ByteStream {
    const AT_ONCE: usize = 4 * CHUNK;
    Box::pin(stream::try_unfold(0, move |position: u64| {
        let file = file.clone();
        let read = move || -> io::Result<Vec<u8>> {
            let (mut file, mut chunk) = (lock(&file), Vec::with_capacity(AT_ONCE));
            file.seek(SeekFrom::Start(position))?;
            Read::take(&mut *file, AT_ONCE as u64).read_to_end(&mut chunk)?;
            Ok(chunk)
        };
        async move {
            let chunk = tokio::task::spawn_blocking(read).await??;
            let next = position + chunk.len() as u64;
            Ok((!chunk.is_empty()).then(|| (chunk.into(), next)))
        }
    }))
}

/// Fails unless there are just `length` bytes. The last of them wait for the end of the stream,
/// since a server that has them all would take the upload for whole.
fn of_length(chunks: ByteStream, length: u64) -> ByteStream {
    let state = Some((chunks, length));
    Box::pin(stream::try_unfold(state, move |state| async move {
        let Some((mut chunks, left)) = state else {
            return Ok(None);
        };
        let wrong = |kind, how| {
            let message = format!("the upload is {how} than its stated length of {length} bytes");
            io::Error::new(kind, message)
        };
        let too_long = || wrong(io::ErrorKind::InvalidData, "longer");
        let Some(chunk) = next_bytes(&mut chunks).await? else {
            return match left {
                0 => Ok(None),
                _ => Err(wrong(io::ErrorKind::UnexpectedEof, "shorter")),
            };
        };
        match left.checked_sub(chunk.len() as u64).ok_or_else(too_long)? {
            0 if next_bytes(&mut chunks).await?.is_some() => Err(too_long()),
            0 => Ok(Some((chunk, None))),
            left => Ok(Some((chunk, Some((chunks, left))))),
        }
    }))
}

async fn next_bytes(chunks: &mut ByteStream) -> io::Result<Option<Bytes>> {
    loop {
        match chunks.try_next().await? {
            Some(chunk) if chunk.is_empty() => {}
            chunk => return Ok(chunk),
        }
    }
}
