//! Turns a body into text, by its byte-order mark or its declared charset.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};

use crate::Mismatch;

/// The `charset` parameter of a `Content-Type`, in lower case.
fn declared(content_type: &str) -> Option<String> {
    let mut parameters = content_type.split(';').filter_map(|it| it.split_once('='));
    let (_, label) = parameters.find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))?;
    Some(label.trim().trim_matches(['"', '\'']).to_ascii_lowercase())
}

/// For text. ISO 8859-1 is taken at its word, where browsers would read Windows-1252.
pub(crate) fn text<'a>(body: &'a [u8], content_type: &str) -> Result<Cow<'a, str>, Mismatch> {
    match declared(content_type).as_deref() {
        Some("iso-8859-1" | "latin1") if Encoding::for_bom(body).is_none() => {
            Ok(encoding_rs::mem::decode_latin1(body))
        }
        _ => json(body, content_type),
    }
}

/// Servers mislabel JSON, and other text is hardly ever valid UTF-8 by chance: so that goes first.
pub(crate) fn json<'a>(body: &'a [u8], content_type: &str) -> Result<Cow<'a, str>, Mismatch> {
    let (marked, body) = match Encoding::for_bom(body) {
        Some((encoding, length)) => (Some(encoding), &body[length..]),
        None => (None, body),
    };
    let label = declared(content_type);
    let encoding = marked.or_else(|| match label.as_deref() {
        None => Some(UTF_8),
        // Without a mark, RFC 2781 says big-endian; the first zero byte is better evidence.
        Some("utf-16") if body.first() == Some(&0) => Some(encoding_rs::UTF_16BE),
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes()),
    });
    let as_utf8 = std::str::from_utf8(body);
    let is_utf16_or_shifted = encoding.is_some_and(|it| !it.is_ascii_compatible())
        && (marked.is_some() || body.iter().any(|byte| matches!(byte, 0 | 0x1b)));
    match (as_utf8, encoding) {
        (Ok(text), _) if !is_utf16_or_shifted => Ok(text.into()),
        (Err(error), Some(encoding)) if encoding == UTF_8 => {
            let found = format!("another encoding at byte {}", error.valid_up_to());
            Err(Mismatch::of_whole("UTF-8 text", &found))
        }
        (_, Some(encoding)) => (encoding.decode_without_bom_handling_and_without_replacement(body))
            .ok_or_else(|| {
                Mismatch::of_whole(&format!("{} text", encoding.name()), "another encoding")
            }),
        (_, None) => Err(Mismatch::of_whole(
            "text in a known charset",
            "an unknown one",
        )),
    }
}
