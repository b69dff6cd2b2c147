use serde_json::{Value, json};

use super::server::Ending;
use super::*;
use crate::description::{ErrorBody, Status};

#[derive(Debug, PartialEq)]
struct Body(String, Value);

impl ErrorBody for Body {
    fn read(variant: &str, body: &Value) -> Option<Self> {
        Some(Self(variant.to_owned(), body.clone()))
    }
}

async fn error_of(answer: Answer, call: Prepared) -> Error {
    let server = Server::script([answer]).await;
    fail(&keys(builder(&server)).build().unwrap(), call).await
}

#[tokio::test]
async fn a_failure_has_the_vendors_words_and_the_body_for_its_status() {
    const TYPED: Operation = Operation {
        errors: &[
            (Status::Code(404), "Missing"),
            (Status::Range(4), "Refused"),
        ],
        ..POST
    };
    let answer =
        |status| Answer::new(status, r#"{"message": "no such pet"}"#).header("X-Request-ID", "r-1");
    let error = error_of(answer(404), call(&TYPED)).await;
    assert_eq!(
        error.to_string(),
        "pets.create: HTTP 404 Not Found: no such pet (request id r-1)"
    );
    assert_eq!(
        (error.operation(), error.request_id()),
        (Some("pets.create"), Some("r-1"))
    );
    for (status, variant) in [(404, Some("Missing")), (409, Some("Refused")), (500, None)] {
        let Error::Api(error) = error_of(answer(status), call(&TYPED)).await.typed::<Body>() else {
            panic!()
        };
        assert_eq!(error.body().map(|body| body.0.as_str()), variant);
    }
}

#[tokio::test]
async fn pages_cut_bodies_and_marked_successes_are_api_failures() {
    for (answer, text) in [
        (
            Answer::new(502, "<html><title>Proxy down</title></html>"),
            "HTTP 502 Bad Gateway: Proxy down",
        ),
        (
            Answer::new(400, "{}").ending(Ending::CutInBody),
            "HTTP 400 Bad Request",
        ),
        (
            Answer::ok(r#"{"state": "bad", "message": "locked"}"#),
            "HTTP 200 with a failure in its body: locked",
        ),
        (Answer::new(304, ""), "HTTP 304 Not Modified"),
        (Answer::new(302, ""), "HTTP 302 Found"),
    ] {
        let error = error_of(answer, call(&POST)).await;
        assert!(matches!(error, Error::Api(_)));
        assert_eq!(error.to_string(), format!("pets.create: {text}"));
    }
}

#[tokio::test]
async fn a_conditional_read_takes_304_as_an_outcome() {
    let server = Server::script([Answer::new(304, "")]).await;
    let call = Prepared {
        conditional: true,
        ..call(&GET)
    };
    assert_eq!(
        builder(&server)
            .build()
            .unwrap()
            .execute(call)
            .await
            .unwrap()
            .status,
        304
    );
}

#[tokio::test]
async fn echoed_secrets_are_blanked_everywhere_but_in_the_raw_body() {
    const TYPED: Operation = Operation {
        errors: &[(Status::Default, "Any")],
        ..POST
    };
    let echo = "4111222233334444 header-key query%20key cookie-key extra-token";
    let body = json!({"message": echo, "unrelated": "private-data"}).to_string();
    let answer = Answer::new(422, &body).header("Set-Cookie", "id=private-cookie");
    let mut call = with(&TYPED, CallOptions::new().header("X-Token", "extra-token"));
    call.secrets.push("4111222233334444".into());
    let error = error_of(answer, call).await.typed::<Body>();
    let printed = format!("{error} {error:?} {error:#?}");
    for secret in echo.split(' ').chain(["private"]) {
        assert!(!printed.contains(secret), "{printed}");
    }
    let Error::Api(error) = error else { panic!() };
    assert_eq!(
        error.body().unwrap().1["message"],
        ["[redacted]"; 5].join(" ")
    );
    assert_eq!(error.raw_body(), body.as_bytes());
}

#[tokio::test]
async fn the_sent_request_id_is_on_retries_replies_and_errors() {
    let id = uuid::Uuid::from_u128(7);
    let cut = Answer::ok("").ending(Ending::CutBeforeHead);
    let server = Server::script([Answer::new(500, ""), Answer::ok(""), cut]).await;
    let client = builder(&server).build().unwrap();
    let options = CallOptions::new().request_id(id);
    let reply = client.execute(with(&GET, options.clone())).await.unwrap();
    let error = fail(&client, with(&POST, options)).await;
    let id = Some("00000000-0000-0000-0000-000000000007");
    assert_eq!((reply.request_id.as_deref(), error.request_id()), (id, id));
    assert!(
        server
            .seen()
            .iter()
            .all(|seen| seen.header("x-request-id") == id)
    );
}

#[test]
fn errors_are_small_and_cross_threads() {
    fn size_of_shared<T: std::error::Error + Send + Sync>() -> usize {
        size_of::<T>()
    }
    assert!(size_of_shared::<Error<[u8; 512]>>() <= 3 * size_of::<usize>());
}
