//! Copies every reservation that has changed since a date, however many there are.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! cargo run --example hostaway_sync_reservations -- 2027-01-01
//! ```

use std::env;

use hostaway::types::{Reservation, ReservationOrder};
use hostaway::{Client, Date};

/// Hands each changed reservation to `save`, and returns how many there were.
pub async fn sync(
    client: &Client,
    since: Date,
    mut save: impl FnMut(Reservation),
) -> hostaway::Result<usize> {
    let mut changed = client
        .reservations()
        .list()
        .latest_activity_start(since)
        // Oldest change first: one that changes during the run moves to the end, and is not missed.
        .sort_order(ReservationOrder::UpdatedOn)
        .limit(500)
        .items();
    let mut count = 0;
    while let Some(reservation) = changed.try_next().await? {
        save(reservation);
        count += 1;
    }
    Ok(count)
}

#[tokio::main]
async fn main() -> Result<(), hostaway::BoxError> {
    let base_url = env::var("HOSTAWAY_BASE_URL").map_err(|_| "set HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let since = env::args().nth(1).ok_or("usage: YYYY-MM-DD")?.parse()?;

    let print = |stay: Reservation| println!("{} {:?} {:?}", stay.id, stay.status, stay.updated_on);
    let count = sync(&client, since, print).await?;
    println!("{count} reservations changed since {since}");
    Ok(())
}
