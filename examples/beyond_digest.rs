//! Sums up the open base price recommendations, and applies those within a trusted percentage.
//!
//! ```sh
//! export BEYOND_PRICING_BASE_URL=… BEYOND_PRICING_TOKEN=…
//! cargo run --example beyond_digest -- 5     # without a number, nothing is applied
//! ```

use std::env;

use beyond_pricing::types::RecommendationStatus::{Suggested, SuggestionCompleted};
use beyond_pricing::types::{BasePriceUpdate, RecommendationCategory};
use beyond_pricing::{Client, Decimal};

/// Returns a line for each listing whose base price Beyond would change.
pub async fn digest(
    client: &Client,
    trusted_percent: Option<Decimal>,
) -> beyond_pricing::Result<Vec<String>> {
    let mut lines = Vec::new();
    let mut listings = client.listings().list().items();
    while let Some(listing) = listings.try_next().await? {
        let all = client
            .recommendations()
            .list(&listing.id)
            .items()
            .all()
            .await?;
        let suggested = all
            .into_iter()
            .filter(|one| matches!(one.status, Some(Suggested | SuggestionCompleted)))
            .filter(|one| one.category == Some(RecommendationCategory::BasePrice))
            .max_by_key(|one| one.created_at)
            .and_then(|latest| latest.suggested_base_price);
        let Some((old, new)) = listing
            .base_price
            .zip(suggested)
            .filter(|(old, new)| old != new)
        else {
            continue;
        };
        let is_trusted = |percent| (new - old).abs() * Decimal::ONE_HUNDRED <= old * percent;
        let verdict = if trusted_percent.is_some_and(is_trusted) {
            let change = BasePriceUpdate::new(new);
            client
                .customizations()
                .update_base_price(&listing.id, change)
                .await?;
            "applied"
        } else {
            "to review"
        };
        let title = listing.title.unwrap_or(listing.id);
        lines.push(format!("{title}: {old} to {new}, {verdict}"));
    }
    Ok(lines)
}

#[tokio::main]
async fn main() -> Result<(), beyond_pricing::BoxError> {
    let base_url =
        env::var("BEYOND_PRICING_BASE_URL").map_err(|_| "set BEYOND_PRICING_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let trusted_percent = env::args()
        .nth(1)
        .map(|text| text.parse::<u32>())
        .transpose()?;

    for line in digest(&client, trusted_percent.map(Decimal::from)).await? {
        println!("{line}");
    }
    Ok(())
}
