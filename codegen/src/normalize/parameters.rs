//! Parameters, and the headers of replies.

use std::collections::BTreeSet;

use openapiv3::{ParameterSchemaOrContent, ReferenceOr};
use serde_json::json;

use super::outline::{Location, Parameter, Style};
use super::reader::{MALFORMED, Node, Reader, Shell};
use crate::pointer::Pointer;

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
        let shell = self.parameter_shell(&node, &["name", "in", "description"]);
        let location = match shell.text("in").map(str::to_ascii_lowercase).as_deref() {
            Some("path") => Location::Path,
            Some("query") => Location::Query,
            Some("querystring") => Location::QueryString,
            Some("header") => Location::Header,
            Some("cookie") => Location::Cookie,
            other => {
                let (message, help) = match other {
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
            }
        };
        if shell.text("name") == Some("") && location != Location::QueryString {
            self.problems.warn(
                &node.at.join("name"),
                MALFORMED,
                "this parameter is ignored: its name is empty",
                "give it a name",
            );
            return None;
        }
        self.located(reference, &node, shell, location)
    }

    pub fn header(&mut self, name: &str, reference: &Node<'a>) -> Option<Parameter> {
        let node = self.object(reference)?;
        let shell = self
            .parameter_shell(&node, &["description"])
            .or("name", name);
        self.located(reference, &node, shell, Location::Header)
    }

    fn parameter_shell(&mut self, node: &Node<'a>, texts: &[&str]) -> Shell {
        self.shell(node, texts, &["required", "deprecated", "explode"])
    }

    /// Location and style are read here, since `openapiv3` lacks those of 2.0 and 3.2.
    fn located(
        &mut self,
        reference: &Node<'a>,
        node: &Node<'a>,
        mut shell: Shell,
        location: Location,
    ) -> Option<Parameter> {
        let media = self.content(node).into_iter().next();
        let schema = match &media {
            Some(media) => media.schema.clone(),
            // The keywords of a 2.0 parameter stand on the parameter itself.
            None => self
                .schema(node, "schema")
                .or_else(|| node.value["type"].is_string().then(|| node.at.clone())),
        };
        match &schema {
            Some(at) => shell.set("schema", json!({"$ref": at.as_str()})),
            None => shell.set("content", json!({})),
        }
        let data: openapiv3::ParameterData = self.typed(node, "parameter", shell)?;
        let style = self.style(node, location).unwrap_or(styles(location)[0]);
        Some(Parameter {
            at: node.at.clone(),
            name: data.name,
            location,
            description: self.description(reference, data.description),
            required: data.required || location == Location::Path,
            deprecated: data.deprecated.unwrap_or(false),
            style,
            explode: data
                .explode
                .unwrap_or(matches!(style, Style::Form | Style::Cookie)),
            allow_reserved: self.flag(node, "allowReserved").unwrap_or(false),
            schema: match data.format {
                ParameterSchemaOrContent::Schema(ReferenceOr::Reference { reference }) => {
                    Some(Pointer::new(reference))
                }
                _ => None,
            },
            media_type: media.map(|media| media.media_type),
        })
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
