//! Streams over paged lists.

use hostway::types::AccountStatus;
use hostway::{Error, PagingFault};

use crate::server::{Reply, Server};

async fn numbers(server: &Server) -> Vec<String> {
    let accounts = server
        .client()
        .accounts()
        .list()
        .items()
        .all()
        .await
        .unwrap();
    accounts
        .into_iter()
        .map(|account| account.account_number)
        .collect()
}

#[tokio::test]
async fn a_page_is_fetched_only_when_its_items_are_needed() {
    let next = "/accounts?filterStatus=open&page=2&pageSize=100";
    let server = Server::start([
        Reply::page(&["a", "b"], Some(next)),
        Reply::page(&["c"], None),
    ]);
    let mut accounts = server
        .client()
        .accounts()
        .list()
        .status(AccountStatus::Open)
        .items();
    assert_eq!(server.seen().len(), 0);
    for (number, pages) in [("a", 1), ("b", 1), ("c", 2)] {
        assert_eq!(
            accounts.try_next().await.unwrap().unwrap().account_number,
            number
        );
        assert_eq!(server.seen().len(), pages);
    }
    assert_eq!(accounts.try_next().await.unwrap(), None);
    assert_eq!(
        server.lines(),
        [
            "GET /accounts?filterStatus=open&page=1&pageSize=100".to_owned(),
            format!("GET {next}")
        ]
    );
}

#[tokio::test]
async fn pages_come_whole() {
    let server = Server::start([
        Reply::page(&["a", "b"], Some("?page=2&pageSize=2")),
        Reply::page(&["c"], None),
    ]);
    let pages = server
        .client()
        .accounts()
        .list()
        .page_size(2)
        .pages()
        .all()
        .await
        .unwrap();
    assert_eq!(
        pages
            .iter()
            .map(|page| page.body().list.len())
            .collect::<Vec<_>>(),
        [2, 1]
    );
}

#[tokio::test]
async fn a_page_number_never_travels_without_a_size() {
    let server = Server::start([Reply::page(&[], None)]);
    server.client().accounts().list().page(3).await.unwrap();
    server.client().accounts().list().await.unwrap();
    assert_eq!(
        server.lines(),
        ["GET /accounts?page=3&pageSize=100", "GET /accounts"]
    );
}

#[tokio::test]
async fn a_next_link_that_has_lost_its_path_still_leads_on() {
    let server = Server::start([
        Reply::page(&["a"], Some("/?page=2&pageSize=100")),
        Reply::page(&["b"], None),
    ]);
    assert_eq!(numbers(&server).await, ["a", "b"]);
    assert_eq!(server.lines()[1], "GET /accounts?page=2&pageSize=100");
}

#[tokio::test]
async fn a_long_unpaged_list_is_followed_to_its_first_page() {
    let first = "/accounts?page=1&pageSize=100";
    let server = Server::start([
        Reply::new(303, &[("Location", first)], ""),
        Reply::page(&["a"], None),
    ]);
    assert_eq!(
        server.client().accounts().list().await.unwrap().list.len(),
        1
    );
    let [asked, followed] = &server.seen()[..] else {
        panic!("{:?}", server.lines())
    };
    assert_eq!(followed.line, format!("GET {first}"));
    // Without either, the vendor answers 401 or 415.
    for header in ["authorization", "content-type"] {
        assert_eq!(followed.headers.get(header), Some(&asked.headers[header]));
    }
}

#[tokio::test]
async fn a_next_link_to_another_origin_sends_nothing_there() {
    let other = Server::start([Reply::page(&["stranger"], None)]);
    let next = format!("{}/accounts?page=2&pageSize=100", other.url);
    let server = Server::start([Reply::page(&["a"], Some(&next)), Reply::page(&["b"], None)]);
    assert_eq!(numbers(&server).await, ["a", "b"]);
    assert_eq!(other.seen().len(), 0);
}

/// The items that came before the stream failed on a repeated page.
async fn until_the_loop(server: &Server) -> Vec<String> {
    let (mut accounts, mut numbers) = (server.client().accounts().list().items(), Vec::new());
    while numbers.len() < 10 {
        match accounts.try_next().await {
            Ok(Some(account)) => numbers.push(account.account_number),
            Err(Error::Paging(error)) if error.kind() == PagingFault::Repeated => break,
            other => panic!("{other:?} after {numbers:?}"),
        }
    }
    numbers
}

#[tokio::test]
async fn links_that_go_round_are_an_error() {
    let server = Server::start([
        Reply::page(&["a"], Some("?page=2&pageSize=100")),
        Reply::page(&["b"], Some("?page=3&pageSize=100")),
        Reply::page(&["c"], Some("?page=2&pageSize=100")),
    ]);
    assert_eq!(until_the_loop(&server).await, ["a", "b", "c"]);
}

#[tokio::test]
async fn a_page_that_redirects_to_the_first_gives_no_item_twice() {
    let first = Reply::page(&["a"], Some("?page=2&pageSize=100"));
    let back = Reply::new(303, &[("Location", "/accounts?page=1&pageSize=100")], "");
    let server = Server::start([first.clone(), back, first]);
    assert_eq!(until_the_loop(&server).await, ["a"]);
}
