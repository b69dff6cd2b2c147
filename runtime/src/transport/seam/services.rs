//! A tower `Service` as a transport. reqwest compiles the crates of these traits already.

use std::future::poll_fn;
use std::sync::Mutex;

use bytes::{Buf as _, Bytes};
use futures_util::stream;
use http_body::Body;
use tower_service::Service;

use super::{HttpBody, HttpRequest, HttpResponse, SendError, Transport};
use crate::sync::lock;
use crate::{BoxError, BoxFuture};

/// A tower `Service` over the types of the `http` crate, such as hyper's client or an axum router.
pub trait HttpService:
    Service<http::Request<HttpBody>, Response: IntoReply, Error: Into<BoxError>, Future: Send>
    + Clone
    + Send
    + 'static
{
}

impl<S> HttpService for S where
    S: Service<http::Request<HttpBody>, Response: IntoReply, Error: Into<BoxError>, Future: Send>
        + Clone
        + Send
        + 'static
{
}

/// An `http::Response` with any body.
pub trait IntoReply {
    fn into_reply(self) -> HttpResponse;
}

impl<B: Body<Error: Into<BoxError>> + Send + 'static> IntoReply for http::Response<B> {
    fn into_reply(self) -> HttpResponse {
        let (head, body) = self.into_parts();
        let (length, mut body) = (body.size_hint().exact(), Box::pin(body));
        let chunks = stream::poll_fn(move |cx| {
            let frame = body.as_mut().poll_frame(cx).map_err(Into::<BoxError>::into);
            frame.map_ok(|frame| match frame.into_data() {
                Ok(mut data) => data.copy_to_bytes(data.remaining()),
                Err(_trailers) => Bytes::new(),
            })
        });
        HttpResponse {
            headers: head.headers,
            ..HttpResponse::new(head.status, HttpBody::stream(chunks, length))
        }
    }
}

/// The mutex lets a service be one that is not `Sync`, such as tower's `BoxCloneService`.
pub(crate) struct OverService<S>(Mutex<S>);

impl<S> OverService<S> {
    pub fn new(service: S) -> Self {
        Self(Mutex::new(service))
    }
}

impl<S: HttpService> Transport for OverService<S> {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        Box::pin(async move {
            let mut converted = http::Request::new(request.body);
            *converted.uri_mut() = request.url.as_str().parse().map_err(SendError::unsent)?;
            *converted.method_mut() = request.method;
            *converted.headers_mut() = request.headers;
            let service = lock(&self.0).clone();
            Ok(call(service, converted).await?.into_reply())
        })
    }
}

pub(super) async fn call<R, S: Service<R, Error: Into<BoxError>>>(
    mut service: S,
    request: R,
) -> Result<S::Response, SendError> {
    poll_fn(|cx| service.poll_ready(cx).map_err(SendError::unsent)).await?;
    service.call(request).await.map_err(SendError::of_stack)
}
