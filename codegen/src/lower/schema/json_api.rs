//! JSON:API resource objects as flat structs.

use super::TypeBuilder;
use crate::ident::Claim;
use crate::ir::draft::Origin;
use crate::ir::{Field, Layout, Struct, Type, Unnamed};
use crate::lower::reader::Merged;
use crate::model::{JsonType, Schema};

/// The members of a resource object other than `attributes`. The runtime adds a prefix to an
/// attribute with one of these names.
const MEMBERS: [&str; 6] = ["id", "lid", "links", "meta", "relationships", "type"];

impl<'a> TypeBuilder<'a> {
    pub(super) fn resource(
        &mut self,
        merged: &Merged<'a>,
        origin: &Origin,
    ) -> Option<Struct<Unnamed>> {
        if !self.json_api {
            return None;
        }
        let reader = self.reader;
        let attributes = merged.property("attributes");
        let relationships = merged.property("relationships");
        let listed = reader.listed(&reader.merge(&merged.property("type")))?;
        if listed.len() != 1 || attributes.is_empty() && relationships.is_empty() {
            return None;
        }
        let resource_type = listed[0].value.as_str()?.to_owned();

        let required = merged.required();
        let mut fields = Vec::new();
        for (key, declared) in merged.properties() {
            if !matches!(key, "type" | "attributes" | "relationships") {
                let lowered = self.lower_all(&declared, || origin.then(key));
                fields.push(self.field(key, &declared, lowered, required.contains(key), origin));
            }
        }
        // Nested types are named after the resource: `ListingStatus`, not
        // `ListingAttributesStatus`.
        let holders = attributes.iter().chain(&relationships);
        (self.arena.landmarks.unnamed).extend(holders.map(|it| it.at.clone()));
        for mut field in self.fields(&reader.merge(&attributes), origin, &Type::Any) {
            if field.key == "id" {
                field.name = Claim::new("id attribute");
            }
            if MEMBERS.contains(&field.key.as_str()) {
                field.key.insert_str(0, "attributes.");
            }
            fields.push(field);
        }
        let relationships = reader.merge(&relationships);
        let required = relationships.required();
        for (key, declared) in relationships.properties() {
            fields.push(self.relationship(key, &declared, required.contains(key), origin));
        }
        fields.sort_by(|one, other| one.key.cmp(&other.key));
        fields.dedup_by(|one, other| one.key == other.key);
        Some(Struct {
            fields,
            extra: Type::Any,
            layout: Layout::Resource(resource_type),
        })
    }

    fn relationship(
        &mut self,
        key: &str,
        declared: &[&'a Schema],
        required: bool,
        origin: &Origin,
    ) -> Field<Unnamed> {
        let merged = self.reader.merge(declared);
        let named = merged.last(|it| Some((it.extensions.resource.as_ref()?, &it.at)));
        let named = named
            .and_then(|(name, at)| self.component_named(name, &at.join("x-clientsmith-resource")));
        let other_end = Box::new(named.map_or(Type::Any, |component| self.lower(component).ty));
        let ty = match self.reader.merge(&merged.property("data")).json_types()[..] {
            [JsonType::Array] => Type::ToMany(other_end),
            _ => Type::ToOne(other_end),
        };
        self.field(key, declared, ty.into(), required, origin)
    }
}
