//! Reads schemas. Their dialects end here.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ptr;
use std::sync::Arc;

use serde_json::{Map, Value};

use super::keywords::{self, texts};
use super::node::Node;
use super::reader::Reader;
use crate::load::grammar::REF;
use crate::model::{Discriminator, Form, Schema, SchemaId, Schemas, extensions, text_of};

impl<'a> Reader<'a, '_> {
    /// The id of the schema at `node`, which [`Self::finish_schemas`] will read.
    pub fn schema_id(&mut self, node: Node<'a>) -> SchemaId {
        *self.ids.entry(node.value).or_insert_with(|| {
            let id = self.schemas.add(self.blank.clone());
            self.unread.insert(id, node);
            id
        })
    }

    /// Reads the components, every schema that was asked for, and all that they lead to.
    pub fn finish_schemas(&mut self, root: &Node<'a>) -> Schemas {
        let components = root.get("components").and_then(|it| it.get("schemas"));
        for (key, node) in components.iter().flat_map(Node::entries) {
            let id = self.schema_id(node);
            self.schemas.components.insert(key.to_owned(), id);
        }
        // References are followed by this loop and not by recursion, since a chain has no limit.
        while let Some((id, node)) = self.unread.pop_first() {
            self.schemas[id] = self.read_schema(id, node);
        }
        std::mem::take(&mut self.schemas)
    }

    /// A schema within another, which is read at once.
    fn subschema(&mut self, node: Node<'a>) -> SchemaId {
        let id = self.schema_id(node);
        if let Some(node) = self.unread.remove(&id) {
            self.schemas[id] = self.read_schema(id, node);
        }
        id
    }

    fn subschemas(&mut self, list: &Node<'a>) -> Vec<SchemaId> {
        list.items().map(|item| self.subschema(item)).collect()
    }

    fn named_subschemas(&mut self, map: &Node<'a>) -> Vec<(String, SchemaId)> {
        let entries = map.entries();
        entries
            .map(|(key, node)| (key.to_owned(), self.subschema(node)))
            .collect()
    }

    fn referenced(&mut self, reference: &Value) -> Option<SchemaId> {
        Node::referenced(self.root, reference).map(|target| self.schema_id(target))
    }

    fn read_schema(&mut self, id: SchemaId, node: Node<'a>) -> Schema {
        let mut schema = self.blank.clone();
        match node.value {
            Value::Object(keywords) => self.read_keywords(&mut schema, &node, keywords),
            Value::Bool(true) => schema.form = Form::Anything,
            Value::Bool(false) => schema.form = Form::Nothing,
            _ => schema.form = Form::Malformed,
        }
        Schema {
            id,
            fingerprint: self.fingerprint(node.value),
            at: node.at,
            ..schema
        }
    }

    fn read_keywords(&mut self, schema: &mut Schema, node: &Node<'a>, all: &'a Map<String, Value>) {
        schema.has_keywords = !all.is_empty();
        for (key, value) in all {
            if !keywords::read_plain(schema, key, value) {
                self.read_nested(schema, node, key, value);
            }
        }
        keywords::reconcile(schema, all);
        let has_null = self.schemas.branches(schema).any(|branch| branch.only_null);
        schema.nullable |= has_null;
        if let Some(extensions) = self.extensions_if_any(node) {
            (schema.extensions, schema.has_extensions) = (Arc::new(extensions), true);
            self.check_variant_names(schema, node);
        }
    }

    fn check_variant_names(&mut self, schema: &Schema, node: &Node<'a>) {
        let values = schema.listed();
        for key in schema.extensions.variants.iter().flat_map(|it| it.keys()) {
            if !values.is_empty() && values.iter().all(|value| text_of(value) != *key) {
                let at = node.at.join("x-clientsmith-variants").join(key);
                let message = format!("`{key}` is not one of the enum's values");
                let help = "remove it, or add it to `enum`";
                self.problems.error(&at, extensions::BAD, message, help);
            }
        }
    }

    /// Reads a keyword that holds schemas or examples, if `key` is one.
    fn read_nested(&mut self, schema: &mut Schema, parent: &Node<'a>, key: &str, value: &'a Value) {
        let node = || parent.child(key, value);
        let has_tuple = || parent.value["items"].is_array() && !parent.has("prefixItems");
        let uncommon = &mut schema.uncommon;
        match key {
            REF => schema.target = self.referenced(value),
            "allOf" => schema.all_of = self.subschemas(&node()),
            "oneOf" => schema.one_of = self.subschemas(&node()),
            "anyOf" => schema.any_of = self.subschemas(&node()),
            "discriminator" => schema.discriminator = Some(Box::new(self.discriminator(value))),
            "properties" => schema.properties = Some(self.named_subschemas(&node())),
            "additionalProperties" => schema.additional_properties = Some(self.subschema(node())),
            // Before 3.1, the positions stood under `items`, and the rest under `additionalItems`.
            "items" if has_tuple() => {
                Arc::make_mut(uncommon).prefix_items = Some(self.subschemas(&node()))
            }
            "additionalItems" if has_tuple() => schema.items = Some(self.subschema(node())),
            "items" => schema.items = Some(self.subschema(node())),
            "prefixItems" => Arc::make_mut(uncommon).prefix_items = Some(self.subschemas(&node())),
            "patternProperties" => {
                Arc::make_mut(uncommon).pattern_properties = Some(self.named_subschemas(&node()))
            }
            "dependentSchemas" => {
                Arc::make_mut(uncommon).dependent_schemas = self.named_subschemas(&node())
            }
            "dependentRequired" => {
                let lists = value.as_object().into_iter().flatten();
                Arc::make_mut(uncommon).dependent_required = lists
                    .map(|(key, list)| (key.clone(), texts(list)))
                    .collect()
            }
            "$defs" | "definitions" => {
                let ids = self.named_subschemas(&node()).into_iter().map(|it| it.1);
                Arc::make_mut(uncommon).definitions.extend(ids)
            }
            "unevaluatedProperties" => {
                Arc::make_mut(uncommon).unevaluated_properties = Some(self.subschema(node()))
            }
            "contains" => Arc::make_mut(uncommon).contains = Some(self.subschema(node())),
            "contentSchema" => {
                Arc::make_mut(uncommon).content_schema = Some(self.subschema(node()))
            }
            "x-clientsmith-formerly" => {
                Arc::make_mut(uncommon).former = node().get("schema").map(|it| self.subschema(it))
            }
            "not" => Arc::make_mut(uncommon).not = Some(self.subschema(node())),
            "if" => Arc::make_mut(uncommon).condition = Some(self.subschema(node())),
            "then" => Arc::make_mut(uncommon).then = Some(self.subschema(node())),
            "else" => Arc::make_mut(uncommon).otherwise = Some(self.subschema(node())),
            "example" => schema.examples.push(self.example(node())),
            "examples" => {
                let list = node();
                schema
                    .examples
                    .extend(list.items().map(|it| self.example(it)))
            }
            _ => {}
        }
    }

    fn discriminator(&mut self, value: &Value) -> Discriminator {
        let mapping = value["mapping"].as_object().into_iter().flatten();
        Discriminator {
            // In Swagger 2.0 it is only the name.
            property: (value["propertyName"].as_str().or(value.as_str())).map(str::to_owned),
            mapping: mapping
                .filter_map(|(tag, target)| Some((tag.clone(), self.referenced(target)?)))
                .collect(),
            default: self.referenced(&value["defaultMapping"]),
        }
    }

    /// Takes the fingerprints of the schemas within, so that nothing is hashed twice.
    fn fingerprint(&self, value: &Value) -> u64 {
        let mut hasher = DefaultHasher::new();
        let mut add = |key: &str, inner: &Value| {
            key.hash(&mut hasher);
            if !inner.is_object() && !inner.is_array() {
                return inner.hash(&mut hasher);
            }
            let read = self
                .schemas
                .get(self.ids.get(&ptr::from_ref(inner)).copied());
            let known = read.map(|it| it.fingerprint).filter(|it| *it != 0);
            hasher.write_u64(known.unwrap_or_else(|| self.fingerprint(inner)));
        };
        match value {
            Value::Object(map) => map.iter().for_each(|(key, inner)| add(key, inner)),
            Value::Array(items) => items.iter().for_each(|inner| add("", inner)),
            scalar => add("", scalar),
        }
        std::mem::discriminant(value).hash(&mut hasher);
        hasher.finish()
    }
}
