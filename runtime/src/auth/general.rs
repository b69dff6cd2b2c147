//! Credentials that need no scheme in the spec: a client's, and one call's own.

use super::placement::{Placement, UNSENDABLE, basic, basic_secrets, key_secrets, sensitive};
use crate::description::{Api, Operation, SchemeKind};
use crate::{CallOptions, Secret};

#[derive(Clone)]
pub(crate) enum General {
    Bearer(Secret),
    Basic(String, Secret),
    Header(String, Secret),
}

impl General {
    /// The error quotes nothing, since a caller may have swapped a header's name and its key.
    pub(super) fn placement(&self) -> Result<Placement, String> {
        let (setter, placement) = match self {
            Self::Bearer(token) => {
                let bearer = SchemeKind::Token("Bearer");
                ("bearer_token", Placement::of(&bearer, token.expose()))
            }
            Self::Basic(user, _) if user.contains(':') => {
                return Err("the user name given to `basic_auth` has a colon".to_owned());
            }
            Self::Basic(user, password) => {
                let pair = basic(user, password.expose());
                ("basic_auth", Placement::of(&SchemeKind::Basic, &pair))
            }
            Self::Header(name, key) => {
                let bad_name = |_| format!("the header name given to `header_key` {UNSENDABLE}");
                let name = name.parse().map_err(bad_name)?;
                let value = sensitive(key.expose().as_bytes()).filter(|value| !value.is_empty());
                (
                    "header_key",
                    value.map(|value| Placement::Header(name, value)),
                )
            }
        };
        placement.ok_or_else(|| format!("the credential given to `{setter}` {UNSENDABLE}"))
    }

    pub(super) fn header(&self) -> &str {
        match self {
            Self::Bearer(_) | Self::Basic(..) => "authorization",
            Self::Header(name, _) => name,
        }
    }

    pub(super) fn secrets(&self) -> Vec<String> {
        match self {
            Self::Bearer(key) | Self::Header(_, key) => key_secrets(key.expose()),
            Self::Basic(user, password) => basic_secrets(user, password.expose()),
        }
    }

    /// Takes the place of any earlier credential in its header.
    pub(super) fn join(self, others: &mut Vec<Self>) {
        others.retain(|other| !other.header().eq_ignore_ascii_case(self.header()));
        others.push(self);
    }
}

/// What a call carries in place of all its client's credentials, if anything is set.
#[derive(Clone, Default)]
pub(crate) struct CallCredentials(Option<Box<Own>>);

#[derive(Clone, Default)]
struct Own {
    general: Vec<General>,
    api_key: Option<Secret>,
}

impl CallCredentials {
    pub fn merge(&mut self, later: Self) {
        self.0 = later.0.or(self.0.take());
    }

    pub fn secrets(&self) -> impl Iterator<Item = String> {
        let general = self.0.iter().flat_map(|own| &own.general);
        let key = self.api_key().into_iter();
        (general.flat_map(General::secrets)).chain(key.flat_map(|key| key_secrets(key.expose())))
    }

    pub(super) fn api_key(&self) -> Option<&Secret> {
        self.0.as_ref()?.api_key.as_ref()
    }

    pub(super) fn placements(
        &self,
        api: &Api,
        operation: &Operation,
    ) -> Option<Result<Vec<Placement>, String>> {
        let own = self.0.as_ref()?;
        let key = own.api_key.iter().map(|key| place_key(api, operation, key));
        Some(
            key.chain(own.general.iter().map(General::placement))
                .collect(),
        )
    }
}

/// Puts a key where the operation's first scheme for one says, or else where the API's only one does.
fn place_key(api: &Api, operation: &Operation, key: &Secret) -> Result<Placement, String> {
    let keys = || {
        api.schemes.iter().filter(|scheme| {
            use SchemeKind::{CookieKey, HeaderKey, PrefixedKey, QueryKey};
            matches!(
                scheme.kind,
                HeaderKey(_) | PrefixedKey(..) | QueryKey(_) | CookieKey(_)
            )
        })
    };
    let mut fitting: Vec<_> = (operation.security.iter())
        .filter_map(|requirement| match requirement {
            [(name, _)] => keys().find(|scheme| scheme.name == *name),
            _ => None,
        })
        .collect();
    if fitting.is_empty() && keys().count() == 1 {
        fitting.extend(keys());
    }
    // A cookie that stands beside a key is a browser's session.
    fitting.sort_by_key(|scheme| matches!(scheme.kind, SchemeKind::CookieKey(_)));
    let scheme = fitting.first().ok_or(
        "the spec does not say where one API key goes for this call; name its header with `header_key`",
    )?;
    Placement::of(&scheme.kind, key.expose())
        .ok_or_else(|| format!("the credential given to `api_key` {UNSENDABLE}"))
}

/// A call that has any credentials of its own carries none of its client's.
impl CallOptions {
    /// Sends this bearer token in place of the client's credentials.
    pub fn bearer_token(self, token: impl Into<Secret>) -> Self {
        self.carrying(General::Bearer(token.into()))
    }

    /// Sends these by HTTP Basic in place of the client's credentials.
    pub fn basic_auth(self, user: impl Into<String>, password: impl Into<Secret>) -> Self {
        self.carrying(General::Basic(user.into(), password.into()))
    }

    /// Sends a key in the named header in place of the client's credentials.
    pub fn header_key(self, header: impl Into<String>, key: impl Into<Secret>) -> Self {
        self.carrying(General::Header(header.into(), key.into()))
    }

    /// Sends an API key, where the spec puts it, in place of the client's credentials.
    pub fn api_key(mut self, key: impl Into<Secret>) -> Self {
        self.credentials.0.get_or_insert_default().api_key = Some(key.into());
        self
    }

    /// Sends none of the client's credentials.
    pub fn no_credentials(mut self) -> Self {
        self.credentials.0 = Some(Box::default());
        self
    }

    fn carrying(mut self, credential: General) -> Self {
        credential.join(&mut self.credentials.0.get_or_insert_default().general);
        self
    }
}
