//! The programs in `examples/`.

#![allow(dead_code, reason = "each example has a `main`")]

#[path = "../../../examples/hostaway_block_dates.rs"]
mod block_dates;
#[path = "../../../examples/hostaway_push_prices.rs"]
mod push_prices;
#[path = "../../../examples/hostaway_webhooks.rs"]
mod receive;

use std::collections::BTreeMap;
use std::fs;

use hostaway::jiff::civil::date;
use hostaway::webhooks::BasicVerifier;
use hostaway::{Date, Decimal, reqwest};
use serde_json::{Value, json};

use self::block_dates::{Blocking, block};
use super::{ready, success};
use crate::support::{Server, serve};

#[tokio::test]
async fn a_year_of_prices_goes_in_two_calls_and_ignored_nights_are_named() {
    let (booked, mut calendar) = ("2027-08-14", BTreeMap::new());
    let server = Server::start(move |request| {
        if request.method == "GET" {
            let day = |(date, price)| json!({"date": date, "price": price});
            return success(calendar.iter().map(day).collect());
        }
        for period in request.json().as_array().unwrap() {
            assert_eq!(period["startDate"], period["endDate"]);
            let night = period["startDate"].as_str().unwrap().to_owned();
            let price = if night == booked {
                json!(99)
            } else {
                period["price"].clone()
            };
            calendar.insert(night, price);
        }
        success(json!([]))
    })
    .await;

    let prices = push_prices::year_from(date(2027, 1, 1), 120.into(), Decimal::new(14950, 2));
    let not_taken = push_prices::push(&ready(&server), 5, &prices).await;
    assert_eq!(not_taken.unwrap(), [date(2027, 8, 14)]);
    let sent = server.requests_to("/v1/listings/5/calendarIntervals");
    let sizes = sent
        .iter()
        .map(|call| call.json().as_array().unwrap().len());
    assert_eq!(sizes.collect::<Vec<_>>(), [200, 165]);
    let friday = json!({"startDate": "2027-12-31", "endDate": "2027-12-31", "price": 149.5});
    assert_eq!(sent[1].json()[164], friday);
}

#[tokio::test]
async fn block_changes_free_days_and_leaves_a_guests_alone() {
    let mut march = ["available"; 32];
    march[10] = "reserved";
    let server = Server::start(move |request| {
        let is_update = request.method == "PUT";
        let asked = if is_update {
            request.json()
        } else {
            json!(request.query)
        };
        let day = |key| asked[key].as_str().unwrap().parse::<Date>().unwrap().day() as usize;
        let days = day("startDate")..=day("endDate");
        if is_update && asked["isAvailable"] == 0 {
            march[days.clone()].fill("blocked");
        }
        let entry = |day: usize| json!({"date": format!("2027-03-{day:02}"), "status": march[day]});
        success(days.map(entry).collect())
    })
    .await;
    let (client, day) = (ready(&server), |day| date(2027, 3, day));

    let refused = block(&client, 5, day(8), day(11), "Boiler").await.unwrap();
    assert_eq!(refused, Blocking::Taken(vec![day(10)]));
    assert_eq!(server.requests().len(), 1);

    assert_eq!(
        block(&client, 5, day(1), day(3), "Boiler").await.unwrap(),
        Blocking::Done(3)
    );
    let sent = json!({"startDate": "2027-03-01", "endDate": "2027-03-03", "isAvailable": 0, "note": "Boiler"});
    assert_eq!(server.last().json(), sent);
}

#[tokio::test]
async fn the_receiver_queues_genuine_events_and_looks_up_their_reservations() {
    let folder = tempfile::tempdir().unwrap();
    let unread = folder.path().join("unread");
    let (queue, mut events) = tokio::sync::mpsc::channel(3);
    let url = serve(receive::receiver(
        BasicVerifier::new("hooks", "sesame"),
        queue,
        unread.clone(),
    ))
    .await;
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    let deliver = async |password: &str, body: &Value| {
        let request = http
            .post(format!("{url}/hostaway"))
            .basic_auth("hooks", Some(password));
        request
            .body(body.to_string())
            .send()
            .await
            .unwrap()
            .status()
    };
    let stale = json!({"event": "reservation.created", "data": {"id": 7, "status": "new"}});
    let message = json!({"event": "message.received", "data": {"id": 1, "body": "Hello"}});

    assert_eq!(deliver("guess", &stale).await, 401);
    let unreadable = json!({"event": "message.received"});
    fs::write(&unread, "a file where the folder should be").unwrap();
    assert_eq!(
        deliver("sesame", &unreadable).await,
        503,
        "it cannot be kept"
    );
    fs::remove_file(&unread).unwrap();
    assert_eq!(deliver("sesame", &unreadable).await, 200);
    let kept = fs::read_dir(&unread)
        .unwrap()
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
    assert_eq!(kept.collect::<Vec<_>>(), [unreadable.to_string()]);

    for body in [&stale, &message, &json!({"event": "task.done"})] {
        assert_eq!(deliver("sesame", body).await, 200);
    }
    assert_eq!(deliver("sesame", &stale).await, 503, "the queue is full");

    let server = Server::start(|_| success(json!({"id": 7, "status": "cancelled"}))).await;
    for expected in [
        Some("reservation 7 is cancelled"),
        Some("message: Hello"),
        None,
    ] {
        let news = receive::describe(&ready(&server), events.recv().await.unwrap()).await;
        assert_eq!(news.unwrap().as_deref(), expected);
    }
}
