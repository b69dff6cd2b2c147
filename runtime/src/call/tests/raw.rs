//! Raw replies, and requests that the spec lacks.

use reqwest::Method;

use super::*;
use crate::RawReply;
use crate::call::unlisted::Unlisted;

static UNLISTED: Unlisted = Unlisted::new("raw_request", &[]);

async fn raw(answer: Answer) -> RawReply<()> {
    let (_, client) = Script::of(&[Answer(503, &[], &[]), answer]);
    call(&client, &GET, Expect::<i64>::json().inside("result"))
        .raw()
        .await
        .unwrap()
}

#[tokio::test(start_paused = true)]
async fn a_raw_reply_is_retried_as_usual_and_read_as_the_caller_says() {
    let answer = Answer(203, &[("x-kind", "odd")], &["{\"result\":", "\"none\"}\n"]);
    let reply = raw(answer).await;
    assert_eq!(
        (reply.status().as_u16(), &reply.headers()["x-kind"]),
        (203, &"odd".parse().unwrap())
    );
    assert_eq!(
        reply.json::<Value>().await.unwrap(),
        json!({"result": "none"})
    );
    assert_eq!(
        raw(answer).await.lines().all().await.unwrap(),
        [r#"{"result":"none"}"#]
    );
    assert_eq!(
        raw(answer)
            .await
            .json_lines::<Value>()
            .all()
            .await
            .unwrap()
            .len(),
        1
    );

    let wrong = raw(answer)
        .await
        .json::<std::collections::BTreeMap<String, u8>>()
        .await;
    let wrong = wrong.unwrap_err().to_string();
    assert!(
        wrong.contains("at `$.result`, expected u8, found a string"),
        "{wrong}"
    );

    let events = Answer(
        200,
        &[("content-type", "text/event-stream")],
        &["event: a\ndata: b\n\n"],
    );
    let events = raw(events).await.events().all().await.unwrap();
    assert_eq!(
        (events[0].event.as_deref(), &*events[0].data),
        (Some("a"), "b")
    );
}

#[tokio::test(start_paused = true)]
async fn an_unlisted_request_stays_under_the_base_url() {
    let (script, client) = Script::of(&[Answer(200, &[], &[])]);
    let request = |method, path| UNLISTED.request::<()>(&client, &method, path);
    let _reply = request(Method::DELETE, "/a b?c=1")
        .query("d", "&")
        .await
        .unwrap();
    for path in [
        "a",
        "//other.test/a",
        "http://other.test",
        "/a/%2E./b",
        "/a#b",
    ] {
        assert!(
            matches!(request(Method::GET, path).await, Err(Error::Request(_))),
            "{path}"
        );
    }
    assert!(request(Method::TRACE, "/a").await.is_err());
    let sent = script.requests.lock().unwrap();
    let sent = Vec::from_iter(sent.iter().map(|it| format!("{} {}", it.method, it.url)));
    assert_eq!(sent, ["DELETE http://127.0.0.1/v1/a%20b?c=1&d=%26"]);
}

#[tokio::test(start_paused = true)]
async fn an_error_says_whether_the_call_arrived_and_may_be_repeated() {
    for (operation, answer, expected) in [
        (&GET, Answer(503, &[], &[]), (true, true)),
        (&POST, Answer(503, &[], &[]), (true, false)),
        (&POST, Answer(429, &[], &[]), (false, true)),
        (&GET, Answer(404, &[], &[]), (true, false)),
        (&POST, Answer(200, &[], &["1", BREAK]), (true, false)),
        (&GET, Answer(200, &[], &["{"]), (true, false)),
    ] {
        let (_, client) = Script::of(&[answer]);
        let error = call(&client, operation, Expect::<i64>::json())
            .await
            .unwrap_err();
        assert_eq!(
            (error.may_have_arrived(), error.is_retryable()),
            expected,
            "{error}"
        );
    }
}
