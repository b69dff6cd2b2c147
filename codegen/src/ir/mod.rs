//! The client as Rust will see it. `lower` and `name` build it; `emit` and `diff` read it and never OpenAPI.
//!
//! Every identifier is final, every list is in its output order, and each `at` is the place in the
//! spec that a thing came from.

mod address;
mod client;
pub(crate) mod draft;
mod features;
mod operations;
mod own;
mod paging;
mod stage;
mod types;

use std::collections::BTreeMap;
use std::ops::Index;

pub(crate) use self::address::Address;
pub(crate) use self::client::*;
pub(crate) use self::features::*;
pub(crate) use self::operations::*;
pub(crate) use self::own::*;
pub(crate) use self::paging::*;
pub(crate) use self::stage::*;
pub(crate) use self::types::*;
pub(crate) use crate::ident::Ident;
use crate::rules::Choices;

#[derive(Debug, Default)]
pub(crate) struct Api {
    pub title: String,
    pub description: String,
    pub client: Client,
    /// By key.
    pub shared_params: Vec<SharedParam>,
    /// By name. The one without a name holds the client's own methods.
    pub resources: Vec<Resource>,
    pub types: Types,
    /// By a struct's name, the struct that names the arguments of its `new`, where two could be swapped.
    pub named_arguments: BTreeMap<Ident, Ident>,
    /// The variants of the crate's `ErrorBody`, by name.
    pub error_bodies: Vec<ErrorBody>,
    /// What `Response::envelope` gives.
    pub envelope: Option<Type>,
    pub webhooks: Option<Webhooks>,
    pub features: Features,
    pub additions: Additions,
    pub choices: Choices,
    /// Places where the spec gives a shape and the crate has `Value`, text or raw bytes.
    pub untyped: usize,
}

impl Api {
    pub fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.resources
            .iter()
            .flat_map(|resource| &resource.operations)
    }
}

/// Every named type. Ids mean nothing outside one `Api`.
#[derive(Debug, Default)]
pub(crate) struct Types(pub Vec<TypeDef>);

impl Types {
    /// The keys of the properties that hold a secret in some reply.
    pub fn sensitive_in_replies(&self) -> std::collections::BTreeSet<&str> {
        let replies = self.emitted().filter(|def| def.usage.in_reply);
        let fields = replies.flat_map(|def| def.kind.fields());
        fields
            .filter(|field| self.is_secret(&field.ty))
            .map(|field| field.key.as_str())
            .collect()
    }

    fn is_secret(&self, ty: &Type) -> bool {
        match ty {
            Type::Secret(_) => true,
            Type::Named(id) => matches!(&self[*id].kind, Kind::Alias(ty) if self.is_secret(ty)),
            _ => ty.inner().is_some_and(|inner| self.is_secret(inner)),
        }
    }

    /// The types that the crate has, in no particular order.
    pub fn emitted(&self) -> impl Iterator<Item = &TypeDef> {
        self.0.iter().filter(|def| def.usage.emitted)
    }
}

impl Index<TypeId> for Types {
    type Output = TypeDef;

    fn index(&self, id: TypeId) -> &TypeDef {
        &self.0[id.0]
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Docs {
    /// Markdown from the spec, not yet made safe.
    pub text: String,
    pub deprecated: bool,
}

impl Docs {
    pub fn of(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            deprecated: false,
        }
    }
}
