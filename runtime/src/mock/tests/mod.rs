mod matching;
mod outputs;
mod paging;

use futures_util::FutureExt as _;
use serde_json::{Value, json};

use super::hidden::MockClient;
use super::*;
use crate::description::{Api, IdempotencyKey, Operation};
use crate::{BoxFuture, CallOptions, Client, Error, HttpRequest, HttpResponse, Secret, SendError};

/// It has no server, as many documents do not.
static API: Api = Api::DEFAULT;

impl MockClient for Client {
    type Builder = Builder;
    type Error = Error;

    fn builder(prepare: impl FnOnce(Builder) -> Builder) -> Builder {
        prepare(Builder::new(&API))
    }

    fn build(builder: Builder) -> Result<Self, Error> {
        builder.build()
    }
}

const GET: Operation = Operation {
    name: "pets.get",
    path: "/pets/{id}",
    ..Operation::DEFAULT
};
const POST: Operation = Operation {
    name: "pets.create",
    method: "POST",
    path: "/pets",
    idempotency_key: Some(IdempotencyKey {
        header: "Idempotency-Key",
        generated: true,
    }),
    ..Operation::DEFAULT
};

type TestCall<T> = Call<T, (), Value>;

fn fresh() -> (Mock<Client>, Client) {
    let mock = Mock::new();
    let client = mock.client();
    (mock, client)
}

fn get(client: &Client, id: u32) -> Request {
    Request::new(client, &GET).path("id", &id)
}

fn for_json(request: Request) -> TestCall<Value> {
    Call::new(request, Expect::json())
}

/// A mock's call never waits, so it needs no runtime.
fn now<F: IntoFuture>(call: F) -> F::Output {
    call.into_future().now_or_never().expect("it waits")
}

#[test]
fn the_rule_with_more_arguments_wins_and_among_equals_the_later() {
    let (mock, client) = fresh();
    let full = |id| get(&client, id).query("full", &true);
    mock.on(for_json(full(1))).reply(json!("full 1"));
    mock.on(for_json(get(&client, 1))).reply(json!("old 1"));
    mock.on(for_json(get(&client, 1))).reply(json!("1"));
    mock.on_any(for_json(Request::new(&client, &GET)))
        .reply(json!("any"));
    let header = CallOptions::new().header("X-Tenant", "a").query("q", "b c");
    mock.on(for_json(full(1)).with(header.clone()))
        .reply(json!("tenant"));
    for (call, expected) in [
        (for_json(full(1)), "full 1"),
        (for_json(get(&client, 1).query("full", &false)), "1"),
        (for_json(full(11)), "any"),
        (for_json(full(1)).with(header), "tenant"),
    ] {
        assert_eq!(now(call).unwrap(), expected);
    }
    assert_eq!(mock.requests()[3].query("q").as_deref(), Some("b c"));
}

#[test]
fn an_unexpected_call_shows_itself_and_the_nearest_rule_but_no_secret() {
    let (mock, client) = fresh();
    let create = |name: &str| {
        let body = std::collections::BTreeMap::from([("name", Secret::new(name.to_owned()))]);
        for_json(
            Request::new(&client, &POST)
                .query("a", &1)
                .json("application/json", &body),
        )
    };
    mock.on(create("first secret")).reply(json!(1));
    assert_eq!(now(create("first secret")).unwrap(), 1);
    assert_eq!(
        now(create("second secret")).unwrap_err().to_string(),
        "pets.create: the mock has no answer: no rule is for `POST /pets?a=1 {\"name\":\"[redacted]\"}`; \
         the nearest is `POST /pets?a=1 {\"name\":\"[redacted]\"}`, but the body differs at /name"
    );
    let error = now(for_json(get(&client, 2))).unwrap_err();
    assert!(
        matches!(error, Error::Request(_)) && error.to_string().ends_with("it is for pets.create")
    );
    assert_eq!(
        (mock.requests().len(), mock.desk.complaints().len()),
        (3, 2)
    );
}

#[test]
fn answers_come_in_turn_and_retries_do_not_wait() {
    let (mock, client) = fresh();
    let call = || for_json(get(&client, 1));
    mock.on(call())
        .time_out()
        .times(4)
        .disconnect()
        .fail(429, ())
        .header("Retry-After", 60)
        .reply(json!(7));
    assert!(matches!(now(call()), Err(Error::Timeout(_))));
    assert_eq!(
        mock.desk.complaints(),
        ["- gave 4 of 7 answers: pets.get, GET /pets/1"]
    );
    assert_eq!([now(call()).unwrap(), now(call()).unwrap()], [7, 7]);
    assert_eq!(mock.requests().len(), 8);
    mock.assert_all_used();
}

#[test]
#[should_panic(expected = "never used: pets.get, GET /pets/1")]
fn an_unused_rule_fails_the_assertion() {
    let (mock, client) = fresh();
    mock.on(for_json(get(&client, 1))).reply(json!(1));
    mock.assert_all_used();
}

#[test]
fn a_mistake_in_a_rule_fails_the_call_that_would_get_it() {
    type Make = fn(Rule<Value>) -> Rule<Value>;
    let mistakes: [(Make, &str); 6] = [
        (|rule| rule.fail(1000, ()), "1000 is not an HTTP status"),
        (
            |rule| rule.reply(json!(1)).header("a b", 1),
            "`a b` cannot be sent",
        ),
        (|rule| rule.page(json!([])), "has no pages"),
        (
            |rule| rule.status(201).reply(json!(1)),
            "answer before them",
        ),
        (|rule| rule.times(1).reply(json!(1)), "answer before them"),
        (|rule| rule, "was given none"),
    ];
    for (make, message) in mistakes {
        let (mock, client) = fresh();
        make(mock.on(for_json(get(&client, 1))));
        let error = now(for_json(get(&client, 1))).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_browsers_recording_is_replayed_in_order_and_rules_come_first() {
    let entry = |url: &str, status: i32, content: Value| {
        let headers = json!([{"name": ":status", "value": "200"}, {"name": "Content-Encoding", "value": "br"}]);
        json!({"request": {"method": "GET", "url": url}, "response": {"status": status, "headers": headers, "content": content}})
    };
    let entries = [
        entry("https://a.example/v2/pets/1?key=[redacted]", 0, json!({})),
        entry(
            "https://a.example/v2/pets/1?key=[redacted]",
            200,
            json!({"text": "Nw==", "encoding": "base64"}),
        ),
        entry(
            "https://a.example/v2/pets/1?b=2&a=1",
            200,
            json!({"text": "8"}),
        ),
        entry("https://a.example/v2/pets/2", 200, json!({"size": 9})),
    ];
    let folder = tempfile::tempdir().unwrap();
    let read = |text: String| {
        let path = folder.path().join("traffic.har");
        std::fs::write(&path, text).unwrap();
        Mock::<Client>::from_har(path)
    };
    let mock = read(json!({"log": {"entries": entries}}).to_string()).unwrap();
    let client = mock.client();
    let call = |request| now(for_json(request)).map_err(|error| error.to_string());
    assert_eq!(
        [call(get(&client, 1)), call(get(&client, 1))],
        [Ok(json!(7)), Ok(json!(7))]
    );
    assert_eq!(mock.requests().len(), 3);
    assert_eq!(
        call(get(&client, 1).query("a", &1).query("b", &2)),
        Ok(json!(8))
    );
    assert!(
        call(get(&client, 1).query("a", &2))
            .unwrap_err()
            .contains("`log.entries[0]`, but its query")
    );
    assert!(call(get(&client, 2)).unwrap_err().contains("not the body"));
    mock.on(for_json(get(&client, 2))).reply(json!(9));
    assert_eq!(call(get(&client, 2)), Ok(json!(9)));

    for (text, message) in [
        ("{\"log\": ", "line 1 column 8"),
        ("[]", "no list `log.entries`"),
        (
            r#"{"log": {"entries": [{}]}}"#,
            "`log.entries[0]` has no `response.status`",
        ),
    ] {
        let error = read(text.to_owned()).unwrap_err().to_string();
        assert!(
            error.contains("traffic.har") && error.contains(message),
            "{error}"
        );
    }
}

#[test]
fn a_status_alone_is_an_answer() {
    let (mock, client) = fresh();
    let call = || for_json(get(&client, 1));
    mock.on(call()).status(503).times(2).reply(json!(7));
    assert_eq!(now(call()).unwrap(), 7);
    mock.assert_all_used();
}

#[test]
fn no_setting_of_the_builder_takes_a_call_away_from_the_mock() {
    struct Elsewhere;
    impl crate::Transport for Elsewhere {
        fn send(&self, _: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
            panic!("the request has left the mock")
        }
    }
    let mock = Mock::<Client>::new();
    for builder in [
        mock.builder().transport(Elsewhere),
        mock.builder().configure_http(|http| http),
    ] {
        let client = builder.base_url("http://127.0.0.1:1").build().unwrap();
        mock.on(for_json(get(&client, 1))).reply(json!(7));
        assert_eq!(now(for_json(get(&client, 1))).unwrap(), 7);
    }
}
