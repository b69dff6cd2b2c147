//! Events and lines.

use super::*;
use crate::{Event, MisfitKind, Reading};

const EVENTS: &[(&str, &str)] = &[("content-type", "text/event-stream")];

fn events(pieces: &'static [&'static str]) -> Answer {
    Answer(200, EVENTS, pieces)
}

async fn watch(client: &Client, operation: &'static Operation, options: CallOptions) -> Value {
    let events: Items<Event<i64>, ()> = call(client, operation, Expect::json_events())
        .with(options)
        .await
        .unwrap();
    outcomes(events, |event| event.data.into()).await
}

#[tokio::test(start_paused = true)]
async fn a_stream_goes_on_past_an_event_that_cannot_be_read() {
    let body =
        &["data: 1\n\ndata: alive\n\ndata: [2]\n\nevent: error\ndata: full\n\ndata: \"3\"\n\n"];
    let (_, client) = Script::of(&[events(body)]);
    let read = watch(&client, &GET, CallOptions::new()).await;
    assert_eq!(read, json!([1, "DecodeError", "DecodeError", 3]));
    let strict = watch(&client, &GET, CallOptions::new().reading(Reading::Strict)).await;
    assert_eq!(
        strict
            .as_array()
            .unwrap()
            .iter()
            .filter(|it| *it == "DecodeError")
            .count(),
        4
    );

    let mut events: Items<Event<i64>, ()> =
        call(&client, &GET, Expect::json_events()).await.unwrap();
    while events.next().await.is_some() {}
    let kinds = Vec::from_iter(events.misfits().iter().map(|it| it.kind()));
    assert_eq!(kinds, [MisfitKind::Skipped, MisfitKind::Respelled]);
}

#[tokio::test(start_paused = true)]
async fn a_line_that_cannot_be_read_is_one_error_with_its_text() {
    let (_, client) = Script::of(&[Answer(200, &[], &["1\n{\"a\n", "3\n", BREAK, "4\n"])]);
    let mut lines: Items<i64, ()> = call(&client, &POST, Expect::lines("")).await.unwrap();
    assert_eq!(lines.try_next().await.unwrap(), Some(1));
    assert!(matches!(lines.try_next().await, Err(Error::Decode(bad)) if bad.body() == b"{\"a"));
    assert_eq!(
        outcomes(lines, Value::from).await,
        json!([3, "TransportError"])
    );
}

#[tokio::test(start_paused = true)]
async fn another_body_is_no_empty_stream() {
    for headers in [EVENTS, &[("content-type", "application/json")], &[]] {
        let (_, client) = Script::of(&[Answer(200, headers, &["{\n  \"error\": 1\n}"])]);
        assert_eq!(
            watch(&client, &GET, CallOptions::new()).await,
            json!(["DecodeError"])
        );
    }
    let (_, client) = Script::of(&[events(&[": nothing yet\n\n"])]);
    assert_eq!(watch(&client, &GET, CallOptions::new()).await, json!([]));
}

#[tokio::test(start_paused = true)]
async fn a_read_reconnects_after_its_last_whole_event() {
    let (script, client) = Script::of(&[
        events(&[
            "retry: 9000\nid: a\ndata: 1\n\nid: b\ndata: 2\n\nid: c\nda",
            BREAK,
        ]),
        events(&["id: b\ndata: 2\n\nid: c\ndata: 3\n\n", HOUR]),
        events(&["id: d\ndata: 4\n\n"]),
    ]);
    let began = tokio::time::Instant::now();
    assert_eq!(
        watch(&client, &GET, CallOptions::new()).await,
        json!([1, 2, 3, 4])
    );
    assert_eq!(script.sent("last-event-id"), ["", "b", "c"]);
    assert_eq!(began.elapsed().as_secs(), 9 + 60 + 9);
}

#[tokio::test(start_paused = true)]
async fn nothing_reconnects_that_could_repeat_an_event_or_a_write() {
    let with_ids = &["id: a\ndata: 1\n\nid: b\ndata: 2\n\n", BREAK];
    for (operation, body, requests, last) in [
        (&POST, with_ids, 1, "TransportError"),
        (
            &GET,
            &["id: a\ndata: 1\n\ndata: 2\n\n", BREAK],
            1,
            "TransportError",
        ),
        // This server starts from the beginning each time.
        (&GET, with_ids, 2, "DecodeError"),
    ] {
        let (script, client) = Script::of(&[events(body)]);
        assert_eq!(
            watch(&client, operation, CallOptions::new()).await,
            json!([1, 2, last])
        );
        assert_eq!(script.sent("accept").len(), requests);
    }
}

#[tokio::test(start_paused = true)]
async fn reconnecting_ends_with_the_retry_policy_or_the_deadline() {
    let (script, client) = Script::of(&[events(&[BREAK])]);
    assert_eq!(
        watch(&client, &GET, CallOptions::new()).await,
        json!(["TransportError"])
    );
    assert_eq!(script.sent("accept").len(), 4);

    let (_, client) = Script::of(&[events(&[HOUR])]);
    let began = tokio::time::Instant::now();
    let limited = CallOptions::new().deadline(Duration::from_secs(90));
    assert_eq!(watch(&client, &GET, limited).await, json!(["TimeoutError"]));
    assert_eq!(began.elapsed().as_secs(), 90);
}

#[tokio::test(start_paused = true)]
async fn a_stream_may_be_allowed_its_silence() {
    let (_, client) = Script::of(&[events(&["data: 1\n\n", HOUR, "data: 2\n\n"])]);
    assert_eq!(
        watch(&client, &GET, CallOptions::new()).await,
        json!([1, "TimeoutError"])
    );
    assert_eq!(
        watch(&client, &GET, CallOptions::new().allow_silence()).await,
        json!([1, 2])
    );
}
