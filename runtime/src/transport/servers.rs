//! Where requests go once the user has chosen a base URL.

use reqwest::Url;

use crate::description::{Api, Server};

pub(crate) struct Servers {
    pub base: Url,
    /// The spec's own server, if the user has moved the API away from it.
    replaced: Option<Url>,
    token_url: Option<Url>,
    variables: Vec<(String, String)>,
    /// The base URL as it may be printed.
    pub shown: String,
    /// Whether the base is on another origin than the spec's, so that credentials belong to another installation.
    is_elsewhere: bool,
    /// Other servers of the spec, and where the user has moved them.
    moved: Vec<(Url, Url)>,
}

/// A shorter value is a region or a version, and blanking it would only garble messages.
const SECRET_LIKE_LEN: usize = 12;

impl Servers {
    pub fn new(
        api: &Api,
        base_url: Option<&str>,
        token_url: Option<&str>,
        variables: Vec<(String, String)>,
    ) -> Result<Self, String> {
        let own = api.server.variables.iter().map(|(name, _)| *name);
        let known: Vec<_> = own.chain(api.other_variables.iter().copied()).collect();
        // A spec may use a variable without declaring it.
        let is_known =
            |name: &str| known.contains(&name) || api.server.url.contains(&format!("{{{name}}}"));
        if let Some((name, _)) = variables.iter().find(|(name, _)| !is_known(name)) {
            return Err(format!(
                "no server has a variable `{name}`; the spec declares {known:?}"
            ));
        }
        let declared = expand(&api.server, &variables)
            .and_then(|url| parse(Url::parse(&url), "the spec's server URL"));
        let (base, replaced) = match base_url {
            Some(url) => (parse(Url::parse(url), "the base URL")?, declared.ok()),
            None => (
                declared.map_err(|why| {
                    format!(
                        "{why}; set one with `base_url`, or only its scheme and host with `origin`"
                    )
                })?,
                None,
            ),
        };
        if base.query().is_some() || base.fragment().is_some() {
            return Err("the base URL must have no query and no fragment".to_owned());
        }
        let token_url = token_url.map(|url| parse(base.join(url), "the token URL"));
        let stays = |declared: &Url| same_origin(declared, &base);
        Ok(Self {
            shown: match base_url {
                // A variable, or a path that the user wrote out in its place, may be a secret.
                Some(_) if base.path() != "/" => {
                    format!("{}/…", base.origin().ascii_serialization())
                }
                Some(_) => base.to_string(),
                None => api.server.url.to_owned(),
            },
            is_elsewhere: base_url.is_some() && !replaced.as_ref().is_some_and(stays),
            moved: Vec::new(),
            token_url: token_url.transpose()?,
            replaced: replaced.filter(|replaced| *replaced != base),
            base,
            variables,
        })
    }

    /// Moves other servers of the spec, each given as its declared URL and the new one.
    pub fn moving(mut self, servers: &[(String, String)]) -> Result<Self, String> {
        for (declared, url) in servers {
            let declared = parse(Url::parse(declared), "the first URL of `server_url`")?;
            let url = parse(Url::parse(url), "the second URL of `server_url`")?;
            if url.query().is_some() || url.fragment().is_some() {
                return Err(
                    "the second URL of `server_url` must have no query and no fragment".to_owned(),
                );
            }
            self.moved.insert(0, (declared, url));
        }
        // The longest match counts, and among equals the last that was set.
        self.moved
            .sort_by_key(|(declared, _)| std::cmp::Reverse(declared.path().len()));
        Ok(self)
    }

    /// Whether the credentials are meant for a server that the spec gives an operation.
    pub fn trusts(&self, server: &Url) -> bool {
        let mut chosen = self.moved.iter().map(|(_, url)| url).chain([&self.base]);
        !self.is_elsewhere || chosen.any(|url| same_origin(url, server))
    }

    /// The values of variables that may be secrets, such as a token in the path.
    pub fn secrets(&self) -> impl Iterator<Item = String> {
        let values = self.variables.iter().map(|(_, value)| value);
        values
            .filter(|value| value.len() >= SECRET_LIKE_LEN)
            .cloned()
    }

    /// The part of a URL's path that comes before the operation's own.
    #[cfg(any(test, feature = "mock"))]
    pub fn root_of(&self, operation: &crate::description::Operation) -> String {
        let own = (operation.server).and_then(|server| self.of_operation(server).ok());
        let path = own.as_ref().unwrap_or(&self.base).path();
        path.trim_end_matches('/').to_owned()
    }

    /// The server of an operation that has one of its own.
    pub fn of_operation(&self, server: &Server) -> Result<Url, String> {
        self.resolve(
            &expand(server, &self.variables)?,
            "the operation's server URL",
        )
    }

    pub fn token_url(&self, declared: &str) -> Result<Url, String> {
        match &self.token_url {
            Some(url) => Ok(url.clone()),
            None if declared.is_empty() => {
                Err("the spec has no token URL; set one with `token_url`".to_owned())
            }
            None => self.resolve(declared, "the spec's token URL"),
        }
    }

    /// Another endpoint of the authorization server, which moves with the token URL.
    pub fn beside_token_url(
        &self,
        declared_token_url: &str,
        declared: &str,
    ) -> Result<Url, String> {
        let url = self.resolve(declared, "an OAuth2 URL of the spec")?;
        match (&self.token_url, self.resolve(declared_token_url, "")) {
            (Some(chosen), Ok(original)) if url == original => Ok(chosen.clone()),
            (Some(chosen), Ok(original)) if same_origin(&url, &original) => {
                Ok(with_path(chosen, url.path(), url.query()))
            }
            _ => Ok(url),
        }
    }

    pub fn resolve(&self, reference: &str, what: &str) -> Result<Url, String> {
        parse(self.base.join(reference), what).map(|url| self.relocate(url))
    }

    /// Moves a URL from a server of the spec to the one that the user chose.
    pub fn relocate(&self, url: Url) -> Url {
        for (old, new) in &self.moved {
            // A link that the new server wrote is already where it belongs.
            let is_there = below(new, &url).is_some() && root(new).len() > root(old).len();
            if let Some(rest) = below(old, &url).filter(|_| !is_there) {
                return with_path(new, &format!("{}{rest}", root(new)), url.query());
            }
        }
        let Some(old) = self.replaced.as_ref().filter(|old| same_origin(old, &url)) else {
            return url;
        };
        // On one origin, a URL that the server wrote is already where it belongs.
        if same_origin(old, &self.base) {
            return url;
        }
        let (old_root, new_root) = (root(old), root(&self.base));
        let path = match below(old, &url) {
            Some(rest) => format!("{new_root}{rest}"),
            // A gateway that puts the API under a prefix puts the rest of its host there too.
            None => format!(
                "{}{}",
                new_root.strip_suffix(old_root).unwrap_or_default(),
                url.path()
            ),
        };
        with_path(&self.base, &path, url.query())
    }

    pub fn is_loopback(&self) -> bool {
        let host = self
            .base
            .host_str()
            .unwrap_or_default()
            .trim_matches(['[', ']']);
        host == "localhost"
            || host
                .parse()
                .is_ok_and(|ip: std::net::IpAddr| ip.is_loopback())
    }
}

pub(super) fn same_origin(a: &Url, b: &Url) -> bool {
    a.scheme() == b.scheme()
        && a.host_str() == b.host_str()
        && a.port_or_known_default() == b.port_or_known_default()
}

pub(super) fn is_http(url: &Url) -> bool {
    matches!(url.scheme(), "http" | "https")
}

fn root(server: &Url) -> &str {
    server.path().trim_end_matches('/')
}

/// The rest of a URL's path, if it lies under this server.
fn below<'a>(server: &Url, url: &'a Url) -> Option<&'a str> {
    let rest = url.path().strip_prefix(root(server))?;
    (same_origin(server, url) && (rest.is_empty() || rest.starts_with('/'))).then_some(rest)
}

fn with_path(origin: &Url, path: &str, query: Option<&str>) -> Url {
    let mut url = origin.clone();
    url.set_path(path);
    url.set_query(query);
    url
}

/// The error does not quote the URL, since that may hold a credential.
fn parse(parsed: Result<Url, impl std::fmt::Display>, what: &str) -> Result<Url, String> {
    let url = parsed.map_err(|why| format!("{what} cannot be used: {why}"))?;
    if !is_http(&url) {
        return Err(format!("{what} must start with http:// or https://"));
    }
    if !url.username().is_empty() || url.password().is_some() {
        return Err(format!("{what} must have no user name or password"));
    }
    Ok(url)
}

pub(super) fn expand(server: &Server, chosen: &[(String, String)]) -> Result<String, String> {
    let mut url = String::new();
    let mut rest = server.url;
    while let Some((before, tail)) = rest.split_once('{')
        && let Some((name, after)) = tail.split_once('}')
    {
        let set = chosen
            .iter()
            .rfind(|(key, _)| key == name)
            .map(|(_, value)| value.as_str());
        let default = server
            .variables
            .iter()
            .find(|(key, _)| *key == name)
            .map(|(_, value)| *value);
        let value = set
            .or(default)
            .ok_or_else(|| format!("the server variable `{name}` has no value"))?;
        url.extend([before, value]);
        rest = after;
    }
    Ok(url + rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    const API: Api = Api {
        server: Server {
            url: "https://{region}.pets.example/v1",
            variables: &[("region", "eu")],
        },
        ..Api::DEFAULT
    };

    #[test]
    fn urls_on_the_specs_origin_move_with_the_base_url() {
        for (base, from, to) in [
            (
                "http://a.test",
                "https://eu.pets.example/v1/t?x=1",
                "http://a.test/t?x=1",
            ),
            (
                "http://a.test/v1/",
                "https://eu.pets.example/v1/t/",
                "http://a.test/v1/t/",
            ),
            (
                "http://a.test/gw/v1",
                "https://eu.pets.example/o/t",
                "http://a.test/gw/o/t",
            ),
            (
                "http://a.test/x",
                "https://eu.pets.example/v10",
                "http://a.test/v10",
            ),
            (
                "http://a.test",
                "https://id.pets.example/t",
                "https://id.pets.example/t",
            ),
            (
                "https://eu.pets.example/v1/b",
                "https://eu.pets.example/v1/b/t",
                "https://eu.pets.example/v1/b/t",
            ),
        ] {
            let servers = Servers::new(&API, Some(base), None, Vec::new()).unwrap();
            assert_eq!(servers.relocate(from.parse().unwrap()).as_str(), to);
        }
    }

    #[test]
    fn a_misspelt_variable_is_refused() {
        let refused = Servers::new(
            &API,
            None,
            None,
            vec![("regoin".to_owned(), "us".to_owned())],
        );
        assert_eq!(
            refused.err().as_deref(),
            Some("no server has a variable `regoin`; the spec declares [\"region\"]")
        );
    }

    #[test]
    fn variables_replace_their_defaults() {
        let base = |variables| Servers::new(&API, None, None, variables).unwrap().base;
        assert_eq!(base(Vec::new()).as_str(), "https://eu.pets.example/v1");
        assert_eq!(
            base(vec![("region".into(), "us".into())]).as_str(),
            "https://us.pets.example/v1"
        );
    }
}
