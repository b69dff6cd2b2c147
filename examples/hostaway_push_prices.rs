//! Sets the price of each night for a year, and says which prices Hostaway did not take.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! cargo run --example hostaway_push_prices -- 52871 2027-01-01 120 149.50
//! ```

use std::collections::BTreeMap;
use std::env;

use hostaway::jiff::ToSpan;
use hostaway::jiff::civil::Weekday::{Friday, Saturday};
use hostaway::types::CalendarUpdate;
use hostaway::{Client, Date, Decimal};

/// Hostaway refuses a call with more periods.
const PERIODS_PER_CALL: usize = 200;

/// Returns the nights that do not have their price afterwards. Hostaway is reported to ignore the
/// price of a booked night and still answer 200, so only reading the calendar shows them.
///
/// Prices are absolute, so after a failure it is safe to push them all again.
pub async fn push(
    client: &Client,
    listing_id: i64,
    prices: &BTreeMap<Date, Decimal>,
) -> hostaway::Result<Vec<Date>> {
    let Some((first, last)) = prices.keys().min().zip(prices.keys().max()) else {
        return Ok(Vec::new());
    };
    let calendar = client.calendar();
    let nights = prices
        .iter()
        .map(|(night, price)| CalendarUpdate::new(*night, *night).price(*price));
    for chunk in nights.collect::<Vec<_>>().chunks(PERIODS_PER_CALL) {
        calendar.update_many(listing_id, chunk).await?;
    }

    let mut not_taken = prices.clone();
    for day in calendar
        .get(listing_id)
        .start_date(*first)
        .end_date(*last)
        .await?
    {
        if day.price.as_ref() == prices.get(&day.date) {
            not_taken.remove(&day.date);
        }
    }
    Ok(not_taken.into_keys().collect())
}

/// 365 nights, of which those from Friday and Saturday cost `weekend`.
pub fn year_from(first: Date, weekday: Decimal, weekend: Decimal) -> BTreeMap<Date, Decimal> {
    let priced = |night: Date| match night.weekday() {
        Friday | Saturday => (night, weekend),
        _ => (night, weekday),
    };
    first.series(1.day()).take(365).map(priced).collect()
}

#[tokio::main]
async fn main() -> Result<(), hostaway::BoxError> {
    let base_url = env::var("HOSTAWAY_BASE_URL").map_err(|_| "set HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let [_, listing, first, weekday, weekend] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: LISTING_ID FIRST_NIGHT WEEKDAY_PRICE WEEKEND_PRICE".into());
    };
    let price = |text: &str| {
        text.parse::<Decimal>()
            .map_err(|_| format!("{text} is not a price"))
    };

    let prices = year_from(first.parse()?, price(weekday)?, price(weekend)?);
    let not_taken = push(&client, listing.parse()?, &prices).await?;
    println!("{} prices set", prices.len() - not_taken.len());
    for night in not_taken {
        println!("{night} keeps its old price");
    }
    Ok(())
}
