//! A generated client over the HTTP stacks that its users bring.

use std::error::Error as _;
use std::time::Duration;

use axum::http::{Extensions, HeaderMap, HeaderValue};
use hostaway::reqwest::redirect::Policy;
use hostaway::reqwest::{self, Request, Response};
use hostaway::types::ListingUpdate;
use hostaway::{BoxFuture, Client, ClientBuilder, Error, HttpBody, RetryPolicy};
use reqwest_middleware::{ClientWithMiddleware, Next};
use serde_json::{Value, json};
use tower::ServiceBuilder;
use wiremock::matchers::{any, header, path};
use wiremock::{Mock, MockServer, ResponseTemplate};

fn builder(url: &str) -> ClientBuilder {
    let retry = RetryPolicy::new().initial_delay(Duration::from_millis(1));
    Client::builder()
        .base_url(url)
        .access_token("t")
        .retry(retry)
}

fn http(redirects: Policy) -> reqwest::ClientBuilder {
    reqwest::Client::builder().no_proxy().redirect(redirects)
}

fn listing(name: &str) -> Value {
    json!({"status": "success", "result": {"id": 7, "name": name}})
}

/// Puts the length of the body in a header and a signature in the query.
fn sign<'a>(
    mut request: Request,
    extensions: &'a mut Extensions,
    next: Next<'a>,
) -> BoxFuture<'a, reqwest_middleware::Result<Response>> {
    let body = request.body().and_then(|body| body.as_bytes());
    let length = body.map_or(0, <[u8]>::len);
    request.headers_mut().insert("x-signed", length.into());
    request.url_mut().query_pairs_mut().append_pair("sig", "1");
    Box::pin(next.run(request, extensions))
}

fn signing(http: reqwest::ClientBuilder) -> ClientWithMiddleware {
    let builder = reqwest_middleware::ClientBuilder::new(http.build().unwrap());
    builder.with(sign).build()
}

async fn answering(reply: ResponseTemplate) -> MockServer {
    let server = MockServer::start().await;
    Mock::given(any()).respond_with(reply).mount(&server).await;
    server
}

#[tokio::test]
async fn middleware_sees_every_attempt_with_its_body() {
    let server = MockServer::start().await;
    let signed = || Mock::given(header("x-signed", "15")).and(header("authorization", "Bearer t"));
    let busy = signed().respond_with(ResponseTemplate::new(503));
    busy.up_to_n_times(1).expect(1).mount(&server).await;
    let done = ResponseTemplate::new(200).set_body_json(listing("Loft"));
    signed().respond_with(done).mount(&server).await;

    let client = builder(&server.uri()).http_client(signing(http(Policy::none())));
    let update = ListingUpdate::new().name("Loft");
    let updated = client.build().unwrap().listings().update(7, update).await;
    assert_eq!(updated.unwrap().id, 7);
}

#[tokio::test]
async fn a_redirect_is_followed_by_the_client_and_refused_if_the_stack_followed_it() {
    let other = answering(ResponseTemplate::new(200).set_body_json(listing("Loft"))).await;
    let home = answering(ResponseTemplate::new(307).insert_header("location", other.uri())).await;
    let get = |redirects| {
        let client = builder(&home.uri()).http_client(signing(http(redirects)));
        client.build().unwrap().listings().get(7)
    };
    assert_eq!(get(Policy::none()).await.unwrap().id, 7);
    let seen = other.received_requests().await.unwrap();
    assert!(!seen[0].headers.contains_key("authorization"));
    assert!(matches!(
        get(Policy::default()).await,
        Err(Error::Redirect(_))
    ));
}

#[tokio::test]
async fn a_stacks_own_timeout_is_a_timeout_and_quotes_no_url() {
    let server = MockServer::start().await;
    let late = ResponseTemplate::new(200).set_delay(Duration::from_secs(600));
    let slow = Mock::given(path("/private/v1/listings/7")).respond_with(late);
    slow.mount(&server).await;
    let (url, soon) = (server.uri() + "/private", Duration::from_millis(20));
    let layers = ServiceBuilder::new().timeout(soon);
    for builder in [
        builder(&url).http_client(signing(http(Policy::none()).timeout(soon))),
        builder(&url).http_client(layers.service(http(Policy::none()).build().unwrap())),
    ] {
        let error = builder
            .build()
            .unwrap()
            .listings()
            .get(7)
            .await
            .unwrap_err();
        let printed = format!("{error} {:?}", error.source());
        assert!(matches!(error, Error::Timeout(_)), "{printed}");
        assert!(!printed.contains("private"), "{printed}");
    }
}

/// Names its listing after a header of the request.
fn router(name: &'static str) -> axum::Router {
    let get = async move |headers: HeaderMap| axum::Json(listing(headers[name].to_str().unwrap()));
    axum::Router::new().route("/v1/listings/7", axum::routing::get(get))
}

#[tokio::test]
async fn tower_layers_over_an_axum_router_are_a_transport() {
    let service = ServiceBuilder::new()
        .boxed_clone()
        .timeout(Duration::from_secs(600))
        .map_request(|mut request: axum::http::Request<HttpBody>| {
            let name = HeaderValue::from_static("Loft");
            request.headers_mut().insert("x-name", name);
            request
        })
        .service(router("x-name"));
    let client = builder("http://127.0.0.1").http_service(service);
    let listing = client.build().unwrap().listings().get(7).await.unwrap();
    assert_eq!(listing.name.as_deref(), Some("Loft"));
}

#[cfg(unix)]
#[tokio::test]
async fn a_unix_socket_is_reached_with_the_base_urls_host() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("api.sock");
    let listener = tokio::net::UnixListener::bind(&socket).unwrap();
    tokio::spawn(axum::serve(listener, router("host")).into_future());

    let client = builder("http://localhost").configure_http(|http| http.unix_socket(socket));
    let listing = client.build().unwrap().listings().get(7).await.unwrap();
    assert_eq!(listing.name.as_deref(), Some("localhost"));
}
