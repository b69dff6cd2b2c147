//! What a generated client wraps.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::header::{HeaderMap, HeaderName};

use super::servers::Servers;
use super::{Hook, RetryPolicy};
use crate::auth::{Credential, Identity, Narrowing, TokenCache};
use crate::description::Api;
use crate::limit::Throttle;
use crate::model::misfit::MisfitLog;
use crate::{Reading, TokenStore};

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
    #[expect(dead_code, reason = "nothing is read tolerantly yet")]
    pub reading: Reading,
    #[expect(dead_code, reason = "nothing is read tolerantly yet")]
    pub misfit_log: MisfitLog,
    pub throttle: Option<Throttle>,
    pub hooks: Vec<Box<dyn Hook>>,
    pub credentials: Vec<Credential>,
    pub tokens: TokenCache,
    pub store: Option<Box<dyn TokenStore>>,
}

impl Client {
    /// A client whose token requests carry `params` and none of `without_scopes`, in place of any
    /// earlier narrowing.
    #[must_use]
    pub fn narrowed(
        &self,
        params: Vec<(&'static str, String)>,
        without_scopes: &'static [&'static str],
    ) -> Client {
        self.acting_as(Identity {
            scopes: self.identity.scopes.clone(),
            narrowing: Some(Narrowing {
                params,
                without_scopes,
            }),
        })
    }

    /// A client that asks for tokens with these scopes, or with each operation's if there are none.
    #[must_use]
    pub fn with_scopes(&self, scopes: Vec<String>) -> Client {
        self.acting_as(Identity {
            scopes,
            narrowing: self.identity.narrowing.clone(),
        })
    }

    pub(crate) fn max_reply_size(&self) -> usize {
        self.shared.max_reply_size
    }

    fn acting_as(&self, identity: Identity) -> Client {
        Client {
            shared: self.shared.clone(),
            identity: Arc::new(identity),
        }
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let schemes: Vec<_> = self
            .shared
            .credentials
            .iter()
            .map(|c| c.scheme.name)
            .collect();
        f.debug_struct("Client")
            .field("base_url", &self.shared.servers.base.as_str())
            .field("credentials", &schemes)
            .field("scopes", &self.identity.scopes)
            .field("narrowed", &self.identity.narrowing.is_some())
            .finish_non_exhaustive()
    }
}
