//! Reads what was typed as the types that a call takes.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io::{self, Read as _};

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::Usage;
use super::table::{Argument, Body, Kind, Shape};
use crate::model::json::scalar_text;
use crate::model::outgoing::{self, Notes};
use crate::{Nullable, Secret, Upload};

/// The values of one run of a command.
#[derive(Default)]
pub struct Given {
    pub(super) arguments: &'static [Argument],
    pub(super) rules: Option<&'static Body>,
    pub(super) values: BTreeMap<&'static str, Vec<String>>,
    pub(super) body: Option<String>,
    pub(super) format: Option<String>,
    pub(super) wants_all: bool,
    pub(super) is_open: bool,
    /// The sensitive values that were read, which a dry run hides.
    pub(super) secrets: RefCell<Vec<String>>,
}

impl Given {
    pub fn wants_all(&self) -> bool {
        self.wants_all
    }

    pub fn wants(&self, format: &str) -> bool {
        self.format.as_deref() == Some(format)
    }

    pub fn value<T: DeserializeOwned + Serialize>(&self, name: &str) -> Result<T, Usage> {
        let mut fault = String::new();
        for reading in self.readings(name) {
            match self.typed(&reading) {
                Ok(value) => return Ok(value),
                Err(why) if fault.is_empty() => fault = why,
                Err(_) => {}
            }
        }
        Err(self.bad_value(name, &fault))
    }

    /// Calls `setter` if the flag was given.
    pub fn set<C, T: DeserializeOwned + Serialize>(
        &self,
        name: &str,
        call: C,
        setter: fn(C, T) -> C,
    ) -> Result<C, Usage> {
        match self.values.contains_key(name) {
            true => Ok(setter(call, self.value(name)?)),
            false => Ok(call),
        }
    }

    fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.iter().find(|it| it.name == name)
    }

    /// The JSON texts that an argument may mean, the likelier first.
    fn readings(&self, name: &str) -> Vec<String> {
        let (Some(argument), Some(texts)) = (self.argument(name), self.values.get(name)) else {
            return Vec::new();
        };
        let read = |as_json: bool| {
            let item = |text: &String| match serde_json::from_str::<Value>(text) {
                Ok(value) if as_json && !value.is_null() => text.clone(),
                _ => Value::from(text.as_str()).to_string(),
            };
            match argument.is_list {
                true => format!(
                    "[{}]",
                    Vec::from_iter(texts.iter().flat_map(|it| split(it)).map(|it| item(&it)))
                        .join(",")
                ),
                false => texts.first().map(item).unwrap_or_default(),
            }
        };
        match argument.kind {
            Kind::Integer | Kind::Bool => vec![read(true)],
            Kind::Number | Kind::Json => vec![read(true), read(false)],
            _ => vec![read(false)],
        }
    }

    fn bad_value(&self, name: &str, why: &str) -> Usage {
        let why = why.split(" at line ").next().unwrap_or_default();
        Usage(match self.argument(name) {
            Some(it) if it.is_positional() => format!("<{name}> takes {}: {why}", it.kind.label()),
            Some(it) => format!("--{name} takes {}: {why}", it.kind.label()),
            None => format!("there is no argument `{name}`"),
        })
    }

    fn typed<T: DeserializeOwned + Serialize>(&self, json: &str) -> Result<T, String> {
        let mut reader = serde_json::Deserializer::from_str(json);
        let value: T =
            serde_path_to_error::deserialize(&mut reader).map_err(|it| it.to_string())?;
        let notes = Notes {
            uploads: Some(Vec::new()),
            ..Notes::default()
        };
        let (_, notes) = outgoing::as_request(notes, || serde_json::to_vec(&value));
        self.secrets.borrow_mut().extend(notes.secrets);
        Ok(value)
    }

    pub fn has_body(&self) -> bool {
        self.body.is_some() || self.files().next().is_some()
    }

    fn files(&self) -> impl Iterator<Item = &Argument> {
        (self.arguments.iter())
            .filter(|it| it.kind == Kind::File && self.values.contains_key(it.name))
    }

    pub fn body<T: DeserializeOwned + Serialize>(&self) -> Result<T, Usage> {
        self.typed(&self.body_json()?)
            .map_err(|why| Usage(format!("the body does not fit: {why}")))
    }

    /// The text is rewritten only if it must be, so that an error's line and a number's digits stay.
    fn body_json(&self) -> Result<String, Usage> {
        let text = match self.body {
            Some(_) => self.body_text()?.trim_start_matches('\u{feff}').to_owned(),
            None => "{}".to_owned(),
        };
        let value = serde_json::from_str(&text);
        let value = value.map_err(|why| Usage(format!("the body is not JSON: {why}")))?;
        let (Value::Object(mut object), Some(rules)) = (value, self.rules) else {
            return Ok(text);
        };
        if let Shape::Resource(kind) = rules.shape {
            let resource = as_resource(object, kind);
            for part in ["attributes", "relationships"] {
                if let Some(members) = resource.get(part).and_then(Value::as_object) {
                    self.check_keys(members, rules)?;
                }
            }
            return Ok(Value::Object(resource).to_string());
        }
        self.check_keys(&object, rules)?;
        if self.files().next().is_none() {
            return Ok(text);
        }
        for file in self.files() {
            // A stand-in, which `attach` replaces.
            object.insert(
                file.key.to_owned(),
                if file.is_list { json!([]) } else { json!("") },
            );
        }
        Ok(Value::Object(object).to_string())
    }

    /// A server ignores a misspelt key, and reports success.
    fn check_keys(&self, object: &Map<String, Value>, rules: &Body) -> Result<(), Usage> {
        let refuse = |why| {
            Err(Usage(format!(
                "{why}; see --help, or send it with --allow-unknown"
            )))
        };
        for (key, value) in object
            .iter()
            .filter(|_| !self.is_open && !rules.fields.is_empty())
        {
            let Some(field) = rules.fields.iter().find(|field| field.name == key) else {
                return refuse(format!("the spec has no key `{key}` in this body"));
            };
            let values = value
                .as_array()
                .map_or(std::slice::from_ref(value), Vec::as_slice);
            let mut texts = values
                .iter()
                .filter(|it| !it.is_null())
                .filter_map(scalar_text);
            if !field.choices.is_empty() && texts.any(|text| !field.choices.contains(&&*text)) {
                return refuse(format!("`{key}` takes one of {}", field.choices.join(", ")));
            }
        }
        Ok(())
    }

    pub fn body_text(&self) -> Result<String, Usage> {
        String::from_utf8(self.body_bytes()?).map_err(|_| Usage("the body is not UTF-8".to_owned()))
    }

    pub fn body_upload(&self) -> Result<Upload, Usage> {
        match self.body.as_deref().and_then(|body| body.strip_prefix('@')) {
            Some(path) => upload(path),
            None => self.body_bytes().map(Upload::bytes),
        }
    }

    fn body_bytes(&self) -> Result<Vec<u8>, Usage> {
        let body = self.body.as_deref().unwrap_or_default();
        if let Some(path) = body.strip_prefix('@') {
            return std::fs::read(path).map_err(|error| unreadable(path, &error));
        } else if body != "-" {
            return Ok(body.into());
        }
        let mut bytes = Vec::new();
        let read = io::stdin().read_to_end(&mut bytes);
        read.map(|_| bytes)
            .map_err(|error| unreadable("standard input", &error))
    }

    /// Puts the files of a flag in a body's field.
    pub fn attach(&self, name: &str, field: &mut impl Files) -> Result<(), Usage> {
        if let Some(paths) = self.values.get(name) {
            *field = Files::of(
                paths
                    .iter()
                    .map(|path| upload(path))
                    .collect::<Result<_, _>>()?,
            );
        }
        Ok(())
    }
}

fn upload(path: &str) -> Result<Upload, Usage> {
    Upload::file(path).map_err(|error| unreadable(path, &error))
}

fn unreadable(path: &str, error: &io::Error) -> Usage {
    Usage(format!("cannot read {path}: {}", error.kind()))
}

/// The items of `a,b`, in which `\,` is a comma.
fn split(text: &str) -> Vec<String> {
    let pieces = text.replace("\\,", "\0");
    pieces
        .split(',')
        .map(|piece| piece.replace('\0', ","))
        .collect()
}

/// A JSON:API resource, from a document, a resource, or only the fields.
fn as_resource(mut object: Map<String, Value>, kind: &str) -> Map<String, Value> {
    if object.len() == 1
        && let Some(Value::Object(data)) = object.get("data")
    {
        object = data.clone();
    }
    if !object.contains_key("attributes") && !object.contains_key("relationships") {
        let id = object.remove_entry("id");
        let (related, attributes): (Map<_, _>, Map<_, _>) = object
            .into_iter()
            .partition(|(_, value)| value.get("data").is_some());
        object = Map::from_iter(id);
        for (part, members) in [("attributes", attributes), ("relationships", related)] {
            object.extend((!members.is_empty()).then(|| (part.to_owned(), members.into())));
        }
    }
    object.entry("type").or_insert(kind.into());
    object
}

/// The type of a field that holds one or more files.
pub trait Files {
    fn of(files: Vec<Upload>) -> Self;
}

impl Files for Upload {
    fn of(mut files: Vec<Upload>) -> Self {
        files.pop().unwrap_or_else(|| Upload::bytes(Vec::new()))
    }
}

impl<T: Files> Files for Vec<T> {
    fn of(files: Vec<Upload>) -> Self {
        files.into_iter().map(|file| T::of(vec![file])).collect()
    }
}

impl<T: Files> Files for Option<T> {
    fn of(files: Vec<Upload>) -> Self {
        Some(T::of(files))
    }
}

impl<T: Files> Files for Nullable<T> {
    fn of(files: Vec<Upload>) -> Self {
        T::of(files).into()
    }
}

impl<T: Files> Files for Secret<T> {
    fn of(files: Vec<Upload>) -> Self {
        Secret::new(T::of(files))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typing(name: &'static str, texts: &[&str]) -> Given {
        const ARGUMENTS: &[Argument] = &[
            Argument::new("id", Kind::Integer).required(),
            Argument::new("code", Kind::Text),
            Argument::new("tags", Kind::Text).list(),
            Argument::new("price", Kind::Number),
        ];
        Given {
            arguments: ARGUMENTS,
            values: [(name, texts.iter().map(|it| (*it).to_owned()).collect())].into(),
            ..Given::default()
        }
    }

    #[test]
    fn text_stays_as_typed_and_lists_split_at_commas() {
        assert_eq!(
            typing("code", &["1e3"]).value::<String>("code").unwrap(),
            "1e3"
        );
        assert_eq!(
            typing("tags", &["a,1", "b\\,c"])
                .value::<Vec<String>>("tags")
                .unwrap(),
            ["a", "1", "b,c"]
        );
        assert_eq!(
            typing("price", &["-2.5"]).value::<f64>("price").unwrap(),
            -2.5
        );
        for bad in ["7x", "7,8", "7.5", "null", ""] {
            let Usage(why) = typing("id", &[bad]).value::<i64>("id").unwrap_err();
            assert!(why.starts_with("<id> takes INTEGER: invalid type"), "{why}");
        }
    }

    #[test]
    fn a_resource_may_be_given_whole_or_by_its_fields() {
        let owner = json!({"data": {"type": "people", "id": "2"}});
        let whole = json!({"type": "pets", "id": "1", "attributes": {"name": "Rex"}, "relationships": {"owner": owner}});
        for given in [
            json!({"id": "1", "name": "Rex", "owner": owner}),
            json!({"data": whole}),
            whole.clone(),
        ] {
            assert_eq!(
                Value::Object(as_resource(given.as_object().unwrap().clone(), "pets")),
                whole
            );
        }
    }
}
