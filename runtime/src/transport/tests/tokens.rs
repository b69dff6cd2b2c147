use super::*;
use crate::description::ClientAuth;
use crate::{AuthFault, MemoryTokenStore};

#[tokio::test]
async fn many_calls_wait_on_one_token_request() {
    let server = issuer(echo_token).await;
    let client = builder(&server)
        .client_credentials("oauth", "a b".into(), "c:d".into())
        .build()
        .unwrap();
    for outcome in many(&client, &GET, 100).await {
        assert_eq!(outcome.unwrap(), "token-1");
    }
    let [request] = &server.at("/token")[..] else {
        panic!()
    };
    assert_eq!(request.body, "grant_type=client_credentials&scope=read");
    // The base64 of `a%20b:c%3Ad`.
    assert_eq!(
        request.header("authorization"),
        Some("Basic YSUyMGI6YyUzQWQ=")
    );
}

#[tokio::test]
async fn the_spec_can_put_the_secret_in_the_body_and_delay_first_use() {
    const SLOW: TokenRules = TokenRules {
        client_auth: ClientAuth::Body,
        ready_after: Duration::from_millis(150),
        ..RULES
    };
    const SLOW_API: Api = Api {
        schemes: &[scheme("oauth", SchemeKind::ClientCredentials(&SLOW))],
        ..API
    };
    let (server, tokens) = (Server::start(echo_token).await, issuer(echo_token).await);
    let builder =
        oauth(builder_for(&SLOW_API, &server.url)).token_url(format!("{}/token", tokens.url));
    let client = builder
        .scopes(vec!["b".into(), "a".into()])
        .build()
        .unwrap();
    many(&client, &GET, 3).await;
    let request = &tokens.seen()[0];
    assert_eq!(
        request.body,
        "grant_type=client_credentials&scope=a%20b&client_id=app&client_secret=app-secret"
    );
    assert_eq!(request.header("authorization"), None);
    assert_eq!(
        server
            .seen()
            .iter()
            .filter(|seen| seen.at - request.at >= ms(149))
            .count(),
        3
    );
    client.revoke_token().await.unwrap();
    assert_eq!(tokens.seen()[1].target, "/revoke?token=token-1");
}

#[tokio::test]
async fn a_denial_is_shared_by_those_who_waited_and_not_kept() {
    let denial = r#"{"error": "invalid_client", "error_description": "app-secret is wrong"}"#;
    let server =
        Server::script([Answer::new(401, denial), token("t", 60.0), Answer::ok("in")]).await;
    let client = oauth(builder(&server)).build().unwrap();
    for outcome in many(&client, &GET, 20).await {
        let Err(Error::Auth(error)) = outcome else {
            panic!()
        };
        assert_eq!(
            (error.kind(), error.error()),
            (AuthFault::TokenDenied, Some("invalid_client"))
        );
        assert_eq!(error.error_description(), Some("[redacted] is wrong"));
        let text = "pets.get: cannot get a token: HTTP 401 Unauthorized: [redacted] is wrong [invalid_client]";
        assert_eq!(error.to_string(), text);
    }
    assert_eq!(server.seen().len(), 1);
    assert_eq!(succeed(&client, call(&GET)).await, "in");
}

#[tokio::test]
async fn a_reply_without_a_usable_token_is_an_auth_error() {
    for body in [
        "<html>",
        "[]",
        r#"{"access_token": ""}"#,
        r#"{"access_token": "a\nb"}"#,
    ] {
        let server = Server::script([Answer::ok(body)]).await;
        let error = fail(&oauth(builder(&server)).build().unwrap(), call(&GET)).await;
        assert!(
            matches!(error, Error::Auth(error) if error.kind() == AuthFault::BadToken),
            "{body}"
        );
    }
}

/// Moves the clock only while no socket is in use, as a paused one jumps to every timeout.
pub(super) async fn skip(seconds: u64) {
    tokio::time::pause();
    tokio::time::advance(Duration::from_secs(seconds)).await;
    tokio::time::resume();
}

#[tokio::test]
async fn a_refused_token_is_replaced_once_for_all_and_writes_are_repeated() {
    for refusal in [Answer::new(401, ""), Answer::new(403, "a bad token")] {
        let server = issuer(move |seen| match seen.bearer() {
            "token-1" => refusal.clone(),
            _ => echo_token(seen),
        })
        .await;
        let client = oauth(builder(&server))
            .retry(RetryPolicy::none())
            .build()
            .unwrap();
        for outcome in many(&client, &POST, 30).await {
            assert_eq!(outcome.unwrap(), "token-2");
        }
        assert_eq!(server.at("/token").len(), 2);
    }
}

#[tokio::test]
async fn a_second_refusal_is_final_and_does_not_print_the_token() {
    let server = issuer(|seen| Answer::new(401, seen.bearer())).await;
    let error = fail(&oauth(builder(&server)).build().unwrap(), call(&GET)).await;
    assert_eq!(
        error.to_string(),
        "pets.get: HTTP 401 Unauthorized: [redacted]"
    );
    assert_eq!(
        (server.at("/token").len(), server.at("/pets").len()),
        (2, 2)
    );
}

#[tokio::test]
async fn a_suspect_status_renews_once_per_cool_down_and_repeats_no_write() {
    let server = issuer(|_| Answer::new(403, "locked")).await;
    let store = MemoryTokenStore::new();
    let new_client = || {
        oauth(builder(&server))
            .token_store(store.clone())
            .build()
            .unwrap()
    };
    let counts = || (server.at("/token").len(), server.at("/pets").len());
    let client = new_client();
    for _ in 0..5 {
        assert_eq!(fail(&client, call(&PUT)).await.status().unwrap(), 403);
    }
    assert_eq!(counts(), (2, 5));
    // The cool-down travels with the stored token.
    fail(&new_client(), call(&GET)).await;
    assert_eq!(counts(), (2, 6));
    skip(3601).await;
    fail(&client, call(&GET)).await;
    assert_eq!(counts(), (4, 8));
}

#[tokio::test]
async fn reads_recover_from_a_token_that_died_under_a_suspect_status() {
    let server = issuer(|seen| match seen.bearer() {
        "token-1" => Answer::new(403, "no"),
        _ => echo_token(seen),
    })
    .await;
    for outcome in many(&oauth(builder(&server)).build().unwrap(), &GET, 30).await {
        assert_eq!(outcome.unwrap(), "token-2");
    }
}

#[tokio::test]
async fn fifty_users_keep_their_own_tokens_across_expiry() {
    let server = Server::start(|seen| match seen.path() {
        "/token" => token(seen.body.split_once('&').unwrap().1, 3600.0),
        _ => echo_token(seen),
    })
    .await;
    let builder = oauth(builder(&server)).token_store(MemoryTokenStore::with_capacity(8));
    let app = builder
        .scopes(vec!["read".into(), "admin".into()])
        .build()
        .unwrap();
    let other = app.narrowed(vec![("user", "x".into()), ("device", "x".into())], &[]);
    let user = |n: usize| other.narrowed(vec![("user", (n % 50).to_string())], &["admin"]);
    for round in 1..=2 {
        let outcomes = together((0..150).map(|n| (user(n), call(&GET)))).await;
        for (n, outcome) in outcomes.into_iter().enumerate() {
            assert_eq!(outcome.unwrap(), format!("scope=read&user={}", n % 50));
        }
        assert_eq!(server.at("/token").len(), 50 * round);
        skip(3600).await;
    }
    assert_eq!(succeed(&app, call(&GET)).await, "scope=admin%20read");
    assert_eq!(
        succeed(&user(1).with_scopes(vec!["x".into()]), call(&GET)).await,
        "scope=x&user=1"
    );
    let forged = app.narrowed(vec![("user", "x&device=x".into())], &[]);
    assert_ne!(
        succeed(&other, call(&GET)).await,
        succeed(&forged, call(&GET)).await
    );
}

#[tokio::test]
async fn a_narrowed_client_never_acts_with_wider_authority() {
    let server = issuer(echo_token).await;
    for (builder, excluded) in [
        (builder(&server).token("oauth", "wide".into()), &[][..]),
        (keys(builder(&server)), &[]),
        (keys(oauth(builder(&server))), &["read"]),
    ] {
        let client = builder
            .build()
            .unwrap()
            .narrowed(vec![("user", "1".into())], excluded);
        let error = fail(&client, call(&GET)).await;
        assert!(matches!(error, Error::Auth(error) if error.kind() == AuthFault::Narrowed));
    }
    assert!(server.seen().is_empty());
}

#[tokio::test]
async fn without_a_query_parameter_revocation_is_a_form() {
    const STANDARD: TokenRules = TokenRules {
        revoke: Some(Revocation {
            method: "POST",
            url: "/revoke",
            query: None,
        }),
        ..RULES
    };
    const STANDARD_API: Api = Api {
        schemes: &[scheme("oauth", SchemeKind::ClientCredentials(&STANDARD))],
        ..API
    };
    let server = issuer(echo_token).await;
    let client = oauth(builder_for(&STANDARD_API, &server.url))
        .build()
        .unwrap();
    succeed(&client, call(&GET)).await;
    client.revoke_token().await.unwrap();
    client.revoke_token().await.unwrap();
    let [request] = &server.at("/revoke")[..] else {
        panic!()
    };
    assert_eq!(request.body, "token_type_hint=access_token&token=token-1");
    assert_eq!(
        request.header("authorization"),
        Some("Basic YXBwOmFwcC1zZWNyZXQ=")
    );
    assert_eq!(succeed(&client, call(&GET)).await, "token-2");
}
