//! What an error keeps, and what it never prints.

use beyond_pricing::types::{Channel, ErrorEntry, HostawayCredentials, NewAccount, TokenRequest};
use beyond_pricing::{AuthFault, CallOptions, Error, ErrorBody, Uuid};

use super::*;
use crate::support::{assert_hidden, printed, trace};

fn entries(error: &Error) -> &[ErrorEntry] {
    match error {
        Error::Api(api) => match api.body() {
            Some(ErrorBody::ErrorDocument(document)) => &document.errors,
            other => panic!("{other:?}"),
        },
        _ => panic!("{error}"),
    }
}

#[tokio::test]
async fn an_error_keeps_every_entry() {
    let body = json!({"errors": [
        {"detail": "Too low", "code": "min_value", "source": {"pointer": "/data/attributes/base-price"}},
        {"detail": "Not a UUID", "source": {"header": "X-Request-ID", "pointer": null}},
        {"title": "Refused", "meta": {"channel": "guesty", "code": "two_factor", "attempts": 3}},
    ]});
    let server = Server::start(move |_| document(400, body.clone())).await;
    let error = personal(&server).listings().get("1").await.unwrap_err();

    let [low, header, refused] = entries(&error) else {
        panic!("{error:?}")
    };
    assert_eq!(low.code.as_deref(), Some("min_value"));
    let pointer = low.source.as_ref().unwrap().pointer.as_deref();
    assert_eq!(pointer, Some("/data/attributes/base-price"));
    assert_eq!(
        header.source.as_ref().unwrap().header.as_deref(),
        Some("X-Request-ID")
    );
    let meta = refused.meta.as_ref().unwrap();
    assert_eq!(
        (&meta.channel, meta.code.as_deref()),
        (&Some(Channel::Guesty), Some("two_factor"))
    );
    assert_eq!(meta.extra["attempts"], 3);
    let text = error.to_string();
    assert!(
        text.contains("listings.get") && text.contains("Too low"),
        "{text}"
    );
}

#[tokio::test]
async fn an_oauth2_error_is_told_apart_from_an_api_error() {
    let server = Server::start(behind_tokens(|_, _| problem(404, "Gone"))).await;
    let client = builder(&server)
        .client_credentials("app", "stale")
        .build()
        .unwrap();

    let error = client.listings().get("1").await.unwrap_err();
    let Error::Auth(auth) = &error else {
        panic!("{error}")
    };
    assert_eq!(
        (auth.kind(), auth.error()),
        (AuthFault::TokenDenied, Some("invalid_client"))
    );

    let error = client
        .tokens()
        .create(TokenRequest::new("app", "stale"))
        .await
        .unwrap_err();
    let Error::Api(by_hand) = &error else {
        panic!("{error}")
    };
    assert!(matches!(by_hand.body(), Some(ErrorBody::OAuthError(_))));
    assert_eq!(server.requests().len(), 2);
}

#[tokio::test]
async fn a_request_id_is_on_every_reply_and_error() {
    clock::hurry();
    let server = Server::start(|request| {
        let id = Some(request.header("x-request-id")).filter(|id| !id.is_empty());
        let reply = match request.path.as_str() {
            "/api/v1/listings/fine/" => found("listings", "1", json!({})),
            "/api/v1/listings/odd/" => document(200, json!({"data": []})),
            "/api/v1/listings/gone/" => problem(404, "Gone"),
            _ => return Reply::LOST,
        };
        reply.header("x-request-id", id.unwrap_or("from-the-server"))
    })
    .await;
    let listings = personal(&server).listings();

    let reply = listings.get("fine").response().await.unwrap();
    assert_eq!(reply.request_id(), Some("from-the-server"));
    for id in ["odd", "gone"] {
        assert_eq!(
            listings.get(id).await.unwrap_err().request_id(),
            Some("from-the-server")
        );
    }

    let ours = "6f1c2a9e-3b57-4d08-9a41-c5e27d80b613";
    let options = || CallOptions::new().request_id(Uuid::parse_str(ours).unwrap());
    let reply = listings
        .get("fine")
        .with(options())
        .response()
        .await
        .unwrap();
    assert_eq!(reply.request_id(), Some(ours));
    for id in ["odd", "gone", "lost"] {
        assert_eq!(
            listings
                .get(id)
                .with(options())
                .await
                .unwrap_err()
                .request_id(),
            Some(ours)
        );
        assert_eq!(server.last().header("x-request-id"), ours);
    }
}

#[tokio::test]
async fn channel_credentials_are_not_printed_even_when_the_server_echoes_them() {
    const LOGIN: [&str; 2] = ["pms-account-61204", "pms \"secret\" & more"];
    let server = Server::start(behind_tokens(|request, _| {
        let sent = &request.json()["data"]["attributes"]["credentials"];
        assert_eq!([&sent["client_id"], &sent["client_secret"]], LOGIN);
        problem(
            422,
            &format!("The channel refused {sent}, that is {}", LOGIN[1]),
        )
    }))
    .await;

    let mut shown = String::new();
    let traced = trace::of(async {
        let client = partner(&server);
        let account = NewAccount::new(
            Channel::Hostaway,
            HostawayCredentials::new(LOGIN[0], LOGIN[1]),
        );
        let call = client.accounts().create("7", account.clone());
        shown += &format!("{account:#?} {call:?}");
        let error = call.await.unwrap_err();
        shown += &format!("{} {:?} {client:?}", printed(&error), entries(&error));
    })
    .await;

    assert!(shown.contains("The channel refused") && traced.contains("The channel refused"));
    assert_hidden(&(shown + &traced), &[LOGIN[0], "& more", SECRET, "token-1"]);
}
