//! What `Debug`, `Display` and traces show, and what they never do.

use std::fmt::{Debug, Write as _};
use std::sync::{Arc, LazyLock, Mutex};

use hostway::types::{BillingAddress, NewCreditCard, NewUser};
use serde_json::json;
use tracing::field::{Field, Visit};
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

use crate::server::{CREDENTIALS, PASSWORD, Reply, Server};

const CARD: &str = "4000056655665556";
const NEW_PASSWORD: &str = "heron47thistle";
const ANSWER: &str = "maple street";

fn card() -> NewCreditCard {
    let address = BillingAddress::new("3 Pier Lane", "Halifax");
    NewCreditCard::new(CARD, "Ida Brandt", "2032-01", "cvv-904", address)
}

fn user() -> NewUser {
    NewUser::new("ida", NEW_PASSWORD, "first_street", ANSWER)
}

#[track_caller]
fn assert_discreet(text: &str) {
    for secret in [CARD, "cvv-904", NEW_PASSWORD, ANSWER, PASSWORD, CREDENTIALS] {
        assert!(!text.contains(secret), "{secret} is in {text}");
    }
}

#[test]
fn debug_shows_no_password_and_no_card_number() {
    let server = Server::start([Reply::LOST]);
    let client = server.client();
    let calls = (
        client.payment_methods().create("a", card()),
        client.users().create("a", user()),
    );
    let shown = format!("{:?}", (card(), user(), server.builder(), client, calls));
    assert!(shown.contains("Ida Brandt"));
    assert_discreet(&shown);
}

#[tokio::test]
async fn an_error_that_echoes_secrets_is_blanked() {
    let message = format!("Card {CARD} of agent:{PASSWORD} was declined");
    let server = Server::start([Reply::json(
        400,
        json!({"badRequest": {"message": message}}),
    )]);
    let error = server
        .client()
        .payment_methods()
        .create("a", card())
        .await
        .unwrap_err();
    assert!(server.seen()[0].body.contains(CARD));
    assert!(error.to_string().contains("was declined"), "{error}");
    let hostway::Error::Api(failure) = &error else {
        panic!("{error:?}")
    };
    assert_discreet(&format!("{error} {error:?} {:?}", failure.body()));
}

/// Every field of every span and event, those of the HTTP stack too. It listens to the whole
/// process, since with a subscriber per thread other tests could switch a span off.
static TRANSCRIPT: LazyLock<Transcript> = LazyLock::new(|| {
    let transcript = Transcript::default();
    tracing::subscriber::set_global_default(transcript.clone()).unwrap();
    transcript
});

#[derive(Clone, Default)]
struct Transcript(Arc<Mutex<String>>);

struct Line(String);

impl Visit for Line {
    fn record_debug(&mut self, field: &Field, value: &dyn Debug) {
        write!(self.0, " {field}={value:?}").unwrap();
    }
}

impl Transcript {
    fn note(&self, name: &str, record: impl FnOnce(&mut Line)) {
        let mut line = Line(name.to_owned());
        record(&mut line);
        writeln!(self.0.lock().unwrap(), "{}", line.0).unwrap();
    }
}

impl Subscriber for Transcript {
    fn enabled(&self, _: &Metadata<'_>) -> bool {
        true
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        self.note(span.metadata().name(), |line| span.record(line));
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, values: &Record<'_>) {
        self.note("record", |line| values.record(line));
    }

    fn event(&self, event: &Event<'_>) {
        self.note("event", |line| event.record(line));
    }

    fn record_follows_from(&self, _: &Id, _: &Id) {}
    fn enter(&self, _: &Id) {}
    fn exit(&self, _: &Id) {}
}

// No other test sends `users.create`, so its span is this test's.
#[tokio::test]
async fn a_call_has_one_span_and_no_secret_is_traced() {
    LazyLock::force(&TRANSCRIPT);
    let server = Server::start([
        Reply::new(429, &[], NEW_PASSWORD),
        Reply::new(201, &[("X-Request-ID", "r-9")], ""),
    ]);
    server.client().users().create("a", user()).await.unwrap();
    assert_eq!(server.seen().len(), 2);

    let text = TRANSCRIPT.0.lock().unwrap().clone();
    let span = r#"call operation="users.create" method="POST" path="/accounts/{accountId}/users""#;
    assert_eq!(text.matches(span).count(), 1, "{text}");
    assert!(
        text.contains("status=201") && text.contains(r#"request_id="r-9""#),
        "{text}"
    );
    assert_discreet(&text);
}
