//! What a field does for a reply that departs from its schema, and for programs that relied on an earlier one.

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
        match self.reader.default_of(declared) {
            _ if must_come && declared.is_empty() => Some(Leeway::Undeclared),
            Some(default) if must_come => Some(Leeway::Default(default.clone())),
            _ => self.holds_octets(declared, ty).then_some(Leeway::Octets),
        }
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
