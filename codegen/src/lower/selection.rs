//! Selects the operations to generate, and warns of missing or duplicate ids.

use std::collections::HashMap;

use crate::model::{Model, Operation};
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::settings::Selection;

pub(super) fn check(model: &Model, selection: &Selection, problems: &mut Problems) {
    check_ids(model, problems);
    check_selection(model, selection, problems);
}

fn check_ids(model: &Model, problems: &mut Problems) {
    let mut first_users = HashMap::new();
    for operation in &model.operations {
        let Some(id) = &operation.id else {
            let help =
                "add one to choose its method's name, which now comes from the method and path";
            problems.warn(
                &operation.at,
                "missing-operation-id",
                format!(
                    "`{} {}` has no `operationId`",
                    operation.method, operation.path
                ),
                help,
            );
            continue;
        };
        let first: &&Operation = first_users.entry(id).or_insert(operation);
        if !std::ptr::eq(*first, operation) {
            let message = format!("`{id}` is also the id of `{} {}`", first.method, first.path);
            problems.warn(
                &operation.at.join("operationId"),
                "duplicate-operation-id",
                message,
                "give each operation an id of its own",
            );
        }
    }
}

fn is_named(operation: &Operation, wanted: &str) -> bool {
    operation.id.as_deref() == Some(wanted)
        || wanted.split_once(' ').is_some_and(|(method, path)| {
            method.eq_ignore_ascii_case(&operation.method) && path.trim() == operation.path
        })
}

fn has_tag(operation: &Operation, wanted: &str) -> bool {
    operation
        .tags
        .iter()
        .any(|tag| tag.eq_ignore_ascii_case(wanted))
}

pub(super) fn is_everything(selection: &Selection) -> bool {
    selection.tags.is_empty() && selection.operations.is_empty()
}

pub(super) fn includes(selection: &Selection, operation: &Operation) -> bool {
    is_everything(selection)
        || selection.tags.iter().any(|tag| has_tag(operation, tag))
        || selection
            .operations
            .iter()
            .any(|name| is_named(operation, name))
}

fn check_selection(model: &Model, selection: &Selection, problems: &mut Problems) {
    let all = || model.operations.iter().chain(&model.webhooks);
    let mut report = |what: &str, wanted: &str, known: Vec<&String>| {
        let nearest = known
            .into_iter()
            .min_by_key(|known| strsim::damerau_levenshtein(known, wanted));
        let help = nearest.map_or_else(
            || "leave it out of the selection".to_owned(),
            |nearest| format!("did you mean `{nearest}`?"),
        );
        problems.error(
            &Pointer::new("/paths"),
            "unknown-selection",
            format!("no operation has the {what} `{wanted}`"),
            help,
        );
    };
    for tag in selection
        .tags
        .iter()
        .filter(|tag| !all().any(|operation| has_tag(operation, tag)))
    {
        report(
            "tag",
            tag,
            all().flat_map(|operation| &operation.tags).collect(),
        );
    }
    for name in selection
        .operations
        .iter()
        .filter(|name| !all().any(|operation| is_named(operation, name)))
    {
        report(
            "name",
            name,
            all().flat_map(|operation| &operation.id).collect(),
        );
    }
}
