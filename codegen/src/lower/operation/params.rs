//! Parameters.

use serde_json::Value;

use super::{media, segments};
use crate::ir::{Condition, Docs, Ident, Numbers, Param, Place, Scalar, Slot, Style, Type, Wire};
use crate::lower::extensions::{self, ArrayStyle};
use crate::lower::node::Node;
use crate::lower::schema::{JsonType, Schemas};
use crate::name::Claim;
use crate::normalize::outline::{self, Location, Operation, Parameter};

/// Headers that the standard says to ignore, or that only the HTTP library can get right.
const NOT_PARAMETERS: [&str; 6] = [
    "accept",
    "authorization",
    "content-length",
    "content-type",
    "host",
    "transfer-encoding",
];

/// The path as it is sent. Some documents add a fragment to list one path twice.
pub(super) fn template(path: &str) -> String {
    let path = path.split('#').next().unwrap_or_default().trim();
    if path.starts_with('/') {
        path.to_owned()
    } else {
        format!("/{path}")
    }
}

/// The same reading as the runtime's: a variable ends within its segment.
fn variables(template: &str) -> Vec<&str> {
    let mut found = Vec::new();
    for mut rest in template.splitn(2, '?').flat_map(|part| part.split('/')) {
        while let Some((name, after)) = rest
            .split_once('{')
            .and_then(|(_, after)| after.split_once('}'))
        {
            if !found.contains(&name) {
                found.push(name);
            }
            rest = after;
        }
    }
    found
}

/// In the order of `Operation::params`, each with its wish for a name.
pub(super) fn lower(
    schemas: &mut Schemas<'_, '_>,
    source: &Operation,
    template: &str,
    conditions: &[Condition],
) -> Vec<(Claim, Param)> {
    let variables = variables(template);
    let mut params = Vec::new();
    for declared in &source.parameters {
        let node = schemas.node(&declared.at);
        let is_ours = declared.location == Location::Header
            && match declared.name.to_ascii_lowercase().as_str() {
                "if-modified-since" => conditions.contains(&Condition::IfModifiedSince),
                "if-none-match" => conditions.contains(&Condition::IfNoneMatch),
                name => NOT_PARAMETERS.contains(&name),
            };
        if declared.location == Location::Path && !variables.contains(&declared.name.as_str()) {
            let message = format!("the path `{}` has no `{{{}}}`", source.path, declared.name);
            schemas.problems.warn(
                &declared.at,
                "unused-path-parameter",
                message,
                "add it to the path, or remove the parameter",
            );
        } else if !is_ours
            && !extensions::read(&node, "x-clientsmith-hidden", schemas.problems).unwrap_or(false)
        {
            let param = lower_one(schemas, declared, &node);
            params.push((
                claim(&param.slot).pinned(extensions::name(&node, schemas.problems)),
                param,
            ));
        }
    }
    for variable in &variables {
        if !params
            .iter()
            .any(|(_, param)| param.slot.place == Place::Path && param.slot.key == *variable)
        {
            let message = format!(
                "`{{{variable}}}` in the path `{}` is not declared; it is taken as a string",
                source.path
            );
            schemas.problems.warn(
                &source.at,
                "undeclared-path-parameter",
                message,
                "add a parameter with `in: path`",
            );
            let slot = Slot {
                spans_segments: segments::is_greedy(variable),
                ..Slot::new(variable, Place::Path)
            };
            params.push((
                claim(&slot),
                Param {
                    name: Ident::default(),
                    at: source.at.clone(),
                    docs: Docs::default(),
                    ty: Type::STRING,
                    required: true,
                    numbers: Numbers::default(),
                    slot,
                },
            ));
        }
    }
    params.sort_by_cached_key(|(_, Param { slot, required, .. })| {
        let position = variables
            .iter()
            .position(|variable| slot.place == Place::Path && *variable == slot.key);
        (
            !required,
            position.is_none(),
            position,
            slot.key.clone(),
            slot.place,
        )
    });
    let in_path = params.partition_point(|(_, param)| param.slot.place == Place::Path);
    extensions::order_arguments(
        &schemas.node(&source.at),
        &mut params[in_path..],
        |(_, param)| param.required.then_some(&param.slot.key),
        schemas.problems,
    );
    params
}

/// Of two with one key, the one in the path keeps the plain name, and then the one in the query.
fn claim(slot: &Slot) -> Claim {
    let place = format!("{:?}", slot.place);
    Claim::new(&slot.key)
        .qualifier(&place)
        .identity(format!("{} {place}", slot.place as u8))
}

fn lower_one<'a>(schemas: &mut Schemas<'a, '_>, declared: &Parameter, node: &Node<'a>) -> Param {
    let place = match declared.location {
        Location::Path => Place::Path,
        Location::Query => Place::Query,
        Location::QueryString => Place::QueryString,
        Location::Header => Place::Header,
        Location::Cookie => Place::Cookie,
    };
    let is_json = declared.media_type.as_deref().is_some_and(media::is_json);
    let nodes = Vec::from_iter(declared.schema.iter().map(|schema| schemas.node(schema)));
    let schema = schemas.merge(&nodes);
    let is_collection = match schema.json_types()[..] {
        [] => schema.last("oneOf").or(schema.last("anyOf")).is_some(),
        ref types => types.contains(&JsonType::Array) || types.contains(&JsonType::Object),
    };
    let may_vanish = is_collection && !is_json && matches!(place, Place::Query | Place::Cookie);
    let slot = Slot {
        spans_segments: place == Place::Path
            && segments::spans(&declared.name, node, schema.text("pattern")),
        must_appear: declared.required && may_vanish,
        style: if is_json {
            Style::Json
        } else {
            array_style(schemas, node).unwrap_or(style(declared.style))
        },
        explode: declared.explode,
        allow_reserved: declared.allow_reserved,
        ..Slot::new(&declared.name, place)
    };
    let (mut ty, docs) = typed(schemas, declared);
    match &mut ty {
        Type::Any if !is_json && slot.style != Style::DeepObject => ty = Type::STRING,
        // In a URL all is text, and text keeps every digit.
        Type::Scalar(Scalar::Decimal, wire) if !is_json => *wire = Some(Wire::Text),
        _ => {}
    }
    if extensions::read(node, "x-clientsmith-sensitive", schemas.problems) == Some(true)
        && !matches!(ty, Type::Secret(_))
    {
        ty = Type::Secret(Box::new(ty));
    }
    Param {
        name: Ident::default(),
        at: declared.at.clone(),
        docs,
        ty,
        required: declared.required || place == Place::Path,
        numbers: Numbers {
            default: schema.last("default").and_then(whole),
            minimum: schema.last("minimum").and_then(whole),
        },
        slot,
    }
}

fn whole(value: &Value) -> Option<u64> {
    let number = value.as_f64().or_else(|| value.as_str()?.parse().ok())?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as u64)
}

/// The type and docs of a parameter or a reply's header.
pub(super) fn typed(schemas: &mut Schemas<'_, '_>, declared: &Parameter) -> (Type, Docs) {
    let nodes: Vec<_> = declared
        .schema
        .iter()
        .map(|schema| schemas.node(schema))
        .collect();
    let ty = nodes
        .first()
        .map_or(Type::Any, |node| schemas.lower(node).ty);
    let mut docs = match declared.description.trim() {
        "" => schemas.member_docs(&nodes, &ty),
        text => {
            let mut docs = Docs {
                text: text.to_owned(),
                deprecated: false,
            };
            schemas.add_default(&mut docs, &nodes, &ty);
            docs
        }
    };
    docs.deprecated = declared.deprecated;
    (ty, docs)
}

pub(super) fn array_style(schemas: &mut Schemas<'_, '_>, node: &Node<'_>) -> Option<Style> {
    extensions::read(node, "x-clientsmith-style", schemas.problems).map(|style| match style {
        ArrayStyle::Indexed => Style::Indexed,
        ArrayStyle::Brackets => Style::Brackets,
    })
}

pub(super) fn style(style: outline::Style) -> Style {
    match style {
        outline::Style::Simple => Style::Simple,
        outline::Style::Label => Style::Label,
        outline::Style::Matrix => Style::Matrix,
        outline::Style::Form => Style::Form,
        outline::Style::SpaceDelimited => Style::SpaceDelimited,
        outline::Style::PipeDelimited => Style::PipeDelimited,
        outline::Style::TabDelimited => Style::TabDelimited,
        outline::Style::DeepObject => Style::DeepObject,
        outline::Style::Cookie => Style::Cookie,
    }
}
