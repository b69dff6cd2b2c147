//! No call waits on another's future, nor on a renewal while its token is valid.

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::Poll;

use tokio::sync::Semaphore;

use super::tokens::skip;
use super::*;
use crate::{AuthFault, FileTokenStore, MemoryTokenStore, Token, TokenStore};

/// Far beyond any wait in these tests, and below the client's own timeout.
pub(super) async fn without_hanging<T>(work: impl Future<Output = T>) -> T {
    let outcome = tokio::time::timeout(Duration::from_secs(40), work).await;
    outcome.expect("the call hangs")
}

/// Polls a future once and then leaves it alone.
pub(super) async fn park<F: Future>(work: F) -> Pin<Box<F>> {
    let mut work = Box::pin(work);
    assert!(poll_fn(|cx| Poll::Ready(work.as_mut().poll(cx).is_pending())).await);
    work
}

async fn until_it_sends(client: &Client, token: &str) {
    without_hanging(async { while succeed(client, call(&GET)).await != token {} }).await;
}

/// Answers token requests from a list, and repeats the last.
async fn scripted_issuer(answers: impl IntoIterator<Item = Answer>) -> Server {
    let answers = Mutex::new(Vec::from_iter(answers));
    Server::start(
        move |seen| match (seen.path(), &mut *answers.lock().unwrap()) {
            ("/token", last) if last.len() == 1 => last[0].clone(),
            ("/token", answers) => answers.remove(0),
            _ => echo_token(seen),
        },
    )
    .await
}

#[tokio::test]
async fn a_parked_call_holds_neither_the_fetch_nor_the_stores_lock() {
    let folder = tempfile::tempdir().unwrap();
    let stores: [Arc<dyn TokenStore>; 2] = [
        Arc::new(MemoryTokenStore::new()),
        Arc::new(FileTokenStore::new(folder.path().join("tokens.json"))),
    ];
    for store in stores {
        let server = scripted_issuer([token("t", 3600.0).after(ms(50))]).await;
        let new_client = || {
            oauth(builder(&server))
                .token_store(store.clone())
                .build()
                .unwrap()
        };
        let (client, other) = (new_client(), new_client());
        let parked = park(client.execute(call(&GET))).await;
        without_hanging(server.until_it_has_seen(1)).await;
        for client in [&other, &client] {
            assert_eq!(without_hanging(succeed(client, call(&GET))).await, "t");
        }
        assert_eq!(text(parked.await.unwrap()), "t");
        assert_eq!(server.at("/token").len(), 1);
    }
}

#[tokio::test]
async fn a_parked_revocation_holds_up_no_call() {
    let server = issuer(|seen| echo_token(seen).after(ms(20))).await;
    let client = oauth(builder(&server))
        .token_store(MemoryTokenStore::new())
        .build()
        .unwrap();
    succeed(&client, call(&GET)).await;
    let _parked = park(client.revoke_token()).await;
    until_it_sends(&client, "token-2").await;
}

#[tokio::test]
async fn a_fetch_outlives_the_call_that_began_it() {
    let server = scripted_issuer([token("t", 3600.0).after(ms(50))]).await;
    let store = MemoryTokenStore::new();
    let client = oauth(builder(&server))
        .token_store(store.clone())
        .build()
        .unwrap();
    let parked = park(client.execute(call(&GET))).await;
    server.until_it_has_seen(1).await;
    drop(parked);
    drop(client);
    without_hanging(async {
        while store.keys("").await.unwrap().is_empty() {
            tokio::time::sleep(ms(5)).await;
        }
    })
    .await;
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test(start_paused = true)]
async fn a_fetch_that_has_not_gone_out_ends_with_the_calls_that_wanted_it() {
    static ASKED: AtomicU32 = AtomicU32::new(0);
    let answer = async |_| {
        ASKED.fetch_add(1, Ordering::SeqCst);
        stub::reply(200, &[], r#"{"access_token": "t"}"#)
    };
    let limit = crate::RateLimit::new(2, Duration::from_secs(60));
    let app = oauth(stub::over(&API, answer))
        .rate_limit(limit)
        .build()
        .unwrap();
    succeed(&app, call(&GET)).await;
    for user in 0..10 {
        let user = app.narrowed(vec![("user", user.to_string())], &[]);
        let waited = tokio::time::timeout(ms(2500), user.execute(call(&GET))).await;
        assert!(waited.is_err());
    }
    tokio::time::sleep(Duration::from_secs(600)).await;
    assert_eq!(ASKED.load(Ordering::SeqCst), 2);
}

#[tokio::test]
async fn a_call_that_was_parked_past_its_tokens_end_gets_a_new_one() {
    let server = issuer(echo_token).await;
    let client = oauth(builder(&server)).build().unwrap();
    let parked = park(client.execute(call(&GET))).await;
    succeed(&client, call(&GET)).await;
    skip(3600).await;
    assert_eq!(text(parked.await.unwrap()), "token-2");
}

#[tokio::test]
async fn a_slow_renewal_delays_no_call_and_is_asked_for_once() {
    let (gate, asked) = (Arc::new(Semaphore::new(1)), Arc::new(AtomicU32::new(0)));
    let shared = (gate.clone(), asked.clone());
    let source = move || {
        let (gate, asked) = shared.clone();
        async move {
            let number = asked.fetch_add(1, Ordering::SeqCst);
            gate.acquire().await?.forget();
            Ok(Token::new(format!("own-{number}")).expires_in(Duration::from_secs(3600)))
        }
    };
    let server = Server::start(echo_token).await;
    let client = builder(&server)
        .token_source("oauth", source)
        .build()
        .unwrap();
    succeed(&client, call(&GET)).await;
    skip(3541).await;
    for outcome in without_hanging(many(&client, &GET, 20)).await {
        assert_eq!(outcome.unwrap(), "own-0");
    }
    gate.add_permits(1);
    until_it_sends(&client, "own-1").await;
    assert_eq!(asked.load(Ordering::SeqCst), 2);
}

#[tokio::test]
async fn a_failed_renewal_fails_no_call_and_rests_before_the_next() {
    let denial = || Answer::new(400, "");
    let server = scripted_issuer([
        token("old", 3600.0),
        denial(),
        token("new", 3600.0),
        denial(),
    ])
    .await;
    let client = oauth(builder(&server))
        .token_store(MemoryTokenStore::new())
        .build()
        .unwrap();
    for (seconds, fetches) in [(0, 1), (3400, 1), (141, 2)] {
        skip(seconds).await;
        for _ in 0..30 {
            assert_eq!(succeed(&client, call(&GET)).await, "old");
        }
        assert_eq!(server.at("/token").len(), fetches);
    }
    skip(30).await;
    until_it_sends(&client, "new").await;
    skip(3601).await;
    assert!(matches!(fail(&client, call(&GET)).await, Error::Auth(_)));
}

#[tokio::test]
async fn the_old_token_serves_until_the_server_takes_the_new_one() {
    const SLOW: TokenRules = TokenRules {
        ready_after: Duration::from_secs(40),
        ..RULES
    };
    const SLOW_API: Api = Api {
        schemes: &[scheme("oauth", SchemeKind::ClientCredentials(&SLOW))],
        ..API
    };
    let (server, store) = (issuer(echo_token).await, MemoryTokenStore::new());
    let key = store_due_token(&server, &store).await;
    let client = oauth(builder_for(&SLOW_API, &server.url))
        .token_store(store.clone())
        .build()
        .unwrap();
    while store.load(&key).await.unwrap().unwrap().value().expose() == "due" {
        assert_eq!(without_hanging(succeed(&client, call(&GET))).await, "due");
    }
    assert_eq!(succeed(&client, call(&GET)).await, "due");
    skip(40).await;
    until_it_sends(&client, "token-1").await;
}

/// Stores a token that has 59 seconds of an hour left.
async fn store_due_token(server: &Server, store: &MemoryTokenStore) -> String {
    let now = jiff::Timestamp::now().as_millisecond();
    let token = serde_json::json!({"access_token": "due", "issued_at_ms": now - 3_541_000, "expires_at_ms": now + 59_000});
    let key = format!("{}/token#client_id=app#read", server.url);
    store
        .save(&key, &serde_json::from_value(token).unwrap())
        .await
        .unwrap();
    key
}

#[tokio::test]
async fn a_new_worker_uses_a_stored_token_that_is_due_while_the_provider_is_down() {
    let (server, store) = (
        scripted_issuer([Answer::new(503, "")]).await,
        MemoryTokenStore::new(),
    );
    store_due_token(&server, &store).await;
    let client = oauth(builder(&server)).token_store(store).build().unwrap();
    for _ in 0..3 {
        assert_eq!(succeed(&client, call(&GET)).await, "due");
    }
}

#[tokio::test]
async fn a_source_that_panics_fails_its_calls_and_is_asked_again() {
    static ASKED: AtomicU32 = AtomicU32::new(0);
    let source = || async {
        assert!(
            ASKED.fetch_add(1, Ordering::SeqCst) > 0,
            "the source's own fault"
        );
        Ok(Token::new("t"))
    };
    let server = Server::start(echo_token).await;
    let client = builder(&server)
        .token_source("oauth", source)
        .build()
        .unwrap();
    let error = without_hanging(fail(&client, call(&GET))).await;
    assert!(matches!(error, Error::Auth(error) if error.kind() == AuthFault::Interrupted));
    assert_eq!(succeed(&client, call(&GET)).await, "t");
}

#[test]
fn a_fetch_on_a_runtime_that_stopped_or_stands_idle_is_taken_over() {
    let runtime = || {
        let mut builder = tokio::runtime::Builder::new_current_thread();
        builder.enable_all().start_paused(true).build().unwrap()
    };
    for is_dropped in [true, false] {
        let source = || async {
            tokio::time::sleep(ms(500)).await;
            Ok(Token::new("t"))
        };
        let builder = builder_for(&API, "http://127.0.0.1").token_source("oauth", source);
        let (client, none) = (builder.build().unwrap(), Default::default());
        let first = runtime();
        first.block_on(async {
            drop(park(client.authorize(&GET, &none)).await);
            tokio::task::yield_now().await;
        });
        let _idle = (!is_dropped).then_some(first);
        let authorization = runtime().block_on(without_hanging(client.authorize(&GET, &none)));
        assert_eq!(authorization.unwrap().secrets().collect::<Vec<_>>(), ["t"]);
    }
}

#[tokio::test]
async fn a_token_reply_may_be_a_form_or_start_with_a_byte_order_mark() {
    for body in [
        "access_token=a%2Bb&token_type=bearer&expires_in=100\n",
        "\u{feff}{\"access_token\": \"a+b\", \"expires_in\": \"100\", \"error\": null}",
    ] {
        let server = scripted_issuer([Answer::ok(body)]).await;
        let client = oauth(builder(&server)).build().unwrap();
        for fetches in 1..=2 {
            assert_eq!(succeed(&client, call(&GET)).await, "a+b");
            assert_eq!(server.at("/token").len(), fetches);
            skip(100).await;
        }
    }
}

#[tokio::test]
async fn an_oauth_error_is_a_denial_under_any_status_and_in_either_format() {
    let json = r#"{"error": "invalid_client", "error_description": "app-secret is wrong"}"#;
    let form = "error=invalid_client&error_description=app-secret+is+wrong";
    for (status, body) in [(200, json), (200, form), (400, form)] {
        let server = scripted_issuer([Answer::new(status, body)]).await;
        let Error::Auth(error) = fail(&oauth(builder(&server)).build().unwrap(), call(&GET)).await
        else {
            panic!("{body}")
        };
        assert_eq!(
            (error.kind(), error.error(), error.error_description()),
            (
                AuthFault::TokenDenied,
                Some("invalid_client"),
                Some("[redacted] is wrong")
            )
        );
        assert!(
            error
                .to_string()
                .ends_with("[redacted] is wrong [invalid_client]")
        );
    }
}

#[tokio::test]
async fn a_throttled_renewal_pauses_no_call() {
    let throttled = Answer::new(429, "").header("Retry-After", 50);
    let server = scripted_issuer([token("old", 3600.0), throttled]).await;
    let limit = crate::RateLimit::new(1000, Duration::from_secs(1));
    let client = oauth(builder(&server)).rate_limit(limit).build().unwrap();
    succeed(&client, call(&GET)).await;
    skip(3541).await;
    for _ in 0..30 {
        assert_eq!(without_hanging(succeed(&client, call(&GET))).await, "old");
    }
    assert_eq!(server.at("/token").len(), 2);
}
