use std::collections::BTreeMap;
use std::fmt::{Debug, Write as _};
use std::sync::{Arc, Mutex};

use serde_json::Value;
use tracing::field::Field;
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

use super::*;
use crate::Call;
use crate::call::expect::Expect;
use crate::call::request::Request;

/// Writes down every field of every span and event, those of the HTTP stack too.
#[derive(Clone, Default)]
struct Transcript(Arc<Mutex<String>>);

impl tracing::field::Visit for Transcript {
    fn record_debug(&mut self, field: &Field, value: &dyn Debug) {
        write!(self.0.lock().unwrap(), "{field}={value:?} ").unwrap();
    }
}

impl Subscriber for Transcript {
    fn enabled(&self, _: &Metadata<'_>) -> bool {
        true
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        span.record(&mut self.clone());
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, values: &Record<'_>) {
        values.record(&mut self.clone());
    }

    fn event(&self, event: &Event<'_>) {
        event.record(&mut self.clone());
    }

    fn record_follows_from(&self, _: &Id, _: &Id) {}
    fn enter(&self, _: &Id) {}
    fn exit(&self, _: &Id) {}
}

#[tokio::test]
async fn a_call_has_one_span_and_no_secret_is_traced() {
    // Other tests' threads would race this one to decide that nobody listens.
    if passed_in_its_own_process() {
        return;
    }
    let transcript = Transcript::default();
    let _listening = tracing::subscriber::set_default(transcript.clone());
    let echo = |seen: &Seen| Answer::new(503, format!("{} {}", seen.bearer(), seen.body));
    let server = issuer(move |seen| echo(seen).header("X-Request-ID", "r-1")).await;
    let mut call = call_to(&PUT, "/private-path?private-query");
    call.secrets.push("payload".into());
    fail(&oauth(builder(&server)).build().unwrap(), call).await;

    let text = transcript.0.lock().unwrap();
    let span = r#"operation="pets.update" method="PUT" path="/pets" "#;
    assert_eq!(
        (text.matches(span).count(), text.matches("retrying").count()),
        (1, 3)
    );
    for fields in [
        r#" status=503 http.response.status_code=503 request_id="r-1""#,
        r#"otel.name=PUT /pets otel.kind="client" http.request.method="PUT" url.template="/pets""#,
        r#"server.address="127.0.0.1""#,
        "http.request.resend_count=3",
        r#"error.type="503""#,
    ] {
        assert!(text.contains(fields), "{fields}");
    }
    for secret in ["token-1", "app-secret", "payload", "private"] {
        assert!(!text.contains(secret), "{text}");
    }
}

#[tokio::test]
async fn a_misfit_is_logged_once_for_each_place_and_client_without_its_value() {
    if passed_in_its_own_process() {
        return;
    }
    let transcript = Transcript::default();
    let _listening = tracing::subscriber::set_default(transcript.clone());
    let body = r#"{"private-key": ["918273645", "918273645"], "other": ["918273645"]}"#;
    let builder = || stub::over(&API, move |_| async move { stub::reply(200, &[], body) });
    let (client, other) = (builder().build().unwrap(), builder().build().unwrap());
    for (client, operation, logged) in [
        (&client, &GET, 1),
        (&client.clone(), &GET, 1),
        (&client, &PUT, 2),
        (&other, &GET, 3),
    ] {
        let request = Request::new(client, operation);
        let call = Call::<BTreeMap<String, Vec<i64>>, (), Value>::new(request, Expect::json());
        assert_eq!(call.response().await.unwrap().misfits().len(), 3);
        let text = transcript.0.lock().unwrap();
        assert_eq!(
            text.matches("does not fit the spec").count(),
            logged,
            "{text}"
        );
        assert!(
            !text.contains("918273645") && !text.contains("private"),
            "{text}"
        );
    }
}
