//! Totals the nights that are booked for each listing, with tests that need no server.
//!
//! ```sh
//! cargo run --example hostaway_tested_sync      # needs HOSTAWAY_BASE_URL and credentials
//! cargo test --example hostaway_tested_sync     # needs nothing
//! ```

use std::collections::BTreeMap;

use hostaway::{Client, Error};

/// The booked nights by listing name. A listing that has since been deleted is left out.
async fn nights_by_listing(client: &Client) -> Result<BTreeMap<String, i64>, Error> {
    let mut nights = BTreeMap::<i64, i64>::new();
    let mut reservations = client.reservations().list().items();
    while let Some(reservation) = reservations.try_next().await? {
        if let Some(listing) = reservation.listing_map_id {
            *nights.entry(listing).or_default() += reservation.nights.unwrap_or(0);
        }
    }
    let mut named = BTreeMap::new();
    for (id, nights) in nights {
        match client.listings().get(id).await {
            Ok(listing) => {
                let name = listing.name.unwrap_or_else(|| id.to_string());
                *named.entry(name).or_default() += nights;
            }
            Err(error) if error.status().is_some_and(|status| status == 404) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(named)
}

#[tokio::main]
async fn main() -> Result<(), hostaway::BoxError> {
    let base_url = std::env::var("HOSTAWAY_BASE_URL").map_err(|_| "set HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    for (name, nights) in nights_by_listing(&client).await? {
        println!("{name}: {nights}");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use hostaway::mock::Mock;
    use hostaway::serde_json::{from_value, json};
    use hostaway::types::{Listing, Reservation};

    use super::*;

    fn stay(id: i64, listing: i64, nights: i64) -> Reservation {
        from_value(json!({"id": id, "listingMapId": listing, "nights": nights})).unwrap()
    }

    fn loft() -> Listing {
        from_value(json!({"id": 7, "name": "Loft"})).unwrap()
    }

    #[tokio::test]
    async fn three_pages_are_added_up_through_a_429() {
        let mock = Mock::new();
        let client = mock.client();
        mock.on(client.reservations().list())
            .page(vec![stay(1, 7, 2), stay(2, 7, 3)])
            .fail(429, json!({"status": "fail"}))
            .pages([vec![stay(3, 7, 1)], vec![stay(4, 7, 4)]]);
        mock.on(client.listings().get(7)).reply(loft());

        assert_eq!(nights_by_listing(&client).await.unwrap()["Loft"], 10);
        mock.assert_all_used();
    }

    #[tokio::test]
    async fn a_deleted_listing_is_left_out() {
        let mock = Mock::new();
        let client = mock.client();
        mock.on(client.reservations().list())
            .reply(vec![stay(1, 7, 2), stay(2, 8, 3)]);
        mock.on(client.listings().get(7)).reply(loft());
        mock.on_any(client.listings().get(0))
            .fail(404, json!({"status": "fail"}));

        assert_eq!(nights_by_listing(&client).await.unwrap().len(), 1);
        assert_eq!(mock.requests().last().unwrap().path(), "/v1/listings/8");
    }

    #[tokio::test]
    async fn an_outage_is_not_taken_for_an_empty_account() {
        let mock = Mock::new();
        let client = mock.client();
        mock.on(client.reservations().list()).time_out();

        assert!(matches!(
            nights_by_listing(&client).await,
            Err(Error::Timeout(_))
        ));
    }
}
