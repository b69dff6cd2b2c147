//! Tolerant access to the tree, and the way from it to `openapiv3`'s types.

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::load::grammar::REF;
use crate::load::limits::{Budget, Limit};
use crate::pointer::Pointer;
use crate::problem::Problems;

pub(super) const MALFORMED: &str = "malformed";
const MAX_HOPS: usize = 64;
/// Roughly the memory of one item of the outline.
const NODE_COST: usize = 256;

/// A value and where it stands.
#[derive(Clone, Debug)]
pub(super) struct Node<'a> {
    pub at: Pointer,
    pub value: &'a Value,
}

impl<'a> Node<'a> {
    pub fn root(value: &'a Value) -> Self {
        Self {
            at: Pointer::default(),
            value,
        }
    }

    /// A null counts as absent.
    pub fn get(&self, key: &str) -> Option<Self> {
        let value = self.value.get(key).filter(|value| !value.is_null())?;
        Some(Self {
            at: self.at.join(key),
            value,
        })
    }

    /// What this node's `$ref` leads to.
    pub fn target(&self, root: &'a Value) -> Option<Self> {
        let at = Pointer::new(self.value.get(REF)?.as_str()?.strip_prefix('#')?);
        Some(Self {
            value: at.find(root)?,
            at,
        })
    }

    /// This node and all that its references lead through, unless they never end.
    pub fn chain(&self, root: &'a Value) -> Option<Vec<Self>> {
        let chain: Vec<_> = std::iter::successors(Some(self.clone()), |node| node.target(root))
            .take(MAX_HOPS)
            .collect();
        (chain.len() < MAX_HOPS).then_some(chain)
    }
}

/// The fields of one object that `openapiv3` is given, each of the type that it expects.
pub(super) struct Shell(Map<String, Value>);

impl Shell {
    pub fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.0.insert(key.to_owned(), value.into());
    }

    /// Fills in a field that the format requires and a client can do without.
    pub fn or(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.0.entry(key).or_insert_with(|| value.into());
        self
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.0.get(key)?.as_str()
    }
}

impl From<Shell> for Value {
    fn from(shell: Shell) -> Self {
        shell.0.into()
    }
}

pub(super) struct Reader<'a, 'p> {
    root: &'a Value,
    pub problems: &'p mut Problems,
    /// What is shared is read once for each use, which multiplies. `None` once it has run out.
    budget: Option<&'p mut Budget>,
}

impl<'a, 'p> Reader<'a, 'p> {
    pub fn new(root: &'a Value, budget: &'p mut Budget, problems: &'p mut Problems) -> Self {
        Self {
            root,
            problems,
            budget: Some(budget),
        }
    }

    fn afford(&mut self, node: &Node<'_>, cost: usize) -> bool {
        if let Some(Err(limit)) = self.budget.as_mut().map(|budget| budget.spend(cost)) {
            self.problems
                .error(&node.at, Limit::CODE, limit.to_string(), limit.help());
            self.budget = None;
        }
        self.budget.is_some()
    }

    fn afford_children(&mut self, node: &Node<'_>) -> bool {
        let each = NODE_COST + node.at.as_str().len();
        let cost = match node.value {
            _ if self.budget.is_none() => 0,
            Value::Object(map) => map.keys().map(|key| each + key.len()).sum(),
            Value::Array(items) => items.len() * each,
            _ => each,
        };
        self.afford(node, cost)
    }

    pub fn expected(&mut self, node: &Node<'_>, what: &str) {
        let found = match node.value {
            Value::Null => "null",
            Value::Bool(_) => "a boolean",
            Value::Number(_) => "a number",
            Value::String(_) => "a string",
            Value::Array(_) => "a list",
            Value::Object(_) => "an object",
        };
        let message = format!("expected {what} and found {found}, which is ignored");
        self.problems
            .warn(&node.at, MALFORMED, message, format!("make it {what}"));
    }

    pub fn chain(&mut self, node: &Node<'a>) -> Vec<Node<'a>> {
        node.chain(self.root).unwrap_or_else(|| {
            let help = "make one of the references in the loop a definition";
            self.problems.error(
                &node.at.join(REF),
                "ref-loop",
                "the reference leads into a loop",
                help,
            );
            Vec::new()
        })
    }

    /// The object that `node` is or refers to.
    pub fn object(&mut self, node: &Node<'a>) -> Option<Node<'a>> {
        let node = self.chain(node).pop()?;
        if !node.value.is_object() && !node.value.is_null() {
            self.expected(&node, "an object");
        }
        node.value.is_object().then_some(node)
    }

    /// The entries of the object under `key`.
    pub fn entries(&mut self, parent: &Node<'a>, key: &str) -> Vec<(&'a str, Node<'a>)> {
        let Some(node) = parent.get(key).filter(|node| self.afford_children(node)) else {
            return Vec::new();
        };
        match node.value {
            Value::Object(map) => {
                return map
                    .iter()
                    .map(|(key, value)| {
                        (
                            key.as_str(),
                            Node {
                                at: node.at.join(key),
                                value,
                            },
                        )
                    })
                    .collect();
            }
            // Some languages cannot tell an empty map from an empty list.
            Value::Array(items) if items.is_empty() => {}
            _ => self.expected(&node, "an object"),
        }
        Vec::new()
    }

    /// The items of the list under `key`. A lone value is read as a list of one.
    pub fn items(&mut self, parent: &Node<'a>, key: &str) -> Vec<Node<'a>> {
        let Some(node) = parent.get(key).filter(|node| self.afford_children(node)) else {
            return Vec::new();
        };
        match node.value {
            Value::Array(items) => items
                .iter()
                .enumerate()
                .map(|(index, value)| Node {
                    at: node.at.index(index),
                    value,
                })
                .collect(),
            Value::Object(map) if map.is_empty() => Vec::new(),
            _ => {
                self.problems.warn(
                    &node.at,
                    MALFORMED,
                    format!("`{key}` is not a list, and is read as a list of one"),
                    "make it a list",
                );
                vec![node]
            }
        }
    }

    /// Numbers and booleans count, since YAML turns unquoted text into them.
    pub fn text(&mut self, node: &Node<'_>) -> Option<String> {
        match node.value {
            Value::String(text) => {
                return Some(match self.afford(node, text.len()) {
                    true => text.clone(),
                    false => String::new(),
                });
            }
            Value::Number(_) | Value::Bool(_) => return Some(node.value.to_string()),
            Value::Null => {}
            _ => self.expected(node, "a string"),
        }
        None
    }

    pub fn texts(&mut self, parent: &Node<'a>, key: &str) -> Vec<String> {
        self.items(parent, key)
            .iter()
            .filter_map(|item| self.text(item))
            .collect()
    }

    pub fn flag(&mut self, parent: &Node<'_>, key: &str) -> Option<bool> {
        if let Some(flag) = parent.value.get(key)?.as_bool() {
            return Some(flag);
        }
        let node = parent.get(key)?;
        let flag = match node.value.as_str().map(str::to_ascii_lowercase).as_deref() {
            Some("true" | "yes") => true,
            Some("false" | "no") => false,
            _ => {
                self.expected(&node, "a boolean");
                return None;
            }
        };
        self.problems.warn(
            &node.at,
            MALFORMED,
            format!("`{key}` is a string, and is read as `{flag}`"),
            format!("write `{flag}` without quotes"),
        );
        Some(flag)
    }

    pub fn shell(&mut self, node: &Node<'_>, texts: &[&str], flags: &[&str]) -> Shell {
        let mut shell = Shell(Map::new());
        for key in texts {
            if let Some(text) = node.get(key).and_then(|field| self.text(&field)) {
                shell.set(key, text);
            }
        }
        for key in flags {
            if let Some(flag) = self.flag(node, key) {
                shell.set(key, flag);
            }
        }
        shell
    }

    /// `what` names the object in the warning, should it lack something that cannot be made up.
    pub fn typed<T: DeserializeOwned>(
        &mut self,
        node: &Node<'_>,
        what: &str,
        shell: Shell,
    ) -> Option<T> {
        serde_json::from_value(shell.into())
            .map_err(|error| {
                let help = "correct it, with an overlay if the document is not yours";
                self.problems.warn(
                    &node.at,
                    MALFORMED,
                    format!("this {what} is ignored: {error}"),
                    help,
                );
            })
            .ok()
    }

    /// 3.1 lets a description beside a reference replace that of its target.
    pub fn description(&self, reference: &Node<'_>, own: Option<String>) -> String {
        let beside = reference
            .value
            .get(REF)
            .and(reference.value["description"].as_str());
        beside.map(str::to_owned).or(own).unwrap_or_default()
    }
}
