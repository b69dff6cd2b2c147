//! Flat structs that travel as JSON:API resource objects.

use std::collections::HashMap;
use std::marker::PhantomData;

use serde::de::value::MapDeserializer;
use serde::de::{Error as _, MapAccess};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Map, Value};

use super::json;
use super::object::{Key, Model, Seen, ValueOf, write_object};

/// A generated struct whose keys are a resource's own members, attributes and relationships.
pub trait Resource: Model {
    const TYPE: &'static str;
    const RELATIONSHIPS: &'static [&'static str] = &[];
}

/// Members that stand beside `attributes`. An attribute of such a name has the key `attributes.<name>`.
const MEMBERS: [&str; 6] = ["id", "lid", "links", "meta", "relationships", "type"];
const ATTRIBUTE: &str = "attributes.";

pub fn read_resource<'de, T: Resource, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let entries = flatten(Map::deserialize(deserializer)?, T::TYPE, T::RELATIONSHIPS);
    let mut map = MapDeserializer::<_, serde_json::Error>::new(
        entries.iter().map(|(key, value)| (key.as_str(), value)),
    );
    let (mut model, mut seen) = (T::blank(), Seen::new(T::REQUIRED));
    while let Some(key) = map.next_key_seed(Key).map_err(D::Error::custom)? {
        if let Err(error) = model.read(&key, ValueOf(&mut map, PhantomData)) {
            let found = entries
                .iter()
                .find(|entry| entry.0 == key)
                .map(|entry| &entry.1);
            return Err(D::Error::custom(json::nested_fault(
                &place(&key, T::RELATIONSHIPS),
                &error,
                found,
            )));
        }
        seen.note(&key);
    }
    seen.finish().map(|()| model)
}

fn place(key: &str, relationships: &[&str]) -> String {
    match key {
        _ if MEMBERS.contains(&key) || key.starts_with(ATTRIBUTE) => format!(".{key}"),
        _ if relationships.contains(&key) => format!(".relationships.{key}"),
        _ => format!(".{ATTRIBUTE}{key}"),
    }
}

fn flatten(
    resource: Map<String, Value>,
    declared_type: &str,
    relationships: &[&str],
) -> Vec<(String, Value)> {
    let mut entries = Vec::new();
    for (member, value) in resource {
        match (member.as_str(), value) {
            ("type", Value::String(name)) if name == declared_type => {}
            ("attributes" | "relationships", Value::Null) => {}
            ("attributes", Value::Object(attributes)) => {
                entries.extend(attributes.into_iter().map(|(key, value)| {
                    match MEMBERS.contains(&key.as_str()) {
                        true => (format!("{ATTRIBUTE}{key}"), value),
                        false => (key, value),
                    }
                }));
            }
            ("relationships", Value::Object(all)) => {
                let (known, unknown): (Map<_, _>, Map<_, _>) = all
                    .into_iter()
                    .partition(|(key, _)| relationships.contains(&key.as_str()));
                entries.extend(known);
                if !unknown.is_empty() {
                    entries.push((member, Value::Object(unknown)));
                }
            }
            (_, value) => entries.push((member, value)),
        }
    }
    entries
}

pub fn write_resource<T: Resource, S: Serializer>(
    model: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let flat = write_object(model, serde_json::value::Serializer).map_err(S::Error::custom)?;
    nest(flat, T::TYPE, T::RELATIONSHIPS).serialize(serializer)
}

fn nest(flat: Value, declared_type: &str, known: &[&str]) -> Map<String, Value> {
    let mut resource = Map::from_iter([("type".to_owned(), declared_type.into())]);
    let (mut attributes, mut relationships) = (Map::new(), Map::new());
    let Value::Object(flat) = flat else {
        return resource;
    };
    for (key, value) in flat {
        match value {
            Value::Object(unknown) if key == "relationships" => relationships.extend(unknown),
            _ if MEMBERS.contains(&key.as_str()) => drop(resource.insert(key, value)),
            _ if known.contains(&key.as_str()) => drop(relationships.insert(key, value)),
            _ => drop(attributes.insert(
                key.strip_prefix(ATTRIBUTE).unwrap_or(&key).to_owned(),
                value,
            )),
        }
    }
    resource.insert("attributes".to_owned(), attributes.into());
    if !relationships.is_empty() {
        resource.insert("relationships".to_owned(), relationships.into());
    }
    resource
}

/// How many relationships deep included resources are put in place. They may refer to each other.
const INCLUDE_DEPTH: usize = 3;
/// Bounds the copies that a densely linked document could ask for.
const INCLUDE_COPIES: usize = 100_000;

/// Replaces each identifier in the primary data's relationships by the included resource, if any.
pub(crate) fn put_included_in_place(document: &mut Value) {
    let Some(Value::Array(included)) = document.get_mut("included").map(Value::take) else {
        return;
    };
    let by_identity = included
        .iter()
        .filter_map(|resource| Some((identity(resource)?, resource)))
        .collect();
    let mut budget = INCLUDE_COPIES;
    let mut level = document
        .get_mut("data")
        .map(one_or_many)
        .unwrap_or_default();
    for _ in 0..INCLUDE_DEPTH {
        level = level
            .into_iter()
            .flat_map(linkage)
            .filter_map(|link| fill(link, &by_identity, &mut budget))
            .collect();
    }
}

fn fill<'a>(
    link: &'a mut Value,
    included: &HashMap<(String, String), &Value>,
    budget: &mut usize,
) -> Option<&'a mut Value> {
    let resource = included.get(&identity(link)?)?;
    *budget = budget.checked_sub(1)?;
    *link = (*resource).clone();
    // Marks it as a resource and not an identifier, also when a sparse fieldset left it bare.
    link.as_object_mut()?
        .entry("attributes")
        .or_insert_with(|| Map::new().into());
    Some(link)
}

fn linkage(resource: &mut Value) -> Vec<&mut Value> {
    let Some(Value::Object(relationships)) = resource.get_mut("relationships") else {
        return Vec::new();
    };
    relationships
        .values_mut()
        .filter_map(|related| related.get_mut("data"))
        .flat_map(one_or_many)
        .collect()
}

fn one_or_many(data: &mut Value) -> Vec<&mut Value> {
    match data {
        Value::Array(items) => items.iter_mut().collect(),
        one => vec![one],
    }
}

fn identity(resource: &Value) -> Option<(String, String)> {
    let member = |name| json::scalar_text(resource.get(name)?).map(|text| text.into_owned());
    Some((member("type")?, member("id")?))
}
