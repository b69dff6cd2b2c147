//! Reads a client's settings from environment variables.

use std::ffi::OsString;

use super::Builder;
use crate::auth::General;
use crate::description::{Api, FlowKind, Scheme, SchemeKind};

impl Builder {
    /// Reads `<PREFIX>_BASE_URL`, `<PREFIX>_TOKEN_URL` and the credentials. An empty variable is unset.
    pub fn env(self) -> Self {
        self.env_from(|name| std::env::var_os(name))
    }

    /// Lets a client be built although the environment has no credentials.
    #[cfg(feature = "cli")]
    pub(crate) fn credentials_optional(mut self) -> Self {
        self.expects_credentials = false;
        self
    }

    pub(super) fn env_from(mut self, lookup: impl Fn(&str) -> Option<OsString>) -> Self {
        let api = self.api;
        let mut fault = None;
        let mut read = |infix: &str, suffix: &str| {
            let name = variable(api, infix, suffix);
            let value = lookup(&name)
                .filter(|value| !value.is_empty())?
                .into_string();
            value
                .map_err(|_| fault = Some(format!("{name} is not valid UTF-8")))
                .ok()
        };
        if let Some(url) = read("", "BASE_URL") {
            self = self.base_url(url);
        }
        if let Some(url) = read("", "TOKEN_URL") {
            self = self.token_url(url);
        }
        self = self.credentials_from(&mut read);
        self.expects_credentials = true;
        self.env_fault = fault;
        self
    }

    fn credentials_from(mut self, read: &mut impl FnMut(&str, &str) -> Option<String>) -> Self {
        let schemes = self.api.schemes;
        let mut found = false;
        if let (Some(header), Some(key)) = (read("", "API_KEY_HEADER"), read("", "API_KEY")) {
            self = self.header_key(header, key.into());
            found = true;
        }
        // Variables have generic names, so those of the second round count only if nothing else is set.
        for choices in [first_choices, second_choices] {
            for scheme in schemes {
                let complete = choices(scheme).into_iter().find_map(|choice| {
                    let values = choice.suffixes().iter();
                    let values = values.map(|suffix| read(scheme.env_infix, suffix));
                    Some((choice, values.collect::<Option<Vec<_>>>()?))
                });
                if let Some((choice, values)) = complete {
                    self = self.choose(scheme.name, choice, &values);
                    found = true;
                }
            }
            if found {
                break;
            }
        }
        for scheme in schemes.iter().filter(|scheme| signs_users_in(scheme)) {
            if let Some(id) = read(scheme.env_infix, "CLIENT_ID") {
                self = self.client_id(id);
            }
            if let Some(secret) = read(scheme.env_infix, "CLIENT_SECRET") {
                self = self.client_secret(secret.into());
            }
        }
        if !found {
            let bearer = read("", "TOKEN").map(|token| General::Bearer(token.into()));
            self.auth.last_resort = bearer.or_else(|| {
                Some(General::Basic(
                    read("", "USERNAME")?,
                    read("", "PASSWORD")?.into(),
                ))
            });
        }
        self
    }

    fn choose(self, scheme: &'static str, choice: Choice, values: &[String]) -> Self {
        let (name, secret) = (values[0].clone(), values[values.len() - 1].as_str().into());
        match choice {
            Choice::Basic => self.basic(scheme, name, secret),
            Choice::Token | Choice::Key => self.token(scheme, secret),
            Choice::Client => self.client_credentials(scheme, name, secret),
            Choice::Password => self.password(scheme, name, secret),
            Choice::Refresh => self.refresh_token(scheme, secret),
        }
    }
}

pub(super) fn no_credentials(api: &Api) -> String {
    let mut all = Vec::new();
    for scheme in api.schemes {
        for choice in first_choices(scheme)
            .into_iter()
            .chain(second_choices(scheme))
        {
            let names = (choice.suffixes())
                .iter()
                .map(|suffix| variable(api, scheme.env_infix, suffix));
            let choice = names.collect::<Vec<_>>().join(" and ");
            if !all.contains(&choice) {
                all.push(choice);
            }
        }
    }
    format!(
        "the environment has no credentials: set {}",
        all.join(", or ")
    )
}

/// A set of variables that make a credential.
#[derive(Clone, Copy)]
enum Choice {
    Basic,
    Token,
    Key,
    Client,
    Password,
    Refresh,
}

impl Choice {
    fn suffixes(self) -> &'static [&'static str] {
        match self {
            Self::Basic | Self::Password => &["USERNAME", "PASSWORD"],
            Self::Token => &["TOKEN"],
            Self::Key => &["API_KEY"],
            Self::Client => &["CLIENT_ID", "CLIENT_SECRET"],
            Self::Refresh => &["REFRESH_TOKEN"],
        }
    }
}

/// The preferred one comes first.
fn first_choices(scheme: &Scheme) -> Vec<Choice> {
    let refresh = signs_users_in(scheme).then_some(Choice::Refresh);
    let usual: &[_] = match scheme.kind {
        SchemeKind::Basic => &[Choice::Basic],
        SchemeKind::Token(_) | SchemeKind::OAuth2(_) => &[Choice::Token],
        SchemeKind::HeaderKey(_)
        | SchemeKind::PrefixedKey(..)
        | SchemeKind::QueryKey(_)
        | SchemeKind::CookieKey(_) => &[Choice::Key],
        SchemeKind::ClientCredentials(_) => &[Choice::Client, Choice::Token],
    };
    refresh.into_iter().chain(usual.iter().copied()).collect()
}

fn second_choices(scheme: &Scheme) -> Vec<Choice> {
    let rules = scheme.rules();
    if !rules.discovery_url.is_empty() {
        return vec![Choice::Password, Choice::Client];
    }
    let has_password = rules.flows.iter().any(|it| it.kind == FlowKind::Password);
    Vec::from_iter(has_password.then_some(Choice::Password))
}

fn signs_users_in(scheme: &Scheme) -> bool {
    let rules = scheme.rules();
    !rules.flows.is_empty() || !rules.discovery_url.is_empty()
}

fn variable(api: &Api, infix: &str, suffix: &str) -> String {
    format!("{}_{infix}{suffix}", api.env_prefix)
}
