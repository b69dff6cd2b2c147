//! No call depends on another caller's future being polled.

use std::future::poll_fn;
use std::sync::{Arc, Mutex};
use std::task::Poll;

use futures_util::{FutureExt as _, StreamExt as _, stream};
use tokio::time::{Instant, sleep, timeout};

use super::stub::{over, reply};
use super::*;
use crate::description::Quota;
use crate::{
    Admission, BoxError, BoxFuture, Bucket, Guard, MemoryRateLimiter, RateLimit, RateLimiter,
};

const LIMIT: RateLimit = RateLimit::new(3, Duration::from_millis(20));
const OWN_LIMIT: Quota = Quota {
    requests: 1,
    per: Duration::from_millis(15),
};
const RARE: Operation = Operation {
    rate_limit: Some(OWN_LIMIT),
    ..POST
};

#[derive(Default)]
struct Log {
    /// The calls in the order of their admission.
    sent: Vec<usize>,
    /// With no call for a token request.
    arrivals: Vec<(Option<usize>, Instant)>,
}

struct Caller {
    id: usize,
    future: BoxFuture<'static, String>,
    is_parked: bool,
}

/// Polls the calls that are not parked, until all of them have ended.
async fn drive(callers: &mut Vec<Caller>) {
    poll_fn(|cx| {
        callers.retain_mut(|caller| match caller.is_parked {
            true => true,
            false => (caller.future.poll_unpin(cx))
                .map(|body| assert_eq!(body, format!("/{}", caller.id)))
                .is_pending(),
        });
        match callers.iter().all(|caller| caller.is_parked) {
            true => Poll::Ready(()),
            false => Poll::Pending,
        }
    })
    .await;
}

/// A server that a request reaches only if it is polled for a while, as when a connection is made.
fn slow_server(log: &Arc<Mutex<Log>>) -> Builder {
    let log = log.clone();
    over(&API, move |request| {
        let (log, path) = (log.clone(), request.url.path().to_owned());
        let id = path[1..].parse().ok();
        log.lock().unwrap().sent.extend(id);
        async move {
            sleep(ms(2)).await;
            log.lock().unwrap().arrivals.push((id, Instant::now()));
            sleep(ms(3)).await;
            match id {
                Some(_) => reply(200, &[], path),
                None => reply(200, &[], r#"{"access_token": "brief", "expires_in": 0.3}"#),
            }
        }
    })
}

fn is_rare(id: usize) -> bool {
    id % 4 == 3
}

/// Starts, parks, resumes and drops calls at random. Returns the order in which those were sent that
/// nothing but the API's limit held back.
pub async fn park_drop_and_resume(
    seed: u64,
    steps: usize,
    configure: impl Fn(Builder) -> Builder,
) -> Vec<usize> {
    let mut random = fastrand::Rng::with_seed(seed);
    let log = Arc::default();
    let client = configure(slow_server(&log).rate_limit(LIMIT))
        .build()
        .unwrap();
    let (mut callers, mut disturbed) = (Vec::<Caller>::new(), Vec::new());
    let mut dropped_unsent = Vec::new();
    let settle = async |callers: &mut Vec<Caller>| {
        let ended = timeout(Duration::from_secs(30), drive(callers)).await;
        assert!(ended.is_ok(), "seed {seed}: a call waits for a parked one");
    };
    for id in 0..steps {
        let chosen = random.usize(..callers.len().max(1));
        match (random.u8(..16), callers.get_mut(chosen)) {
            (0..4, Some(caller)) => {
                caller.is_parked = true;
                disturbed.push(caller.id);
            }
            (4, Some(caller)) => caller.is_parked = false,
            (5, Some(_)) => {
                let id = callers.remove(chosen).id;
                dropped_unsent.extend(Some(id).filter(|id| !log.lock().unwrap().sent.contains(id)));
            }
            (6, _) => settle(&mut callers).await,
            (7..9, _) => drop(timeout(ms(random.u64(1..30)), drive(&mut callers)).await),
            _ => {
                let call = call_to(if is_rare(id) { &RARE } else { &GET }, &format!("/{id}"));
                let client = client.clone();
                callers.push(Caller {
                    id,
                    future: Box::pin(async move { succeed(&client, call).await }),
                    is_parked: false,
                });
                let _ = timeout(Duration::ZERO, drive(&mut callers)).await;
            }
        }
    }
    settle(&mut callers).await;
    callers
        .iter_mut()
        .for_each(|caller| caller.is_parked = false);
    settle(&mut callers).await;

    let log = log.lock().unwrap();
    let keeps = |requests: u32, per: Duration, counts: fn(Option<usize>) -> bool| {
        let times: Vec<_> = log.arrivals.iter().filter(|(id, _)| counts(*id)).collect();
        (times.windows(requests as usize + 1)).all(|run| run[requests as usize].1 - run[0].1 >= per)
    };
    assert!(log.arrivals.len() > steps / 8, "seed {seed}");
    assert!(
        keeps(LIMIT.requests(), LIMIT.per(), |_| true),
        "seed {seed}"
    );
    assert!(
        keeps(OWN_LIMIT.requests, OWN_LIMIT.per, |id| id
            .is_some_and(is_rare)),
        "seed {seed}"
    );
    let once = |id: &usize| log.sent.iter().filter(|other| *other == id).count() == 1;
    assert!(
        log.sent
            .iter()
            .all(|id| once(id) && !dropped_unsent.contains(id)),
        "seed {seed}"
    );
    let plain = |id: &usize| !is_rare(*id) && !disturbed.contains(id);
    log.sent.iter().copied().filter(plain).collect()
}

/// A limiter that holds a lock of its own while it thinks.
#[derive(Default)]
struct Remote(tokio::sync::Mutex<MemoryRateLimiter>);

impl RateLimiter for Remote {
    fn admit(&self, bucket: Bucket) -> BoxFuture<'_, Result<Admission, BoxError>> {
        Box::pin(async move {
            let limiter = self.0.lock().await;
            sleep(ms(1)).await;
            limiter.admit(bucket).await
        })
    }
}

#[tokio::test(start_paused = true)]
async fn whatever_is_parked_or_dropped_the_rest_go_in_order_and_within_the_limits() {
    for seed in 0..60 {
        let order = park_drop_and_resume(seed, 120, |builder| match seed % 2 {
            0 => builder,
            _ => builder.rate_limiter(Remote::default()),
        });
        let order = order.await;
        assert!(order.is_sorted(), "seed {seed}: {order:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn the_same_holds_while_tokens_are_fetched_and_expire() {
    for seed in 100..140 {
        park_drop_and_resume(seed, 120, oauth).await;
    }
}

#[tokio::test]
async fn a_call_in_the_body_of_a_loop_over_buffered_calls_ends() {
    let server = issuer(|_| Answer::ok("")).await;
    let client = oauth(builder(&server)).rate_limit(LIMIT).build().unwrap();
    let mut calls = stream::iter(0..12)
        .map(|_| succeed(&client, call(&GET)))
        .buffer_unordered(4);
    let work = async {
        while calls.next().await.is_some() {
            succeed(&client, call(&PUT)).await;
        }
    };
    timeout(Duration::from_secs(40), work)
        .await
        .expect("it hangs");
    assert_eq!(server.at("/pets").len(), 24);
    super::limits::assert_within_limit(&server.seen(), 3, LIMIT.per());
}

#[tokio::test(start_paused = true)]
async fn a_thousand_parked_calls_are_passed_at_once_and_keep_their_rank() {
    let log = Arc::default();
    let client = slow_server(&log)
        .rate_limit(RateLimit::new(1, ms(1000)))
        .build()
        .unwrap();
    let numbered = |id: usize| Box::pin(succeed(&client, call_to(&GET, &format!("/{id}"))));
    numbered(0).await;
    let mut parked: Vec<_> = (1..=1000).map(numbered).collect();
    assert!(parked.iter_mut().all(|call| call.now_or_never().is_none()));
    let start = Instant::now();
    numbered(2000).await;
    assert!(start.elapsed() < ms(1200), "{:?}", start.elapsed());
    tokio::join!(biased; numbered(2001), numbered(2002), &mut parked[7]);
    assert_eq!(log.lock().unwrap().sent, [0, 2000, 2001, 8, 2002]);
}

#[tokio::test(start_paused = true)]
async fn a_place_that_a_parked_call_never_used_is_free_for_another_client() {
    const HOURLY: Operation = Operation {
        rate_limit: Some(Quota {
            requests: 1,
            per: Duration::from_secs(3600),
        }),
        ..POST
    };
    let (log, limiter) = (Arc::default(), MemoryRateLimiter::new());
    let [one, other] = [(); 2].map(|()| {
        let builder = slow_server(&log).rate_limit(RateLimit::new(1, ms(100)));
        builder.rate_limiter(limiter.clone()).build().unwrap()
    });
    succeed(&one, call_to(&GET, "/0")).await;
    let mut parked = Box::pin(succeed(&one, call_to(&HOURLY, "/1")));
    assert!((&mut parked).now_or_never().is_none());
    sleep(ms(200)).await;
    let second = timeout(ms(50), succeed(&other, call_to(&HOURLY, "/2")));
    assert_eq!(second.await.unwrap(), "/2");
}

#[tokio::test(start_paused = true)]
async fn a_caller_that_polls_seldom_gets_through() {
    struct Slow;
    impl RateLimiter for Slow {
        fn admit(&self, _: Bucket) -> BoxFuture<'_, Result<Admission, BoxError>> {
            Box::pin(sleep(ms(1)).map(|()| Ok(Admission::Granted(Guard::default()))))
        }
    }
    let client = slow_server(&Arc::default())
        .rate_limiter(Slow)
        .build()
        .unwrap();
    let mut call = Box::pin(succeed(&client, call_to(&GET, "/1")));
    for _ in 0..20 {
        if (&mut call).now_or_never().is_some() {
            return;
        }
        sleep(ms(300)).await;
    }
    panic!("it was sent to the back every time");
}

#[tokio::test(start_paused = true)]
async fn the_time_that_a_call_is_parked_is_no_timeout() {
    let client = slow_server(&Arc::default())
        .timeout(ms(1000))
        .build()
        .unwrap();
    let mut write = Box::pin(succeed(&client, call_to(&POST, "/1")));
    assert!((&mut write).now_or_never().is_none());
    sleep(ms(5000)).await;
    assert_eq!(write.await, "/1");
}

#[tokio::test(start_paused = true)]
async fn a_parked_call_gets_a_task_only_when_the_window_fills_up() {
    let log = Arc::<Mutex<Log>>::default();
    let builder = slow_server(&log).rate_limit(RateLimit::new(10, ms(1000)));
    let client = builder.build().unwrap();
    let numbered = |id: usize| Box::pin(succeed(&client, call_to(&GET, &format!("/{id}"))));
    let mut parked: Vec<_> = (0..4).map(numbered).collect();
    assert!(parked.iter_mut().all(|call| call.now_or_never().is_none()));
    let tasks = || {
        tokio::runtime::Handle::current()
            .metrics()
            .num_alive_tasks()
    };
    assert_eq!(tasks(), 0);

    // Ten fit in a window only if the four have given up their places.
    let start = Instant::now();
    for id in 4..20 {
        numbered(id).await;
    }
    assert!(start.elapsed() < ms(1200), "{:?}", start.elapsed());
    assert_eq!(log.lock().unwrap().arrivals.len(), 20);
    assert_eq!(parked.remove(0).await, "/0");
}
