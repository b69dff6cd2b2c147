//! Reads a client's settings from environment variables.

use std::ffi::OsString;

use super::Builder;
use crate::description::{Api, Scheme, SchemeKind};

impl Builder {
    /// Reads `<PREFIX>_BASE_URL`, `<PREFIX>_TOKEN_URL` and the credentials. An empty variable is unset.
    pub fn env(self) -> Self {
        self.env_from(|name| std::env::var_os(name))
    }

    pub(super) fn env_from(mut self, lookup: impl Fn(&str) -> Option<OsString>) -> Self {
        let api = self.api;
        let mut fault = None;
        let mut read = |infix, suffix| {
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
        for scheme in api.schemes {
            let complete = choices(scheme).iter().find_map(|suffixes| {
                let values = suffixes.iter().map(|suffix| read(scheme.env_infix, suffix));
                values.collect::<Option<Vec<_>>>()
            });
            self = match (complete.as_deref(), &scheme.kind) {
                (Some([user, password]), SchemeKind::Basic) => {
                    self.basic(scheme.name, user.clone(), password.into())
                }
                (Some([id, secret]), _) => {
                    self.client_credentials(scheme.name, id.clone(), secret.into())
                }
                (Some([token]), _) => self.token(scheme.name, token.into()),
                _ => self,
            };
        }
        self.expects_credentials = true;
        self.env_fault = fault;
        self
    }
}

pub(super) fn no_credentials(api: &Api) -> String {
    let mut all = Vec::new();
    for scheme in api.schemes {
        for suffixes in choices(scheme) {
            let names = suffixes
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

/// The sets of variables that make a credential, the preferred one first.
fn choices(scheme: &Scheme) -> &'static [&'static [&'static str]] {
    match scheme.kind {
        SchemeKind::Basic => &[&["USERNAME", "PASSWORD"]],
        SchemeKind::Token(_) => &[&["TOKEN"]],
        SchemeKind::HeaderKey(_) | SchemeKind::QueryKey(_) | SchemeKind::CookieKey(_) => {
            &[&["API_KEY"]]
        }
        SchemeKind::ClientCredentials(_) => &[&["CLIENT_ID", "CLIENT_SECRET"], &["TOKEN"]],
    }
}

fn variable(api: &Api, infix: &str, suffix: &str) -> String {
    format!("{}_{infix}{suffix}", api.env_prefix)
}
