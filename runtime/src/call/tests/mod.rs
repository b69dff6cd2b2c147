//! Calls over a transport that plays a script, so that a body can break or fall silent anywhere.

mod downloads;
mod events;
mod raw;

use std::sync::{Arc, Mutex};
use std::time::Duration;

use bytes::Bytes;
use futures_util::{StreamExt as _, stream};
use reqwest::StatusCode;
use serde_json::{Value, json};

use super::expect::Expect;
use super::request::Request;
use crate::description::{Api, Operation};
use crate::transport::Builder;
use crate::{
    BoxError, BoxFuture, Call, CallOptions, Client, Error, HttpBody, HttpRequest, HttpResponse,
    Items, SendError, Transport,
};

/// Pieces of a body that are not sent.
const BREAK: &str = "(the connection breaks)";
const HOUR: &str = "(an hour passes)";

static GET: Operation = Operation {
    name: "watch",
    path: "/things",
    ..Operation::DEFAULT
};
static POST: Operation = Operation {
    name: "tell",
    method: "POST",
    path: "/things",
    ..Operation::DEFAULT
};

#[derive(Clone, Copy)]
struct Answer(
    u16,
    &'static [(&'static str, &'static str)],
    &'static [&'static str],
);

#[derive(Clone)]
struct Script {
    answers: Vec<Answer>,
    requests: Arc<Mutex<Vec<HttpRequest>>>,
}

impl Script {
    /// The last answer is given from then on.
    fn of(answers: &[Answer]) -> (Self, Client) {
        let script = Self {
            answers: answers.to_vec(),
            requests: Arc::default(),
        };
        let builder = Builder::new(&Api::DEFAULT).base_url("http://127.0.0.1/v1");
        (script.clone(), builder.transport(script).build().unwrap())
    }

    /// That header of each request, or an empty text.
    fn sent(&self, name: &str) -> Vec<String> {
        let text = |it: &HttpRequest| {
            it.headers
                .get(name)
                .map_or("", |it| it.to_str().unwrap())
                .to_owned()
        };
        self.requests.lock().unwrap().iter().map(text).collect()
    }
}

impl Transport for Script {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        let mut requests = self.requests.lock().unwrap();
        let Answer(status, headers, pieces) =
            self.answers[requests.len().min(self.answers.len() - 1)];
        requests.push(request);
        let chunks = stream::iter(pieces).then(async |piece| match *piece {
            BREAK => Err(BoxError::from("reset")),
            HOUR => {
                tokio::time::sleep(Duration::from_secs(3600)).await;
                Ok(Bytes::new())
            }
            text => Ok(Bytes::from(text)),
        });
        let mut reply = HttpResponse::new(
            StatusCode::from_u16(status).unwrap(),
            HttpBody::stream(chunks, None),
        );
        for (name, value) in headers {
            reply.headers.append(*name, value.parse().unwrap());
        }
        Box::pin(async { Ok(reply) })
    }
}

fn call<T: 'static>(
    client: &Client,
    operation: &'static Operation,
    expect: Expect<T>,
) -> Call<T, (), Value> {
    Call::new(Request::new(client, operation), expect)
}

/// Each value as JSON, and each error as the name of its type.
async fn outcomes<T>(items: Items<T, ()>, show: fn(T) -> Value) -> Value {
    let name = |error: Error| format!("{error:?}").split(' ').next().unwrap().into();
    Value::Array(
        items
            .map(|item| item.map_or_else(name, show))
            .collect()
            .await,
    )
}
