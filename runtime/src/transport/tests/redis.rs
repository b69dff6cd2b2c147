//! Several processes and a real Redis. `.ci/redis` runs these.

use std::process::{Child, Stdio};

use super::limits::assert_within_limit;
use super::server::Ending;
use super::*;
use crate::RateLimit;
use crate::redis::{RedisRateLimiter, RedisTokenStore};

const LIMIT: RateLimit = RateLimit::new(10, Duration::from_millis(200));
const CALLS_PER_WORKER: usize = 25;

/// A process that ends with the test.
struct Process(Child);

impl Process {
    async fn succeeds(mut self) {
        loop {
            match self.0.try_wait().unwrap() {
                Some(status) => return assert!(status.success()),
                None => tokio::time::sleep(ms(10)).await,
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

struct Redis {
    url: String,
    port: u16,
    process: Option<Process>,
}

impl Redis {
    async fn start() -> Self {
        let port = std::net::TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port();
        let mut redis = Self {
            url: format!("redis://:hunter2@127.0.0.1:{port}"),
            port,
            process: None,
        };
        redis.restart().await;
        redis
    }

    async fn restart(&mut self) {
        self.process = None;
        let mut command = Command::new("redis-server");
        command.args(["--bind", "127.0.0.1", "--port", &self.port.to_string()]);
        command
            .args(["--save", "", "--requirepass", "hunter2"])
            .stdout(Stdio::null());
        let process = self.process.insert(Process(
            command.spawn().expect("redis-server is not installed"),
        ));
        while tokio::net::TcpStream::connect(("127.0.0.1", self.port))
            .await
            .is_err()
        {
            assert!(
                process.0.try_wait().unwrap().is_none(),
                "redis-server did not start"
            );
            tokio::time::sleep(ms(10)).await;
        }
    }

    /// Leaves its sockets open and answers nothing.
    fn freeze(&self) {
        let stop = format!("kill -STOP {}", self.process.as_ref().unwrap().0.id());
        assert!(
            Command::new("sh")
                .args(["-c", &stop])
                .status()
                .unwrap()
                .success()
        );
    }

    fn worker(&self, server: &Server) -> Process {
        let mut command = this_test_again(&format!("{} {}", server.url, self.url));
        Process(command.stdout(Stdio::null()).spawn().unwrap())
    }
}

fn limiter(redis: &str) -> RedisRateLimiter {
    RedisRateLimiter::new(redis, "pets").unwrap()
}

fn store(redis: &str) -> RedisTokenStore {
    RedisTokenStore::new(redis, "pets").unwrap()
}

fn client(api: &str, redis: &str) -> Client {
    let builder = oauth(builder_for(&API, api))
        .rate_limit(LIMIT)
        .retry(RetryPolicy::none());
    builder
        .rate_limiter(limiter(redis))
        .token_store(store(redis))
        .build()
        .unwrap()
}

/// Does a worker's calls, if this process is one.
async fn worked() -> bool {
    let Ok(urls) = std::env::var(CHILD) else {
        return false;
    };
    let (api, redis) = urls.split_once(' ').unwrap();
    for outcome in many(&client(api, redis), &GET, CALLS_PER_WORKER).await {
        outcome.unwrap();
    }
    true
}

/// Turns a hang into a failure, well before the client's own timeout of a minute would end it.
async fn promptly<T>(work: impl Future<Output = T>) -> T {
    tokio::time::timeout(Duration::from_secs(40), work)
        .await
        .expect("it hangs")
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn four_processes_stay_within_the_limit_and_fetch_one_token() {
    if worked().await {
        return;
    }
    // The fetch outlasts the lock's lease, which its holder must therefore extend.
    let server = Server::start(|seen| match seen.path() {
        "/token" => token("shared", 3600.0).after(ms(3500)),
        _ => Answer::ok(""),
    })
    .await;
    let redis = Redis::start().await;
    for worker in [(); 4].map(|()| redis.worker(&server)) {
        promptly(worker.succeeds()).await;
    }
    assert_eq!(
        (server.at("/token").len(), server.at("/pets").len()),
        (1, 4 * CALLS_PER_WORKER)
    );
    assert_within_limit(&server.seen(), LIMIT.requests() as usize, LIMIT.per());
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn killing_the_worker_that_fetches_does_not_stall_the_rest() {
    if worked().await {
        return;
    }
    let stall = Answer::ok("").ending(Ending::StallBeforeHead);
    let server = Server::script([stall, token("second", 3600.0), Answer::ok("")]).await;
    let redis = Redis::start().await;
    let fetcher = redis.worker(&server);
    promptly(server.until_it_has_seen(1)).await;
    let others = [(); 3].map(|()| redis.worker(&server));
    tokio::time::sleep(ms(300)).await;
    assert_eq!(server.seen().len(), 1);
    drop(fetcher);
    for worker in others {
        promptly(worker.succeeds()).await;
    }
    assert_eq!(
        (server.at("/token").len(), server.at("/pets").len()),
        (2, 3 * CALLS_PER_WORKER)
    );
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn calls_fail_clearly_while_redis_is_dead_or_frozen_and_then_recover() {
    let (server, mut redis) = (issuer(echo_token).await, Redis::start().await);
    let client = client(&server.url, &redis.url);
    for frozen in [false, true] {
        assert_eq!(succeed(&client, call(&GET)).await, "token-1");
        if frozen {
            redis.freeze();
        } else {
            redis.process = None;
        }
        for outcome in promptly(many(&client, &GET, 100)).await {
            let Err(Error::Unavailable(error)) = outcome else {
                panic!("{outcome:?}")
            };
            let start = format!(
                "pets.get: the rate limiter is unavailable: Redis at 127.0.0.1:{}: ",
                redis.port
            );
            assert!(error.to_string().starts_with(&start), "{error}");
            assert!(!format!("{error:?}").contains("hunter2"));
        }
        let newcomer = self::client(&server.url, &redis.url);
        let error = promptly(fail(&newcomer, call(&GET))).await;
        assert!(
            error.to_string().contains("the token store is unavailable"),
            "{error}"
        );
        redis.restart().await;
        tokio::time::sleep(ms(1100)).await;
    }
    succeed(&client, call(&GET)).await;
    // A restart between two calls goes unnoticed.
    redis.restart().await;
    succeed(&client, call(&GET)).await;
    assert_eq!(server.at("/pets").len(), 4);
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn with_a_fall_back_each_worker_keeps_to_its_share() {
    let (server, redis) = (issuer(echo_token).await, Redis::start().await);
    redis.freeze();
    let builder = oauth(builder(&server))
        .rate_limit(LIMIT)
        .rate_limiter(limiter(&redis.url).fall_back(2));
    let client = builder
        .token_store(store(&redis.url).fall_back())
        .build()
        .unwrap();
    for outcome in promptly(many(&client, &GET, 14)).await {
        assert_eq!(outcome.unwrap(), "token-1");
    }
    assert_within_limit(&server.seen(), 5, LIMIT.per());
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn a_pause_a_renewal_and_a_revocation_reach_the_other_workers() {
    let server = issuer(|seen| match (seen.path(), seen.bearer()) {
        ("/busy", _) => Answer::new(429, "").header("Retry-After", 3600),
        ("/new", "token-1") => Answer::new(401, ""),
        _ => echo_token(seen),
    })
    .await;
    let redis = Redis::start().await;
    let [a, b, c] = [(); 3].map(|()| client(&server.url, &redis.url));
    for (path, token) in [("/old", "token-1"), ("/new", "token-2")] {
        for worker in [&a, &b] {
            assert_eq!(succeed(worker, call_to(&GET, path)).await, token);
        }
    }
    c.revoke_token().await.unwrap();
    assert_eq!(server.at("/revoke")[0].target, "/revoke?token=token-2");
    assert_eq!(succeed(&c, call(&GET)).await, "token-3");
    fail(&a, call_to(&GET, "/busy")).await;
    assert!(matches!(fail(&b, call(&GET)).await, Error::RateLimited(_)));
    succeed(&b, call(&PUT)).await;
    fail(&a, call_to(&POST, "/busy")).await;
    assert!(matches!(fail(&c, call(&PUT)).await, Error::RateLimited(_)));
}

#[tokio::test]
#[ignore = "needs redis-server"]
async fn no_call_waits_for_one_that_is_parked_or_dropped() {
    let redis = Redis::start().await;
    let run = |seed: u64| {
        let (url, account) = (&redis.url, seed.to_string());
        super::parked::park_drop_and_resume(seed, 100, move |builder| {
            let builder = builder.rate_limiter(RedisRateLimiter::new(url, &account).unwrap());
            oauth(builder).token_store(RedisTokenStore::new(url, &account).unwrap())
        })
    };
    for seed in [0, 3, 6] {
        tokio::join!(run(seed), run(seed + 1), run(seed + 2));
    }
}

#[test]
fn a_bad_url_is_an_error_and_no_password_is_printed() {
    let error = RedisTokenStore::new("http://:hunter2@127.0.0.1", "pets").unwrap_err();
    let good = limiter("redis://:hunter2@127.0.0.1");
    assert!(!format!("{error} {error:?} {good:?}").contains("hunter2"));
}
