//! reqwest as a transport: the default client, which follows no redirect and repeats no request, or a user's.

use std::any::Any;
use std::sync::Mutex;
use std::time::Duration;

use reqwest::header::CONTENT_LENGTH;
use reqwest::{Body, ClientBuilder, Url, redirect};
use tower_service::Service;

use super::services::call;
use super::{Configure, HttpBody, HttpRequest, HttpResponse, SendError, Transport};
use crate::description::Api;
use crate::error::Fault;
use crate::sync::lock;
use crate::transport::servers::same_origin;
use crate::{BoxError, BoxFuture};

/// Each stream's window bounds its memory. With hyper's 5 MiB for the connection, three replies that
/// nobody reads would stop all others.
const CONNECTION_WINDOW: u32 = 1 << 30;

pub(crate) struct OwnClient(reqwest::Client);

impl OwnClient {
    pub fn new(
        api: &Api,
        is_loopback: bool,
        connect_timeout: Duration,
        configure: Vec<Configure>,
    ) -> Result<Self, String> {
        let mut http = ClientBuilder::new()
            .connect_timeout(connect_timeout)
            .http2_initial_connection_window_size(CONNECTION_WINDOW);
        if !api.user_agent.is_empty() {
            http = http.user_agent(api.user_agent);
        }
        #[cfg(feature = "native-tls")]
        {
            http = http.tls_backend_native();
        }
        #[cfg(all(feature = "rustls-no-provider", not(feature = "native-tls")))]
        require_crypto_provider()?;
        // A proxy from the environment cannot reach a test's server, and would see its credentials.
        if is_loopback {
            http = http.no_proxy();
        }
        let http = configure
            .into_iter()
            .fold(http, |http, configure| configure(http));
        // Last, so that no closure undoes it. What is left, hyper's retry on a stale pooled connection,
        // applies only to a request of which nothing was written.
        let http = http
            .redirect(redirect::Policy::none())
            .referer(false)
            .retry(reqwest::retry::never().max_retries_per_request(0));
        http.build().map(Self).map_err(|error| {
            let fault = Fault::unattached("the HTTP client cannot be built".to_owned());
            fault.caused_by(error.without_url()).message
        })
    }
}

/// reqwest panics without one. A provider that the program has installed is kept.
#[cfg(all(feature = "rustls-no-provider", not(feature = "native-tls")))]
fn require_crypto_provider() -> Result<(), String> {
    #[cfg(feature = "rustls-ring")]
    #[allow(deprecated, reason = "the manual says what ring lacks")]
    drop(rustls::crypto::ring::default_provider().install_default());
    if cfg!(feature = "rustls") || rustls::crypto::CryptoProvider::get_default().is_some() {
        return Ok(());
    }
    Err("rustls has no crypto provider; call `CryptoProvider::install_default` before you build the client, or turn on the feature `rustls-ring`".to_owned())
}

impl Transport for OwnClient {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        let in_pieces = request.body.is_watched();
        let sending = self.0.execute(to_reqwest(request, in_pieces));
        Box::pin(async { Ok(from_reqwest(sending.await?)) })
    }
}

/// The host that reqwest gives a reply which middleware made up, such as one from a cache.
const NO_HOST: &str = "no.url.provided.local";

/// A `reqwest::Client`, a client of reqwest-middleware, or tower layers over either.
pub trait HttpClient:
    Service<reqwest::Request, Response = reqwest::Response, Error: Into<BoxError>, Future: Send>
    + Clone
    + Send
    + 'static
{
}

impl<S> HttpClient for S where
    S: Service<reqwest::Request, Response = reqwest::Response, Error: Into<BoxError>, Future: Send>
        + Clone
        + Send
        + 'static
{
}

pub(crate) struct OverClient<S> {
    /// The mutex lets it be a service that is not `Sync`.
    client: Mutex<S>,
    stack: Stack,
}

/// What is known of a user's client.
#[derive(Clone, Copy, PartialEq)]
enum Stack {
    /// A `reqwest::Client` that follows no redirect.
    Direct,
    /// Any other `reqwest::Client`.
    Following,
    /// Middleware, which may follow redirects, repeat a request, or add to its query.
    Layered,
}

impl<S: HttpClient> OverClient<S> {
    pub fn new(client: S) -> Self {
        // Only its `Debug` tells. Were that to change, every client would be taken to follow redirects.
        let direct = format!("{:?}", redirect::Policy::none());
        let stack = match (&client as &dyn Any).downcast_ref::<reqwest::Client>() {
            Some(plain) if format!("{plain:?}").contains(&direct) => Stack::Direct,
            Some(_) => Stack::Following,
            None => Stack::Layered,
        };
        let client = Mutex::new(client);
        Self { client, stack }
    }

    /// Such a reply may be that of another method, or of a server that is not the API.
    fn has_strayed(&self, asked: &Url, end: &Url) -> bool {
        end.host_str() != Some(NO_HOST)
            && (!same_origin(end, asked)
                || end.path() != asked.path()
                || self.stack == Stack::Following && end.query() != asked.query())
    }
}

impl<S: HttpClient> Transport for OverClient<S> {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        Box::pin(async move {
            let asked = (self.stack != Stack::Direct).then(|| request.url.clone());
            let client = lock(&self.client).clone();
            match (call(client, to_reqwest(request, false)).await, asked) {
                (Ok(reply), Some(asked)) if self.has_strayed(&asked, reply.url()) => {
                    Err(SendError::strayed(reply.url()))
                }
                (Ok(reply), _) => Ok(from_reqwest(reply)),
                // The connection that failed may be the one after a redirect or a retry.
                (Err(error), Some(_)) => Err(error.perhaps_sent()),
                (Err(error), None) => Err(error),
            }
        })
    }
}

/// Bytes that go `in_pieces` show their progress, but middleware can neither read nor repeat them.
fn to_reqwest(request: HttpRequest, in_pieces: bool) -> reqwest::Request {
    let HttpRequest {
        mut headers, body, ..
    } = request;
    let mut converted = reqwest::Request::new(request.method, request.url);
    *converted.body_mut() = match body.as_bytes() {
        Some(bytes) if bytes.is_empty() => None,
        Some(bytes) if !in_pieces => Some(bytes.clone().into()),
        _ => {
            if let Some(length) = body.length() {
                headers.insert(CONTENT_LENGTH, length.into());
            }
            Some(Body::wrap_stream(body))
        }
    };
    *converted.headers_mut() = headers;
    converted
}

fn from_reqwest(mut reply: reqwest::Response) -> HttpResponse {
    let length = reply.content_length();
    HttpResponse {
        status: reply.status(),
        headers: std::mem::take(reply.headers_mut()),
        body: HttpBody::stream(reply.bytes_stream(), length),
    }
}
