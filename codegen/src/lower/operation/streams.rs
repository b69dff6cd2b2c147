//! The items of JSON Lines, and the data of server-sent events.

use serde_json::Value;

use crate::ident::Claim;
use crate::ir::draft::Origin;
use crate::ir::{Branch, Docs, Kind, Type, Union, Unnamed};
use crate::lower::reader::{Merged, Reader};
use crate::lower::schema::TypeBuilder;
use crate::model::{JsonType, Media, Schema};

/// 3.2 describes a stream's item; older documents give the item, or a list of them.
fn item_schema<'a>(reader: &Reader<'a>, media: &Media) -> Option<&'a Schema> {
    reader.schemas.get(media.item_schema).or_else(|| {
        let whole = reader.merge_at(media.schema);
        match whole.json_types()[..] {
            [JsonType::Array] => whole.items().pop(),
            _ => reader.schemas.get(media.schema),
        }
    })
}

pub(super) fn item(types: &mut TypeBuilder<'_>, media: &Media) -> Type {
    // A stream's items are read by serde alone, so a spelling has to give way.
    item_schema(types.reader, media)
        .map(|schema| types.lower(schema).into_value())
        .filter(|ty| ty.wire().is_none())
        .unwrap_or(Type::Any)
}

/// The type of each event's `data`. A schema may describe that, or the event with its fields.
pub(super) fn event_data(types: &mut TypeBuilder<'_>, media: &Media) -> Option<Type> {
    let reader = types.reader;
    let whole = item_schema(reader, media)?;
    let merged = reader.merge(&[whole]);
    let kinds = merged
        .members
        .iter()
        .flat_map(|it| reader.schemas.branches(it));
    let mut events = vec![merged.clone()];
    events.extend(kinds.map(|kind| reader.merge(&[kind])));
    let keys: Vec<_> = events
        .iter()
        .flat_map(|it| it.properties().into_keys())
        .collect();
    let is_field = |key: &&str| matches!(*key, "data" | "event" | "id" | "retry");
    let has_only_fields = keys.contains(&"data") && keys.iter().all(is_field);
    if !has_only_fields || media.item_schema.is_none() && !keys.contains(&"event") {
        return Some(item(types, media));
    }
    let mut branches: Vec<Branch<Unnamed>> = Vec::new();
    for event in events {
        let declared = event.property("data");
        let data = reader.merge(&declared);
        let as_json = declared
            .last()
            .filter(|_| data.json_types() != [JsonType::String]);
        let content = data.under(|it| it.uncommon.content_schema).pop();
        let Some(content) = content.or(as_json.copied()) else {
            // An event of plain text among JSON ones leaves no type for all, unless it only marks the end.
            if event.roots[0].id != whole.id && first_text(&data) != Some("[DONE]") {
                return None;
            }
            continue;
        };
        let ty = types.lower(content).ty;
        if branches.iter().all(|branch| branch.ty != ty) {
            let name = first_text(&reader.merge(&event.property("event")));
            let name = Claim::new(name.unwrap_or("Message")).identity(content.at.as_str());
            branches.push(Branch::new(name, &content.at, ty));
        }
    }
    if branches.len() < 2 {
        return branches
            .pop()
            .map(|it| it.ty)
            .filter(|ty| ty.wire().is_none());
    }
    let union = Kind::Union(Union {
        tag: None,
        branches,
    });
    let origin = Origin::new(&whole.at).then("Data");
    Some(Type::Named(types.arena.add(origin, Docs::default(), union)))
}

fn first_text<'a>(merged: &Merged<'a>) -> Option<&'a str> {
    merged
        .last(|it| it.listed().first())
        .and_then(Value::as_str)
}
