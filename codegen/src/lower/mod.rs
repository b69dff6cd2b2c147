//! Converts the model to the IR. [`lower`] builds a draft for the `name` stage, and [`finish`]
//! completes the named result.

mod arena;
mod arguments;
mod choices;
mod client;
mod operation;
mod passes;
mod reader;
mod schema;
mod selection;
#[cfg(test)]
mod tests;
mod webhooks;

use std::collections::BTreeMap;

pub(crate) use self::reader::Reader;
use self::schema::TypeBuilder;
// `verify` must interpret a schema exactly as a client does.
#[cfg(feature = "traffic")]
pub(crate) use self::{
    operation::media::{MediaKind, classify_one},
    operation::segments::spans as spans_segments,
    reader::{Merged, Tagging},
    schema::scalar::{declared_spelling, scalar},
};
use crate::ir::draft::Draft;
use crate::ir::{Api, Kind, Type, Types};
use crate::model::{Model, SchemaId};
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::settings::Settings;

/// Builds the draft, and also returns the type of each schema in `wanted` that has one. Returns
/// `None` if an expansion limit was exceeded.
pub(crate) fn lower(
    model: &Model,
    settings: &Settings,
    wanted: &[SchemaId],
    problems: &mut Problems,
) -> Option<(Draft, Vec<Option<Type>>)> {
    let selection = &settings.selection;
    selection::check(model, selection, problems);
    let (client, narrowings) = client::lower(model, problems);
    let reader = Reader::under(model, settings.edition.rules());
    let mut types = TypeBuilder::new(model, &reader, problems);
    types.own = Some(&settings.own);
    // All components are lowered first, even if only some are kept, so that selecting operations
    // changes no name.
    let components = types.lower_components();

    let choices = choices::make(model, settings, types.problems);
    let envelope = model.extensions.envelope.as_ref();
    let payload = envelope.map(|envelope| envelope.payload.as_str());
    let context = operation::Context {
        model,
        client: &client,
        choices: &choices,
        error_twins: operation::errors::find_twins(&mut types, model),
        payload: payload.or(types.json_api.then_some("data")),
    };
    let operations = model.operations.iter().enumerate();
    let operations: BTreeMap<_, _> = operations
        .filter(|(_, source)| selection::includes(selection, source))
        .map(|(index, source)| (index, operation::lower(&mut types, source, &context)))
        .collect();
    let envelope = envelope.and_then(|envelope| {
        let at = Pointer::new("/x-clientsmith-envelope/schema");
        let schema = types.component_named(envelope.schema.as_ref()?, &at)?;
        Some(types.lower(schema).ty)
    });
    let webhooks = webhooks::lower(&mut types, model, selection);
    types.finish_objects();
    if reader.budget.report(types.problems) {
        return None;
    }

    let found = model
        .schemas
        .each(wanted)
        .map(|it| types.look_up(it))
        .collect();
    let mut draft = Draft {
        client,
        shared_params: operation::shared::gather(operations.values()),
        narrowings,
        operations,
        types: types.arena.types,
        landmarks: types.arena.landmarks,
        envelope,
        webhooks,
        untyped: types.untyped,
        choices,
    };
    let keeps_all = selection::is_everything(selection);
    passes::usage::mark(&mut draft, if keeps_all { &components } else { &[] });
    passes::usage::follow(&mut draft.types, &types.enum_aliases);
    Some((draft, found))
}

/// Runs the passes that need all types and their names. The result can be emitted if `problems` has
/// no errors.
pub(crate) fn finish(api: &mut Api, model: &Model, settings: &Settings, problems: &mut Problems) {
    if settings.models_only {
        passes::own::keep_only_models(api);
    }
    passes::cycles::break_cycles(&mut api.types.0, problems);
    passes::shapes::tell_apart(&mut api.types.0);
    passes::own::replace(api, model, &settings.own, problems);
    api.choices.share_types = Some(passes::sharing::share(
        &mut api.types.0,
        api.choices.share_types,
    ));
    passes::conversions::mark(&mut api.types.0);
    passes::lookalikes::report(&api.types, problems);
    passes::own::mark(api, &settings.own, problems);
    operation::paging::lower(api, model, settings.edition.rules(), problems);
    if !settings.edition.rules().precise_types {
        operation::streams::mark_wrappers(api);
    }
    api.untyped += untyped_branches(&api.types);
    if settings.resource_features {
        api.features = passes::features::per_resource(api);
    }
}

/// Counts the union branches of type `Value`, which are as untyped for a caller as such a field.
fn untyped_branches(types: &Types) -> usize {
    let unions = types
        .emitted()
        .filter(|def| matches!(def.kind, Kind::Union(_)));
    let held = unions.flat_map(|def| def.kind.children());
    held.filter(|ty| *ty.bare() == Type::Any).count()
}
