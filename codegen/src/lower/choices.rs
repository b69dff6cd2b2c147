//! Decisions that depend on the size of a document: grouping by path, parameters set on the client,
//! and shared types.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{Location, Model, Parameter, extensions};
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::rules::Choices;
use crate::settings::Settings;

/// More untagged operations than this are grouped by path.
const MOST_ON_CLIENT: usize = 20;
/// A parameter is set on the client if this share of the operations requires it.
const SHARED_PERCENT: usize = 80;
/// Words that suggest a parameter identifies the caller or the API version.
#[rustfmt::skip]
const SETTINGS: [&str; 10] = [
    "version", "tenant", "account", "organi", "workspace", "apikey", "api-key", "api_key", "token", "authorization",
];
/// Words that suggest a value differs from call to call.
#[rustfmt::skip]
const PER_CALL: [&str; 10] = [
    "request", "idempoten", "correlation", "trace", "nonce", "signature", "digest", "time", "date", "match",
];

/// The spec's extensions take precedence, then the choices recorded in the crate's manifest.
pub(super) fn make(model: &Model, settings: &Settings, problems: &mut Problems) -> Choices {
    let (rules, recorded) = (settings.edition.rules(), settings.recorded.clone());
    let untagged = model.operations.iter().filter(|it| it.tag().is_none());
    let usual = recorded.unwrap_or_else(|| Choices {
        group_by_path: rules.short_names && untagged.count() > MOST_ON_CLIENT,
        client_parameters: match rules.natural_arguments {
            true => shared_parameters(model),
            false => BTreeSet::new(),
        },
        share_types: (!rules.shared_types).then_some(false),
    });
    let declared = &model.extensions;
    for name in declared.client_parameters.iter().flatten() {
        let mut all = model.operations.iter().flat_map(|it| &it.parameters);
        if !all.any(|it| it.name == *name && may_be_shared(it)) {
            let at = Pointer::new("/x-clientsmith-client-parameters");
            let message = format!("no operation has a query or header parameter `{name}`");
            problems.error(&at, extensions::BAD, message, extensions::SEE_DOCS);
        }
    }
    Choices {
        group_by_path: declared.group_by_path.unwrap_or(usual.group_by_path),
        client_parameters: declared
            .client_parameters
            .clone()
            .unwrap_or(usual.client_parameters),
        share_types: declared.share_types.or(usual.share_types),
    }
}

pub(super) fn may_be_shared(parameter: &Parameter) -> bool {
    matches!(parameter.location, Location::Query | Location::Header)
}

fn shared_parameters(model: &Model) -> BTreeSet<String> {
    let mut counts: BTreeMap<_, usize> = BTreeMap::new();
    let parameters = model.operations.iter().flat_map(|it| &it.parameters);
    for parameter in parameters.filter(|it| it.required && may_be_shared(it)) {
        *counts
            .entry((&parameter.name, parameter.location))
            .or_default() += 1;
    }
    let is_shared = |((name, location), count): &((&String, Location), usize)| {
        let has = |words: &[&str]| {
            words
                .iter()
                .any(|it| name.to_ascii_lowercase().contains(it))
        };
        // A few calls can share an `id` by chance, so an ordinary query parameter needs more
        // operations.
        let fewest = if *location == Location::Header || has(&SETTINGS) {
            3
        } else {
            20
        };
        *count >= fewest
            && count * 100 >= model.operations.len() * SHARED_PERCENT
            && !has(&PER_CALL)
    };
    let shared = counts.into_iter().filter(is_shared);
    shared.map(|((name, _), _)| name.clone()).collect()
}
