//! Error replies.

use super::media::{self, MediaKind};
use crate::ir::{ErrorBody, ErrorReply, Status, Type, Unnamed};
use crate::lower::schema::TypeBuilder;
use crate::model::{Operation, Response};

pub(super) fn lower(types: &mut TypeBuilder<'_>, source: &Operation) -> Vec<ErrorReply<Unnamed>> {
    let is_error = |response: &&Response| {
        matches!(
            response.status,
            Status::Code(400..) | Status::Range(4..) | Status::Default
        )
    };
    let error = |response: &Response| {
        let ty = media::classify(types.reader, &response.content)
            .first()
            .and_then(|main| match (main.kind, types.schema(main.media.schema)) {
                (MediaKind::Json, Some(schema)) => Some(types.lower(schema).ty)
                    .filter(|ty| ty.wire().is_none() && *ty.leaf() != Type::Upload),
                (MediaKind::Text, _) => Some(Type::STRING),
                _ => None,
            });
        let body = ty.map(|ty| ErrorBody { variant: (), ty });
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
