//! A user's view of every request and reply.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use reqwest::header::{CONTENT_LENGTH, HeaderMap};
use reqwest::{Method, StatusCode, Url};

use super::seam::HttpRequest;
use crate::{BoxError, BoxFuture, Error};

/// Sees each request and its outcome, for signing, metrics or an auth scheme that the client lacks.
///
/// Retries, redirects and token requests each pass through it. Hooks run in the order of their adding.
///
/// ```
/// # use clientsmith_runtime::{Attempt, BoxError, BoxFuture, Hook, Outcome};
/// # fn sign(_: &str, _: &[u8]) -> String { String::new() }
/// struct Signer;
///
/// impl Hook for Signer {
///     fn before<'a>(&'a self, attempt: &'a mut Attempt) -> BoxFuture<'a, Result<(), BoxError>> {
///         Box::pin(async move {
///             let body = attempt.body().ok_or("a stream cannot be signed")?;
///             let signature = sign(attempt.url().path(), body);
///             attempt.headers_mut().insert("x-signature", signature.parse()?);
///             Ok(())
///         })
///     }
///
///     fn after(&self, outcome: &Outcome<'_>) {
///         println!("{}: {:?} in {:?}", outcome.operation(), outcome.status(), outcome.elapsed());
///     }
/// }
/// ```
pub trait Hook: Send + Sync + 'static {
    /// Runs last before a request is sent, with the credentials in place. An error fails the call.
    ///
    /// Changes to a request that a redirect or link has led to another origin are dropped.
    fn before<'a>(&'a self, attempt: &'a mut Attempt) -> BoxFuture<'a, Result<(), BoxError>> {
        let _ = attempt;
        Box::pin(async { Ok(()) })
    }

    /// Runs when a reply has come or the request has failed.
    fn after(&self, outcome: &Outcome<'_>) {
        let _ = outcome;
    }
}

impl<T: Hook + ?Sized> Hook for Arc<T> {
    fn before<'a>(&'a self, attempt: &'a mut Attempt) -> BoxFuture<'a, Result<(), BoxError>> {
        (**self).before(attempt)
    }

    fn after(&self, outcome: &Outcome<'_>) {
        (**self).after(outcome);
    }
}

/// A request that is about to be sent.
pub struct Attempt {
    pub(super) number: u32,
    pub(super) for_tokens: bool,
    pub(super) may_replace_body: bool,
    pub(super) request: HttpRequest,
}

impl Attempt {
    /// The operation that the request serves, as in `pets.get`.
    pub fn operation(&self) -> &'static str {
        self.request.operation()
    }

    /// Counts the call's requests from 1, retries and redirects included.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// Whether the request gets or revokes a token.
    pub fn is_token_request(&self) -> bool {
        self.for_tokens
    }

    /// The method.
    pub fn method(&self) -> &Method {
        &self.request.method
    }

    /// The URL, with any API key that travels in the query.
    pub fn url(&self) -> &Url {
        &self.request.url
    }

    /// The URL, to add a signature to. The credentials go wherever it then points.
    pub fn url_mut(&mut self) -> &mut Url {
        &mut self.request.url
    }

    /// The headers, but for those that the connection adds, such as `Host`.
    pub fn headers(&self) -> &HeaderMap {
        &self.request.headers
    }

    /// The headers, to change.
    pub fn headers_mut(&mut self) -> &mut HeaderMap {
        &mut self.request.headers
    }

    /// The bytes of the body, which may be none. A streamed upload gives `None`.
    pub fn body(&self) -> Option<&[u8]> {
        self.request.body.as_bytes().map(|bytes| &bytes[..])
    }

    /// Replaces the body of this request. A retry starts again from the call's own body.
    pub fn set_body(&mut self, body: impl Into<Bytes>) {
        if self.may_replace_body {
            let body = body.into();
            self.request
                .headers
                .insert(CONTENT_LENGTH, body.len().into());
            self.request.body = body.into();
        }
    }
}

impl fmt::Debug for Attempt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Attempt")
            .field("operation", &self.operation())
            .field("number", &self.number)
            .field("method", self.method())
            .finish_non_exhaustive()
    }
}

/// How one request ended.
pub struct Outcome<'a> {
    pub(super) operation: &'static str,
    pub(super) number: u32,
    pub(super) for_tokens: bool,
    pub(super) elapsed: Duration,
    pub(super) reply: Result<(StatusCode, &'a HeaderMap, Option<&'a [u8]>), &'a Error>,
}

impl Outcome<'_> {
    /// The operation that the request served, as in `pets.get`.
    pub fn operation(&self) -> &'static str {
        self.operation
    }

    /// Counts the call's requests from 1, retries and redirects included.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// Whether the request got or revoked a token.
    pub fn is_token_request(&self) -> bool {
        self.for_tokens
    }

    /// The time from sending to the end of the reply, or to the headers of a download.
    pub fn elapsed(&self) -> Duration {
        self.elapsed
    }

    /// The reply's status, if a reply came.
    pub fn status(&self) -> Option<StatusCode> {
        self.reply.ok().map(|(status, ..)| status)
    }

    /// The reply's headers, if a reply came.
    pub fn headers(&self) -> Option<&HeaderMap> {
        self.reply.ok().map(|(_, headers, _)| headers)
    }

    /// The reply's body, with any secrets in it, unless it is a download.
    pub fn body(&self) -> Option<&[u8]> {
        self.reply.ok().and_then(|(.., body)| body)
    }

    /// Why no whole reply came.
    pub fn error(&self) -> Option<&Error> {
        self.reply.err()
    }
}

impl fmt::Debug for Outcome<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Outcome")
            .field("operation", &self.operation)
            .field("number", &self.number)
            .field("status", &self.status())
            .field("error", &self.error())
            .finish_non_exhaustive()
    }
}
