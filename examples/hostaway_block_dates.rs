//! Blocks days in the calendar of a single-unit listing, unless a guest holds one of them.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! cargo run --example hostaway_block_dates -- 52871 2027-03-01 2027-03-05 "New boiler"
//! ```

use std::env;

use hostaway::types::CalendarDayStatus::{Available, Blocked};
use hostaway::types::CalendarUpdate;
use hostaway::{Client, Date};

/// What became of the days.
#[derive(Debug, PartialEq)]
pub enum Blocking {
    /// This many are now blocked.
    Done(usize),
    /// These are taken, so nothing was changed.
    Taken(Vec<Date>),
}

/// Blocks the days from `first` to `last`, both included.
pub async fn block(
    client: &Client,
    listing_id: i64,
    first: Date,
    last: Date,
    note: &str,
) -> hostaway::Result<Blocking> {
    let calendar = client.calendar();
    let days = calendar
        .get(listing_id)
        .start_date(first)
        .end_date(last)
        .await?;
    let taken: Vec<_> = days
        .iter()
        .filter(|day| !matches!(day.status, Some(Available | Blocked)))
        .map(|day| day.date)
        .collect();
    if !taken.is_empty() {
        return Ok(Blocking::Taken(taken));
    }
    let change = CalendarUpdate::new(first, last)
        .is_available(false)
        .note(note);
    let blocked = calendar.update(listing_id, change).await?;
    Ok(Blocking::Done(blocked.len()))
}

#[tokio::main]
async fn main() -> Result<(), hostaway::BoxError> {
    let base_url = env::var("HOSTAWAY_BASE_URL").map_err(|_| "set HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let [_, listing, first, last, note] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: LISTING_ID FIRST_DAY LAST_DAY NOTE".into());
    };

    match block(
        &client,
        listing.parse()?,
        first.parse()?,
        last.parse()?,
        note,
    )
    .await?
    {
        Blocking::Done(days) => println!("blocked {days} days"),
        Blocking::Taken(days) => return Err(format!("already taken: {days:?}").into()),
    }
    Ok(())
}
