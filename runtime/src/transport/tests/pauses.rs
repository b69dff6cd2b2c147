//! Which calls a 429 or a spent allowance holds back.

use std::sync::Arc;

use tokio::time::{Instant, sleep};

use super::stub::{over, reply};
use super::*;
use crate::description::Quota;
use crate::{MemoryRateLimiter, RateLimit};

const COUNTED: Api = Api {
    remaining_header: Some("x-left"),
    reset_header: Some("x-reset"),
    ..API
};
pub const ACCOUNT: Api = Api {
    rate_limit: Some(Quota {
        requests: 1000,
        per: Duration::from_secs(1),
    }),
    ..COUNTED
};

/// Answers `/busy/N` and `/spent/N` with a wait of N seconds.
fn moody(api: &'static Api) -> Builder {
    let builder = over(api, async |request| {
        match request.url.path().rsplit_once('/') {
            Some(("/busy", wait)) => reply(429, &[("retry-after", wait)], ""),
            Some(("/spent", wait)) => reply(200, &[("x-left", "0"), ("x-reset", wait)], ""),
            _ => reply(200, &[], ""),
        }
    });
    builder.retry(RetryPolicy::none())
}

async fn is_held(client: &Client, operation: &'static Operation) -> bool {
    match client.execute(call(operation)).await {
        Err(Error::RateLimited(_)) => true,
        outcome => outcome.map(|_| false).unwrap(),
    }
}

#[tokio::test(start_paused = true)]
async fn a_wait_holds_one_operation_unless_the_spec_has_a_limit_for_all() {
    for path in ["/busy/86400", "/spent/86400"] {
        for (api, holds_all) in [(&COUNTED, false), (&ACCOUNT, true)] {
            let client = moody(api)
                .rate_limit(RateLimit::new(9, ms(1)))
                .build()
                .unwrap();
            let _ = client.execute(call_to(&POST, path)).await;
            assert!(is_held(&client, &POST).await);
            assert_eq!(is_held(&client, &GET).await, holds_all, "{path}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn all_are_held_for_as_long_as_two_operations_are_refused() {
    let limiter = MemoryRateLimiter::new();
    let [client, other] =
        [(); 2].map(|()| moody(&API).rate_limiter(limiter.clone()).build().unwrap());
    fail(&client, call_to(&POST, "/busy/86400")).await;
    assert!(is_held(&other, &POST).await && !is_held(&other, &GET).await);
    fail(&client, call_to(&PUT, "/busy/600")).await;
    assert!(is_held(&client, &GET).await && is_held(&other, &GET).await);
    sleep(Duration::from_secs(600)).await;
    assert!(is_held(&client, &POST).await && !is_held(&client, &GET).await);
}

#[tokio::test(start_paused = true)]
async fn a_call_whose_operation_is_paused_while_it_waits_steps_aside() {
    let client = moody(&API)
        .rate_limit(RateLimit::new(1, ms(1000)))
        .build()
        .unwrap();
    succeed(&client, call(&PUT)).await;
    let start = Instant::now();
    let ends = async |call| {
        let _ = client.execute(call).await;
        start.elapsed().as_secs()
    };
    let seconds =
        tokio::join!(biased; ends(call_to(&POST, "/busy/60")), ends(call(&POST)), ends(call(&GET)));
    assert_eq!(seconds, (1, 61, 2));
}

#[tokio::test(start_paused = true)]
async fn a_throttled_token_request_holds_no_call() {
    const PUBLIC: Operation = Operation {
        security: &[],
        ..PUT
    };
    let requests = Arc::new(AtomicU32::new(0));
    let count = requests.clone();
    let builder = over(&ACCOUNT, move |request| {
        count.fetch_add(1, Ordering::SeqCst);
        std::future::ready(match request.url.path() {
            "/token" => reply(429, &[("retry-after", "86400")], ""),
            _ => reply(200, &[], ""),
        })
    });
    let client = oauth(builder).build().unwrap();
    fail(&client, call(&GET)).await;
    assert!(!is_held(&client, &PUBLIC).await);
    assert_eq!(requests.load(Ordering::SeqCst), 2);
}
