//! What a call hands to the executor, and what it gets back.

use std::sync::Arc;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::{StatusCode, Url};

use crate::CallOptions;
use crate::description::Operation;
use crate::upload::ByteStream;

/// A request with every value encoded, and no credential yet.
pub(crate) struct Prepared {
    pub operation: &'static Operation,
    pub target: Target,
    /// With `Accept`, `Content-Type` and the `Cookie` of cookie parameters.
    pub headers: HeaderMap,
    pub body: Payload,
    pub options: CallOptions,
    /// The secret values that the request carries, to be blanked where an error echoes them.
    pub secrets: Vec<String>,
    pub delivery: Delivery,
    /// Whether a 304 is an outcome and not an error.
    pub conditional: bool,
}

#[derive(Clone)]
pub(crate) enum Target {
    /// Joined to the operation's server. Both are percent-encoded; `query` has no `?` and may be empty.
    Path { path: String, query: String },
    /// A next link, already resolved against the URL of the page that gave it.
    Link(Url),
}

/// Starts a body from its first byte. An error that the stream gives ends the call as `Error::Io`.
pub(crate) type Open = Arc<dyn Fn() -> ByteStream + Send + Sync>;

#[derive(Clone)]
pub(crate) enum Payload {
    Empty,
    Bytes(Bytes),
    Stream {
        /// Called once for each request.
        open: Open,
        length: Option<u64>,
        /// Whether it can be opened a second time.
        repeatable: bool,
    },
}

/// How the body of a successful reply is wanted. Error bodies are always buffered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Delivery {
    Buffered,
    /// The timeout ends with the headers, and then bounds each silence.
    Streamed,
}

/// A successful reply.
pub(crate) struct Reply {
    pub status: StatusCode,
    pub headers: HeaderMap,
    /// Where the reply came from after redirects, without credentials in its query.
    pub url: Url,
    /// The reply's request id, or else the one that was sent.
    pub request_id: Option<String>,
    pub body: ReplyBody,
}

pub(crate) enum ReplyBody {
    Buffered(Bytes),
    Streamed(super::BodyStream),
}
