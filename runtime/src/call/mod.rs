//! The typed layer over the executor: a request, what it expects, and what comes back.

#[cfg(feature = "blocking")]
pub(crate) mod blocking;
#[cfg(not(without = "paging"))]
mod csv;
mod decoder;
pub(crate) mod download;
pub(crate) mod events;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod expect;
pub(crate) mod items;
mod lines;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod paging;
#[allow(missing_docs, reason = "public only for generated code")]
mod plain;
pub(crate) mod raw;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod reads;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod received;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod request;
pub(crate) mod response;
mod resume;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod shared;
#[cfg(test)]
mod tests;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod unlisted;

use std::fmt;
use std::future::{Future, IntoFuture};
use std::marker::PhantomData;
use std::pin::Pin;
use std::task::{Context, Poll};

use reqwest::header::{HeaderName, IF_MODIFIED_SINCE, IF_NONE_MATCH};

use self::decoder::Decoder;
use self::expect::{Expect, Wish};
use self::raw::RawReply;
use self::received::Received;
use self::request::Request;
use self::response::{Conditional, ReadEnvelope, Response};
use self::resume::Again;
use crate::description::ErrorBody;
use crate::encode::param::Param;
use crate::model::json::scalar_text;
use crate::model::tolerant::Fit;
use crate::model::wire::Wire;
use crate::task::Instant;
use crate::transport::message::{Delivery, Prepared};
use crate::{CallOptions, Error};

/// A call whose parameters are all set. Await it for a `T`.
#[must_use = "a call is sent only when it is awaited"]
pub struct Call<T, B, E> {
    pub(crate) request: Request,
    pub(crate) expect: Expect<T>,
    envelope: ReadEnvelope<E>,
    error_body: PhantomData<fn() -> B>,
}

impl<T: 'static, B: ErrorBody, E: 'static> Call<T, B, E> {
    #[doc(hidden)]
    pub fn new(request: Request, expect: Expect<T>) -> Self
    where
        E: Fit,
    {
        let request = request.selecting(expect.wish.select);
        Self {
            request,
            expect,
            envelope: |document, found| document.fit(Wire::Plain, found),
            error_body: PhantomData,
        }
    }

    fn conditional(
        self,
        name: HeaderName,
        value: Result<String, String>,
    ) -> Call<Conditional<T>, B, E> {
        Call {
            request: self.request.header(name, value),
            expect: self.expect.conditional(),
            envelope: self.envelope,
            error_body: PhantomData,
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
    #[cfg(not(without = "dates"))]
    pub fn if_modified_since(self, time: jiff::Timestamp) -> Call<Conditional<T>, B, E> {
        let date = jiff::fmt::rfc2822::DateTimePrinter::new().timestamp_to_rfc9110_string(&time);
        self.conditional(IF_MODIFIED_SINCE, date.map_err(|error| error.to_string()))
    }

    /// Asks for the value only if its `ETag` is no longer `etag`.
    pub fn if_none_match(self, etag: impl Into<String>) -> Call<Conditional<T>, B, E> {
        self.conditional(IF_NONE_MATCH, Ok(etag.into()))
    }

    /// Sends the call, and gives the value with the reply's status and headers.
    pub fn response(self) -> Pending<Response<T, B, E>, B> {
        Pending::new(async move {
            let received = send(&self.request, &self.expect.wish).await;
            Response::read(received.map_err(Error::typed)?, &self.expect, self.envelope)
        })
    }

    /// Sends the call, and gives the reply with its body unread.
    pub fn raw(self) -> Pending<RawReply<B>, B> {
        raw(self.request, self.expect.wish.streamed())
    }

    /// Sends the call and waits for it on this thread.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> Result<T, Error<B>> {
        self.into_future().blocking()
    }
}

fn raw<B: ErrorBody>(request: Request, wish: Wish) -> Pending<RawReply<B>, B> {
    Pending::new(async move {
        let mut received = send(&request, &wish).await.map_err(Error::typed)?;
        Ok(RawReply::new(&mut received))
    })
}

async fn send(request: &Request, wish: &Wish) -> Result<Received, Error> {
    let began = (wish.delivery == Delivery::Streamed).then(Instant::now);
    let mut received = receive(request, request.prepare(wish), wish).await?;
    received.again = began.and_then(|began| Again::of(request, wish, began));
    #[cfg(not(without = "paging"))]
    if let Some(numbering) = csv::imposed_page(request, &received) {
        let fetch = |page: Request| async move { receive(&page, page.prepare(wish), wish).await };
        // Boxed, so that this rare path makes no other call's future larger.
        return Box::pin(csv::all_pages(request, numbering, fetch)).await;
    }
    Ok(received)
}

/// The part of a call that no type changes.
async fn receive(
    request: &Request,
    prepared: Result<Prepared, Error>,
    wish: &Wish,
) -> Result<Received, Error> {
    let prepared = prepared?;
    let (reading, allows_silence) = (prepared.options.reading, prepared.options.allows_silence);
    let reply = request.client.execute(prepared).await?;
    let decoder = Decoder::new(&request.client, request.operation, reading, &reply);
    let mut received = Received::new(reply, decoder);
    received.allows_silence = allows_silence;
    if wish.empty_on.contains(&received.status()) {
        received.sent_id = patched_id(request);
    }
    Ok(received)
}

/// A JSON:API update names its resource by the last variable of its path.
fn patched_id(request: &Request) -> Option<String> {
    let operation = Some(request.operation).filter(|it| it.method == "PATCH")?;
    let (name, _) = operation.path.rsplit_once('{')?.1.split_once('}')?;
    Some(scalar_text(&request.get(&Param::path(name))?)?.into_owned())
}

impl<T: 'static, B: ErrorBody, E: 'static> IntoFuture for Call<T, B, E> {
    type Output = Result<T, Error<B>>;
    type IntoFuture = Pending<T, B>;

    fn into_future(self) -> Pending<T, B> {
        Pending::new(async move {
            let mut received =
                (send(&self.request, &self.expect.wish).await).map_err(Error::typed)?;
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
