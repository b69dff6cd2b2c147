//! The same calls against Prism, which validates each request against the spec and answers with its
//! examples. `.ci/independent` starts the servers and runs these tests.

use clientsmith_runtime::reqwest;

use crate::calls::{Api, BEYOND_PRICING, HOSTAWAY, HOSTWAY};
use crate::spec::Spec;
use crate::{assert_no_faults, paired, reply};

/// The calls that Prism cannot judge: API, operation, and why. One that Prism accepts must leave the list.
const UNJUDGED: &[(&str, &str, &str)] = &[];

fn server(api: &Api) -> String {
    let variable = format!("PRISM_PORT_{}", api.name.to_uppercase().replace('-', "_"));
    let port = std::env::var(&variable)
        .unwrap_or_else(|_| panic!("{variable} is not set; run .ci/independent"));
    format!("http://127.0.0.1:{}", port.parse::<u16>().unwrap())
}

async fn check(api: Api) {
    let spec = Spec::read(api.name);
    let mut unused: Vec<_> = UNJUDGED
        .iter()
        .filter(|entry| entry.0 == api.name)
        .collect();
    let (mut faults, mut accepted) = (Vec::new(), 0);
    for (exchange, case) in paired(&spec, (api.cases)(&server(&api))) {
        let found = match case.call.await {
            Err(error) => vec![error],
            Ok(outcome) => match outcome.headers.get("sl-violations") {
                Some(violations) => vec![format!("{violations:?}")],
                None => reply::faults(&exchange, &outcome),
            },
        };
        match UNJUDGED
            .iter()
            .find(|entry| (entry.0, entry.1) == (api.name, case.id))
        {
            _ if found.is_empty() => accepted += 1,
            Some(entry) => {
                println!(
                    "{}: Prism cannot judge {} ({}): {}",
                    api.name, case.id, case.format, entry.2
                );
                unused.retain(|other| *other != entry);
            }
            None => faults.extend(
                found
                    .iter()
                    .map(|fault| format!("{} ({}): {fault}", case.id, case.format)),
            ),
        }
    }
    faults.extend(
        unused
            .iter()
            .map(|entry| format!("{}: remove it from UNJUDGED", entry.1)),
    );
    assert_no_faults(&faults);
    println!("{}: Prism accepts {accepted} calls", api.name);
}

#[tokio::test]
#[ignore = "needs Prism"]
async fn hostway() {
    check(HOSTWAY).await;
}

#[tokio::test]
#[ignore = "needs Prism"]
async fn hostaway() {
    check(HOSTAWAY).await;
}

#[tokio::test]
#[ignore = "needs Prism"]
async fn beyond_pricing() {
    check(BEYOND_PRICING).await;
}

#[tokio::test]
#[ignore = "needs Prism"]
async fn a_call_that_breaks_the_spec_is_refused() {
    let builder = hostway::Client::builder().base_url(server(&HOSTWAY));
    let client = builder.basic_auth("agent", "open sesame").build().unwrap();
    let too_large = client.accounts().list().page_size(401).await.unwrap_err();
    assert_eq!(too_large.status(), Some(reqwest::StatusCode::BAD_REQUEST));
    let nothing = hostway::types::Payment::new(0);
    let too_small = client
        .payment_methods()
        .pay("a", "b", nothing)
        .await
        .unwrap_err();
    assert_eq!(too_small.status(), Some(reqwest::StatusCode::BAD_REQUEST));
}
