//! Personal tokens, and a partner's tokens for its application, its users and their logins.

use std::env;

use beyond_pricing::types::NewUser;
use beyond_pricing::{AuthFault, Error, RateLimit};
use futures_util::FutureExt as _;
use futures_util::future::try_join_all;

use super::*;
use crate::support::{IN_CHILD, rerun};

/// Answers with a listing whose title tells what the token reaches.
fn tell_grant(_: &Request, grant: &Grant) -> Reply {
    let parts = [&grant.user, &grant.credential, &grant.scope];
    let title = parts.map(|part| part.as_deref().unwrap_or("-")).join(" ");
    found("listings", "1", json!({"title": title}))
}

async fn grant_of(client: &Client) -> String {
    client.listings().get("1").await.unwrap().title.unwrap()
}

fn paths(server: &Server) -> Vec<String> {
    server
        .requests()
        .into_iter()
        .map(|request| request.path)
        .collect()
}

#[tokio::test]
async fn a_personal_token_is_sent_as_it_is_and_never_repeated() {
    let server = Server::start(behind_tokens(tell_grant)).await;
    assert_eq!(grant_of(&personal(&server)).await, "- - -");

    let revoked = builder(&server)
        .personal_access_token("bpat_revoked")
        .build()
        .unwrap();
    assert_eq!(
        revoked
            .listings()
            .get("1")
            .await
            .unwrap_err()
            .status()
            .unwrap(),
        401
    );
    assert_eq!(paths(&server), ["/api/v1/listings/1/"; 2]);
}

#[tokio::test]
async fn tokens_are_kept_by_user_credential_and_scopes() {
    let server = Server::start(behind_tokens(tell_grant)).await;
    let app = partner(&server);
    for _ in 0..2 {
        assert_eq!(grant_of(&app).await, "- - listings:read");
        assert_eq!(grant_of(&app.for_user("7")).await, "7 - listings:read");
        assert_eq!(
            grant_of(&app.for_user_credential("7", "3")).await,
            "7 3 listings:read"
        );
        assert_eq!(
            grant_of(&app.for_user_credential("7", "3").for_user("8")).await,
            "8 - listings:read"
        );
        let wider = app
            .for_user("7")
            .with_scopes(["user:read", "listings:read"]);
        assert_eq!(grant_of(&wider).await, "7 - listings:read user:read");
    }
    assert_eq!(server.requests_to(TOKENS).len(), 5);
}

#[tokio::test]
async fn a_users_client_does_not_inherit_the_scope_that_writes_users() {
    let server = Server::start(behind_tokens(tell_grant)).await;
    let app = partner(&server).with_scopes(["listings:read", "user:write"]);
    assert_eq!(grant_of(&app).await, "- - listings:read user:write");
    assert_eq!(grant_of(&app.for_user("7")).await, "7 - listings:read");

    let user = NewUser::new("Ines", "Halvorsen", "ines@host.example");
    let error = app.for_user("7").users().create(user).await.unwrap_err();
    assert!(
        matches!(&error, Error::Auth(auth) if auth.kind() == AuthFault::Narrowed),
        "{error}"
    );
    assert_eq!(server.requests().len(), 4, "nothing more was sent");
}

#[tokio::test]
async fn a_personal_token_never_serves_a_users_client() {
    let server = Server::start(behind_tokens(tell_grant)).await;
    let error = personal(&server)
        .for_user("7")
        .listings()
        .get("1")
        .await
        .unwrap_err();

    assert!(
        matches!(&error, Error::Auth(auth) if auth.kind() == AuthFault::Narrowed),
        "{error}"
    );
    assert!(server.requests().is_empty());
}

#[tokio::test]
async fn fifty_users_interleaved_across_expiry_each_send_their_own_token() {
    let server = Server::start(behind_tokens(tell_grant)).await;
    let app = partner(&server);
    // Half the users start 40 minutes early, so that in each later round only some tokens are due.
    for (users, tokens_so_far) in [(25, 25), (50, 50), (50, 75), (50, 100), (50, 125)] {
        let calls = (0..4 * users).map(|call| {
            let user = (call * 7 % users).to_string();
            let client = app.for_user(&user);
            tokio::spawn(async move {
                assert_eq!(grant_of(&client).await, format!("{user} - listings:read"));
            })
        });
        try_join_all(calls).await.unwrap();
        assert_eq!(server.requests_to(TOKENS).len(), tokens_so_far);
        clock::skip(Duration::from_secs(40 * 60)).await;
    }
    assert_eq!(
        server.requests().len(),
        125 + 4 * 225,
        "no call met an expired token"
    );
}

#[tokio::test]
async fn the_cache_of_tokens_forgets_the_user_seen_longest_ago() {
    const WINDOW: Duration = Duration::from_secs(600);
    for (others, fetches) in [(4095, 1), (4096, 2)] {
        let server = Server::start(behind_tokens(tell_grant)).await;
        let builder = builder(&server).client_credentials("app", SECRET);
        let app = builder
            .rate_limit(RateLimit::new(2, WINDOW))
            .build()
            .unwrap();
        grant_of(&app.for_user("first")).await;

        // The limit is used up, so each of these takes a place in the cache and sends nothing.
        for user in 0..others {
            let call = app.for_user(user.to_string()).listings().get("1");
            tokio::task::unconstrained(call.into_future()).now_or_never();
        }
        clock::skip(WINDOW).await;

        assert_eq!(
            grant_of(&app.for_user("first")).await,
            "first - listings:read"
        );
        assert_eq!(server.requests_to(TOKENS).len(), fetches);
    }
}

#[tokio::test]
async fn a_401_renews_that_users_token_once_and_a_403_does_not() {
    let server = Server::start(behind_tokens(|request, grant| {
        match grant.user.as_deref() {
            Some("once") if request.bearer() == "token-2" => problem(401, "Revoked"),
            Some("always") => problem(401, "Revoked"),
            Some("barred") => problem(403, "Not yours"),
            _ => tell_grant(request, grant),
        }
    }))
    .await;
    let app = partner(&server);
    let call = async |user: &str| {
        let before = server.requests().len();
        let outcome = app.for_user(user).listings().get("1").await;
        let status = outcome.err().map(|error| error.status().unwrap().as_u16());
        (
            status,
            paths(&server)
                .split_off(before)
                .join(" ")
                .replace("/api/v1/listings/1/", "call"),
        )
    };

    assert_eq!(call("fine").await, (None, "/o/token/ call".into()));
    assert_eq!(
        call("once").await,
        (None, "/o/token/ call /o/token/ call".into())
    );
    assert_eq!(
        call("always").await,
        (Some(401), "/o/token/ call /o/token/ call".into())
    );
    assert_eq!(call("barred").await, (Some(403), "/o/token/ call".into()));
    assert_eq!(call("barred").await, (Some(403), "call".into()));
    assert_eq!(call("fine").await, (None, "call".into()));
}

#[tokio::test]
async fn from_env_takes_either_way_to_authenticate() {
    if env::var_os(IN_CHILD).is_some() {
        assert!(
            env::var("BEYOND_PRICING_BASE_URL")
                .unwrap()
                .starts_with("http://127.0.0.1:")
        );
        grant_of(&Client::from_env().unwrap()).await;
        return;
    }
    let server = Server::start(behind_tokens(tell_grant)).await;
    let test = "beyond_client::auth::from_env_takes_either_way_to_authenticate";
    let url = ("BEYOND_PRICING_BASE_URL", server.url.as_str());

    rerun(test, &[url, ("BEYOND_PRICING_TOKEN", PERSONAL_TOKEN)]).await;
    assert_eq!(server.last().bearer(), PERSONAL_TOKEN);
    let id = ("BEYOND_PRICING_CLIENT_ID", "app");
    rerun(test, &[url, id, ("BEYOND_PRICING_CLIENT_SECRET", SECRET)]).await;
    assert_eq!(server.last().bearer(), "token-1");
}
