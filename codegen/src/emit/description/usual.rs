//! The tables that most operations have in common, which are written once.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

use super::{errors, paging, security};
use crate::emit::docs::Doc;
use crate::emit::scope::word;
use crate::ir::{Api, Operation, Paging, Requirement, Status};

/// A table that fewer operations have is repeated on each.
const FEWEST_OPERATIONS: usize = 4;

pub(in crate::emit) struct Usual<'a> {
    pub security: &'a [Requirement],
    errors: Option<&'a Operation>,
    paging: Option<&'a Paging>,
}

impl<'a> Usual<'a> {
    pub fn of(api: &'a Api) -> Self {
        let failing = api
            .operations()
            .filter(|it| typed_errors(it).next().is_some());
        let paged = api.operations().filter_map(|it| it.paging.as_ref());
        Self {
            security: usual_security(api),
            errors: majority(&Vec::from_iter(failing), fail_alike),
            paging: majority(&Vec::from_iter(paged), page_alike),
        }
    }

    pub fn has_errors_of(&self, operation: &Operation) -> bool {
        self.errors.is_some_and(|it| fail_alike(it, operation))
    }

    pub fn has_paging(&self, paging: &Paging) -> bool {
        self.paging.is_some_and(|it| page_alike(it, paging))
    }

    /// Each constant's name and its definition.
    pub fn constants(&self) -> impl Iterator<Item = (proc_macro2::Ident, TokenStream)> {
        let security = (!self.security.is_empty()).then(|| {
            let (ty, value) = (quote!(&[rt::Requirement]), security(self.security));
            ("SECURITY", "What most operations require.", ty, value)
        });
        let errors = self.errors.map(|operation| {
            let (ty, each) = (quote!(&[(rt::Status, &str)]), errors(operation));
            (
                "ERRORS",
                "The error bodies of most operations.",
                ty,
                quote!(&[#(#each),*]),
            )
        });
        let paging = self.paging.map(|paging| {
            let (ty, value) = (quote!(&rt::Paging), paging::description(paging));
            ("PAGING", "How most lists are paginated.", ty, value)
        });
        let all = [security, errors, paging].into_iter().flatten();
        all.map(|(name, docs, ty, value)| {
            let (name, docs) = (word(name), Doc::ours(docs));
            let definition = quote!(#docs pub(crate) const #name: #ty = #value;);
            (name, definition)
        })
    }
}

fn usual_security(api: &Api) -> &[Requirement] {
    let mut counts: BTreeMap<&[Requirement], usize> = BTreeMap::new();
    for operation in api
        .operations()
        .filter(|operation| !operation.security.is_empty())
    {
        *counts.entry(&operation.security).or_default() += 1;
    }
    counts
        .into_iter()
        .max_by_key(|(_, count)| *count)
        .map_or(&[], |(usual, _)| usual)
}

/// The one that more than half of `all` are like, by Boyer and Moore's vote.
fn majority<'a, T>(all: &[&'a T], is_alike: fn(&T, &T) -> bool) -> Option<&'a T> {
    let (mut leader, mut lead) = (*all.first()?, 0);
    for &one in all {
        match lead {
            0 => (leader, lead) = (one, 1),
            _ if is_alike(leader, one) => lead += 1,
            _ => lead -= 1,
        }
    }
    let count = all.iter().filter(|it| is_alike(leader, it)).count();
    (count >= FEWEST_OPERATIONS && 2 * count > all.len()).then_some(leader)
}

/// The status and the `ErrorBody` variant of each error that has one.
pub(super) fn typed_errors(operation: &Operation) -> impl Iterator<Item = (Status, &str)> {
    (operation.errors.iter()).filter_map(|it| Some((it.status, it.body.as_ref()?.variant.as_str())))
}

fn fail_alike(one: &Operation, other: &Operation) -> bool {
    typed_errors(one).eq(typed_errors(other))
}

/// The items' type and the way to them are code, and not in the table.
fn page_alike(one: &Paging, other: &Paging) -> bool {
    (&one.items, &one.next, &one.start, one.together, &one.clues)
        == (
            &other.items,
            &other.next,
            &other.start,
            other.together,
            &other.clues,
        )
}
