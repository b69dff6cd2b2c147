//! Checking and reading deliveries, with no web framework.

use hostaway::reqwest::header::{AUTHORIZATION, HeaderMap};
use hostaway::webhooks::{self, BasicVerifier, Event, VerifyError};
use serde_json::{Value, json};

use crate::support::assert_hidden;

fn parse(body: &Value) -> Result<Event, hostaway::Mismatch> {
    webhooks::parse(body.to_string().as_bytes())
}

#[test]
fn only_the_webhooks_own_credentials_pass() {
    let verifier = BasicVerifier::new("hooks", "open:sesame");
    let check = |value: &str| {
        let headers = HeaderMap::from_iter([(AUTHORIZATION, value.parse().unwrap())]);
        verifier.verify(&headers, b"{}")
    };

    assert_eq!(check("Basic aG9va3M6b3BlbjpzZXNhbWU="), Ok(()));
    assert_eq!(
        check("Basic aG9va3M6b3Blbg=="),
        Err(VerifyError::WrongCredentials)
    );
    assert!(check("Bearer aG9va3M6b3BlbjpzZXNhbWU=").is_err());
    let bare = verifier.verify(&HeaderMap::new(), b"{}");
    assert!(matches!(bare, Err(VerifyError::MissingHeader(_))));
    assert_hidden(&format!("{verifier:?}"), &["sesame", "aG9va3M6"]);
}

#[test]
fn the_name_of_an_event_picks_its_variant() {
    let named = |name| parse(&json!({"event": name, "accountId": 4, "data": {"id": 7}})).unwrap();

    assert!(matches!(named("reservation.created"), Event::ReservationCreated(e) if e.data.id == 7));
    assert!(matches!(named("reservation.updated"), Event::ReservationUpdated(e) if e.data.id == 7));
    assert!(matches!(named("message.received"), Event::MessageReceived(e) if e.data.id == 7));
    assert!(matches!(named("task.created"), Event::TaskCreated(e) if e.data.id == 7));
    assert!(matches!(named("task.updated"), Event::TaskUpdated(e) if e.data.id == 7));
}

#[test]
fn an_unknown_event_is_kept_whole_and_not_printed() {
    let body = json!({"event": "card.added", "data": {"ccNumber": "4000056655665556"}});
    let event = parse(&body).unwrap();

    assert!(matches!(&event, Event::Unrecognized(kept) if **kept == body));
    assert_eq!(serde_json::to_value(&event).unwrap(), body);
    assert_hidden(&format!("{event:?}"), &["4000056655665556"]);
}

#[test]
fn an_odd_field_is_set_aside_and_a_fault_in_a_known_event_names_its_place() {
    let created = |data| parse(&json!({"event": "reservation.created", "data": data}));

    let odd = created(json!({"id": 7, "arrivalDate": "soon"})).unwrap();
    assert!(matches!(odd, Event::ReservationCreated(e) if e.data.extra["arrivalDate"] == "soon"));
    assert!(
        created(json!({"id": "seven"}))
            .unwrap_err()
            .path()
            .ends_with("data.id")
    );
    assert!(webhooks::parse(b"<html>").is_err());
}
