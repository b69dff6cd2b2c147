//! Receives Hostaway's webhooks with axum: check, queue, answer at once, and work afterwards.
//!
//! ```sh
//! export HOSTAWAY_BASE_URL=… HOSTAWAY_CLIENT_ID=… HOSTAWAY_CLIENT_SECRET=…
//! export WEBHOOK_LOGIN=… WEBHOOK_PASSWORD=…
//! cargo run --example hostaway_webhooks
//! ```

use std::env;

use axum::Router;
use axum::body::Bytes;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::post;
use hostaway::Client;
use hostaway::webhooks::{self, BasicVerifier, Event};
use tokio::net::TcpListener;
use tokio::sync::mpsc;

/// Accepts deliveries at `/hostaway` and puts their events in `queue`.
pub fn receiver(verifier: BasicVerifier, queue: mpsc::Sender<Event>) -> Router {
    let receive = move |headers: HeaderMap, body: Bytes| async move {
        if verifier.verify(&headers, &body).is_err() {
            return StatusCode::UNAUTHORIZED;
        }
        let Ok(event) = webhooks::parse(&body) else {
            return StatusCode::BAD_REQUEST;
        };
        match queue.try_send(event) {
            Ok(()) => StatusCode::OK,
            // Hostaway delivers it again.
            Err(_) => StatusCode::SERVICE_UNAVAILABLE,
        }
    };
    Router::new().route("/hostaway", post(receive))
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
    Ok(axum::serve(listener, receiver(verifier, queue)).await?)
}
