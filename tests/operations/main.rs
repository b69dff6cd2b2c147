//! Calls every operation of every client once, in each of its formats, against a loopback server.
//!
//! The calls are in `calls/`. What they must send and give back comes from the examples in `specs/`,
//! so an operation or a parameter that is added to a spec fails here until a call has it.

mod calls;
mod case;
mod compare;
mod prism;
mod reply;
mod request;
mod spec;

use std::collections::BTreeSet;

use serde_json::json;
use wiremock::matchers::{any, body_string_contains};
use wiremock::{Mock, MockServer, Request, ResponseTemplate};

use crate::calls::{Api, BEYOND_PRICING, CLIENT_ID, CLIENT_SECRET, HOSTAWAY, HOSTWAY};
use crate::case::Case;
use crate::compare::differences;
use crate::spec::{Exchange, Spec, text};

#[tokio::test]
async fn hostway() {
    assert_eq!(check(HOSTWAY).await, 72);
}

#[tokio::test]
async fn hostaway() {
    assert_eq!(check(HOSTAWAY).await, 135);
}

#[tokio::test]
async fn beyond_pricing() {
    assert_eq!(check(BEYOND_PRICING).await, 36);
}

/// Gives the number of operations that were called.
async fn check(api: Api) -> usize {
    let spec = Spec::read(api.name);
    let server = MockServer::start().await;
    let (mut faults, mut called) = (Vec::new(), BTreeSet::new());
    for (exchange, case) in paired(&spec, (api.cases)(&server.uri())) {
        server.reset().await;
        Mock::given(body_string_contains(CLIENT_SECRET))
            .respond_with(issue_token)
            .mount(&server)
            .await;
        Mock::given(any())
            .respond_with(reply::template(&exchange))
            .mount(&server)
            .await;

        let mut found = match case.call.await {
            Ok(outcome) => reply::faults(&exchange, &outcome),
            Err(error) => vec![error],
        };
        let mut requests = server.received_requests().await.unwrap();
        requests.retain(|request| !String::from_utf8_lossy(&request.body).contains(CLIENT_SECRET));
        match &requests[..] {
            [sent] => found.extend(differences(
                "request",
                &request::expected(&exchange),
                &request::arrived(sent),
            )),
            _ => found.push(format!("{} requests arrived", requests.len())),
        }
        faults.extend(
            found
                .iter()
                .map(|fault| format!("{} ({}): {fault}", case.id, case.format)),
        );
        called.insert(case.id);
    }
    assert_no_faults(&faults);
    called.len()
}

/// The token names its scopes, so a call shows which ones it asked for.
fn issue_token(request: &Request) -> ResponseTemplate {
    let form = request::form(request);
    if form["grant_type"][0] != "client_credentials" || form["client_id"][0] != CLIENT_ID {
        return ResponseTemplate::new(400);
    }
    let token = request::token_for(&text(&form["scope"][0]));
    ResponseTemplate::new(200)
        .set_body_json(json!({"token_type": "Bearer", "access_token": token, "expires_in": 3600}))
}

/// Each exchange of the spec with its one call. It panics if one of either is left over.
fn paired(spec: &Spec, mut cases: Vec<Case>) -> Vec<(Exchange<'_>, Case)> {
    let (mut pairs, mut faults) = (Vec::new(), Vec::new());
    for exchange in spec.exchanges() {
        match cases
            .iter()
            .position(|case| (case.id, case.format) == (exchange.id(), exchange.format()))
        {
            Some(index) => pairs.push((exchange, cases.remove(index))),
            None => faults.push(format!(
                "{} ({}): no table calls it",
                exchange.id(),
                exchange.format()
            )),
        }
    }
    faults.extend(cases.iter().map(|case| {
        format!(
            "{} ({}): not in the spec, or called twice",
            case.id, case.format
        )
    }));
    assert_no_faults(&faults);
    pairs
}

#[track_caller]
fn assert_no_faults(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}
