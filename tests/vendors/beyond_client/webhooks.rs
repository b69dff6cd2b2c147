//! Signatures made by the `standardwebhooks` crate, and the six events.

use std::time::Duration;

use beyond_pricing::reqwest::header::HeaderMap;
use beyond_pricing::webhooks::{self, Event, SignatureVerifier, VerifyError};
use beyond_pricing::{Decimal, Timestamp};
use serde_json::{Value, json};
use standardwebhooks::Webhook;

const KEY: &str = "whsec_dGhlIGtleSBvZiB0aGlzIHJlY2VpdmVyLCAzMiBsb25n";
const OLD_KEY: &str = "whsec_YSBrZXkgdGhhdCB3YXMgcm90YXRlZCBsYXN0IHdlZWsh";
const BODY: &[u8] = r#"{"meta": {"type": "listing.renamed"}, "title": "Hütte"}"#.as_bytes();

fn signed(keys: &[&str], seconds_ago: i64) -> HeaderMap {
    let time = Timestamp::now().as_second() - seconds_ago;
    let sign = |key: &&str| {
        Webhook::new(key)
            .unwrap()
            .sign("msg_1", time, BODY)
            .unwrap()
    };
    let signatures = keys.iter().map(sign).collect::<Vec<_>>().join(" ");
    let mut headers = HeaderMap::new();
    headers.insert("webhook-id", "msg_1".parse().unwrap());
    headers.insert("webhook-timestamp", time.into());
    headers.insert("webhook-signature", signatures.parse().unwrap());
    headers
}

fn verifier() -> SignatureVerifier {
    SignatureVerifier::new(KEY).unwrap()
}

#[test]
fn any_one_of_several_signatures_or_secrets_will_do() {
    for keys in [&[KEY][..], &[OLD_KEY, KEY], &[KEY, OLD_KEY]] {
        assert_eq!(verifier().verify(&signed(keys, 0), BODY), Ok(()));
    }
    let old = signed(&[OLD_KEY], 0);
    assert_eq!(
        verifier().verify(&old, BODY),
        Err(VerifyError::WrongSignature)
    );
    assert_eq!(
        verifier().or_secret(OLD_KEY).unwrap().verify(&old, BODY),
        Ok(())
    );
}

#[test]
fn the_signature_covers_the_body_the_id_and_the_time() {
    let headers = signed(&[KEY], 0);
    assert_eq!(
        verifier().verify(&headers, &BODY[1..]),
        Err(VerifyError::WrongSignature)
    );
    let earlier = (Timestamp::now().as_second() - 100).to_string();
    for (name, value) in [("webhook-id", "msg_2"), ("webhook-timestamp", &earlier)] {
        let mut headers = headers.clone();
        headers.insert(name, value.parse().unwrap());
        assert_eq!(
            verifier().verify(&headers, BODY),
            Err(VerifyError::WrongSignature)
        );
        headers.remove(name);
        assert_eq!(
            verifier().verify(&headers, BODY),
            Err(VerifyError::MissingHeader(name))
        );
    }
}

#[test]
fn a_delivery_from_too_long_ago_or_ahead_is_refused() {
    let lenient = verifier().tolerance(Duration::from_secs(7200));
    for seconds_ago in [3600, -3600] {
        let headers = signed(&[KEY], seconds_ago);
        assert_eq!(
            verifier().verify(&headers, BODY),
            Err(VerifyError::OutsideTolerance)
        );
        assert_eq!(lenient.verify(&headers, BODY), Ok(()));
    }
}

fn event(name: &str, attributes: Value) -> Event {
    let data = json!({
        "type": format!("{}-events", name.replace(['.', '_'], "-")),
        "id": "msg_1",
        "attributes": attributes,
        "relationships": {"user": {"data": {"type": "users", "id": "7301"}}},
    });
    webhooks::parse(
        json!({"meta": {"type": name}, "data": data})
            .to_string()
            .as_bytes(),
    )
    .unwrap()
}

#[test]
fn each_event_has_its_variant_and_an_unknown_one_is_kept() {
    let bare = |name| event(name, json!({}));
    assert!(matches!(bare("account.created"), Event::AccountCreated(_)));
    assert!(matches!(
        bare("account.refreshed"),
        Event::AccountRefreshed(_)
    ));
    assert!(matches!(bare("listing.created"), Event::ListingCreated(_)));
    assert!(matches!(
        bare("listing.refreshed"),
        Event::ListingRefreshed(_)
    ));
    let moved = bare("listing.in_active_market_changed");
    assert!(matches!(moved, Event::ListingInActiveMarketChanged(_)));

    let repriced = event("listing.base_price_changed", json!({"new-base-price": 152}));
    let Event::ListingBasePriceChanged(repriced) = repriced else {
        panic!("{repriced:?}")
    };
    assert_eq!(repriced.data.new_base_price, Some(Decimal::from(152)));
    assert_eq!(repriced.data.user.unwrap().id(), Some("7301"));

    let unknown = webhooks::parse(BODY).unwrap();
    assert!(matches!(unknown, Event::Unrecognized(body) if body["title"] == "Hütte"));
}
