//! What the generator tells the runtime about an API, as static data.
//!
//! Generated code fills these in with `..Type::DEFAULT`, so a new field breaks no older crate.

use std::time::Duration;

use crate::call::paging::Paging;

/// What holds for every operation of an API.
#[derive(Debug)]
pub struct Api {
    /// `crate-name/version`.
    pub user_agent: &'static str,
    /// Starts the names of the variables that `from_env` reads, as in `PET_STORE`.
    pub env_prefix: &'static str,
    pub server: Server,
    /// The variables that only operations' servers have.
    pub other_variables: &'static [&'static str],
    pub schemes: &'static [Scheme],
    /// The schemes that no operation requires. They serve every call that is not marked as public.
    pub unlisted: &'static [&'static str],
    /// Sent with every request that does not set them.
    pub headers: &'static [(&'static str, &'static str)],
    pub request_id_header: &'static str,
    /// JSON pointers to an error's text, tried before the common places. `*` is any key or index.
    pub error_message: &'static [&'static str],
    /// A top-level property and the string value that makes a JSON reply an error under any status.
    pub failure: Option<(&'static str, &'static str)>,
    pub rate_limit: Option<Quota>,
    pub remaining_header: Option<&'static str>,
    pub reset_header: Option<&'static str>,
    /// Read beside `Retry-After`.
    pub retry_after_header: Option<&'static str>,
    /// The properties of replies that hold secrets, which a recording blanks.
    pub sensitive: &'static [&'static str],
}

impl Api {
    pub const DEFAULT: Self = Self {
        user_agent: "",
        env_prefix: "",
        server: Server {
            url: "",
            variables: &[],
        },
        other_variables: &[],
        schemes: &[],
        unlisted: &[],
        headers: &[],
        request_id_header: "X-Request-ID",
        error_message: &[],
        failure: None,
        rate_limit: None,
        remaining_header: None,
        reset_header: None,
        retry_after_header: None,
        sensitive: &[],
    };
}

/// A server URL with `{variables}`. It may be relative or empty; then the user must give a base URL.
#[derive(Debug)]
pub struct Server {
    pub url: &'static str,
    /// Names and defaults.
    pub variables: &'static [(&'static str, &'static str)],
}

/// At most `requests` in any span of `per`.
#[derive(Clone, Copy, Debug)]
pub struct Quota {
    pub requests: u32,
    pub per: Duration,
}

/// A security scheme.
#[derive(Debug)]
pub struct Scheme {
    /// Its key in the spec.
    pub name: &'static str,
    /// The builder method that sets it, for error messages.
    pub setter: &'static str,
    /// What stands between the API's prefix and `USERNAME`, `PASSWORD`, `TOKEN`, `API_KEY`,
    /// `CLIENT_ID` or `CLIENT_SECRET` in its variables: empty, or as in `ADMIN_`.
    pub env_infix: &'static str,
    pub kind: SchemeKind,
}

#[derive(Debug)]
pub enum SchemeKind {
    Basic,
    /// `Authorization: <prefix> <token>`: bearer and other HTTP schemes.
    Token(&'static str),
    HeaderKey(&'static str),
    /// A header, and the text before a key that has no prefix of its own.
    PrefixedKey(&'static str, &'static str),
    QueryKey(&'static str),
    CookieKey(&'static str),
    /// Takes a ready token or a token source as well.
    ClientCredentials(&'static TokenRules),
    /// An OAuth2 or OpenID scheme that declares no client-credentials flow.
    OAuth2(&'static TokenRules),
}

/// How an API's OAuth2 tokens are got and when they count as refused.
#[derive(Debug)]
pub struct TokenRules {
    /// That of the client-credentials flow: absolute, or relative to the base URL as a link is.
    pub url: &'static str,
    /// The flows in which a user signs in. The first stands in for any that is not listed.
    pub flows: &'static [Flow],
    /// Where the provider lists its endpoints.
    pub discovery_url: &'static str,
    pub client_auth: ClientAuth,
    /// The wait before a new token's first use.
    pub ready_after: Duration,
    /// Replies that earn one new token and one repeat: a status, and text that the body contains.
    pub refused: &'static [(u16, &'static str)],
    /// A status that may mean a dead token, and the least time between renewals for it.
    pub suspect: Option<(u16, Duration)>,
    pub revoke: Option<Revocation>,
}

impl TokenRules {
    pub const DEFAULT: Self = Self {
        url: "",
        flows: &[],
        discovery_url: "",
        client_auth: ClientAuth::Basic,
        ready_after: Duration::ZERO,
        refused: &[(401, "")],
        suspect: None,
        revoke: None,
    };
}

/// A URL that the spec does not give is empty.
#[derive(Debug)]
pub struct Flow {
    pub kind: FlowKind,
    /// The authorization URL, or the device authorization URL.
    pub start_url: &'static str,
    pub token_url: &'static str,
    pub refresh_url: &'static str,
}

impl Flow {
    pub const DEFAULT: Self = Self {
        kind: FlowKind::Code,
        start_url: "",
        token_url: "",
        refresh_url: "",
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlowKind {
    Code,
    Device,
    Password,
}

/// Where a token request carries the client's id and secret.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ClientAuth {
    /// In the `Authorization` header (`client_secret_basic`).
    Basic,
    /// In the form (`client_secret_post`).
    Body,
}

#[derive(Debug)]
pub struct Revocation {
    pub method: &'static str,
    /// Resolved as [`TokenRules::url`] is.
    pub url: &'static str,
    /// The query parameter that carries the token; without one it goes in a form, as in RFC 7009.
    pub query: Option<&'static str>,
}

/// Scheme names and their scopes, all of which a call carries together.
pub type Requirement = &'static [(&'static str, &'static [&'static str])];

/// What holds for every call of one operation.
#[derive(Debug)]
pub struct Operation {
    /// As a caller writes it: `pets.get`.
    pub name: &'static str,
    pub method: &'static str,
    /// The path template.
    pub path: &'static str,
    /// Stands in for the API's server.
    pub server: Option<&'static Server>,
    /// Alternatives; the first whose credentials are all set is used.
    pub security: &'static [Requirement],
    /// Overrides what the method says about the safety of a repeat.
    pub idempotent: Option<bool>,
    pub idempotency_key: Option<IdempotencyKey>,
    /// Applies beside the API's limit.
    pub rate_limit: Option<Quota>,
    /// The variant of the crate's `ErrorBody` for each status; the first that matches counts.
    pub errors: &'static [(Status, &'static str)],
    pub paging: Option<&'static Paging>,
    /// A redirect is its result, and is not followed.
    pub ends_at_redirect: bool,
}

impl Operation {
    pub const DEFAULT: Self = Self {
        name: "",
        method: "GET",
        path: "",
        server: None,
        security: &[],
        idempotent: None,
        idempotency_key: None,
        rate_limit: None,
        errors: &[],
        paging: None,
        ends_at_redirect: false,
    };
}

/// The header by which the server knows a write that it has applied already.
#[derive(Clone, Copy, Debug)]
pub struct IdempotencyKey {
    pub header: &'static str,
    /// Whether a call without a key gets a random UUID.
    pub generated: bool,
}

/// A key of an operation's `responses`.
#[derive(Clone, Copy, Debug)]
pub enum Status {
    Code(u16),
    /// The first digit, as in `4XX`.
    Range(u16),
    Default,
}

impl Status {
    pub(crate) fn matches(self, status: u16) -> bool {
        match self {
            Self::Code(code) => code == status,
            Self::Range(digit) => digit == status / 100,
            Self::Default => true,
        }
    }
}

/// A crate's enum of typed error bodies.
pub trait ErrorBody: Sized + Send + Sync + 'static {
    /// Reads a body as the named variant. A body that is not JSON is given as a string.
    fn read(variant: &str, body: &serde_json::Value) -> Option<Self>;
}

/// The executor's errors, before a call gives them their typed body.
impl ErrorBody for () {
    fn read(_: &str, _: &serde_json::Value) -> Option<Self> {
        None
    }
}
