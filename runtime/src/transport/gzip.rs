//! Asks for gzip and undoes it.

use std::io::{self, Write as _};

use bytes::{Buf as _, Bytes};
use flate2::write::MultiGzDecoder;
use reqwest::header::{
    ACCEPT_ENCODING, CONTENT_ENCODING, CONTENT_LENGTH, HeaderMap, HeaderValue, RANGE,
};
use reqwest::{Method, StatusCode};

const FIRST_BYTE: u8 = 0x1f;

/// Asks for gzip, unless the caller has chosen.
pub(super) fn offer(method: &Method, headers: &mut HeaderMap) {
    if cfg!(target_family = "wasm") {
        // `fetch` makes its own offer.
        return;
    }
    // A range, and the length that HEAD tells, would be those of the compressed bytes.
    let is_about_bytes = method == Method::HEAD || headers.contains_key(RANGE);
    let coding = if is_about_bytes { "identity" } else { "gzip" };
    headers
        .entry(ACCEPT_ENCODING)
        .or_insert(HeaderValue::from_static(coding));
}

/// Decodes a step at a time, so that no chunk swells beyond some 100 KiB.
pub(super) struct Gunzip {
    /// Unset until the first byte has shown that the body is what its header says.
    decoder: Option<MultiGzDecoder<Vec<u8>>>,
    is_plain: bool,
    input: Bytes,
}

impl Gunzip {
    /// A decoder if the reply needs one. It takes out the headers that describe the compressed bytes.
    pub fn for_reply(status: StatusCode, headers: &mut HeaderMap) -> Option<Box<Self>> {
        headers.get(CONTENT_ENCODING)?;
        let values = headers.get_all(CONTENT_ENCODING).iter();
        let codings = values.flat_map(|value| value.to_str().unwrap_or("unknown").split(','));
        let codings: Vec<_> = codings
            .map(|coding| coding.trim().to_ascii_lowercase())
            .filter(|coding| !matches!(coding.as_str(), "" | "identity"))
            .collect();
        // A part of a gzip stream cannot be decoded by itself.
        if (codings != ["gzip"] && codings != ["x-gzip"]) || status == StatusCode::PARTIAL_CONTENT {
            return None;
        }
        headers.remove(CONTENT_ENCODING);
        headers.remove(CONTENT_LENGTH);
        Some(Box::new(Self {
            decoder: None,
            is_plain: false,
            input: Bytes::new(),
        }))
    }

    /// Takes the next chunk, once [`Self::next`] has used up the last.
    pub fn feed(&mut self, chunk: Bytes) {
        if let (None, false, Some(first)) = (&self.decoder, self.is_plain, chunk.first()) {
            // Proxies decode a body and leave its header.
            self.is_plain = *first != FIRST_BYTE;
            self.decoder = (!self.is_plain).then(|| MultiGzDecoder::new(Vec::new()));
        }
        self.input = chunk;
    }

    /// More decoded bytes, or `None` if it needs input.
    pub fn next(&mut self) -> io::Result<Option<Bytes>> {
        while !self.input.is_empty() {
            let Some(decoder) = &mut self.decoder else {
                return Ok(Some(std::mem::take(&mut self.input)));
            };
            match decoder.write(&self.input)? {
                0 => return Err(io::ErrorKind::InvalidData.into()),
                taken => self.input.advance(taken),
            }
            decoder.flush()?;
            if !decoder.get_ref().is_empty() {
                return Ok(Some(std::mem::take(decoder.get_mut()).into()));
            }
        }
        Ok(None)
    }

    /// Checks, at the end of the body, that nothing was lost.
    pub fn finish(&mut self) -> io::Result<()> {
        self.decoder
            .as_mut()
            .map_or(Ok(()), MultiGzDecoder::try_finish)
    }
}
