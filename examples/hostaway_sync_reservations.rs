//! Copies every reservation that has changed since a date, however many there are.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! cargo run --example hostaway_sync_reservations -- 2027-01-01
//! ```

use std::collections::HashMap;
use std::env;
use std::hash::{BuildHasher, RandomState};

use hostaway::jiff::tz::TimeZone;
use hostaway::types::Reservation;
use hostaway::{BoxError, Client, Date, Error, serde_json};

const MOST_PASSES: usize = 50;

/// Hands each reservation that has changed since the start of a day (UTC) to `save`, and again if it
/// changes during the run. Returns how many reservations that were.
///
/// Hostaway has no filter on the time of the last change: `latest_activity_start` goes by a time that
/// can be days behind it. So this reads the list in its default order, the latest change first, and
/// stops at `since`. A reservation that changes meanwhile jumps to the front, which a pass has already
/// read. So the front is read again until it holds nothing new. The opposite order is not safe: a page
/// starts after the last reservation of the page before, and if that one jumps to the end, so does the pass.
pub async fn sync(
    client: &Client,
    since: Date,
    mut save: impl FnMut(Reservation),
) -> Result<usize, BoxError> {
    let mut oldest_wanted = TimeZone::UTC.to_timestamp(since.into())?;
    // Times are in whole seconds, so only the content tells two versions of a reservation apart.
    let (mut saved, hasher) = (HashMap::new(), RandomState::new());

    'pass: for _ in 0..MOST_PASSES {
        let (mut front, mut found_news) = (None, false);
        let mut latest_first = client.reservations().list().limit(500).items();
        loop {
            let reservation = match latest_first.try_next().await {
                Ok(Some(it)) if it.updated_on.is_none_or(|time| time >= oldest_wanted) => it,
                Ok(_) => break,
                // The last reservation of a page jumped to the front, and pages came round again.
                Err(Error::Paging(_)) => continue 'pass,
                Err(error) => return Err(error.into()),
            };
            front = front.or(reservation.updated_on);
            let version = hasher.hash_one(serde_json::to_string(&reservation)?);
            if saved.insert(reservation.id, version) != Some(version) {
                found_news = true;
                save(reservation);
            }
        }
        if !found_news && front.is_none_or(|time| time == oldest_wanted) {
            return Ok(saved.len());
        }
        oldest_wanted = front.unwrap_or(oldest_wanted);
    }
    Err(format!("reservations were still changing after {MOST_PASSES} passes").into())
}

#[tokio::main]
async fn main() -> Result<(), BoxError> {
    let base_url = env::var("HOSTAWAY_BASE_URL").map_err(|_| "set HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let since = env::args().nth(1).ok_or("usage: YYYY-MM-DD")?.parse()?;

    let print = |stay: Reservation| println!("{} {:?} {:?}", stay.id, stay.status, stay.updated_on);
    let count = sync(&client, since, print).await?;
    println!("{count} reservations changed since {since}");
    Ok(())
}
