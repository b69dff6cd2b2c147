//! Lists by offset, and reservations by `afterId`.

use hostaway::{Error, PagingFault};
use serde_json::{Value, json};

use super::{failure, ready, success};
use crate::support::{Reply, Request, Server};

fn ids(ids: impl Iterator<Item = usize>) -> Value {
    ids.map(|id| json!({"id": id})).collect()
}

fn queries(server: &Server) -> Vec<String> {
    server.requests().iter().map(Request::query_text).collect()
}

/// Five listings, of which a page holds at most two whatever the caller asks.
fn five_listings(request: &Request) -> Reply {
    let page = ids((1..=5).skip(request.number("offset").unwrap_or(0)).take(2));
    Reply::json(
        200,
        json!({"status": "success", "result": page, "count": 5}),
    )
}

#[tokio::test]
async fn offsets_follow_what_came_and_end_at_the_count() {
    let server = Server::start(five_listings).await;
    let listings = ready(&server)
        .listings()
        .list()
        .city("Oslo")
        .items()
        .all()
        .await
        .unwrap();

    assert!(listings.iter().map(|listing| listing.id).eq(1..=5));
    let later = [
        "city=Oslo&limit=100&offset=2",
        "city=Oslo&limit=100&offset=4",
    ];
    assert_eq!(queries(&server)[1..], later);
}

#[tokio::test]
async fn pages_start_where_the_caller_says_and_carry_their_counts() {
    let server = Server::start(five_listings).await;
    let pages = ready(&server)
        .listings()
        .list()
        .offset(2)
        .pages()
        .all()
        .await
        .unwrap();

    let sizes: Vec<_> = pages.iter().map(|page| page.body().len()).collect();
    assert_eq!(sizes, [2, 1]);
    assert_eq!(pages[1].envelope().unwrap().count, Some(5));
}

#[tokio::test]
async fn reservations_continue_after_the_last_id_in_whatever_order_they_come() {
    let server = Server::start(|request| match request.number("afterId") {
        None => success(json!([{"id": 90}, {"id": "12"}])),
        Some(12) => success(json!([{"id": 55}])),
        _ => success(json!([])),
    })
    .await;
    let stays = ready(&server)
        .reservations()
        .list()
        .listing_id(3)
        .items()
        .all()
        .await
        .unwrap();

    assert!(stays.iter().map(|stay| stay.id).eq([90, 12, 55]));
    let sent = [
        "listingId=3",
        "afterId=12&listingId=3",
        "afterId=55&listingId=3",
    ];
    assert_eq!(queries(&server), sent);
}

#[tokio::test]
async fn a_server_that_ignores_the_cursor_is_an_error_and_no_loop() {
    let server = Server::start(|_| success(ids(1..3))).await;
    let error = ready(&server)
        .reservations()
        .list()
        .items()
        .all()
        .await
        .unwrap_err();

    assert!(matches!(&error, Error::Paging(paging) if paging.kind() == PagingFault::Repeated));
}

#[tokio::test]
async fn a_failed_page_comes_after_the_items_before_it() {
    let server = Server::start(|request| match request.number("afterId") {
        None => success(ids(1..2)),
        Some(_) => failure(200, "Cursor expired"),
    })
    .await;
    let mut stays = ready(&server).reservations().list().items();

    assert_eq!(stays.try_next().await.unwrap().unwrap().id, 1);
    assert!(
        stays
            .try_next()
            .await
            .unwrap_err()
            .to_string()
            .contains("Cursor expired")
    );
}

#[tokio::test]
async fn a_hundred_thousand_reservations_come_a_page_at_a_time() {
    let server = Server::start(|request| {
        let first = request.number("afterId").unwrap_or(0) + 1;
        success(ids((first..=100_000).take(request.number("limit").unwrap())))
    })
    .await;
    let mut stays = ready(&server).reservations().list().limit(500).items();
    tokio::task::yield_now().await;
    assert!(server.requests().is_empty());

    let mut count = 0_usize;
    while let Some(stay) = stays.try_next().await.unwrap() {
        count += 1;
        assert_eq!(stay.id, count as i64);
        if count.is_multiple_of(10_000) {
            assert_eq!(
                server.requests().len(),
                count / 500,
                "no page is fetched ahead"
            );
        }
    }
    assert_eq!(count, 100_000);
}
