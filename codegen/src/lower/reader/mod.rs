//! Answers questions about schemas: which apply together, which values they allow, and which
//! branches a union has. It creates no types.

mod annotations;
mod budget;
mod choices;
mod labels;
mod likeness;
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
use crate::rules::Rules;

pub(crate) struct Reader<'a> {
    pub schemas: &'a Schemas,
    pub rules: Rules,
    pub budget: Budget,
    /// For each schema, the components that have it in their `allOf`.
    heirs: HashMap<SchemaId, Vec<&'a Schema>>,
}

impl<'a> Reader<'a> {
    /// A reader with the default rules, which interpret schemas literally.
    #[cfg(feature = "traffic")]
    pub fn new(model: &'a Model) -> Self {
        Self::under(model, Rules::default())
    }

    pub fn under(model: &'a Model, rules: Rules) -> Self {
        let schemas = &model.schemas;
        let mut heirs: HashMap<_, Vec<_>> = HashMap::new();
        for component in schemas.components.values().map(|id| &schemas[*id]) {
            for parent in schemas.parents(component) {
                heirs.entry(parent.id).or_default().push(component);
            }
        }
        Self {
            schemas,
            rules,
            budget: Budget::for_document(model.size),
            heirs,
        }
    }
}
