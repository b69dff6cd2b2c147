//! The arena of a document's schemas.

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};

use super::schema::{Schema, SchemaId};

/// Every schema of a document.
#[derive(Debug, Default)]
pub(crate) struct Schemas {
    all: Vec<Schema>,
    /// `components/schemas`, by key.
    pub components: BTreeMap<String, SchemaId>,
}

impl Schemas {
    /// Gives `schema` its id.
    pub fn add(&mut self, schema: Schema) -> SchemaId {
        // The limit on a document's memory keeps the count far below this.
        let id = SchemaId(self.all.len() as u32);
        self.all.push(Schema { id, ..schema });
        id
    }

    pub fn iter(&self) -> impl Iterator<Item = &Schema> {
        self.all.iter()
    }

    pub fn each<'a>(
        &'a self,
        ids: &'a [SchemaId],
    ) -> impl DoubleEndedIterator<Item = &'a Schema> + Clone {
        ids.iter().map(|id| &self[*id])
    }

    pub fn get(&self, id: Option<SchemaId>) -> Option<&Schema> {
        id.map(|id| &self[id])
    }

    /// The schemas that `schema` refers to in its `allOf`.
    pub fn parents<'a>(&'a self, schema: &'a Schema) -> impl Iterator<Item = &'a Schema> {
        let members = self.each(&schema.all_of);
        members.filter_map(|member| self.get(member.target))
    }

    /// The branches of both `oneOf` and `anyOf`.
    pub fn branches<'a>(&'a self, schema: &'a Schema) -> impl Iterator<Item = &'a Schema> {
        self.each(&schema.one_of).chain(self.each(&schema.any_of))
    }
}

impl Index<SchemaId> for Schemas {
    type Output = Schema;

    fn index(&self, id: SchemaId) -> &Schema {
        &self.all[id.index()]
    }
}

impl IndexMut<SchemaId> for Schemas {
    fn index_mut(&mut self, id: SchemaId) -> &mut Schema {
        &mut self.all[id.index()]
    }
}
