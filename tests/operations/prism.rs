//! The same calls against Prism, which validates each request against the spec and answers with its
//! examples. `.ci/independent` starts the servers and runs these tests.

use clientsmith_runtime::reqwest;
use serde_json::Value;

use crate::calls::{Api, BEYOND_PRICING, HOSTAWAY, HOSTWAY};
use crate::case::Outcome;
use crate::spec::{Spec, items};
use crate::{assert_no_faults, paired, reply};

/// A part of some operations that Prism cannot judge. It judges the rest of each.
struct BlindSpot {
    api: Api,
    operations: &'static str,
    reason: &'static str,
    /// A request with a bad value there: its target, and a multipart field if it is a `POST`.
    /// Once Prism refuses it, the entry has to go.
    spoiled: (&'static str, Option<&'static str>),
}

const BLIND_SPOTS: &[BlindSpot] = &[
    BlindSpot {
        api: HOSTAWAY,
        operations: "listListings, getListing",
        reason: "OpenAPI has no style for `name[]`, so Prism takes it for an unknown parameter",
        spoiled: ("/v1/listings?attachObjects%5B%5D=bad", None),
    },
    BlindSpot {
        api: HOSTAWAY,
        operations: "listReviews",
        reason: "OpenAPI has no style for `name[0]`, so Prism takes it for an unknown parameter",
        spoiled: ("/v1/reviews?listingMapIds%5B0%5D=bad", None),
    },
    BlindSpot {
        api: HOSTAWAY,
        operations: "the four reports",
        reason: "OpenAPI has no style for `name[0]`, so Prism takes it for an unknown field",
        spoiled: ("/v1/finance/report/standard", Some("listingMapIds[0]")),
    },
    BlindSpot {
        api: BEYOND_PRICING,
        operations: "those with page[…], filter[…] or fields[…]",
        reason: "Prism does not check a parameter whose name has brackets",
        spoiled: ("/api/v1/listings/?page%5Bsize%5D=bad", None),
    },
];

fn server(api: &Api) -> String {
    let variable = format!("PRISM_PORT_{}", api.name.to_uppercase().replace('-', "_"));
    let port = std::env::var(&variable)
        .unwrap_or_else(|_| panic!("{variable} is not set; run .ci/independent"));
    format!("http://127.0.0.1:{}", port.parse::<u16>().unwrap())
}

async fn check(api: Api) {
    let spec = Spec::read(api.name);
    let pairs = paired(&spec, (api.cases)(&server(&api)));
    let (mut faults, count) = (Vec::new(), pairs.len());
    for (exchange, case) in pairs {
        let found = match case.call.await {
            Ok(outcome) => [violations(&outcome), reply::faults(&exchange, &outcome)].concat(),
            Err(error) => vec![error],
        };
        faults.extend(
            found
                .iter()
                .map(|fault| format!("{} ({}): {fault}", case.id, case.format)),
        );
    }
    assert_no_faults(&faults);
    println!("{}: Prism accepts all {count} calls", api.name);
}

/// What Prism remarked on a call that it let through, but for the use of something deprecated.
fn violations(outcome: &Outcome) -> Vec<String> {
    let header = outcome.headers.get("sl-violations");
    let remarks = header.map_or(Value::Null, |header| {
        serde_json::from_slice(header.as_bytes()).unwrap()
    });
    items(&remarks)
        .filter(|remark| remark["code"] != "deprecated")
        .map(Value::to_string)
        .collect()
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

#[tokio::test]
#[ignore = "needs Prism"]
async fn each_blind_spot_is_still_one() {
    let http = reqwest::Client::new();
    for BlindSpot {
        api,
        operations,
        reason,
        spoiled: (target, field),
    } in BLIND_SPOTS
    {
        let url = server(api) + target;
        let request = match field {
            None => http.get(url),
            Some(name) => http
                .post(url)
                .header("Content-Type", "multipart/form-data; boundary=b")
                .body(format!(
                    "--b\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\nbad\r\n--b--\r\n"
                )),
        };
        let status = request.bearer_auth("any").send().await.unwrap().status();
        assert!(
            status.is_success(),
            "Prism now judges {operations}: remove the entry"
        );
        println!("{}: judged in part: {operations}. {reason}.", api.name);
    }
}
