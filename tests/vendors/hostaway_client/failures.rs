//! What a caller learns of a failure, what is repeated, and what is never printed.

use hostaway::jiff::civil::date;
use hostaway::types::{Channel, NewReservation, ReportFilter};
use hostaway::{Error, ErrorBody};
use serde_json::json;

use super::{SECRET, behind_tokens, failure, ready, success, with_credentials};
use crate::support::{Reply, Server, assert_hidden, clock, printed, trace};

fn new_stay() -> NewReservation {
    NewReservation::new(52871, Channel::Direct, date(2027, 3, 12), date(2027, 3, 15))
}

#[tokio::test]
async fn a_failure_under_status_200_is_an_api_error_whatever_the_call_returns() {
    for key in ["message", "result"] {
        let body = json!({"status": "fail", key: "No such listing"});
        let server = Server::start(move |_| Reply::json(200, body.clone())).await;
        let client = ready(&server);
        let errors = [
            client.listings().get(1).await.unwrap_err(),
            client.listings().delete(1).await.unwrap_err(),
            client.listings().list().items().all().await.unwrap_err(),
            client
                .reports()
                .standard(ReportFilter::new())
                .await
                .unwrap_err(),
        ];
        for error in errors {
            assert!(error.to_string().contains("No such listing"), "{error}");
            let Error::Api(error) = error else {
                panic!("{error}")
            };
            assert_eq!(error.status(), 200);
            assert_eq!(error.message(), Some("No such listing"));
            assert!(matches!(error.body(), Some(ErrorBody::Failure(_))));
        }
        assert_eq!(server.requests().len(), 4, "none is repeated");
    }
}

fn strictly() -> hostaway::CallOptions {
    hostaway::CallOptions::new().reading(hostaway::Reading::Strict)
}

#[tokio::test]
async fn a_reply_that_does_not_fit_names_the_place() {
    let server = Server::start(|_| success(json!([{"id": 1}, {"id": 2, "nights": "many"}]))).await;
    let list = || ready(&server).reservations().list();
    assert_eq!(
        list().response().await.unwrap().misfits()[0].path(),
        "$.result[1].nights"
    );

    let error = list().with(strictly()).await.unwrap_err();
    let Error::Decode(error) = error else {
        panic!("{error}")
    };
    assert!(
        error.path().ends_with("result[1].nights"),
        "{}",
        error.path()
    );
}

#[tokio::test]
async fn a_reservation_whose_reply_is_lost_is_not_created_twice() {
    clock::hurry();
    let server = Server::start(|_| Reply::LOST).await;
    let error = ready(&server)
        .reservations()
        .create(new_stay())
        .await
        .unwrap_err();
    assert!(
        matches!(&error, Error::Transport(lost) if lost.may_have_arrived()),
        "{error}"
    );
    assert_eq!(server.requests().len(), 1);

    let server = Server::start(|_| Reply::text(502, "text/html", "<h1>Bad gateway</h1>")).await;
    let error = ready(&server)
        .reservations()
        .create(new_stay())
        .await
        .unwrap_err();
    assert_eq!(error.status().unwrap(), 502);
    assert_eq!(server.requests().len(), 1);
}

#[tokio::test]
async fn a_read_whose_reply_is_lost_is_repeated() {
    clock::hurry();
    let mut replies = [Reply::LOST, failure(503, "Busy"), success(json!({"id": 4}))].into_iter();
    let server = Server::start(move |_| replies.next().unwrap()).await;

    assert_eq!(ready(&server).reservations().get(4).await.unwrap().id, 4);
}

#[tokio::test]
async fn card_data_and_tokens_are_in_no_debug_error_or_trace() {
    const CARD: &str = "4000056655665556";
    const HOLDER: &str = "I M HALVORSEN";
    const UNDOCUMENTED: &str = "5200828282828210";
    clock::hurry();
    let server = Server::start(behind_tokens(|request| match request.path.as_str() {
        "/v1/reservations" => failure(
            400,
            &format!("Bad {} by {}", request.body, request.bearer()),
        ),
        "/v1/reservations/1" => {
            success(json!({"id": 1, "ccNumber": CARD, "ccName": HOLDER, "oldCard": UNDOCUMENTED}))
        }
        "/v1/reservations/2" => success(json!({"id": 2, "ccNumber": [CARD], "ccName": HOLDER})),
        _ => Reply::LOST,
    }))
    .await;

    let mut shown = String::new();
    let traced = trace::of(async {
        let builder = with_credentials(&server);
        shown += &format!("{builder:?}");
        let client = builder.build().unwrap();
        let stays = client.reservations();

        let stay = new_stay().cc_number(CARD).cc_name(HOLDER);
        let call = stays.create(stay.clone());
        shown += &format!("{stay:#?} {call:?}");
        shown += &printed(&call.await.unwrap_err());
        assert_eq!(server.last().json()["ccNumber"], CARD);

        let reply = stays.get(1).response().await.unwrap();
        assert_eq!(reply.body().cc_number.as_ref().unwrap().expose(), CARD);
        shown += &format!("{reply:#?} {client:#?}");
        let odd = stays.get(2).response().await.unwrap();
        shown += &format!("{odd:#?} {:?}", odd.misfits());
        shown += &printed(&stays.get(2).with(strictly()).await.unwrap_err());
        shown += &printed(&stays.get(3).await.unwrap_err());
        client.revoke_token().await.unwrap();
    })
    .await;

    assert!(
        shown.contains("Bad {") && shown.contains("oldCard"),
        "{shown}"
    );
    assert!(
        traced.contains("reservations.create") && traced.contains("Bad {"),
        "{traced}"
    );
    assert_hidden(
        &(shown + &traced),
        &[CARD, HOLDER, UNDOCUMENTED, SECRET, "token-1"],
    );
}

#[tokio::test]
async fn a_failed_revocation_does_not_print_the_token_in_its_url() {
    clock::hurry();
    let server = Server::start(|_| Reply::LOST).await;
    let error = ready(&server)
        .access_tokens()
        .revoke("token-to-end")
        .await
        .unwrap_err();

    assert_eq!(server.last().query["token"], "token-to-end");
    assert_hidden(&printed(&error), &["token-to-end"]);
}
