//! The request that a call sends next, which redirects rewrite.

use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use reqwest::header::{self, HeaderMap, HeaderValue};
use reqwest::{Method, Url};
use tracing::Span;

use super::client::Shared;
use super::message::{Delivery, Payload, Prepared, Target};
use super::options::parse_header;
use super::seam::{HttpBody, HttpRequest};
use super::servers::{is_http, same_origin};
use super::timer::Deadline;
use super::{Client, RetryPolicy, gzip, query};
use crate::auth::CallCredentials;
use crate::description::Operation;
use crate::error::Fault;
use crate::{Error, PagingError, PagingFault};

/// The headers that may go to another origin. Any other might be a credential.
const HARMLESS: [header::HeaderName; 7] = [
    header::ACCEPT,
    header::ACCEPT_ENCODING,
    header::ACCEPT_LANGUAGE,
    header::CONTENT_TYPE,
    header::IF_MODIFIED_SINCE,
    header::IF_NONE_MATCH,
    header::RANGE,
];

pub(crate) struct Plan {
    pub(super) operation: &'static Operation,
    pub(super) method: Method,
    /// Without credentials.
    pub(super) url: Url,
    pub headers: HeaderMap,
    /// `None` once a stream has been sent.
    pub body: Option<Payload>,
    pub secrets: Vec<String>,
    pub(super) credentials: CallCredentials,
    /// Credentials that hooks have added.
    pub(super) header_secrets: Vec<String>,
    pub(super) delivery: Delivery,
    pub(super) conditional: bool,
    pub(super) timeout: Duration,
    pub(super) retry: RetryPolicy,
    /// Whether sending it twice does no harm.
    pub(super) idempotent: bool,
    /// It gets or revokes a token, and carries its own credentials.
    pub(super) for_tokens: bool,
    /// It has never left the API's origin.
    pub(super) at_home: bool,
    /// The requests sent so far.
    pub(super) attempts: u32,
    /// Set when the first request goes out.
    pub has_left: Option<Arc<AtomicBool>>,
    /// The operation's own server, if the client's credentials are not meant for it.
    pub(super) untrusted_server: Option<Box<Url>>,
    pub(super) deadline: Option<Deadline>,
    pub(super) span: Span,
}

impl Plan {
    pub(super) fn for_call(client: &Client, call: Prepared) -> Result<Self, Error> {
        let Prepared {
            operation,
            mut headers,
            options,
            ..
        } = call;
        let unsendable = |why| Error::request(operation, why);
        let shared = &*client.shared;
        let own_server = operation
            .server
            .map(|server| shared.servers.of_operation(server));
        let own_server = own_server.transpose().map_err(unsendable)?;
        let server = own_server.as_ref().unwrap_or(&shared.servers.base);

        let is_link = matches!(call.target, Target::Link(_));
        let url = match call.target {
            Target::Path { path, query } => join(server, &path, &query).map_err(unsendable)?,
            Target::Link(url) if is_http(&url) => shared.servers.relocate(url),
            Target::Link(_) => return Err(Error::paging(operation, PagingFault::BadLink)),
        };
        // A path cannot lead away from the server that it was joined to.
        let is_declared =
            !is_link || same_origin(&url, server) || same_origin(&url, &shared.servers.base);
        let at_home = is_declared && shared.servers.trusts(&url);
        let untrusted_server = (is_declared && !at_home).then(|| Box::new(server.clone()));
        if !is_declared && !matches!(call.body, Payload::Empty) {
            let message = "the link to the next page leads to another origin, where the request's body does not go";
            let fault = Fault::new(operation, message).after_reply();
            return Err(Error::Paging(PagingError::new(fault, PagingFault::BadLink)));
        }

        let request_id = options.request_id.map(|id| id.to_string());
        let request_id = request_id
            .as_deref()
            .map(|id| (shared.api.request_id_header, id));
        let extra = options
            .headers
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()));
        for (name, value) in extra.chain(request_id) {
            let (name, value) = parse_header(name, value).map_err(unsendable)?;
            headers
                .try_insert(name, value)
                .map_err(|_| unsendable("there are too many headers".to_owned()))?;
        }

        let method = Method::from_bytes(operation.method.as_bytes())
            .map_err(|_| unsendable(format!("`{}` is not a method", operation.method)))?;
        let key = operation
            .idempotency_key
            .and_then(|key| headers.get(key.header));
        let keyed = operation.idempotent.is_none() && key.is_some_and(|key| !key.is_empty());
        let mut plan = Self {
            operation,
            method,
            url,
            headers,
            body: Some(call.body),
            secrets: call.secrets,
            credentials: options.credentials,
            header_secrets: Vec::new(),
            delivery: call.delivery,
            conditional: call.conditional,
            timeout: options.timeout.unwrap_or(shared.timeout),
            retry: options.retry.unwrap_or(shared.retry),
            idempotent: crate::error::is_repeatable(operation) || keyed,
            for_tokens: false,
            at_home,
            untrusted_server,
            deadline: options.deadline.or(shared.deadline).map(Deadline::after),
            span: Span::none(),
            attempts: 0,
            has_left: None,
        };
        if is_link {
            plan.distrust_url(client);
        }
        if is_declared && !options.query.is_empty() {
            let linked = plan.url.query_pairs().filter(|_| is_link);
            let linked: Vec<_> = linked.map(|(name, _)| name.into_owned()).collect();
            for (name, value) in options
                .query
                .iter()
                .filter(|(name, _)| !linked.contains(name))
            {
                query::append(&mut plan.url, name, value);
            }
        }
        Ok(plan)
    }

    pub fn for_tokens(
        client: &Client,
        operation: &'static Operation,
        method: Method,
        url: Url,
    ) -> Self {
        Self {
            operation,
            method,
            url,
            headers: HeaderMap::new(),
            body: Some(Payload::Empty),
            secrets: Vec::new(),
            credentials: CallCredentials::default(),
            header_secrets: Vec::new(),
            delivery: Delivery::Buffered,
            conditional: false,
            timeout: client.shared.timeout,
            retry: client.shared.retry,
            idempotent: true,
            for_tokens: true,
            at_home: true,
            untrusted_server: None,
            deadline: None,
            span: Span::none(),
            attempts: 0,
            has_left: None,
        }
    }

    /// Cleans a URL that the server wrote, and the headers if it leads away from home.
    pub(super) fn distrust_url(&mut self, client: &Client) {
        // These fail only for URLs without a host, which have no user either.
        let _ = self.url.set_username("");
        let _ = self.url.set_password(None);
        client.strip_credentials(&mut self.url, &self.credentials, self.at_home);
        if !self.at_home && !self.is_at_untrusted_server() {
            let harmless = self
                .headers
                .iter()
                .filter(|(name, _)| HARMLESS.contains(name));
            self.headers = harmless
                .map(|(name, value)| (name.clone(), value.clone()))
                .collect();
        }
    }

    pub(super) fn is_read(&self) -> bool {
        self.idempotent && is_read(&self.method)
    }

    /// The next request, without credentials.
    pub(super) fn request(&mut self, shared: &Shared) -> HttpRequest {
        self.attempts += 1;
        if let Some(has_left) = &self.has_left {
            has_left.store(true, Ordering::Relaxed);
        }
        // A clone would have to grow for `Accept-Encoding`, the credentials and `User-Agent`.
        let room = HeaderMap::try_with_capacity(self.headers.len() + 4);
        let mut headers = room.unwrap_or_default();
        for (name, value) in &self.headers {
            headers.append(name, value.clone());
        }
        let is_token_host = self.for_tokens && !same_origin(&self.url, &shared.servers.base);
        let defaults = match is_token_host || self.is_at_untrusted_server() {
            true => Some(&shared.declared_headers),
            false => self.at_home.then_some(&shared.default_headers),
        };
        for (name, value) in defaults.into_iter().flatten() {
            headers.entry(name).or_insert_with(|| value.clone());
        }
        if let Some(user_agent) = &shared.user_agent {
            headers
                .entry(header::USER_AGENT)
                .or_insert_with(|| user_agent.clone());
        }
        gzip::offer(&self.method, &mut headers);
        let body = match &self.body {
            Some(Payload::Stream { open, length, .. }) => HttpBody::stream(open(), *length),
            Some(Payload::Bytes(bytes)) => bytes.clone().into(),
            Some(Payload::Empty) | None => HttpBody::default(),
        };
        self.body.take_if(|body| {
            matches!(
                body,
                Payload::Stream {
                    repeatable: false,
                    ..
                }
            )
        });
        // Some servers answer 411 to a write that does not say it is empty.
        let expects_body = matches!(self.method, Method::POST | Method::PUT | Method::PATCH);
        if let Some(length) = body.length()
            && (body.as_bytes().is_none() || (length == 0 && expects_body))
        {
            headers.insert(header::CONTENT_LENGTH, HeaderValue::from(length));
        }
        HttpRequest {
            method: self.method.clone(),
            url: self.url.clone(),
            headers,
            body,
            operation: self.operation,
            for_tokens: self.for_tokens,
            is_declared: self.at_home || self.is_at_untrusted_server(),
            secrets: Vec::new(),
            #[cfg(any(test, feature = "mock"))]
            root: String::new(),
        }
    }

    pub(super) fn is_at_untrusted_server(&self) -> bool {
        (self.untrusted_server.as_deref()).is_some_and(|server| same_origin(server, &self.url))
    }

    /// The longest pause of the server's that the call waits out.
    pub(super) fn patience(&self) -> Duration {
        let left = self.deadline.map_or(Duration::MAX, Deadline::left);
        self.retry.budget.min(left)
    }
}

fn is_read(method: &Method) -> bool {
    method.is_safe() || method.as_str() == "QUERY"
}

pub(crate) fn join(server: &Url, path: &str, query: &str) -> Result<Url, String> {
    let slash = if path.is_empty() || path.starts_with('/') {
        ""
    } else {
        "/"
    };
    let mark = match (query.is_empty(), path.contains('?')) {
        (true, _) => "",
        (false, true) => "&",
        (false, false) => "?",
    };
    // Joining spares parsing the host again. A path such as `//a` would be taken for another host.
    let prefix = server.path().trim_end_matches('/');
    let local = match (prefix, slash, query) {
        ("", "", "") => Cow::Borrowed(path),
        _ => [prefix, slash, path, mark, query].concat().into(),
    };
    let is_plain = matches!(local.as_bytes(), [b'/', first, ..] if first.is_ascii_alphanumeric());
    if is_plain && server.query().is_none() && server.fragment().is_none() {
        server.join(&local)
    } else {
        let root = server.as_str().trim_end_matches('/');
        Url::parse(&[root, slash, path, mark, query].concat())
    }
    .map_err(|why| format!("the URL cannot be used: {why}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_appended_to_the_server_and_never_names_a_host() {
        for server in ["http://a.test", "https://u:p@a.test:8/v1"] {
            for path in [
                "/b/",
                "/b c/../d",
                "//b.test",
                "/\\b.test",
                "/\t/b.test",
                "/",
            ] {
                assert_eq!(
                    join(&server.parse().unwrap(), path, "q=1"),
                    Ok(format!("{server}{path}?q=1").parse().unwrap())
                );
            }
        }
    }
}
