//! The table that tells the runtime how an operation pages.

use proc_macro2::TokenStream;
use quote::quote;

use super::{field, list, some};
use crate::emit::markdown;
use crate::emit::scope::{number, optional, word};
use crate::ir::{Clues, Next, Paging};

/// For a table's cell.
pub(in crate::emit) fn summary(paging: &Paging) -> String {
    let rule = paging.next.describe(markdown::code).replace('|', "\\|");
    let inferred = if paging.clues.is_some() {
        ", inferred"
    } else {
        ""
    };
    format!("`.items()`, by {rule}{inferred}")
}

pub(super) fn description(paging: &Paging) -> TokenStream {
    let next = match &paging.next {
        Next::Offset { param, total } => {
            let total = optional(total.as_ref());
            quote!(Offset { param: #param, total: #total })
        }
        Next::Page {
            param,
            first,
            total_pages,
        } => {
            let (first, total_pages) = (number(*first), optional(total_pages.as_ref()));
            quote!(Page { param: #param, first: #first, total_pages: #total_pages })
        }
        Next::Cursor {
            param,
            cursor,
            has_more,
        }
        | Next::ItemCursor {
            param,
            cursor,
            has_more,
        } => {
            let variant = word(if matches!(paging.next, Next::Cursor { .. }) {
                "Cursor"
            } else {
                "ItemCursor"
            });
            let has_more = optional(has_more.as_ref());
            quote!(#variant { param: #param, cursor: #cursor, has_more: #has_more })
        }
        Next::Link {
            link,
            keys,
            query_only,
        } => quote!(Link { link: #link, keys: &[#(#keys),*], query_only: #query_only }),
        Next::LinkOrCursor { param, next } => quote!(LinkOrCursor { param: #param, next: #next }),
        Next::LinkHeader => quote!(LinkHeader),
        Next::UndeclaredHeader { size } => {
            let usual = size.as_ref().and_then(|(_, usual)| *usual).map(number);
            let (size, usual) = (
                optional(size.as_ref().map(|(size, _)| size)),
                optional(usual),
            );
            quote!(UndeclaredHeader { size: #size, usual_size: #usual })
        }
    };
    let start = paging.start.iter().map(|(slot, value)| {
        let literal = value.to_string();
        quote!((#slot, #literal))
    });
    let (items, start, together) = (
        &paging.items,
        list("start", start),
        field("together", paging.together.then_some(true)),
    );
    let clues = some("clues", paging.clues.as_ref().map(clues));
    quote!(&rt::Paging { items: #items, next: rt::Next::#next, #start #together #clues ..rt::Paging::DEFAULT })
}

fn clues(clues: &Clues) -> TokenStream {
    let fields = [
        some("total", clues.total.as_ref()),
        some("count", clues.count.as_ref()),
        some("total_pages", clues.total_pages.as_ref()),
        some("has_more", clues.has_more.as_ref()),
        some("is_last", clues.is_last.as_ref()),
        some("page", clues.page.as_ref()),
        some("next_page", clues.next_page.as_ref()),
        some("likelier", clues.likelier.as_ref()),
        list("rivals", &clues.rivals),
    ];
    match *clues == Clues::default() {
        true => quote!(&rt::Clues::DEFAULT),
        false => quote!(&rt::Clues { #(#fields)* ..rt::Clues::DEFAULT }),
    }
}
