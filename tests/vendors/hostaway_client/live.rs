//! What a live account sends, and the vendor's docs do not show.

use futures_util::StreamExt;
use hostaway::types::{CancellationStrictness, ListingUpdate, ReservationPaymentStatus};
use hostaway::{Error, Nullable};
use serde_json::{Value, json};

use super::{ready, success};
use crate::support::{Reply, Server};

#[tokio::test]
#[expect(deprecated, reason = "the released fields must still work")]
async fn a_page_of_listings_has_its_areas_exactly() {
    let areas = [
        "92.9",
        "46.45",
        "120",
        "83.612736",
        "0.1",
        "139.35456",
        "1000000.07",
    ];
    let listing = |area| {
        format!(
            r#"{{"id": 1, "squareMeters": {area}, "bathroomsNumber": 1.5, "guestBathroomsNumber": 2}}"#
        )
    };
    let page = format!(
        r#"{{"status": "success", "result": [{}]}}"#,
        areas.map(listing).join(",")
    );
    let server = Server::start(move |_| Reply::text(200, "application/json", &page)).await;
    let reply = ready(&server).listings().list().response().await.unwrap();

    assert_eq!(reply.misfits(), []);
    let listings = reply.into_body();
    assert_eq!(
        Vec::from_iter(listings.iter().map(|it| it.floor_area.unwrap().to_string())),
        areas
    );
    assert_eq!(listings[0].bathrooms.unwrap().to_string(), "1.5");
    let released = [0, 2].map(|it| {
        (
            listings[it].square_meters,
            listings[it].guest_bathrooms_number,
        )
    });
    assert_eq!(released, [(None, Some(2)), (Some(120), Some(2))]);
}

#[tokio::test]
#[expect(deprecated, reason = "the released setters must still work")]
async fn an_update_sends_either_field_under_the_one_key() {
    let server = Server::start(|_| success(json!({"id": 1}))).await;
    let change = ListingUpdate::new()
        .floor_area(hostaway::Decimal::new(929, 1))
        .bathrooms_number(2)
        .guest_bathrooms(Nullable::Null);
    ready(&server).listings().update(1, change).await.unwrap();
    assert_eq!(
        server.last().json(),
        json!({"squareMeters": 92.9, "bathroomsNumber": 2, "guestBathroomsNumber": null})
    );
}

#[tokio::test]
async fn three_hundred_reservations_with_four_odd_ones_give_299_and_one_error() {
    let stay = |id: usize| match id {
        42 => json!({"id": id, "arrivalDate": "soon"}),
        77 => json!({"guestName": "No id"}),
        100 => json!({"id": id, "nights": 2.5}),
        250 => json!({"id": id, "financeField": {"total": 3}}),
        _ => json!({"id": id}),
    };
    let server = Server::start(move |request| {
        let first = request.number("afterId").unwrap_or(0) + 1;
        success((first..=300).take(100).map(stay).collect())
    })
    .await;
    let all: Vec<_> = ready(&server).reservations().list().items().collect().await;

    let values = Vec::from_iter(all.iter().flatten());
    assert!(
        values
            .iter()
            .map(|it| it.id)
            .eq((1..=300).filter(|id| *id != 77))
    );
    assert!(
        matches!(&all[76], Err(Error::Decode(_))) && all.len() == 300,
        "{:?}",
        all[76]
    );
    assert_eq!(
        (values[41].arrival_date, &values[41].extra["arrivalDate"]),
        (None, &Value::from("soon"))
    );
}

#[tokio::test]
async fn fields_and_values_that_the_docs_lack_are_typed() {
    let listing = json!({
        "id": 1, "checkInTimeEnd": 26, "cancellationPolicy": "firm",
        "listingTags": [{"id": 3, "name": "Coast"}],
        "listingFeeSetting": [{"id": 9, "amount": 12.5}],
        "listingAmenities": [{"amenityId": 2, "amenityName": "Sauna"}],
        "listingBedTypes": [{"bedTypeId": 1, "bedroomNumber": "2"}],
    });
    let statuses = ["Paid", "Unpaid", "Partially paid", "Unknown"];
    let server = Server::start(move |request| match request.path.as_str() {
        "/v1/listings/1" => success(listing.clone()),
        _ => success(
            statuses
                .iter()
                .map(|it| json!({"id": 1, "isPaid": null, "paymentStatus": it}))
                .collect(),
        ),
    })
    .await;
    let client = ready(&server);

    let listing = client.listings().get(1).await.unwrap();
    assert_eq!(
        (listing.check_in_time_end, listing.cancellation_policy),
        (Some(26), Some(CancellationStrictness::Firm))
    );
    assert_eq!(
        listing.listing_tags.unwrap()[0].name.as_deref(),
        Some("Coast")
    );
    assert_eq!(listing.listing_fee_setting.unwrap()[0].id, 9);
    assert_eq!(
        listing.listing_amenities.unwrap()[0]
            .amenity_name
            .as_deref(),
        Some("Sauna")
    );
    assert_eq!(
        listing.listing_bed_types.unwrap()[0].bedroom_number,
        Some(2)
    );

    use ReservationPaymentStatus::*;
    let stays = client.reservations().list().await.unwrap();
    assert_eq!(
        Vec::from_iter(stays.into_iter().flat_map(|it| it.payment_status)),
        [Paid, Unpaid, PartiallyPaid, Unknown]
    );
}
