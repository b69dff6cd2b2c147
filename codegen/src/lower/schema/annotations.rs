//! What schemas say beside their shape: descriptions, defaults, `readOnly`.

use serde_json::Value;

use super::{Schemas, merge};
use crate::ir::{Docs, Scalar, Type};
use crate::lower::node::Node;

impl<'a> Schemas<'a, '_> {
    /// A keyword of the schemas themselves, or of the one that they merely wrap.
    pub fn annotation(&self, nodes: &[Node<'a>], keyword: &str) -> Option<&'a Value> {
        nodes.iter().rev().find_map(|node| {
            self.wrapped(node.value)
                .find_map(|schema| schema.get(keyword))
        })
    }

    pub fn is_marked(&self, nodes: &[Node<'a>], keyword: &str) -> bool {
        self.annotation(nodes, keyword) == Some(&Value::Bool(true))
    }

    /// A schema, then what it wraps, and so on. Of an `allOf`, that is its members without a shape,
    /// and the one with a shape if there is just one.
    fn wrapped(&self, schema: &'a Value) -> impl Iterator<Item = &'a Value> {
        const MOST: usize = 16;
        let (root, mut next, mut stack) = (self.root, Some(schema), Vec::new());
        let mut expand: Option<&'a Value> = None;
        std::iter::from_fn(move || {
            if let Some(Value::Object(schema)) = expand.take() {
                let target = schema
                    .get("$ref")
                    .and_then(Value::as_str)
                    .and_then(|reference| Node::referenced(root, reference));
                stack.extend(target.map(|target| target.value));
                for keyword in ["allOf", "anyOf", "oneOf"] {
                    let members = schema
                        .get(keyword)
                        .and_then(Value::as_array)
                        .into_iter()
                        .flatten()
                        .filter(|member| !merge::is_null(member));
                    let is_words = |member: &&Value| {
                        [
                            "$ref",
                            "properties",
                            "type",
                            "allOf",
                            "oneOf",
                            "anyOf",
                            "enum",
                            "const",
                        ]
                        .iter()
                        .all(|key| member.get(key).is_none())
                    };
                    let (words, shapes): (Vec<_>, Vec<_>) = members.partition(is_words);
                    stack.extend(
                        shapes
                            .first()
                            .filter(|_| shapes.len() == 1 && !schema.contains_key("properties")),
                    );
                    stack.extend(words);
                }
            }
            expand = next.take().or_else(|| stack.pop());
            expand
        })
        .take(MOST)
    }

    pub fn docs(&self, nodes: &[Node<'a>]) -> Docs {
        let text = |keyword| {
            self.annotation(nodes, keyword)
                .and_then(Value::as_str)
                .filter(|text| !text.trim().is_empty())
        };
        Docs {
            text: text("description")
                .or_else(|| text("title"))
                .unwrap_or_default()
                .to_owned(),
            deprecated: self.is_marked(nodes, "deprecated"),
        }
    }

    /// For a property or parameter: with its default, and only the start of a description that a type has too.
    pub fn member_docs(&self, nodes: &[Node<'a>], ty: &Type) -> Docs {
        let mut docs = self.docs(nodes);
        if ty.id().is_some() && nodes.iter().all(|node| !node.has("description")) {
            docs.text
                .truncate(docs.text.find("\n\n").unwrap_or(docs.text.len()));
        }
        self.add_default(&mut docs, nodes, ty);
        docs
    }

    /// A default of another type is left out; `lint` reports it.
    pub fn add_default(&self, docs: &mut Docs, nodes: &[Node<'a>], ty: &Type) {
        let Some(default) = self
            .annotation(nodes, "default")
            .filter(|default| !default.is_null())
        else {
            return;
        };
        let fits = match ty {
            Type::Scalar(_, Some(_)) => true,
            Type::Scalar(Scalar::Bool, _) => default.is_boolean(),
            Type::Scalar(Scalar::String, _) => default.is_string(),
            Type::Scalar(..) => default.is_number(),
            Type::List(_) => default.is_array(),
            Type::Map(_) | Type::AnyObject => default.is_object(),
            _ => true,
        };
        if fits && !matches!(ty, Type::Secret(_)) {
            docs.text = format!("{}\n\nDefault: `{default}`.", docs.text.trim_end());
        }
    }
}
