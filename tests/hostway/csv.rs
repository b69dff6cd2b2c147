//! The ledger as CSV, which the server pages like any list and without a link to the next page.

use hostway::types::TransactionType;
use hostway::{Error, PagingFault};

use crate::server::{Reply, Server};

const HEADER: &str = "number,\"long\ndescription\"\r\n";
const LEDGER: &str = "/accounts/a/transactions";

fn page(rows: &str) -> Reply {
    Reply::new(
        200,
        &[("Content-Type", "text/csv")],
        format!("{HEADER}{rows}"),
    )
}

fn to_first_page() -> Reply {
    Reply::new(
        303,
        &[("Location", &format!("{LEDGER}?page=1&pageSize=100"))],
        "",
    )
}

/// The redirect and the page that it leads to, and then these.
fn long_ledger(then: impl IntoIterator<Item = Reply>) -> Server {
    Server::start(Vec::from_iter(
        [to_first_page(), page("unfiltered\r\n")]
            .into_iter()
            .chain(then),
    ))
}

#[tokio::test]
async fn a_long_ledger_comes_whole_with_one_header_and_its_filter() {
    let (first, second) = (page("1,a\r\n2,\"b\nc\""), page("3,d\r\n"));
    for end in [vec![page("")], vec![to_first_page(), first.clone()]] {
        let server = long_ledger([first.clone(), second.clone()].into_iter().chain(end));
        let list = server
            .client()
            .transactions()
            .list("a")
            .transaction_type(TransactionType::Fee);
        assert_eq!(
            list.csv().await.unwrap(),
            format!("{HEADER}1,a\r\n2,\"b\nc\"\r\n3,d\r\n")
        );
        let asked =
            [1, 2, 3].map(|it| format!("GET {LEDGER}?filterType=fee&page={it}&pageSize=100"));
        assert_eq!(server.lines()[2..5], asked);
    }
}

#[tokio::test]
async fn a_short_ledger_and_a_page_that_was_asked_for_take_one_request() {
    let server = Server::start([page("1,a\r\n")]);
    let ledger = server.client().transactions();
    ledger.list("a").csv().await.unwrap();
    ledger.list("a").page(2).csv().await.unwrap();
    assert_eq!(
        server.lines(),
        [
            format!("GET {LEDGER}"),
            format!("GET {LEDGER}?page=2&pageSize=100")
        ]
    );
}

#[tokio::test]
async fn a_ledger_that_cannot_be_completed_is_an_error() {
    let csv = async |server: Server| {
        server
            .client()
            .transactions()
            .list("a")
            .csv()
            .await
            .unwrap_err()
    };
    let repeated = csv(long_ledger([page("1,a\r\n")])).await;
    assert!(
        matches!(&repeated, Error::Paging(it) if it.kind() == PagingFault::Repeated),
        "{repeated}"
    );
    let refused = csv(long_ledger([page("1,a\r\n"), Reply::new(403, &[], "")])).await;
    assert_eq!(refused.status().unwrap(), 403);

    let server = long_ledger([page("1,a\r\n"), page(&"2,b\r\n".repeat(10))]);
    let capped = server.builder().max_reply_size(79).build().unwrap();
    assert!(matches!(
        capped.transactions().list("a").csv().await,
        Err(Error::TooLarge(_))
    ));
}
