use std::sync::{Arc, Mutex};

use super::server::Ending;
use super::*;
use crate::{Attempt, BoxError, BoxFuture, Hook, Outcome};

pub struct Signer;

impl Hook for Signer {
    fn before<'a>(&'a self, attempt: &'a mut Attempt) -> BoxFuture<'a, Result<(), BoxError>> {
        Box::pin(async move {
            let length = attempt.body().ok_or("a stream cannot be signed")?.len();
            let signature = format!("signed-{}-{length}-{}", attempt.method(), attempt.number());
            attempt
                .headers_mut()
                .insert("x-signature", signature.parse()?);
            Ok(())
        })
    }
}

#[derive(Default)]
pub struct Recorder(Mutex<Vec<String>>);

impl Recorder {
    pub fn shared() -> Arc<Self> {
        Arc::default()
    }

    pub fn lines(&self) -> Vec<String> {
        self.0.lock().unwrap().clone()
    }
}

impl Hook for Recorder {
    fn after(&self, outcome: &Outcome<'_>) {
        let what = if outcome.is_token_request() {
            "token"
        } else {
            outcome.operation()
        };
        let end = match (outcome.status(), outcome.error()) {
            (Some(status), None) => status.as_str().to_owned(),
            (None, Some(_)) => "failed".to_owned(),
            _ => panic!("{outcome:?}"),
        };
        self.0
            .lock()
            .unwrap()
            .push(format!("{what} {} {end}", outcome.number()));
    }
}

#[tokio::test]
async fn hooks_see_every_request_and_outcome() {
    let cut = Answer::ok("").ending(Ending::CutBeforeHead);
    let server =
        Server::script([token("t", 60.0), cut, Answer::new(500, ""), Answer::ok("")]).await;
    let recorder = Recorder::shared();
    let client = oauth(builder(&server))
        .hook(Signer)
        .hook(recorder.clone())
        .build()
        .unwrap();
    succeed(&client, call(&PUT)).await;
    assert_eq!(
        recorder.lines(),
        [
            "token 1 200",
            "pets.update 1 failed",
            "pets.update 2 500",
            "pets.update 3 200"
        ]
    );
    assert_eq!(
        server.seen()[3].header("x-signature"),
        Some("signed-PUT-7-3")
    );
}

#[tokio::test]
async fn a_hook_can_stop_a_request_and_what_it_adds_is_secret() {
    let server = Server::start(|seen| Answer::new(400, seen.header("x-signature").unwrap())).await;
    let client = builder(&server).hook(Signer).build().unwrap();
    let error = fail(&client, upload(&PUT)).await;
    assert_eq!(
        error.to_string(),
        "pets.update: a hook stopped the request: a stream cannot be signed"
    );
    assert!(server.seen().is_empty());
    assert!(
        fail(&client, call(&GET))
            .await
            .to_string()
            .ends_with(": [redacted]")
    );
}

#[tokio::test]
async fn a_hook_can_replace_the_body_of_each_request() {
    struct Wrapper;
    impl Hook for Wrapper {
        fn before<'a>(&'a self, attempt: &'a mut Attempt) -> BoxFuture<'a, Result<(), BoxError>> {
            attempt.set_body([b"<", attempt.body().unwrap(), b">"].concat());
            Box::pin(async { Ok(()) })
        }
    }
    let server = Server::script([Answer::new(503, ""), Answer::ok("")]).await;
    succeed(&builder(&server).hook(Wrapper).build().unwrap(), call(&PUT)).await;
    assert!(
        server
            .seen()
            .iter()
            .map(|seen| &seen.body)
            .eq(["<payload>"; 2])
    );
}
