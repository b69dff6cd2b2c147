//! Every OAuth2 flow, against a provider that rotates refresh tokens and punishes their reuse.

use std::time::Duration;

use futures_util::future::try_join_all;
use oauth::oauth::{AuthorizationRequest, ClientAuth, Session};
use oauth::{AuthFault, Client, ErrorBody, FileTokenStore, MemoryTokenStore, Result, Token};

use crate::common::url;
use crate::support::*;

fn denied(code: &str) -> (AuthFault, String) {
    (AuthFault::TokenDenied, code.to_owned())
}

async fn sign_in(session: &Session<Client, ErrorBody>) -> Result<Token> {
    let request = session.authorize(CALLBACK).await?;
    let callback = consent(request.url(), true).await;
    session.finish(&request, &callback).await
}

fn file_store(name: &str) -> FileTokenStore {
    FileTokenStore::new(format!("{}/{name}", std::env::var("SCRATCH").unwrap()))
}

fn desktop() -> oauth::ClientBuilder {
    builder().client_id("desktop").scopes(["read", "write"])
}

#[tokio::test]
async fn client_credentials_in_either_style_and_for_a_resource() -> Result<()> {
    for style in [ClientAuth::Basic, ClientAuth::Body] {
        let api = format!("{}/api", url());
        let client = builder().client_credentials("machine", SECRET);
        let me = client
            .client_auth(style)
            .resource(&api)
            .build()?
            .me()
            .await?;
        assert_eq!(
            (&*me.application, &*me.user, me.resources),
            ("machine", "", vec![api])
        );
    }
    let wrong = builder().client_credentials("machine", "wrong").build()?;
    assert_eq!(fault(wrong.me().await), denied("invalid_client"));
    Ok(())
}

#[tokio::test]
async fn a_password_signs_in_once_and_a_wrong_one_never() -> Result<()> {
    let store = MemoryTokenStore::new();
    let with_password = |password: &str| {
        let app = builder().client_id("script").client_secret(SECRET);
        app.oauth_password("ann", password)
            .token_store(store.clone())
            .build()
    };
    let client = with_password("secret")?;
    let first = client.me().await?;
    assert_eq!((&*first.user, &*first.scope), ("ann", "read"));
    assert_eq!(with_password("secret")?.me().await?.serial, first.serial);
    assert_eq!(
        fault(with_password("guess")?.me().await),
        denied("invalid_grant")
    );
    expire_tokens().await;
    assert_eq!(client.me().await?.serial, first.serial + 1);
    Ok(())
}

#[tokio::test]
async fn a_web_application_signs_a_user_in_across_two_requests() -> Result<()> {
    let app = builder()
        .client_id("web")
        .client_secret(SECRET)
        .scopes(["read"])
        .build()?;
    let session = app.oauth_session("ann");
    assert!(!session.is_signed_in().await?);
    assert_eq!(fault(session.client().me().await).0, AuthFault::SignedOut);

    let request = session.authorize(CALLBACK).await?;
    let kept = serde_json::to_string(&request).unwrap();
    let callback = consent(request.url(), true).await;
    let request: AuthorizationRequest = serde_json::from_str(&kept).unwrap();
    let other = session.authorize(CALLBACK).await?;
    assert_eq!(
        fault(session.finish(&other, &callback).await).0,
        AuthFault::BadCallback
    );
    app.oauth_session("ann").finish(&request, &callback).await?;

    assert!(session.is_signed_in().await?);
    assert_eq!(session.client().me().await?.user, "ann");
    assert!(!app.oauth_session("bob").is_signed_in().await?);
    assert_eq!(
        fault(session.finish(&request, &callback).await),
        denied("invalid_grant")
    );
    Ok(())
}

#[tokio::test]
async fn the_provider_checks_the_code_verifier() -> Result<()> {
    let session = desktop().build()?.oauth_session("ann");
    let request = session.authorize(CALLBACK).await?;
    let callback = consent(request.url(), true).await;
    let mut stolen = serde_json::to_value(&request).unwrap();
    stolen["code_verifier"] = "x".repeat(43).into();
    let stolen = serde_json::from_value(stolen).unwrap();
    assert_eq!(
        fault(session.finish(&stolen, &callback).await),
        denied("invalid_grant")
    );
    Ok(())
}

#[tokio::test]
async fn a_user_may_refuse() -> Result<()> {
    let session = desktop().build()?.oauth_session("ann");
    let request = session.authorize(CALLBACK).await?;
    let callback = consent(request.url(), false).await;
    assert_eq!(
        fault(session.finish(&request, &callback).await),
        denied("access_denied")
    );
    Ok(())
}

#[tokio::test]
async fn workers_and_later_runs_follow_one_chain_of_refresh_tokens() -> Result<()> {
    let token = sign_in(&desktop().build()?.oauth_session("ann")).await?;
    let start = || {
        let store = file_store("chain.json");
        let first = token.refresh_token().unwrap().clone();
        desktop()
            .oauth_refresh_token(first)
            .token_store(store)
            .build()
            .unwrap()
    };
    let mut workers: Vec<_> = (0..4).map(|_| start()).collect();
    let mut last = None;
    for round in 0..4 {
        let calls = workers
            .iter()
            .cycle()
            .take(12)
            .map(|it| it.me().into_future());
        let replies = try_join_all(calls).await?;
        let serial = replies[0].serial;
        assert!(
            replies
                .iter()
                .all(|me| me.serial == serial && me.user == "ann")
        );
        assert!(last.replace(serial).is_none_or(|last| serial == last + 1));
        workers[round] = start();
        expire_tokens().await;
    }

    // Without the store, the first token is spent a second time, which ends the chain for all.
    let careless = desktop().oauth_refresh_token(token.refresh_token().unwrap().clone());
    let ended = (AuthFault::SignedOut, "invalid_grant".to_owned());
    assert_eq!(fault(careless.build()?.me().await), ended);
    assert_eq!(fault(start().me().await), ended);
    Ok(())
}

#[tokio::test]
async fn a_session_outlives_its_program_and_calls_that_are_cancelled() -> Result<()> {
    let start = || {
        let store = file_store("session.json");
        desktop()
            .token_store(store)
            .build()
            .unwrap()
            .oauth_session("ann")
    };
    sign_in(&start()).await?;
    for patience in (0..60).step_by(6).map(Duration::from_millis) {
        expire_tokens().await;
        drop(tokio::time::timeout(patience, start().client().me().into_future()).await);
        assert_eq!(start().client().me().await?.scope, "read write");
    }
    Ok(())
}

#[tokio::test]
async fn a_device_waits_for_the_users_answer() -> Result<()> {
    let television = builder().client_id("television");
    let kiosk = || builder().client_id("kiosk").client_secret(SECRET);
    for (app, action) in [
        (television, "accept"),
        (kiosk(), "accept"),
        (kiosk(), "deny"),
    ] {
        let session = app.scopes(["read"]).build()?.oauth_session("ann");
        let request = session.authorize_device().await?;
        let (page, code) = (request.url().to_owned(), request.user_code().to_owned());
        let user = async {
            // After the first poll, which is then told to wait.
            tokio::time::sleep(Duration::from_millis(1300)).await;
            enter_code(&page, &code, action).await;
        };
        let (outcome, ()) = tokio::join!(request.wait(), user);
        if action == "deny" {
            assert_eq!(fault(outcome), denied("access_denied"));
            continue;
        }
        outcome?;
        expire_tokens().await;
        assert_eq!(session.client().me().await?.user, "ann");
    }
    Ok(())
}

#[tokio::test]
async fn openid_discovery_finds_the_endpoints_and_signing_out_revokes() -> Result<()> {
    let machine = builder()
        .openid_client_credentials("machine", SECRET)
        .build()?;
    assert_eq!(machine.me().await?.application, "machine");

    let by_spec = desktop().build()?.openid_session("ann");
    let by_issuer = desktop()
        .issuer(format!("{}/o", url()))
        .build()?
        .oauth_session("ann");
    for session in [by_spec, by_issuer] {
        let token = sign_in(&session).await?;
        assert_eq!(session.client().me().await?.user, "ann");
        session.sign_out().await?;
        assert!(!session.is_signed_in().await?);
        let revoked = builder().bearer_token(token.value().clone()).build()?;
        assert_eq!(revoked.me().await.unwrap_err().status().unwrap(), 401);
        let revoked = desktop().oauth_refresh_token(token.refresh_token().unwrap().clone());
        assert_eq!(fault(revoked.build()?.me().await).0, AuthFault::SignedOut);
    }
    Ok(())
}

#[tokio::test]
async fn a_provider_without_openid_is_discovered_too() -> Result<()> {
    let app = || builder().issuer(url()).client_id("television");
    let unlisted = app()
        .build()?
        .openid_session("ann")
        .authorize_device()
        .await;
    assert!(
        unlisted
            .unwrap_err()
            .to_string()
            .ends_with("set `device_url`")
    );

    let app = app()
        .device_url(format!("{}/o/device-authorization/", url()))
        .build()?;
    let request = app.openid_session("ann").authorize_device().await?;
    enter_code(request.url(), request.user_code(), "accept").await;
    request.wait().await?;
    assert_eq!(app.openid_session("ann").client().me().await?.user, "ann");
    Ok(())
}
