//! Puts the spec's path on the user's own host.

use reqwest::Url;

use super::Builder;
use super::servers::{expand, is_http};
use crate::description::Server;

/// What the user has set in place of the spec's server.
pub(super) enum Base {
    Url(String),
    Origin(String),
}

impl Builder {
    /// Replaces the scheme, host and port of the spec's server, and keeps its path.
    pub fn origin(mut self, origin: String) -> Self {
        self.base = Some(Base::Origin(origin));
        self
    }
}

impl Base {
    pub fn url(&self, server: &Server, variables: &[(String, String)]) -> Result<String, String> {
        let origin = match self {
            Self::Url(url) => return Ok(url.clone()),
            Self::Origin(origin) => Url::parse(origin).ok().filter(is_http),
        };
        let origin = origin.ok_or("the origin must start with http:// or https://")?;
        if origin.path() != "/" || origin.query().is_some() || origin.fragment().is_some() {
            return Err("an origin is only a scheme, a host and a port; to set the path too, use `base_url`".to_owned());
        }
        // A variable of the host needs no value, but one at the start may hold a path as well.
        let template = Server {
            url: path_of(server.url),
            ..*server
        };
        let path = match expand(server, variables) {
            Ok(url) => path_of(&url).to_owned(),
            Err(_) => expand(&template, variables)?,
        };
        Ok(format!(
            "{origin}{}",
            path.trim_start_matches("./").trim_start_matches('/')
        ))
    }
}

/// Without a scheme, a first segment with a dot, a port or a variable is a host.
fn path_of(url: &str) -> &str {
    let url = url.trim();
    let after_scheme = url
        .split_once("://")
        .map(|(_, rest)| rest)
        .or(url.strip_prefix("//"));
    let rest = after_scheme.unwrap_or(url);
    let (first, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    match after_scheme.is_some() || first.contains(['.', ':', '{']) || first == "localhost" {
        true => path,
        false => url,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(origin: &str, url: &'static str) -> Result<String, String> {
        let variables = &[("version", "v1"), ("root", "https://pets.invalid/api")];
        let chosen = [("version".to_owned(), "v2".to_owned())];
        Base::Origin(origin.to_owned()).url(&Server { url, variables }, &chosen)
    }

    #[test]
    fn the_specs_path_is_kept_in_whatever_way_it_is_written() {
        for (url, path) in [
            ("", "/"),
            ("/api/v2.1", "/api/v2.1"),
            ("api/v2", "/api/v2"),
            ("./api", "/api"),
            ("https://pets.invalid", "/"),
            ("//pets.invalid/api/", "/api/"),
            ("pets.invalid:8/api", "/api"),
            ("https://{undeclared}/api/{version}", "/api/v2"),
            ("{root}/{version}", "/api/v2"),
        ] {
            assert_eq!(
                at("http://127.0.0.1:8", url),
                Ok(format!("http://127.0.0.1:8{path}")),
                "{url}"
            );
        }
    }

    #[test]
    fn more_or_less_than_an_origin_is_refused() {
        assert!(
            at("http://127.0.0.1/v1", "/v1")
                .unwrap_err()
                .contains("`base_url`")
        );
        assert!(at("localhost:80", "/v1").unwrap_err().contains("http://"));
    }
}
