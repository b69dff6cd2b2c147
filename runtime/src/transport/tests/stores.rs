use std::fs;
use std::path::Path;

use super::*;
use crate::{FileTokenStore, MemoryTokenStore, Token, TokenStore};

fn restart(server: &Server, path: &Path) -> Client {
    oauth(builder(server))
        .token_store(FileTokenStore::new(path))
        .build()
        .unwrap()
}

#[tokio::test]
async fn clients_that_share_a_private_file_fetch_one_token() {
    let (server, folder) = (issuer(echo_token).await, tempfile::tempdir().unwrap());
    let path = folder.path().join("new/tokens.json");
    for outcome in together((0..6).map(|_| (restart(&server, &path), call(&GET)))).await {
        assert_eq!(outcome.unwrap(), "token-1");
    }
    assert_eq!(
        succeed(&restart(&server, &path), call(&GET)).await,
        "token-1"
    );

    let file: serde_json::Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
    assert_eq!(file["version"], 1);
    assert_eq!(
        file["tokens"][format!("{}/token#client_id=app#read", server.url)]["access_token"],
        "token-1"
    );
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 2);
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(&path.metadata().unwrap()) & 0o777,
        0o600
    );
}

#[tokio::test]
async fn a_damaged_file_costs_one_token() {
    let (server, folder) = (issuer(echo_token).await, tempfile::tempdir().unwrap());
    let path = folder.path().join("tokens.json");
    succeed(&restart(&server, &path), call(&GET)).await;
    let good = fs::read_to_string(&path).unwrap();
    let newer = good.replace(r#""version": 1"#, r#""version": 2"#);
    let damaged = [
        "",
        &good[..40],
        "[]",
        &newer,
        &good.replace("access_token", "x"),
        &good.replace("token-1", "\\n"),
    ];
    for (n, text) in damaged.into_iter().enumerate() {
        fs::write(&path, text).unwrap();
        for _ in 0..2 {
            assert_eq!(
                succeed(&restart(&server, &path), call(&GET)).await,
                format!("token-{}", n + 2)
            );
        }
    }
}

#[tokio::test]
async fn a_path_that_cannot_be_used_is_named() {
    let (server, folder) = (issuer(echo_token).await, tempfile::tempdir().unwrap());
    let error = fail(&restart(&server, folder.path()), call(&GET)).await;
    assert!(matches!(error, Error::Unavailable(_)));
    assert!(error.to_string().contains(folder.path().to_str().unwrap()));
}

#[tokio::test]
async fn a_dead_token_leaves_the_store_even_if_no_new_one_can_be_had() {
    let server = Server::script([
        token("dead", 3600.0),
        Answer::new(403, "no"),
        Answer::new(400, ""),
    ])
    .await;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("tokens.json");
    assert_eq!(
        fail(&restart(&server, &path), call(&POST))
            .await
            .status()
            .unwrap(),
        403
    );
    assert!(!fs::read_to_string(&path).unwrap().contains("dead"));
}

#[tokio::test]
async fn revocation_after_a_restart_finds_the_stored_token_and_spares_other_users() {
    let (server, folder) = (issuer(echo_token).await, tempfile::tempdir().unwrap());
    let path = folder.path().join("tokens.json");
    let user = || restart(&server, &path).narrowed(vec![("user", "1".into())], &[]);
    succeed(&restart(&server, &path), call(&GET)).await;
    succeed(&user(), call(&GET)).await;
    restart(&server, &path).revoke_token().await.unwrap();
    let [request] = &server.at("/revoke")[..] else {
        panic!()
    };
    assert_eq!(
        (request.method.as_str(), request.target.as_str()),
        ("DELETE", "/revoke?token=token-1")
    );
    assert_eq!(succeed(&user(), call(&GET)).await, "token-2");
    assert_eq!(
        succeed(&restart(&server, &path), call(&GET)).await,
        "token-3"
    );
}

#[tokio::test]
async fn a_lock_that_is_never_released_delays_a_fetch_but_does_not_stop_it() {
    let (server, store) = (issuer(echo_token).await, MemoryTokenStore::new());
    let key = format!("{}/token#client_id=app#read", server.url);
    let _held = store.lock(&key).await.unwrap();
    let started = std::time::Instant::now();
    let client = oauth(builder(&server))
        .token_store(store.clone())
        .timeout(ms(400))
        .build()
        .unwrap();
    assert!(succeed(&client, call(&GET)).await.starts_with("token-"));
    assert!(started.elapsed() >= ms(400));
}

#[tokio::test]
async fn the_memory_store_forgets_what_was_used_longest_ago() {
    let (store, token) = (MemoryTokenStore::with_capacity(2), Token::new("hunter2"));
    store.save("a", &token).await.unwrap();
    store.save("b", &token).await.unwrap();
    store.load("a").await.unwrap();
    store.save("c", &token).await.unwrap();
    let mut keys = store.keys("").await.unwrap();
    keys.sort();
    assert_eq!(keys, ["a", "c"]);
    assert!(!format!("{store:?} {token:?}").contains("hunter2"));
}

/// Issues tokens only for the secrets `app-secret` and `rotated`.
async fn strict_issuer() -> Server {
    let issued = AtomicU32::new(0);
    Server::start(
        move |seen| match (seen.path(), seen.header("authorization")) {
            ("/token", Some("Basic YXBwOmFwcC1zZWNyZXQ=" | "Basic YXBwOnJvdGF0ZWQ=")) => token(
                &format!("token-{}", issued.fetch_add(1, Ordering::SeqCst) + 1),
                3600.0,
            ),
            ("/token", _) => Answer::new(401, r#"{"error": "invalid_client"}"#),
            _ => echo_token(seen),
        },
    )
    .await
}

fn with_secret(server: &Server, path: &Path, secret: &str) -> Client {
    (builder(server).client_credentials("oauth", "app".into(), secret.into()))
        .token_store(FileTokenStore::new(path))
        .build()
        .unwrap()
}

#[tokio::test]
async fn a_wrong_secret_neither_uses_nor_revokes_the_owners_token() {
    let (server, folder) = (strict_issuer().await, tempfile::tempdir().unwrap());
    let path = folder.path().join("tokens.json");
    succeed(&restart(&server, &path), call(&GET)).await;
    let stored = fs::read_to_string(&path).unwrap();
    assert!(!stored.contains("app-secret"));

    let stranger = with_secret(&server, &path, "wrong");
    assert_eq!(
        fail(&stranger, call(&GET)).await.denial(),
        Some("invalid_client")
    );
    assert_eq!(
        stranger.revoke_token().await.unwrap_err().denial(),
        Some("invalid_client")
    );
    assert_eq!(fs::read_to_string(&path).unwrap(), stored);
    assert_eq!(
        (server.at("/pets").len(), server.at("/revoke").len()),
        (1, 0)
    );

    with_secret(&server, &path, "rotated")
        .revoke_token()
        .await
        .unwrap();
    let revoked: Vec<_> = server
        .at("/revoke")
        .into_iter()
        .map(|seen| seen.target)
        .collect();
    assert_eq!(revoked, ["/revoke?token=token-2", "/revoke?token=token-1"]);
}

#[tokio::test]
async fn a_token_that_the_first_release_stored_is_used_and_then_has_an_owner() {
    let (server, folder) = (strict_issuer().await, tempfile::tempdir().unwrap());
    let path = folder.path().join("tokens.json");
    let file = serde_json::json!({"version": 1, "tokens": {
        format!("{}/token#client_id=app#read", server.url): {
            "access_token": "old", "issued_at_ms": 1_700_000_000_000_u64, "expires_at_ms": null, "on_suspicion": false,
        },
    }});
    fs::write(&path, file.to_string()).unwrap();
    for _ in 0..2 {
        assert_eq!(succeed(&restart(&server, &path), call(&GET)).await, "old");
    }
    assert!(server.at("/token").is_empty());
    let error = fail(&with_secret(&server, &path, "wrong"), call(&GET)).await;
    assert_eq!(error.denial(), Some("invalid_client"));
}
