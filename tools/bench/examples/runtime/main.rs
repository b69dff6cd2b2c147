//! The Hostaway client at run time, beside derived structs and reqwest. `bench` runs this program.

mod plain;
mod server;

use std::env;
use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use bench::measure;
use bench::table::{self, Table};
use clientsmith_runtime::{RateLimit, generated};
use hostaway::types::{Reservation, ReservationUpdate};
use hostaway::{Client, ClientBuilder};
use reqwest::header::{ACCEPT, CONTENT_TYPE};
use reqwest::{Method, RequestBuilder};
use serde::de::{DeserializeOwned, IgnoredAny};

use crate::server::PAGE_SIZE;

const STREAMED: u64 = 100_000;

fn main() -> Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [url, count] => runtime.block_on(read_stream(url, count.parse()?)),
        _ => runtime.block_on(async {
            let url = server::start(STREAMED).await?;
            speed(&url).await?;
            misfits().await?;
            tokio::task::spawn_blocking(move || memory(&url)).await?
        }),
    }
}

fn builder(url: &str) -> ClientBuilder {
    (Client::builder().base_url(url).no_rate_limit())
        .client_credentials("1", "secret")
        .configure_http(|http| http.no_proxy())
}

/// The same requests with the same timeout, written with reqwest.
struct ByHand<'a>(reqwest::Client, &'a str);

impl ByHand<'_> {
    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        (self.0.request(method, format!("{}{path}", self.1)))
            .bearer_auth(server::TOKEN)
            .header(ACCEPT, "application/json")
    }

    async fn send<T: DeserializeOwned>(request: RequestBuilder) -> Result<T> {
        let body = request.send().await?.error_for_status()?.bytes().await?;
        let envelope: plain::Envelope<T> = serde_json::from_slice(&body)?;
        ensure!(envelope.status != "fail");
        Ok(envelope.result)
    }
}

async fn speed(url: &str) -> Result<()> {
    let page = serde_json::to_vec(&server::reservations(0, PAGE_SIZE)?)?;
    let decoded: Vec<Reservation> = serde_json::from_slice(&page)?;
    ensure!(
        decoded.iter().all(|stay| stay.extra.is_empty()),
        "reservation.json has keys that the spec lacks"
    );
    let stays = builder(url).build()?.reservations();
    let http = reqwest::Client::builder()
        .user_agent("hostaway/0.1.0")
        .timeout(Duration::from_secs(60));
    let by_hand = ByHand(http.no_proxy().build()?, url);
    let page_by_hand = async || {
        let request = by_hand.request(Method::GET, "/v1/reservations?limit=500");
        ByHand::send::<Vec<plain::Reservation>>(request).await
    };

    let table = Table::start("Run time", &["Work", "Generated", "By hand", "Ratio"]);
    let row = |work: &str, race: Race| race.print(&table, work);

    let ours = async || Ok(serde_json::from_slice::<Vec<Reservation>>(&page)?);
    let theirs = async || Ok(serde_json::from_slice::<Vec<plain::Reservation>>(&page)?);
    let size = table::size(page.len() as u64);
    let work = format!("`serde_json::from_slice` of 500 reservations ({size})");
    row(&work, race(150, ours, theirs).await?);

    let ours = async || Ok(stays.list().limit(500).await?);
    let work = "Fetch and decode that page";
    row(work, race(150, ours, page_by_hand).await?);

    let ours = async || Ok(stays.list().pages().try_next().await?);
    let work = "The same through `pages()`";
    row(work, race(150, ours, page_by_hand).await?);

    let ours = async || Ok(stays.get(1).await?);
    let theirs = async || {
        ByHand::send::<plain::Reservation>(by_hand.request(Method::GET, "/v1/reservations/1")).await
    };
    row("GET one reservation", race(10_000, ours, theirs).await?);

    let never_reached = RateLimit::new(1_000_000, Duration::from_secs(1));
    let limited = builder(url)
        .rate_limit(never_reached)
        .build()?
        .reservations();
    let ours = async || Ok(limited.get(1).await?);
    let work = "The same under a rate limit that is never reached";
    row(work, race(10_000, ours, theirs).await?);

    let ours = async || {
        let update = ReservationUpdate::new().guest_name("Test Guest").adults(2);
        Ok(stays.update(1, update).await?)
    };
    let theirs = async || {
        let update = serde_json::json!({"adults": 2, "guestName": "Test Guest"});
        let request = by_hand.request(Method::PUT, "/v1/reservations/1");
        let request = request.header(CONTENT_TYPE, "application/json");
        ByHand::send::<plain::Reservation>(request.body(serde_json::to_vec(&update)?)).await
    };
    row("PUT one reservation", race(10_000, ours, theirs).await?);

    let ours = async || Ok(stays.delete(1).await?);
    let theirs = async || {
        ByHand::send::<IgnoredAny>(by_hand.request(Method::DELETE, "/v1/reservations/1")).await
    };
    let work = "DELETE, with next to nothing to decode";
    row(work, race(10_000, ours, theirs).await?);
    Ok(())
}

async fn misfits() -> Result<()> {
    let columns = ["A page of", "With a misfit in each", "Clean", "Ratio"];
    let table = Table::start("Reading tolerantly", &columns);
    for count in [PAGE_SIZE, 10 * PAGE_SIZE] {
        let mut stays = server::reservations(0, count)?;
        let clean = serde_json::to_vec(&stays)?;
        stays
            .iter_mut()
            .for_each(|stay| stay["adults"] = 1.5.into());
        let odd = serde_json::to_vec(&stays)?;
        let read = |page| anyhow::Ok(generated::parse::<Vec<Reservation>>(page)?);
        ensure!(read(&odd)?.iter().all(|stay| stay.extra.len() == 1));
        let rounds = (75_000 / count) as usize;
        let race = race(rounds, async || read(&odd), async || read(&clean)).await?;
        race.print(&table, &format!("{count} reservations"));
    }
    Ok(())
}

struct Race {
    ours: Duration,
    theirs: Duration,
}

impl Race {
    fn print(&self, table: &Table, work: &str) {
        table.row(&[
            work,
            &table::time(self.ours),
            &table::time(self.theirs),
            &table::ratio(self.ours.div_duration_f64(self.theirs)),
        ]);
    }
}

/// The time that a tenth of the rounds beat. The two take turns, so that other load falls on both.
async fn race<A, B>(
    rounds: usize,
    ours: impl AsyncFn() -> Result<A>,
    theirs: impl AsyncFn() -> Result<B>,
) -> Result<Race> {
    let (mut our_times, mut their_times) = (Vec::new(), Vec::new());
    for _ in 0..rounds {
        our_times.push(timed(&ours).await?);
        their_times.push(timed(&theirs).await?);
    }
    let [ours, theirs] = [our_times, their_times].map(|mut times| {
        times.sort();
        times[rounds / 10]
    });
    Ok(Race { ours, theirs })
}

async fn timed<T>(work: &impl AsyncFn() -> Result<T>) -> Result<Duration> {
    let start = Instant::now();
    black_box(work().await?);
    Ok(start.elapsed())
}

/// Each stream is read by a process of its own, whose peak is then the stream's.
fn memory(url: &str) -> Result<()> {
    let peak = |count: u64| {
        let mut reader = Command::new(env::current_exe()?);
        reader.arg(url).arg(count.to_string());
        anyhow::Ok(measure::once(&reader, None)?.done()?.peak)
    };
    let (idle, page, all) = (peak(0)?, peak(PAGE_SIZE)?, peak(STREAMED)?);
    let pages_held = all.saturating_sub(idle) as f64 / page.saturating_sub(idle) as f64;
    let columns = ["No items", "One page", "100,000 items", "Pages held"];
    Table::start("Peak memory of a program that streams", &columns).row(&[
        table::size(idle),
        table::size(page),
        table::size(all),
        table::ratio(pages_held),
    ]);
    Ok(())
}

async fn read_stream(url: &str, count: u64) -> Result<()> {
    let stays = builder(url).build()?.reservations();
    // The token and the connection are not the stream's.
    stays.get(1).await?;
    let mut items = stays.list().items();
    for read in 0..count {
        ensure!(items.try_next().await?.is_some(), "only {read} items came");
    }
    Ok(())
}
