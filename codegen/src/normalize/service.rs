//! What holds for the whole API: its title, servers, tags and security.

use std::collections::BTreeMap;

use openapiv3::{APIKeyLocation, SecurityScheme};

use super::outline::{
    Flow, FlowKind, Location, OAuth2, Requirement, Scheme, SchemeKind, Server, ServerVariable, Tag,
};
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
            "oauth2" | "openidconnect" => {
                return Some(scheme(SchemeKind::OAuth2(self.oauth2(&node))));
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
                SecurityScheme::OAuth2 { .. } | SecurityScheme::OpenIDConnect { .. } => {
                    SchemeKind::OAuth2(self.oauth2(&node))
                }
            },
        ))
    }

    fn oauth2(&mut self, scheme: &Node<'a>) -> OAuth2 {
        let flow = |name| scheme.get("flows")?.get(name);
        let url = |node: &Node<'_>, key: &str| {
            let url = node.value.get(key)?.as_str()?.trim();
            (!url.is_empty()).then(|| url.to_owned())
        };
        let token_url = flow("clientCredentials").and_then(|flow| {
            let url = flow.get("tokenUrl").and_then(|url| self.text(&url));
            let url = url.filter(|url| !url.is_empty());
            if url.is_none() {
                let message = "the flow has no `tokenUrl`, so the client cannot fetch tokens";
                self.problems
                    .warn(&flow.at, MALFORMED, message, "add `tokenUrl`");
            }
            url
        });
        // The provider of an implicit flow gives out codes at the same URL.
        let code = flow("authorizationCode").or_else(|| flow("implicit"));
        let flows = [
            (FlowKind::Code, code),
            (FlowKind::Device, flow("deviceAuthorization")),
            (FlowKind::Password, flow("password")),
        ];
        let flows = flows.into_iter().filter_map(|(kind, node)| {
            let node = node?;
            let start = match kind {
                FlowKind::Device => "deviceAuthorizationUrl",
                FlowKind::Code | FlowKind::Password => "authorizationUrl",
            };
            Some(Flow {
                kind,
                start_url: url(&node, start).unwrap_or_default(),
                token_url: url(&node, "tokenUrl").unwrap_or_default(),
                refresh_url: url(&node, "refreshUrl").unwrap_or_default(),
            })
        });
        OAuth2 {
            token_url,
            flows: flows.collect(),
            discovery_url: url(scheme, "openIdConnectUrl")
                .or_else(|| url(scheme, "oauth2MetadataUrl")),
        }
    }
}
