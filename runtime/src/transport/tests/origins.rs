use super::*;

fn link(url: &str) -> Prepared {
    let options = CallOptions::new()
        .query("extra", "1")
        .header("X-Own", "private");
    Prepared {
        target: Target::Link(url.parse().unwrap()),
        ..with(&GET, options)
    }
}

fn client(server: &Server) -> Client {
    let builder = keys(builder(server)).default_header("X-Default", "private");
    let follow =
        |http: reqwest::ClientBuilder| http.redirect(reqwest::redirect::Policy::limited(5));
    builder
        .hook(super::hooks::Signer)
        .configure_http(follow)
        .build()
        .unwrap()
}

fn header_names(seen: &Seen) -> Vec<&str> {
    let mut names: Vec<_> = seen.headers.iter().map(|(name, _)| name.as_str()).collect();
    names.sort_unstable();
    names
}

#[tokio::test]
async fn nothing_private_follows_a_redirect_or_a_link_to_another_origin() {
    let other = Server::script([Answer::ok("elsewhere")]).await;
    let away = format!("{}/file?key=query%20key&key=theirs", other.url).replace("//", "//a:b@");
    let home = Server::script([Answer::redirect(302, &away)]).await;
    let client = client(&home);
    let own = CallOptions::new().header("X-Own", "private");
    assert_eq!(succeed(&client, with(&GET, own)).await, "elsewhere");
    assert_eq!(succeed(&client, link(&away)).await, "elsewhere");
    assert_eq!(other.seen().len(), 2);
    for seen in other.seen() {
        assert_eq!(seen.target, "/file?key=theirs");
        assert_eq!(
            header_names(&seen),
            ["accept", "accept-encoding", "host", "user-agent"]
        );
    }
}

#[tokio::test]
async fn another_origin_cannot_send_the_call_back_with_credentials() {
    let home = Server::script([Answer::new(401, "")]).await;
    let other = Server::script([Answer::redirect(307, format!("{}/admin", home.url))]).await;
    let error = fail(&client(&home), link(&other.url)).await;
    assert!(error.to_string().contains("another origin"));
    assert_eq!(
        header_names(&home.at("/admin")[0]),
        ["accept", "accept-encoding", "host", "user-agent"]
    );
}

#[tokio::test]
async fn links_redirects_and_servers_on_the_specs_origin_move_with_the_base_url() {
    const FILES: Operation = Operation {
        server: Some(&crate::description::Server {
            url: "https://pets.invalid/files",
            variables: &[],
        }),
        ..GET
    };
    let server = Server::start(|seen| match seen.path() {
        "/files/pets" => Answer::redirect(301, "https://pets.invalid/moved?key=query+key"),
        _ => Answer::ok(&seen.target),
    })
    .await;
    let client = client(&server);
    assert_eq!(
        succeed(&client, call(&FILES)).await,
        "/moved?key=query%20key"
    );
    for linked in ["page=2", "page=2&extra=1&key=stale"] {
        let target = succeed(
            &client,
            link(&format!("https://pets.invalid/pets?{linked}")),
        )
        .await;
        assert_eq!(target, "/pets?page=2&extra=1&key=query%20key");
    }
    assert!(
        server
            .seen()
            .iter()
            .all(|seen| seen.header("x-pass").is_some())
    );
    assert!(matches!(
        fail(&client, link("mailto:a@pets.invalid")).await,
        Error::Paging(_)
    ));
}

#[tokio::test]
async fn a_write_is_repeated_only_where_the_redirect_says_it_was_not_applied() {
    for (status, second) in [
        (303, Some("GET ")),
        (307, Some("POST payload")),
        (308, Some("POST payload")),
        (301, None),
        (302, None),
    ] {
        let server = Server::script([Answer::redirect(status, "next"), Answer::ok("")]).await;
        let outcome = client(&server).execute(call(&POST)).await;
        let followed = server
            .at("/next")
            .pop()
            .map(|seen| format!("{} {}", seen.method, seen.body));
        assert_eq!(followed.as_deref(), second);
        match outcome {
            Ok(reply) => assert_eq!(reply.url.as_str(), format!("{}/next", server.url)),
            Err(error) => {
                assert!(matches!(error, Error::Redirect(error) if error.location() == "next"))
            }
        }
    }
}

#[tokio::test]
async fn writes_secrets_streams_and_token_requests_do_not_leave() {
    let other = Server::script([Answer::ok("")]).await;
    let home = Server::script([Answer::redirect(307, &other.url)]).await;
    let secret = Prepared {
        secrets: vec!["payload".into()],
        ..call(&PUT)
    };
    for call in [call(&POST), secret, upload(&PUT)] {
        assert!(matches!(
            fail(&builder(&home).build().unwrap(), call).await,
            Error::Redirect(_)
        ));
    }
    let fetching = oauth(builder(&home)).build().unwrap();
    assert!(matches!(
        fail(&fetching, call(&GET)).await,
        Error::Redirect(_)
    ));
    assert!(other.seen().is_empty());
}

#[tokio::test]
async fn a_loop_and_a_bad_location_are_errors() {
    for (location, requests) in [("/pets", 11), ("mailto:a@pets.invalid", 1)] {
        let server = Server::script([Answer::redirect(302, location)]).await;
        assert!(matches!(
            fail(&client(&server), call(&GET)).await,
            Error::Redirect(_)
        ));
        assert_eq!(server.seen().len(), requests);
    }
}

fn at_its_own_server(url: &str) -> &'static Operation {
    let url = format!("{url}/up").leak();
    let server = Box::leak(Box::new(crate::description::Server {
        url,
        variables: &[],
    }));
    Box::leak(Box::new(Operation {
        server: Some(server),
        ..POST
    }))
}

#[tokio::test]
async fn with_a_base_url_an_operations_own_server_gets_no_credentials_until_it_is_named() {
    let home = Server::script([Answer::ok("")]).await;
    let public = Server::script([Answer::new(404, "")]).await;
    let operation = at_its_own_server(&public.url);
    let error = fail(&client(&home), call(operation)).await;
    assert!(
        error
            .to_string()
            .contains(&format!("`server_url(\"{}\", …)`", public.url)),
        "{error}"
    );
    let seen = &public.seen()[0];
    assert_eq!(seen.target, "/up/pets");
    assert_eq!(
        header_names(seen),
        [
            "accept",
            "accept-encoding",
            "content-length",
            "host",
            "user-agent"
        ]
    );

    let private = Server::script([Answer::ok("")]).await;
    let builder = keys(builder(&home)).server_url(&public.url, format!("{}/api/", private.url));
    succeed(&builder.build().unwrap(), call(operation)).await;
    assert_eq!(private.seen()[0].target, "/api/up/pets?key=query%20key");
    assert_eq!(public.seen().len(), 1);
}

#[tokio::test]
async fn without_a_base_url_every_server_of_the_spec_gets_the_credentials() {
    let uploads = Server::script([Answer::ok("")]).await;
    let server = crate::description::Server {
        url: "http://127.0.0.1",
        variables: &[],
    };
    let api = Box::leak(Box::new(Api { server, ..API }));
    let client = keys(Builder::new(api)).build().unwrap();
    succeed(&client, call(at_its_own_server(&uploads.url))).await;
    assert_eq!(uploads.seen()[0].header("x-pass"), Some("header-key"));
}

#[tokio::test]
async fn default_headers_reach_a_token_url_only_on_the_apis_origin() {
    let (home, foreign) = (issuer(echo_token).await, issuer(echo_token).await);
    for (server, header) in [(&home, Some("private")), (&foreign, None)] {
        let builder = oauth(builder(&home)).default_header("X-Default", "private");
        let client = builder
            .token_url(format!("{}/token", server.url))
            .build()
            .unwrap();
        succeed(&client, call(&GET)).await;
        assert_eq!(server.at("/token")[0].header("x-default"), header);
    }
}

#[tokio::test]
async fn a_body_follows_no_link_to_another_origin() {
    let (home, other) = (
        Server::script([Answer::ok("")]).await,
        Server::script([Answer::ok("")]).await,
    );
    let next = |server: &Server| Prepared {
        target: Target::Link(server.url.parse().unwrap()),
        ..call(&POST)
    };
    assert!(matches!(
        fail(&client(&home), next(&other)).await,
        Error::Paging(_)
    ));
    succeed(&client(&home), next(&home)).await;
    assert_eq!(
        (other.seen().len(), home.seen()[0].body.as_str()),
        (0, "payload")
    );
}

#[tokio::test]
async fn a_secret_in_the_servers_url_is_never_printed() {
    const SECRET: &str = "123456:secret-of-the-bot";
    let echo = Server::start(|seen| Answer::new(404, format!("Cannot GET {}", seen.target))).await;
    let url = format!("{}/bot{{token}}", echo.url).leak();
    let server = crate::description::Server {
        url,
        variables: &[],
    };
    let api = Box::leak(Box::new(Api { server, ..API }));
    let client = Builder::new(api)
        .server_variable("token", SECRET)
        .build()
        .unwrap();
    let spelled_out = builder_for(api, &url.replace("{token}", SECRET))
        .build()
        .unwrap();
    let printed = format!(
        "{client:?} {spelled_out:?} {}",
        fail(&client, call(&GET)).await
    );
    assert!(
        printed.contains("Cannot GET") && !printed.contains(SECRET),
        "{printed}"
    );
}
