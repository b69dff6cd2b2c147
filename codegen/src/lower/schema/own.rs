//! Substitutes a user's own type for a format, or for a component that is only an alias.
//!
//! Structs, enums and unions are replaced later, by `passes::own`, because their fields are first
//! needed to distinguish the branches of unions.

use super::{Lowered, TypeBuilder};
use crate::ir::Type;
use crate::ir::draft::Origin;
use crate::model::Schema;
use crate::own::RustType;

impl<'a> TypeBuilder<'a> {
    pub(super) fn with_own_type(&self, set: &[&'a Schema], mut lowered: Lowered) -> Lowered {
        let ty = match &mut lowered.ty {
            Type::Secret(inner) => &mut **inner,
            ty => ty,
        };
        if let Some(rust) = self.own_type(set, ty) {
            *ty = Type::foreign(rust, ty.clone());
            lowered.only = None;
        }
        lowered
    }

    fn own_type(&self, set: &[&'a Schema], ty: &Type) -> Option<&'a RustType> {
        let own = self.own?;
        if let [schema] = set
            && !own.schemas.is_empty()
            && let origin = Origin::new(&schema.at)
            && let Some(rust) = origin.component().and_then(|key| own.schemas.get(&key))
        {
            let is_defined = ty.id().is_some_and(|id| self.arena[id].origin == origin);
            return (!is_defined).then_some(rust);
        }
        if own.formats.is_empty() || !matches!(ty, Type::Scalar(..)) {
            return None;
        }
        own.formats.get(self.reader.merge(set).format()?)
    }
}
