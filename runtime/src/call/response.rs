//! A value with the reply that it came in.

use std::fmt;
use std::marker::PhantomData;

use bytes::Bytes;
use percent_encoding::percent_decode_str;
use reqwest::header::{HeaderMap, LOCATION};
use reqwest::{StatusCode, Url};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::expect::{Expect, Received};
use crate::description::Operation;
use crate::model::json;
use crate::{Error, Mismatch};

/// What a call returned, with the reply's status and headers.
pub struct Response<T, B, E> {
    body: T,
    pub(super) head: Box<Head>,
    crate_types: PhantomData<fn() -> (B, E)>,
}

pub(super) struct Head {
    operation: &'static Operation,
    status: StatusCode,
    pub headers: HeaderMap,
    pub url: Url,
    request_id: Option<String>,
    pub raw_body: Bytes,
    payload: Option<&'static str>,
    has_included: bool,
}

impl Head {
    fn new(received: Received) -> Box<Self> {
        let raw_body = received.body();
        let Received {
            reply,
            operation,
            payload,
            has_included,
            ..
        } = received;
        Box::new(Self {
            operation,
            status: reply.status,
            headers: reply.headers,
            url: reply.url,
            request_id: reply.request_id,
            raw_body,
            payload,
            has_included,
        })
    }

    fn undecodable<B>(&self, mismatch: Mismatch) -> Error<B> {
        Error::decode(
            self.operation,
            self.status,
            self.request_id.clone(),
            self.raw_body.clone(),
            mismatch,
        )
    }
}

impl<T, B, E> Response<T, B, E> {
    pub(super) fn read(mut received: Received, expect: &Expect<T>) -> Result<Self, Error<B>>
    where
        T: 'static,
    {
        Ok(Self {
            body: expect.read(&mut received)?,
            head: Head::new(received),
            crate_types: PhantomData,
        })
    }

    /// What awaiting the call would have given.
    pub fn body(&self) -> &T {
        &self.body
    }

    /// What awaiting the call would have given.
    pub fn into_body(self) -> T {
        self.body
    }

    /// The body as it came; empty if it is streamed.
    pub fn raw_body(&self) -> &Bytes {
        &self.head.raw_body
    }

    /// The reply's status.
    pub fn status(&self) -> StatusCode {
        self.head.status
    }

    /// All of the reply's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.head.headers
    }

    /// The id under which the server knows this request.
    pub fn request_id(&self) -> Option<&str> {
        self.head.request_id.as_deref()
    }

    /// The `Location` header as an absolute URL.
    pub fn location(&self) -> Option<Url> {
        self.head
            .url
            .join(self.head.headers.get(LOCATION)?.to_str().ok()?)
            .ok()
    }

    /// The last segment of `Location`, which is the id of what a call created in most APIs.
    pub fn created_id(&self) -> Option<String> {
        let location = self.location()?;
        let last = location
            .path_segments()?
            .rfind(|segment| !segment.is_empty())?;
        Some(percent_decode_str(last).decode_utf8().ok()?.into_owned())
    }

    /// A header that the spec declares, by the constant on the call's type. `None` if it did not come.
    pub fn header<V: DeserializeOwned>(&self, header: Header<V>) -> Result<Option<V>, Error<B>> {
        let values = self
            .head
            .headers
            .get_all(header.name)
            .iter()
            .map(|value| String::from_utf8_lossy(value.as_bytes()));
        let values: Vec<_> = values.collect();
        if values.is_empty() {
            return Ok(None);
        }
        let value = readings(&values.join(", "))
            .iter()
            .find_map(|reading| V::deserialize(reading).ok());
        value.map(Some).ok_or_else(|| {
            self.head.undecodable(Mismatch {
                path: format!("header {}", header.name),
                expected: "a value of its declared type".to_owned(),
                found: "other text".to_owned(),
            })
        })
    }
}

impl<T, B, E: DeserializeOwned> Response<T, B, E> {
    /// What stood around the value in the reply, such as paging counts. It is read on each call.
    pub fn envelope(&self) -> Result<E, Error<B>> {
        let read = json::parse(&self.head.raw_body).and_then(|mut tree| {
            if let (Some(payload), Value::Object(envelope)) = (self.head.payload, &mut tree) {
                envelope.remove(payload);
                if self.head.has_included {
                    envelope.remove("included");
                }
            }
            json::read_tree(tree, None, PhantomData)
        });
        read.map_err(|mismatch| self.head.undecodable(mismatch))
    }
}

/// What a header's text can stand for: itself, a number or boolean, an HTTP date, or a list.
fn readings(text: &str) -> [Value; 5] {
    let parsed = |text: &str| serde_json::from_str(text).unwrap_or_else(|_| Value::from(text));
    let date = jiff::fmt::rfc2822::DateTimeParser::new()
        .parse_timestamp(text)
        .map(|time| time.to_string());
    let items = || text.split(',').map(str::trim);
    [
        text.into(),
        parsed(text),
        date.ok().into(),
        items().collect(),
        items().map(parsed).collect(),
    ]
}

/// Leaves out the headers, which may hold cookies or tokens.
impl<T: fmt::Debug, B, E> fmt::Debug for Response<T, B, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response")
            .field("status", &self.head.status)
            .field("request_id", &self.head.request_id)
            .field("body", &self.body)
            .finish_non_exhaustive()
    }
}

/// The name and type of a reply's header, for [`Response::header`].
#[derive(Debug)]
pub struct Header<V> {
    name: &'static str,
    value: PhantomData<fn() -> V>,
}

impl<V> Header<V> {
    /// A header that is read as a `V`.
    pub const fn new(name: &'static str) -> Self {
        Self {
            name,
            value: PhantomData,
        }
    }
}

/// The outcome of a conditional read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Conditional<T> {
    /// The value has changed, to this.
    Modified(T),
    /// The server answered 304: the caller's copy still holds.
    NotModified,
}

impl<T> Conditional<T> {
    /// The new value, if there is one.
    pub fn into_modified(self) -> Option<T> {
        match self {
            Self::Modified(value) => Some(value),
            Self::NotModified => None,
        }
    }
}
