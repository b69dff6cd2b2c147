//! The builder's settings for an OAuth2 provider.

use reqwest::Url;

use crate::Secret;
use crate::description::ClientAuth;

/// What the builder was told about the provider, and about the application that it knows.
#[derive(Default)]
pub(super) struct Provider {
    pub client_id: Option<String>,
    pub client_secret: Option<Secret>,
    pub client_auth: Option<ClientAuth>,
    pub audience: Option<String>,
    pub resources: Vec<String>,
    pub issuer: Option<String>,
    pub authorization_url: Option<String>,
    pub device_url: Option<String>,
}

impl Provider {
    pub fn check(&self) -> Result<(), String> {
        for (url, setter) in [
            (&self.issuer, "issuer"),
            (&self.authorization_url, "authorization_url"),
            (&self.device_url, "device_url"),
        ] {
            url.as_deref().map(|url| chosen(url, setter)).transpose()?;
        }
        match (&self.client_id, &self.client_secret) {
            (Some(id), _) if id.is_empty() => Err("the client id is empty".to_owned()),
            (None, Some(_)) => Err("there is a client secret, but no `client_id`".to_owned()),
            _ => Ok(()),
        }
    }

    /// What the tokens are for, as fields of a request.
    pub fn targets(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let audience = self.audience.iter().map(|it| ("audience", it.as_str()));
        audience.chain(self.resources.iter().map(|it| ("resource", it.as_str())))
    }
}

/// The error does not quote the URL, since that may hold a credential.
pub(super) fn chosen(url: &str, setter: &str) -> Result<Url, String> {
    web_url(url).ok_or_else(|| {
        format!("the URL given to `{setter}` must start with http:// or https://, and have no user name or password")
    })
}

pub(super) fn web_url(text: &str) -> Option<Url> {
    Url::parse(text).ok().filter(|url| {
        matches!(url.scheme(), "http" | "https")
            && url.username().is_empty()
            && url.password().is_none()
    })
}
