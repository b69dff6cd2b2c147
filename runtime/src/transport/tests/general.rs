//! Credentials that no requirement names: a client's, one call's, and the environment's.

use super::*;

const BARE: Api = Api {
    env_prefix: "PETS",
    ..Api::DEFAULT
};
const OPEN: Operation = Operation {
    security: &[],
    ..GET
};

fn echo(seen: &Seen) -> Answer {
    let headers = ["authorization", "x-key", "x-pass"].map(|name| seen.header(name).unwrap_or("-"));
    Answer::ok(format!("{} {}", seen.target, headers.join(" | ")))
}

pub(super) fn from_env(builder: Builder, pairs: &[(&str, &str)]) -> Builder {
    builder.env_from(|name| {
        let pair = pairs
            .iter()
            .find(|(key, _)| name.strip_prefix("PETS_") == Some(key));
        pair.map(|(_, value)| value.into())
    })
}

#[tokio::test]
async fn general_credentials_go_with_every_call_and_yield_to_a_declared_one() {
    let server = Server::start(echo).await;
    let client = (builder(&server).basic("basic", "ann".into(), "pw".into()))
        .basic_auth("replaced".into(), "x".into())
        .bearer_token("general".into())
        .header_key("X-Key".into(), "k".into())
        .build()
        .unwrap();
    assert_eq!(
        succeed(&client, call(&OPEN)).await,
        "/pets Bearer general | k | -"
    );
    assert_eq!(
        succeed(&client, call(&GET)).await,
        "/pets Basic YW5uOnB3 | k | -"
    );
    let narrowed = client.narrowed(vec![("user", "1".into())], &[]);
    assert_eq!(succeed(&narrowed, call(&OPEN)).await, "/pets - | - | -");
}

#[tokio::test]
async fn a_calls_own_credentials_replace_all_of_its_clients() {
    const KEYED: Operation = Operation {
        security: &[&[("cookie", &[])], &[("query", &[])], &[("header", &[])]],
        ..GET
    };
    let server = Server::start(echo).await;
    let client = keys(oauth(builder(&server))).header_key("X-Key".into(), "k".into());
    let client = client.build().unwrap();
    let new = CallOptions::new;
    let mut merged = new().bearer_token("early");
    merged.merge(new().header_key("X-Key", "late"));
    merged.merge(new().timeout(Duration::MAX));
    for (operation, options, sent) in [
        (&GET, new().bearer_token("own"), "/pets Bearer own | - | -"),
        (
            &GET,
            new().basic_auth("ann", "pw").header_key("X-Pass", "p"),
            "/pets Basic YW5uOnB3 | - | p",
        ),
        (&GET, new().no_credentials(), "/pets - | - | -"),
        (&GET, merged, "/pets - | late | -"),
        (&KEYED, new().api_key("own"), "/pets?key=own - | - | -"),
    ] {
        assert!(!format!("{options:?}").contains("own"));
        assert_eq!(succeed(&client, with(operation, options)).await, sent);
    }
    for options in [
        new().api_key("which?"),
        new().bearer_token("a\nb"),
        new().header_key("a b", "k"),
    ] {
        assert!(matches!(
            fail(&client, with(&GET, options)).await,
            Error::Request(_)
        ));
    }
    assert_eq!(server.seen().len(), 5);
}

#[tokio::test]
async fn they_reach_no_other_origin_and_no_error() {
    let elsewhere = Server::start(echo).await;
    let location = format!("{}/away", elsewhere.url);
    let server = Server::start(move |seen| match seen.method.as_str() {
        "GET" => Answer::redirect(307, &location),
        _ => Answer::new(
            401,
            format!(
                "{} and {} are bad",
                seen.bearer(),
                &seen.header("x-key").unwrap()[6..]
            ),
        ),
    })
    .await;
    let general = builder_for(&BARE, &server.url).bearer_token("hunter2".into());
    let general = general.header_key("X-Key".into(), "Token hunter3".into());
    assert!(!format!("{general:?}").contains("hunter"));
    let own = CallOptions::new()
        .bearer_token("hunter4")
        .header_key("X-Key", "Token hunter5");
    let client = general.build().unwrap();
    for options in [CallOptions::new(), own] {
        assert_eq!(
            succeed(&client, with(&GET, options.clone())).await,
            "/away - | - | -"
        );
        assert_eq!(
            fail(&client, with(&POST, options)).await.to_string(),
            "pets.create: HTTP 401 Unauthorized: [redacted] and [redacted] are bad"
        );
    }
}

#[tokio::test]
async fn a_refusal_names_the_methods_unless_the_caller_set_a_credential_by_hand() {
    let server = Server::script([Answer::new(401, "")]).await;
    let bare = || builder_for(&BARE, &server.url);
    for (builder, hint) in [
        (
            bare(),
            "see `bearer_token`, `basic_auth` or `header_key` on its builder",
        ),
        (builder(&server), "or the credentials of `CallOptions`"),
        (
            bare().default_header("Authorization", "x"),
            "HTTP 401 Unauthorized",
        ),
    ] {
        let error = fail(&builder.build().unwrap(), call(&OPEN))
            .await
            .to_string();
        assert!(error.ends_with(hint), "{error}");
    }
}

#[tokio::test]
async fn unlisted_schemes_are_all_sent_but_one_to_a_header() {
    const UNLISTED: Api = Api {
        unlisted: &["basic", "oauth", "header"],
        ..API
    };
    let server = Server::start(echo).await;
    let builder = keys(oauth(builder_for(&UNLISTED, &server.url)));
    let client = builder
        .basic("basic", "ann".into(), "pw".into())
        .build()
        .unwrap();
    assert_eq!(
        succeed(&client, call(&OPEN)).await,
        "/pets Basic YW5uOnB3 | - | header-key"
    );
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test]
async fn the_environment_gives_general_credentials_to_a_client_that_has_no_others() {
    let server = Server::start(echo).await;
    let bare = |pairs| from_env(builder_for(&BARE, &server.url), pairs);
    for (builder, sent) in [
        (bare(&[]), "/pets - | - | -"),
        (
            bare(&[("TOKEN", "t"), ("USERNAME", "ann"), ("PASSWORD", "pw")]),
            "/pets Bearer t | - | -",
        ),
        (
            bare(&[("USERNAME", "ann"), ("PASSWORD", "pw")]),
            "/pets Basic YW5uOnB3 | - | -",
        ),
        (
            bare(&[("API_KEY", "k"), ("API_KEY_HEADER", "X-Key")]),
            "/pets - | k | -",
        ),
        (
            bare(&[("TOKEN", "t")]).default_header("Authorization", "Token t"),
            "/pets Token t | - | -",
        ),
        (
            bare(&[("TOKEN", "t")]).header_key("X-Key".into(), "k".into()),
            "/pets - | k | -",
        ),
    ] {
        assert_eq!(succeed(&builder.build().unwrap(), call(&OPEN)).await, sent);
    }
}
