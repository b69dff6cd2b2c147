//! The calls, as a user would write them. Their values repeat the specs' examples.
#![allow(deprecated, reason = "a deprecated operation must still work")]

mod beyond_pricing;
mod hostaway_account;
mod hostaway_guests;
mod hostaway_listings;
mod hostaway_money;
mod hostway;

use clientsmith_runtime::RetryPolicy;

use crate::case::Case;

pub const CLIENT_ID: &str = "70155";
pub const CLIENT_SECRET: &str = "made-up-secret";
/// `agent:open sesame`, as `Authorization` carries it.
pub const BASIC: &str = "Basic YWdlbnQ6b3BlbiBzZXNhbWU=";

/// A client's folder under `specs/`, and its calls to the server at a URL.
pub struct Api {
    pub name: &'static str,
    pub cases: fn(&str) -> Vec<Case>,
}

pub const HOSTWAY: Api = Api {
    name: "hostway",
    cases: |url| {
        let builder = ::hostway::Client::builder()
            .base_url(url)
            .basic_auth("agent", "open sesame");
        all(
            hostway::TABLES,
            &builder.retry(RetryPolicy::none()).build().unwrap(),
        )
    },
};

pub const HOSTAWAY: Api = Api {
    name: "hostaway",
    cases: |url| {
        let builder = ::hostaway::Client::builder()
            .base_url(url)
            .token_url(format!("{url}/v1/accessTokens"))
            .client_credentials(CLIENT_ID, CLIENT_SECRET);
        let tables = [
            hostaway_account::TABLES,
            hostaway_guests::TABLES,
            hostaway_listings::TABLES,
            hostaway_money::TABLES,
        ];
        all(
            &tables.concat(),
            &builder
                .retry(RetryPolicy::none())
                .no_rate_limit()
                .build()
                .unwrap(),
        )
    },
};

pub const BEYOND_PRICING: Api = Api {
    name: "beyond-pricing",
    cases: |url| {
        let builder = ::beyond_pricing::Client::builder()
            .base_url(url)
            .token_url(format!("{url}/o/token/"))
            .client_credentials(CLIENT_ID, CLIENT_SECRET);
        all(
            beyond_pricing::TABLES,
            &builder
                .retry(RetryPolicy::none())
                .no_rate_limit()
                .build()
                .unwrap(),
        )
    },
};

fn all<C>(tables: &[fn(&C) -> Vec<Case>], client: &C) -> Vec<Case> {
    tables.iter().flat_map(|table| table(client)).collect()
}
