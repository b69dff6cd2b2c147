//! From a document to the IR.

mod client;
mod extensions;
mod node;
mod operation;
pub(crate) mod passes;
mod resources;
mod schema;
#[cfg(test)]
mod tests;
mod webhooks;

use serde_json::Value;

pub(crate) use self::extensions::check as check_extensions;
use self::schema::Schemas;
use crate::ir::{Api, Type, Types};
use crate::name;
use crate::normalize::outline::Outline;
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::settings::Settings;

/// The result is fit to emit only if `problems` has no errors.
pub(crate) fn lower(
    root: &Value,
    outline: &Outline,
    settings: &Settings,
    problems: &mut Problems,
) -> Api {
    lower_and_look_up(root, outline, settings, &[], problems).0
}

/// Also gives the type of each of `wanted`, which are schemas within `root`, where it has one.
pub(crate) fn lower_and_look_up(
    root: &Value,
    outline: &Outline,
    settings: &Settings,
    wanted: &[&Value],
    problems: &mut Problems,
) -> (Api, Vec<Option<Type>>) {
    let mut schemas = Schemas::new(root, problems);
    let keeps_all = settings.selection.tags.is_empty() && settings.selection.operations.is_empty();
    // Components go first even when only some are kept, so that a selection changes no name.
    schemas.lower_components();

    let document = schemas.node(&Pointer::default());
    let mut envelope: Option<extensions::Envelope> =
        extensions::read(&document, "x-clientsmith-envelope", schemas.problems);
    let envelope_schema = envelope
        .as_ref()
        .and_then(|envelope| envelope.schema.as_deref());
    let envelope_schema = envelope_schema.and_then(|key| {
        schemas.component_named(
            key,
            &document.at.join("x-clientsmith-envelope").join("schema"),
        )
    });
    let failure = envelope
        .as_mut()
        .and_then(|envelope| envelope.failure.take());
    let payload = envelope
        .map(|envelope| envelope.payload)
        .or_else(|| schemas.json_api.then(|| "data".to_owned()));

    let client = client::lower(&document, outline, failure, schemas.problems);
    let mut api = Api {
        title: outline.title.clone(),
        description: outline.description.clone(),
        resources: resources::lower(
            &mut schemas,
            outline,
            &client,
            &settings.selection,
            payload.as_deref(),
        ),
        envelope: envelope_schema.map(|schema| schemas.lower(&schema).ty),
        webhooks: webhooks::lower(&mut schemas, outline, &settings.selection),
        client,
        ..Api::default()
    };
    client::name_sessions(&mut api, schemas.problems);
    schemas.finish_objects();
    let found = wanted.iter().map(|it| schemas.look_up(it)).collect();
    let gave_up = schemas.gave_up();
    let Schemas {
        defs,
        origins,
        landmarks,
        components,
        untyped,
        ..
    } = schemas;
    (api.types, api.untyped) = (Types(defs), untyped);
    if gave_up {
        return (api, found);
    }

    passes::usage::mark(&mut api, if keeps_all { &components } else { &[] });
    passes::cycles::break_cycles(&mut api.types.0, problems);
    passes::shapes::tell_apart(&mut api.types.0);
    name::types::name_types(&mut api.types.0, &origins, &landmarks, problems);
    let is_inline: Vec<_> = origins
        .iter()
        .map(|origin| origin.component().is_none())
        .collect();
    passes::sharing::share(&mut api.types.0, &is_inline);
    operation::errors::name_bodies(&mut api, problems);
    operation::paging::lower(&mut api, root, problems);
    (api, found)
}
