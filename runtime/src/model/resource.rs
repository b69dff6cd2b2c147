//! Flat structs that travel as JSON:API resource objects.

use std::borrow::Cow;

use serde::ser::Error as _;
use serde::{Deserializer, Serialize, Serializer};
use serde_json::{Map, Value};

use super::json::tape::{Node, Tape, Token};
use super::object::Resource;
use super::tolerant::members::{Form, fit_model};
use super::tolerant::{self, Fit, Json, Read, Step};
use super::write::write_object;

/// Members that stand beside `attributes`. An attribute of such a name has the key `attributes.<name>`.
const MEMBERS: [&str; 6] = ["id", "lid", "links", "meta", "relationships", "type"];
const ATTRIBUTE: &str = "attributes.";

pub fn read_resource<'de, T: Resource + Fit, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    tolerant::deserialize(deserializer)
}

pub fn fit_resource<T: Resource>(from: Json<'_>) -> Read<T> {
    fit_model(from, &|form, from| {
        fill(form, from, T::TYPE, T::RELATIONSHIPS)
    })
}

fn fill(form: Form<'_>, from: Json<'_>, declared_type: &str, known: &[&str]) -> Read<()> {
    match from.node.token() {
        Token::Object => {}
        Token::Absent if !from.node.is_stand_in() => from.respelled("an object", || Some(()))?,
        _ => return Err(from.fault("an object")),
    }
    let (mut entries, unknown) = flatten(from.node, declared_type, known);
    let unknown = unknown.as_deref().and_then(|text| Tape::parse(text).ok());
    entries.extend(
        unknown
            .as_ref()
            .map(|tape| ("relationships".into(), tape.root())),
    );
    form.fill(from, &mut entries.into_iter(), &|key| match key {
        _ if MEMBERS.contains(&key) || key.starts_with(ATTRIBUTE) => Step::Property(key),
        _ if known.contains(&key) => Step::Within("relationships", key),
        _ => Step::Within("attributes", key),
    })
}

/// Also gives the relationships that the spec does not list, as the text of one object.
fn flatten<'a>(
    resource: Node<'a>,
    declared_type: &str,
    known: &[&str],
) -> (Vec<(Cow<'a, str>, Node<'a>)>, Option<String>) {
    let (mut entries, mut unknown) = (Vec::new(), Vec::new());
    for (member, value) in resource.members() {
        match (&*member, value.token()) {
            ("type", _) if value.text().is_some_and(|name| name == declared_type) => {}
            ("attributes" | "relationships", Token::Null) => {}
            ("attributes", Token::Object) => {
                entries.extend(
                    value
                        .members()
                        .map(|(key, value)| match MEMBERS.contains(&&*key) {
                            true => (format!("{ATTRIBUTE}{key}").into(), value),
                            false => (key, value),
                        }),
                )
            }
            ("relationships", Token::Object) => {
                for (key, related) in value.members() {
                    match known.contains(&&*key) {
                        true => entries.push((key, related)),
                        false => unknown.push(format!("{}:{}", Value::from(key), related.source())),
                    }
                }
            }
            _ => entries.push((member, value)),
        }
    }
    let unknown = (!unknown.is_empty()).then(|| format!("{{{}}}", unknown.join(",")));
    (entries, unknown)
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
