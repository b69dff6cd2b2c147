//! Applies a user's own types, derives and attributes, and removes the client for `--models-only`.

use std::collections::HashMap;

use crate::ir::{Api, JsonKind, Kind, Reading, Type, TypeId};
use crate::model::Model;
use crate::own::{self, Own};
use crate::pointer::Pointer;
use crate::problem::Problems;

const UNMATCHED: &str = "unmatched-setting";

pub(in crate::lower) fn keep_only_models(api: &mut Api) {
    *api = Api {
        title: std::mem::take(&mut api.title),
        description: std::mem::take(&mut api.description),
        types: std::mem::take(&mut api.types),
        named_arguments: std::mem::take(&mut api.named_arguments),
        choices: std::mem::take(&mut api.choices),
        untyped: api.untyped,
        ..Api::default()
    };
    api.additions.models_only = true;
    // Without calls, a program may need to construct any type.
    for def in &mut api.types.0 {
        def.usage.in_request = def.usage.emitted;
    }
}

pub(in crate::lower) fn replace(api: &mut Api, model: &Model, own: &Own, problems: &mut Problems) {
    if own.schemas.is_empty() && own.formats.is_empty() {
        return;
    }
    let replaced = replace_definitions(api, model, own, problems);
    let visit = |ty: &mut Type, can_be_bare: bool| {
        let is_relationship = matches!(ty.bare(), Type::ToOne(_) | Type::ToMany(_));
        let leaf = ty.leaf_mut();
        if let Some(foreign) = leaf.id().and_then(|id| replaced.get(&id)) {
            *leaf = foreign.clone();
        }
        if let Type::Foreign(foreign) = leaf {
            foreign.is_wrapped = !can_be_bare || is_relationship;
        }
    };
    for def in &mut api.types.0 {
        match &mut def.kind {
            Kind::Struct(object) => {
                visit(&mut object.extra, false);
                for field in &mut object.fields {
                    visit(&mut field.ty, true);
                    if field.ty.needs_serde() {
                        (field.constant, field.former) = (None, None);
                    }
                }
            }
            Kind::Union(union) => {
                for branch in &mut union.branches {
                    visit(&mut branch.ty, true);
                    if matches!(branch.shape.kind, JsonKind::Union(id) if replaced.contains_key(&id))
                    {
                        branch.shape.kind = JsonKind::Any;
                    }
                }
            }
            Kind::Alias(ty) => visit(ty, true),
            Kind::Newtype(ty) => visit(ty, false),
            Kind::Enum(_) => {}
        }
    }
    for operation in api.resources.iter_mut().flat_map(|it| &mut it.operations) {
        let params = operation.params.iter_mut().map(|it| &mut it.ty);
        let bodies = operation.bodies.iter_mut().map(|it| &mut it.ty);
        let headers = operation.reply_headers.iter_mut().map(|it| &mut it.ty);
        params
            .chain(bodies)
            .chain(headers)
            .for_each(|ty| visit(ty, true));
        let formats = operation.formats.iter_mut().map(|(_, output)| output);
        for output in formats.chain([&mut operation.output]) {
            visit_reading(&mut output.reading, &visit);
        }
        let errors = operation
            .errors
            .iter_mut()
            .filter_map(|it| it.body.as_mut());
        errors.for_each(|body| visit(&mut body.ty, false));
    }
    (api.shared_params.iter_mut()).for_each(|param| visit(&mut param.ty, true));
    let error_bodies = api.error_bodies.iter_mut().map(|body| &mut body.ty);
    error_bodies
        .chain(&mut api.envelope)
        .for_each(|ty| visit(ty, false));
}

/// Turns each replaced struct, enum and union into an alias, and returns the type to use in its
/// place.
fn replace_definitions(
    api: &mut Api,
    model: &Model,
    own: &Own,
    problems: &mut Problems,
) -> HashMap<TypeId, Type> {
    let mut replaced = HashMap::new();
    for (key, rust) in &own.schemas {
        let Some(id) = model.schemas.components.get(key) else {
            let message = format!("`own.schemas` names `{key}`, and the spec has no such schema");
            let help = "use the schema's key under `components/schemas` or `definitions`";
            problems.error(
                &Pointer::new("/components/schemas"),
                UNMATCHED,
                message,
                help,
            );
            continue;
        };
        for (index, def) in api.types.0.iter_mut().enumerate() {
            let is_it = def.is_component && def.at == model.schemas[*id].at;
            if is_it && !matches!(def.kind, Kind::Alias(_)) {
                let foreign = Type::foreign(rust, Type::Any);
                api.named_arguments.remove(&def.name);
                def.kind = Kind::Alias(foreign.clone());
                replaced.insert(TypeId(index), foreign);
            }
        }
    }
    for format in own.formats.keys() {
        if !model
            .schemas
            .iter()
            .any(|it| it.format.as_ref() == Some(format))
        {
            let message = format!("`own.formats` names `{format}`, and no schema has that format");
            problems.warn(
                &Pointer::default(),
                UNMATCHED,
                message,
                "correct or remove the entry",
            );
        }
    }
    replaced
}

fn visit_reading(reading: &mut Reading, visit: &impl Fn(&mut Type, bool)) {
    match reading {
        Reading::Json(ty, _) => visit(ty, true),
        Reading::Resources(ty) | Reading::Lines(ty) | Reading::Events(Some(ty)) => visit(ty, false),
        Reading::Outcome(outcome) => {
            for case in &mut outcome.cases {
                visit_reading(&mut case.reading, visit);
            }
        }
        _ => {}
    }
}

/// Applies extra derives and attributes. Those of an alias go on the identical type that it refers
/// to.
pub(in crate::lower) fn mark(api: &mut Api, own: &Own, problems: &mut Problems) {
    api.additions.modules.clone_from(&own.modules);
    for (pattern, wanted) in &own.marks {
        let mut defs = (api.types.emitted())
            .filter(|def| !matches!(def.kind, Kind::Alias(_)))
            .filter(|def| own::matches(pattern, def.name.as_str()))
            .peekable();
        if defs.peek().is_none() && pattern != "*" {
            let message =
                format!("`own.types` names `{pattern}`, which is no generated struct or enum");
            let help = "use the type's Rust name, in which `*` stands for any text";
            problems.error(&Pointer::default(), UNMATCHED, message, help);
        }
        for def in defs {
            let name = &def.same_as.map_or(def, |id| &api.types[id]).name;
            let marks = api.additions.marks.entry(name.clone()).or_default();
            add_new(&mut marks.derives, &wanted.derives);
            add_new(&mut marks.attributes, &wanted.attributes);
        }
    }
}

fn add_new(list: &mut Vec<String>, more: &[String]) {
    for entry in more {
        if !list.contains(entry) {
            list.push(entry.clone());
        }
    }
}
