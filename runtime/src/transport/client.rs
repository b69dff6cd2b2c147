//! What a generated client wraps.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::header::{HeaderMap, HeaderName, HeaderValue};

use super::servers::Servers;
use super::{Hook, RetryPolicy, Transport};
use crate::Reading;
use crate::auth::{Auth, Identity};
use crate::call::shared::SharedValue;
use crate::description::Api;
use crate::limit::Throttle;
use crate::model::misfit::MisfitLog;

/// The state behind a generated client. Clones and narrowed clients share connections, limits and tokens.
#[derive(Clone)]
pub struct Client {
    pub(crate) shared: Arc<Shared>,
    pub(crate) identity: Arc<Identity>,
}

pub(crate) struct Shared {
    pub api: &'static Api,
    pub transport: Box<dyn Transport>,
    /// Whether it is the default client, whose errors name their server and quote no URL.
    pub has_discreet_errors: bool,
    pub servers: Servers,
    /// For the API's own origin. Not given to reqwest, which would send them anywhere.
    pub default_headers: HeaderMap,
    /// Those of the spec, for the other servers that it names.
    pub declared_headers: HeaderMap,
    /// Unset if reqwest adds it, where `configure_http` can replace it.
    pub user_agent: Option<HeaderValue>,
    pub request_id_header: Option<HeaderName>,
    pub timeout: Duration,
    pub deadline: Option<Duration>,
    pub max_reply_size: usize,
    pub retry: RetryPolicy,
    pub reading: Reading,
    pub misfit_log: Arc<MisfitLog>,
    pub throttle: Option<Arc<Throttle>>,
    pub shared_values: Vec<SharedValue>,
    pub hooks: Vec<Box<dyn Hook>>,
    pub auth: Auth,
    /// Whether the transport shows requests to people, and so has to know their secrets.
    pub shows_requests: bool,
    pub is_mocked: bool,
    pub needs_no_credentials: bool,
}

impl Shared {
    pub(super) fn request_id_in(&self, headers: &HeaderMap) -> Option<String> {
        let id = headers.get(self.request_id_header.as_ref()?)?;
        Some(id.to_str().ok()?.to_owned())
    }
}

impl Client {
    /// Waits before a request is sent again. A mock's client does not.
    pub(crate) async fn back_off(&self, delay: Duration) {
        if !self.shared.is_mocked {
            crate::task::sleep(delay).await;
        }
    }

    pub(crate) fn max_reply_size(&self) -> usize {
        self.shared.max_reply_size
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("base_url", &self.shared.servers.shown)
            .field("credentials", &self.shared.auth)
            .field("scopes", &self.identity.scopes)
            .field("narrowed", &self.identity.narrowing.is_some())
            .finish_non_exhaustive()
    }
}
