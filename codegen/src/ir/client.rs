//! What holds for the whole client: servers, credentials, limits, webhooks.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Docs, Ident, Type, TypeId};
pub(crate) use crate::normalize::outline::Server;
use crate::pointer::Pointer;

#[derive(Debug, Default)]
pub(crate) struct Client {
    pub server: Option<Server>,
    pub schemes: Vec<Scheme>,
    pub narrowings: Vec<Narrowing>,
    pub headers: BTreeMap<String, String>,
    pub request_id_header: Option<String>,
    pub error_message: Vec<String>,
    /// A property, and the value of it that makes any reply an error.
    pub failure: Option<(String, String)>,
    pub rate_limit: RateLimit,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct RateLimit {
    pub quota: Option<Quota>,
    pub remaining_header: Option<String>,
    pub reset_header: Option<String>,
    pub retry_after_header: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quota {
    pub requests: u32,
    pub per: Duration,
}

#[derive(Debug)]
pub(crate) struct Scheme {
    pub key: String,
    pub at: Pointer,
    pub docs: Docs,
    pub kind: SchemeKind,
    /// The builder's methods for it, the main one first.
    pub setters: Vec<(Ident, Credential)>,
    /// Tells its environment variables from those of another scheme of its kind.
    pub env_infix: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Credential {
    UserAndPassword,
    Token,
    ApiKey,
    TokenSource,
    ClientIdAndSecret,
}

#[derive(Debug, PartialEq)]
pub(crate) enum SchemeKind {
    Basic,
    /// With the word before the token.
    Token(String),
    HeaderKey(String),
    QueryKey(String),
    CookieKey(String),
    ClientCredentials(TokenRules),
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct TokenRules {
    pub url: String,
    pub secret_in_body: bool,
    pub ready_after: Option<Duration>,
    /// `None` for the runtime's default.
    pub refused: Option<Vec<(u16, String)>>,
    pub suspect: Option<(u16, Duration)>,
    pub revoke: Option<Revocation>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Revocation {
    pub method: String,
    pub url: String,
    pub query: Option<String>,
}

/// A method that derives a client whose token requests carry more parameters.
#[derive(Debug)]
pub(crate) struct Narrowing {
    pub name: Ident,
    pub at: Pointer,
    pub docs: Docs,
    /// Argument, key and type.
    pub params: Vec<(Ident, String, Type)>,
    pub without_scopes: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct Webhooks {
    /// A union.
    pub event: TypeId,
    pub verifier: Option<Verifier>,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Verifier {
    Basic,
    StandardWebhooks,
}
