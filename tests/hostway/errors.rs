//! The vendor's failures, and replies that the spec does not describe.

use hostway::types::{Failure, FaultDetails};
use hostway::{ApiError, Error, ErrorBody, StatusCode};
use serde_json::json;

use crate::server::{Reply, Server};

const PAGE: &str = "<html><body>Down for maintenance</body></html>";

async fn error_of(reply: Reply) -> Error {
    Server::start([reply])
        .client()
        .accounts()
        .get("a")
        .await
        .unwrap_err()
}

async fn failure_of(reply: Reply) -> ApiError<ErrorBody> {
    match error_of(reply).await {
        Error::Api(failure) => failure,
        other => panic!("{other:?}"),
    }
}

#[tokio::test]
async fn a_failure_has_its_kind_and_the_vendors_message() {
    let body = json!({"itemNotFound": {"code": 404, "message": "No such account", "guid": "g-1"}});
    let failure = failure_of(Reply::json(404, body)).await;
    let Some(ErrorBody::Failure(Failure::ItemNotFound(missing))) = failure.body() else {
        panic!("{failure:?}")
    };
    assert_eq!(missing.fault.guid.as_deref(), Some("g-1"));
    assert_eq!(
        (failure.status(), failure.message()),
        (StatusCode::NOT_FOUND, Some("No such account"))
    );
    let shown = failure.to_string();
    assert!(
        ["accounts.get", "404", "No such account"]
            .iter()
            .all(|part| shown.contains(part)),
        "{shown}"
    );
}

#[tokio::test]
async fn refused_fields_are_a_map() {
    let failure = failure_of(Reply::json(
        400,
        json!({"badRequest": {"details": {"city": "Too long"}}}),
    ))
    .await;
    let Some(ErrorBody::Failure(Failure::BadRequest(refusal))) = failure.body() else {
        panic!("{failure:?}")
    };
    let Some(FaultDetails::Fields(fields)) = &refusal.fault.details else {
        panic!("{refusal:?}")
    };
    assert_eq!(fields["city"], "Too long");
}

#[tokio::test]
async fn a_new_kind_of_failure_keeps_its_message() {
    let failure = failure_of(Reply::json(
        413,
        json!({"overLimit": {"message": "Too much"}}),
    ))
    .await;
    assert!(matches!(
        failure.body(),
        Some(ErrorBody::Failure(Failure::Unrecognized(_)))
    ));
    assert_eq!(failure.message(), Some("Too much"));
}

#[tokio::test]
async fn a_refused_password_is_text_and_is_not_tried_again() {
    let server = Server::start([Reply::new(
        401,
        &[("Content-Type", "text/plain")],
        "Who are you?",
    )]);
    let Err(Error::Api(failure)) = server.client().accounts().get("a").await else {
        panic!("no API failure")
    };
    assert_eq!(
        failure.body(),
        Some(&ErrorBody::Text("Who are you?".to_owned()))
    );
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test]
async fn a_proxys_html_page_is_a_failure_with_its_status() {
    let failure = failure_of(Reply::new(502, &[("Content-Type", "text/html")], PAGE)).await;
    assert_eq!(
        (failure.status(), failure.raw_body()),
        (StatusCode::BAD_GATEWAY, PAGE.as_bytes())
    );
    assert_eq!(failure.body(), None);
}

#[tokio::test]
async fn html_in_place_of_a_value_cannot_be_decoded() {
    let error = error_of(Reply::new(200, &[("Content-Type", "text/html")], PAGE)).await;
    let Error::Decode(error) = error else {
        panic!("{error:?}")
    };
    assert_eq!(error.body(), PAGE.as_bytes());
}

#[tokio::test]
async fn a_value_of_the_wrong_type_is_located() {
    let page =
        json!({"list": [{"accountNumber": "a"}, {"accountNumber": "b", "createdDate": [2020]}]});
    let error = Server::start([Reply::json(200, page)])
        .client()
        .accounts()
        .list()
        .with(hostway::CallOptions::new().reading(hostway::Reading::Strict))
        .await
        .unwrap_err();
    let Error::Decode(error) = error else {
        panic!("{error:?}")
    };
    assert!(error.path().ends_with("list[1].createdDate"), "{error}");
}
