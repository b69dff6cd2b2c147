//! Gives every listing a price floor and a minimum stay for one season. It is safe to run again.
//!
//! ```sh
//! export BEYOND_PRICING_BASE_URL=… BEYOND_PRICING_TOKEN=…
//! cargo run --example beyond_seasonal_rules -- 2027-07-01 2027-08-31 180 4
//! ```

use std::env;

use beyond_pricing::types::{MinMaxPricesUpdate, MinStaysUpdate, SeasonalMinStay, SeasonalPrices};
use beyond_pricing::{Client, Date, Decimal, Error};

/// The rules for a span of days.
pub struct Season {
    /// Its first day.
    pub start: Date,
    /// Its last day.
    pub end: Date,
    /// The lowest price of a night.
    pub floor: Decimal,
    /// The fewest nights that a guest can book.
    pub min_stay: i64,
}

/// Returns the listings that failed, each with its error. One failure does not stop the others.
pub async fn apply(client: &Client, season: &Season) -> Result<Vec<(String, Error)>, Error> {
    let mut failures = Vec::new();
    let mut listings = client.listings().list().items();
    while let Some(listing) = listings.try_next().await? {
        if let Err(error) = apply_to(client, &listing.id, season).await {
            failures.push((listing.id, error));
        }
    }
    Ok(failures)
}

/// All seasons travel as one list, so the others are read first and sent back with this one.
async fn apply_to(client: &Client, id: &str, season: &Season) -> Result<(), Error> {
    let (rules, days) = (client.customizations(), (season.start, season.end));

    let mut prices = rules
        .get_min_max_prices(id)
        .await?
        .seasonal_prices
        .unwrap_or_default();
    match prices
        .iter_mut()
        .find(|rule| (rule.start_date, rule.end_date) == days)
    {
        Some(rule) => rule.min_price = season.floor.into(),
        None => prices.push(SeasonalPrices::new(season.start, season.end).min_price(season.floor)),
    }
    let change = MinMaxPricesUpdate::new().seasonal_prices(prices);
    rules.update_min_max_prices(id, change).await?;

    let mut stays = rules
        .get_min_stays(id)
        .await?
        .seasonal_min_stays
        .unwrap_or_default();
    match stays
        .iter_mut()
        .find(|rule| (rule.start_date, rule.end_date) == days)
    {
        Some(rule) => rule.min_stay = season.min_stay,
        None => stays.push(SeasonalMinStay::new(
            season.start,
            season.end,
            season.min_stay,
        )),
    }
    let change = MinStaysUpdate::new().seasonal_min_stays(stays);
    rules.update_min_stays(id, change).await?;
    Ok(())
}

#[tokio::main]
async fn main() -> Result<(), beyond_pricing::BoxError> {
    let base_url =
        env::var("BEYOND_PRICING_BASE_URL").map_err(|_| "set BEYOND_PRICING_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let [_, start, end, floor, min_stay] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: FIRST_DAY LAST_DAY FLOOR MIN_STAY".into());
    };
    let season = Season {
        start: start.parse()?,
        end: end.parse()?,
        floor: floor.parse()?,
        min_stay: min_stay.parse()?,
    };

    let failures = apply(&client, &season).await?;
    for (id, error) in &failures {
        eprintln!("listing {id}: {error}");
    }
    match failures.len() {
        0 => Ok(()),
        count => Err(format!("{count} listings were not fully updated").into()),
    }
}
