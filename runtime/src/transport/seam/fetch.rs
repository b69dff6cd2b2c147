//! The default transport in a browser or in Node. reqwest's own `fetch` would follow every redirect.

use std::time::Duration;

use bytes::Bytes;
use futures_util::{StreamExt as _, TryStreamExt as _};
use js_sys::{Array, Function, Promise, Reflect, Uint8Array};
use reqwest::header::{
    AUTHORIZATION, CONTENT_ENCODING, CONTENT_LENGTH, HeaderMap, HeaderName, HeaderValue, USER_AGENT,
};
use reqwest::{Method, StatusCode};
use send_wrapper::SendWrapper;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_futures::wasm_bindgen::{JsCast as _, JsValue};
use web_sys::{
    AbortController, Headers, Request, RequestInit, RequestRedirect, Response, ResponseType,
};

use super::{Configure, HttpBody, HttpRequest, HttpResponse, SendError, Transport};
use crate::BoxFuture;
use crate::description::Api;
use crate::transport::options::is_credential;

/// Node's codes for a failure before anything was sent. A browser tells no such thing.
const UNCONNECTED: [&str; 4] = [
    "EAI_AGAIN",
    "ECONNREFUSED",
    "ENOTFOUND",
    "UND_ERR_CONNECT_TIMEOUT",
];

pub(crate) struct OwnClient {
    /// A browser hides where a redirect leads, and has its own `User-Agent`.
    is_browser: bool,
    user_agent: Option<HeaderValue>,
}

impl OwnClient {
    pub fn new(
        api: &Api,
        _is_loopback: bool,
        _connect_timeout: Duration,
        configure: Vec<Configure>,
    ) -> Result<Self, String> {
        if !configure.is_empty() {
            return Err("`configure_http` has no effect in WebAssembly, where `fetch` makes the connections".to_owned());
        }
        let is_browser = property(&js_sys::global(), "location").is_object();
        Ok(Self {
            is_browser,
            user_agent: api.user_agent.parse().ok().filter(|_| !is_browser),
        })
    }

    async fn fetch(&self, mut request: HttpRequest) -> Result<HttpResponse, SendError> {
        // Few browsers can send a stream, and none over HTTP/1.1.
        let chunks: Vec<_> = (&mut request.body)
            .try_collect()
            .await
            .map_err(SendError::unsent)?;
        request.headers.remove(CONTENT_LENGTH);
        if let Some(user_agent) = &self.user_agent {
            request
                .headers
                .entry(USER_AGENT)
                .or_insert(user_agent.clone());
        }
        let unsendable = |error| SendError::unsendable(describe(&error));
        let abort = AbortOnDrop(AbortController::new().map_err(unsendable)?);
        let sending = self
            .start(&request, &chunks.concat(), &abort.0)
            .map_err(unsendable)?;
        let reply: Response = JsFuture::from(sending)
            .await
            .map_err(failed)?
            .unchecked_into();
        if reply.type_() == ResponseType::Opaqueredirect {
            return Err(SendError::hidden_redirect());
        }
        let status = StatusCode::from_u16(reply.status()).map_err(SendError::lost)?;
        let mut headers = headers_of(&reply);
        // `fetch` has decoded the body, and may not say so.
        if headers.remove(CONTENT_ENCODING).is_some() {
            headers.remove(CONTENT_LENGTH);
        }
        let body = match reply.body() {
            Some(body)
                if headers
                    .get(CONTENT_LENGTH)
                    .is_none_or(|length| length != "0") =>
            {
                let chunks =
                    wasm_streams::ReadableStream::from_raw(body.unchecked_into()).into_stream();
                let chunks = chunks.map(move |chunk| {
                    let _until_the_body_is_dropped = &abort;
                    chunk
                        .map(|bytes| Bytes::from(Uint8Array::new(&bytes).to_vec()))
                        .map_err(|error| describe(&error))
                });
                HttpBody::stream(SendWrapper::new(chunks), None)
            }
            _ => HttpBody::default(),
        };
        Ok(HttpResponse {
            headers,
            ..HttpResponse::new(status, body)
        })
    }

    fn start(
        &self,
        request: &HttpRequest,
        body: &[u8],
        abort: &AbortController,
    ) -> Result<Promise, JsValue> {
        let (init, headers) = (RequestInit::new(), Headers::new()?);
        for (name, value) in &request.headers {
            // `fetch` takes each character for a byte.
            let value: String = value.as_bytes().iter().copied().map(char::from).collect();
            headers.append(name.as_str(), &value)?;
        }
        init.set_method(request.method.as_str());
        init.set_headers(&headers);
        init.set_signal(Some(&abort.signal()));
        if !body.is_empty() {
            init.set_body(&Uint8Array::from(body));
        }
        if !(self.is_browser && may_go_anywhere(request)) {
            init.set_redirect(RequestRedirect::Manual);
        }
        let request = Request::new_with_str_and_init(request.url.as_str(), &init)?;
        let fetch: Function = property(&js_sys::global(), "fetch")
            .dyn_into()
            .map_err(|_| "there is no `fetch`")?;
        fetch.call1(&js_sys::global(), &request)?.dyn_into()
    }
}

impl Transport for OwnClient {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        Box::pin(SendWrapper::new(self.fetch(request)))
    }
}

/// Whether a browser can follow this request's redirects. It keeps only `Authorization` from other origins.
fn may_go_anywhere(request: &HttpRequest) -> bool {
    let mut others = request
        .headers
        .iter()
        .filter(|(name, _)| *name != AUTHORIZATION);
    matches!(request.method, Method::GET | Method::HEAD)
        && !request.for_tokens
        && !others.any(|(name, value)| value.is_sensitive() || is_credential(name))
}

struct AbortOnDrop(AbortController);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

fn headers_of(reply: &Response) -> HeaderMap {
    let header = |pair: Result<JsValue, JsValue>| {
        let pair: Array = pair.ok()?.unchecked_into();
        let name: HeaderName = pair.get(0).as_string()?.parse().ok()?;
        let value: Vec<_> = pair
            .get(1)
            .as_string()?
            .chars()
            .map(|letter| letter as u8)
            .collect();
        Some((name, HeaderValue::from_bytes(&value).ok()?))
    };
    reply
        .headers()
        .entries()
        .into_iter()
        .filter_map(header)
        .collect()
}

fn property(of: &JsValue, name: &str) -> JsValue {
    Reflect::get(of, &name.into()).unwrap_or_default()
}

fn describe(error: &JsValue) -> String {
    let texts = [
        property(&property(error, "cause"), "message"),
        property(error, "message"),
        error.clone(),
    ];
    let text = texts
        .iter()
        .filter_map(JsValue::as_string)
        .find(|text| !text.is_empty());
    text.unwrap_or_else(|| "`fetch` failed".to_owned())
}

fn failed(error: JsValue) -> SendError {
    match property(&property(&error, "cause"), "code").as_string() {
        Some(code) if UNCONNECTED.contains(&code.as_str()) => SendError::unsent(describe(&error)),
        _ => SendError::lost(describe(&error)),
    }
}
