//! The shipped Beyond Pricing client, against the packages that the vendor's service is built with.

use beyond_pricing::jiff::civil::date;
use beyond_pricing::types::*;
use beyond_pricing::{Decimal, Error, Nullable, Result, StatusCode};
use serde_json::json;

use crate::support::{builder, log, set_scene};

#[tokio::test]
async fn a_user_and_an_account_are_created_read_listed_and_deleted() -> Result<()> {
    set_scene(json!({"reset": true})).await;
    let client = builder().build()?;
    let (users, accounts) = (client.users(), client.accounts());
    let new = NewUser::new("Inês", "Varela", "ines+1@example.com").locale(Locale::Pt);
    let user = users.create(new.clone()).await?;
    assert_eq!(users.get(&user.id).await?, user);
    assert_eq!(
        users.list().filter_email("ines+1@example.com").await?,
        [user.clone()]
    );
    assert_eq!(
        users.create(new).await.unwrap_err().status(),
        Some(StatusCode::CONFLICT)
    );

    let login = |secret| {
        NewAccount::new(
            Channel::Hostaway,
            HostawayCredentials::new("pms-id", secret),
        )
    };
    let refused = accounts
        .create(&user.id, login("wrong-pms-secret"))
        .await
        .unwrap_err();
    assert_eq!(refused.status(), Some(StatusCode::UNPROCESSABLE_ENTITY));
    assert!(
        !format!("{refused} {refused:?}").contains("wrong-pms-secret"),
        "{refused:?}"
    );
    let account = accounts.create(&user.id, login("right-pms-secret")).await?;
    assert_eq!(accounts.list(&user.id).await?, [account.clone()]);
    assert!(
        accounts
            .refresh(&user.id, &account.id)
            .await?
            .links
            .is_some()
    );

    accounts.delete(&user.id, &account.id).await?;
    users.delete(&user.id).await?;
    assert_eq!(
        users.get(&user.id).await.unwrap_err().status(),
        Some(StatusCode::NOT_FOUND)
    );
    Ok(())
}

#[tokio::test]
async fn listings_are_paged_with_their_owners() -> Result<()> {
    set_scene(json!({"reset": true})).await;
    let client = builder().build()?;
    let list = client
        .listings()
        .list()
        .sort([ListingSort::Title])
        .include([ListingInclude::Owner]);
    let listings = list.items().all().await?;
    assert!(
        listings
            .iter()
            .map(|it| it.id.clone())
            .eq((1..=260).map(|id| id.to_string()))
    );
    let last = &listings[259];
    let owner = last
        .owner
        .as_ref()
        .and_then(|owner| owner.included())
        .unwrap();
    assert_eq!(
        (owner.last_name.as_deref(), last.bathrooms),
        (Some("Host 2"), Some(1.5))
    );

    assert_eq!(
        client
            .for_user("2")
            .listings()
            .list()
            .items()
            .all()
            .await?
            .len(),
        60
    );
    let nights = client
        .calendar()
        .list("1")
        .filter_start_date(date(2027, 1, 1))
        .filter_end_date(date(2027, 12, 31));
    assert_eq!(nights.items().all().await?.len(), 365);
    Ok(())
}

#[tokio::test]
async fn an_update_changes_only_what_was_set() -> Result<()> {
    set_scene(json!({"reset": true})).await;
    let rules = builder().build()?.customizations();
    let summer =
        SeasonalPrices::new(date(2027, 7, 1), date(2027, 8, 31)).min_price(Decimal::new(1255, 1));
    let saved = rules
        .update_min_max_prices("1", MinMaxPricesUpdate::new().seasonal_prices([summer]))
        .await?;
    assert_eq!(saved.max_price, Some(400.into()));

    rules
        .update_min_max_prices("1", MinMaxPricesUpdate::new().max_price(Nullable::Null))
        .await?;
    let read = rules.get_min_max_prices("1").await?;
    assert_eq!(read.max_price, None);
    assert_eq!(
        read.seasonal_prices.unwrap()[0].min_price,
        Decimal::new(1255, 1).into()
    );
    Ok(())
}

#[tokio::test]
async fn an_expired_token_is_replaced_and_a_wrong_secret_is_named() -> Result<()> {
    set_scene(json!({"reset": true})).await;
    let listings = builder().build()?.listings();
    listings.get("1").await?;
    set_scene(json!({"expire": true})).await;
    listings.get("1").await?;
    assert_eq!(
        log().await,
        [
            "GET /api/v1/listings/1/ 401",
            "POST /o/token/ 200",
            "GET /api/v1/listings/1/ 200"
        ]
    );

    let stranger = builder().client_credentials("partner", "wrong").build()?;
    let refused = stranger.listings().get("1").await;
    assert!(
        matches!(&refused, Err(Error::Auth(error)) if error.error() == Some("invalid_client")),
        "{refused:?}"
    );
    Ok(())
}
