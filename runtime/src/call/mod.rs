//! The typed layer over the executor: a request, what it expects, and what comes back.

#[cfg(feature = "blocking")]
pub(crate) mod blocking;
pub(crate) mod download;
pub(crate) mod events;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod expect;
pub(crate) mod items;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod paging;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod request;
pub(crate) mod response;

use std::fmt;
use std::future::{Future, IntoFuture};
use std::marker::PhantomData;
use std::pin::Pin;
use std::task::{Context, Poll};

use reqwest::header::{IF_MODIFIED_SINCE, IF_NONE_MATCH};

use self::expect::{Expect, Received};
use self::request::Request;
use self::response::{Conditional, Response};
use crate::description::ErrorBody;
use crate::transport::message::Prepared;
use crate::{CallOptions, Error};

/// A call whose parameters are all set. Await it for a `T`.
#[must_use = "a call is sent only when it is awaited"]
pub struct Call<T, B, E> {
    request: Request,
    expect: Expect<T>,
    crate_types: PhantomData<fn() -> (B, E)>,
}

impl<T: 'static, B: ErrorBody, E: 'static> Call<T, B, E> {
    #[doc(hidden)]
    pub fn new(request: Request, expect: Expect<T>) -> Self {
        let request = request.selecting(expect.wish.select);
        Self {
            request,
            expect,
            crate_types: PhantomData,
        }
    }

    /// Sets this call's timeout, retry policy, and extra headers or query pairs.
    pub fn with(self, options: CallOptions) -> Self {
        Self {
            request: self.request.with(options),
            ..self
        }
    }

    /// Asks for the value only if it changed after `time`.
    pub fn if_modified_since(self, time: jiff::Timestamp) -> Call<Conditional<T>, B, E> {
        let date = jiff::fmt::rfc2822::DateTimePrinter::new().timestamp_to_rfc9110_string(&time);
        Call::new(
            self.request
                .header(IF_MODIFIED_SINCE, date.map_err(|error| error.to_string())),
            self.expect.conditional(),
        )
    }

    /// Asks for the value only if its `ETag` is no longer `etag`.
    pub fn if_none_match(self, etag: impl Into<String>) -> Call<Conditional<T>, B, E> {
        Call::new(
            self.request.header(IF_NONE_MATCH, Ok(etag.into())),
            self.expect.conditional(),
        )
    }

    /// Sends the call, and gives the value with the reply's status and headers.
    pub fn response(self) -> Pending<Response<T, B, E>, B> {
        Pending::new(async move {
            let received = receive(&self.request, self.request.prepare(&self.expect.wish))
                .await
                .map_err(Error::typed)?;
            Response::read(received, &self.expect)
        })
    }

    /// Sends the call and waits for it on this thread.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> Result<T, Error<B>> {
        self.into_future().blocking()
    }
}

/// The part of a call that no type changes.
async fn receive(request: &Request, prepared: Result<Prepared, Error>) -> Result<Received, Error> {
    let reply = request.client.execute(prepared?).await?;
    Ok(Received {
        reply,
        operation: request.operation,
        limit: request.client.max_reply_size(),
        payload: None,
        has_included: false,
    })
}

impl<T: 'static, B: ErrorBody, E: 'static> IntoFuture for Call<T, B, E> {
    type Output = Result<T, Error<B>>;
    type IntoFuture = Pending<T, B>;

    fn into_future(self) -> Pending<T, B> {
        Pending::new(async move {
            let mut received = receive(&self.request, self.request.prepare(&self.expect.wish))
                .await
                .map_err(Error::typed)?;
            self.expect.read(&mut received)
        })
    }
}

impl<T, B, E> fmt::Debug for Call<T, B, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.request.fmt(f)
    }
}

/// The future of a call. It is `Send + 'static`.
#[must_use = "a call is sent only when it is awaited"]
pub struct Pending<T, B>(Pin<Box<dyn Future<Output = Result<T, Error<B>>> + Send>>);

impl<T, B> Pending<T, B> {
    #[doc(hidden)]
    pub fn new(future: impl Future<Output = Result<T, Error<B>>> + Send + 'static) -> Self {
        Self(Box::pin(future))
    }

    /// Waits for it on this thread. Do not call this from async code.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> Result<T, Error<B>> {
        blocking::wait(self)?
    }
}

impl<T, B> Future for Pending<T, B> {
    type Output = Result<T, Error<B>>;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        self.0.as_mut().poll(cx)
    }
}

impl<T, B> fmt::Debug for Pending<T, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pending")
    }
}
