//! One entry of `calls`: what it gives the client, and the checks on what came of it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::net::SocketAddr;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::calls;
use crate::expect::{Call, Request, same};
use crate::server::{Received, Server};

const BODY: &str = "the body";

pub type Outcome = Result<Value, Box<dyn std::error::Error>>;

/// Hands out each argument and credential once. One that is left over fails the case.
pub struct Case {
    pub operation: String,
    pub address: SocketAddr,
    inputs: RefCell<BTreeMap<String, Value>>,
}

impl Case {
    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    pub fn optional<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        let value = self.inputs.borrow_mut().remove(name)?;
        Some(serde_json::from_value(value).unwrap())
    }

    pub fn arg<T: DeserializeOwned>(&self, name: &str) -> T {
        self.optional(name)
            .unwrap_or_else(|| panic!("the case lacks {name}"))
    }

    pub fn text(&self, name: &str) -> String {
        self.arg(name)
    }

    pub fn texts(&self, name: &str) -> Vec<String> {
        self.arg(name)
    }

    pub fn body<T: DeserializeOwned>(&self) -> T {
        self.arg(BODY)
    }
}

/// Calls a builder's setter if the case has a value for it.
pub trait Given: Sized {
    fn given<T: DeserializeOwned>(self, case: &Case, name: &str, set: fn(Self, T) -> Self) -> Self {
        match case.optional(name) {
            Some(value) => set(self, value),
            None => self,
        }
    }

    fn given_body<T: DeserializeOwned>(self, case: &Case, set: fn(Self, T) -> Self) -> Self {
        self.given(case, BODY, set)
    }
}

impl<B> Given for B {}

pub fn json(value: impl Serialize) -> Value {
    serde_json::to_value(value).unwrap()
}

pub fn utf8(bytes: impl AsRef<[u8]>) -> Value {
    json(str::from_utf8(bytes.as_ref()).unwrap())
}

pub fn check(fixture: &str, call: &Call) {
    let requests = call.request.iter();
    let requests = Vec::from_iter(requests.chain(call.then.iter().map(|it| &it.request)));
    let replies = call
        .reply
        .iter()
        .chain(call.then.iter().map(|it| &it.reply));
    let server = Server::start(replies.cloned().collect());

    let mut inputs = call.args.clone();
    inputs.extend(call.credentials.clone());
    inputs.extend(call.body.clone().map(|body| (BODY.to_owned(), body)));
    inputs.extend((call.format.clone()).map(|format| ("as".to_owned(), format.into())));
    let case = Case {
        operation: call.operation.clone(),
        address: server.address,
        inputs: RefCell::new(inputs),
    };
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    let runtime = runtime.enable_all().build().unwrap();
    let outcome = runtime.block_on(calls::make(fixture, &case));
    drop(runtime);

    let unused = case.inputs.into_inner();
    assert!(unused.is_empty(), "the call did not use {unused:?}");
    let received = server.finish();
    for (received, expected) in received.iter().zip(&requests) {
        check_request(received, expected);
    }
    match (outcome, &call.error) {
        (Ok(result), None) => assert!(same(&result, &call.outcome()), "the result is {result}"),
        (Ok(result), Some(_)) => panic!("no error, and the result is {result}"),
        (Err(error), None) => panic!("{error}"),
        (Err(error), Some(part)) => {
            assert!(
                error.to_string().contains(part),
                "`{part}` is not in: {error}"
            );
        }
    }
    assert_eq!(received.len(), requests.len(), "{received:?}");
}

fn check_request(received: &Received, expected: &Request) {
    assert_eq!(received.method, expected.method);
    assert_eq!(received.target, expected.target);
    for (name, value) in &expected.headers {
        assert_eq!(received.header(name), value.as_deref(), "header {name}");
    }
    if let Some(body) = &expected.body {
        assert_eq!(&received.body, body);
    }
    if let Some(parts) = &expected.parts {
        let mut received = received.parts();
        for (part, expected) in received.iter_mut().zip(parts) {
            // A file's name is free unless the case gives one, and a default type need not be said.
            let default = match part.filename {
                Some(_) => "application/octet-stream",
                None => "text/plain",
            };
            part.filename.take_if(|_| expected.filename.is_none());
            let unsaid = expected.content_type.is_none();
            part.content_type
                .take_if(|it| unsaid && it.starts_with(default));
        }
        assert_eq!(&received, parts);
    }
}
