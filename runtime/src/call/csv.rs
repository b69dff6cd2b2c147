//! A list as CSV, from a server that answers a request for all of it with a redirect to its first page.
//!
//! CSV has no link to a next page, so the caller could not tell that page from the whole.

use bytes::Bytes;

use super::paging::Next;
use super::received::Received;
use super::request::Request;
use crate::encode::param::Param;
use crate::transport::message::ReplyBody;
use crate::{Error, PagingFault};

/// The parameter that numbers the pages and its first value, if the caller asked for no page and got one.
pub(super) fn imposed_page(request: &Request, received: &Received) -> Option<(Param, u64)> {
    let paging = request
        .operation
        .paging
        .filter(|_| received.is("text/csv"))?;
    let (param, first) = match paging.next {
        Next::Page { param, first, .. } => (param, first),
        _ => (paging.start.iter().find(|(_, start)| *start == "1")?.0, 1),
    };
    let is_buffered = matches!(received.reply.body, ReplyBody::Buffered(_));
    let was_asked = request.get(&param).is_some()
        || paging.start.iter().any(|(it, _)| request.get(it).is_some());
    (is_buffered && !was_asked && page_of(received, &param).is_some()).then_some((param, first))
}

fn page_of(received: &Received, param: &Param) -> Option<u64> {
    let mut pairs = received.reply.url.query_pairs();
    pairs.find(|(name, _)| name == param.name)?.1.parse().ok()
}

/// Joins every page, with the header row once. It starts anew, since a redirect may have dropped the filters.
pub(super) async fn all_pages<F: Future<Output = Result<Received, Error>>>(
    request: &Request,
    (param, first): (Param, u64),
    fetch: impl Fn(Request) -> F,
) -> Result<Received, Error> {
    let page = |number: u64| {
        let mut request = request.clone().starting();
        request.set(param, number.into());
        fetch(request)
    };
    let mut whole = page(first).await?;
    let start = whole.body();
    let (mut text, mut last) = (start.to_vec(), start.clone());
    for number in first + 1.. {
        let received = page(number).await?;
        let body = received.body();
        let has_header = first_row(&body).trim_ascii_end() == first_row(&start).trim_ascii_end();
        let rows = &body[if has_header {
            first_row(&body).len()
        } else {
            0
        }..];
        // A page past the last is empty, or is redirected.
        if rows.trim_ascii().is_empty() || page_of(&received, &param) != Some(number) {
            break;
        }
        if body == last || body == start {
            return Err(Error::paging(request.operation, PagingFault::Repeated));
        }
        if !text.ends_with(b"\n") {
            text.extend(if start.contains(&b'\r') {
                &b"\r\n"[..]
            } else {
                b"\n"
            });
        }
        text.extend(rows);
        if text.len() > request.client.max_reply_size() {
            return Err(Error::too_large(
                request.operation,
                request.client.max_reply_size(),
            ));
        }
        last = body.clone();
    }
    whole.reply.headers.remove(reqwest::header::CONTENT_LENGTH);
    whole.reply.body = ReplyBody::Buffered(Bytes::from(text));
    Ok(whole)
}

/// With its line end. One between quotes ends no row.
fn first_row(text: &[u8]) -> &[u8] {
    let mut is_quoted = false;
    let mut rows = text.split_inclusive(move |byte| {
        is_quoted ^= *byte == b'"';
        *byte == b'\n' && !is_quoted
    });
    rows.next().unwrap_or_default()
}
