//! Counts from the document itself what a crate should have, and looks for it there.

use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::{fs, io};

use clientsmith::inventory::{Field, Inventory};
use serde_json::Value;

use crate::documents::files_under;
use crate::report::Figures;

const METHODS: [&str; 9] = [
    "get", "put", "post", "delete", "options", "head", "patch", "trace", "query",
];

fn entries(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn target<'a>(root: &'a Value, holder: &Value) -> Option<&'a Value> {
    root.pointer(holder["$ref"].as_str()?.strip_prefix('#')?)
}

fn join(at: &str, key: &str) -> String {
    format!("{at}/{}", key.replace('~', "~0").replace('/', "~1"))
}

/// An operation is there if a method's docs give its HTTP method and path.
pub(crate) fn operations(root: &Value, folder: &Path, figures: &mut Figures) -> io::Result<()> {
    let mut lines: HashMap<_, usize> = HashMap::new();
    for file in files_under(&folder.join("src/operations"))? {
        let text = fs::read_to_string(file)?;
        let code = text
            .lines()
            .filter_map(|line| line.trim().strip_prefix("/// `"));
        for code in code.filter(|code| code.ends_with('`')) {
            *lines
                .entry(without_variables(code.trim_matches(['`', ' '])))
                .or_default() += 1;
        }
    }
    let paths = entries(&root["paths"]).chain(entries(&root["x-ms-paths"]));
    for (path, item) in paths.filter(|(path, _)| !path.starts_with("x-")) {
        let mut methods = HashSet::new();
        for item in std::iter::successors(Some(item), |item| target(root, item)).take(64) {
            let usual = METHODS.iter().filter(|method| item[**method].is_object());
            methods.extend(usual.map(|method| method.to_uppercase()));
            methods.extend(entries(&item["additionalOperations"]).map(|(key, _)| key.clone()));
        }
        // A fragment is never sent.
        let sent = path.split('#').next().unwrap_or_default().trim();
        for method in methods {
            figures.operations += 1;
            let slash = if sent.starts_with('/') { "" } else { "/" };
            match lines.get_mut(&without_variables(&format!("{method} {slash}{sent}"))) {
                Some(left @ 1..) => *left -= 1,
                _ => figures.lost_operations.push(format!("{method} {path}")),
            }
        }
    }
    figures.lost_operations.sort();
    Ok(())
}

/// A crate may spell `{id:[0-9]+}` as `{id}`.
fn without_variables(route: &str) -> String {
    let mut depth = 0;
    let outside = route.chars().filter(|character| {
        depth += i32::from(*character == '{') - i32::from(*character == '}');
        depth <= 0
    });
    outside.collect()
}

/// A property falls back if its schema gives a shape, and it has a field of JSON values or no field.
pub(crate) fn properties(inventory: &Inventory, figures: &mut Figures) {
    let root = &inventory.document;
    let mut holds_json = HashMap::new();
    // A key that is only required, and declared nowhere, has its owner's place.
    let is_declared = |field: &&Field| field.at.ends_with(&join("", &field.key));
    for field in inventory.fields.iter().filter(is_declared) {
        *holds_json.entry(field.at.as_str()).or_insert(false) |= field.holds_json;
    }
    let keys: HashSet<_> = inventory.fields.iter().map(|field| &field.key).collect();
    let mut found = Vec::new();
    declarations(root, "", &mut found);
    for (at, key, schema) in found {
        if !gives_shape(root, schema, 0) {
            figures.free_form += 1;
            continue;
        }
        figures.properties += 1;
        // Where schemas are merged, a field stands for several declarations and names the last.
        // So does one of several replies that are alike.
        let may_be_merged = ["/components/schemas/", "Of/", "/responses/"]
            .iter()
            .any(|it| at.contains(it));
        match holds_json.get(at.as_str()) {
            Some(false) => {}
            Some(true) => figures.fallbacks.push(format!("{at} holds JSON values")),
            None if may_be_merged && keys.contains(key) => {}
            None => figures.fallbacks.push(format!("{at} has no field")),
        }
    }
}

/// Every entry of a `properties`, but for those in data and in callbacks. A schema that is
/// repeated for a further media type counts once.
fn declarations<'a>(value: &'a Value, at: &str, found: &mut Vec<(String, &'a String, &'a Value)>) {
    for (index, item) in items(value).enumerate() {
        declarations(item, &format!("{at}/{index}"), found);
    }
    for (key, inner) in entries(value).filter(|(_, it)| it.is_object() || it.is_array()) {
        match key.as_str() {
            "example" | "examples" | "enum" | "const" | "callbacks" | "not" | "if" => {}
            "default" if !at.ends_with("/responses") => {}
            _ if key.starts_with("x-") => {}
            "content" => {
                let json = &inner["application/json"]["schema"];
                let is_own = |(name, media): &(&String, &Value)| {
                    *name == "application/json" || media["schema"] != *json
                };
                for (name, media) in entries(inner).filter(is_own) {
                    declarations(media, &join(&join(at, key), name), found);
                }
            }
            "properties" if value["type"].as_str().is_some_and(|it| it != "object") => {}
            "properties" => {
                for (name, schema) in entries(inner) {
                    let at = join(&join(at, key), name);
                    declarations(schema, &at, found);
                    found.push((at, name, schema));
                }
            }
            _ => declarations(inner, &join(at, key), found),
        }
    }
}

/// Whether a schema says more than "any value", "any object" or "a list of those".
fn gives_shape(root: &Value, schema: &Value, depth: usize) -> bool {
    const DEEPEST: usize = 8;
    if !schema.is_object() || depth > DEEPEST {
        return false;
    }
    let mut types = items(&schema["type"])
        .chain([&schema["type"]])
        .filter_map(Value::as_str);
    let mut inner = ["allOf", "anyOf", "oneOf", "prefixItems"]
        .iter()
        .flat_map(|keyword| items(&schema[keyword]))
        .chain([&schema["items"], &schema["additionalProperties"]])
        .chain(entries(&schema["patternProperties"]).map(|(_, value)| value))
        .chain(target(root, schema));
    types.any(|name| !matches!(name, "object" | "array" | "null"))
        || items(&schema["enum"]).any(|value| !value.is_null())
        || !schema["const"].is_null()
        || entries(&schema["properties"]).next().is_some()
        || inner.any(|inner| gives_shape(root, inner, depth + 1))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_shape_without_a_typed_field_is_a_fallback() {
        let text = json!({"type": "string"});
        let properties = json!({"kept": text, "loose": text, "gone": text, "free": {}});
        let field = |key: &str, holds_json| Field {
            key: key.to_owned(),
            at: format!("/pet/properties/{key}"),
            holds_json,
        };
        let inventory = Inventory {
            document: json!({"pet": {"properties": properties}}),
            fields: vec![
                field("kept", false),
                field("loose", true),
                field("free", true),
            ],
            examples: Vec::new(),
            methods: Vec::new(),
            paged: Vec::new(),
            type_names: Vec::new(),
        };
        let mut figures = Figures::default();
        super::properties(&inventory, &mut figures);
        assert_eq!((figures.properties, figures.free_form), (3, 1));
        assert_eq!(
            figures.fallbacks,
            [
                "/pet/properties/gone has no field",
                "/pet/properties/loose holds JSON values"
            ]
        );
    }
}
