use super::server::Ending;
use super::stub::{drain, open};
use super::*;

fn broken_replies() -> [Answer; 6] {
    [
        Answer::new(500, ""),
        Answer::new(503, "").header("Retry-After", "0"),
        Answer::ok("lost").ending(Ending::CutBeforeHead),
        Answer::ok("lost").ending(Ending::CutInBody),
        Answer::ok("lost").ending(Ending::StallBeforeHead),
        Answer::ok("lost").ending(Ending::StallInBody),
    ]
}

#[tokio::test]
async fn a_safe_request_is_repeated_after_any_broken_reply() {
    const SEARCH: Operation = Operation {
        idempotent: Some(true),
        ..POST
    };
    for operation in [&GET, &PUT, &SEARCH] {
        let server = Server::script(broken_replies().into_iter().chain([Answer::ok("done")])).await;
        let client = builder(&server)
            .timeout(ms(300))
            .retry(QUICK.max_retries(20))
            .build()
            .unwrap();
        assert_eq!(succeed(&client, call(operation)).await, "done");
        let seen = server.seen();
        assert!(seen.len() >= 7 && seen.iter().all(|other| other.body == seen[0].body));
    }
}

#[tokio::test]
async fn a_write_whose_reply_is_lost_is_sent_once_even_on_a_pooled_connection() {
    const CHARGE: Operation = Operation {
        idempotent: Some(false),
        ..PUT
    };
    for (fault, operation) in broken_replies()
        .into_iter()
        .zip([&POST, &CHARGE].into_iter().cycle())
    {
        let server = Server::script([Answer::ok(""), fault, Answer::ok("twice")]).await;
        let client = builder(&server).build().unwrap();
        succeed(&client, call(&GET)).await;
        match fail(
            &client,
            with(operation, CallOptions::new().timeout(ms(300))),
        )
        .await
        {
            Error::Api(error) => assert!(error.status().is_server_error()),
            Error::Transport(error) => assert!(error.may_have_arrived()),
            Error::Timeout(error) => assert!(error.may_have_arrived()),
            other => panic!("{other:?}"),
        }
        assert_eq!(server.seen().len(), 2);
    }
}

#[tokio::test]
async fn client_errors_are_final_and_retries_are_counted() {
    for (status, requests) in [
        (400, 1),
        (401, 1),
        (403, 1),
        (404, 1),
        (409, 1),
        (422, 1),
        (501, 1),
        (502, 4),
        (429, 4),
    ] {
        let server = Server::script([Answer::new(status, "")]).await;
        let client = builder(&server).build().unwrap();
        assert_eq!(fail(&client, call(&GET)).await.status().unwrap(), status);
        assert_eq!(server.seen().len(), requests, "{status}");
        fail(
            &client,
            with(&GET, CallOptions::new().retry(RetryPolicy::none())),
        )
        .await;
        assert_eq!(server.seen().len(), requests + 1);
    }
}

#[tokio::test]
async fn a_429_repeats_a_write_after_the_servers_wait_but_never_a_stream() {
    let busy = Answer::new(429, "").header("Retry-After", "0.1");
    let server = Server::script([busy.clone(), Answer::ok("made"), busy]).await;
    let client = builder(&server).no_rate_limit().build().unwrap();
    assert_eq!(succeed(&client, call(&POST)).await, "made");
    assert_eq!(fail(&client, upload(&PUT)).await.status().unwrap(), 429);
    let seen = server.seen();
    assert!(seen[1].at - seen[0].at >= ms(100));
    assert_eq!((seen.len(), seen[2].body.as_str()), (3, "stream"));
}

#[tokio::test]
async fn a_write_is_repeated_when_there_was_no_connection() {
    // Bound but not listening, so that it refuses and no other test can take the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("http://{}", socket.local_addr().unwrap());
    let recorder = super::hooks::Recorder::shared();
    let client = keys(builder_for(&API, &url))
        .hook(recorder.clone())
        .build()
        .unwrap();
    let Error::Transport(error) = fail(&client, call(&POST)).await else {
        panic!()
    };
    assert!(!error.may_have_arrived());
    assert_eq!(recorder.lines().len(), 4);
    assert!(
        error
            .to_string()
            .starts_with(&format!("pets.create: cannot connect to {url}: "))
    );
    assert!(!format!("{:?}", std::error::Error::source(&error).unwrap()).contains("key="));
}

#[tokio::test]
async fn a_reply_over_the_limit_is_refused_whether_or_not_it_says_so() {
    for ending in [Ending::Whole, Ending::Unannounced] {
        let body = "x".repeat(300_000);
        let server = Server::script([Answer::ok(&body).ending(ending)]).await;
        let client = |limit| builder(&server).max_reply_size(limit).build().unwrap();
        assert!(succeed(&client(300_000), call(&GET)).await == body);
        let error = fail(&client(299_999), call(&GET)).await;
        assert!(matches!(error, Error::TooLarge(error) if error.limit() == 299_999));
        assert_eq!(server.seen().len(), 2);
    }
}

async fn download(answer: Answer) -> Result<BodyStream, Error> {
    let server = Server::script([answer]).await;
    let client = builder(&server)
        .timeout(ms(300))
        .max_reply_size(99)
        .build()
        .unwrap();
    open(&client, call(&GET)).await
}

#[tokio::test]
async fn a_download_outlasts_the_timeout_and_the_size_limit_but_not_a_silence() {
    let large = Answer::ok("x".repeat(2_000_000));
    let stream = download(large.clone()).await.unwrap();
    assert_eq!(stream.content_length(), Some(2_000_000));
    tokio::time::sleep(ms(400)).await;
    assert_eq!(drain(stream).await.unwrap().len(), 2_000_000);

    let stalled = download(large.clone().ending(Ending::StallInBody))
        .await
        .unwrap();
    assert!(matches!(drain(stalled).await, Err(Error::Timeout(_))));
    let cut = download(large.ending(Ending::CutInBody)).await.unwrap();
    assert!(matches!(drain(cut).await, Err(Error::Transport(_))));
}

#[tokio::test]
async fn a_download_that_turns_out_to_report_a_failure_is_an_error() {
    let json = |body| Answer::ok(body).header("Content-Type", "application/json");
    assert!(matches!(
        download(json(r#"{"state": "bad"}"#)).await,
        Err(Error::Api(_))
    ));
    assert_eq!(
        drain(download(json("[1]")).await.unwrap()).await.unwrap(),
        b"[1]"
    );
}
