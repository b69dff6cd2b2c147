//! The mock and the recorder with generated clients.

use serde_json::{from_value, json};

#[tokio::test]
async fn a_json_api_resource_comes_back_whole_to_a_narrowed_client_without_credentials() {
    use beyond_pricing::types::Listing;

    let listing = |id: &str| -> Listing {
        let owner =
            json!({"data": {"type": "users", "id": "4", "attributes": {"first-name": "A"}}});
        from_value(json!({"type": "listings", "id": id, "attributes": {"title": "Loft"}, "relationships": {"owner": owner}})).unwrap()
    };
    let mock = beyond_pricing::mock::Mock::new();
    let client = mock.client().for_user("4");
    mock.on(client.listings().get("1")).reply(listing("1"));
    mock.on(client.listings().list().page_size(1))
        .pages([vec![listing("1")], vec![listing("2")]]);
    mock.on(client.listings().refresh("1")).reply(());

    assert_eq!(client.listings().get("1").await.unwrap(), listing("1"));
    let all = client.listings().list().page_size(1).items().all().await;
    assert_eq!(all.unwrap(), [listing("1"), listing("2")]);
    client.listings().refresh("1").blocking().unwrap();
    mock.assert_all_used();
}

#[tokio::test]
async fn a_recording_of_three_pages_replays_without_its_server() {
    use hostaway::mock::Mock;
    use hostaway::types::Listing;

    let page = |id: i64| -> Vec<Listing> { from_value(json!([{"id": id}])).unwrap() };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("traffic.har");
    let live = Mock::new();
    let client = live
        .builder()
        .base_url("http://127.0.0.1/gateway")
        .access_token("hunter2");
    let client = client.record(&path).build().unwrap();
    live.on(client.listings().list())
        .fail(503, ())
        .pages([1, 2, 3].map(page));
    let recorded = client.listings().list().items().all().await.unwrap();
    assert_eq!(
        (recorded.len(), live.requests()[0].header("authorization")),
        (3, Some("Bearer hunter2"))
    );
    assert!(!std::fs::read_to_string(&path).unwrap().contains("hunter2"));

    let replay = Mock::from_har(&path).unwrap();
    assert_eq!(
        replay
            .client()
            .listings()
            .list()
            .items()
            .all()
            .await
            .unwrap(),
        recorded
    );
    assert_eq!(replay.requests().len(), 4);
}

#[tokio::test]
async fn a_path_that_the_spec_lacks_can_be_mocked() {
    let mock = hostaway::mock::Mock::new();
    let client = mock.client();
    let get = |path| client.raw_request(hostaway::Method::GET, path);
    mock.on(get("/v1/new?a=1")).reply(json!([1]));
    assert_eq!(
        get("/v1/new?a=1").await.unwrap().text().await.unwrap(),
        "[1]"
    );
    assert!(get("/v1/other?a=1").await.is_err());
}

#[tokio::test]
async fn a_conditional_read_and_a_download_can_be_mocked() {
    use hostway::{Conditional, Timestamp};

    let mock = hostway::mock::Mock::new();
    let client = mock.client();
    let roles = || {
        client
            .users()
            .roles("a", "u")
            .if_modified_since(Timestamp::UNIX_EPOCH)
    };
    let changed = Conditional::Modified(vec!["admin".to_owned()]);
    mock.on(roles())
        .reply(Conditional::NotModified)
        .reply(changed.clone());
    assert_eq!(roles().await.unwrap(), Conditional::NotModified);
    assert_eq!(roles().await.unwrap(), changed);

    let pdf = || client.invoices().get("a", "1").pdf();
    mock.on(pdf()).bytes("%PDF");
    assert_eq!(pdf().await.unwrap().bytes().await.unwrap(), "%PDF");
    assert!(client.invoices().get("a", "1").await.is_err());
}

#[tokio::test]
async fn a_list_can_fail_after_its_first_page() {
    let mock = hostaway::mock::Mock::new();
    let client = mock.client();
    mock.on(client.listings().list())
        .page(from_value(json!([{"id": 1}])).unwrap())
        .fail(500, ());
    let mut listings = client.listings().list().items();
    assert_eq!(listings.try_next().await.unwrap().unwrap().id, 1);
    assert_eq!(
        listings.try_next().await.unwrap_err().status().unwrap(),
        500
    );
}

#[test]
fn a_mocks_builder_needs_nothing_from_the_environment() {
    assert!(hostaway::mock::Mock::new().builder().env().build().is_ok());
}

#[tokio::test(start_paused = true)]
async fn a_mocks_client_does_not_wait_for_a_new_token_to_work() {
    let mock = hostaway::mock::Mock::new();
    let client = mock.builder().client_credentials("1", "s").build().unwrap();
    mock.on(client.listings().delete(7)).reply(());
    let start = tokio::time::Instant::now();
    client.listings().delete(7).await.unwrap();
    assert!(start.elapsed().is_zero());
}
