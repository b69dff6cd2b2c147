//! Whether the spec's server URL is usable, or the client's user has to supply one.

use super::Server;

/// Domains that the RFCs reserve for examples. Their subdomains count too.
const RESERVED: [&str; 6] = [
    "example.com",
    "example.org",
    "example.net",
    "example",
    "invalid",
    "test",
];
/// Prefixes that mark a host label as a placeholder, as in `your-company.api.io`.
const MADE_UP: [&str; 4] = ["your", "example", "my-", "<"];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Address {
    /// The spec's server can be called as it is.
    Known,
    /// The spec has no server, or only `/`.
    #[default]
    Missing,
    /// The server URL is only this path, without a host.
    Relative(String),
    /// The server URL has a host but no scheme. The value is the URL with `https://` added.
    Schemeless(String),
    /// The host is a placeholder that the user must replace.
    Placeholder { host: String, path: String },
}

impl Address {
    pub fn of(server: Option<&Server>) -> Self {
        let Some(server) = server else {
            return Self::Missing;
        };
        let mut url = server.url.trim().to_owned();
        let mut is_made_up = false;
        for (name, variable) in &server.variables {
            let slot = format!("{{{name}}}");
            let is_in_host = split(&url).0.contains(&slot);
            is_made_up |= is_in_host && variable.default.eq_ignore_ascii_case(name);
            url = url.replace(&slot, &variable.default);
        }
        let (host, path) = split(&url);
        let path = path.trim_end_matches('/').to_owned();
        match host {
            "" if path.trim_matches('.').is_empty() => Self::Missing,
            "" => Self::Relative(path),
            _ if is_made_up || is_placeholder(host) => Self::Placeholder {
                host: host.to_owned(),
                path,
            },
            _ if url.contains("://") => Self::Known,
            _ => Self::Schemeless(format!("https://{host}{path}")),
        }
    }

    /// Whether the spec has a base path to append to the origin that the user supplies.
    pub fn has_path(&self) -> bool {
        matches!(self, Self::Relative(path) | Self::Placeholder { path, .. } if !path.is_empty())
    }
}

/// Splits a URL into host and path. Without a scheme, the first segment is a host if it has a dot
/// or a port.
fn split(url: &str) -> (&str, &str) {
    let after_scheme = url
        .split_once("://")
        .map(|(_, rest)| rest)
        .or(url.strip_prefix("//"));
    let rest = after_scheme.unwrap_or(url);
    let (first, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    let is_host =
        first.contains(['.', ':', '{']) && !first.starts_with('.') || first == "localhost";
    match after_scheme.is_some() || is_host {
        true => (first, path),
        false => ("", url),
    }
}

fn is_placeholder(host: &str) -> bool {
    let host = host.to_ascii_lowercase();
    let name = host.split(':').next().unwrap_or_default();
    let is_below = |domain: &str| name == domain || name.ends_with(&format!(".{domain}"));
    let is_made_up =
        |label: &str| label.is_empty() || MADE_UP.iter().any(|it| label.starts_with(it));
    name.contains('{') || RESERVED.into_iter().any(is_below) || name.split('.').any(is_made_up)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::ServerVariable;

    fn of(url: &str, default: &str) -> Address {
        let variable = ServerVariable {
            default: default.to_owned(),
            allowed: Vec::new(),
            description: String::new(),
        };
        Address::of(Some(&Server {
            url: url.to_owned(),
            variables: [("site".to_owned(), variable)].into(),
        }))
    }

    #[test]
    fn a_server_is_usable_only_with_a_scheme_and_a_real_host() {
        let placeholder = |host: &str, path: &str| Address::Placeholder {
            host: host.to_owned(),
            path: path.to_owned(),
        };
        for (url, default, address) in [
            ("http://localhost:11434", "", Address::Known),
            ("https://{site}.pets.io/v1", "eu", Address::Known),
            ("{site}/v1", "https://pets.io", Address::Known),
            ("https://pets.io/{site}", "site", Address::Known),
            ("", "", Address::Missing),
            ("./", "", Address::Missing),
            ("/api/v1.2/", "", Address::Relative("/api/v1.2".to_owned())),
            ("{site}/v1", "", Address::Relative("/v1".to_owned())),
            (
                "//pets.io/v1",
                "",
                Address::Schemeless("https://pets.io/v1".to_owned()),
            ),
            (
                "pets.io",
                "",
                Address::Schemeless("https://pets.io".to_owned()),
            ),
            (
                "https://api.example.com/v1",
                "",
                placeholder("api.example.com", "/v1"),
            ),
            (
                "https://your-shop.pets.io",
                "",
                placeholder("your-shop.pets.io", ""),
            ),
            (
                "https://{site}.pets.io",
                "site",
                placeholder("site.pets.io", ""),
            ),
            ("https://{site}.pets.io", "", placeholder(".pets.io", "")),
            ("https://{other}/v1", "", placeholder("{other}", "/v1")),
        ] {
            assert_eq!(of(url, default), address, "{url}");
        }
    }
}
