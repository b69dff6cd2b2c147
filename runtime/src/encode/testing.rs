//! A client and a server for tests that go through a whole call.

use wiremock::matchers::any;
use wiremock::{Mock, MockServer, Request, ResponseTemplate};

use crate::description::{Api, Scheme, SchemeKind};
use crate::transport::Builder;
use crate::{Client, RetryPolicy};

static API: Api = Api {
    user_agent: "shop/1",
    schemes: &[Scheme {
        name: "key",
        setter: "api_key",
        env_infix: "",
        kind: SchemeKind::QueryKey("key"),
    }],
    ..Api::DEFAULT
};

pub(crate) const KEY: &str = "the-api-key";

/// It retries without delay.
pub(crate) fn client(url: &str) -> Client {
    let retry = RetryPolicy::new().initial_delay(std::time::Duration::from_millis(1));
    let builder = Builder::new(&API).base_url(url).retry(retry);
    builder.token("key", KEY.into()).build().unwrap()
}

pub(crate) async fn serve(
    answer: impl Fn(&Request) -> ResponseTemplate + Send + Sync + 'static,
) -> (Client, MockServer) {
    let server = MockServer::start().await;
    Mock::given(any()).respond_with(answer).mount(&server).await;
    (client(&server.uri()), server)
}

/// Gives the replies in order, and the last one for ever.
pub(crate) async fn script(replies: impl Into<Vec<ResponseTemplate>>) -> (Client, MockServer) {
    let (replies, asked) = (replies.into(), std::sync::atomic::AtomicUsize::new(0));
    serve(move |_| {
        let turn = asked.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        replies[turn.min(replies.len() - 1)].clone()
    })
    .await
}

pub(crate) async fn seen(server: &MockServer) -> Vec<Request> {
    server.received_requests().await.unwrap()
}
