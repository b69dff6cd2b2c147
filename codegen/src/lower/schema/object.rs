//! Objects and arrays: structs, maps, lists and `prefixItems`.

use serde_json::Value;

use super::{Lowered, Merged, Schemas, Site};
use crate::ir::{
    Access, Constant, Docs, Field, Ident, Kind, Layout, Presence, Struct, Type, TypeId,
};
use crate::lower::extensions;
use crate::lower::node::Node;
use crate::name::types::Origin;
use crate::name::{self, Case, Claim};

/// Methods that every struct has, which a setter must not hide.
const METHODS: [&str; 9] = [
    "clone",
    "default",
    "deserialize",
    "eq",
    "fmt",
    "into",
    "ne",
    "new",
    "serialize",
];

/// A field before it has its name.
pub(super) struct Draft {
    pub claim: Claim,
    pub field: Field,
}

impl<'a> Schemas<'a, '_> {
    pub(super) fn object(&mut self, merged: &Merged<'a>, site: &Site) -> Type {
        let lists_keys = merged.members.iter().any(|member| {
            member.value["properties"]
                .as_object()
                .is_some_and(|keys| !keys.is_empty())
        });
        let is_closed = merged.last("additionalProperties") == Some(&Value::Bool(false))
            && merged.last("patternProperties").is_none();
        // A component may well gain properties, and should not then change its kind.
        let is_model = site.origin.component().is_some()
            && merged.last("properties").is_some()
            && merged.last("additionalProperties").is_none();
        if lists_keys || is_closed || is_model || !merged.required().is_empty() {
            return Type::Named(self.defer_struct(merged, site));
        }
        match self.other_values(merged, &site.origin, true) {
            Type::Any => Type::AnyObject,
            value => Type::Map(self.contained(value, site)),
        }
    }

    pub(super) fn defer_struct(&mut self, merged: &Merged<'a>, site: &Site) -> TypeId {
        let empty = Struct {
            fields: Vec::new(),
            extra: Type::Any,
            layout: Layout::Object,
        };
        let id = self.define(site, merged, Kind::Struct(empty));
        self.waiting.push((id, merged.clone()));
        id
    }

    /// The type of the values under keys that `properties` does not list.
    fn other_values(&mut self, merged: &Merged<'a>, origin: &Origin, is_map: bool) -> Type {
        let mut stated = merged.schemas("additionalProperties");
        if stated.is_empty() {
            stated = merged.schemas("unevaluatedProperties");
        }
        let is_closed = merged.last("additionalProperties") == Some(&Value::Bool(false));
        let mut types = Vec::new();
        if !stated.is_empty() {
            types.push(
                self.lower_all(&stated, || origin.then("Value"))
                    .into_value(),
            );
        } else if !is_closed && !is_map {
            return Type::Any;
        }
        for (_, pattern) in merged
            .members
            .iter()
            .flat_map(|member| member.entries("patternProperties"))
        {
            types.push(self.lower(&pattern).into_value());
        }
        types.dedup();
        if types.len() > 1 {
            self.degrade(
                &origin.at,
                "values of different types by key pattern are each a `serde_json::Value`"
                    .to_owned(),
            );
            return Type::Any;
        }
        types.pop().unwrap_or(Type::Any)
    }

    pub(super) fn object_struct(&mut self, id: TypeId, merged: &Merged<'a>) -> Struct {
        let origin = self.origins[id.0].clone();
        if merged.last("prefixItems").is_some() || merged.last("items").is_some_and(Value::is_array)
        {
            return self.positional(merged, &origin);
        }
        let mut object = self.resource(merged, &origin).unwrap_or_else(|| {
            let extra = self.other_values(merged, &origin, false);
            let drafts = self.drafts(merged, &origin, &extra);
            Struct {
                fields: self.named_fields(drafts),
                extra,
                layout: Layout::Object,
            }
        });
        if let Some(holder) = merged.holder(extensions::ARGUMENTS) {
            extensions::order_arguments(
                holder,
                &mut object.fields,
                |field| field.is_argument().then_some(&field.key),
                self.problems,
            );
        }
        object
    }

    /// A field for each property, and for each key that is required without being declared.
    pub(super) fn drafts(
        &mut self,
        merged: &Merged<'a>,
        origin: &Origin,
        extra: &Type,
    ) -> Vec<Draft> {
        let (mut properties, required) = (merged.properties(), merged.required());
        if !self.spend(properties.len(), &origin.at) {
            return Vec::new();
        }
        for key in &required {
            properties.entry(key).or_default();
        }
        let mut drafts = Vec::with_capacity(properties.len());
        for (key, nodes) in properties {
            let is_hidden = |node: &Node<'a>| {
                extensions::read(node, "x-clientsmith-hidden", self.problems)
                    .unwrap_or(node.value == &Value::Bool(false))
            };
            if nodes.iter().any(is_hidden) {
                continue;
            }
            let lowered = if nodes.is_empty() {
                extra.bare().clone().into()
            } else {
                self.lower_all(&nodes, || origin.then(key))
            };
            drafts.push(self.draft(key, &nodes, lowered, required.contains(key), origin));
        }
        drafts
    }

    pub(super) fn draft(
        &mut self,
        key: &str,
        nodes: &[Node<'a>],
        lowered: Lowered,
        required: bool,
        origin: &Origin,
    ) -> Draft {
        let access = match (
            self.is_marked(nodes, "readOnly"),
            self.is_marked(nodes, "writeOnly"),
        ) {
            (true, false) => Access::ReadOnly,
            (false, true) => Access::WriteOnly,
            _ => Access::Both,
        };
        // A `Value` holds null itself; only an optional one needs to tell that from absence.
        let nullable = match required {
            true if lowered.ty == Type::Any => false,
            true => lowered.nullable || self.annotation(nodes, "default") == Some(&Value::Null),
            false => lowered.nullable,
        };
        let field = Field {
            name: Ident::default(),
            setter: Ident::default(),
            key: key.to_owned(),
            at: nodes.last().map_or(&origin.at, |node| &node.at).clone(),
            docs: if nodes.is_empty() {
                Docs::default()
            } else {
                self.member_docs(nodes, &lowered.ty)
            },
            required,
            presence: Presence::new(required, nullable),
            access,
            boxed: false,
            constant: self.constant(&lowered).filter(|_| required && !nullable),
            ty: lowered.ty,
        };
        let pin = nodes
            .iter()
            .rev()
            .find_map(|node| extensions::name(node, self.problems));
        Draft {
            claim: Claim::new(key).pinned(pin),
            field,
        }
    }

    fn constant(&self, lowered: &Lowered) -> Option<Constant> {
        match lowered.ty.id().map(|id| &self.defs[id.0].kind) {
            Some(Kind::Enum(listed)) if listed.variants.len() == 1 => {
                Some(Constant::Variant(listed.variants[0].name.clone()))
            }
            _ => lowered.only.map(Constant::Bool),
        }
    }

    pub(super) fn named_fields(&mut self, drafts: Vec<Draft>) -> Vec<Field> {
        let (claims, mut fields): (Vec<_>, Vec<_>) = drafts
            .into_iter()
            .map(|draft| (draft.claim, draft.field))
            .unzip();
        let names = name::assign(&claims, Case::Snake, &["extra"], self.problems);
        let setters = match names.iter().any(|name| METHODS.contains(&name.as_str())) {
            true => name::assign_exact(&names, &METHODS),
            false => names.clone(),
        };
        for ((field, name), setter) in fields.iter_mut().zip(names).zip(setters) {
            (field.name, field.setter) = (name, setter);
        }
        fields
    }

    pub(super) fn array(&mut self, merged: &Merged<'a>, site: &Site) -> Type {
        if merged.last("prefixItems").is_some() || merged.last("items").is_some_and(Value::is_array)
        {
            return Type::Named(self.defer_struct(merged, site));
        }
        let item = self.lower_all(&merged.schemas("items"), || site.origin.then("Item"));
        Type::List(self.contained(item.into_value(), site))
    }

    fn contained(&mut self, ty: Type, site: &Site) -> Box<Type> {
        /// rustc gives up on a type that nests much deeper.
        const DEEPEST: usize = 16;
        if std::iter::successors(Some(&ty), |ty| ty.inner()).count() <= DEEPEST {
            return Box::new(ty);
        }
        let message = format!(
            "lists and maps nest over {DEEPEST} deep, so this one holds `serde_json::Value`s"
        );
        self.degrade(&site.origin.at, message);
        Box::new(Type::Any)
    }

    fn positional(&mut self, merged: &Merged<'a>, origin: &Origin) -> Struct {
        const ORDINALS: [&str; 10] = [
            "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
            "tenth",
        ];
        // Before 3.1, the positions stood under `items`.
        let (positions, rest) = if merged.last("prefixItems").is_some() {
            ("prefixItems", "items")
        } else {
            ("items", "additionalItems")
        };
        let least = merged.last("minItems").and_then(Value::as_u64).unwrap_or(0);
        let nodes = merged
            .holder(positions)
            .map(|holder| holder.list(positions))
            .unwrap_or_default();
        let mut drafts = Vec::new();
        for (position, node) in nodes.iter().enumerate() {
            let word = node
                .text("title")
                .or(ORDINALS.get(position).copied())
                .map_or_else(|| format!("item {}", position + 1), str::to_owned);
            self.landmarks.labels.insert(node.at.clone(), word.clone());
            let lowered = self.lower(node);
            let mut draft = self.draft(
                &position.to_string(),
                std::slice::from_ref(node),
                lowered,
                (position as u64) < least,
                origin,
            );
            draft.claim = Claim::new(word)
                .pinned(extensions::name(node, self.problems))
                .identity(position.to_string());
            draft.field.access = Access::Both;
            drafts.push(draft);
        }
        let extra = self
            .lower_all(&merged.schemas(rest), || origin.then("Item"))
            .into_value();
        Struct {
            fields: self.named_fields(drafts),
            extra,
            layout: Layout::Positional,
        }
    }
}
