//! The workflows in `examples/`.

#![allow(dead_code, reason = "each example has a `main`")]

#[path = "../../../examples/beyond_digest.rs"]
mod digest;
#[path = "../../../examples/beyond_occupancy_report.rs"]
mod occupancy_report;
#[path = "../../../examples/beyond_onboarding.rs"]
mod onboarding;
#[path = "../../../examples/beyond_seasonal_rules.rs"]
mod seasonal_rules;

use std::collections::BTreeMap;

use beyond_pricing::BoxError;
use beyond_pricing::jiff::civil::date;
use beyond_pricing::types::{Channel, HostawayCredentials, NewAccount, NewUser};

use super::platform::{Listing, Platform};
use super::*;

fn listing(attributes: Value) -> Listing {
    Listing {
        attributes,
        ..Listing::default()
    }
}

/// A platform whose listings have the ids 1, 2 and so on.
fn portfolio(listings: impl IntoIterator<Item = Listing>) -> Platform {
    let ids = (1..).map(|id: u32| id.to_string());
    Platform {
        listings: ids.zip(listings).collect(),
        ..Platform::default()
    }
}

async fn onboard(server: &Server, seconds: u64) -> Result<BTreeMap<String, String>, BoxError> {
    let user = NewUser::new("Ines", "Halvorsen", "ines@host.example");
    let account = NewAccount::new(Channel::Hostaway, HostawayCredentials::new("61204", "key"));
    onboarding::onboard(
        &partner(server),
        user,
        account,
        Duration::from_secs(seconds),
    )
    .await
}

#[tokio::test]
async fn onboarding_waits_for_the_import_and_enables_only_that_users_listings() {
    clock::hurry();
    let on_hostaway = |id: &str| {
        let channels = [("airbnb", "other"), ("hostaway", id)]
            .map(|(channel, id)| json!({"channel": channel, "channel-id": id}));
        listing(json!({"enabled": false, "channel-listings": channels}))
    };
    let mut platform = portfolio([on_hostaway("of-a-stranger")]);
    platform.polls_left = 3;
    platform.importing = [("11", "loft"), ("12", "barn"), ("13", "hut")]
        .map(|(theirs, ours)| (theirs.to_owned(), on_hostaway(ours)))
        .into();
    let (server, state) = platform.start().await;

    let ids = onboard(&server, 3600).await.unwrap();
    assert_eq!(json!(ids), json!({"loft": "11", "barn": "12", "hut": "13"}));
    let state = state.lock().unwrap();
    let enabled = state
        .listings
        .values()
        .map(|listing| &listing.attributes["enabled"]);
    assert!(enabled.eq([false, true, true, true].iter()));
    assert_eq!(state.users[0]["email"], "ines@host.example");
}

#[tokio::test]
async fn onboarding_gives_up_on_an_import_that_does_not_end() {
    clock::hurry();
    let (server, _) = Platform {
        polls_left: usize::MAX,
        ..Platform::default()
    }
    .start()
    .await;
    let error = onboard(&server, 12).await.unwrap_err();

    assert_eq!(error.to_string(), "account 90 of user 1 is still importing");
    assert!(server.requests_to("/api/v1/listings/").is_empty());
}

#[tokio::test]
async fn the_digest_applies_small_changes_and_reports_large_ones() {
    let advised = |title: &str, advice: &[(&str, u32, u32)]| Listing {
        recommendations: Vec::from_iter(advice.iter().map(|(status, day, price)| {
            json!({
                "category": "base_price", "status": status, "suggested-base-price": price,
                "created-at": format!("2027-04-{day:02}T09:00:00Z"),
            })
        })),
        ..listing(json!({"title": title, "base-price": 100}))
    };
    let platform = portfolio([
        advised(
            "Loft",
            &[
                ("suggested", 1, 90),
                ("rejected", 9, 101),
                ("suggested", 5, 105),
            ],
        ),
        advised("Barn", &[("expired", 1, 102)]),
        advised("Hut", &[("suggestion_completed", 1, 80)]),
    ]);
    let (server, state) = platform.start().await;
    let run = async |percent: Option<u32>| {
        digest::digest(&personal(&server), percent.map(Into::into))
            .await
            .unwrap()
    };

    assert_eq!(
        run(None).await,
        ["Loft: 100 to 105, to review", "Hut: 100 to 80, to review"]
    );
    assert_eq!(
        run(Some(5)).await,
        ["Loft: 100 to 105, applied", "Hut: 100 to 80, to review"]
    );
    assert_eq!(
        state.lock().unwrap().listings["1"].attributes["base-price"],
        105
    );
    assert_eq!(run(Some(5)).await, ["Hut: 100 to 80, to review"]);
}

#[tokio::test]
async fn the_report_prefers_posted_prices_and_keeps_titles_as_text() {
    let nights = [
        json!({"date": "2027-06-30", "availability": "booked", "price": 999}),
        json!({"date": "2027-07-01", "availability": "booked", "price": 100, "price-posted": 110.5}),
        json!({"date": "2027-07-02", "availability": "available", "price": 100}),
        json!({"date": "2027-07-03", "availability": "blocked", "price": 100}),
        json!({"date": "2027-07-04", "availability": "booked", "price": 90, "price-posted": null}),
    ];
    let platform = portfolio([
        Listing {
            nights: nights.into(),
            ..listing(json!({"title": "Loft, \"top\" floor"}))
        },
        listing(json!({"title": "Barn", "in-active-market": false})),
        listing(json!({"title": "=1+1"})),
    ]);
    let (server, _) = platform.start().await;

    let (client, mut csv) = (personal(&server), Vec::new());
    occupancy_report::report(&client, date(2027, 7, 1), date(2027, 7, 31), &mut csv)
        .await
        .unwrap();
    let expected = "id,title,offered,booked,occupancy_percent,revenue\n\
                    1,\"Loft, \"\"top\"\" floor\",3,2,66.7,200.5\n\
                    3,'=1+1,0,0,0.0,0\n";
    assert_eq!(String::from_utf8(csv).unwrap(), expected);
}

#[tokio::test]
async fn seasonal_rules_keep_other_seasons_and_can_be_applied_again() {
    let winter = json!({"start-date": "2027-12-20", "end-date": "2028-01-05", "min-price": 250, "label": "Yule"});
    let configured = |seasons: Value| Listing {
        customizations: [
            (
                "min-max-prices",
                json!({"min-price": 60, "seasonal-prices": seasons}),
            ),
            ("min-stays", json!({"min-stay": 2})),
        ]
        .into(),
        ..listing(json!({}))
    };
    let platform = portfolio([
        configured(json!([winter])),
        listing(json!({})),
        configured(json!([])),
    ]);
    let (server, state) = platform.start().await;

    for (floor, min_stay) in [(170, 3), (180, 4)] {
        let (start, end) = (date(2027, 7, 1), date(2027, 8, 31));
        let season = seasonal_rules::Season {
            start,
            end,
            floor: floor.into(),
            min_stay,
        };
        let failures = seasonal_rules::apply(&personal(&server), &season)
            .await
            .unwrap();
        assert!(failures.iter().map(|(id, _)| id).eq(["2"]), "{failures:?}");
    }

    let summer = |key: &str, value| json!({"start-date": "2027-07-01", "end-date": "2027-08-31", key: value});
    let listings = &state.lock().unwrap().listings;
    let prices = json!({"min-price": 60, "seasonal-prices": [winter, summer("min-price", 180)]});
    assert_eq!(listings["1"].customizations["min-max-prices"], prices);
    let stays = json!({"min-stay": 2, "seasonal-min-stays": [summer("min-stay", 4)]});
    assert_eq!(listings["3"].customizations["min-stays"], stays);
}
