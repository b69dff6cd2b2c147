//! Error responses.

use std::collections::HashMap;

use super::media::{self, MediaKind};
use crate::ident::words;
use crate::ir::draft::Root;
use crate::ir::{ErrorBody, ErrorReply, Status, Type, Unnamed};
use crate::lower::reader::Reader;
use crate::lower::schema::TypeBuilder;
use crate::model::{Model, Operation, Response, Schema, SchemaId};

/// Maps each error body's schema to the first equivalent schema.
pub(in crate::lower) type Twins = HashMap<SchemaId, SchemaId>;

fn is_error(response: &&Response) -> bool {
    matches!(
        response.status,
        Status::Code(400..) | Status::Range(4..) | Status::Default
    )
}

/// Gives equivalent inline error bodies one type. The type is named after its contents and not
/// after an operation, so adding another operation with that body renames nothing.
pub(in crate::lower) fn find_twins(types: &mut TypeBuilder<'_>, model: &Model) -> Twins {
    let (reader, mut twins, mut firsts) = (types.reader, Twins::new(), HashMap::new());
    for operation in model
        .operations
        .iter()
        .filter(|_| reader.rules.precise_types)
    {
        let successes = operation.successes();
        let errors = operation.responses.iter().filter(is_error);
        let errors = errors.filter(|it| successes.iter().all(|good| good.status != it.status));
        for schema in errors
            .flat_map(|it| &it.content)
            .filter_map(|it| reader.schemas.get(it.schema))
        {
            if twins.contains_key(&schema.id) || reader.mere_reference(schema).is_some() {
                continue;
            }
            let first = firsts
                .entry(reader.likeness(schema))
                .or_insert_with_key(|likeness| {
                    let root = Root {
                        words: contents(reader, schema),
                        file: "errors".to_owned(),
                        identity: Some(
                            words::hash(likeness) + &words::hash(&format!("{likeness}.")),
                        ),
                    };
                    types.arena.landmarks.roots.insert(schema.at.clone(), root);
                    schema.id
                });
            twins.insert(schema.id, *first);
        }
    }
    twins
}

/// Words that name an error body: its constant code, or else its first keys, as in
/// `CodeMessageError`.
fn contents<'a>(reader: &Reader<'a>, schema: &'a Schema) -> String {
    const MOST_KEYS: usize = 3;
    const LONGEST_CODE: usize = 32;
    let merged = reader.merge(&[schema]);
    let (properties, required) = (merged.properties(), merged.required());
    let inner = properties
        .values()
        .flat_map(|it| reader.merge(it).properties().into_values());
    let all = properties.values().cloned().chain(inner).flatten();
    let code = all
        .filter_map(|it| it.single_value()?.as_str())
        .find(|it| it.len() <= LONGEST_CODE);
    let keys = properties
        .keys()
        .copied()
        .filter(|key| required.is_empty() || required.contains(key));
    let words = match code {
        Some(code) => code.to_owned(),
        None => keys.take(MOST_KEYS).collect::<Vec<_>>().join(" "),
    };
    match words.to_lowercase().contains("error") {
        true => words,
        false => format!("{words} error"),
    }
}

pub(super) fn lower(
    types: &mut TypeBuilder<'_>,
    source: &Operation,
    twins: &Twins,
) -> Vec<ErrorReply<Unnamed>> {
    let error = |response: &Response| {
        let content = media::classify(types.reader, &response.content);
        let ty = content.first().and_then(|main| {
            let schema = main.media.schema.map(|id| *twins.get(&id).unwrap_or(&id));
            match (main.kind, types.schema(schema)) {
                (MediaKind::Json, Some(schema)) => Some(types.lower(schema).ty)
                    .filter(|ty| ty.wire().is_none() && *ty.leaf() != Type::Upload),
                (MediaKind::Text, _) => Some(Type::STRING),
                _ => None,
            }
        });
        ErrorReply {
            status: response.status,
            at: response.at.clone(),
            description: response.description.clone(),
            body: ty.map(|ty| ErrorBody { variant: (), ty }),
        }
    };
    source
        .responses
        .iter()
        .filter(is_error)
        .map(error)
        .collect()
}
