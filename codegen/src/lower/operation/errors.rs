//! Error replies, and the crate's one enum of their bodies.

use std::collections::HashMap;

use super::media::{self, MediaKind};
use crate::ir::{Api, ErrorBody, ErrorReply, Ident, Status, Type, Types};
use crate::lower::schema::Schemas;
use crate::name::{self, Case, Claim, Standing};
use crate::normalize::outline::{Operation, Response};
use crate::problem::Problems;

pub(super) fn lower(schemas: &mut Schemas<'_, '_>, source: &Operation) -> Vec<ErrorReply> {
    let is_error = |response: &&Response| {
        matches!(
            response.status,
            Status::Code(400..) | Status::Range(4..) | Status::Default
        )
    };
    let error = |response: &Response| {
        let ty = media::classify(schemas, &response.content)
            .first()
            .and_then(|main| match (main.kind, &main.media.schema) {
                (MediaKind::Json, Some(schema)) => Some(schemas.lower(&schemas.node(schema)).ty)
                    .filter(|ty| ty.wire().is_none() && *ty.leaf() != Type::Upload),
                (MediaKind::Text, _) => Some(Type::STRING),
                _ => None,
            });
        let body = ty.map(|ty| ErrorBody {
            variant: Ident::default(),
            ty,
        });
        ErrorReply {
            status: response.status,
            at: response.at.clone(),
            description: response.description.clone(),
            body,
        }
    };
    source
        .responses
        .iter()
        .filter(is_error)
        .map(error)
        .collect()
}

/// Gives each type of error body a variant, which is called as the type is.
pub(in crate::lower) fn name_bodies(api: &mut Api, problems: &mut Problems) {
    let mut bodies: Vec<_> = api
        .resources
        .iter_mut()
        .flat_map(|resource| &mut resource.operations)
        .flat_map(|operation| &mut operation.errors)
        .filter_map(|error| error.body.as_mut())
        .collect();
    let mut indexes = HashMap::new();
    let mut claims = Vec::new();
    for body in &bodies {
        indexes.entry(body.ty.clone()).or_insert_with(|| {
            let standing = if body.ty.id().is_some() {
                Standing::Written
            } else {
                Standing::Derived
            };
            claims.push(
                Claim::new(words(&body.ty, &api.types))
                    .standing(standing)
                    .qualifier("Body"),
            );
            claims.len() - 1
        });
    }
    let names = name::assign(&claims, Case::Type, &[], problems);
    bodies
        .iter_mut()
        .for_each(|body| body.variant = names[indexes[&body.ty]].clone());
    api.error_bodies = indexes
        .into_iter()
        .map(|(ty, index)| ErrorBody {
            variant: names[index].clone(),
            ty,
        })
        .collect();
    api.error_bodies
        .sort_by(|one, other| one.variant.cmp(&other.variant));
}

fn words(ty: &Type, types: &Types) -> String {
    match ty {
        Type::Named(id) => types[*id].name.to_string(),
        Type::Scalar(..) if *ty == Type::STRING => "Text".to_owned(),
        Type::Scalar(scalar, _) => format!("{scalar:?}"),
        Type::AnyObject => "Object".to_owned(),
        Type::List(item) => format!("{}List", words(item, types)),
        Type::Map(value) => format!("{}Map", words(value, types)),
        Type::Option(inner) => format!("Optional{}", words(inner, types)),
        Type::Secret(inner) => format!("Secret{}", words(inner, types)),
        Type::Any | Type::Upload | Type::ToOne(_) | Type::ToMany(_) => "Json".to_owned(),
    }
}
