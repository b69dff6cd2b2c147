//! Sends a read again after its body broke, so that the stream can go on where it stopped.

use std::time::Duration;

use reqwest::StatusCode;
use reqwest::header::{
    ACCEPT_RANGES, CONTENT_RANGE, ETAG, HeaderMap, HeaderName, HeaderValue, LAST_MODIFIED,
};

use super::expect::Wish;
use super::request::Request;
use crate::task::Instant;
use crate::transport::message::{Reply, ReplyBody};
use crate::transport::{BodyStream, Spent};
use crate::{CallOptions, Error};

/// A call whose method is safe, and how its attempts to go on have fared.
pub(super) struct Again {
    request: Request,
    wish: Wish,
    began: Instant,
    /// When the body broke, and how many requests have followed without any news.
    outage: Option<(Instant, u32)>,
}

impl Again {
    pub fn of(request: &Request, wish: &Wish, began: Instant) -> Option<Box<Self>> {
        matches!(request.operation.method, "GET" | "QUERY").then(|| {
            Box::new(Self {
                request: request.clone(),
                wish: *wish,
                began,
                outage: None,
            })
        })
    }

    /// Gives the next break all of the retry policy again.
    pub fn note_progress(&mut self) {
        self.outage = None;
    }

    /// The reply to the call with more headers, or `cause` if the retry policy or the deadline allows none.
    pub async fn send(
        &mut self,
        cause: Error,
        headers: CallOptions,
        asked: Option<Duration>,
    ) -> Result<Reply, Error> {
        let client = &self.request.client;
        let (since, count) = self.outage.get_or_insert_with(|| (Instant::now(), 0));
        let mut call = self.request.clone().with(headers).prepare(&self.wish)?;
        let spent = Spent {
            on_the_call: self.began.elapsed(),
            on_this_break: since.elapsed(),
            retries: *count,
        };
        let delay = cause
            .is_transient()
            .then(|| client.delay_to_resume(&mut call.options, spent, asked));
        let Some(delay) = delay.flatten() else {
            return Err(cause);
        };
        *count += 1;
        tracing::debug!(error = %cause, ?delay, "resuming a stream");
        client.back_off(delay).await;
        client.execute(call).await
    }
}

/// A download that the server can continue, and what shows that the rest belongs to the start.
pub(super) struct Ranges {
    again: Box<Again>,
    validator: (HeaderName, HeaderValue),
}

impl Ranges {
    /// RFC 9110, section 13.1.5: a weak tag does not promise the same bytes.
    pub fn of(again: Box<Again>, reply: &Reply) -> Option<Box<Self>> {
        let takes_ranges = reply
            .headers
            .get(ACCEPT_RANGES)?
            .as_bytes()
            .eq_ignore_ascii_case(b"bytes");
        let is_whole = reply.status == StatusCode::OK && !is_decoded(&reply.body);
        let name = if reply.headers.contains_key(ETAG) {
            ETAG
        } else {
            LAST_MODIFIED
        };
        let value = reply
            .headers
            .get(&name)
            .filter(|it| !it.as_bytes().starts_with(b"W/"))?;
        let validator = (name, value.clone());
        (takes_ranges && is_whole).then(|| Box::new(Self { again, validator }))
    }

    pub fn note_progress(&mut self) {
        self.again.note_progress();
    }

    /// The body from `offset` on. If the server gives anything else, the break stays the error.
    pub async fn rest(&mut self, cause: Error, offset: u64) -> Result<BodyStream, Error> {
        let (name, value) = &self.validator;
        let headers = CallOptions::new()
            .header("range", format!("bytes={offset}-"))
            .header("if-range", String::from_utf8_lossy(value.as_bytes()));
        let reply = self.again.send(cause.clone(), headers, None).await?;
        let is_the_rest = reply.status == StatusCode::PARTIAL_CONTENT
            && reply.headers.get(name) == Some(value)
            && reaches_the_end(&reply.headers, offset).unwrap_or(false);
        match reply.body {
            ReplyBody::Streamed(rest) if is_the_rest && !rest.is_decoded() => Ok(rest),
            _ => Err(cause),
        }
    }
}

fn is_decoded(body: &ReplyBody) -> bool {
    matches!(body, ReplyBody::Streamed(stream) if stream.is_decoded())
}

/// Whether `Content-Range` runs from `offset` to the last byte.
fn reaches_the_end(headers: &HeaderMap, offset: u64) -> Option<bool> {
    let range = headers
        .get(CONTENT_RANGE)?
        .to_str()
        .ok()?
        .strip_prefix("bytes ")?;
    let mut numbers = range
        .split(['-', '/'])
        .map(|number| number.trim().parse::<u64>().ok());
    let (first, last, length) = (numbers.next()??, numbers.next()??, numbers.next()??);
    Some(first == offset && last.checked_add(1) == Some(length))
}
