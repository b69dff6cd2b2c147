//! Path items and their operations.

use std::collections::BTreeMap;

use super::node::Node;
use super::paging;
use super::parameters::identity;
use super::reader::{MALFORMED, Reader};
use crate::load::grammar::{METHODS, MORE_PATHS};
use crate::model::{Operation, Parameter};

impl<'a> Reader<'a, '_> {
    pub fn paths(&mut self, root: &Node<'a>) -> Vec<Operation> {
        let items = [self.entries(root, "paths"), self.entries(root, MORE_PATHS)].concat();
        let items = items.iter().filter(|(path, _)| !path.starts_with("x-"));
        items
            .flat_map(|(path, item)| self.path_item(path, item, root))
            .collect()
    }

    pub fn webhooks(&mut self, root: &Node<'a>) -> Vec<Operation> {
        let items = self.entries(root, "webhooks").into_iter();
        items
            .flat_map(|(key, item)| self.path_item(key, &item, root))
            .collect()
    }

    fn path_item(&mut self, path: &str, item: &Node<'a>, root: &Node<'a>) -> Vec<Operation> {
        let mut methods = BTreeMap::new();
        let layers = self.chain(item);
        // What stands beside a reference adds to its target, and wins over it.
        for layer in layers.iter().rev() {
            methods.extend(self.methods(layer));
        }
        let operations = methods.into_iter().filter_map(|(method, node)| {
            let node = self.object(&node)?;
            let owners = || [&node].into_iter().chain(&layers);
            Some(Operation {
                method,
                path: path.to_owned(),
                id: self
                    .field(&node, "operationId")
                    .filter(|id| !id.trim().is_empty()),
                tags: self.texts(&node, "tags"),
                summary: self.field(&node, "summary").unwrap_or_default(),
                description: self.field(&node, "description").unwrap_or_default(),
                deprecated: self.flag(&node, "deprecated").unwrap_or(false),
                servers: owners()
                    .map(|owner| self.servers(owner))
                    .find(|servers| !servers.is_empty())
                    .unwrap_or_default(),
                security: self
                    .security(&node)
                    .or_else(|| self.security(root))
                    .unwrap_or_default(),
                parameters: owners()
                    .rev()
                    .map(|owner| self.parameters(owner))
                    .fold(Vec::new(), overridden),
                body: self.body(&node),
                responses: self.responses(&node),
                extensions: self.extensions(&node),
                is_further: item.at.segments().next().is_some_and(|it| it == MORE_PATHS),
                upgrades: node.has("x-dropshot-websocket")
                    || node.value["responses"].get("101").is_some(),
                has_own_security: node.has("security"),
                foreign_paging: paging::read(node.value, root.value),
                at: node.at.clone(),
            })
        });
        operations.collect()
    }

    fn methods(&mut self, item: &Node<'a>) -> Vec<(String, Node<'a>)> {
        if !item.value.is_object() {
            self.object(item);
            return Vec::new();
        }
        let mut methods = Vec::new();
        for (key, node) in item.entries() {
            let lower = key.to_ascii_lowercase();
            if METHODS.contains(&key) {
                methods.push((key.to_ascii_uppercase(), node));
            } else if METHODS.contains(&lower.as_str()) {
                self.problems.warn(
                    &node.at,
                    MALFORMED,
                    format!("`{key}` is read as `{lower}`"),
                    "write the method in lower case",
                );
                methods.push((key.to_ascii_uppercase(), node));
            } else if !key.starts_with("x-") && node.has("responses") {
                let help = "correct it, or move the operation to `additionalOperations`";
                self.problems.warn(
                    &node.at,
                    MALFORMED,
                    format!("`{key}` is not a method, so the operation is ignored"),
                    help,
                );
            }
        }
        for (method, node) in self.entries(item, "additionalOperations") {
            let is_token =
                |byte: u8| byte.is_ascii_alphanumeric() || b"!#$%&'*+-.^_`|~".contains(&byte);
            if !method.is_empty() && method.bytes().all(is_token) {
                methods.push((method.to_owned(), node));
            } else {
                let message = format!(
                    "`{method}` cannot be sent as an HTTP method, so the operation is ignored"
                );
                self.problems.warn(
                    &node.at,
                    MALFORMED,
                    message,
                    "use letters, digits and hyphens",
                );
            }
        }
        methods
    }
}

/// `shared`, with those that `own` redefines replaced in place and the rest of `own` after them.
fn overridden(mut shared: Vec<Parameter>, own: Vec<Parameter>) -> Vec<Parameter> {
    if shared.is_empty() {
        return own;
    }
    let places: BTreeMap<_, _> = shared.iter().map(identity).zip(0..).collect();
    for parameter in own {
        match places.get(&identity(&parameter)) {
            Some(&place) => shared[place] = parameter,
            None => shared.push(parameter),
        }
    }
    shared
}
