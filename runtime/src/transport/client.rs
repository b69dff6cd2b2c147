//! What a generated client wraps.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::header::{HeaderMap, HeaderName};

use super::servers::Servers;
use super::{Hook, RetryPolicy};
use crate::Reading;
use crate::auth::{Auth, Identity};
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
    pub http: reqwest::Client,
    pub servers: Servers,
    /// Not given to reqwest, which would send them to any origin.
    pub default_headers: HeaderMap,
    pub request_id_header: Option<HeaderName>,
    pub timeout: Duration,
    pub max_reply_size: usize,
    pub retry: RetryPolicy,
    pub reading: Reading,
    pub misfit_log: Arc<MisfitLog>,
    pub throttle: Option<Throttle>,
    pub hooks: Vec<Box<dyn Hook>>,
    pub auth: Auth,
}

impl Client {
    pub(crate) fn max_reply_size(&self) -> usize {
        self.shared.max_reply_size
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("base_url", &self.shared.servers.base.as_str())
            .field("credentials", &self.shared.auth)
            .field("scopes", &self.identity.scopes)
            .field("narrowed", &self.identity.narrowing.is_some())
            .finish_non_exhaustive()
    }
}
