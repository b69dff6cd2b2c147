//! The named types created so far, each with its origin.

use std::ops::{Index, IndexMut};

use crate::ir::draft::{DraftType, Landmarks, Origin};
use crate::ir::{Docs, Kind, Type, TypeId, Unnamed, Usage};

#[derive(Default)]
pub(super) struct Arena {
    pub types: Vec<DraftType>,
    pub landmarks: Landmarks,
}

impl Arena {
    pub fn add(&mut self, origin: Origin, docs: Docs, kind: Kind<Unnamed>) -> TypeId {
        self.types.push(DraftType {
            at: origin.at.clone(),
            origin,
            docs,
            kind,
            usage: Usage::default(),
        });
        TypeId(self.types.len() - 1)
    }

    /// Reserves an id for a recursive type, which is referred to before it is defined.
    pub fn reserve(&mut self, origin: Origin) -> TypeId {
        self.add(origin, Docs::default(), Kind::Newtype(Type::Any))
    }

    pub fn kind_of(&self, ty: &Type) -> Option<&Kind<Unnamed>> {
        ty.id().map(|id| &self[id].kind)
    }

    /// When several places share a merged type, names it after the place that declares it,
    /// regardless of which was lowered first.
    pub fn offer_origin(&mut self, id: TypeId, offered: Origin) {
        let DraftType { at, origin, .. } = &mut self[id];
        let rank = |origin: &Origin| {
            let declares = at.as_str().starts_with(&format!("{}/", origin.at));
            (!declares, origin.suffix.len())
        };
        if !origin.suffix.is_empty() && (rank(&offered), &offered) < (rank(origin), origin) {
            *origin = offered;
        }
    }
}

impl Index<TypeId> for Arena {
    type Output = DraftType;

    fn index(&self, id: TypeId) -> &DraftType {
        &self.types[id.0]
    }
}

impl IndexMut<TypeId> for Arena {
    fn index_mut(&mut self, id: TypeId) -> &mut DraftType {
        &mut self.types[id.0]
    }
}
