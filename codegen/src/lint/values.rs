//! Finds a document's examples and defaults, and pairs each with its schema.

use std::collections::HashSet;
use std::ptr;

use serde_json::Value;

use super::validate::{Direction, Validator, referent};
use crate::config::Examples;
use crate::normalize::outline::{Media, Outline, Parameter};
use crate::pointer::Pointer;
use crate::problem::Problems;

/// Keywords that hold a schema or a list of schemas.
const SUBSCHEMAS: [&str; 6] = [
    "items",
    "prefixItems",
    "additionalProperties",
    "allOf",
    "anyOf",
    "oneOf",
];
/// Keywords that hold schemas by name.
const SCHEMA_MAPS: [&str; 3] = ["properties", "patternProperties", "$defs"];

/// An example that fits its schema.
pub(crate) struct Fitting<'a> {
    pub at: Pointer,
    pub value: &'a Value,
    pub schema: &'a Value,
}

/// A default that does not fit is always a warning, since a client never fills one in.
pub(crate) fn check_values<'a>(
    root: &'a Value,
    outline: &Outline,
    examples: Examples,
    problems: &mut Problems,
) -> Vec<Fitting<'a>> {
    let mut walk = Walk {
        root,
        examples,
        problems,
        validator: Validator::new(root),
        visited: HashSet::new(),
        fitting: Vec::new(),
    };
    // A webhook's request is what the client receives.
    for (operations, sent, received) in [
        (&outline.operations, Direction::Request, Direction::Reply),
        (&outline.webhooks, Direction::Either, Direction::Either),
    ] {
        for operation in operations {
            for parameter in &operation.parameters {
                walk.parameter(parameter, sent);
            }
            for media in operation.body.iter().flat_map(|body| &body.content) {
                walk.media(media, sent);
            }
            for response in &operation.responses {
                for header in &response.headers {
                    walk.parameter(header, received);
                }
                for media in &response.content {
                    walk.media(media, received);
                }
            }
        }
    }
    let at = Pointer::new("/components/schemas");
    for (name, schema) in root["components"]["schemas"]
        .as_object()
        .into_iter()
        .flatten()
    {
        walk.schema(&at.join(name), schema);
    }
    walk.fitting
}

struct Walk<'a, 'p> {
    root: &'a Value,
    examples: Examples,
    problems: &'p mut Problems,
    validator: Validator<'a>,
    visited: HashSet<*const Value>,
    fitting: Vec<Fitting<'a>>,
}

impl<'a> Walk<'a, '_> {
    fn enter(&mut self, at: Option<&Pointer>) -> Option<&'a Value> {
        let at = at?;
        let schema = at.find(self.root)?;
        self.schema(at, schema);
        Some(schema)
    }

    fn parameter(&mut self, parameter: &Parameter, direction: Direction) {
        let Some(schema) = self.enter(parameter.schema.as_ref()) else {
            return;
        };
        let holder = match &parameter.media_type {
            Some(media_type) => parameter.at.join("content").join(media_type),
            None => parameter.at.clone(),
        };
        for (at, example) in self.examples_in(&holder) {
            self.example(&at, example, schema, direction);
        }
    }

    fn media(&mut self, media: &Media, direction: Direction) {
        self.enter(media.item_schema.as_ref());
        let Some(schema) = self.enter(media.schema.as_ref()) else {
            return;
        };
        let essence = media.media_type.split(';').next().unwrap_or_default();
        let is_json = essence.trim().ends_with("json") && !essence.contains("ndjson");
        for (at, example) in self.examples_in(&media.at) {
            // In any other format a string is the body as it travels.
            if is_json || !example.is_string() {
                self.example(&at, example, schema, direction);
            }
        }
    }

    /// The values of `example` and `examples` on a parameter or a media type.
    fn examples_in(&self, at: &Pointer) -> Vec<(Pointer, &'a Value)> {
        const MOST_HOPS: usize = 16;
        let mut found = Vec::new();
        if self.examples == Examples::Skip {
            return found;
        }
        let Some(holder) = at.find(self.root) else {
            return found;
        };
        found.extend(
            holder
                .get("example")
                .map(|value| (at.join("example"), value)),
        );
        for (name, example) in holder["examples"].as_object().into_iter().flatten() {
            let first = (at.join("examples").join(name), example);
            let hops = std::iter::successors(Some(first), |(_, it)| referent(self.root, it));
            if let Some((at, example)) = hops.take(MOST_HOPS).last() {
                for key in ["value", "dataValue"] {
                    found.extend(example.get(key).map(|value| (at.join(key), value)));
                }
            }
        }
        found
    }

    fn schema(&mut self, at: &Pointer, schema: &'a Value) {
        let Value::Object(keywords) = schema else {
            return;
        };
        if !self.visited.insert(ptr::from_ref(schema)) {
            return;
        }
        for (keyword, value) in keywords {
            match (keyword.as_str(), value) {
                ("$ref", _) => {
                    if let Some((at, target)) = referent(self.root, schema) {
                        self.schema(&at, target);
                    }
                }
                // Many documents say "there is none" this way.
                ("default", Value::Null) => {}
                ("default", _) => self.default(&at.join(keyword), value, schema),
                ("example" | "examples", _) if self.examples == Examples::Skip => {}
                ("example", _) => self.example(&at.join(keyword), value, schema, Direction::Either),
                ("examples", Value::Array(examples)) => {
                    for (index, example) in examples.iter().enumerate() {
                        self.example(
                            &at.join(keyword).index(index),
                            example,
                            schema,
                            Direction::Either,
                        );
                    }
                }
                (key, Value::Array(schemas)) if SUBSCHEMAS.contains(&key) => {
                    let at = at.join(key);
                    for (index, schema) in schemas.iter().enumerate() {
                        self.schema(&at.index(index), schema);
                    }
                }
                (key, _) if SUBSCHEMAS.contains(&key) => self.schema(&at.join(key), value),
                (key, Value::Object(schemas)) if SCHEMA_MAPS.contains(&key) => {
                    let at = at.join(key);
                    for (name, schema) in schemas {
                        self.schema(&at.join(name), schema);
                    }
                }
                _ => {}
            }
        }
    }

    fn example(&mut self, at: &Pointer, value: &'a Value, schema: &'a Value, direction: Direction) {
        let misfits = self.validator.check(schema, value, direction);
        if misfits.is_empty() {
            let at = at.clone();
            self.fitting.push(Fitting { at, value, schema });
        }
        for misfit in misfits {
            let report = match self.examples {
                Examples::Deny => Problems::error,
                Examples::Warn | Examples::Skip => Problems::warn,
            };
            let message = format!("the example does not fit its schema: {misfit}");
            report(
                self.problems,
                &misfit.within(at),
                "example-misfit",
                message,
                "mend the example or the schema",
            );
        }
    }

    fn default(&mut self, at: &Pointer, value: &'a Value, schema: &'a Value) {
        for misfit in self.validator.check(schema, value, Direction::Either) {
            let message = format!("the default does not fit its schema: {misfit}");
            self.problems.warn(
                &misfit.within(at),
                "default-misfit",
                message,
                "mend the default or the schema",
            );
        }
    }
}
