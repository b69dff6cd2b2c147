use std::sync::Mutex;
use std::time::{Instant, SystemTime, UNIX_EPOCH};

use super::*;
use crate::description::Quota;
use crate::{MemoryRateLimiter, RateLimit};

/// Fails if any `requests + 1` arrivals fall within `per`.
pub fn assert_within_limit(seen: &[Seen], requests: usize, per: Duration) {
    let mut times: Vec<_> = seen.iter().map(|seen| seen.at).collect();
    times.sort();
    assert!(times.len() > requests);
    for run in times.windows(requests + 1) {
        assert!(
            run[requests] - run[0] >= per,
            "{:?}",
            run[requests] - run[0]
        );
    }
}

#[tokio::test]
async fn two_hundred_calls_with_their_token_and_retries_stay_within_the_limit() {
    let count = AtomicU32::new(0);
    let server = issuer(move |_| match count.fetch_add(1, Ordering::SeqCst) {
        0..10 => Answer::new(503, ""),
        _ => Answer::ok(""),
    })
    .await;
    let client = oauth(builder(&server))
        .rate_limit(RateLimit::new(15, ms(50)))
        .build()
        .unwrap();
    assert!(many(&client, &GET, 200).await.iter().all(Result::is_ok));
    assert_eq!((server.at("/token").len(), server.seen().len()), (1, 211));
    assert_within_limit(&server.seen(), 15, ms(50));
}

#[tokio::test]
async fn tokens_that_expire_in_the_queue_are_renewed_without_a_deadlock() {
    let server = Server::start(|seen| match seen.path() {
        "/token" => token("brief", 0.05),
        _ => Answer::ok(""),
    })
    .await;
    let client = oauth(builder(&server))
        .rate_limit(RateLimit::new(1, ms(20)))
        .build()
        .unwrap();
    assert!(many(&client, &GET, 10).await.iter().all(Result::is_ok));
    assert!(server.at("/token").len() > 1);
    assert_within_limit(&server.seen(), 1, ms(20));
}

#[tokio::test(start_paused = true)]
async fn waiters_go_in_order_and_a_dropped_one_costs_nothing() {
    let builder = stub::over(&API, async |_| stub::reply(200, &[], ""));
    let client = builder
        .rate_limit(RateLimit::new(1, ms(1000)))
        .build()
        .unwrap();
    let start = tokio::time::Instant::now();
    let go = async || {
        succeed(&client, call(&GET)).await;
        start.elapsed().as_secs()
    };
    let impatient = async || tokio::time::timeout(ms(500), go()).await.ok();
    assert_eq!(
        tokio::join!(biased; go(), impatient(), go(), impatient(), go()),
        (0, None, 1, None, 2)
    );
}

#[tokio::test]
async fn an_operations_own_limit_holds_up_no_other() {
    const RARE: Operation = Operation {
        rate_limit: Some(Quota {
            requests: 1,
            per: Duration::from_secs(3600),
        }),
        ..POST
    };
    let server = Server::script([Answer::ok("")]).await;
    let client = builder(&server)
        .rate_limit(RateLimit::new(9, ms(1)))
        .build()
        .unwrap();
    succeed(&client, call(&RARE)).await;
    tokio::select! {
        biased;
        _ = client.execute(call(&RARE)) => panic!("the operation's limit was not kept"),
        _ = many(&client, &GET, 20) => assert_eq!(server.seen().len(), 21),
    }
    let unlimited = builder(&server).no_rate_limit().build().unwrap();
    assert!(many(&unlimited, &RARE, 3).await.iter().all(Result::is_ok));
}

#[tokio::test]
async fn a_slow_reply_does_not_keep_its_place() {
    let server = Server::script([
        Answer::ok("slow").after(Duration::from_secs(50)),
        Answer::ok("quick"),
    ])
    .await;
    let client = builder(&server)
        .rate_limit(RateLimit::new(1, ms(10)))
        .build()
        .unwrap();
    let first = tokio::select! {
        biased;
        body = succeed(&client, call(&GET)) => body,
        body = succeed(&client, call(&GET)) => body,
    };
    assert_eq!(first, "quick");
}

#[tokio::test]
async fn a_429_pauses_every_client_of_the_limiter_in_either_header_form() {
    for header in ["Retry-After", "X-Wait-Until"] {
        let until = Instant::now() + ms(200);
        let value = match header {
            "Retry-After" => 0.2,
            _ => {
                SystemTime::now()
                    .duration_since(UNIX_EPOCH)
                    .unwrap()
                    .as_secs_f64()
                    + 0.201
            }
        };
        let server =
            Server::script([Answer::new(429, "").header(header, value), Answer::ok("")]).await;
        let limiter = MemoryRateLimiter::new();
        let new_client = || {
            builder_for(&pauses::ACCOUNT, &server.url)
                .rate_limiter(limiter.clone())
                .build()
                .unwrap()
        };
        let client = new_client();
        fail(
            &client,
            with(&POST, CallOptions::new().retry(RetryPolicy::none())),
        )
        .await;
        together([(client, call(&GET)), (new_client(), call(&GET))]).await;
        assert_eq!(
            server.seen()[1..]
                .iter()
                .filter(|seen| seen.at >= until)
                .count(),
            2
        );
    }
}

#[tokio::test]
async fn a_wait_beyond_the_budget_fails_this_call_and_the_next_at_once() {
    let server = Server::script([Answer::new(429, "").header("Retry-After", 3600)]).await;
    let client = builder(&server).build().unwrap();
    let Error::Api(first) = fail(&client, call(&GET)).await else {
        panic!()
    };
    assert_eq!(first.retry_after(), Some(Duration::from_secs(3600)));
    let Error::RateLimited(next) = fail(&client, call(&GET)).await else {
        panic!()
    };
    assert!(next.retry_after() > Duration::from_secs(3000));
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test]
async fn the_servers_remaining_count_throttles_ahead_of_a_429() {
    const COUNTED: Api = Api {
        remaining_header: Some("X-Left"),
        reset_header: Some("X-Reset"),
        ..API
    };
    let window = Mutex::new((Instant::now(), 0));
    let server = Server::start(move |seen| {
        let (end, left) = &mut *window.lock().unwrap();
        if seen.at >= *end {
            (*end, *left) = (seen.at + ms(100), 10);
        }
        *left -= 1;
        let answer = Answer::new(if *left < 0 { 429 } else { 200 }, "");
        answer
            .header("X-Left", *left)
            .header("X-Reset", (*end - seen.at).as_secs_f64())
    })
    .await;
    let client = builder_for(&COUNTED, &server.url)
        .retry(RetryPolicy::none())
        .build()
        .unwrap();
    succeed(&client, call(&GET)).await;
    for outcome in many(&client, &GET, 60).await {
        outcome.unwrap();
    }
}
