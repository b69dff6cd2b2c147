//! Callers see Rust values, and the wire the vendor's spellings.

use hostaway::jiff::civil::date;
use hostaway::types::*;
use hostaway::{Decimal, Nullable, Timestamp};
use serde_json::json;

use super::{ACCOUNT, SECRET, behind_tokens, builder, ready, success};
use crate::support::{Reply, Server, clock};

#[tokio::test]
async fn the_introductory_program_works() -> hostaway::Result<()> {
    clock::hurry();
    let server = Server::start(behind_tokens(|request| match request.path.as_str() {
        "/v1/reservations" if request.query.contains_key("afterId") => success(json!([])),
        "/v1/reservations" => success(json!([{"id": 7, "arrivalDate": "2027-03-12"}])),
        _ => success(json!({"id": 40160, "name": "Loft"})),
    }))
    .await;
    let client = builder(&server)
        .client_credentials(ACCOUNT, SECRET)
        .build()?;

    let listing = client.listings().get(40160).include_resources(true).await?;
    assert_eq!(listing.name.as_deref(), Some("Loft"));
    assert_eq!(server.last().query_text(), "includeResources=1");
    let reply = client.listings().get(40160).response().await?;
    assert_eq!((reply.status().as_u16(), reply.body()), (200, &listing));

    let mut lines = Vec::new();
    let mut stays = client.reservations().list().listing_id(40160).items();
    while let Some(stay) = stays.try_next().await? {
        lines.push(format!("{} arrives {:?}", stay.id, stay.arrival_date));
    }
    assert_eq!(lines, ["7 arrives Some(2027-03-12)"]);

    let change = ListingUpdate::new().name("Harbour loft");
    client.listings().update(40160, change).await?;
    assert_eq!(server.last().json(), json!({"name": "Harbour loft"}));
    Ok(())
}

#[tokio::test]
async fn a_reply_reads_in_every_spelling_and_keeps_what_is_new() {
    let server = Server::start(|_| {
        success(json!({
            "id": "9104452", "hostawayReservationId": "9104452", "reservationId": 88231,
            "isPaid": 1, "isStarred": 0, "totalPrice": 505.75, "cleaningFee": 60,
            "updatedOn": "2027-01-09 17:02:44", "financeField": null, "guestName": null,
            "channelId": 2999, "status": "onHold", "loyaltyTier": "gold",
        }))
    })
    .await;
    let stay = ready(&server).reservations().get(9104452).await.unwrap();

    assert_eq!(
        (stay.id, stay.hostaway_reservation_id),
        (9104452, Some(9104452))
    );
    assert_eq!(stay.reservation_id.as_deref(), Some("88231"));
    assert_eq!((stay.is_paid, stay.is_starred), (Some(true), Some(false)));
    assert_eq!(stay.total_price, Some(Decimal::new(50575, 2)));
    assert_eq!(stay.cleaning_fee, Some(Decimal::from(60)));
    assert_eq!(stay.updated_on, "2027-01-09T17:02:44Z".parse().ok());
    assert_eq!((&stay.finance_field, &stay.guest_name), (&None, &None));
    assert_eq!(stay.channel_id, Some(Channel::Unrecognized(2999)));
    assert_eq!(
        stay.status,
        Some(ReservationStatus::Unrecognized("onHold".into()))
    );
    assert_eq!(stay.extra["loyaltyTier"], "gold");

    let stored = serde_json::to_string(&stay).unwrap();
    assert_eq!(serde_json::from_str::<Reservation>(&stored).unwrap(), stay);
}

#[tokio::test]
async fn an_update_sends_only_what_was_set_and_can_clear_a_field() {
    let server = Server::start(|_| success(json!({"id": 1}))).await;
    let change = ListingUpdate::new()
        .instant_bookable(false)
        .price(Decimal::new(11990, 2))
        .description(Nullable::Null);
    ready(&server).listings().update(1, change).await.unwrap();

    let sent = json!({"instantBookable": 0, "price": 119.9, "description": null});
    assert_eq!(server.last().json(), sent);
}

#[tokio::test]
async fn an_instant_is_sent_in_utc_without_its_zone() {
    let server = Server::start(|_| success(json!({"id": 1}))).await;
    let due: Timestamp = "2027-03-01T09:30:00+02:00".parse().unwrap();
    let charge = OfflineCharge::new("Deposit", 200, PaymentMethod::Cash, ChargeStatus::Paid, due);
    ready(&server)
        .guest_payments()
        .create_offline(5, charge)
        .await
        .unwrap();

    assert_eq!(server.last().json()["scheduledDate"], "2027-03-01 07:30:00");
}

#[tokio::test]
async fn a_query_has_digits_for_booleans_and_indexes_for_arrays() {
    let server = Server::start(|_| success(json!([]))).await;
    let client = ready(&server);

    let stays = client
        .reservations()
        .list()
        .is_starred(true)
        .is_archived(false);
    stays.channel_id(Channel::BookingCom).await.unwrap();
    assert_eq!(
        server.last().query_text(),
        "channelId=2005&isArchived=0&isStarred=1"
    );

    client
        .reviews()
        .list()
        .listing_map_ids([4, 9])
        .await
        .unwrap();
    assert_eq!(
        server.last().query_text(),
        "listingMapIds[0]=4&listingMapIds[1]=9"
    );
}

#[tokio::test]
async fn a_period_takes_its_start_first() {
    let server = Server::start(|_| success(json!([]))).await;
    let (start, end) = (date(2027, 5, 1), date(2027, 6, 30));
    ready(&server)
        .seasonal_rules()
        .intervals(3, start, end)
        .await
        .unwrap();

    let sent = "endDate=2027-06-30&listingMapId=3&startDate=2027-05-01";
    assert_eq!(server.last().query_text(), sent);
}

#[tokio::test]
async fn a_report_is_asked_for_in_a_multipart_form_and_comes_as_a_table_or_csv() {
    fn has_part(body: &str, name: &str, value: &str) -> bool {
        body.contains(&format!("name=\"{name}\"\r\n\r\n{value}\r\n"))
    }
    let server = Server::start(|request| match has_part(&request.body, "format", "csv") {
        true => Reply::text(200, "text/csv", "Listing,Nights\nLoft,445.5\n"),
        false => success(json!({"rows": [["Loft", 445.5]]})),
    })
    .await;
    let reports = ready(&server).reports();
    let filter = ReportFilter::new().listing_map_ids([4, 9]);

    let table = reports.consolidated(filter.clone()).await.unwrap();
    let row = [
        ReportCell::Text("Loft".into()),
        ReportCell::Number(Decimal::new(4455, 1)),
    ];
    assert_eq!(table.rows.unwrap(), [row]);

    let text = reports.consolidated(filter).csv().await.unwrap();
    assert_eq!(text, "Listing,Nights\nLoft,445.5\n");
    let sent = server.last();
    assert!(
        sent.header("content-type")
            .starts_with("multipart/form-data; boundary=")
    );
    assert!(
        has_part(&sent.body, "listingMapIds[0]", "4"),
        "{}",
        sent.body
    );
    assert!(
        has_part(&sent.body, "listingMapIds[1]", "9"),
        "{}",
        sent.body
    );
}

#[tokio::test]
#[allow(deprecated, reason = "the vendor has withdrawn the call")]
async fn the_csv_import_sends_its_lines_unchanged() {
    let server = Server::start(|_| success(json!([]))).await;
    let lines = "2027-05-03,2,2,290\n2027-05-04,2,2,280";
    let prices = ready(&server).length_of_stay();
    prices
        .import_csv(8, LengthOfStayCsv::new(lines))
        .await
        .unwrap();

    assert_eq!(server.last().form()["CSV"], lines);
}

#[tokio::test]
async fn the_counts_of_the_envelope_stay_reachable() {
    let body = json!({"status": "success", "result": [{"id": 3}], "count": 41, "limit": "1", "offset": null});
    let server = Server::start(move |_| Reply::json(200, body.clone())).await;
    let reply = ready(&server)
        .listings()
        .list()
        .limit(1)
        .response()
        .await
        .unwrap();

    let counts = reply.envelope().unwrap();
    assert_eq!(
        (counts.count, counts.limit, counts.offset),
        (Some(41), Some(1), None)
    );
    assert_eq!(reply.body()[0].id, 3);
}
