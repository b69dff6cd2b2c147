//! Rewrites what frameworks write into what they mean. Each of these changes a type of the first
//! edition, so they stand apart from the rest of the stage.

mod generics;

use std::collections::HashSet;

use crate::model::{
    Form, JsonType, Media, Model, Schema, SchemaId, Schemas, TypeName, Types, media_type,
};
use crate::rules::Rules;

pub(crate) fn read(model: &mut Model, rules: Rules) {
    if !rules.precise_types {
        return;
    }
    generics::instantiate(&mut model.schemas);
    for id in file_parts(model) {
        model.schemas[id].format = Some("binary".to_owned());
    }
    let schemas = &mut model.schemas;
    for id in schemas.iter().map(|it| it.id).collect::<Vec<_>>() {
        let nulls = schemas
            .branches(&schemas[id])
            .filter(|it| stands_for_null(schemas, it));
        for null in nulls.map(|it| it.id).collect::<Vec<_>>() {
            schemas[null].only_null = true;
            schemas[id].nullable = true;
        }
        read_protobuf_enum(&mut schemas[id]);
    }
}

/// `{nullable: true}`, or a reference to a schema that allows only null.
fn stands_for_null(schemas: &Schemas, branch: &Schema) -> bool {
    const MOST_HOPS: usize = 16;
    let chain = std::iter::successors(Some(branch), |it| schemas.get(it.target));
    branch.nullable && says_nothing(branch) || chain.take(MOST_HOPS).any(|it| it.only_null)
}

fn says_nothing(schema: &Schema) -> bool {
    schema.is_words()
        && !schema.is_dangling
        && !schema.has_items()
        && schema.format.is_none()
        && schema.required.is_empty()
        && schema.additional_properties.is_none()
        && schema.bounds.pattern.is_none()
        && *schema.uncommon == Default::default()
}

/// The JSON mapping of protobuf sends an enum's name, and takes its number too.
fn read_protobuf_enum(schema: &mut Schema) {
    let [integer, string] = [JsonType::Integer, JsonType::String].map(TypeName::Json);
    if schema.format.as_deref() == Some("enum")
        && schema.single_type() == Some(&integer)
        && !schema.lists_values()
    {
        schema.types = Some(Types::List(vec![integer, string]));
    }
}

/// The parts of multipart forms that have no type, which is how 3.1 says "raw bytes".
fn file_parts(model: &Model) -> Vec<SchemaId> {
    let schemas = &model.schemas;
    let bodies = model
        .operations
        .iter()
        .flat_map(|it| &it.body)
        .flat_map(|it| &it.content);
    let is_form = |it: &&Media| media_type::essence(&it.media_type).starts_with("multipart/");
    let forms: Vec<_> = bodies.filter(is_form).collect();
    let roots: HashSet<_> = forms.iter().filter_map(|it| it.schema).collect();
    let elsewhere = schemas.iter().filter(|it| !roots.contains(&it.id));
    let used_elsewhere: HashSet<_> = elsewhere.filter_map(|it| it.target).collect();

    let mut parts = Vec::new();
    for form in forms {
        let root = schemas.get(form.schema);
        let own = root
            .and_then(|it| it.target)
            .filter(|it| !used_elsewhere.contains(it));
        for (key, id) in root
            .into_iter()
            .chain(schemas.get(own))
            .flat_map(Schema::own_properties)
        {
            let declared = form
                .encoding
                .get(key)
                .and_then(|it| it.content_type.as_deref());
            let part = schemas.get(schemas[*id].items).unwrap_or(&schemas[*id]);
            let is_value = declared.is_some_and(|it| media_type::is_json(it) || it == "text/plain");
            if !is_value && part.form == Form::Keywords && says_nothing(part) {
                parts.push(part.id);
            }
        }
    }
    parts
}
