//! Settings for one call.

use std::fmt;
use std::time::Duration;

use reqwest::header::{HeaderName, HeaderValue};
use uuid::Uuid;

use super::RetryPolicy;
use crate::Reading;
use crate::auth::CallCredentials;

/// What one call does differently from its client.
#[derive(Clone, Default)]
#[must_use]
pub struct CallOptions {
    pub(super) timeout: Option<Duration>,
    pub(super) deadline: Option<Duration>,
    pub(super) retry: Option<RetryPolicy>,
    pub(crate) reading: Option<Reading>,
    pub(crate) allows_silence: bool,
    pub(super) headers: Vec<(String, String)>,
    pub(super) query: Vec<(String, String)>,
    pub(super) request_id: Option<Uuid>,
    pub(crate) credentials: CallCredentials,
}

impl CallOptions {
    /// Options that change nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// The time that each attempt may take. For an upload or a download it bounds each silence.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = Some(timeout);
        self
    }

    /// The time that the whole call may take, with its waits, retries and any download.
    pub fn deadline(mut self, within: Duration) -> Self {
        self.deadline = Some(within);
        self
    }

    /// Lets a stream wait for its next event or chunk without limit, as a watch must. The timeout
    /// still bounds the wait for the reply's headers, and the deadline bounds the whole.
    pub fn allow_silence(mut self) -> Self {
        self.allows_silence = true;
        self
    }

    /// Replaces the client's retry policy.
    pub fn retry(mut self, policy: RetryPolicy) -> Self {
        self.retry = Some(policy);
        self
    }

    /// Replaces the client's way of reading a reply that differs from the spec.
    pub fn reading(mut self, reading: Reading) -> Self {
        self.reading = Some(reading);
        self
    }

    /// Sets a header, in place of any of that name but a credential's. A bad name or value fails the call.
    pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.headers
            .push((name.as_ref().to_owned(), value.as_ref().to_owned()));
        self
    }

    /// Adds a query pair that the spec does not know.
    pub fn query(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.query
            .push((name.as_ref().to_owned(), value.as_ref().to_owned()));
        self
    }

    /// Sends an id by which the vendor can find the request. Retries carry the same one.
    pub fn request_id(mut self, id: Uuid) -> Self {
        self.request_id = Some(id);
        self
    }

    #[cfg(any(test, feature = "mock"))]
    pub(crate) fn add_to(&self, url: &mut reqwest::Url, headers: &mut reqwest::header::HeaderMap) {
        self.query
            .iter()
            .for_each(|(name, value)| super::query::append(url, name, value));
        for (name, value) in self
            .headers
            .iter()
            .flat_map(|(name, value)| parse_header(name, value))
        {
            headers.insert(name, value);
        }
    }

    pub(crate) fn merge(&mut self, later: CallOptions) {
        self.timeout = later.timeout.or(self.timeout);
        self.deadline = later.deadline.or(self.deadline);
        self.retry = later.retry.or(self.retry);
        self.allows_silence |= later.allows_silence;
        self.reading = later.reading.or(self.reading);
        self.request_id = later.request_id.or(self.request_id);
        self.credentials.merge(later.credentials);
        self.headers.extend(later.headers);
        self.query.extend(later.query);
    }
}

impl fmt::Debug for CallOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = |pairs: &[(String, String)]| {
            pairs
                .iter()
                .map(|(name, _)| name.clone())
                .collect::<Vec<_>>()
        };
        f.debug_struct("CallOptions")
            .field("timeout", &self.timeout)
            .field("deadline", &self.deadline)
            .field("retry", &self.retry)
            .field("allows_silence", &self.allows_silence)
            .field("reading", &self.reading)
            .field("headers", &names(&self.headers))
            .field("query", &names(&self.query))
            .field("request_id", &self.request_id)
            .finish()
    }
}

/// Checks a header that the user gave. The error does not quote it, since it may be a credential.
pub(super) fn parse_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue), String> {
    let name: HeaderName = name
        .parse()
        .map_err(|_| "a header's name is empty, or has a space, a colon or another character that cannot be sent")?;
    let mut value = HeaderValue::from_str(value).map_err(|_| {
        format!("the header `{name}` has a line break or another character that cannot be sent")
    })?;
    value.set_sensitive(is_credential(&name));
    Ok((name, value))
}

pub(super) fn is_credential(name: &HeaderName) -> bool {
    let words = [
        "auth",
        "cookie",
        "key",
        "password",
        "secret",
        "signature",
        "token",
    ];
    name != "idempotency-key" && words.iter().any(|word| name.as_str().contains(word))
}
