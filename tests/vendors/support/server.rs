//! A loopback server that answers by a closure and remembers every request.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use axum::Router;
use axum::body::{Body, Bytes};
use axum::http::{HeaderMap, Method, Response, Uri};
use axum::serve::ListenerExt as _;
use hostaway::reqwest::Url;
use serde_json::Value;
use tokio::net::TcpListener;
use tokio::time::Instant;

#[derive(Clone, Debug)]
pub struct Request {
    pub method: String,
    pub path: String,
    pub query: BTreeMap<String, String>,
    pub body: String,
    pub at: Instant,
    headers: HeaderMap,
}

impl Request {
    pub fn header(&self, name: &str) -> &str {
        self.headers
            .get(name)
            .map_or("", |value| value.to_str().unwrap())
    }

    pub fn bearer(&self) -> &str {
        self.header("authorization")
            .strip_prefix("Bearer ")
            .unwrap_or_default()
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.query.get(name).map(|value| value.parse().unwrap())
    }

    /// The query, decoded and in the order of its names.
    pub fn query_text(&self) -> String {
        let pairs = self
            .query
            .iter()
            .map(|(name, value)| format!("{name}={value}"));
        pairs.collect::<Vec<_>>().join("&")
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }

    pub fn form(&self) -> BTreeMap<String, String> {
        pairs(&self.body)
    }
}

fn pairs(encoded: &str) -> BTreeMap<String, String> {
    let url = Url::parse(&format!("http://127.0.0.1/?{encoded}")).unwrap();
    url.query_pairs().into_owned().collect()
}

/// `None` closes the connection without a word.
pub struct Reply(Option<Response<Body>>);

impl Reply {
    pub const LOST: Self = Self(None);

    pub fn text(status: u16, media_type: &str, body: impl Into<String>) -> Self {
        let head = Response::builder()
            .status(status)
            .header("content-type", media_type);
        Self(Some(head.body(body.into().into()).unwrap()))
    }

    pub fn json(status: u16, body: Value) -> Self {
        Self::text(status, "application/json", body.to_string())
    }

    pub fn header(mut self, name: &'static str, value: impl ToString) -> Self {
        let headers = self.0.as_mut().unwrap().headers_mut();
        headers.insert(name, value.to_string().parse().unwrap());
        self
    }
}

pub struct Server {
    pub url: String,
    requests: Arc<Mutex<Vec<Request>>>,
}

impl Server {
    pub async fn start(answer: impl FnMut(&Request) -> Reply + Send + 'static) -> Self {
        let requests = Arc::new(Mutex::new(Vec::new()));
        let (log, answer) = (requests.clone(), Arc::new(Mutex::new(answer)));
        let handle = move |method: Method, uri: Uri, headers: HeaderMap, body: Bytes| async move {
            let request = Request {
                method: method.to_string(),
                path: uri.path().to_owned(),
                query: pairs(uri.query().unwrap_or_default()),
                body: String::from_utf8(body.into()).unwrap(),
                at: Instant::now(),
                headers,
            };
            log.lock().unwrap().push(request.clone());
            let Reply(reply) = answer.lock().unwrap()(&request);
            reply.unwrap_or_else(|| std::panic::resume_unwind(Box::new("hanging up")))
        };
        let url = serve(Router::new().fallback(handle)).await;
        Self { url, requests }
    }

    pub fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }

    pub fn requests_to(&self, path: &str) -> Vec<Request> {
        let mut requests = self.requests();
        requests.retain(|request| request.path == path);
        requests
    }

    pub fn last(&self) -> Request {
        self.requests.lock().unwrap().last().unwrap().clone()
    }
}

/// Serves on a free port until the test ends, and returns the URL.
pub async fn serve(router: Router) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let listener = listener.tap_io(|socket| socket.set_nodelay(true).unwrap());
    tokio::spawn(async { axum::serve(listener, router).await });
    url
}
