//! Parameters, and the headers of replies.

use std::collections::BTreeSet;

use super::node::Node;
use super::reader::{MALFORMED, Reader};
use crate::model::{Location, Parameter, Style};

/// What makes two parameters the same. Header names ignore case.
pub(super) fn identity(parameter: &Parameter) -> (Location, String) {
    match parameter.location {
        Location::Header => (Location::Header, parameter.name.to_ascii_lowercase()),
        location => (location, parameter.name.clone()),
    }
}

/// The styles that a location allows, its default first.
fn styles(location: Location) -> &'static [Style] {
    use Style::*;
    // 2.0 allows its delimiters in every location.
    match location {
        Location::Path => &[
            Simple,
            Label,
            Matrix,
            SpaceDelimited,
            PipeDelimited,
            TabDelimited,
        ],
        Location::Header => &[Simple, SpaceDelimited, PipeDelimited, TabDelimited],
        Location::Query | Location::QueryString => &[
            Form,
            SpaceDelimited,
            PipeDelimited,
            TabDelimited,
            DeepObject,
        ],
        Location::Cookie => &[Form, Cookie],
    }
}

impl<'a> Reader<'a, '_> {
    pub fn parameters(&mut self, parent: &Node<'a>) -> Vec<Parameter> {
        let mut seen = BTreeSet::new();
        let mut parameters = Vec::new();
        for item in self.items(parent, "parameters") {
            let Some(parameter) = self.parameter(&item) else {
                continue;
            };
            if seen.insert(identity(&parameter)) {
                parameters.push(parameter);
            } else {
                let message = format!(
                    "the parameter `{}` is listed twice; the first one counts",
                    parameter.name
                );
                self.problems.warn(
                    &item.at,
                    "duplicate-parameter",
                    message,
                    "remove one of them",
                );
            }
        }
        parameters
    }

    fn parameter(&mut self, reference: &Node<'a>) -> Option<Parameter> {
        let node = self.object(reference)?;
        let place = self.field(&node, "in").map(|it| it.to_ascii_lowercase());
        let Some(location) = place.as_deref().and_then(Location::named) else {
            let (message, help) = match place.as_deref() {
                Some(place @ ("body" | "formdata")) => (
                    format!("`in: {place}` belongs to Swagger 2.0"),
                    "describe the body under `requestBody`",
                ),
                Some(place) => (
                    format!("`{place}` is not a location"),
                    "set `in` to `path`, `query`, `header` or `cookie`",
                ),
                None => (
                    "it has no `in`".to_owned(),
                    "set `in` to `path`, `query`, `header` or `cookie`",
                ),
            };
            self.problems.warn(
                &node.at.join("in"),
                MALFORMED,
                format!("this parameter is ignored: {message}"),
                help,
            );
            return None;
        };
        let name = self.required_field(&node, "parameter", "name")?;
        if name.is_empty() && location != Location::QueryString {
            self.problems.warn(
                &node.at.join("name"),
                MALFORMED,
                "this parameter is ignored: its name is empty",
                "give it a name",
            );
            return None;
        }
        Some(self.located(reference, &node, name, location))
    }

    pub fn header(&mut self, name: &str, reference: &Node<'a>) -> Option<Parameter> {
        let node = self.object(reference)?;
        Some(self.located(reference, &node, name.to_owned(), Location::Header))
    }

    fn located(
        &mut self,
        reference: &Node<'a>,
        node: &Node<'a>,
        name: String,
        location: Location,
    ) -> Parameter {
        let (schema, media_type, examples) = match self.content(node).into_iter().next() {
            Some(media) => (media.schema, Some(media.media_type), media.examples),
            None => {
                // The keywords of a 2.0 parameter stand on the parameter itself.
                let is_schema = node.value["type"].is_string();
                let schema = self.schema(node, "schema");
                let schema = schema.or_else(|| is_schema.then(|| self.schema_id(node.clone())));
                (schema, None, self.examples(node))
            }
        };
        let style = self.style(node, location).unwrap_or(styles(location)[0]);
        let explodes = matches!(style, Style::Form | Style::Cookie);
        Parameter {
            at: node.at.clone(),
            name,
            location,
            description: self.description(reference, node),
            required: self.flag(node, "required") == Some(true) || location == Location::Path,
            deprecated: self.flag(node, "deprecated").unwrap_or(false),
            style,
            explode: self.flag(node, "explode").unwrap_or(explodes),
            allow_reserved: self.flag(node, "allowReserved").unwrap_or(false),
            spans_segments: ["x-multi-segment", "x-ms-skip-url-encoding"]
                .iter()
                .find_map(|mark| node.value[mark].as_bool()),
            schema,
            media_type,
            examples,
            extensions: self.extensions(node),
        }
    }

    pub fn style(&mut self, parent: &Node<'a>, location: Location) -> Option<Style> {
        let node = parent.get("style")?;
        let name = self.text(&node)?;
        let style = match name.as_str() {
            "simple" => Some(Style::Simple),
            "label" => Some(Style::Label),
            "matrix" => Some(Style::Matrix),
            "form" => Some(Style::Form),
            "spaceDelimited" => Some(Style::SpaceDelimited),
            "pipeDelimited" => Some(Style::PipeDelimited),
            "tabDelimited" => Some(Style::TabDelimited),
            "deepObject" => Some(Style::DeepObject),
            "cookie" => Some(Style::Cookie),
            _ => None,
        };
        let style = style.filter(|style| styles(location).contains(style));
        if style.is_none() {
            let message = format!("the style `{name}` is not allowed here, so the default is used");
            self.problems.warn(
                &node.at,
                MALFORMED,
                message,
                "remove it, or choose a style that this location allows",
            );
        }
        style
    }
}
