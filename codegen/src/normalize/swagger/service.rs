//! Servers and security schemes.

use serde_json::{Map, json};

use super::Upgrade;
use crate::pointer::Pointer;

impl Upgrade<'_> {
    /// Gives the root, or an operation with `schemes` of its own, a server. HTTPS is preferred.
    pub(super) fn servers(&mut self, owner: &Pointer) {
        let root = Pointer::default();
        let url = self.base_url(owner);
        if !url.is_empty() && (*owner == root || url != self.base_url(&root)) {
            self.put(
                &owner.join("servers"),
                json!([{"url": url}]),
                &root.join("host"),
            );
        }
    }

    fn base_url(&self, owner: &Pointer) -> String {
        let text = |key: &str| self.document.root[key].as_str().unwrap_or_default().trim();
        let schemes = self.inherited(owner, "schemes");
        let has = |name: &str| {
            schemes
                .iter()
                .any(|scheme| scheme.eq_ignore_ascii_case(name))
        };
        let scheme = if has("http") && !has("https") {
            "http"
        } else {
            "https"
        };
        let path = match text("basePath").trim_matches('/') {
            "" => String::new(),
            path => format!("/{path}"),
        };
        match text("host").trim_end_matches('/') {
            "" => path,
            host if host.contains("://") => format!("{host}{path}"),
            host => format!("{scheme}://{host}{path}"),
        }
    }

    pub(super) fn schemes(&mut self) {
        for scheme in self.children(&Pointer::new("/securityDefinitions")) {
            let value = self.value(&scheme);
            let flow = match (value["type"].as_str(), value["flow"].as_str()) {
                (Some("basic"), _) => {
                    self.put(&scheme.join("scheme"), "basic", &scheme.join("type"));
                    self.put(&scheme.join("type"), "http", &scheme.join("type"));
                    continue;
                }
                (Some("oauth2"), Some("application")) => "clientCredentials",
                (Some("oauth2"), Some("accessCode")) => "authorizationCode",
                (Some("oauth2"), Some(flow)) => flow,
                _ => continue,
            };
            let flow = scheme.join("flows").join(flow);
            self.put(&flow, Map::new(), &scheme.join("flow"));
            for key in ["authorizationUrl", "tokenUrl", "scopes"] {
                self.relocate(&scheme.join(key), &flow.join(key));
            }
        }
    }
}
