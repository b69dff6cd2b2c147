//! Receives Hostaway's webhooks with axum: check, queue, answer at once, and work afterwards.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! export WEBHOOK_LOGIN=… WEBHOOK_PASSWORD=…
//! cargo run --example hostaway_webhooks -- unread-deliveries/
//! ```

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use axum::Router;
use axum::body::Bytes;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::post;
use hostaway::Client;
use hostaway::webhooks::{self, BasicVerifier, Event};
use tokio::net::TcpListener;
use tokio::sync::mpsc;

/// Accepts deliveries at `/hostaway` and puts their events in `queue`. A body that cannot be read
/// is kept in the folder `unread`.
pub fn receiver(verifier: BasicVerifier, queue: mpsc::Sender<Event>, unread: PathBuf) -> Router {
    let receive = move |headers: HeaderMap, body: Bytes| async move {
        if verifier.verify(&headers, &body).is_err() {
            return StatusCode::UNAUTHORIZED;
        }
        // Hostaway delivers again after a 5xx and never after a 400, so a 400 would lose the event.
        let is_kept = match webhooks::parse(&body) {
            Ok(event) => queue.try_send(event).is_ok(),
            Err(fault) => keep(&unread, &body)
                .inspect(|file| eprintln!("{}: {fault}", file.display()))
                .inspect_err(|error| eprintln!("cannot keep a delivery: {error}"))
                .is_ok(),
        };
        match is_kept {
            true => StatusCode::OK,
            false => StatusCode::SERVICE_UNAVAILABLE,
        }
    };
    Router::new().route("/hostaway", post(receive))
}

/// Writes a new file that only its owner can read, since a reservation can hold card data.
fn keep(folder: &Path, body: &[u8]) -> io::Result<PathBuf> {
    fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::with_prefix_in("delivery-", folder)?;
    file.write_all(body)?;
    file.as_file().sync_all()?;
    Ok(file.keep()?.1)
}

/// Says what an event means, or nothing if it is of a kind that this program does not know.
pub async fn describe(client: &Client, event: Event) -> hostaway::Result<Option<String>> {
    Ok(match event {
        Event::ReservationCreated(event) | Event::ReservationUpdated(event) => {
            // Events come twice and out of order, so ask how things stand now.
            let stay = client.reservations().get(event.data.id).await?;
            (stay.status).map(|status| format!("reservation {} is {status}", stay.id))
        }
        Event::MessageReceived(event) => event.data.body.map(|text| format!("message: {text}")),
        _ => None,
    })
}

#[tokio::main]
async fn main() -> Result<(), hostaway::BoxError> {
    let variable = |name| env::var(name).map_err(|_| format!("set {name}"));
    let base_url = variable("HOSTAWAY_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let verifier = BasicVerifier::new(variable("WEBHOOK_LOGIN")?, variable("WEBHOOK_PASSWORD")?);
    let unread = env::args()
        .nth(1)
        .ok_or("usage: FOLDER_FOR_UNREAD_DELIVERIES")?;

    let (queue, mut events) = mpsc::channel(1000);
    tokio::spawn(async move {
        while let Some(event) = events.recv().await {
            match describe(&client, event).await {
                Ok(Some(news)) => println!("{news}"),
                Ok(None) => {}
                Err(error) => eprintln!("{error}"),
            }
        }
    });
    let listener = TcpListener::bind("127.0.0.1:8080").await?;
    Ok(axum::serve(listener, receiver(verifier, queue, unread.into())).await?)
}
