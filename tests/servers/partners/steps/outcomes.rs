//! Successes without a body, repeats, and what a refusal says.

use beyond_pricing::Result;
use beyond_pricing::types::*;
use serde_json::json;

use crate::support::{builder, log, set_scene};

#[tokio::test]
async fn enabling_an_enabled_listing_succeeds() -> Result<()> {
    set_scene(json!({"reset": true})).await;
    let listings = builder().build()?.listings();
    let unchanged = listings
        .update_activation("10", ListingActivationUpdate::new(true))
        .await?;
    assert_eq!(unchanged.id, "10");
    assert_eq!(log().await[1], "PATCH /api/v1/listings/10/activation/ 304");
    Ok(())
}

#[tokio::test]
async fn a_refresh_without_a_body_succeeds() -> Result<()> {
    set_scene(json!({"reset": true, "empty_refresh": true})).await;
    assert!(
        builder()
            .build()?
            .accounts()
            .refresh("1", "1")
            .await?
            .links
            .is_none()
    );
    Ok(())
}

#[tokio::test]
async fn a_patch_is_repeated_after_a_server_error_and_a_refusal_names_its_field() -> Result<()> {
    let patch = "PATCH /api/v1/listings/1/customizations/base-price/";
    set_scene(json!({"reset": true, "fail": patch})).await;
    let rules = builder().build()?.customizations();
    assert_eq!(
        rules
            .update_base_price("1", BasePriceUpdate::new(140))
            .await?
            .base_price,
        Some(140.into())
    );
    assert_eq!(
        log().await[1..],
        [format!("{patch} 500"), format!("{patch} 200")]
    );

    let refused = rules
        .update_base_price("1", BasePriceUpdate::new(1))
        .await
        .unwrap_err();
    assert!(
        refused
            .to_string()
            .contains("base-price: Ensure this value"),
        "{refused}"
    );
    Ok(())
}
