//! Answers from a HAR file.

use std::path::Path;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::header::{
    CONTENT_ENCODING, CONTENT_LENGTH, HeaderName, HeaderValue, TRANSFER_ENCODING,
};
use reqwest::{StatusCode, Url};
use serde_json::Value;

use super::answer::{Answer, Content};
use super::sent::SentRequest;
use crate::error::BLANK;

pub(super) struct Recording(Vec<Entry>);

struct Entry {
    /// Only a client's own recording names it.
    operation: Option<String>,
    method: String,
    url: Url,
    body: Value,
    answer: Answer,
    is_used: bool,
}

impl Recording {
    pub fn read(path: &Path) -> Result<Self, String> {
        let bytes = std::fs::read(path).map_err(|why| why.to_string())?;
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        let har: Value =
            serde_json::from_slice(bytes).map_err(|why| format!("it is not JSON: {why}"))?;
        let entries = har["log"]["entries"]
            .as_array()
            .ok_or("it is not HAR: it has no list `log.entries`")?;
        let read = |(index, entry)| {
            Entry::read(entry).map_err(|why| format!("`log.entries[{index}]` {why}"))
        };
        entries
            .iter()
            .enumerate()
            .map(read)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    pub fn answer(&mut self, sent: &SentRequest) -> Option<Answer> {
        let body = sent.json();
        let rank = |entry: &Entry| {
            let matches = entry.has_the_path_of(sent) && entry.has_the_query_of(sent);
            matches.then(|| (entry.url.path() == sent.path(), entry.body == body))
        };
        let best = self.0.iter().filter_map(rank).max()?;
        let mut candidates: Vec<_> = self
            .0
            .iter_mut()
            .filter(|entry| rank(entry) == Some(best))
            .collect();
        let index = candidates
            .iter()
            .position(|entry| !entry.is_used)
            .unwrap_or(candidates.len() - 1);
        candidates[index].is_used = true;
        Some(candidates[index].answer.clone())
    }

    pub fn nearest(&self, sent: &SentRequest) -> String {
        match self.0.iter().position(|entry| entry.has_the_path_of(sent)) {
            Some(index) => format!(
                "the nearest in the recording is `log.entries[{index}]`, but its query differs"
            ),
            None => "the recording has no entry with that method and path".to_owned(),
        }
    }
}

impl Entry {
    fn read(entry: &Value) -> Result<Self, &'static str> {
        let (request, reply) = (&entry["request"], &entry["response"]);
        let content = &reply["content"];
        let status = reply["status"].as_i64().ok_or("has no `response.status`")?;
        let status = u16::try_from(status)
            .ok()
            .and_then(|status| StatusCode::from_u16(status).ok());
        let body = match (content["text"].as_str(), content["encoding"].as_str()) {
            // Browsers write 0 or -1 where no reply came.
            _ if status.is_none() => Content::Disconnect,
            (Some(text), Some("base64")) => Content::Bytes(
                STANDARD
                    .decode(text)
                    .map_err(|_| "has a body that is not base64")?
                    .into(),
            ),
            (None, _) if content["size"].as_i64().is_some_and(|size| size > 0) => Content::Mistake(
                "the recording has this request, but not the body of its reply".to_owned(),
            ),
            (text, _) => Content::Bytes(text.unwrap_or_default().to_owned().into()),
        };
        let mut answer = Answer::new(content["mimeType"].as_str().unwrap_or_default(), body);
        answer.status = status.unwrap_or_default();
        let header = |header: &Value| {
            let name: HeaderName = header["name"].as_str()?.parse().ok()?;
            Some((name, HeaderValue::from_str(header["value"].as_str()?).ok()?))
        };
        let headers = reply["headers"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(header);
        // HAR holds the body as it was after decoding.
        let headers = headers.filter(|(name, _)| {
            ![CONTENT_ENCODING, CONTENT_LENGTH, TRANSFER_ENCODING].contains(name)
        });
        answer
            .headers
            .extend(headers.collect::<reqwest::header::HeaderMap>());
        let sent = request["postData"]["text"].as_str().unwrap_or_default();
        Ok(Self {
            operation: entry["_operation"].as_str().map(str::to_owned),
            method: request["method"]
                .as_str()
                .ok_or("has no `request.method`")?
                .to_owned(),
            url: request["url"]
                .as_str()
                .and_then(|url| url.parse().ok())
                .ok_or("has no valid `request.url`")?,
            body: serde_json::from_str(sent).unwrap_or_default(),
            answer,
            is_used: false,
        })
    }

    /// The base URL may have been another, so only the segments of the operation's own path count.
    fn has_the_path_of(&self, sent: &SentRequest) -> bool {
        let template = sent.operation.path.split('?').next().unwrap_or_default();
        let (ours, theirs) = (self.url.path(), sent.path());
        // A value that spans segments makes a path longer than its template.
        let start = template
            .split('{')
            .next()
            .and_then(|fixed| theirs.find(fixed));
        let own = start.map_or(theirs, |start| &theirs[start..]);
        let mut recorded = ours.rsplit('/');
        let is_same = |segment: &str| {
            recorded
                .next()
                .is_some_and(|it| it == segment || it.contains(BLANK))
        };
        self.method == sent.method.as_str()
            && self
                .operation
                .as_deref()
                .is_none_or(|name| name == sent.operation())
            && own.trim_start_matches('/').rsplit('/').all(is_same)
    }

    /// A value that was blanked matches any, or none.
    fn has_the_query_of(&self, sent: &SentRequest) -> bool {
        let blanked: Vec<_> = self
            .url
            .query_pairs()
            .filter(|(_, value)| value == BLANK)
            .map(|(name, _)| name)
            .collect();
        let pairs = |url: &Url| {
            let mut pairs: Vec<_> = url
                .query_pairs()
                .filter(|(name, _)| !blanked.contains(name))
                .map(|(name, value)| (name.into_owned(), value.into_owned()))
                .collect();
            pairs.sort();
            pairs
        };
        pairs(&self.url) == pairs(&sent.url)
    }
}
