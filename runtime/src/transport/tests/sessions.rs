//! Signing in through a browser or on a device.

use std::collections::BTreeMap;

use super::flows::{app, field, kind, rotating};
use super::tokens::skip;
use super::*;
use crate::oauth::{AuthorizationRequest, Session};
use crate::{AuthFault, MemoryTokenStore, TokenStore};

const CALLBACK: &str = "http://127.0.0.1/back";

fn session(client: &Client, name: &str) -> Session<Client, ()> {
    client.session("oauth", name.to_owned(), |client| client)
}

fn query(request: &AuthorizationRequest) -> BTreeMap<String, String> {
    let url: reqwest::Url = request.url().parse().unwrap();
    url.query_pairs().into_owned().collect()
}

async fn sign_in(session: &Session<Client, ()>) {
    let request = session.authorize(CALLBACK).await.unwrap();
    let callback = format!("code=c&state={}", query(&request)["state"]);
    session.finish(&request, &callback).await.unwrap();
}

#[tokio::test]
async fn the_url_carries_a_challenge_that_the_exchange_answers() {
    let server = rotating().await;
    let client = app(&server)
        .scopes(vec!["a".into(), "b".into()])
        .audience("api".into());
    let session = session(&client.build().unwrap(), "ann");
    let request = session
        .authorize(CALLBACK)
        .await
        .unwrap()
        .param("prompt", "consent");
    let sent = query(&request);
    let (state, challenge) = (&sent["state"], &sent["code_challenge"]);
    assert_eq!(
        request.url(),
        format!(
            "{}/authorize?tenant=a&response_type=code&client_id=app&redirect_uri=http%3A%2F%2F127.0.0.1%2Fback\
             &scope=a%20b&state={state}&code_challenge={challenge}&code_challenge_method=S256&audience=api&prompt=consent",
            server.url
        )
    );
    assert_ne!(
        query(&session.authorize(CALLBACK).await.unwrap())["state"],
        *state
    );
    assert!(!format!("{request:?}").contains(state));

    for start in ["http://127.0.0.1/back?", "/back?", "?", ""] {
        let callback = format!("{start}code=4%2Fa?b&state={state}#_=_");
        session.finish(&request, &callback).await.unwrap();
    }
    for exchange in server.seen() {
        assert_eq!(field(&exchange, "code").unwrap(), "4/a?b");
        assert_eq!(field(&exchange, "redirect_uri").unwrap(), CALLBACK);
        let digest = hmac_sha256::Hash::hash(field(&exchange, "code_verifier").unwrap().as_bytes());
        assert_eq!(
            base64::Engine::encode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, digest),
            *challenge
        );
    }
    assert_eq!(succeed(&session.client(), call(&GET)).await, "a4");
}

#[tokio::test]
async fn a_callback_that_is_not_the_answer_is_refused_before_any_request() {
    let server = rotating().await;
    let client = app(&server).build().unwrap();
    let ann = session(&client, "ann");
    let request = ann.authorize(CALLBACK).await.unwrap();
    let mut kept = serde_json::to_value(&request).unwrap();
    kept["issuer"] = "https://id.invalid".into();
    let (state, request) = (
        query(&request)["state"].clone(),
        serde_json::from_value(kept).unwrap(),
    );
    for callback in [
        "code=c".to_owned(),
        "code=c&state=".to_owned(),
        "error=access_denied&state=forged".to_owned(),
        format!("state={state}"),
        format!("code=c&code=d&state={state}"),
        format!("code=c&state={state}&iss=https://other.invalid"),
    ] {
        let error = ann.finish(&request, &callback).await.unwrap_err();
        assert_eq!(kind(error), AuthFault::BadCallback, "{callback}");
    }
    let error = session(&client, "bob")
        .finish(&request, &format!("code=c&state={state}"))
        .await;
    assert_eq!(kind(error.unwrap_err()), AuthFault::BadCallback);
    let refusal = format!("error=access_denied&error_description=No%0A%1Bthanks&state={state}");
    assert_eq!(
        ann.finish(&request, &refusal)
            .await
            .unwrap_err()
            .to_string(),
        "sign_in: the user was not signed in: No thanks [access_denied]"
    );
    assert!(server.seen().is_empty());
}

#[tokio::test]
async fn a_session_never_acts_with_the_applications_authority() {
    const BASIC_ONLY: Operation = Operation {
        security: &[&[("basic", &[])]],
        ..GET
    };
    let server = rotating().await;
    let builder = oauth(app(&server)).basic("basic", "root".into(), "pw".into());
    let ann = session(&builder.build().unwrap(), "ann").client();
    assert_eq!(kind(fail(&ann, call(&GET)).await), AuthFault::SignedOut);
    assert_eq!(
        kind(fail(&ann, call(&BASIC_ONLY)).await),
        AuthFault::Narrowed
    );
    assert!(server.seen().is_empty());
}

#[tokio::test]
async fn a_session_ends_for_every_worker_when_it_is_signed_out_or_its_token_dies() {
    let (server, store) = (rotating().await, MemoryTokenStore::new());
    let worker = || {
        session(
            &app(&server).token_store(store.clone()).build().unwrap(),
            "ann",
        )
    };
    let (one, other) = (worker(), worker());
    sign_in(&one).await;
    assert_eq!(succeed(&other.client(), call(&GET)).await, "a1");
    one.sign_out().await.unwrap();
    skip(3600).await;
    for session in [&one, &other] {
        assert!(!session.is_signed_in().await.unwrap());
        assert_eq!(
            kind(fail(&session.client(), call(&GET)).await),
            AuthFault::SignedOut
        );
    }

    let alone = session(&app(&server).build().unwrap(), "ann");
    for session in [&one, &alone] {
        sign_in(session).await;
        assert!(session.is_signed_in().await.unwrap());
    }
    sign_in(&session(&app(&server).build().unwrap(), "supplanter")).await;
    for session in [&one, &alone] {
        assert_eq!(
            kind(fail(&session.client(), call(&GET)).await),
            AuthFault::SignedOut
        );
        assert!(!session.is_signed_in().await.unwrap());
    }
    assert!(store.keys("").await.unwrap().is_empty());
}

#[tokio::test]
async fn a_session_without_a_store_is_not_crowded_out_of_memory() {
    let server = rotating().await;
    let client = app(&server).build().unwrap();
    sign_in(&session(&client, "ann")).await;
    for number in 0..4200 {
        drop(session(&client, &number.to_string()).is_signed_in());
    }
    assert_eq!(
        succeed(&session(&client, "ann").client(), call(&GET)).await,
        "a1"
    );
}

fn device_code(lifetime: f64) -> Answer {
    Answer::ok(format!(
        r#"{{"device_code": "d", "user_code": "AB-12", "verification_url": "https://id.invalid/go", "interval": 0.01, "expires_in": {lifetime}}}"#
    ))
}

fn not_yet(status: u16, code: &str) -> Answer {
    Answer::new(status, format!(r#"{{"error": "{code}"}}"#))
}

#[tokio::test]
async fn a_device_polls_through_waits_and_outages_and_slows_down_when_told() {
    let server = Server::script([
        device_code(600.0),
        not_yet(400, "authorization_pending"),
        not_yet(200, "authorization_pending"),
        Answer::new(503, ""),
        not_yet(400, "slow_down"),
        token("t", 60.0),
    ])
    .await;
    let session = session(
        &app(&server).retry(RetryPolicy::none()).build().unwrap(),
        "ann",
    );
    let request = session.authorize_device().await.unwrap();
    assert_eq!(
        (request.user_code(), request.url()),
        ("AB-12", "https://id.invalid/go")
    );
    request.wait().await.unwrap();
    assert!(session.is_signed_in().await.unwrap());
    let polls = server.at("/token");
    assert_eq!(
        polls[0].body,
        "grant_type=urn%3Aietf%3Aparams%3Aoauth%3Agrant-type%3Adevice_code&device_code=d&client_id=app"
    );
    assert!(polls[4].at - polls[3].at >= Duration::from_secs(5));
}

#[tokio::test]
async fn a_device_gives_up_when_its_code_runs_out() {
    let server = Server::script([device_code(0.1), not_yet(400, "authorization_pending")]).await;
    let request = session(&app(&server).build().unwrap(), "ann")
        .authorize_device()
        .await;
    let error = request.unwrap().wait().await.unwrap_err();
    assert_eq!(error.denial(), Some("expired_token"));
}
