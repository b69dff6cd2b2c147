//! Fetching, keeping, renewing and revoking tokens.

use std::path::Path;
use std::time::Duration;
use std::{env, fs};

use futures_util::future::try_join_all;
use hostaway::types::ReservationUpdate;
use hostaway::{AuthFault, Client, Error, FileTokenStore};
use serde_json::{Value, json};

use super::*;
use crate::support::{IN_CHILD, rerun};

async fn start(answer: impl FnMut(&Request) -> Reply + Send + 'static) -> (Server, Client) {
    clock::hurry();
    let server = Server::start(behind_tokens(answer)).await;
    let client = with_credentials(&server).no_rate_limit().build().unwrap();
    (server, client)
}

fn found(_: &Request) -> Reply {
    success(json!({"id": 1}))
}

/// The requests so far: `fetch` for a token, and otherwise the method and the token sent.
fn story(server: &Server) -> Vec<String> {
    let tell = |request: &Request| match (request.method.as_str(), request.path.as_str()) {
        ("POST", TOKENS) => "fetch".to_owned(),
        (_, TOKENS) => format!("revoke {}", request.query["token"]),
        (method, _) => format!("{method} {}", request.bearer()),
    };
    server.requests().iter().map(tell).collect()
}

fn stored_in(server: &Server, file: &Path) -> Client {
    let builder = with_credentials(server).token_store(FileTokenStore::new(file));
    builder.build().unwrap()
}

async fn write(client: &Client) -> hostaway::Result<()> {
    let change = ReservationUpdate::new().host_note("Late arrival");
    client.reservations().update(1, change).await.map(drop)
}

#[tokio::test]
async fn waiting_calls_share_one_token_and_let_it_ripen() {
    let (server, client) = start(found).await;
    let calls = (0..30).map(|id| client.clone().listings().get(id).into_future());
    try_join_all(calls).await.unwrap();

    let requests = server.requests();
    assert_eq!(requests.len(), 31);
    assert!(requests[1].at - requests[0].at >= Duration::from_secs(1));
    let form = json!({
        "grant_type": "client_credentials", "scope": "general",
        "client_id": "61204", "client_secret": SECRET,
    });
    assert_eq!(json!(requests[0].form()), form);
}

#[tokio::test]
async fn a_token_is_renewed_before_it_expires() {
    let (server, client) = start(found).await;
    client.listings().get(1).await.unwrap();
    clock::skip(TOKEN_LIFE / 2).await;
    client.listings().get(1).await.unwrap();
    let age = server.requests()[0].at.elapsed();
    clock::skip(TOKEN_LIFE - age - Duration::from_secs(30)).await;
    // The old token serves until the new one works.
    while story(&server).last().unwrap() != "GET token-2" {
        assert!(story(&server).len() < 60);
        client.listings().get(1).await.unwrap();
        tokio::time::sleep(Duration::from_millis(300)).await;
    }

    let mut story = story(&server);
    assert_eq!(story[..3], ["fetch", "GET token-1", "GET token-1"]);
    story.retain(|it| it != "GET token-1");
    assert_eq!(story, ["fetch", "fetch", "GET token-2"]);
}

#[tokio::test]
async fn a_refused_token_is_replaced_and_even_a_write_repeated() {
    let (server, client) = start(|request| match request.bearer() {
        "token-1" => refused_token(),
        _ => found(request),
    })
    .await;
    write(&client).await.unwrap();

    assert_eq!(
        story(&server),
        ["fetch", "PUT token-1", "fetch", "PUT token-2"]
    );
}

#[tokio::test]
async fn a_second_refusal_is_the_callers_error() {
    let (server, client) = start(|_| refused_token()).await;
    let error = client.listings().get(1).await.unwrap_err();

    assert_eq!(error.status().unwrap(), 403);
    assert_eq!(
        story(&server),
        ["fetch", "GET token-1", "fetch", "GET token-2"]
    );
}

#[tokio::test]
async fn a_locked_reservation_costs_one_token_per_cool_down_and_no_write_is_repeated() {
    let (server, client) = start(|_| failure(403, "Locked by its channel")).await;
    for _ in 0..3 {
        let error = write(&client).await.unwrap_err();
        assert!(
            error.to_string().contains("Locked by its channel"),
            "{error}"
        );
    }
    assert_eq!(
        story(&server),
        [
            "fetch",
            "PUT token-1",
            "fetch",
            "PUT token-2",
            "PUT token-2"
        ]
    );

    clock::skip(Duration::from_secs(301)).await;
    write(&client).await.unwrap_err();
    assert_eq!(story(&server)[5..], ["PUT token-2", "fetch"]);
}

#[tokio::test]
async fn a_dead_stored_token_does_not_survive_an_unfamiliar_403() {
    let (server, _) = start(
        |request| match (request.method.as_str(), request.bearer()) {
            ("PUT", "token-1") => failure(403, "Session over"),
            _ => found(request),
        },
    )
    .await;
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("tokens.json");
    stored_in(&server, &file).listings().get(1).await.unwrap();
    write(&stored_in(&server, &file)).await.unwrap_err();
    write(&stored_in(&server, &file)).await.unwrap();

    assert_eq!(
        story(&server),
        [
            "fetch",
            "GET token-1",
            "PUT token-1",
            "fetch",
            "PUT token-2"
        ]
    );
}

#[tokio::test]
async fn a_read_is_repeated_after_an_unfamiliar_403() {
    let (server, client) = start(|request| match request.bearer() {
        "token-1" => failure(403, "Session over"),
        _ => found(request),
    })
    .await;
    client.listings().get(1).await.unwrap();

    assert_eq!(
        story(&server),
        ["fetch", "GET token-1", "fetch", "GET token-2"]
    );
}

#[tokio::test]
async fn a_restart_reuses_the_stored_token_and_a_damaged_file_costs_one_more() {
    let (server, _) = start(found).await;
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("state/tokens.json");
    for _ in 0..2 {
        stored_in(&server, &file).listings().get(1).await.unwrap();
    }
    assert_eq!(story(&server), ["fetch", "GET token-1", "GET token-1"]);

    let text = fs::read_to_string(&file).unwrap();
    assert_eq!(serde_json::from_str::<Value>(&text).unwrap()["version"], 1);
    assert!(!text.contains(SECRET));
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt as _;
        assert_eq!(
            fs::metadata(&file).unwrap().permissions().mode() & 0o777,
            0o600
        );
    }

    fs::write(&file, &text[..text.len() / 2]).unwrap();
    for _ in 0..2 {
        stored_in(&server, &file).listings().get(1).await.unwrap();
    }
    assert_eq!(story(&server)[3..], ["fetch", "GET token-2", "GET token-2"]);
}

#[tokio::test]
async fn revoking_ends_the_token_at_the_server_and_in_the_store() {
    let (server, _) = start(found).await;
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("tokens.json");
    let client = stored_in(&server, &file);
    client.listings().get(1).await.unwrap();

    stored_in(&server, &file).revoke_token().await.unwrap();
    assert!(!fs::read_to_string(&file).unwrap().contains("token-1"));
    client.listings().get(1).await.unwrap();
    client.revoke_token().await.unwrap();
    client.listings().get(1).await.unwrap();

    let after_the_first_call = [
        "revoke token-1",
        "GET token-1",
        "fetch",
        "GET token-2",
        "revoke token-2",
        "fetch",
        "GET token-3",
    ];
    assert_eq!(story(&server)[2..], after_the_first_call);
}

#[tokio::test]
async fn wrong_credentials_are_an_auth_error_with_the_servers_reason() {
    let (server, _) = start(found).await;
    let client = builder(&server)
        .client_credentials(ACCOUNT, "stale")
        .build()
        .unwrap();
    let error = client.listings().get(1).await.unwrap_err();

    let Error::Auth(error) = error else {
        panic!("{error}")
    };
    assert_eq!(error.kind(), AuthFault::TokenDenied);
    assert_eq!(error.error(), Some("invalid_client"));
    assert_eq!(error.error_description(), Some("Unknown key"));
    assert_eq!(story(&server), ["fetch"]);
}

#[tokio::test]
async fn from_env_reads_the_credentials_or_names_what_is_missing() {
    if env::var_os(IN_CHILD).is_some() {
        assert!(
            env::var("HOSTAWAY_BASE_URL")
                .unwrap()
                .starts_with("http://127.0.0.1:")
        );
        match Client::from_env() {
            Ok(client) => assert_eq!(client.listings().get(1).await.unwrap().id, 1),
            Err(error) => assert!(
                error.to_string().contains("HOSTAWAY_CLIENT_SECRET"),
                "{error}"
            ),
        }
        return;
    }
    let server = Server::start(behind_tokens(found)).await;
    let test = "hostaway_client::tokens::from_env_reads_the_credentials_or_names_what_is_missing";
    let variables = [
        ("HOSTAWAY_BASE_URL", server.url.as_str()),
        ("HOSTAWAY_CLIENT_ID", "61204"),
        ("HOSTAWAY_CLIENT_SECRET", SECRET),
    ];
    rerun(test, &variables[..2]).await;
    assert!(server.requests().is_empty());
    rerun(test, &variables).await;
    assert_eq!(story(&server), ["fetch", "GET token-1"]);
}
