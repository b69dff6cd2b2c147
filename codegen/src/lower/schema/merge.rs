//! Follows `$ref` and `allOf` to the schemas that hold together.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde_json::Value;

use super::Schemas;
use crate::lower::node::{Node, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::lower) enum JsonType {
    Boolean,
    Integer,
    Number,
    String,
    Array,
    Object,
}

impl JsonType {
    fn named(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().as_str() {
            "boolean" | "bool" => Self::Boolean,
            "integer" | "int" | "long" => Self::Integer,
            "number" | "float" | "double" => Self::Number,
            "string" | "file" => Self::String,
            "array" => Self::Array,
            "object" => Self::Object,
            _ => return None,
        })
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Boolean => "Boolean",
            Self::Integer => "Integer",
            Self::Number => "Number",
            Self::String => "String",
            Self::Array => "List",
            Self::Object => "Object",
        }
    }
}

/// Schemas that all hold.
#[derive(Clone)]
pub(in crate::lower) struct Merged<'a> {
    /// What was asked for.
    pub roots: Vec<Node<'a>>,
    /// Those, and all that they bring in; the most specific last.
    pub members: Vec<Node<'a>>,
    pub nullable: bool,
}

impl<'a> Merged<'a> {
    pub fn last(&self, keyword: &str) -> Option<&'a Value> {
        self.members
            .iter()
            .rev()
            .find_map(|member| member.value.get(keyword))
    }

    pub fn text(&self, keyword: &str) -> Option<&'a str> {
        self.last(keyword)?.as_str()
    }

    pub fn holder(&self, keyword: &str) -> Option<&Node<'a>> {
        self.members.iter().rfind(|member| member.has(keyword))
    }

    /// The schemas under `keyword` in each member.
    pub fn schemas(&self, keyword: &str) -> Vec<Node<'a>> {
        self.members
            .iter()
            .filter_map(|member| member.get(keyword))
            .filter(|node| node.value.is_object())
            .collect()
    }

    pub fn contains(&self, id: NodeId) -> bool {
        self.members.iter().any(|member| member.id() == id)
    }

    /// Each property's declarations.
    pub fn properties(&self) -> BTreeMap<&'a str, Vec<Node<'a>>> {
        let mut properties: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (key, node) in self
            .members
            .iter()
            .flat_map(|member| member.entries("properties"))
        {
            // An extension of the map, which a few documents have, is no schema.
            if node.value.is_object() || node.value.is_boolean() {
                properties.entry(key).or_default().push(node);
            }
        }
        properties
    }

    pub fn property(&self, key: &str) -> Vec<Node<'a>> {
        self.members
            .iter()
            .filter_map(|member| member.get("properties")?.get(key))
            .collect()
    }

    pub fn required(&self) -> BTreeSet<&'a str> {
        self.members
            .iter()
            .flat_map(|member| member.values("required"))
            .filter_map(Value::as_str)
            .collect()
    }

    /// The JSON types that `type` allows, but for null, in the order written.
    pub fn declared_types(&self) -> Vec<JsonType> {
        let mut allowed: Vec<JsonType> = Vec::new();
        for member in &self.members {
            let own: Vec<_> = type_names(member).filter_map(JsonType::named).collect();
            let narrowed = |json_type: &JsonType| match json_type {
                JsonType::Number if !allowed.contains(json_type) => allowed
                    .iter()
                    .copied()
                    .find(|known| *known == JsonType::Integer),
                JsonType::Integer if allowed.contains(&JsonType::Number) => Some(JsonType::Integer),
                _ => allowed.contains(json_type).then_some(*json_type),
            };
            let both: Vec<_> = own.iter().filter_map(narrowed).collect();
            // Members that contradict each other mean an override, whatever the standard says.
            if !own.is_empty() {
                allowed = if both.is_empty() { own } else { both };
            }
        }
        allowed
    }

    /// Those, or else the one that the other keywords imply. Empty where anything goes.
    pub fn json_types(&self) -> Vec<JsonType> {
        let mut types = self.declared_types();
        types.sort();
        types.dedup();
        if types.contains(&JsonType::Number) {
            types.retain(|json_type| *json_type != JsonType::Integer);
        }
        let has = |keywords: &[&str]| keywords.iter().any(|keyword| self.last(keyword).is_some());
        let implied = match self.text("format") {
            _ if !types.is_empty() => return types,
            _ if has(&["properties", "additionalProperties", "patternProperties"])
                || !self.required().is_empty() =>
            {
                JsonType::Object
            }
            _ if has(&["items", "prefixItems"]) => JsonType::Array,
            Some("int32" | "int64") => JsonType::Integer,
            Some("float" | "double") => JsonType::Number,
            Some(
                "date" | "date-time" | "byte" | "binary" | "password" | "uuid" | "uri" | "email",
            ) => JsonType::String,
            _ if has(&[
                "pattern",
                "minLength",
                "maxLength",
                "contentEncoding",
                "contentMediaType",
            ]) =>
            {
                JsonType::String
            }
            _ => return types,
        };
        vec![implied]
    }

    pub fn is_binary(&self) -> bool {
        matches!(self.text("format"), Some("binary" | "file"))
            || self.text("type") == Some("file")
            || self.last("contentEncoding").is_none()
                && self.text("contentMediaType").is_some_and(|media| {
                    !media.starts_with("text/")
                        && !media.contains("json")
                        && !media.contains("xml")
                        && !media.contains("jwt")
                })
    }
}

fn type_names<'a>(node: &Node<'a>) -> impl Iterator<Item = &'a str> {
    let listed = node.values("type").iter().map(|name| {
        if name.is_null() {
            Some("null")
        } else {
            name.as_str()
        }
    });
    listed.flatten().chain(node.text("type"))
}

pub(super) fn says_nullable(node: &Node<'_>) -> bool {
    node.is_true("nullable")
        || node.is_true("x-nullable")
        || type_names(node).any(|name| name == "null")
        || node.values("enum").contains(&Value::Null)
        || ["oneOf", "anyOf"]
            .iter()
            .flat_map(|keyword| node.values(keyword))
            .any(is_null)
}

/// Whether a schema allows only null.
pub(super) fn is_null(schema: &Value) -> bool {
    let is_just = |value: &Value, only: &Value| {
        value == only
            || value
                .as_array()
                .is_some_and(|items| items.len() == 1 && items[0] == *only)
    };
    schema
        .get("type")
        .is_some_and(|name| is_just(name, &"null".into()) || name.is_null())
        || ["const", "enum"].iter().any(|keyword| {
            schema
                .get(keyword)
                .is_some_and(|value| is_just(value, &Value::Null))
        })
}

/// The branches under `oneOf` or `anyOf` that are not just null.
pub(super) fn alternatives<'a>(node: &Node<'a>, keyword: &str) -> Vec<Node<'a>> {
    let mut branches = node.list(keyword);
    branches.retain(|branch| !is_null(branch.value) && branch.value != &Value::Bool(false));
    branches
}

/// Whether the branches are a choice, and not one schema that may be null.
pub(super) fn is_choice(node: &Node<'_>, branches: &[Node<'_>]) -> bool {
    branches.len() > 1 || branches.len() == 1 && node.has("discriminator")
}

/// What a schema brings in without a choice, `$ref` aside.
fn conjuncts<'a>(node: &Node<'a>) -> Vec<Node<'a>> {
    let mut members = node.list("allOf");
    for keyword in ["oneOf", "anyOf"] {
        let branches = alternatives(node, keyword);
        if !is_choice(node, &branches) {
            members.extend(branches);
        }
    }
    members
}

/// Whether a schema's own keywords say more about its Rust type than a JSON type does.
pub(super) fn gives_shape(node: &Node<'_>) -> bool {
    let Value::Object(keywords) = node.value else {
        return false;
    };
    keywords
        .iter()
        .any(|(keyword, value)| match keyword.as_str() {
            "enum"
            | "const"
            | "prefixItems"
            | "x-clientsmith-as"
            | "x-clientsmith-layout"
            | "contentEncoding" => true,
            "properties" | "patternProperties" | "additionalProperties" | "items" => {
                value.as_object().is_some_and(|map| !map.is_empty())
            }
            "required" => value.as_array().is_some_and(|keys| !keys.is_empty()),
            "format" => value.as_str().is_some_and(super::scalar::is_known_format),
            "oneOf" | "anyOf" => is_choice(node, &alternatives(node, keyword)),
            _ => false,
        })
}

impl<'a> Schemas<'a, '_> {
    pub fn merge(&mut self, roots: &[Node<'a>]) -> Merged<'a> {
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        let mut stack: Vec<_> = roots
            .iter()
            .rev()
            .map(|root| (root.clone(), false))
            .collect();
        while let Some((node, expanded)) = stack.pop() {
            if expanded {
                members.push(node);
            } else if seen.insert(node.id()) {
                let inner: Vec<_> = node
                    .target(self.root)
                    .into_iter()
                    .chain(conjuncts(&node))
                    .collect();
                if !self.spend(1 + inner.len(), &node.at) {
                    break;
                }
                stack.push((node, true));
                stack.extend(inner.into_iter().rev().map(|member| (member, false)));
            }
        }
        Merged {
            roots: roots.to_vec(),
            nullable: members.iter().any(says_nullable),
            members,
        }
    }

    /// The one schema that `node` refers to, if it adds nothing but words or null to it.
    pub(super) fn mere_reference(&self, node: &Node<'a>) -> Option<(Node<'a>, bool)> {
        let (mut target, mut nullable) = (None::<Node<'a>>, false);
        let mut stack = vec![node.clone()];
        while let Some(wrapper) = stack.pop() {
            if gives_shape(&wrapper) {
                return None;
            }
            nullable |= says_nullable(&wrapper);
            if let Some(found) = wrapper.target(self.root)
                && target
                    .replace(found.clone())
                    .is_some_and(|other| other.id() != found.id())
            {
                return None;
            }
            stack.extend(conjuncts(&wrapper));
        }
        target.map(|target| (target, nullable))
    }

    /// Those of several schemas that make a difference to the type.
    pub(super) fn needed(&mut self, nodes: &[Node<'a>]) -> Vec<Node<'a>> {
        let mut shaping: Vec<(Node<'a>, Vec<Node<'a>>)> = Vec::new();
        let mut typed = None;
        for node in nodes {
            let merged = self.merge(std::slice::from_ref(node));
            if !merged.json_types().is_empty() {
                typed = Some(node);
            }
            let shapes: Vec<_> = merged.members.into_iter().filter(gives_shape).collect();
            let covers = |all: &[Node<'_>], part: &[Node<'_>]| {
                part.iter().all(|one| {
                    all.iter()
                        .any(|other| other.id() == one.id() || other.value == one.value)
                })
            };
            if !self.spend(
                shapes.len() * shaping.iter().map(|(_, known)| known.len()).sum::<usize>() / 8,
                &node.at,
            ) {
                break;
            }
            if !shapes.is_empty() && !shaping.iter().any(|(_, known)| covers(known, &shapes)) {
                shaping.retain(|(_, known)| !covers(&shapes, known));
                shaping.push((node.clone(), shapes));
            }
        }
        let mut needed: Vec<_> = shaping.into_iter().map(|(node, _)| node).collect();
        // `format: date` in one member needs the `type: string` of another.
        let lacks_type = self.merge(&needed).declared_types().is_empty();
        if let Some(typed) =
            typed.filter(|typed| lacks_type && needed.iter().all(|node| node.id() != typed.id()))
        {
            needed.insert(0, typed.clone());
        }
        if needed.is_empty() {
            needed.extend(nodes.last().cloned());
        }
        needed
    }
}
