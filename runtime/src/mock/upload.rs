//! Reads the body of a rule's own call when the rule is made, so that an upload can be compared.

use std::io;

use bytes::Bytes;
use futures_util::TryStreamExt as _;

use crate::transport::message::Payload;
use crate::upload::ByteStream;

const UNFINISHED: &str = "it did not end when the rule was made; give the rule an `Upload::bytes`";

pub(super) fn read(body: Payload) -> Result<Bytes, String> {
    match body {
        Payload::Empty => Ok(Bytes::new()),
        Payload::Bytes(bytes) => Ok(bytes),
        Payload::Stream { open, .. } => match collect(open()) {
            Ok(chunks) => Ok(chunks.concat().into()),
            Err(why) => Err(format!("its upload cannot be read: {why}")),
        },
    }
}

/// A file is read through tokio, and the test's own runtime cannot run while a rule is being made.
#[cfg(not(target_family = "wasm"))]
fn collect(chunks: ByteStream) -> io::Result<Vec<Bytes>> {
    const PATIENCE: std::time::Duration = std::time::Duration::from_secs(10);
    let reader = std::thread::spawn(|| {
        let mut builder = tokio::runtime::Builder::new_current_thread();
        let runtime = builder.enable_all().build()?;
        let all =
            runtime.block_on(async { crate::task::timeout(PATIENCE, chunks.try_collect()).await });
        // A read that never ends must not be waited for.
        runtime.shutdown_background();
        all.map_err(|_| io::Error::other(UNFINISHED))?
    });
    (reader.join()).unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[cfg(target_family = "wasm")]
fn collect(chunks: ByteStream) -> io::Result<Vec<Bytes>> {
    let all = futures_util::FutureExt::now_or_never(chunks.try_collect());
    all.unwrap_or_else(|| Err(io::Error::other(UNFINISHED)))
}
