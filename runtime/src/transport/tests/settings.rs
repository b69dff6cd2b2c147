use super::*;
use crate::RateLimit;

#[test]
fn bad_settings_are_errors_that_quote_no_secret() {
    let new = || Builder::new(&API).base_url("http://127.0.0.1");
    for (builder, why) in [
        (Builder::new(&Api::DEFAULT), "set one with `base_url`"),
        (new().base_url("pets"), "the base URL cannot be used"),
        (new().base_url("localhost:80"), "must start with http://"),
        (
            new().base_url("http://a:hunter2@127.0.0.1"),
            "no user name or password",
        ),
        (new().base_url("http://127.0.0.1?key=hunter2"), "no query"),
        (
            new().token_url("ftp://127.0.0.1"),
            "the token URL must start",
        ),
        (
            new().default_header("X-Key", "hunter2\n"),
            "`x-key` has a line break",
        ),
        (new().default_header("Key: hunter2", ""), "a header's name"),
        (new().token("oauth", "hunter2\n".into()), "given to `oauth`"),
        (
            new().token("cookie", "hunter2; a=b".into()),
            "given to `cookie`",
        ),
        (new().token("header", "".into()), "is empty"),
        (
            new().basic("basic", "a:b".into(), "hunter2".into()),
            "colon",
        ),
        (
            new().token("other", "hunter2".into()),
            "no security scheme `other`",
        ),
        (new().timeout(Duration::ZERO), "timeout of zero"),
        (
            new().rate_limit(RateLimit::new(0, ms(1))),
            "at least one request",
        ),
    ] {
        assert!(!format!("{builder:?}").contains("hunter2"));
        let error = builder.build().unwrap_err();
        let text = error.to_string();
        assert!(
            matches!(error, Error::Config(_)) && text.contains(why) && !text.contains("hunter2"),
            "{text}"
        );
    }
}

#[tokio::test]
async fn the_environment_gives_the_url_and_credentials_or_is_named() {
    let server = issuer(echo_token).await;
    let from = |pairs: &[(&str, &str)]| {
        let lookup = |name: &str| {
            pairs
                .iter()
                .find(|(key, _)| *key == name)
                .map(|(_, value)| value.into())
        };
        Builder::new(&API).env_from(lookup).build()
    };
    let url = ("PETS_BASE_URL", server.url.as_str());
    let client = from(&[
        url,
        ("PETS_CLIENT_ID", "app"),
        ("PETS_CLIENT_SECRET", "hunter2"),
    ])
    .unwrap();
    assert_eq!(succeed(&client, call(&GET)).await, "token-1");
    assert!(!format!("{client:?}").contains("hunter2"));
    assert_eq!(
        succeed(&from(&[url, ("PETS_TOKEN", "ready")]).unwrap(), call(&GET)).await,
        "ready"
    );
    assert_eq!(
        from(&[url, ("PETS_CLIENT_ID", "app"), ("PETS_TOKEN", "")])
            .unwrap_err()
            .to_string(),
        "the environment has no credentials: set PETS_CLIENT_ID and PETS_CLIENT_SECRET, or PETS_TOKEN, \
         or PETS_USERNAME and PETS_PASSWORD, or PETS_API_KEY"
    );
}

#[tokio::test]
async fn options_beat_the_call_which_beats_the_defaults() {
    const FIXED: Api = Api {
        headers: &[("A", "spec"), ("B", "spec"), ("C", "spec"), ("D", "spec")],
        ..API
    };
    let server = Server::script([Answer::ok("")]).await;
    let builder = builder_for(&FIXED, &format!("{}/v1/", server.url)).timeout(Duration::MAX);
    let client = builder
        .default_header("b", "client")
        .default_header("c", "client")
        .build()
        .unwrap();
    let mut options = CallOptions::new().header("d", "early").query("x", "1 2");
    options.merge(CallOptions::new().header("D", "late").query("x", "&"));
    assert!(!format!("{options:?}").contains("late"));
    let mut call = Prepared {
        options,
        body: Payload::Empty,
        ..call_to(&POST, "/pets/")
    };
    call.headers.insert("c", "call".parse().unwrap());
    call.headers.insert("d", "call".parse().unwrap());
    succeed(&client, call).await;
    let seen = &server.seen()[0];
    assert_eq!(seen.target, "/v1/pets/?x=1%202&x=%26");
    let sent = ["a", "b", "c", "d", "content-length"].map(|name| seen.header(name).unwrap());
    assert_eq!(sent, ["spec", "client", "call", "late", "0"]);

    let bad = with(&GET, CallOptions::new().header("a", "\r\nInjected: yes"));
    assert!(matches!(fail(&client, bad).await, Error::Request(_)));
    assert_eq!(server.seen().len(), 1);
}
