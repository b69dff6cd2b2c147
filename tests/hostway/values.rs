//! Credentials, unions, money, formats, locations and conditional reads.

use hostway::types::*;
use hostway::{Client, Conditional, Decimal, Error};
use serde_json::{Value, json};

use crate::server::{CREDENTIALS, Reply, Server};

#[tokio::test]
async fn a_call_carries_basic_auth_and_the_content_type() {
    let server = Server::start([Reply::account("a")]);
    server.client().accounts().get("a").await.unwrap();
    let headers = &server.seen()[0].headers;
    assert_eq!(headers["authorization"], format!("Basic {CREDENTIALS}"));
    assert_eq!(headers["content-type"], "application/json");
}

#[tokio::test]
async fn a_refusal_for_want_of_credentials_says_how_to_set_them() {
    let server = Server::start([Reply::new(401, &[], "")]);
    let client = Client::builder().base_url(&server.url).build().unwrap();
    let error = client.accounts().get("a").await.unwrap_err();
    assert!(error.to_string().contains("`basic_auth`"), "{error}");
    assert!(!server.seen()[0].headers.contains_key("authorization"));
}

#[tokio::test]
async fn an_id_stays_in_its_path_segment() {
    let server = Server::start([Reply::account("a")]);
    server.client().accounts().get("a/users?b").await.unwrap();
    assert!(matches!(
        server.client().users().delete("a", "..").await,
        Err(Error::Request(_))
    ));
    assert_eq!(server.lines(), ["GET /accounts/a%2Fusers%3Fb"]);
}

#[tokio::test]
async fn each_action_sends_its_tag_and_gets_its_kind_of_answer() {
    let server = Server::start([
        Reply::json(
            200,
            json!({"oneTimeFee": {"amount": "12.50", "currency": "CAD"}}),
        ),
        Reply::json(200, json!({"allowed": 0})),
        Reply::new(204, &[], ""),
    ]);
    let services = server.client().services();
    let quote = services
        .perform(
            "a",
            "p",
            "s",
            QuoteServiceChange::new(ServiceChange::new("large")),
        )
        .await;
    let Ok(Some(ServiceActionAnswer::Quote(quote))) = quote else {
        panic!("{quote:?}")
    };
    assert_eq!(quote.one_time_fee.amount, Decimal::new(1250, 2));
    let verdict = services
        .perform(
            "a",
            "p",
            "s",
            ValidateServiceChange::new(ServiceTarget::new("large")),
        )
        .await;
    let Ok(Some(ServiceActionAnswer::Validation(verdict))) = verdict else {
        panic!("{verdict:?}")
    };
    assert!(!verdict.allowed);
    let change = ChangeServiceQuantity::new(QuantityChange::new(3));
    assert_eq!(services.perform("a", "p", "s", change).await.unwrap(), None);

    let sent: Vec<Value> = server
        .seen()
        .iter()
        .map(|seen| seen.body.parse().unwrap())
        .collect();
    let target = json!({"targetServiceSpecification": "large"});
    assert_eq!(
        sent,
        [
            json!({"action": "cost", "actionData": target}),
            json!({"action": "validate", "actionData": target}),
            json!({"action": "changeQuantity", "actionData": {"quantity": 3}}),
        ]
    );
}

#[tokio::test]
async fn payment_methods_are_told_apart_and_a_new_kind_is_kept() {
    let wallet = json!({"paymentInfoType": "wallet", "handle": "w-1"});
    let list = json!([
        {"paymentInfoType": "credit_card", "creditCardType": "visa", "default": 1},
        {"paymentInfoType": "direct_debit", "routingNumber": "00217", "default": 0},
        wallet,
    ]);
    let server = Server::start([Reply::json(200, json!({"list": list}))]);
    let methods = server
        .client()
        .payment_methods()
        .list("a")
        .items()
        .all()
        .await
        .unwrap();
    let [
        PaymentMethod::CreditCard(card),
        PaymentMethod::DirectDebit(bank),
        PaymentMethod::Unrecognized(other),
    ] = &methods[..]
    else {
        panic!("{methods:?}")
    };
    assert_eq!(
        (card.credit_card_type.as_deref(), card.is_default),
        (Some("visa"), Some(true))
    );
    assert_eq!(
        (bank.routing_number.as_deref(), bank.is_default),
        (Some("00217"), Some(false))
    );
    assert_eq!(**other, wallet);
}

#[tokio::test]
async fn money_is_exact_in_numbers_and_in_strings() {
    let large = "12345678901234567.8900";
    let server = Server::start([
        Reply::json(
            200,
            json!({"list": [{"number": 1, "amount": 0.1}, {"number": "2", "amount": "0.2"}]}),
        ),
        Reply::new(204, &[], ""),
        Reply::json(200, json!({"invoiceNumber": "i", "amount": large})),
    ]);
    let client = server.client();
    let ledger = client.transactions().list("a").await.unwrap();
    let sum: Decimal = ledger.list.iter().filter_map(|entry| entry.amount).sum();
    client
        .payment_methods()
        .pay("a", "m", Payment::new(sum))
        .await
        .unwrap();
    assert_eq!(server.seen()[1].body, r#"{"amount":0.3}"#);
    let invoice = client.invoices().get("a", "i").await.unwrap();
    assert_eq!(invoice.amount.unwrap().to_string(), large);
}

#[tokio::test]
async fn an_invoice_comes_as_json_or_as_a_pdf() {
    let pdf = b"%PDF-1.7\n\xff\xfe\x00 not text";
    let server = Server::start([
        Reply::json(200, json!({"invoiceNumber": "i", "status": "invoice_paid"})),
        Reply::new(200, &[("Content-Type", "application/pdf")], pdf),
    ]);
    let invoices = server.client().invoices();
    assert_eq!(
        invoices.get("a", "i").await.unwrap().status,
        Some(InvoiceStatus::Paid)
    );
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("i.pdf");
    let size = invoices
        .get("a", "i")
        .pdf()
        .await
        .unwrap()
        .save(&file)
        .await
        .unwrap();
    assert_eq!(
        (size, std::fs::read(file).unwrap()),
        (pdf.len() as u64, pdf.to_vec())
    );
    let seen = server.seen();
    assert_eq!(
        [&seen[0].headers["accept"], &seen[1].headers["accept"]],
        ["application/json", "application/pdf, */*;q=0.1"]
    );
}

#[tokio::test]
async fn transactions_come_as_csv_with_their_filters() {
    let csv = "number,amount\n1,0.10\n";
    let server = Server::start([Reply::new(200, &[("Content-Type", "text/csv")], csv)]);
    let refunds = server
        .client()
        .transactions()
        .list("a")
        .transaction_type(TransactionType::Refund);
    assert_eq!(refunds.csv().await.unwrap(), csv);
    assert_eq!(
        server.lines(),
        ["GET /accounts/a/transactions?filterType=refund"]
    );
    assert_eq!(server.seen()[0].headers["accept"], "text/csv");
}

#[tokio::test]
async fn what_was_created_is_named_by_its_location() {
    let location = "/accounts/a/paymentInfo/dd-7/";
    let server = Server::start([Reply::new(201, &[("Location", location)], "")]);
    let bank = NewDirectDebit::new("7700123", "00217");
    let created = server
        .client()
        .payment_methods()
        .create("a", bank)
        .response()
        .await
        .unwrap();
    assert_eq!(
        created.location().unwrap().as_str(),
        format!("{}{location}", server.url)
    );
    assert_eq!(created.created_id().as_deref(), Some("dd-7"));
    assert_eq!(server.seen().len(), 1);
}

#[tokio::test]
async fn not_modified_is_an_outcome() {
    let server = Server::start([
        Reply::new(304, &[], ""),
        Reply::json(200, json!({"list": ["owner"]})),
    ]);
    let users = server.client().users();
    let read = || {
        users
            .roles("a", "u")
            .if_modified_since("2025-01-02T03:04:05Z".parse().unwrap())
    };
    assert_eq!(read().await.unwrap(), Conditional::NotModified);
    assert_eq!(
        read().await.unwrap(),
        Conditional::Modified(vec!["owner".to_owned()])
    );
    assert_eq!(
        server.seen()[0].headers["if-modified-since"],
        "Thu, 02 Jan 2025 03:04:05 GMT"
    );
}

#[tokio::test]
async fn products_services_and_payment_methods_give_their_link_and_id() {
    let links = |key: &str, target: &str| json!([{"rel": "manage", "href": "/panel"}, {"rel": "self", key: target}]);
    let server = Server::start([
        Reply::json(
            200,
            json!({"links": links("href", "https://api.test/accounts/a/products/a%2D7c/?full=1")}),
        ),
        Reply::json(
            200,
            json!({"links": links("location", "/accounts/a/products/p/services/s-9")}),
        ),
        Reply::json(
            200,
            json!({"paymentInfoType": "direct_debit", "links": links("href", "/accounts/a/paymentInfo/dd-4")}),
        ),
        Reply::json(200, json!({"links": links("href", "https://api.test/")})),
        Reply::json(200, json!({})),
    ]);
    let client = server.client();
    let product = async || client.products().get("a", "p").await.unwrap();

    assert_eq!(product().await.id().as_deref(), Some("a-7c"));
    assert_eq!(
        client
            .services()
            .get("a", "p", "s")
            .await
            .unwrap()
            .id()
            .as_deref(),
        Some("s-9")
    );
    let method = client.payment_methods().get("a", "m").await.unwrap();
    assert_eq!(
        (method.id().unwrap(), method.self_link().unwrap()),
        ("dd-4".into(), "/accounts/a/paymentInfo/dd-4".into())
    );
    assert_eq!(product().await.id(), None, "a host is no id");
    assert_eq!(product().await.self_link(), None);
}

#[tokio::test]
async fn show_blanks_is_sent_only_when_it_is_on() {
    let server = Server::start([Reply::json(200, json!({"list": []}))]);
    let day = hostway::jiff::civil::date(2024, 2, 1);
    for on in [false, true] {
        server
            .client()
            .reports()
            .daily_bandwidth("a", "p", day, day)
            .show_blanks(on)
            .await
            .unwrap();
    }
    let queries = server
        .lines()
        .into_iter()
        .map(|it| it.contains("showBlanks"));
    assert_eq!(Vec::from_iter(queries), [false, true]);
}
