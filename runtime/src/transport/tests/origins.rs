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
        assert_eq!(header_names(&seen), ["accept", "host", "user-agent"]);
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
        ["accept", "host", "user-agent"]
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
