//! The documented limit of 15 requests in 10 seconds, on a clock that runs fast.

use std::collections::VecDeque;
use std::time::Duration;

use futures_util::future::try_join_all;
use hostaway::types::NewConversationMessage;
use hostaway::{RateLimit, Timestamp};
use serde_json::json;
use tokio::time::{Instant, timeout};

use super::*;

const WINDOW: Duration = Duration::from_secs(10);

/// Answers 429 to a sixteenth request within the window, whatever it is for.
fn enforcing(mut answer: impl FnMut(&Request) -> Reply) -> impl FnMut(&Request) -> Reply {
    let mut recent = VecDeque::<Instant>::new();
    move |request| {
        recent.retain(|at| request.at - *at < WINDOW);
        recent.push_back(request.at);
        match recent.len() {
            ..=15 => answer(request),
            _ => failure(429, "Too many requests"),
        }
    }
}

fn echo_id(request: &Request) -> Reply {
    success(json!({"id": request.path.rsplit('/').next()}))
}

#[tokio::test]
async fn two_hundred_calls_at_once_meet_no_429_and_fetch_one_token() {
    clock::hurry();
    let server = Server::start(enforcing(behind_tokens(echo_id))).await;
    let client = with_credentials(&server).build().unwrap();
    let calls = (0..200).map(|id| tokio::spawn(client.clone().listings().get(id).into_future()));
    let listings = try_join_all(calls).await.unwrap();

    assert!(
        listings
            .into_iter()
            .map(|listing| listing.unwrap().id)
            .eq(0..200)
    );
    assert_eq!(server.requests_to(TOKENS).len(), 1);
    assert_eq!(
        server.requests().len(),
        201,
        "a 429 would have caused a repeat"
    );
}

#[tokio::test]
async fn retries_count_against_the_limit() {
    clock::hurry();
    let mut failed = std::collections::HashSet::new();
    let server = Server::start(enforcing(move |request| {
        match failed.insert(request.path.clone()) {
            true => failure(503, "Busy"),
            false => echo_id(request),
        }
    }))
    .await;
    let client = builder(&server).access_token("ready").build().unwrap();
    try_join_all((0..15).map(|id| client.listings().get(id).into_future()))
        .await
        .unwrap();

    assert_eq!(
        server.requests().len(),
        30,
        "a 429 would have caused another repeat"
    );
}

#[tokio::test]
async fn waiting_calls_go_in_turn_and_a_dropped_one_holds_up_nobody() {
    let server = Server::start(echo_id).await;
    let one_at_a_time = RateLimit::new(1, Duration::from_secs(20));
    let client = builder(&server)
        .access_token("ready")
        .rate_limit(one_at_a_time)
        .build()
        .unwrap();
    let get = |id| client.listings().get(id).into_future();
    get(0).await.unwrap();

    let impatient = timeout(Duration::from_millis(10), get(99));
    let patient = try_join_all([1, 2, 3].map(get));
    let (dropped, answered) = tokio::join!(
        async {
            let outcome = impatient.await;
            clock::hurry();
            outcome
        },
        patient
    );

    assert!(dropped.is_err() && answered.is_ok());
    let paths: Vec<_> = server
        .requests()
        .into_iter()
        .map(|request| request.path)
        .collect();
    assert_eq!(paths, [0, 1, 2, 3].map(|id| format!("/v1/listings/{id}")));
}

#[tokio::test]
async fn a_429_pauses_every_caller_in_either_header_form() {
    clock::hurry();
    for header in ["retry-after", "x-ratelimit-retry-after"] {
        let mut is_first = true;
        let server = Server::start(
            move |request| match (std::mem::take(&mut is_first), header) {
                (false, _) => echo_id(request),
                (true, "retry-after") => failure(429, "Slow down").header(header, 20),
                (true, _) => {
                    failure(429, "Slow down").header(header, Timestamp::now().as_second() + 40)
                }
            },
        )
        .await;
        let client = builder(&server).access_token("ready").build().unwrap();

        let once = hostaway::CallOptions::new().retry(hostaway::RetryPolicy::none());
        let error = client.listings().get(1).with(once).await.unwrap_err();
        assert_eq!(error.status().unwrap(), 429);
        client.clone().reservations().get(2).await.unwrap();

        let requests = server.requests();
        assert!(
            requests[1].at - requests[0].at >= Duration::from_secs(20),
            "{header}"
        );
    }
}

#[tokio::test]
async fn a_write_that_met_a_429_is_sent_again() {
    clock::hurry();
    let replies = [
        failure(429, "Slow down").header("retry-after", 3),
        success(json!({"id": 8})),
    ];
    let mut replies = replies.into_iter();
    let server = Server::start(move |_| replies.next().unwrap()).await;
    let message = NewConversationMessage::new("The key is under the mat");

    let sent = ready(&server)
        .conversations()
        .send_message(1, message)
        .await
        .unwrap();
    assert_eq!(sent.id, 8);
}

#[tokio::test]
async fn messages_have_a_limit_of_their_own() {
    clock::hurry();
    let server = Server::start(|_| success(json!({"id": 8}))).await;
    let client = builder(&server).access_token("ready").build().unwrap();
    let send = |_| {
        client
            .conversations()
            .send_message(1, NewConversationMessage::new("Hello"))
    };
    try_join_all((0..31).map(send).map(IntoFuture::into_future))
        .await
        .unwrap();

    let requests = server.requests();
    assert!(requests[30].at - requests[0].at >= Duration::from_secs(60));
}
