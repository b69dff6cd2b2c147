//! Answers questions about schemas: what holds together, which values are listed, what a choice is
//! among. It makes no types.

mod annotations;
mod budget;
mod choices;
mod labels;
mod merged;
mod merging;
mod tags;
mod values;

use std::collections::HashMap;

use self::budget::Budget;
pub(crate) use self::merged::Merged;
pub(crate) use self::tags::Tagging;
pub(super) use self::values::Listed;
use crate::model::{Model, Schema, SchemaId, Schemas};

pub(crate) struct Reader<'a> {
    pub schemas: &'a Schemas,
    pub budget: Budget,
    /// For each schema, the components that have it in their `allOf`.
    heirs: HashMap<SchemaId, Vec<&'a Schema>>,
}

impl<'a> Reader<'a> {
    pub fn new(model: &'a Model) -> Self {
        let schemas = &model.schemas;
        let mut heirs: HashMap<_, Vec<_>> = HashMap::new();
        for component in schemas.components.values().map(|id| &schemas[*id]) {
            for parent in schemas.parents(component) {
                heirs.entry(parent.id).or_default().push(component);
            }
        }
        Self {
            schemas,
            budget: Budget::for_document(model.size),
            heirs,
        }
    }
}
