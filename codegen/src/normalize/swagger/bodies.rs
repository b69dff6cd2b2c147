//! Parameters, request bodies and responses.

use serde_json::{Map, Value, json};

use super::Upgrade;
use crate::load::edit::take;
use crate::model::text_of;
use crate::normalize::reader::MALFORMED;
use crate::pointer::Pointer;

const JSON: &str = "application/json";
const FORM: &str = "application/x-www-form-urlencoded";
const MULTIPART: &str = "multipart/form-data";
const BYTES: &str = "application/octet-stream";

/// What a parameter or header says about its value.
const SCHEMA_KEYS: [&str; 23] = [
    "type",
    "format",
    "items",
    "default",
    "enum",
    "maximum",
    "exclusiveMaximum",
    "minimum",
    "exclusiveMinimum",
    "maxLength",
    "minLength",
    "pattern",
    "maxItems",
    "minItems",
    "uniqueItems",
    "multipleOf",
    "x-nullable",
    "x-ms-enum",
    "x-clientsmith-as",
    "x-clientsmith-layout",
    "x-clientsmith-sensitive",
    "x-clientsmith-type-name",
    "x-clientsmith-variants",
];

impl Upgrade<'_> {
    /// The list of strings that `owner` has under `key`, or else the root.
    pub(super) fn inherited(&self, owner: &Pointer, key: &str) -> Vec<String> {
        match self
            .value(owner)
            .get(key)
            .unwrap_or(&self.document.root[key])
        {
            Value::Array(items) => items
                .iter()
                .filter_map(Value::as_str)
                .map(str::to_owned)
                .collect(),
            other => other.as_str().map(str::to_owned).into_iter().collect(),
        }
    }

    pub(super) fn is_in_body(&self, parameter: &Pointer) -> bool {
        matches!(
            self.value(parameter)["in"].as_str(),
            Some("body" | "formData")
        )
    }

    pub(super) fn request_body(&mut self, operation: &Pointer) {
        let mut body = None;
        let mut fields: Vec<(String, Pointer)> = Vec::new();
        for owner in [&operation.parent().unwrap_or_default(), operation] {
            let mut has_body = false;
            for item in self.children(&owner.join("parameters")) {
                let Some(parameter) = self.follow(&item).filter(|at| self.is_in_body(at)) else {
                    continue;
                };
                let value = self.value(&parameter);
                let slip = match (value["in"] == "body", &value["name"]) {
                    (true, _) if has_body => {
                        "an operation has one body, so this parameter is ignored"
                    }
                    (true, _) => {
                        (has_body, body) = (true, Some(parameter));
                        continue;
                    }
                    (false, Value::Null) => "this parameter is ignored: it has no name",
                    (false, name) => {
                        let name = text_of(name);
                        fields.retain(|(known, _)| *known != name);
                        fields.push((name, parameter));
                        continue;
                    }
                };
                self.problems.warn(
                    &self.document.origins.of(&item).address(),
                    MALFORMED,
                    slip,
                    "correct or remove it",
                );
            }
        }
        let consumes = self.inherited(operation, "consumes");
        let to = operation.join("requestBody");
        match (body, fields.iter().min().map(|it| &it.1)) {
            (Some(body), field) => {
                if let Some(field) = field {
                    let message =
                        "the operation has a body parameter, so its form parameters are ignored";
                    self.problems.warn(
                        &self.document.origins.of(field).address(),
                        MALFORMED,
                        message,
                        "keep either kind",
                    );
                }
                self.whole_body(&body, &to, consumes);
            }
            (None, Some(first)) => {
                self.put(&to, Map::new(), first);
                self.form_body(&fields, &to, consumes);
            }
            (None, None) => {}
        }
    }

    fn whole_body(&mut self, parameter: &Pointer, to: &Pointer, consumes: Vec<String>) {
        self.copy(parameter, to);
        take(&mut self.document.root, &to.join("in"));
        take(&mut self.document.root, &to.join("name"));
        self.gather_schema(to);
        // A shared parameter stays, and its schema is then one type for all who use it.
        let schema = parameter.join("schema");
        let is_shared = parameter.as_str().starts_with("/parameters/");
        if is_shared
            && self
                .value(&schema)
                .as_object()
                .is_some_and(|it| !it.contains_key("$ref"))
        {
            self.put(
                &to.join("schema"),
                json!({"$ref": format!("#{schema}")}),
                &schema,
            );
        }
        let first = self.spread_schema(to, consumes);
        if let Some(first) = first.filter(|_| !is_shared) {
            self.moves.insert(schema.to_string(), first);
        }
    }

    /// Moves `owner`'s schema under each media type, and returns where the first has it.
    fn spread_schema(&mut self, owner: &Pointer, mut media_types: Vec<String>) -> Option<Pointer> {
        let schema = owner.join("schema");
        let value = self.value(&schema);
        let is_file = value["type"] == "file" || value["format"] == "binary";
        if media_types.is_empty() {
            media_types.push(if is_file { BYTES } else { JSON }.to_owned());
        }
        let mut first = None;
        for media_type in media_types {
            let media = owner.join("content").join(&media_type);
            self.put(&media, Map::new(), &schema);
            self.copy(&schema, &media.join("schema"));
            first.get_or_insert(media.join("schema"));
        }
        take(&mut self.document.root, &schema).and(first)
    }

    fn form_body(&mut self, fields: &[(String, Pointer)], to: &Pointer, mut consumes: Vec<String>) {
        let is_file = |field: &Value| field["type"] == "file" || field["items"]["type"] == "file";
        let has_file = fields.iter().any(|(_, field)| is_file(self.value(field)));
        consumes.retain(|it| it.starts_with(MULTIPART) || (it.starts_with(FORM) && !has_file));
        if consumes.is_empty() {
            consumes.push(if has_file { MULTIPART } else { FORM }.to_owned());
        }
        let required = fields
            .iter()
            .filter(|(_, field)| self.value(field)["required"] == true);
        let required: Vec<_> = required.map(|(name, _)| name.as_str()).collect();
        self.put(&to.join("required"), !required.is_empty(), to);
        for media_type in consumes {
            let media = to.join("content").join(&media_type);
            self.put(
                &media.join("schema"),
                json!({"type": "object", "required": required}),
                to,
            );
            for (name, field) in fields {
                let property = media.join("schema").join("properties").join(name);
                let encoding = media.join("encoding").join(name);
                self.copy(field, &property);
                for key in [
                    "name",
                    "in",
                    "required",
                    "allowEmptyValue",
                    "collectionFormat",
                ] {
                    take(&mut self.document.root, &property.join(key));
                }
                self.document.relocate(
                    &property.join("x-clientsmith-style"),
                    &encoding.join("x-clientsmith-style"),
                );
                if !is_file(self.value(field)) {
                    self.collection_format(field, &encoding, "form");
                }
            }
        }
    }

    /// Moves the keywords that describe a value from a parameter or header into its `schema`.
    fn gather_schema(&mut self, owner: &Pointer) {
        let value = self.value(owner);
        if value.get("schema").is_some() {
            return;
        }
        let keys: Vec<_> = SCHEMA_KEYS
            .into_iter()
            .filter(|key| value.get(key).is_some())
            .collect();
        if !keys.is_empty() {
            self.put(&owner.join("schema"), Map::new(), owner);
        }
        for key in keys {
            self.relocate(&owner.join(key), &owner.join("schema").join(key));
        }
    }

    pub(super) fn parameter(&mut self, parameter: &Pointer) {
        if self.is_in_body(parameter) {
            return;
        }
        let plain = if self.value(parameter)["in"] == "query" {
            "form"
        } else {
            "simple"
        };
        self.collection_format(parameter, parameter, plain);
        take(&mut self.document.root, &parameter.join("collectionFormat"));
        self.gather_schema(parameter);
    }

    /// Sets the style of an array at `to`. `plain` is the style that joins with commas there.
    fn collection_format(&mut self, parameter: &Pointer, to: &Pointer, plain: &str) {
        let value = self.value(parameter);
        if value["type"] != "array" {
            return;
        }
        let source = parameter.join("collectionFormat");
        let (style, explode) = match value["collectionFormat"].as_str().unwrap_or("csv") {
            "csv" => (plain, false),
            "multi" => (plain, true),
            "ssv" => ("spaceDelimited", false),
            "tsv" => ("tabDelimited", false),
            "pipes" => ("pipeDelimited", false),
            other => {
                let message = format!("`{other}` is not a collection format, so `csv` is used");
                let at = self.document.origins.of(&source).address();
                self.problems.warn(
                    &at,
                    MALFORMED,
                    message,
                    "write `csv`, `ssv`, `tsv`, `pipes` or `multi`",
                );
                (plain, false)
            }
        };
        self.put(&to.join("style"), style, &source);
        self.put(&to.join("explode"), explode, &source);
    }

    /// Gives an operation with media types of its own a copy of each shared response with a body.
    pub(super) fn specialize_responses(&mut self, operation: &Pointer) {
        let produces = self.inherited(operation, "produces");
        for response in self.children(&operation.join("responses")) {
            let Some(shared) = self.follow(&response).filter(|shared| *shared != response) else {
                continue;
            };
            // The root's are written for the root's media types, another operation's for its own.
            let owner = shared
                .parent()
                .and_then(|it| it.parent())
                .unwrap_or_default();
            let schema = shared.join("schema");
            let is_converted = shared
                .parent()
                .is_some_and(|it| it.as_str().ends_with("/responses"));
            if is_converted
                && (self.value(&schema).is_null() || produces == self.inherited(&owner, "produces"))
            {
                continue;
            }
            self.copy(&shared, &response);
            if self.value(&schema).as_object().is_some_and(|it| {
                !it.contains_key("$ref") && it.get("type").is_none_or(|name| name != "file")
            }) {
                self.put(
                    &response.join("schema"),
                    json!({"$ref": format!("#{schema}")}),
                    &schema,
                );
            }
        }
    }

    pub(super) fn response(&mut self, response: &Pointer, owner: &Pointer) {
        for header in self.children(&response.join("headers")) {
            if let Some(header) = self.follow(&header) {
                self.parameter(&header);
            }
        }
        let examples = self.value(response)["examples"].as_object();
        let examples: Vec<_> = examples.into_iter().flat_map(Map::keys).cloned().collect();
        let mut produces = self.inherited(owner, "produces");
        if produces.is_empty() {
            produces.extend(examples.iter().filter(|key| key.contains('/')).cloned());
        }
        if !self.value(response)["schema"].is_null()
            && let Some(first) = self.spread_schema(response, produces.clone())
        {
            self.moves
                .insert(response.join("schema").to_string(), first);
        }
        // An example tells that there is a body, even where no schema does.
        for media_type in examples.iter().filter(|key| produces.contains(key)) {
            let to = response.join("content").join(media_type).join("example");
            self.relocate(&response.join("examples").join(media_type), &to);
        }
        take(&mut self.document.root, &response.join("examples"));
    }
}
