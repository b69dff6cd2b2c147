//! A body that is read line by line, and JSON Lines.

use std::future::poll_fn;

use bytes::{Buf, Bytes, BytesMut};
use futures_util::stream;

use super::decoder::Decoder;
use super::download::Download;
use super::items::{Items, StreamLog};
use crate::description::ErrorBody;
use crate::model::charset;
use crate::model::tolerant::document::{Document, Findings};
use crate::transport::message::ReplyBody;
use crate::{Error, Mismatch};

/// Reads one value of a stream.
pub(super) type ReadItem<T> = fn(Document<'_>, &mut Findings) -> Result<T, Mismatch>;

pub(super) type Item<T, B> = Result<T, Error<B>>;

/// Splits a body at CR, LF or CRLF, wherever its chunks end.
pub(super) struct Lines<B> {
    body: Download<B>,
    buffer: BytesMut,
    /// How much of the buffer is known to hold no line end.
    searched: usize,
    after_cr: bool,
}

impl<B: ErrorBody> Lines<B> {
    pub fn new(body: Download<B>) -> Self {
        Self {
            body,
            buffer: BytesMut::new(),
            searched: 0,
            after_cr: false,
        }
    }

    pub fn decoder(&self) -> &Decoder {
        &self.body.decoder
    }

    /// Drops what is left of a body that broke, and reads another.
    pub fn go_on_with(&mut self, body: ReplyBody) {
        self.body.go_on_with(body);
        (self.buffer, self.searched, self.after_cr) = (BytesMut::new(), 0, false);
    }

    pub async fn next(&mut self) -> Result<Option<Bytes>, Error> {
        loop {
            if !self.buffer.is_empty()
                && std::mem::take(&mut self.after_cr)
                && self.buffer[0] == b'\n'
            {
                self.buffer.advance(1);
            }
            if let Some(end) = self.buffer[self.searched..]
                .iter()
                .position(|byte| matches!(byte, b'\r' | b'\n'))
            {
                let line = self
                    .buffer
                    .split_to(std::mem::take(&mut self.searched) + end)
                    .freeze();
                self.after_cr = self.buffer.get_u8() == b'\r';
                return Ok(Some(line));
            }
            self.searched = self.buffer.len();
            self.decoder().within_limit(self.searched)?;
            match poll_fn(|cx| self.body.poll_chunk(cx)).await.transpose()? {
                Some(chunk) => self.buffer.extend_from_slice(&chunk),
                None => {
                    return Ok((std::mem::take(&mut self.searched) > 0)
                        .then(|| self.buffer.split().freeze()));
                }
            }
        }
    }

    /// The text of the next JSON value.
    async fn next_record(&mut self) -> Result<Option<Bytes>, Error> {
        /// Starts each value of a JSON text sequence (RFC 7464), which may then span lines.
        const RECORD_SEPARATOR: u8 = 0x1e;
        let mut record = Vec::new();
        while let Some(line) = self.next().await? {
            record.extend_from_slice(&line);
            self.decoder().within_limit(record.len())?;
            let unfinished = match record.split_first() {
                Some((&RECORD_SEPARATOR, text)) => {
                    serde_json::from_slice::<serde::de::IgnoredAny>(text)
                        .is_err_and(|error| error.is_eof())
                }
                _ => record.trim_ascii().is_empty(),
            };
            if !unfinished {
                break;
            }
        }
        record.retain(|byte| *byte != RECORD_SEPARATOR);
        Ok((!record.trim_ascii().is_empty()).then(|| record.into()))
    }
}

/// A step of a stream. A value that cannot be read is one error, and a body that breaks is the end.
pub(super) fn step<T, B: ErrorBody, S>(
    next: Result<Option<Item<T, B>>, Error>,
    state: S,
) -> Option<(Item<T, B>, Option<S>)> {
    match next {
        Ok(item) => Some((item?, Some(state))),
        Err(error) => Some((Err(error.typed()), None)),
    }
}

pub(super) fn text_lines<B: ErrorBody>(body: Download<B>) -> Items<String, B> {
    let next = |lines: Option<Lines<B>>| async move {
        let mut lines = lines?;
        let line = lines.next().await;
        let decoder = lines.decoder();
        let read = |line: Bytes| {
            let text = charset::text(&line, decoder.content_type().unwrap_or_default());
            (text.map(|text| text.into_owned())).map_err(|it| decoder.undecodable(line.clone(), it))
        };
        step(line.map(|line| line.map(read)), lines)
    };
    Items::new(
        stream::unfold(Some(Lines::new(body)), next),
        StreamLog::default(),
    )
}

pub(super) fn json_lines<T: Send + 'static, B: ErrorBody>(
    body: Download<B>,
    read: ReadItem<T>,
) -> Items<T, B> {
    let log = StreamLog::default();
    let next = move |state: Option<(Lines<B>, StreamLog)>| async move {
        let (mut lines, log) = state?;
        let record = lines.next_record().await;
        let decoder = lines.decoder();
        let decode = |record: Bytes| {
            let mut found = Findings::default();
            let value = charset::json(&record, decoder.content_type().unwrap_or_default())
                .and_then(|text| read(decoder.document(&text), &mut found));
            decoder.log(&found.misfits);
            log.add(&found.misfits);
            value.map_err(|mismatch| decoder.undecodable(record, mismatch))
        };
        step(record.map(|record| record.map(decode)), (lines, log))
    };
    Items::new(
        stream::unfold(Some((Lines::new(body), log.clone())), next),
        log,
    )
}
