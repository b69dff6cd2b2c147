//! Documents on the wire, flat structs for callers.

use beyond_pricing::jiff::civil::date;
use beyond_pricing::types::*;
use beyond_pricing::{Decimal, Nullable};

use super::*;

#[tokio::test]
async fn a_new_resource_gets_its_wrappers_and_dashes() {
    let attributes = json!({"first-name": "Ines", "created-at": "2027-04-01T11:00:00+02:00"});
    let created = json!({"data": {"type": "users", "id": 7301, "attributes": attributes}});
    let server = Server::start(move |_| document(201, created.clone())).await;
    let new = NewUser::new("Ines", "Halvorsen", "ines@host.example");
    let user = personal(&server).users().create(new).await.unwrap();

    let sent = server.last();
    assert_eq!(sent.path, "/api/v1/users/");
    assert_eq!(
        [sent.header("content-type"), sent.header("accept")],
        [JSON_API; 2]
    );
    let attributes =
        json!({"first-name": "Ines", "last-name": "Halvorsen", "email": "ines@host.example"});
    assert_eq!(
        sent.json(),
        json!({"data": {"type": "users", "attributes": attributes}})
    );
    assert_eq!(
        (user.id.as_str(), user.first_name.as_deref()),
        ("7301", Some("Ines"))
    );
    assert_eq!(user.created_at, "2027-04-01T09:00:00Z".parse().ok());
}

#[tokio::test]
async fn a_patch_sends_only_what_was_set_and_clears_with_null() {
    let server = Server::start(|_| found("min-max-price-customizations", "12", json!({}))).await;
    let summer = SeasonalPrices::new(date(2027, 7, 1), date(2027, 8, 31)).min_price(180);
    let change = MinMaxPricesUpdate::new()
        .max_price(Nullable::Null)
        .seasonal_prices([summer]);
    personal(&server)
        .customizations()
        .update_min_max_prices("12", change)
        .await
        .unwrap();

    let summer = json!({"start-date": "2027-07-01", "end-date": "2027-08-31", "min-price": 180});
    let attributes = json!({"max-price": null, "seasonal-prices": [summer]});
    let data = resource("min-max-price-customizations", "12", attributes);
    assert_eq!(server.last().method, "PATCH");
    assert_eq!(server.last().json(), json!({"data": data}));
}

#[tokio::test]
async fn sort_filter_include_and_fields_are_typed() {
    let server = Server::start(|_| document(200, json!({"data": []}))).await;
    let listings = personal(&server).listings().list();
    listings
        .sort([ListingSort::City, ListingSort::CreatedAtDescending])
        .filter_enabled(true)
        .filter_owner("7301")
        .include([ListingInclude::Owner])
        .fields([ListingField::Title, ListingField::BasePrice])
        .await
        .unwrap();

    let sent = "fields[listings]=title,base-price&filter[enabled]=true&filter[owner]=7301\
                &include=owner&sort=city,-created-at";
    assert_eq!(server.last().query_text(), sent);
}

#[tokio::test]
async fn a_sparse_fieldset_still_decodes() {
    let server = Server::start(|request| match request.query["fields[listings]"].as_str() {
        "base-price" => found("listings", "12", json!({"base-price": 140.5})),
        _ => document(200, json!({"data": {"type": "listings", "id": "12"}})),
    })
    .await;
    let listings = personal(&server).listings();

    let priced = listings
        .get("12")
        .fields([ListingField::BasePrice])
        .await
        .unwrap();
    assert_eq!(
        (priced.base_price, priced.title),
        (Some(Decimal::new(1405, 1)), None)
    );
    let bare = listings
        .get("12")
        .fields([ListingField::Owner])
        .await
        .unwrap();
    assert_eq!((bare.id.as_str(), bare.base_price), ("12", None));
}

#[tokio::test]
async fn an_included_owner_is_found_by_type_and_id() {
    let owned_by = |id: &str, owner: Value| {
        let owner = json!({"data": {"type": "users", "id": owner}});
        json!({"type": "listings", "id": id, "relationships": {"owner": owner}})
    };
    let body = json!({
        "data": [owned_by("1", json!("8")), owned_by("2", json!(7)), owned_by("3", json!("9"))],
        "included": [
            resource("accounts", "7", json!({"email": "not-a-user@host.example"})),
            resource("users", "7", json!({"email": "seven@host.example"})),
            resource("users", "8", json!({"email": "eight@host.example"})),
        ],
    });
    let server = Server::start(move |_| document(200, body.clone())).await;
    let listings = personal(&server)
        .listings()
        .list()
        .include([ListingInclude::Owner]);
    let listings = listings.items().all().await.unwrap();

    let owners = listings
        .iter()
        .map(|listing| listing.owner.as_ref().unwrap());
    let owners: Vec<_> = owners
        .map(|owner| {
            (
                owner.id().unwrap(),
                owner.included().and_then(|user| user.email.as_deref()),
            )
        })
        .collect();
    let expected = [
        ("8", Some("eight@host.example")),
        ("7", Some("seven@host.example")),
        ("9", None),
    ];
    assert_eq!(owners, expected);
}

#[tokio::test]
async fn streams_follow_the_next_link_and_pages_keep_their_counts() {
    let server = Server::start(|request| {
        let (id, next) = match request.query.get("cursor") {
            None => (
                "1",
                json!(format!(
                    "http://{}/api/v1/users/?cursor=b",
                    request.header("host")
                )),
            ),
            Some(_) => ("2", Value::Null),
        };
        let (data, meta) = (
            [resource("users", id, json!({}))],
            json!({"pagination": {"count": 2}}),
        );
        document(
            200,
            json!({"data": data, "links": {"next": next}, "meta": meta}),
        )
    })
    .await;
    let users = personal(&server).users();

    let all = users.list().items().all().await.unwrap();
    assert!(all.iter().map(|user| &user.id).eq(["1", "2"]));
    assert_eq!(server.last().query_text(), "cursor=b");
    assert_eq!(server.last().bearer(), PERSONAL_TOKEN);

    let page = users.list().pages().try_next().await.unwrap().unwrap();
    assert_eq!(
        page.envelope()
            .unwrap()
            .meta
            .unwrap()
            .pagination
            .unwrap()
            .count,
        Some(2)
    );
}

#[tokio::test]
async fn a_next_link_to_another_origin_gets_no_token() {
    let elsewhere = Server::start(|_| document(200, json!({"data": []}))).await;
    let links = json!({"next": format!("{}/api/v1/users/", elsewhere.url)});
    let body = json!({"data": [resource("users", "1", json!({}))], "links": links});
    let server = Server::start(move |_| document(200, body.clone())).await;
    let mut users = personal(&server).users().list().items();

    assert_eq!(users.try_next().await.unwrap().unwrap().id, "1");
    assert!(!matches!(users.try_next().await, Ok(Some(_))));
    assert!(
        elsewhere
            .requests()
            .iter()
            .all(|request| request.bearer().is_empty())
    );
}

#[tokio::test]
async fn an_unchanged_activation_and_an_empty_refresh_are_successes() {
    let status = |request: &Request| if request.method == "PATCH" { 304 } else { 202 };
    let server = Server::start(move |request| Reply::text(status(request), JSON_API, "")).await;
    let strict = builder(&server)
        .personal_access_token(PERSONAL_TOKEN)
        .reading(beyond_pricing::Reading::Strict);
    let client = strict.build().unwrap();

    let enable = beyond_pricing::types::ListingActivationUpdate::new(true);
    let unchanged = client
        .listings()
        .update_activation("7", enable)
        .await
        .unwrap();
    assert_eq!((unchanged.id.as_str(), unchanged.enabled), ("7", None));
    assert!(
        client
            .accounts()
            .refresh("1", "2")
            .await
            .unwrap()
            .links
            .is_none()
    );
}
