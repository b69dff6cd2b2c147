//! The limits on how far schemas expand.

use serde_json::Value;

use super::{Schemas, Site};
use crate::pointer::Pointer;

/// How many schemas may lead to one another without an object between them.
const DEEPEST: usize = 512;
/// How many merged types may lie one within the other. Merging two cycles can go on almost for ever.
const DEEPEST_MERGE: usize = 64;
/// Merging may visit this many schemas and properties, and [`PER_OBJECT`] more for each object of the document.
const FREE_WORK: usize = 400_000;
const PER_OBJECT: usize = 8;

pub(super) fn for_document(root: &Value) -> usize {
    fn objects(value: &Value) -> usize {
        match value {
            Value::Object(map) => 1 + map.values().map(objects).sum::<usize>(),
            Value::Array(items) => items.iter().map(objects).sum(),
            _ => 0,
        }
    }
    FREE_WORK + PER_OBJECT * objects(root)
}

fn message() -> String {
    format!(
        "expanding `allOf`, `oneOf` and `anyOf` passes the limit of {FREE_WORK} steps and {PER_OBJECT} for each object of the document"
    )
}

impl Schemas<'_, '_> {
    pub(super) fn check_depth(&mut self, site: &Site) {
        if self.depth >= DEEPEST {
            self.exceed(&site.origin.at, &format!("more than {DEEPEST} schemas lead to one another here without an object between them"));
        }
        if site.origin.suffix.len() > DEEPEST_MERGE {
            let message =
                format!("merging these schemas goes on past the limit of {DEEPEST_MERGE} levels");
            self.exceed(&site.origin.at, &message);
        }
    }

    /// Takes work from the budget, and says whether there was enough.
    pub(super) fn spend(&mut self, work: usize, at: &Pointer) -> bool {
        match self.budget.map(|left| left.checked_sub(work)) {
            Some(Some(left)) => self.budget = Some(left),
            Some(None) => self.exceed(at, &message()),
            None => {}
        }
        self.budget.is_some()
    }

    pub fn gave_up(&self) -> bool {
        self.budget.is_none()
    }

    fn exceed(&mut self, at: &Pointer, message: &str) {
        if self.budget.take().is_some() {
            self.problems.error(
                at,
                "expansion-limit",
                message,
                "simplify how these schemas build on one another",
            );
        }
    }
}
