//! Objects and arrays: structs, maps, lists and `prefixItems`.

use serde_json::Value;

use super::{Lowered, Site, TypeBuilder, pin_of};
use crate::ident::Claim;
use crate::ir::draft::Origin;
use crate::ir::{Access, Constant, Field, Kind, Layout, Presence, Struct, Type, TypeId, Unnamed};
use crate::lower::arguments;
use crate::lower::reader::Merged;
use crate::model::{Form, Schema, SchemaId};

impl<'a> TypeBuilder<'a> {
    /// Whether an object schema says nothing about its keys or their values.
    pub(super) fn is_bare_object(&self, merged: &Merged<'a>, site: &Site) -> bool {
        let speaks_of_keys = |it: &Schema| {
            it.additional_properties.is_some()
                || it.uncommon.unevaluated_properties.is_some()
                || it.uncommon.pattern_properties.is_some()
                || !it.required.is_empty()
        };
        self.reader.rules.precise_types
            && !merged.has(speaks_of_keys)
            && !self.is_struct(merged, site)
    }

    fn is_struct(&self, merged: &Merged<'a>, site: &Site) -> bool {
        let lists_keys = merged.has(|it| !it.own_properties().is_empty());
        let is_closed =
            merged.is_closed() && !merged.has(|it| it.uncommon.pattern_properties.is_some());
        // A component without properties is still a struct, so that adding one later does not change
        // its Rust type.
        let is_model = site.origin.component().is_some()
            && merged.has(|it| it.properties.is_some())
            && !merged.has(|it| it.additional_properties.is_some());
        let has_other_fields = match self.reader.rules.precise_types {
            true => !self.conditional_properties(merged).is_empty(),
            false => !merged.required().is_empty(),
        };
        lists_keys || is_closed || is_model || has_other_fields
    }

    pub(super) fn object(&mut self, merged: &Merged<'a>, site: &Site) -> Type {
        if self.is_struct(merged, site) {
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
        let mut stated = merged.under(|it| it.additional_properties);
        if stated.is_empty() {
            stated = merged.under(|it| it.uncommon.unevaluated_properties);
        }
        let mut types = Vec::new();
        if !stated.is_empty() {
            types.push(
                self.lower_all(&stated, || origin.then("Value"))
                    .into_value(),
            );
        } else if !merged.is_closed() && !is_map {
            return Type::Any;
        }
        for (_, pattern) in merged.members.iter().flat_map(|it| it.pattern_properties()) {
            types.push(self.lower(&self.reader.schemas[*pattern]).into_value());
        }
        types.dedup();
        if types.len() > 1 {
            let message = "values of different types by key pattern are each a `serde_json::Value`";
            self.degrade(&origin.at, message);
            return Type::Any;
        }
        types.pop().unwrap_or(Type::Any)
    }

    pub(super) fn object_struct(&mut self, id: TypeId, merged: &Merged<'a>) -> Struct<Unnamed> {
        let origin = self.arena[id].origin.clone();
        if let Some(positions) = merged.prefix_items() {
            return self.positional(positions, merged, &origin);
        }
        let mut object = self.resource(merged, &origin).unwrap_or_else(|| {
            let extra = self.other_values(merged, &origin, false);
            Struct {
                fields: self.fields(merged, &origin, &extra),
                extra,
                layout: Layout::Object,
            }
        });
        if self.reader.rules.natural_arguments {
            let written: Vec<_> = merged.members.iter().flat_map(|it| &it.required).collect();
            let position =
                |field: &Field<Unnamed>| written.iter().position(|key| **key == field.key);
            (object.fields).sort_by_cached_key(|it| position(it).unwrap_or(usize::MAX));
        }
        self.check_self_link(&object.fields);
        if let Some((first, at)) =
            merged.last(|it| Some((it.extensions.arguments.as_ref()?, &it.at)))
        {
            arguments::put_first(
                first,
                at,
                &mut object.fields,
                |field| field.is_argument().then_some(&field.key),
                self.problems,
            );
        }
        object
    }

    /// Returns a field for each property. In edition 1, a key that appears only in `required` gets
    /// one too.
    pub(super) fn fields(
        &mut self,
        merged: &Merged<'a>,
        origin: &Origin,
        extra: &Type,
    ) -> Vec<Field<Unnamed>> {
        let (mut properties, required) = (merged.properties(), merged.required());
        if !self.reader.budget.spend(properties.len(), &origin.at) {
            return Vec::new();
        }
        for key in required.iter().filter(|_| !self.reader.rules.precise_types) {
            properties.entry(key).or_default();
        }
        let is_hidden = |it: &&Schema| it.extensions.hidden.unwrap_or(it.form == Form::Nothing);
        let mut fields = Vec::with_capacity(properties.len());
        for (key, declared) in properties {
            if declared.iter().any(is_hidden) {
                continue;
            }
            let lowered = match declared.is_empty() {
                true => extra.bare().clone().into(),
                false => self.lower_all(&declared, || origin.then(key)),
            };
            let mut field = self.field(key, &declared, lowered, required.contains(key), origin);
            field.former = self.former(&declared, &field);
            self.check_alias(&declared, &field);
            fields.push(field);
        }
        self.add_conditional_fields(&mut fields, merged, origin);
        fields
    }

    pub(super) fn field(
        &self,
        key: &str,
        declared: &[&'a Schema],
        lowered: Lowered,
        required: bool,
        origin: &Origin,
    ) -> Field<Unnamed> {
        let reader = self.reader;
        let is_marked =
            |flag: fn(&Schema) -> Option<bool>| reader.annotation(declared, flag) == Some(true);
        let access = match (is_marked(|it| it.read_only), is_marked(|it| it.write_only)) {
            (true, false) => Access::ReadOnly,
            (false, true) => Access::WriteOnly,
            _ => Access::Both,
        };
        // A `Value` can itself be null, so only an optional field needs `Nullable` to distinguish
        // null from absent.
        let nullable = match required {
            true if lowered.ty == Type::Any => false,
            true => lowered.nullable || reader.default_of(declared) == Some(&Value::Null),
            false => lowered.nullable,
        };
        Field {
            name: Claim::new(key).pinned(declared.iter().rev().find_map(|it| pin_of(it))),
            setter: (),
            key: key.to_owned(),
            at: declared.last().map_or(&origin.at, |it| &it.at).clone(),
            docs: reader.member_docs(declared, &lowered.ty),
            required,
            presence: Presence::new(required, nullable),
            access,
            boxed: false,
            constant: self.constant(&lowered).filter(|_| required && !nullable),
            leeway: self.leeway(declared, &lowered.ty, required && !nullable),
            former: None,
            self_link: (declared.iter().rev()).find_map(|it| it.extensions.self_link.clone()),
            ty: lowered.ty,
        }
    }

    fn constant(&self, lowered: &Lowered) -> Option<Constant<Unnamed>> {
        match self.arena.kind_of(&lowered.ty) {
            Some(Kind::Enum(listed)) if listed.variants.len() == 1 => Some(Constant::Variant(())),
            _ => lowered.only.map(Constant::Bool),
        }
    }

    pub(super) fn array(&mut self, merged: &Merged<'a>, site: &Site) -> Type {
        if merged.prefix_items().is_some() {
            return Type::Named(self.defer_struct(merged, site));
        }
        let item = self.lower_all(&merged.items(), || site.origin.then("Item"));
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

    fn positional(
        &mut self,
        positions: &'a [SchemaId],
        merged: &Merged<'a>,
        origin: &Origin,
    ) -> Struct<Unnamed> {
        const ORDINALS: [&str; 10] = [
            "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
            "tenth",
        ];
        let least = merged.last(|it| it.bounds.items.least).unwrap_or(0);
        let mut fields = Vec::new();
        for (position, schema) in self.reader.schemas.each(positions).enumerate() {
            let word = schema.title.as_deref().or(ORDINALS.get(position).copied());
            let word = word.map_or_else(|| format!("item {}", position + 1), str::to_owned);
            (self.arena.landmarks.labels).insert(schema.at.clone(), word.clone());
            let (key, lowered) = (position.to_string(), self.lower(schema));
            fields.push(Field {
                name: Claim::new(word).pinned(pin_of(schema)).identity(&key),
                access: Access::Both,
                ..self.field(&key, &[schema], lowered, (position as u64) < least, origin)
            });
        }
        let rest = self.lower_all(&merged.items(), || origin.then("Item"));
        Struct {
            fields,
            extra: rest.into_value(),
            layout: Layout::Positional,
        }
    }
}
