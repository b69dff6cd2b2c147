//! Applies Overlay 1.0 and 1.1 documents to the tree.

mod action;
mod merge;
#[cfg(test)]
mod tests;
mod work;

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::diagnostic::Diagnostic;
use crate::load::edit::find_mut;
use crate::load::limits::Limit;
use crate::load::origins::{FileId, Origin};
use crate::load::{Document, Files, Input, Loader};
use crate::pointer::Pointer;
use crate::problem::Problems;
use action::{Action, Change, Query};
use merge::{Conflict, Merge, Patch, Shape};
use work::{Allowance, TooMuchWork};

/// Loads a spec and applies its overlays.
///
/// Fails where there is no tree to go on with. Other errors, such as a dangling reference, are
/// added to `problems`, so that one run reports them with those of later stages.
pub(crate) fn load(
    input: &Input,
    files: &dyn Files,
    problems: &mut Problems,
) -> Result<Document, Vec<Diagnostic>> {
    let mut loader = Loader::open(input, files, problems)?;
    for (file, overlay) in std::mem::take(&mut loader.overlays) {
        apply(&mut loader.document, file, &overlay, problems);
    }
    Ok(loader.finish(problems))
}

fn apply(document: &mut Document, file: FileId, overlay: &Value, problems: &mut Problems) {
    let Some((version, actions)) = action::read(overlay, &Origin::top(file), problems) else {
        return;
    };
    let mut allowance = Allowance::new();
    for Action {
        origin,
        target,
        change,
    } in actions
    {
        let at = target.at.clone();
        let Some(targets) = select(&target, &document.root, &mut allowance, problems) else {
            return;
        };
        if targets.is_empty() {
            problems.warn(
                &at,
                "unmatched-target",
                format!("the target `{}` matches nothing", target.text),
                "correct it, or remove the action if the spec no longer needs it",
            );
            continue;
        }
        let copied;
        let (key, patch) = match change {
            Change::Remove if targets.contains(&Pointer::default()) => {
                problems.error(
                    &at,
                    action::INVALID,
                    "the whole document cannot be removed",
                    "select a part of it",
                );
                continue;
            }
            Change::Remove => {
                remove(document, &targets);
                continue;
            }
            Change::Update(value) => (
                "update",
                Patch {
                    value,
                    origins: Patch::written_at(origin.join("update")),
                },
            ),
            Change::Copy(source) => {
                let Some(sources) = select(&source, &document.root, &mut allowance, problems)
                else {
                    return;
                };
                let (1, Some(source)) = (sources.len(), sources.first()) else {
                    let message = format!("`copy` selects {} values", sources.len());
                    problems.error(
                        &origin.join("copy").address(),
                        action::INVALID,
                        message,
                        "make it select exactly one",
                    );
                    continue;
                };
                copied = source.find(&document.root).cloned().unwrap_or_default();
                (
                    "copy",
                    Patch {
                        value: &copied,
                        origins: Patch::written_at(document.origins.get(source)),
                    },
                )
            }
        };
        let mut shapes = targets
            .iter()
            .filter_map(|target| target.find(&document.root))
            .map(Shape::of);
        let first = shapes.next();
        if let Some((first, other)) = first.zip(shapes.find(|&shape| Some(shape) != first)) {
            let message = format!("the target selects both {first} and {other}");
            problems.error(&at, action::INVALID, message, "write one action for each");
            continue;
        }
        let mut merge = Merge {
            version,
            patch: &patch,
            origins: &mut document.origins,
            budget: &mut document.budget,
        };
        let outcome = targets
            .iter()
            .try_for_each(|at| match find_mut(&mut document.root, at) {
                Some(target) => merge.apply(target, at),
                None => Ok(()),
            });
        let at = origin.join(key).address();
        match outcome {
            Ok(()) => {}
            Err(Conflict::Limit(limit)) => {
                return problems.error(&at, Limit::CODE, limit.to_string(), limit.help());
            }
            Err(conflict) => problems.error(
                &at,
                "overlay-conflict",
                conflict.to_string(),
                "remove the old value in an earlier action",
            ),
        }
    }
}

/// `None` where the query would take too long, which is reported.
fn select(
    query: &Query<'_>,
    root: &Value,
    allowance: &mut Allowance,
    problems: &mut Problems,
) -> Option<BTreeSet<Pointer>> {
    if let Err(refusal) = allowance.spend(query.text, root) {
        problems.error(
            &query.at,
            Limit::CODE,
            refusal.to_string(),
            TooMuchWork::HELP,
        );
        return None;
    }
    let nodes = query.path.query_located(root);
    let pointers = nodes
        .locations()
        .map(|location| Pointer::new(location.to_json_pointer()));
    Some(pointers.collect())
}

fn remove(document: &mut Document, targets: &BTreeSet<Pointer>) {
    let mut by_parent: BTreeMap<Pointer, BTreeSet<String>> = BTreeMap::new();
    for target in targets {
        if let (Some(parent), Some(key)) = (target.parent(), target.segments().next_back()) {
            by_parent
                .entry(parent)
                .or_default()
                .insert(key.into_owned());
        }
    }
    // Inner values go first, while the indexes that lead to them still hold.
    for (parent, keys) in by_parent.iter().rev() {
        match find_mut(&mut document.root, parent) {
            Some(Value::Object(map)) => map.retain(|key, _| !keys.contains(key)),
            Some(Value::Array(items)) => {
                for (index, item) in std::mem::take(items).into_iter().enumerate() {
                    if !keys.contains(&index.to_string()) {
                        document
                            .origins
                            .copy(&parent.index(index), &parent.index(items.len()));
                        items.push(item);
                    }
                }
            }
            _ => {}
        }
    }
}
