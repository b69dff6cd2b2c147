//! The client in a program that has no async runtime.

use hostway::StatusCode;

use crate::server::{Reply, Server};

#[test]
fn a_call_waits_for_its_value_or_its_error() {
    let server = Server::start([
        Reply::new(503, &[], ""),
        Reply::account("a"),
        Reply::new(404, &[], ""),
    ]);
    let accounts = server.client().accounts();
    assert_eq!(accounts.get("a").blocking().unwrap().account_number, "a");
    assert_eq!(
        accounts.get("b").blocking().unwrap_err().status(),
        Some(StatusCode::NOT_FOUND)
    );
}

#[test]
fn a_stream_is_an_iterator() {
    let server = Server::start([
        Reply::page(&["a"], Some("?page=2&pageSize=100")),
        Reply::page(&["b"], None),
    ]);
    let accounts = server.client().accounts().list().items().blocking();
    assert_eq!(
        accounts
            .map(|account| account.unwrap().account_number)
            .collect::<Vec<_>>(),
        ["a", "b"]
    );
}

#[test]
fn a_download_is_read_after_its_call() {
    let pdf = "%PDF".repeat(100_000);
    let server = Server::start([Reply::new(
        200,
        &[("Content-Type", "application/pdf")],
        &pdf,
    )]);
    let download = server
        .client()
        .invoices()
        .get("a", "i")
        .pdf()
        .blocking()
        .unwrap();
    assert!(download.bytes().blocking().unwrap() == pdf);
}
