//! Puts a credential on a request.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::Url;
use reqwest::header::{AUTHORIZATION, COOKIE, HeaderMap, HeaderName, HeaderValue};

use crate::description::{Scheme, SchemeKind, TokenRules};
use crate::transport::query;

pub(super) const UNSENDABLE: &str =
    "is empty, or has a line break or another character that cannot be sent";

impl Scheme {
    pub(crate) fn rules(&self) -> &'static TokenRules {
        match self.kind {
            SchemeKind::ClientCredentials(rules) | SchemeKind::OAuth2(rules) => rules,
            _ => &TokenRules::DEFAULT,
        }
    }

    /// Whether the two would overwrite each other's header.
    pub(super) fn competes_with(&self, other: &Self) -> bool {
        let headers = self.kind.header().zip(other.kind.header());
        headers.is_some_and(|(one, other)| one.eq_ignore_ascii_case(other))
    }
}

impl SchemeKind {
    fn header(&self) -> Option<&'static str> {
        match self {
            Self::HeaderKey(name) | Self::PrefixedKey(name, _) => Some(name),
            Self::QueryKey(_) | Self::CookieKey(_) => None,
            _ => Some("authorization"),
        }
    }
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
    pub fn of(kind: &SchemeKind, value: &str) -> Option<Self> {
        let header = |name, text: &str| Some(Self::Header(name, sensitive(text.as_bytes())?));
        match *kind {
            _ if value.is_empty() => None,
            SchemeKind::Basic => header(AUTHORIZATION, &format!("Basic {value}")),
            SchemeKind::Token(prefix) => {
                header(AUTHORIZATION, format!("{prefix} {value}").trim_start())
            }
            SchemeKind::ClientCredentials(_) | SchemeKind::OAuth2(_) => {
                header(AUTHORIZATION, &format!("Bearer {value}"))
            }
            SchemeKind::PrefixedKey(name, prefix) if !has_prefix(value, prefix) => {
                header(name.parse().ok()?, &format!("{prefix}{value}"))
            }
            SchemeKind::HeaderKey(name) | SchemeKind::PrefixedKey(name, _) => {
                header(name.parse().ok()?, value)
            }
            SchemeKind::QueryKey(name) => Some(Self::Query(name, value.to_owned())),
            SchemeKind::CookieKey(_) if value.contains(';') => None,
            SchemeKind::CookieKey(name) => {
                sensitive(format!("{name}={value}").as_bytes()).map(Self::Cookie)
            }
        }
    }

    pub fn apply(&self, url: &mut Url, headers: &mut HeaderMap) {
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

    pub fn is_taken_in(&self, headers: &HeaderMap) -> bool {
        matches!(self, Self::Header(name, _) if headers.contains_key(name))
    }
}

/// A caller who writes any word before the key knows what the server wants.
fn has_prefix(key: &str, prefix: &str) -> bool {
    key.starts_with(prefix) || key.trim().contains(' ')
}

pub(super) fn sensitive(bytes: &[u8]) -> Option<HeaderValue> {
    let mut value = HeaderValue::from_bytes(bytes).ok()?;
    value.set_sensitive(true);
    Some(value)
}

pub(super) fn basic(user: &str, password: &str) -> String {
    STANDARD.encode(format!("{user}:{password}"))
}

/// The spellings in which a server might echo Basic credentials.
pub(super) fn basic_secrets(user: &str, password: &str) -> Vec<String> {
    // With a placeholder for a password, the user name is the key.
    let key = if password.len() > 1 { password } else { user };
    vec![key.to_owned(), basic(user, password)]
}

/// A key, and the same without a prefix such as `Token`.
pub(super) fn key_secrets(key: &str) -> Vec<String> {
    let bare = key.rsplit_once(' ').map(|(_, bare)| bare);
    bare.into_iter().chain([key]).map(str::to_owned).collect()
}
