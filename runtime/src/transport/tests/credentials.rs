use super::*;

#[tokio::test]
async fn every_scheme_of_a_requirement_goes_in_its_place() {
    let server = Server::script([Answer::ok("")]).await;
    let client = keys(builder(&server)).build().unwrap();
    let mut call = call_to(&GET, "/pets?a=b,c");
    call.headers.insert("cookie", "theme=dark".parse().unwrap());
    let reply = client.execute(call).await.unwrap();
    assert_eq!(reply.url.query(), Some("a=b,c"));
    let seen = &server.seen()[0];
    assert_eq!(seen.target, "/pets?a=b,c&key=query%20key");
    assert_eq!(seen.header("x-pass"), Some("header-key"));
    assert_eq!(
        seen.header("cookie"),
        Some("theme=dark; session=cookie-key")
    );
    assert_eq!(seen.header("user-agent"), Some("pets/1"));
}

#[tokio::test]
async fn the_first_complete_requirement_is_used_and_the_empty_one_last() {
    const OPTIONAL: Operation = Operation {
        security: &[&[], &[("basic", &[])]],
        ..GET
    };
    const PUBLIC: Operation = Operation {
        security: &[],
        ..GET
    };
    let server = Server::script([Answer::ok("")]).await;
    let client = keys(builder(&server))
        .basic("basic", "ann".into(), "pw".into())
        .build()
        .unwrap();
    for operation in [&GET, &OPTIONAL, &PUBLIC] {
        succeed(&client, call(operation)).await;
    }
    let seen = server.seen();
    let sent: Vec<_> = seen
        .iter()
        .map(|seen| seen.header("authorization"))
        .collect();
    assert_eq!(sent, [Some("Basic YW5uOnB3"), Some("Basic YW5uOnB3"), None]);
    assert!(seen.iter().all(|seen| seen.header("x-pass").is_none()));
}

#[tokio::test]
async fn a_call_without_credentials_goes_out_and_its_refusal_names_the_setters() {
    let server = Server::script([Answer::new(401, "")]).await;
    let client = builder(&server)
        .token("header", "half".into())
        .build()
        .unwrap();
    let error = fail(&client, call(&GET)).await.to_string();
    assert!(
        error.contains("see `oauth` or `basic` or `query` and `cookie` on"),
        "{error}"
    );
    assert_eq!(server.seen()[0].header("x-pass"), None);
}

#[tokio::test]
async fn a_ready_token_is_never_replaced() {
    let server = Server::script([Answer::new(401, "")]).await;
    let client = builder(&server)
        .token("oauth", "ready".into())
        .build()
        .unwrap();
    assert_eq!(
        fail(&client, call(&GET)).await.to_string(),
        "pets.get: HTTP 401 Unauthorized"
    );
    assert_eq!(
        (server.seen().len(), server.seen()[0].bearer()),
        (1, "ready")
    );
}

#[tokio::test]
async fn a_source_is_asked_once_and_again_after_a_refusal() {
    static ASKED: AtomicU32 = AtomicU32::new(0);
    let server = Server::start(|seen| match seen.bearer() {
        "own-0" => Answer::new(401, ""),
        _ => echo_token(seen),
    })
    .await;
    let source = || async {
        Ok(crate::Token::new(format!(
            "own-{}",
            ASKED.fetch_add(1, Ordering::SeqCst)
        )))
    };
    let client = builder(&server)
        .token_source("oauth", source)
        .build()
        .unwrap();
    for outcome in many(&client, &POST, 20).await {
        assert_eq!(outcome.unwrap(), "own-1");
    }
    assert_eq!(ASKED.load(Ordering::SeqCst), 2);

    let failing =
        builder(&server).token_source("oauth", || async { Err("vault is sealed".into()) });
    let error = fail(&failing.build().unwrap(), call(&GET)).await;
    assert_eq!(
        error.to_string(),
        "pets.get: the token source failed: vault is sealed"
    );
}
