//! Chooses a call's credentials and puts them on its request.

use std::sync::Arc;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::header::{AUTHORIZATION, COOKIE, HeaderMap, HeaderName, HeaderValue};
use reqwest::{StatusCode, Url};

use super::TokenSource;
use super::cache::{Held, Slot};
use super::grant::Grant;
use crate::description::{Operation, Requirement, Scheme, SchemeKind, TokenRules};
use crate::error::{AuthFault, Fault};
use crate::transport::query;
use crate::{Client, Error, Secret};

/// What the user has given for one scheme.
pub(crate) enum Supply {
    Basic { user: String, password: Secret },
    Token(Secret),
    Source(Box<dyn TokenSource>),
    Client { id: String, secret: Secret },
}

/// For whom a client asks for tokens.
#[derive(Clone, Debug, Default)]
pub(crate) struct Identity {
    pub scopes: Vec<String>,
    pub narrowing: Option<Narrowing>,
}

#[derive(Clone, Debug)]
pub(crate) struct Narrowing {
    /// Further fields of the token request.
    pub params: Vec<(&'static str, String)>,
    pub without_scopes: &'static [&'static str],
}

impl Identity {
    pub(super) fn params(&self) -> &[(&'static str, String)] {
        self.narrowing
            .as_ref()
            .map_or(&[], |narrowing| &narrowing.params)
    }

    pub(super) fn excludes(&self, scope: &str) -> bool {
        (self.narrowing.as_ref()).is_some_and(|narrowing| narrowing.without_scopes.contains(&scope))
    }
}

/// A scheme for which the user has given something.
pub(crate) struct Credential {
    pub scheme: &'static Scheme,
    pub supply: Supply,
    /// Set where the credential never changes.
    fixed: Option<Placement>,
    /// Set where the credential buys tokens.
    pub(super) token_url: Option<Url>,
}

/// A credential as it travels.
#[derive(Clone)]
pub(super) enum Placement {
    Header(HeaderName, HeaderValue),
    Query(&'static str, String),
    Cookie(HeaderValue),
}

impl Placement {
    /// `None` if the value cannot stand in its place.
    pub fn of(scheme: &Scheme, value: &str) -> Option<Self> {
        let header = |name, text: &str| Some(Self::Header(name, sensitive(text.as_bytes())?));
        match scheme.kind {
            _ if value.is_empty() => None,
            SchemeKind::Basic => header(AUTHORIZATION, &format!("Basic {value}")),
            SchemeKind::Token(prefix) => {
                header(AUTHORIZATION, format!("{prefix} {value}").trim_start())
            }
            SchemeKind::ClientCredentials(_) => header(AUTHORIZATION, &format!("Bearer {value}")),
            SchemeKind::HeaderKey(name) => header(name.parse().ok()?, value),
            SchemeKind::QueryKey(name) => Some(Self::Query(name, value.to_owned())),
            SchemeKind::CookieKey(_) if value.contains(';') => None,
            SchemeKind::CookieKey(name) => {
                sensitive(format!("{name}={value}").as_bytes()).map(Self::Cookie)
            }
        }
    }

    fn apply(&self, url: &mut Url, headers: &mut HeaderMap) {
        match self {
            Self::Header(name, value) => drop(headers.insert(name, value.clone())),
            Self::Query(name, value) => {
                query::remove(url, |key, _| key == *name);
                query::append(url, name, value);
            }
            Self::Cookie(cookie) => {
                let all = headers.get_all(COOKIE).iter().chain([cookie]);
                let all: Vec<_> = all.map(HeaderValue::as_bytes).collect();
                headers.extend(sensitive(&all.join(&b"; "[..])).map(|all| (Some(COOKIE), all)));
            }
        }
    }
}

pub(super) fn sensitive(bytes: &[u8]) -> Option<HeaderValue> {
    let mut value = HeaderValue::from_bytes(bytes).ok()?;
    value.set_sensitive(true);
    Some(value)
}

pub(super) fn basic(user: &str, password: &str) -> String {
    STANDARD.encode(format!("{user}:{password}"))
}

impl Credential {
    /// Checks what the user gave. `token_url` finds the endpoint for client credentials.
    pub fn new(
        scheme: &'static Scheme,
        supply: Supply,
        token_url: impl FnOnce(&TokenRules) -> Result<Url, String>,
    ) -> Result<Self, String> {
        let unusable = |why| format!("the credential given to `{}` {why}", scheme.setter);
        let place = |value: &str| {
            let why = "is empty, or has a line break or another character that cannot be sent";
            Placement::of(scheme, value).ok_or_else(|| unusable(why))
        };
        let (fixed, token_url) = match (&supply, &scheme.kind) {
            (Supply::Basic { user, .. }, SchemeKind::Basic) if user.contains(':') => {
                return Err(unusable("has a colon in its user name"));
            }
            (Supply::Basic { user, password }, SchemeKind::Basic) => {
                (Some(place(&basic(user, password.expose()))?), None)
            }
            (Supply::Client { id, .. }, _) if id.is_empty() => {
                return Err(unusable("has an empty client id"));
            }
            (Supply::Client { .. }, SchemeKind::ClientCredentials(rules)) => {
                (None, Some(token_url(rules)?))
            }
            (Supply::Basic { .. } | Supply::Client { .. }, _) | (_, SchemeKind::Basic) => {
                return Err(unusable("is of the wrong kind"));
            }
            (Supply::Token(token), _) => (Some(place(token.expose())?), None),
            (Supply::Source(_), _) => (None, None),
        };
        Ok(Self {
            scheme,
            supply,
            fixed,
            token_url,
        })
    }

    pub(super) fn rules(&self) -> &'static TokenRules {
        match self.scheme.kind {
            SchemeKind::ClientCredentials(rules) => rules,
            _ => &TokenRules::DEFAULT,
        }
    }

    pub fn secrets(&self) -> Vec<String> {
        match &self.supply {
            Supply::Basic { user, password } => {
                let password = password.expose();
                // With a placeholder for a password, the user name is the key.
                let key = if password.len() > 1 { password } else { user };
                vec![key.clone(), basic(user, password)]
            }
            Supply::Token(secret) | Supply::Client { secret, .. } => vec![secret.expose().clone()],
            Supply::Source(_) => Vec::new(),
        }
    }
}

/// The credentials of one attempt.
#[derive(Default)]
pub(crate) struct Authorization<'a> {
    fixed: Vec<&'a Placement>,
    tokens: Vec<TokenInUse<'a>>,
}

struct TokenInUse<'a> {
    grant: Grant<'a>,
    slot: Arc<Slot>,
    held: Arc<Held>,
}

impl Authorization<'_> {
    pub fn is_empty(&self) -> bool {
        self.fixed.is_empty() && self.tokens.is_empty()
    }

    /// Whether no token has aged or been replaced since it was taken.
    pub fn is_current(&self) -> bool {
        self.tokens
            .iter()
            .all(|token| token.slot.is_current(&token.held))
    }

    pub fn apply(&self, url: &mut Url, headers: &mut HeaderMap) {
        for placement in &self.fixed {
            placement.apply(url, headers);
        }
        for token in &self.tokens {
            let value = token.held.token.value().expose();
            let place = || Placement::of(token.grant.credential.scheme, value);
            if let Some(placement) = token.held.placement.get_or_init(place) {
                placement.apply(url, headers);
            }
        }
    }

    pub fn secrets(&self) -> impl Iterator<Item = String> {
        self.tokens
            .iter()
            .map(|token| token.held.token.value().expose().clone())
    }

    /// Retires the tokens that a failure speaks against. Returns whether to repeat the request.
    pub async fn renew_after(&self, status: StatusCode, body: &[u8], is_read: bool) -> bool {
        let mut repeat = false;
        for TokenInUse { grant, slot, held } in &self.tokens {
            let rules = grant.credential.rules();
            let says = |text| String::from_utf8_lossy(body).contains(text);
            if rules
                .refused
                .iter()
                .any(|(code, text)| status == *code && says(*text))
            {
                slot.refuse(held);
                repeat = true;
            } else if let Some((code, cool_down)) = rules.suspect
                && status == code
                && slot.suspect(held, cool_down)
            {
                // Renewed now, so that a dead token leaves the store even if no call follows.
                match grant.token(slot).await {
                    Ok(_) => repeat |= is_read,
                    Err(error) => tracing::warn!(%error, "a suspect token could not be renewed"),
                }
            }
        }
        repeat
    }
}

impl Client {
    /// Gets the credentials for an attempt, and waits until they work.
    pub(crate) async fn authorize(
        &self,
        operation: &'static Operation,
    ) -> Result<Authorization<'_>, Error> {
        let mut authorization = Authorization::default();
        for (name, scopes) in self.requirement(operation)? {
            let Some(credential) = self.credential(name) else {
                continue;
            };
            if let Some(placement) = &credential.fixed {
                authorization.fixed.push(placement);
                continue;
            }
            let grant = Grant::new(self, credential, operation, scopes);
            let slot = self.shared.tokens.slot(&grant.key);
            let held = grant.token(&slot).await?;
            if held.ready_at > tokio::time::Instant::now() {
                tokio::time::sleep_until(held.ready_at).await;
            }
            authorization.tokens.push(TokenInUse { grant, slot, held });
        }
        Ok(authorization)
    }

    /// The setters that would have given an operation its credentials.
    pub(crate) fn missing_setters(&self, operation: &Operation) -> Option<String> {
        let setter = |name| {
            self.shared
                .api
                .schemes
                .iter()
                .find(|scheme| scheme.name == name)
        };
        let mut choices = Vec::new();
        for requirement in operation.security {
            let unset = requirement
                .iter()
                .filter(|(name, _)| self.credential(name).is_none());
            let setters =
                unset.filter_map(|(name, _)| Some(format!("`{}`", setter(*name)?.setter)));
            let choice = setters.collect::<Vec<_>>().join(" and ");
            if !choice.is_empty() && !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        (!choices.is_empty()).then(|| choices.join(" or "))
    }

    /// Takes API keys out of a URL that the server wrote.
    pub(crate) fn strip_credentials(&self, url: &mut Url, at_home: bool) {
        for credential in &self.shared.credentials {
            match (&credential.scheme.kind, &credential.supply) {
                // Elsewhere, the same name may belong to that server's own signature.
                (SchemeKind::QueryKey(_), Supply::Token(key)) if !at_home => {
                    query::remove(url, |_, value| value == key.expose());
                }
                (SchemeKind::QueryKey(name), _) => query::remove(url, |key, _| key == *name),
                _ => {}
            }
        }
    }

    fn credential(&self, name: &str) -> Option<&Credential> {
        self.shared
            .credentials
            .iter()
            .find(|credential| credential.scheme.name == name)
    }

    fn requirement(&self, operation: &'static Operation) -> Result<Requirement, Error> {
        let mut usable = operation.security.iter().copied().filter(|requirement| {
            !requirement.is_empty()
                && requirement
                    .iter()
                    .all(|(name, _)| self.credential(name).is_some())
        });
        if self.identity.narrowing.is_none() {
            return Ok(usable.next().unwrap_or_default());
        }
        // Any other credential would act with more authority than the caller asked for.
        let buys_tokens = |name| self.credential(name).is_some_and(|c| c.token_url.is_some());
        let mut why =
            "a narrowed client needs client credentials, which it exchanges for tokens of its own"
                .to_owned();
        for requirement in usable.filter(|all| all.iter().any(|(name, _)| buys_tokens(name))) {
            let mut scopes = requirement.iter().flat_map(|(_, scopes)| *scopes);
            match scopes.find(|scope| self.identity.excludes(scope)) {
                Some(scope) => why = format!("a narrowed client cannot have the scope `{scope}`"),
                None => return Ok(requirement),
            }
        }
        if operation.security.is_empty() || operation.security.iter().any(|all| all.is_empty()) {
            return Ok(&[]);
        }
        Err(Error::auth(AuthFault::Narrowed, Fault::new(operation, why)))
    }
}
