//! Reads a spec without the generator, so that a fault in one cannot hide in the other.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

/// A document with its `$ref`s replaced and its schemas left out: only examples matter here.
pub struct Spec(pub Value);

/// One operation with one of the formats in which it succeeds.
pub struct Exchange<'a> {
    pub spec: &'a Spec,
    pub method: String,
    pub path: &'a str,
    pub operation: &'a Value,
    pub parameters: Vec<&'a Value>,
    pub status: u16,
    pub response: &'a Value,
    /// The reply's media type and what the spec says of it, unless the reply has no body.
    pub content: Option<(&'a String, &'a Value)>,
}

impl Spec {
    pub fn read(api: &str) -> Self {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("specs/{api}/openapi.yaml"));
        Self(Files::default().follow(&file, ""))
    }

    pub fn exchanges(&self) -> Vec<Exchange<'_>> {
        let mut exchanges = Vec::new();
        for (path, item) in entries(&self.0["paths"]) {
            for (method, operation) in
                entries(item).filter(|(_, value)| value.get("responses").is_some())
            {
                let successes =
                    entries(&operation["responses"]).filter(|(status, _)| status.starts_with('2'));
                let (status, response) = successes.min_by_key(|(status, _)| *status).unwrap();
                let mut contents: Vec<_> = entries(&response["content"]).map(Some).collect();
                if contents.is_empty() {
                    contents.push(None);
                }
                exchanges.extend(contents.into_iter().map(|content| {
                    Exchange {
                        spec: self,
                        method: method.to_uppercase(),
                        path,
                        operation,
                        parameters: items(&item["parameters"])
                            .chain(items(&operation["parameters"]))
                            .collect(),
                        status: status.parse().unwrap(),
                        response,
                        content,
                    }
                }));
            }
        }
        exchanges
    }
}

impl Exchange<'_> {
    pub fn id(&self) -> &str {
        self.operation["operationId"].as_str().unwrap()
    }

    pub fn format(&self) -> &str {
        self.content.map_or("json", |(media_type, _)| {
            media_type.rsplit(['/', '+']).next().unwrap()
        })
    }

    /// A key of the operation, or else of the whole document.
    pub fn inherited(&self, key: &str) -> &Value {
        self.operation.get(key).unwrap_or(&self.spec.0[key])
    }
}

pub fn entries(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

pub fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

pub fn example(of: &Value) -> &Value {
    of.get("example")
        .unwrap_or_else(|| panic!("the spec has no example in {of}"))
}

/// A scalar as a URL, a header or a form spells it.
pub fn text(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_owned)
}

#[derive(Default)]
struct Files(HashMap<PathBuf, Value>);

impl Files {
    fn follow(&mut self, file: &Path, pointer: &str) -> Value {
        let read = || serde_yaml::from_str(&fs::read_to_string(file).unwrap()).unwrap();
        let document = self.0.entry(file.to_owned()).or_insert_with(read);
        let target = document.pointer(pointer).cloned();
        self.inline(
            file,
            target.unwrap_or_else(|| panic!("{file:?} has no {pointer}")),
        )
    }

    fn inline(&mut self, file: &Path, value: Value) -> Value {
        match value {
            Value::Array(items) => items
                .into_iter()
                .map(|item| self.inline(file, item))
                .collect(),
            Value::Object(mut object) => {
                let reference = object.remove("$ref").map(|reference| text(&reference));
                let mut inlined = match reference
                    .as_deref()
                    .map(|to| to.split_once('#').unwrap_or((to, "")))
                {
                    None => Value::Object(Map::new()),
                    Some(("", pointer)) => self.follow(file, pointer),
                    Some((other, pointer)) => self.follow(&file.with_file_name(other), pointer),
                };
                for (key, value) in object {
                    match key.as_str() {
                        "schema" | "schemas" => {}
                        "example" => inlined[key] = value,
                        _ => inlined[key] = self.inline(file, value),
                    }
                }
                inlined
            }
            scalar => scalar,
        }
    }
}
