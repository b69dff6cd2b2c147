//! What holds for the whole API: its title, servers, tags and security.

use std::collections::BTreeMap;

use openapiv3::{APIKeyLocation, SecurityScheme};
use serde_json::{Map, Value, json};

use super::outline::{Location, Requirement, Scheme, SchemeKind, Server, ServerVariable, Tag};
use super::reader::{MALFORMED, Node, Reader};

impl<'a> Reader<'a, '_> {
    pub fn info(&mut self, root: &Node<'a>) -> openapiv3::Info {
        let info = root.get("info").and_then(|info| self.object(&info));
        info.and_then(|info| {
            let shell = self.shell(&info, &["title", "description"], &[]);
            self.typed(&info, "`info`", shell.or("title", "").or("version", ""))
        })
        .unwrap_or_default()
    }

    pub fn servers(&mut self, parent: &Node<'a>) -> Vec<Server> {
        self.items(parent, "servers")
            .iter()
            .filter_map(|node| self.server(node))
            .collect()
    }

    fn server(&mut self, node: &Node<'a>) -> Option<Server> {
        if let Some(url) = node.value.as_str() {
            self.problems.warn(
                &node.at,
                MALFORMED,
                "the server is a string, and is read as its URL",
                "write it as `url: …`",
            );
            return Some(Server {
                url: url.to_owned(),
                variables: BTreeMap::new(),
            });
        }
        let node = self.object(node)?;
        let shell = self.shell(&node, &["url"], &[]);
        let server: openapiv3::Server = self.typed(&node, "server", shell)?;
        let variables = self.entries(&node, "variables").into_iter();
        let variables =
            variables.filter_map(|(name, node)| Some((name.to_owned(), self.variable(&node)?)));
        Some(Server {
            url: server.url,
            variables: variables.collect(),
        })
    }

    fn variable(&mut self, node: &Node<'a>) -> Option<ServerVariable> {
        let node = self.object(node)?;
        let allowed = self.texts(&node, "enum");
        let mut shell = self.shell(&node, &["default", "description"], &[]);
        if shell.text("default").is_none() {
            let default = allowed.first().cloned().unwrap_or_default();
            let message = format!("the server variable has no default, so `{default}` is used");
            self.problems
                .warn(&node.at, MALFORMED, message, "add `default`");
            shell.set("default", default);
        }
        let variable: openapiv3::ServerVariable =
            self.typed(&node, "server variable", shell.or("enum", allowed))?;
        Some(ServerVariable {
            default: variable.default,
            allowed: variable.enumeration,
            description: variable.description.unwrap_or_default(),
        })
    }

    pub fn tags(&mut self, root: &Node<'a>) -> Vec<Tag> {
        let nodes = self.items(root, "tags");
        let tags = nodes.iter().filter_map(|node| {
            let node = self.object(node)?;
            let shell = self.shell(&node, &["name", "description"], &[]);
            let tag: openapiv3::Tag = self.typed(&node, "tag", shell)?;
            Some(Tag {
                at: node.at,
                name: tag.name,
                description: tag.description.unwrap_or_default(),
            })
        });
        tags.collect()
    }

    /// `None` where `parent` does not say, which differs from an empty list.
    pub fn security(&mut self, parent: &Node<'a>) -> Option<Vec<Requirement>> {
        parent.get("security")?;
        let nodes = self.items(parent, "security");
        let requirements = nodes.iter().filter_map(|node| {
            if let Some(name) = node.value.as_str() {
                let message = "the requirement is a string, and is read as the name of a scheme";
                self.problems
                    .warn(&node.at, MALFORMED, message, format!("write `{name}: []`"));
                return Some(Requirement::from([(name.to_owned(), Vec::new())]));
            }
            let node = self.object(node)?;
            let names = node.value.as_object()?.keys();
            Some(
                names
                    .map(|name| (name.clone(), self.texts(&node, name)))
                    .collect(),
            )
        });
        Some(requirements.collect())
    }

    pub fn schemes(&mut self, root: &Node<'a>) -> Vec<Scheme> {
        let Some(components) = root.get("components") else {
            return Vec::new();
        };
        let entries = self.entries(&components, "securitySchemes");
        entries
            .iter()
            .filter_map(|(name, node)| self.scheme(name, node))
            .collect()
    }

    fn scheme(&mut self, name: &str, reference: &Node<'a>) -> Option<Scheme> {
        let node = self.object(reference)?;
        let mut shell = self.shell(&node, &["type", "in", "name", "scheme", "description"], &[]);
        let description = self.description(reference, shell.text("description").map(str::to_owned));
        let scheme = |kind| Scheme {
            at: node.at.clone(),
            name: name.to_owned(),
            description,
            kind,
        };
        if let Some(location) = shell.text("in") {
            shell.set("in", location.to_ascii_lowercase());
        }
        match shell
            .text("type")
            .unwrap_or_default()
            .to_ascii_lowercase()
            .as_str()
        {
            "mutualtls" => return Some(scheme(SchemeKind::MutualTls)),
            "apikey" => shell.set("type", "apiKey"),
            "http" => shell.set("type", "http"),
            http @ ("basic" | "bearer") => {
                shell.set("type", "http");
                shell.set("scheme", http);
            }
            "openidconnect" => {
                shell.set("type", "openIdConnect");
                shell.set("openIdConnectUrl", "");
            }
            "oauth2" => {
                shell.set("type", "oauth2");
                shell.set("flows", self.flows(&node));
            }
            _ => {}
        }
        Some(scheme(
            match self.typed(&node, "security scheme", shell)? {
                SecurityScheme::HTTP { scheme, .. } => SchemeKind::Http(scheme),
                SecurityScheme::APIKey { location, name, .. } => SchemeKind::ApiKey {
                    name,
                    location: match location {
                        APIKeyLocation::Query => Location::Query,
                        APIKeyLocation::Header => Location::Header,
                        APIKeyLocation::Cookie => Location::Cookie,
                    },
                },
                SecurityScheme::OAuth2 { flows, .. } => SchemeKind::OAuth2 {
                    token_url: flows.client_credentials.map(|flow| flow.token_url),
                },
                SecurityScheme::OpenIDConnect { .. } => SchemeKind::OAuth2 { token_url: None },
            },
        ))
    }

    /// The one flow that a client runs by itself.
    fn flows(&mut self, scheme: &Node<'a>) -> Value {
        let Some(flow) = scheme
            .get("flows")
            .and_then(|flows| flows.get("clientCredentials"))
        else {
            return Map::new().into();
        };
        match flow
            .get("tokenUrl")
            .and_then(|url| self.text(&url))
            .filter(|url| !url.is_empty())
        {
            Some(url) => json!({"clientCredentials": {"tokenUrl": url, "scopes": {}}}),
            None => {
                self.problems.warn(
                    &flow.at,
                    MALFORMED,
                    "the flow has no `tokenUrl`, so the client cannot fetch tokens",
                    "add `tokenUrl`",
                );
                Map::new().into()
            }
        }
    }
}
