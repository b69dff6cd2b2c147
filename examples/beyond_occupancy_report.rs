//! Writes each listing's occupancy and revenue for a period as CSV.
//!
//! ```sh
//! export BEYOND_PRICING_BASE_URL=… BEYOND_PRICING_TOKEN=…
//! cargo run --example beyond_occupancy_report -- 2027-07-01 2027-07-31 > july.csv
//! ```

use std::{env, io};

use beyond_pricing::types::Availability::{Available, Booked};
use beyond_pricing::{BoxError, Client, Date, Decimal};

/// Occupancy is the booked share of the nights on offer. Revenue is in the unit of the calendar's prices.
pub async fn report(
    client: &Client,
    first: Date,
    last: Date,
    out: impl io::Write,
) -> Result<(), BoxError> {
    let mut table = csv::Writer::from_writer(out);
    table.write_record([
        "id",
        "title",
        "offered",
        "booked",
        "occupancy_percent",
        "revenue",
    ])?;
    let mut listings = client.listings().list().items();
    while let Some(listing) = listings.try_next().await? {
        // Outside an active market a listing may have no calendar.
        if listing.in_active_market == Some(false) {
            continue;
        }
        let calendar = client.calendar().list(&listing.id);
        let mut nights = calendar
            .filter_start_date(first)
            .filter_end_date(last)
            .items();
        let (mut offered, mut booked, mut revenue) = (0_u32, 0_u32, Decimal::ZERO);
        while let Some(night) = nights.try_next().await? {
            offered += u32::from(matches!(night.availability, Some(Available | Booked)));
            if night.availability == Some(Booked) {
                booked += 1;
                revenue += night.price_posted.or(night.price).unwrap_or_default();
            }
        }
        let occupancy = f64::from(booked) * 100.0 / f64::from(offered.max(1));
        table.write_record([
            listing.id,
            as_text(listing.title.unwrap_or_default()),
            offered.to_string(),
            booked.to_string(),
            format!("{occupancy:.1}"),
            revenue.to_string(),
        ])?;
    }
    Ok(table.flush()?)
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn as_text(cell: String) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']) {
        format!("'{cell}")
    } else {
        cell
    }
}

#[tokio::main]
async fn main() -> Result<(), BoxError> {
    let base_url =
        env::var("BEYOND_PRICING_BASE_URL").map_err(|_| "set BEYOND_PRICING_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let [_, first, last] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: FIRST_NIGHT LAST_NIGHT".into());
    };
    report(&client, first.parse()?, last.parse()?, io::stdout()).await
}
