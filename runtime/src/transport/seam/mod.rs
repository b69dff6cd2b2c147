//! The one trait under the executor, and what goes through it.

mod body;
mod error;
#[cfg(target_family = "wasm")]
mod fetch;
#[cfg(not(target_family = "wasm"))]
mod own;
mod services;

use std::fmt;
use std::sync::Arc;

use reqwest::header::HeaderMap;
use reqwest::{ClientBuilder, Method, StatusCode, Url};

pub use self::body::HttpBody;
pub(super) use self::body::UploadWatch;
pub use self::error::SendError;
#[cfg(target_family = "wasm")]
pub(super) use self::fetch::OwnClient;
#[cfg(not(target_family = "wasm"))]
pub use self::own::HttpClient;
#[cfg(not(target_family = "wasm"))]
pub(super) use self::own::{OverClient, OwnClient};
pub use self::services::HttpService;
pub(super) use self::services::OverService;
use crate::BoxFuture;
use crate::description::Operation;

pub(super) type Configure = Box<dyn FnOnce(ClientBuilder) -> ClientBuilder + Send>;

/// Sends one request and gives its reply, whatever the status. It stands in place of reqwest.
///
/// Credentials, limits, timeouts, retries, redirects and gzip are handled above it, so it must follow no
/// redirect and repeat no request. When its future is dropped, it should stop sending.
///
/// ```
/// # use clientsmith_runtime::{BoxFuture, HttpRequest, HttpResponse, SendError, StatusCode, Transport};
/// /// Answers every request with its own body.
/// struct Echo;
///
/// impl Transport for Echo {
///     fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
///         Box::pin(async move { Ok(HttpResponse::new(StatusCode::OK, request.body)) })
///     }
/// }
/// ```
pub trait Transport: Send + Sync + 'static {
    /// Sends the request. The future ends with the reply's headers, and its body may follow.
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>>;
}

impl<T: Transport + ?Sized> Transport for Arc<T> {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        (**self).send(request)
    }
}

/// A request for a [`Transport`], with its credentials in place.
#[non_exhaustive]
pub struct HttpRequest {
    /// The method.
    pub method: Method,
    /// The URL, with any API key that travels in the query.
    pub url: Url,
    /// The headers, but for those that the connection adds, such as `Host`.
    pub headers: HeaderMap,
    /// The body, which may be empty.
    pub body: HttpBody,
    pub(crate) operation: &'static Operation,
    pub(crate) for_tokens: bool,
    /// Whether it goes to a server of the spec, and not to where a redirect or a link has led.
    pub(crate) is_declared: bool,
    /// What must not be shown of it or its reply. Filled in only for a transport that shows them.
    pub(crate) secrets: Vec<String>,
    /// The server's own path, which comes before the operation's.
    #[cfg(any(test, feature = "mock"))]
    pub(crate) root: String,
}

impl HttpRequest {
    /// The operation that the request serves, as in `pets.get`.
    pub fn operation(&self) -> &'static str {
        self.operation.name
    }
}

/// Shows no URL and no header, since they hold credentials.
impl fmt::Debug for HttpRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HttpRequest")
            .field("operation", &self.operation())
            .field("method", &self.method)
            .finish_non_exhaustive()
    }
}

/// The reply that a [`Transport`] gives.
#[non_exhaustive]
pub struct HttpResponse {
    /// The status.
    pub status: StatusCode,
    /// The headers. A transport that decodes the body removes `Content-Encoding`.
    pub headers: HeaderMap,
    /// The body, which may be empty.
    pub body: HttpBody,
}

impl HttpResponse {
    /// A reply without headers.
    pub fn new(status: StatusCode, body: impl Into<HttpBody>) -> Self {
        Self {
            status,
            headers: HeaderMap::new(),
            body: body.into(),
        }
    }
}

impl fmt::Debug for HttpResponse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HttpResponse")
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}
