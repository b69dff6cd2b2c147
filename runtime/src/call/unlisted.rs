//! A request to a path that the spec lacks.

use std::fmt;
use std::marker::PhantomData;

use reqwest::Method;
use serde::Serialize;

use super::expect::Wish;
use super::raw::RawReply;
use super::request::Request;
use super::{Pending, receive};
use crate::description::{ErrorBody, Operation, Requirement};
use crate::transport::message::{Prepared, Target};
use crate::{CallOptions, Client, Error, Upload};

const METHODS: [&str; 8] = [
    "GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS", "QUERY",
];

/// An operation for each method, since the executor knows only static ones.
pub struct Unlisted([Operation; METHODS.len()]);

impl Unlisted {
    pub const fn new(name: &'static str, security: &'static [Requirement]) -> Self {
        let mut operations = [Operation::DEFAULT; METHODS.len()];
        let mut index = 0;
        while index < METHODS.len() {
            let operation = &mut operations[index];
            (operation.name, operation.method) = (name, METHODS[index]);
            (operation.path, operation.security) = ("/*", security);
            index += 1;
        }
        Self(operations)
    }

    pub fn request<B>(
        &'static self,
        client: &Client,
        method: &Method,
        path: &str,
    ) -> RawRequest<B> {
        let operation = self.0.iter().find(|operation| operation.method == method);
        let target = match operation {
            Some(_) => split(path),
            None => Err(format!("`{method}` is not one of {}", METHODS.join(", "))),
        };
        RawRequest {
            request: Request::new(client, operation.unwrap_or(&self.0[0])),
            target,
            error_body: PhantomData,
        }
    }
}

fn split(target: &str) -> Result<(String, String), String> {
    if !target.starts_with('/') || target.starts_with("//") {
        return Err("the path must start with one `/`, and is appended to the base URL".to_owned());
    }
    if target.contains(|letter: char| letter == '#' || letter.is_control()) {
        return Err(
            "the path has a `#` or a control character, which must be percent-encoded".to_owned(),
        );
    }
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    let climbs = |segment: &str| segment.to_ascii_lowercase().replace("%2e", ".") == "..";
    if path.split(['/', '\\']).any(climbs) {
        return Err("the path has a segment `..`, which would lead to another resource".to_owned());
    }
    Ok((path.to_owned(), query.to_owned()))
}

/// A request to a path that the spec lacks, with the client's credentials, limits and retries.
#[must_use = "a call is sent only when it is awaited"]
pub struct RawRequest<B> {
    pub(crate) request: Request,
    /// The path and the query, or why they cannot be sent.
    pub(crate) target: Result<(String, String), String>,
    error_body: PhantomData<fn() -> B>,
}

impl<B: ErrorBody> RawRequest<B> {
    fn change(self, change: impl FnOnce(Request) -> Request) -> Self {
        let request = change(self.request);
        Self { request, ..self }
    }

    /// Sets this call's timeout, retry policy and the like.
    pub fn with(self, options: CallOptions) -> Self {
        self.change(|request| request.with(options))
    }

    /// Adds a query pair, and percent-encodes it.
    pub fn query(self, name: impl AsRef<str>, value: impl fmt::Display) -> Self {
        self.with(CallOptions::new().query(name, value.to_string()))
    }

    /// Sets a header, in place of any of that name but a credential's.
    pub fn header(self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.with(CallOptions::new().header(name, value))
    }

    /// Sends a value as `application/json`.
    pub fn json(self, body: &impl Serialize) -> Self {
        self.change(|request| request.json("application/json", body))
    }

    /// Sends bytes, text, a file or a stream under a media type.
    pub fn body(self, media_type: &'static str, body: impl Into<Upload>) -> Self {
        self.change(|request| request.raw(media_type, body))
    }

    /// Sends the request and waits on this thread for the reply's headers.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> Result<RawReply<B>, Error<B>> {
        self.into_future().blocking()
    }
}

impl<B: ErrorBody> IntoFuture for RawRequest<B> {
    type Output = Result<RawReply<B>, Error<B>>;
    type IntoFuture = Pending<RawReply<B>, B>;

    fn into_future(self) -> Self::IntoFuture {
        let Self {
            request, target, ..
        } = self;
        Pending::new(async move {
            let wish = Wish::new("").streamed();
            let prepared = request.prepare(&wish).and_then(|prepared| {
                let (path, query) = target.map_err(|why| Error::request(request.operation, why))?;
                let target = Target::Path { path, query };
                Ok(Prepared { target, ..prepared })
            });
            let mut received = (receive(&request, prepared, &wish).await).map_err(Error::typed)?;
            Ok(RawReply::new(&mut received))
        })
    }
}

impl<B> fmt::Debug for RawRequest<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.request.fmt(f)
    }
}
