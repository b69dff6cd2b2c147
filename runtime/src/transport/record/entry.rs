//! One request and its reply, as an entry of a HAR file.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use bytes::Bytes;
use reqwest::header::{CONTENT_ENCODING, CONTENT_TYPE, HeaderMap};
use reqwest::{StatusCode, Url};
use serde_json::{Value, json};

use super::blank::Blanker;
use crate::description::Api;
use crate::error::Redactor;
use crate::model::charset;
use crate::task::Instant;
use crate::transport::attempt::secrets_in;
use crate::transport::gzip::Gunzip;
use crate::{HttpRequest, HttpResponse};

/// How much of a reply's body had come when its entry was written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Seen {
    Whole,
    InPart,
}

pub(super) struct Entry {
    operation: &'static str,
    for_tokens: bool,
    blanker: Blanker,
    max_size: usize,
    started_at: std::time::SystemTime,
    started: Instant,
    request: Value,
    reply: Option<Reply>,
}

struct Reply {
    at: Instant,
    status: StatusCode,
    headers: HeaderMap,
    gzip: Option<Box<Gunzip>>,
    /// Whether the body has a coding that is not undone.
    is_opaque: bool,
    /// The decoded bytes, until there are too many or they cannot be decoded.
    body: Option<Vec<u8>>,
    size_as_sent: usize,
}

impl Entry {
    pub fn of(request: &HttpRequest, api: &Api, max_size: usize) -> Self {
        let signatures: Vec<_> = secrets_in(&request.headers).collect();
        let mut blanker = Blanker {
            numbers: request
                .secrets
                .iter()
                .filter(|secret| secret.parse::<f64>().is_ok())
                .cloned()
                .collect(),
            secrets: Redactor::new(
                request
                    .secrets
                    .iter()
                    .chain(&signatures)
                    .map(String::as_str),
            ),
            names: api.sensitive,
        };
        let url = blanker.url(
            request.url.as_str(),
            request.for_tokens || !request.is_declared,
        );
        let query = Url::parse(&url).map_or_else(
            |_| json!([]),
            |url| {
                url.query_pairs()
                    .map(|(name, value)| json!({"name": name, "value": value}))
                    .collect()
            },
        );
        let mut listed = json!({
            "method": request.method.as_str(),
            "url": url,
            "httpVersion": "",
            "cookies": [],
            "headers": blanker.headers(&request.headers),
            "queryString": query,
            "headersSize": -1,
            "bodySize": request.body.length().map_or(json!(-1), Value::from),
        });
        if request.body.length() != Some(0) {
            let media_type = media_type(&request.headers);
            let text = request
                .body
                .as_bytes()
                .and_then(|bytes| std::str::from_utf8(bytes).ok());
            listed["postData"] = match text.filter(|_| !request.for_tokens) {
                Some(text) => {
                    json!({"mimeType": media_type, "text": blanker.body(text, media_type)})
                }
                None => {
                    json!({"mimeType": media_type, "text": "", "comment": "an upload or a token request is not recorded"})
                }
            };
        }
        blanker.numbers.clear();
        Self {
            operation: request.operation(),
            for_tokens: request.for_tokens,
            blanker,
            max_size,
            started_at: crate::task::now(),
            started: Instant::now(),
            request: listed,
            reply: None,
        }
    }

    pub fn replied(&mut self, reply: &HttpResponse) {
        let gzip = Gunzip::for_reply(reply.status, &mut reply.headers.clone());
        let coding = reply.headers.get(CONTENT_ENCODING);
        self.reply = Some(Reply {
            at: Instant::now(),
            status: reply.status,
            headers: reply.headers.clone(),
            is_opaque: gzip.is_none() && coding.is_some_and(|coding| coding != "identity"),
            gzip,
            body: (!self.for_tokens).then(Vec::new),
            size_as_sent: 0,
        });
    }

    pub fn received(&mut self, chunk: &Bytes) {
        let Some(reply) = &mut self.reply else { return };
        reply.size_as_sent += chunk.len();
        reply.body = reply.body.take().and_then(|mut body| {
            match &mut reply.gzip {
                None => body.extend_from_slice(chunk),
                Some(gzip) => {
                    gzip.feed(chunk.clone());
                    while body.len() <= self.max_size
                        && let Some(decoded) = gzip.next().ok()?
                    {
                        body.extend_from_slice(&decoded);
                    }
                }
            }
            (body.len() <= self.max_size).then_some(body)
        });
    }

    pub fn to_har(&self, seen: Seen) -> Value {
        let milliseconds = |until: Instant| (until - self.started).as_micros() as f64 / 1000.0;
        let time = milliseconds(Instant::now());
        let wait = self
            .reply
            .as_ref()
            .map_or(time, |reply| milliseconds(reply.at));
        let mut entry = json!({
            "startedDateTime": crate::rfc3339::format(self.started_at),
            "time": time,
            "request": self.request,
            "response": self.response(seen),
            "cache": {},
            "timings": {"send": 0, "wait": wait, "receive": time - wait},
        });
        match self.for_tokens {
            true => entry["_tokenRequest"] = true.into(),
            false => entry["_operation"] = self.operation.into(),
        }
        entry
    }

    fn response(&self, seen: Seen) -> Value {
        let reply = self.reply.as_ref();
        let headers = reply.map_or(json!([]), |reply| self.blanker.headers(&reply.headers));
        let location = headers
            .as_array()
            .into_iter()
            .flatten()
            .find(|header| header["name"] == "location");
        json!({
            "status": reply.map_or(0, |reply| reply.status.as_u16()),
            "statusText": reply.and_then(|reply| reply.status.canonical_reason()).unwrap_or_default(),
            "httpVersion": "",
            "cookies": [],
            "redirectURL": location.map_or(json!(""), |header| header["value"].clone()),
            "headers": headers,
            "content": match reply {
                Some(reply) => self.content(reply, seen),
                None => json!({"size": 0, "mimeType": "", "comment": "no reply came"}),
            },
            "headersSize": -1,
            "bodySize": reply.map_or(json!(-1), |reply| reply.size_as_sent.into()),
        })
    }

    fn content(&self, reply: &Reply, seen: Seen) -> Value {
        let media_type = media_type(&reply.headers);
        let left_out = |why: &str| json!({"size": reply.size_as_sent.max(1), "mimeType": media_type, "comment": why});
        let mut body = match &reply.body {
            None if self.for_tokens => return left_out("a token reply is not recorded"),
            Some(body) if !reply.is_opaque => body.as_slice(),
            _ => return left_out("the body is too large, or cannot be decoded"),
        };
        if seen == Seen::InPart {
            // A stream without an end is worth keeping up to its last whole record.
            let record_end: &[u8] = match media_type {
                _ if media_type.starts_with("text/event-stream") => {
                    if body.contains(&b'\r') {
                        b"\r\n\r\n"
                    } else {
                        b"\n\n"
                    }
                }
                _ if ["ndjson", "jsonl", "json-seq"]
                    .iter()
                    .any(|name| media_type.contains(name)) =>
                {
                    b"\n"
                }
                _ => return left_out("the body was not read to its end"),
            };
            let last = body
                .windows(record_end.len())
                .rposition(|bytes| bytes == record_end);
            body = &body[..last.map_or(0, |last| last + record_end.len())];
        }
        let is_text = ["json", "text/", "xml", "urlencoded"]
            .iter()
            .any(|name| media_type.contains(name));
        let text = match std::str::from_utf8(body) {
            Ok(text) if !text.contains('\0') => Some(text.into()),
            _ if media_type.contains("json") => charset::json(body, media_type).ok(),
            _ if is_text => charset::text(body, media_type).ok(),
            _ => {
                return json!({"size": body.len(), "mimeType": media_type, "text": STANDARD.encode(body), "encoding": "base64"});
            }
        };
        match text {
            Some(text) => {
                json!({"size": body.len(), "mimeType": media_type, "text": self.blanker.body(&text, media_type)})
            }
            None => left_out("the body is not in the charset that it names"),
        }
    }
}

fn media_type(headers: &HeaderMap) -> &str {
    headers
        .get(CONTENT_TYPE)
        .and_then(|value| value.to_str().ok())
        .unwrap_or_default()
}
