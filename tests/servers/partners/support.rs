use beyond_pricing::reqwest;
use beyond_pricing::{Client, ClientBuilder};
use serde_json::Value;

use crate::common::url;

pub const SECRET: &str = "s3cret +&=/%é";

pub fn builder() -> ClientBuilder {
    Client::builder()
        .base_url(url())
        .client_credentials("partner", SECRET)
}

/// Sets limits and faults as `partners/control.py` describes, and empties the log.
pub async fn set_scene(scene: Value) {
    control(reqwest::Method::POST, scene.to_string()).await;
}

/// Each request since the scene was set, as in `PATCH /api/v1/listings/1/activation/ 304`.
pub async fn log() -> Vec<String> {
    let entries = control(reqwest::Method::GET, String::new()).await;
    let line =
        |it: &Value| format!("{} {} {}", it["method"], it["path"], it["status"]).replace('"', "");
    entries.iter().map(line).collect()
}

async fn control(method: reqwest::Method, body: String) -> Vec<Value> {
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    let reply = http
        .request(method, format!("{}/_control/", url()))
        .body(body)
        .send()
        .await
        .unwrap();
    serde_json::from_slice(&reply.bytes().await.unwrap()).unwrap()
}
