//! The programs in `examples/`.

#![allow(dead_code, reason = "each example has a `main`")]

#[path = "../../../examples/hostaway_block_dates.rs"]
mod block_dates;
#[path = "../../../examples/hostaway_webhooks.rs"]
mod receive;
#[path = "../../../examples/hostaway_sync_reservations.rs"]
mod sync_reservations;

use hostaway::jiff::civil::date;
use hostaway::webhooks::BasicVerifier;
use hostaway::{Date, reqwest};
use serde_json::{Value, json};

use self::block_dates::{Blocking, block};
use super::{ready, success};
use crate::support::{Server, serve};

#[tokio::test]
async fn sync_saves_every_reservation_changed_since_a_date() {
    let changed_on = |id| {
        if id <= 300 {
            "2026-12-31"
        } else {
            "2027-01-01"
        }
    };
    let server = Server::start(move |request| {
        assert_eq!(request.query["sortOrder"], "updatedOn");
        let page = (request.number("afterId").unwrap_or(0) + 1..=1500)
            .filter(|id| changed_on(*id) >= request.query["latestActivityStart"].as_str())
            .take(request.number("limit").unwrap());
        success(page.map(|id| json!({"id": id})).collect())
    })
    .await;

    let (client, mut saved) = (ready(&server), Vec::new());
    let count = sync_reservations::sync(&client, date(2027, 1, 1), |stay| saved.push(stay.id));
    assert_eq!(count.await.unwrap(), 1200);
    assert!(saved.into_iter().eq(301..=1500));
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
    let (queue, mut events) = tokio::sync::mpsc::channel(3);
    let url = serve(receive::receiver(
        BasicVerifier::new("hooks", "sesame"),
        queue,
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
    assert_eq!(
        deliver("sesame", &json!({"event": "message.received"})).await,
        400
    );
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
