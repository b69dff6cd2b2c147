//! Collects a client's settings and checks them.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::ClientBuilder;
use reqwest::header::HeaderMap;

use super::client::Shared;
use super::options::parse_header;
use super::origin::Base;
use super::seam::{Configure, OverService, OwnClient};
use super::servers::Servers;
use super::{Client, Hook, HttpService, RetryPolicy, Transport};
use crate::auth;
use crate::call::shared::SharedValue;
use crate::description::Api;
use crate::limit::Throttle;
use crate::{Error, RateLimit, RateLimiter, Reading};

/// The state behind a generated client's builder. A setter never fails; [`Builder::build`] does.
#[must_use]
pub struct Builder {
    pub(super) api: &'static Api,
    pub(super) base: Option<Base>,
    token_url: Option<String>,
    variables: Vec<(String, String)>,
    other_servers: Vec<(String, String)>,
    timeout: Duration,
    deadline: Option<Duration>,
    connect_timeout: Duration,
    max_reply_size: usize,
    retry: RetryPolicy,
    reading: Reading,
    throttled: bool,
    rate_limit: Option<RateLimit>,
    limiter: Option<Box<dyn RateLimiter>>,
    headers: Vec<(String, String)>,
    pub(crate) shared_values: Vec<SharedValue>,
    hooks: Vec<Box<dyn Hook>>,
    configure: Vec<Configure>,
    transport: Option<Box<dyn Transport>>,
    /// It answers whatever else is set, so that a test never reaches the real server.
    mock: Option<Box<dyn Transport>>,
    recording: Option<std::path::PathBuf>,
    pub(crate) auth: auth::Settings,
    /// The environment was read, so a lack of credentials is a mistake.
    pub(super) expects_credentials: bool,
    pub(super) env_fault: Option<String>,
}

impl Builder {
    /// The defaults for an API.
    pub fn new(api: &'static Api) -> Self {
        Self {
            api,
            base: None,
            token_url: None,
            variables: Vec::new(),
            other_servers: Vec::new(),
            timeout: Duration::from_secs(60),
            deadline: None,
            connect_timeout: Duration::from_secs(10),
            max_reply_size: 64 << 20,
            retry: RetryPolicy::new(),
            reading: Reading::default(),
            throttled: true,
            rate_limit: api.rate_limit.map(RateLimit::declared),
            limiter: None,
            headers: Vec::new(),
            shared_values: Vec::new(),
            hooks: Vec::new(),
            configure: Vec::new(),
            transport: None,
            mock: None,
            recording: None,
            auth: auth::Settings::default(),
            expects_credentials: false,
            env_fault: None,
        }
    }

    /// Replaces the spec's server, and moves all that stood on its origin.
    pub fn base_url(mut self, url: impl Into<String>) -> Self {
        self.base = Some(Base::Url(url.into()));
        self
    }

    /// Replaces the spec's token URL.
    pub fn token_url(mut self, url: impl Into<String>) -> Self {
        self.token_url = Some(url.into());
        self
    }

    /// Sets a `{variable}` of the spec's server URLs.
    pub fn server_variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.variables.push((name.into(), value.into()));
        self
    }

    /// Replaces another server of the spec, and sends the credentials there.
    pub fn server_url(mut self, declared: impl Into<String>, url: impl Into<String>) -> Self {
        self.other_servers.push((declared.into(), url.into()));
        self
    }

    /// The time that a whole call may take; unlimited by default.
    pub fn deadline(mut self, within: Duration) -> Self {
        self.deadline = Some(within);
        self
    }

    /// The time that each attempt may take; 60 seconds by default.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// The time that connecting may take; 10 seconds by default.
    pub fn connect_timeout(mut self, timeout: Duration) -> Self {
        self.connect_timeout = timeout;
        self
    }

    /// The most bytes of a reply to buffer; 64 MiB by default.
    pub fn max_reply_size(mut self, bytes: usize) -> Self {
        self.max_reply_size = bytes;
        self
    }

    /// Replaces the default retry policy.
    pub fn retry(mut self, policy: RetryPolicy) -> Self {
        self.retry = policy;
        self
    }

    /// What to do where a reply differs from the spec.
    pub fn reading(mut self, reading: Reading) -> Self {
        self.reading = reading;
        self
    }

    /// Replaces the spec's limit for the whole API.
    pub fn rate_limit(mut self, limit: RateLimit) -> Self {
        self.rate_limit = Some(limit);
        self.throttled = true;
        self
    }

    /// Holds no call back. One that gets a 429 still waits before its own retry.
    pub fn no_rate_limit(mut self) -> Self {
        self.throttled = false;
        self
    }

    /// Counts requests elsewhere than in this client's memory.
    pub fn rate_limiter(mut self, limiter: impl RateLimiter) -> Self {
        self.limiter = Some(Box::new(limiter));
        self.throttled = true;
        self
    }

    /// A header for every request to the API's own origin that does not set it.
    pub fn default_header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.headers
            .push((name.as_ref().to_owned(), value.as_ref().to_owned()));
        self
    }

    /// Adds a hook.
    pub fn hook(mut self, hook: impl Hook) -> Self {
        self.hooks.push(Box::new(hook));
        self
    }

    /// Sets proxies, certificates and the like. Redirects and retries stay with the client.
    pub fn configure_http(
        mut self,
        configure: impl FnOnce(ClientBuilder) -> ClientBuilder + Send + 'static,
    ) -> Self {
        self.configure.push(Box::new(configure));
        self
    }

    /// Sends through a `reqwest::Client` or middleware over one.
    #[cfg(not(target_family = "wasm"))]
    pub fn http_client(self, client: impl super::HttpClient) -> Self {
        self.transport(super::seam::OverClient::new(client))
    }

    /// Sends through a tower `Service`.
    pub fn http_service(self, service: impl HttpService) -> Self {
        self.transport(OverService::new(service))
    }

    /// Sends through anything else.
    pub fn transport(mut self, transport: impl Transport) -> Self {
        self.transport = Some(Box::new(transport));
        self
    }

    /// Adds every request and reply to a HAR file.
    #[cfg(not(target_family = "wasm"))]
    pub fn record(mut self, path: impl Into<std::path::PathBuf>) -> Self {
        self.recording = Some(path.into());
        self
    }

    #[cfg(any(test, feature = "mock"))]
    pub(crate) fn mocked(mut self, mock: impl Transport) -> Self {
        if Servers::new(self.api, None, None, Vec::new()).is_err() {
            let path = Some(self.api.server.url)
                .filter(|url| url.starts_with('/') && !url.contains(['{', '?', '#']));
            self = self.base_url(format!("http://mock.invalid{}", path.unwrap_or_default()));
        }
        self.mock = Some(Box::new(mock));
        self.no_rate_limit()
    }

    /// Checks the settings. It sends nothing and needs no async runtime.
    pub fn build(self) -> Result<Client, Error> {
        self.check()
            .and_then(|()| self.assemble())
            .map_err(Error::config)
    }

    fn check(&self) -> Result<(), String> {
        if let Some(fault) = &self.env_fault {
            return Err(fault.clone());
        }
        let lacks_credentials = self.auth.is_empty() && !self.api.schemes.is_empty();
        if self.expects_credentials && lacks_credentials && self.mock.is_none() {
            return Err(super::env::no_credentials(self.api));
        }
        if self.timeout.is_zero() || self.connect_timeout.is_zero() {
            return Err("a timeout of zero would fail every call".to_owned());
        }
        if self.deadline.is_some_and(|deadline| deadline.is_zero()) {
            return Err("a deadline of zero would fail every call".to_owned());
        }
        if self.transport.is_some() && !self.configure.is_empty() {
            return Err("`configure_http` has no effect on an HTTP stack of your own; make those settings there".to_owned());
        }
        if self.throttled
            && self
                .rate_limit
                .is_some_and(|limit| limit.requests() == 0 || limit.per().is_zero())
        {
            return Err("a rate limit needs at least one request and a span above zero; see `no_rate_limit`".to_owned());
        }
        Ok(())
    }

    fn assemble(self) -> Result<Client, String> {
        let api = self.api;
        let base_url =
            (self.base.map(|base| base.url(&api.server, &self.variables))).transpose()?;
        let (base_url, token_url) = (base_url.as_deref(), self.token_url.as_deref());
        let servers =
            Servers::new(api, base_url, token_url, self.variables)?.moving(&self.other_servers)?;

        let declared = api.headers.iter().copied();
        let chosen = (self.headers.iter()).map(|(name, value)| (name.as_str(), value.as_str()));
        let default_headers = header_map(declared.clone().chain(chosen))?;

        let is_mocked = self.mock.is_some();
        let transport = self.mock.or(self.transport);
        let needs_user_agent = transport.is_some() && !api.user_agent.is_empty();
        let has_discreet_errors = transport.is_none() && !cfg!(target_family = "wasm");
        let transport = match transport {
            Some(transport) => transport,
            None => Box::new(OwnClient::new(
                api,
                servers.is_loopback(),
                self.connect_timeout,
                self.configure,
            )?),
        };
        let needs_no_credentials = is_mocked && self.auth.is_empty();
        let (auth, identity) = self.auth.build(api, &servers)?;
        #[cfg(not(target_family = "wasm"))]
        let transport: Box<dyn Transport> = match &self.recording {
            Some(path) => Box::new(super::record::Recorder::new(
                transport,
                api,
                path,
                self.max_reply_size,
            )?),
            None => transport,
        };
        let shared = Shared {
            api,
            transport,
            has_discreet_errors,
            servers,
            default_headers,
            declared_headers: header_map(declared)?,
            user_agent: api.user_agent.parse().ok().filter(|_| needs_user_agent),
            request_id_header: api.request_id_header.parse().ok(),
            timeout: self.timeout,
            deadline: self.deadline,
            max_reply_size: self.max_reply_size,
            retry: self.retry,
            reading: self.reading,
            misfit_log: Default::default(),
            throttle: self
                .throttled
                .then(|| Throttle::new(api, self.rate_limit, self.limiter)),
            shared_values: self.shared_values,
            hooks: self.hooks,
            auth,
            shows_requests: is_mocked || self.recording.is_some(),
            is_mocked,
            needs_no_credentials,
        };
        Ok(Client {
            shared: Arc::new(shared),
            identity: Arc::new(identity),
        })
    }
}

fn header_map<'a>(headers: impl Iterator<Item = (&'a str, &'a str)>) -> Result<HeaderMap, String> {
    let mut map = HeaderMap::new();
    for (name, value) in headers {
        let (name, value) = parse_header(name, value)?;
        map.try_insert(name, value)
            .map_err(|_| "there are too many default headers")?;
    }
    Ok(map)
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("credentials", &self.auth)
            .field("timeout", &self.timeout)
            .field("retry", &self.retry)
            .field("rate_limit", &self.rate_limit.filter(|_| self.throttled))
            .finish_non_exhaustive()
    }
}
