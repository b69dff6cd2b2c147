//! Servers that throttle, fail, hang up, say nothing or point elsewhere.

use std::time::Duration;

use hostway::types::Payment;
use hostway::{Error, RetryPolicy, StatusCode};

use crate::server::{CREDENTIALS, Reply, Server};

fn status(code: u16) -> Reply {
    Reply::new(code, &[], "")
}

async fn pay(server: &Server) -> Result<(), Error> {
    server
        .client()
        .payment_methods()
        .pay("a", "m", Payment::new(25))
        .await
}

#[tokio::test]
async fn a_read_outlasts_a_429_a_5xx_and_a_cut() {
    for fault in [
        status(429),
        status(500),
        status(502),
        status(503),
        Reply::account("a").cut(),
        Reply::LOST,
    ] {
        let server = Server::start([fault, Reply::account("a")]);
        assert_eq!(
            server
                .client()
                .accounts()
                .get("a")
                .await
                .unwrap()
                .account_number,
            "a"
        );
        assert_eq!(server.lines(), ["GET /accounts/a"; 2]);
    }
}

#[tokio::test]
async fn retries_end_with_the_last_failure() {
    let server = Server::start([status(500), status(500), status(503)]);
    let retry = RetryPolicy::new()
        .max_retries(2)
        .initial_delay(Duration::from_millis(1));
    let error = server
        .builder()
        .retry(retry)
        .build()
        .unwrap()
        .accounts()
        .get("a")
        .await
        .unwrap_err();
    assert_eq!(
        (error.status(), server.seen().len()),
        (Some(StatusCode::SERVICE_UNAVAILABLE), 3)
    );
}

#[tokio::test]
async fn a_wait_beyond_the_budget_is_left_to_the_caller() {
    let server = Server::start([
        Reply::new(429, &[("Retry-After", "3000")], ""),
        Reply::account("a"),
    ]);
    let error = server.client().accounts().get("a").await.unwrap_err();
    let Error::Api(failure) = error else {
        panic!("{error:?}")
    };
    assert_eq!(
        (failure.retry_after(), server.seen().len()),
        (Some(Duration::from_secs(3000)), 1)
    );
}

#[tokio::test]
async fn a_body_that_is_always_cut_is_a_transport_error() {
    let error = Server::start([Reply::account("a").cut()])
        .client()
        .accounts()
        .get("a")
        .await
        .unwrap_err();
    assert!(matches!(error, Error::Transport(_)), "{error:?}");
}

#[tokio::test]
async fn a_cut_download_leaves_no_file() {
    let pdf = Reply::new(
        200,
        &[("Content-Type", "application/pdf")],
        "%PDF-1.7 and many pages",
    );
    let invoices = Server::start([pdf.cut()]).client().invoices();
    let folder = tempfile::tempdir().unwrap();
    let saved = async {
        invoices
            .get("a", "i")
            .pdf()
            .await?
            .save(folder.path().join("i.pdf"))
            .await
    }
    .await;
    assert!(matches!(saved, Err(Error::Transport(_))), "{saved:?}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[tokio::test]
async fn a_server_that_never_answers_is_a_timeout() {
    let server = Server::start([Reply::Silence]);
    let client = server
        .builder()
        .timeout(Duration::from_millis(50))
        .build()
        .unwrap();
    let error = client.accounts().get("a").await.unwrap_err();
    assert!(matches!(error, Error::Timeout(_)), "{error:?}");
}

#[tokio::test]
async fn a_reply_over_the_cap_is_refused() {
    let server = Server::start([Reply::account(&"a".repeat(2000))]);
    let error = server
        .builder()
        .max_reply_size(1000)
        .build()
        .unwrap()
        .accounts()
        .get("a")
        .await
        .unwrap_err();
    assert!(matches!(error, Error::TooLarge(_)), "{error:?}");
}

#[tokio::test]
async fn a_redirect_to_another_origin_takes_no_credential() {
    let other = Server::start([Reply::account("a")]);
    let server = Server::start([Reply::new(
        302,
        &[("Location", &format!("{}/moved", other.url))],
        "",
    )]);
    let client = server
        .builder()
        .default_header("X-Partner-Key", "k-1")
        .build()
        .unwrap();
    client.accounts().get("a").await.unwrap();

    let (home, away) = (
        format!("{:?}", server.seen()),
        format!("{:?}", other.seen()),
    );
    for private in [CREDENTIALS, "k-1", "/accounts/a"] {
        assert!(
            home.contains(private) && !away.contains(private),
            "{private} in {away}"
        );
    }
    assert_eq!(other.lines(), ["GET /moved"]);
}

#[tokio::test]
async fn a_payment_whose_reply_is_lost_is_sent_once() {
    let server = Server::start([Reply::LOST, status(204)]);
    let error = pay(&server).await.unwrap_err();
    assert!(
        matches!(&error, Error::Transport(lost) if lost.may_have_arrived()),
        "{error:?}"
    );
    assert_eq!(server.lines(), ["POST /accounts/a/paymentInfo/m/payment"]);
}

#[tokio::test]
async fn a_payment_that_times_out_is_sent_once() {
    let server = Server::start([Reply::Silence, status(204)]);
    let client = server
        .builder()
        .timeout(Duration::from_secs(1))
        .build()
        .unwrap();
    let error = client
        .payment_methods()
        .pay("a", "m", Payment::new(25))
        .await
        .unwrap_err();
    assert!(
        matches!(&error, Error::Timeout(late) if late.may_have_arrived()),
        "{error:?}"
    );
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test]
async fn a_payment_is_repeated_after_a_429_and_not_after_a_5xx() {
    let server = Server::start([status(429), status(503), status(204)]);
    assert_eq!(
        pay(&server).await.unwrap_err().status(),
        Some(StatusCode::SERVICE_UNAVAILABLE)
    );
    assert_eq!(server.seen().len(), 2);
}

#[tokio::test]
async fn a_payment_that_may_have_been_made_says_so() {
    for unsure in [status(500), status(504), Reply::LOST, Reply::Silence] {
        let server = Server::start([unsure]);
        let client = server
            .builder()
            .timeout(Duration::from_secs(2))
            .build()
            .unwrap();
        let paid = client
            .payment_methods()
            .pay("a", "m", Payment::new(25))
            .await;
        assert!(paid.unwrap_err().may_have_arrived());
        assert_eq!(server.seen().len(), 1);
    }
}
