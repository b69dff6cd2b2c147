//! Per-field support for responses that depart from their schema, and for programs written against
//! an earlier schema.

use super::TypeBuilder;
use crate::ident::{Claim, Pin};
use crate::ir::{Field, Former, Leeway, Scalar, Type, Unnamed};
use crate::model::Schema;
use crate::model::extensions::{BAD, SEE_DOCS};

const FORMERLY: &str = "x-clientsmith-formerly";

impl<'a> TypeBuilder<'a> {
    pub(super) fn leeway(
        &self,
        declared: &[&'a Schema],
        ty: &Type,
        must_come: bool,
    ) -> Option<Leeway> {
        if let Some(alias) = declared.iter().find_map(|it| it.extensions.alias.clone()) {
            return must_come.then_some(Leeway::Alias(alias));
        }
        match self.reader.default_of(declared) {
            _ if must_come && declared.is_empty() => Some(Leeway::Undeclared),
            Some(default) if must_come => Some(Leeway::Default(default.clone())),
            _ => self.holds_octets(declared, ty).then_some(Leeway::Octets),
        }
    }

    pub(super) fn check_alias(&mut self, declared: &[&'a Schema], field: &Field<Unnamed>) {
        // Exact deserialization succeeds without an optional property, so its alias would never be
        // tried.
        let holder = declared.iter().find(|it| it.extensions.alias.is_some());
        if let Some(holder) = holder.filter(|_| field.leeway.is_none()) {
            let message = "only a required property that cannot be null has an alias";
            self.problems.error(
                &holder.at.join("x-clientsmith-alias"),
                BAD,
                message,
                SEE_DOCS,
            );
        }
    }

    /// The methods `id` and `self_link` must not clash with setters of those names, and only one
    /// field may provide them.
    pub(super) fn check_self_link(&mut self, fields: &[Field<Unnamed>]) {
        let mut holders = fields.iter().filter(|it| it.self_link.is_some());
        let Some(holder) = holders.next() else { return };
        let is_taken = |it: &Field<Unnamed>| {
            ["id", "self_link"].contains(&heck::AsSnakeCase(&it.key).to_string().as_str())
        };
        let message = match holder.ty.bare() {
            _ if holders.next().is_some() => "only one property of an object can hold its own link",
            _ if fields.iter().any(is_taken) => "the object has an id or a link of its own already",
            Type::List(_) => return,
            _ => "this property is not an array of links",
        };
        self.problems.error(
            &holder.at.join("x-clientsmith-self-link"),
            BAD,
            message,
            SEE_DOCS,
        );
    }

    /// Go's generators describe a byte slice as a list of `uint8`, and Go writes it as base64.
    fn holds_octets(&self, declared: &[&'a Schema], ty: &Type) -> bool {
        if !matches!(ty.leaf(), Type::Scalar(Scalar::I64, None)) || ty.bare().inner().is_none() {
            return false;
        }
        let merged = self.reader.merge(declared);
        match ty.bare() {
            Type::List(item) if item.inner().is_none() => {
                self.reader.merge(&merged.items()).format() == Some("uint8")
            }
            Type::List(item) => self.holds_octets(&merged.items(), item),
            Type::Map(value) => {
                self.holds_octets(&merged.under(|it| it.additional_properties), value)
            }
            _ => false,
        }
    }

    pub(super) fn former(
        &mut self,
        declared: &[&'a Schema],
        field: &Field<Unnamed>,
    ) -> Option<Box<Former<Unnamed>>> {
        let holder = (declared.iter().rev()).find(|it| it.extensions.formerly.is_some())?;
        let (name, at) = (
            &holder.extensions.formerly.as_ref()?.name,
            holder.at.join(FORMERLY),
        );
        let ty = self.lower(self.schema(holder.uncommon.former)?).ty;
        let is_scalar = |ty: &Type| matches!(ty.leaf(), Type::Scalar(..));
        if field.required || !is_scalar(&ty) || !is_scalar(&field.ty) {
            let message = format!(
                "`{FORMERLY}` serves only an optional property whose two types hold scalars"
            );
            self.problems.error(&at, BAD, message, SEE_DOCS);
            return None;
        }
        let pin = Pin {
            name: name.clone(),
            at: at.join("name"),
        };
        Some(Box::new(Former {
            name: Claim::new(name).pinned(Some(pin)),
            setter: (),
            ty,
        }))
    }
}
