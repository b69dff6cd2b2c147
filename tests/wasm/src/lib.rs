//! A program that uses a generated client in WebAssembly. `run.mjs` checks what its server saw.

use std::time::Duration;

use futures_util::{StreamExt, stream};
use harbour::types::Boat;
use harbour::{BoxError, CallOptions, Client, Error, RetryPolicy};
use wasm_bindgen::prelude::*;

/// Gives a line for each step.
#[wasm_bindgen]
pub async fn run(url: String) -> Result<Vec<String>, JsError> {
    steps(&url).await.map_err(|error| JsError::new(&error.to_string()))
}

async fn steps(url: &str) -> Result<Vec<String>, BoxError> {
    let client = Client::builder().base_url(url).client_credentials("app", "secret").build()?;
    let mut lines = Vec::new();

    let boats = client.list_boats().items().all().await?;
    lines.push(format!("pages: {}", Vec::from_iter(boats.into_iter().map(|boat| boat.name)).join(" ")));

    for name in ["Eider", "Fulmar"] {
        lines.push(format!("write: {}", client.add_boat(Boat::new(name)).await?.name));
    }

    // The server sends the second event only after this call, so the first cannot have been buffered.
    let mut arrivals = client.watch_arrivals().await?;
    for _ in 0..2 {
        let boat = arrivals.try_next().await?.ok_or("the stream has ended")?.data;
        lines.push(format!("event: {}", client.get_boat(boat.name).await?.name));
    }
    drop(arrivals);

    let mut calls = stream::iter(0..3).map(|_| client.get_boat("Auk").into_future()).buffer_unordered(3);
    while let Some(boat) = calls.next().await {
        client.get_boat(boat?.name).await?;
    }
    lines.push("parked: ended".to_owned());

    let impatient = CallOptions::new().timeout(Duration::from_millis(200)).retry(RetryPolicy::none());
    lines.push(format!("silence: {}", outcome(client.get_boat("silent").with(impatient).await)));

    let patient = CallOptions::new().timeout(Duration::MAX);
    lines.push(format!("redirect: {}", outcome(client.get_boat("moved").with(patient).await)));
    let keyed = CallOptions::new().header("X-Api-Key", "private");
    lines.push(format!("redirect with a key: {}", outcome(client.get_boat("moved").with(keyed).await)));

    let mock = harbour::mock::Mock::new();
    mock.on(client.get_boat("Auk")).fail(503, ()).reply(Boat::new("Mocked"));
    lines.push(format!("mock: {}", outcome(mock.client().get_boat("Auk").await)));
    Ok(lines)
}

fn outcome(boat: Result<Boat, Error>) -> String {
    match boat {
        Ok(boat) => boat.name,
        Err(Error::Timeout(_)) => "Error::Timeout".to_owned(),
        Err(Error::Redirect(_)) => "Error::Redirect".to_owned(),
        Err(other) => other.to_string(),
    }
}
