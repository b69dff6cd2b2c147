//! Refresh tokens, passwords and discovery. `.ci/servers` runs the same flows against a real provider.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};

use serde_json::json;

use super::general::from_env;
use super::renewal::{park, without_hanging};
use super::tokens::skip;
use super::*;
use crate::description::{ClientAuth, Flow, FlowKind};
use crate::{AuthFault, BoxError, BoxFuture, FileTokenStore, MemoryTokenStore, Token, TokenStore};

const USERS: TokenRules = TokenRules {
    flows: &[
        Flow {
            start_url: "/authorize?tenant=a&state=example",
            token_url: "/token",
            ..Flow::DEFAULT
        },
        Flow {
            kind: FlowKind::Device,
            start_url: "/device",
            token_url: "/token",
            ..Flow::DEFAULT
        },
        Flow {
            kind: FlowKind::Password,
            token_url: "/token",
            refresh_url: "/token?refreshing",
            ..Flow::DEFAULT
        },
    ],
    ..TokenRules::DEFAULT
};
const USERS_API: Api = Api {
    schemes: &[
        scheme("oauth", SchemeKind::OAuth2(&USERS)),
        scheme("basic", SchemeKind::Basic),
    ],
    ..API
};

pub(super) fn app(server: &Server) -> Builder {
    builder_for(&USERS_API, &server.url).client_id("app".into())
}

pub(super) fn field(seen: &Seen, name: &str) -> Option<String> {
    let mut pairs = form_urlencoded::parse(seen.body.as_bytes());
    pairs
        .find(|(key, _)| key == name)
        .map(|(_, value)| value.into_owned())
}

pub(super) fn kind(error: Error) -> AuthFault {
    match error {
        Error::Auth(error) => error.kind(),
        other => panic!("{other}"),
    }
}

/// Issues `a1` with `r1`, and so on. Only the newest of each works, and `r0` starts the chain.
pub(super) async fn rotating() -> Server {
    let newest = Mutex::new(0);
    Server::start(move |seen| {
        let mut newest = newest.lock().unwrap();
        match (seen.path(), field(seen, "refresh_token")) {
            ("/token", Some(spent)) if spent != format!("r{newest}") => Answer::new(
                400,
                json!({"error": "invalid_grant", "error_description": spent}).to_string(),
            ),
            ("/token", _) => {
                *newest += 1;
                let (access, refresh) = (format!("a{newest}"), format!("r{newest}"));
                let reply =
                    json!({"access_token": access, "refresh_token": refresh, "expires_in": 3600});
                Answer::ok(reply.to_string()).after(ms(10))
            }
            _ if seen.bearer() == format!("a{newest}") => echo_token(seen),
            _ => Answer::new(401, ""),
        }
    })
    .await
}

fn worker(server: &Server, store: impl TokenStore) -> Builder {
    app(server)
        .refresh_token("oauth", "r0".into())
        .token_store(store)
}

#[tokio::test]
async fn workers_spend_each_refresh_token_once() {
    let (server, store) = (rotating().await, MemoryTokenStore::with_capacity(1));
    let workers: Vec<_> = (0..4)
        .map(|_| worker(&server, store.clone()).build().unwrap())
        .collect();
    for round in 1..=3 {
        let calls = workers
            .iter()
            .cycle()
            .take(20)
            .map(|it| (it.clone(), call(&GET)));
        for outcome in together(calls).await {
            assert_eq!(outcome.unwrap(), format!("a{round}"));
        }
        assert_eq!(server.at("/token").len(), round);
        store
            .save(&format!("crowd {round}"), &Token::new("x"))
            .await
            .unwrap();
        skip(3600).await;
    }
    assert_eq!(
        server.at("/token")[0].body,
        "grant_type=refresh_token&refresh_token=r0&client_id=app"
    );
}

#[tokio::test]
async fn a_rotation_survives_a_dropped_call_and_the_file_outlasts_the_access_token() {
    let (server, folder) = (rotating().await, tempfile::tempdir().unwrap());
    let path = folder.path().join("tokens.json");
    let restart = || worker(&server, FileTokenStore::new(&path)).build().unwrap();
    let crashing = restart();
    let parked = park(crashing.execute(call(&GET))).await;
    server.until_it_has_seen(1).await;
    drop(parked);
    assert_eq!(succeed(&restart(), call(&GET)).await, "a1");

    let mut file: serde_json::Value =
        serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
    for (key, token) in file["tokens"].as_object_mut().unwrap() {
        assert!(!key.contains("=r0#"));
        token["expires_at_ms"] = 1.into();
    }
    std::fs::write(&path, file.to_string()).unwrap();
    FileTokenStore::new(&path)
        .save("other", &Token::new("x"))
        .await
        .unwrap();
    assert_eq!(succeed(&restart(), call(&GET)).await, "a2");
}

#[tokio::test]
async fn a_refresh_token_is_spent_only_under_the_lock_and_while_a_call_waits() {
    let (server, store) = (rotating().await, MemoryTokenStore::new());
    let client = worker(&server, store.clone()).build().unwrap();
    succeed(&client, call(&GET)).await;
    skip(3590).await;
    for _ in 0..10 {
        assert_eq!(succeed(&client, call(&GET)).await, "a1");
    }
    let _held = store.lock(&store.keys("").await.unwrap()[0]).await.unwrap();
    skip(10).await;
    tokio::time::pause();
    assert!(matches!(
        fail(&client, call(&GET)).await,
        Error::Unavailable(_)
    ));
    assert_eq!(server.at("/token").len(), 1);
}

struct Failing(MemoryTokenStore, AtomicBool);

impl TokenStore for Failing {
    fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>> {
        self.0.load(key)
    }

    fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>> {
        match self.1.load(Ordering::SeqCst) {
            true => Box::pin(async { Err("the disk is full".into()) }),
            false => self.0.save(key, token),
        }
    }

    fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>> {
        self.0.remove(key)
    }
}

#[tokio::test]
async fn a_token_that_could_not_be_saved_is_not_traded_for_the_stale_one() {
    let server = rotating().await;
    let store = Arc::new(Failing(MemoryTokenStore::new(), AtomicBool::new(false)));
    let client = worker(&server, store.clone()).build().unwrap();
    for (round, is_full) in [(1, false), (2, true), (3, false)] {
        store.1.store(is_full, Ordering::SeqCst);
        skip(3600).await;
        assert_eq!(
            without_hanging(succeed(&client, call(&GET))).await,
            format!("a{round}")
        );
    }
    assert_eq!(
        succeed(&worker(&server, store).build().unwrap(), call(&GET)).await,
        "a3"
    );
    assert_eq!(server.at("/token").len(), 3);
}

#[tokio::test]
async fn a_refresh_token_that_is_not_rotated_is_used_again_and_a_dead_one_is_named() {
    let dead = r#"{"error": "invalid_grant", "error_description": "hunter2 is revoked"}"#;
    let ok = || Answer::ok("in");
    let server = Server::script([
        token("a", 60.0),
        ok(),
        token("b", 60.0),
        ok(),
        Answer::new(400, dead),
    ])
    .await;
    let client = app(&server)
        .refresh_token("oauth", "hunter2".into())
        .build()
        .unwrap();
    for _ in 0..2 {
        succeed(&client, call(&GET)).await;
        skip(60).await;
    }
    let error = fail(&client, call(&GET)).await;
    assert!(
        error
            .to_string()
            .contains("[redacted] is revoked [invalid_grant]; the refresh token is no longer good")
    );
    assert_eq!(kind(error), AuthFault::SignedOut);
    assert!(
        server
            .at("/token")
            .iter()
            .all(|seen| field(seen, "refresh_token").unwrap() == "hunter2")
    );
}

#[tokio::test]
async fn a_password_is_sent_again_only_when_the_refresh_token_is_dead() {
    let server = rotating().await;
    let sign_in = || {
        app(&server)
            .password("oauth", "ann".into(), "pw".into())
            .build()
            .unwrap()
    };
    let client = sign_in();
    succeed(&client, call(&GET)).await;
    skip(3600).await;
    assert_eq!(succeed(&client, call(&GET)).await, "a2");
    succeed(&sign_in(), call(&GET)).await;
    assert_eq!(succeed(&client, call(&GET)).await, "a4");
    let requests = server.at("/token").into_iter();
    let requests: Vec<_> = requests
        .map(|it| format!("{} {}", it.target, field(&it, "grant_type").unwrap()))
        .collect();
    let (password, refresh) = ("/token password", "/token?refreshing refresh_token");
    assert_eq!(requests, [password, refresh, password, refresh, password]);
}

#[tokio::test]
async fn client_credentials_beside_a_users_only_name_the_application() {
    let server = rotating().await;
    let new = || builder_for(&USERS_API, &server.url).client_auth(ClientAuth::Body);
    let ann = |builder: Builder| builder.password("oauth", "ann".into(), "pw".into());
    let variables = [
        ("CLIENT_ID", "app"),
        ("CLIENT_SECRET", "app-secret"),
        ("REFRESH_TOKEN", "r2"),
    ];
    for builder in [
        ann(oauth(new())),
        oauth(ann(new())),
        from_env(new(), &variables),
    ] {
        succeed(&builder.build().unwrap(), call(&GET)).await;
    }
    let bodies: Vec<_> = server
        .at("/token")
        .into_iter()
        .map(|seen| seen.body)
        .collect();
    let password = "grant_type=password&username=ann&password=pw&scope=read";
    let grants = [
        password,
        password,
        "grant_type=refresh_token&refresh_token=r2",
    ];
    assert_eq!(
        bodies,
        grants.map(|grant| format!("{grant}&client_id=app&client_secret=app-secret"))
    );
}

#[tokio::test]
async fn a_user_name_in_the_environment_is_for_basic_before_it_is_for_the_password_flow() {
    const ONLY_OAUTH: Api = Api {
        schemes: USERS_API.schemes.split_at(1).0,
        ..USERS_API
    };
    let server = issuer(echo_token).await;
    for (api, sent) in [(&USERS_API, "Basic YW5uOnB3"), (&ONLY_OAUTH, "token-1")] {
        let builder = from_env(
            builder_for(api, &server.url),
            &[("USERNAME", "ann"), ("PASSWORD", "pw")],
        );
        assert_eq!(succeed(&builder.build().unwrap(), call(&GET)).await, sent);
    }
}

#[tokio::test]
async fn tokens_for_other_audiences_are_kept_apart() {
    let (server, store) = (issuer(echo_token).await, MemoryTokenStore::new());
    for (audience, token) in [("a", "token-1"), ("b", "token-2"), ("a", "token-1")] {
        let builder = oauth(builder(&server)).audience(audience.into());
        let builder = builder.resource("urn:x".into()).resource("urn:y".into());
        let client = builder.token_store(store.clone()).build().unwrap();
        assert_eq!(succeed(&client, call(&GET)).await, token);
    }
    assert_eq!(
        server.at("/token")[0].body,
        "grant_type=client_credentials&scope=read&audience=a&resource=urn%3Ax&resource=urn%3Ay"
    );
}

/// Serves a discovery document at `path`, in which `HOST` is the server's own origin.
async fn discoverable(path: &'static str, document: serde_json::Value) -> Server {
    Server::start(move |seen| match seen.path() {
        asked if asked == path => {
            let origin = format!("http://{}", seen.header("host").unwrap());
            Answer::ok(document.to_string().replace("HOST", &origin))
        }
        "/found" => token("discovered", 60.0),
        "/pets" => echo_token(seen),
        _ => Answer::new(404, ""),
    })
    .await
}

#[tokio::test]
async fn an_issuers_document_is_read_once_from_either_place_and_sets_the_style() {
    for path in [
        "/realm/.well-known/openid-configuration",
        "/.well-known/oauth-authorization-server/realm",
    ] {
        let document = json!({
            "issuer": "HOST/realm/",
            "token_endpoint": "HOST/found",
            "token_endpoint_auth_methods_supported": ["client_secret_post"],
        });
        let server = discoverable(path, document).await;
        let client = oauth(builder(&server))
            .issuer(format!("{}/realm", server.url))
            .build()
            .unwrap();
        for _ in 0..2 {
            assert_eq!(succeed(&client, call(&GET)).await, "discovered");
            skip(60).await;
        }
        assert_eq!((server.at(path).len(), server.at("/found").len()), (1, 2));
        assert_eq!(server.at(path)[0].header("authorization"), None);
        assert_eq!(
            field(&server.at("/found")[0], "client_secret").unwrap(),
            "app-secret"
        );
    }
}

#[tokio::test]
async fn a_document_that_cannot_be_trusted_gets_no_secret() {
    for (document, why) in [
        (
            json!({"issuer": "HOST/other", "token_endpoint": "HOST/found"}),
            "names another issuer",
        ),
        (
            json!({"issuer": "HOST", "token_endpoint": "file:///found"}),
            "is not an HTTP URL",
        ),
        (
            json!({"issuer": "HOST"}),
            "no `token_endpoint`; set `token_url`",
        ),
        (json!("a page"), "no `issuer`"),
    ] {
        let server = discoverable("/.well-known/openid-configuration", document).await;
        let client = oauth(builder(&server))
            .issuer(server.url.clone())
            .build()
            .unwrap();
        let error = fail(&client, call(&GET)).await;
        assert!(error.to_string().contains(why), "{error}");
        assert_eq!(kind(error), AuthFault::Discovery);
        assert!(server.at("/found").is_empty());
    }
}

#[cfg(feature = "redis")]
#[tokio::test]
async fn no_worker_falls_back_on_a_refresh_token_while_redis_is_away() {
    let silent = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("redis://{}", silent.local_addr().unwrap());
    let store = crate::redis::RedisTokenStore::new(url, "pets")
        .unwrap()
        .fall_back();
    let server = rotating().await;
    let error = fail(&worker(&server, store).build().unwrap(), call(&GET)).await;
    assert!(matches!(error, Error::Unavailable(_)) && server.seen().is_empty());
}
