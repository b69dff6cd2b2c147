//! JSON:API resource objects as flat structs.

use super::object::Draft;
use super::{JsonType, Merged, Schemas};
use crate::ir::{Layout, Struct, Type};
use crate::lower::extensions;
use crate::lower::node::Node;
use crate::name::Claim;
use crate::name::types::Origin;

/// Members that stand beside `attributes`. The runtime gives an attribute of such a name a prefix.
const MEMBERS: [&str; 6] = ["id", "lid", "links", "meta", "relationships", "type"];

impl<'a> Schemas<'a, '_> {
    pub(super) fn resource(&mut self, merged: &Merged<'a>, origin: &Origin) -> Option<Struct> {
        if !self.json_api {
            return None;
        }
        let (attributes, relationships) = (
            merged.property("attributes"),
            merged.property("relationships"),
        );
        let type_member = self.merge(&merged.property("type"));
        let listed = self.listed(&type_member).filter(|listed| {
            listed.len() == 1 && !(attributes.is_empty() && relationships.is_empty())
        })?;
        let resource_type = listed[0].value.as_str()?.to_owned();

        let required = merged.required();
        let mut drafts = Vec::new();
        for (key, nodes) in merged
            .properties()
            .into_iter()
            .filter(|(key, _)| !matches!(*key, "type" | "attributes" | "relationships"))
        {
            let lowered = self.lower_all(&nodes, || origin.then(key));
            drafts.push(self.draft(key, &nodes, lowered, required.contains(key), origin));
        }
        // Their names are those of the resource's own: `ListingStatus`, not `ListingAttributesStatus`.
        self.landmarks.unnamed.extend(
            attributes
                .iter()
                .chain(&relationships)
                .map(|node| node.at.clone()),
        );
        let attributes = self.merge(&attributes);
        for mut draft in self.drafts(&attributes, origin, &Type::Any) {
            if MEMBERS.contains(&draft.field.key.as_str()) {
                if draft.field.key == "id" {
                    draft.claim = Claim::new("id attribute");
                }
                draft.field.key.insert_str(0, "attributes.");
            }
            drafts.push(draft);
        }
        let relationships = self.merge(&relationships);
        let required = relationships.required();
        for (key, nodes) in relationships.properties() {
            drafts.push(self.relationship(key, &nodes, required.contains(key), origin));
        }
        drafts.sort_by(|one, other| one.field.key.cmp(&other.field.key));
        drafts.dedup_by(|one, other| one.field.key == other.field.key);
        Some(Struct {
            fields: self.named_fields(drafts),
            extra: Type::Any,
            layout: Layout::Resource(resource_type),
        })
    }

    fn relationship(
        &mut self,
        key: &str,
        nodes: &[Node<'a>],
        required: bool,
        origin: &Origin,
    ) -> Draft {
        const KEY: &str = "x-clientsmith-resource";
        let merged = self.merge(nodes);
        let named = merged.holder(KEY).and_then(|holder| {
            let name: String = extensions::read(holder, KEY, self.problems)?;
            self.component_named(&name, &holder.at.join(KEY))
        });
        let other_end = Box::new(named.map_or(Type::Any, |component| self.lower(&component).ty));
        let is_many = self.merge(&merged.property("data")).json_types() == [JsonType::Array];
        let ty = if is_many {
            Type::ToMany(other_end)
        } else {
            Type::ToOne(other_end)
        };
        self.draft(key, nodes, ty.into(), required, origin)
    }
}
