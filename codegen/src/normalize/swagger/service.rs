//! Servers and security schemes.

use serde_json::{Map, json};

use super::Upgrade;
use crate::pointer::Pointer;

const HOST: &str = "/x-ms-parameterized-host";

impl Upgrade<'_> {
    /// Makes AutoRest's template the `host`, and its parameters the variables of a server.
    pub(super) fn parameterized_host(&mut self) {
        let at = Pointer::new(HOST);
        let Some(template) = self.value(&at)["hostTemplate"].as_str() else {
            return;
        };
        let template = template.to_owned();
        let parameters = self.children(&at.join("parameters"));
        let parameters = parameters.iter().filter_map(|it| self.follow(it));
        let variables = parameters.filter_map(|at| {
            let parameter = self.value(&at);
            let defaults = [&parameter["default"], &parameter["x-ms-client-default"], &parameter["enum"][0]];
            // One without a default stays undeclared, so that the client asks for its value.
            let default = defaults.into_iter().find(|it| !it.is_null())?;
            let variable = json!({"default": default, "enum": parameter["enum"], "description": parameter["description"]});
            Some((parameter["name"].as_str()?.to_owned(), variable))
        });
        let variables: Map<_, _> = variables.collect();
        self.put(&at.join("variables"), variables, &at);
        self.put(&Pointer::new("/host"), template, &at);
    }

    /// Gives the root, or an operation with `schemes` of its own, a server. HTTPS is preferred.
    pub(super) fn servers(&mut self, owner: &Pointer) {
        let root = Pointer::default();
        let url = self.base_url(owner);
        if !url.is_empty() && (*owner == root || url != self.base_url(&root)) {
            let variables = &self.value(&Pointer::new(HOST))["variables"];
            self.put(
                &owner.join("servers"),
                json!([{"url": url, "variables": variables}]),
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
        let has_scheme = self.value(&Pointer::new(HOST))["useSchemePrefix"] == false;
        match text("host").trim_end_matches('/') {
            "" => path,
            host if has_scheme || host.contains("://") => format!("{host}{path}"),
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
