//! What holds for the whole API: its title, servers, tags and security.

use std::collections::{BTreeMap, BTreeSet};

use openapiv3::{APIKeyLocation, SecurityScheme};
use serde::Deserialize;
use serde::de::value::{Error, MapDeserializer};

use super::node::Node;
use super::reader::{MALFORMED, Reader};
use crate::model::{
    Flow, FlowKind, Location, OAuth2, Requirement, Scheme, SchemeKind, Server, ServerVariable, Tag,
};

pub(super) fn scheme_names(root: &Node<'_>) -> BTreeSet<String> {
    let schemes = root.value["components"]["securitySchemes"].as_object();
    schemes
        .into_iter()
        .flat_map(|it| it.keys())
        .cloned()
        .collect()
}

impl<'a> Reader<'a, '_> {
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
        let url = self.required_field(&node, "server", "url")?;
        let variables = self.entries(&node, "variables").into_iter();
        let variables =
            variables.filter_map(|(name, node)| Some((name.to_owned(), self.variable(&node)?)));
        Some(Server {
            url,
            variables: variables.collect(),
        })
    }

    fn variable(&mut self, node: &Node<'a>) -> Option<ServerVariable> {
        let node = self.object(node)?;
        let allowed = self.texts(&node, "enum");
        let default = self.field(&node, "default").unwrap_or_else(|| {
            let default = allowed.first().cloned().unwrap_or_default();
            let message = format!("the server variable has no default, so `{default}` is used");
            self.problems
                .warn(&node.at, MALFORMED, message, "add `default`");
            default
        });
        Some(ServerVariable {
            default,
            allowed,
            description: self.field(&node, "description").unwrap_or_default(),
        })
    }

    pub fn tags(&mut self, root: &Node<'a>) -> Vec<Tag> {
        let nodes = self.items(root, "tags");
        let tags = nodes.iter().filter_map(|node| {
            let node = self.object(node)?;
            Some(Tag {
                name: self.required_field(&node, "tag", "name")?,
                description: self.field(&node, "description").unwrap_or_default(),
                extensions: self.extensions(&node),
                at: node.at,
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
        Some(Scheme {
            name: name.to_owned(),
            description: self.description(reference, &node),
            kind: self.scheme_kind(&node)?,
            extensions: self.extensions(&node),
            at: node.at,
        })
    }

    fn scheme_kind(&mut self, node: &Node<'a>) -> Option<SchemeKind> {
        let mut lowered = |key| Some(self.field(node, key)?.to_ascii_lowercase());
        let (kind, place) = (lowered("type"), lowered("in"));
        let kind = match kind.as_deref() {
            Some("mutualtls") => return Some(SchemeKind::MutualTls),
            Some(http @ ("basic" | "bearer")) => return Some(SchemeKind::Http(http.to_owned())),
            Some("oauth2" | "openidconnect") => return Some(SchemeKind::OAuth2(self.oauth2(node))),
            Some("apikey") => Some("apiKey".to_owned()),
            _ => kind,
        };
        let (name, word) = (self.field(node, "name"), self.field(node, "scheme"));
        let fields = [
            ("type", kind),
            ("in", place),
            ("name", name),
            ("scheme", word),
        ];
        let fields = fields
            .into_iter()
            .filter_map(|(key, text)| Some((key, text?)));
        let read = SecurityScheme::deserialize(MapDeserializer::<_, Error>::new(fields));
        let read = read.inspect_err(|why| self.ignore(node, "security scheme", &why.to_string()));
        Some(match read.ok()? {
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
                SchemeKind::OAuth2(self.oauth2(node))
            }
        })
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
