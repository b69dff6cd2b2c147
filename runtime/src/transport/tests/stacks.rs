//! A user's own HTTP stack under the executor.

use std::task::{Context, Poll};

use futures_util::TryStreamExt as _;

use super::*;
use crate::{BoxError, BoxFuture, HttpBody, HttpRequest, HttpResponse, SendError, Transport};

fn reqwest_client(redirects: reqwest::redirect::Policy) -> reqwest::Client {
    reqwest::Client::builder()
        .no_proxy()
        .redirect(redirects)
        .build()
        .unwrap()
}

#[tokio::test]
async fn over_a_users_client_the_rules_on_origins_and_retries_still_hold() {
    let other = Server::script([Answer::ok("elsewhere")]).await;
    let home = Server::script([Answer::new(503, ""), Answer::redirect(302, &other.url)]).await;
    let builder =
        keys(builder(&home)).http_client(reqwest_client(reqwest::redirect::Policy::none()));
    assert_eq!(
        succeed(&builder.build().unwrap(), call(&GET)).await,
        "elsewhere"
    );
    let headers =
        |seen: &Seen| ["x-pass", "user-agent"].map(|name| seen.header(name).map(str::to_owned));
    assert_eq!(
        headers(&home.seen()[1]),
        [Some("header-key".into()), Some("pets/1".into())]
    );
    assert_eq!(headers(&other.seen()[0]), [None, Some("pets/1".into())]);
}

#[tokio::test]
async fn a_redirect_that_a_users_client_followed_is_refused() {
    for location in ["/list", "/pets?done"] {
        let server = Server::script([Answer::redirect(302, location), Answer::ok("[]")]).await;
        let builder = builder(&server).http_client(reqwest_client(Default::default()));
        let error = fail(&builder.build().unwrap(), call(&POST)).await;
        assert!(error.to_string().contains("Policy::none()") && error.may_have_arrived());
        assert!(matches!(error, Error::Redirect(it) if it.location().ends_with(location)));
    }
}

#[tokio::test]
async fn a_failure_to_connect_proves_nothing_of_a_client_that_follows_redirects() {
    // Bound and not listening, so that nothing else can take the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let closed = format!("http://{}", socket.local_addr().unwrap());

    let server = Server::script([Answer::redirect(303, &closed)]).await;
    let following = builder(&server).http_client(reqwest_client(Default::default()));
    let error = fail(&following.build().unwrap(), call(&POST)).await;
    assert_eq!((server.seen().len(), error.may_have_arrived()), (1, true));

    let direct = reqwest_client(reqwest::redirect::Policy::none());
    let direct = builder_for(&API, &closed).http_client(direct);
    assert!(
        !fail(&direct.build().unwrap(), call(&POST))
            .await
            .may_have_arrived()
    );
}

#[test]
fn settings_for_the_default_client_are_refused_beside_another() {
    let builder = builder_for(&API, "http://127.0.0.1").configure_http(|http| http);
    let error = builder.http_service(Echo).build().unwrap_err();
    assert!(error.to_string().contains("`configure_http` has no effect"));
}

#[derive(Clone)]
struct Echo;

impl tower_service::Service<http::Request<HttpBody>> for Echo {
    type Response = http::Response<String>;
    type Error = BoxError;
    type Future = BoxFuture<'static, Result<Self::Response, BoxError>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), BoxError>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, request: http::Request<HttpBody>) -> Self::Future {
        Box::pin(async {
            let (head, body) = request.into_parts();
            let body = String::from_utf8(body.try_collect::<Vec<_>>().await?.concat())?;
            let text = format!(
                "{} {} {:?} {body}",
                head.method,
                head.uri,
                head.headers["x-pass"].as_bytes().len()
            );
            Ok(http::Response::new(text))
        })
    }
}

#[tokio::test]
async fn a_tower_service_gets_the_whole_request() {
    let client = keys(builder_for(&API, "http://127.0.0.1"))
        .http_service(Echo)
        .build()
        .unwrap();
    let url = "http://127.0.0.1/pets?key=query%20key";
    assert_eq!(
        succeed(&client, call(&POST)).await,
        format!("POST {url} 10 payload")
    );
    assert_eq!(
        succeed(&client, upload(&PUT)).await,
        format!("PUT {url} 10 stream")
    );
}

#[tokio::test]
async fn a_transport_says_whether_a_write_may_be_repeated_and_cannot_print_a_key() {
    struct Failing(fn(String) -> SendError);
    impl Transport for Failing {
        fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
            Box::pin(async move { Err((self.0)(format!("no luck with {}", request.url))) })
        }
    }
    for (failing, requests) in [
        (Failing(SendError::unsent), 4),
        (Failing(SendError::lost), 1),
    ] {
        let recorder = super::hooks::Recorder::shared();
        let builder = keys(builder_for(&API, "http://127.0.0.1")).hook(recorder.clone());
        let error = fail(&builder.transport(failing).build().unwrap(), call(&POST)).await;
        assert_eq!(
            (recorder.lines().len(), error.may_have_arrived()),
            (requests, requests == 1)
        );
        let printed = format!("{error} {:?}", std::error::Error::source(&error));
        assert!(
            printed.contains("no luck") && !printed.contains("key="),
            "{printed}"
        );
    }
}
