//! What the timeout and the deadline bound.

use std::sync::Arc;

use bytes::Bytes;
use futures_util::{StreamExt as _, stream};
use tokio::time::{Instant, sleep};

use super::stub::{drain, next_chunk, open, over, reply, trickle};
use super::*;
use crate::RateLimit;

const SECOND: Duration = Duration::from_secs(1);

fn streamed(chunks: fn() -> Vec<std::io::Result<Bytes>>) -> Payload {
    Payload::Stream {
        open: Arc::new(move || Box::pin(stream::iter(chunks()))),
        length: None,
        repeatable: true,
    }
}

#[tokio::test(start_paused = true)]
async fn a_steady_upload_outlasts_the_timeout_and_a_stalled_one_does_not() {
    let builder = over(&API, async |mut request| {
        let mut length = 0;
        while let Some(chunk) = request.body.next().await {
            length += chunk.unwrap().len();
            let stalls = request.url.path() == "/stall" && length > 1 << 20;
            sleep(if stalls { 100 * SECOND } else { ms(600) }).await;
        }
        reply(200, &[], length.to_string())
    });
    let client = builder.timeout(SECOND).build().unwrap();
    for body in [
        Payload::Bytes(vec![0; 4 << 20].into()),
        streamed(|| vec![Ok(vec![0; 4 << 20].into())]),
    ] {
        let to = |path| Prepared {
            body: body.clone(),
            ..call_to(&POST, path)
        };
        let start = Instant::now();
        assert_eq!(succeed(&client, to("/steady")).await, "4194304");
        assert!(start.elapsed() > 30 * SECOND);
        assert!(matches!(
            fail(&client, to("/stall")).await,
            Error::Timeout(_)
        ));
    }
}

#[tokio::test]
async fn a_large_body_in_memory_goes_with_its_length_and_is_retried() {
    let server = Server::script([Answer::new(503, ""), Answer::ok("")]).await;
    let body = "0123456789".repeat(100_000);
    let put = Prepared {
        body: Payload::Bytes(body.clone().into()),
        ..call(&PUT)
    };
    succeed(&builder(&server).build().unwrap(), put).await;
    assert!(
        server
            .seen()
            .iter()
            .map(|seen| &seen.body)
            .eq([&body, &body])
    );
}

#[tokio::test]
async fn an_upload_that_cannot_be_read_is_an_io_error_and_is_not_retried() {
    let server = Server::script([Answer::ok("").ending(server::Ending::StallBeforeHead)]).await;
    let recorder = super::hooks::Recorder::shared();
    let client = builder(&server).hook(recorder.clone()).build().unwrap();
    let body = streamed(|| {
        vec![
            Ok("start".into()),
            Err(std::io::ErrorKind::PermissionDenied.into()),
        ]
    });
    let error = fail(&client, Prepared { body, ..call(&PUT) }).await;
    assert!(
        matches!(&error, Error::Io(io) if io.kind() == std::io::ErrorKind::PermissionDenied),
        "{error}"
    );
    assert_eq!(recorder.lines().len(), 1);
}

#[tokio::test(start_paused = true)]
async fn lines_under_an_envelope_come_as_they_are_sent() {
    for media_type in ["application/x-ndjson", "application/json"] {
        let builder = over(&API, move |_| async move {
            let lines = trickle(std::iter::repeat_n("{\"n\": 1}\n".into(), 100), ms(600));
            reply(200, &[("content-type", media_type)], lines)
        });
        let client = builder.timeout(SECOND).max_reply_size(50).build().unwrap();
        let start = Instant::now();
        let mut lines = open(&client, call(&GET)).await.unwrap();
        assert_eq!(
            next_chunk(&mut lines).await.unwrap().unwrap(),
            "{\"n\": 1}\n"
        );
        assert!(start.elapsed() < SECOND);
        assert_eq!(drain(lines).await.unwrap().len(), 99 * 9);
    }
}

#[tokio::test(start_paused = true)]
async fn the_deadline_covers_the_queue_the_retries_and_the_download() {
    let builder = over(&API, async |request| match request.url.path() {
        "/silent" => std::future::pending().await,
        "/later" => reply(503, &[("retry-after", "4")], ""),
        "/busy" => reply(429, &[("retry-after", "30")], ""),
        _ => reply(
            200,
            &[],
            trickle(std::iter::repeat_n("x".into(), 20), SECOND),
        ),
    });
    let client = builder.deadline(10 * SECOND).build().unwrap();
    let failure = async |call| {
        let start = Instant::now();
        (fail(&client, call).await, start.elapsed().as_secs())
    };

    let (error, seconds) = failure(call_to(&POST, "/silent")).await;
    assert_eq!(
        error.to_string(),
        "pets.create: the deadline of 10s has passed"
    );
    assert_eq!((error.may_have_arrived(), seconds), (true, 10));
    let (error, seconds) = failure(call_to(&GET, "/later")).await;
    assert_eq!((error.status().unwrap().as_u16(), seconds), (503, 8));

    let download = open(&client, call(&GET)).await.unwrap();
    assert!(matches!(drain(download).await, Err(Error::Timeout(_))));
    let patient = with(&GET, CallOptions::new().deadline(Duration::MAX));
    assert_eq!(
        drain(open(&client, patient).await.unwrap())
            .await
            .unwrap()
            .len(),
        20
    );

    failure(call_to(&PUT, "/busy")).await;
    assert!(matches!(
        failure(call(&PUT)).await,
        (Error::RateLimited(_), 0)
    ));

    let builder = over(&API, async |_| reply(200, &[], "")).deadline(SECOND);
    let limited = builder
        .rate_limit(RateLimit::new(1, 60 * SECOND))
        .build()
        .unwrap();
    succeed(&limited, call(&POST)).await;
    let error = fail(&limited, call(&POST)).await;
    assert!(matches!(error, Error::Timeout(_)) && !error.may_have_arrived());
}
