//! The user's own Rust, as tokens. It comes from their settings, and never from a spec.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::ir::{Api, Foreign};
use crate::own::Marks;

/// The text has been checked. Were it not Rust, the file would be reported as one that does not parse.
fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap_or_else(|_| quote!(#text #text))
}

pub(super) fn ty(foreign: &Foreign) -> TokenStream {
    let path = tokens(&foreign.rust.path);
    match foreign.is_wrapped {
        true => quote!(rt::Foreign<#path>),
        false => path,
    }
}

/// `None` where `Default` gives it.
pub(super) fn placeholder(foreign: &Foreign) -> Option<TokenStream> {
    let value = tokens(foreign.rust.placeholder.as_ref()?);
    Some(match foreign.is_wrapped {
        true => quote!(rt::Foreign(#value)),
        false => value,
    })
}

pub(super) fn modules(api: &Api) -> TokenStream {
    let names = api.additions.modules.iter().map(|it| format_ident!("{it}"));
    quote!(#(pub mod #names;)*)
}

/// Adds `marks` to the attributes that `definition` begins with, but no trait that it has already.
pub(super) fn marked(definition: TokenStream, marks: &Marks) -> TokenStream {
    let mut rest = definition.into_iter().peekable();
    let is_pub = |it: &TokenTree| matches!(it, TokenTree::Ident(word) if word == "pub");
    let attributes = TokenStream::from_iter(std::iter::from_fn(|| rest.next_if(|it| !is_pub(it))));
    let rest: Vec<TokenTree> = rest.collect();

    let derived = attributes.to_string();
    let is_word = |tree: &TokenTree, text: &str| matches!(tree, TokenTree::Ident(it) if it == text);
    let has = |path: &str| {
        let is_std = ["std::", "core::"].iter().any(|it| path.starts_with(it));
        let name = path.rsplit("::").next().filter(|_| is_std).unwrap_or(path);
        derived
            .split(|it: char| !it.is_alphanumeric())
            .any(|it| it == name)
            || rest
                .windows(2)
                .any(|it| is_word(&it[0], name) && is_word(&it[1], "for"))
    };
    let derives: Vec<_> = marks
        .derives
        .iter()
        .filter(|it| !has(it))
        .map(|it| tokens(it))
        .collect();
    let derives = (!derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
    let own = marks.attributes.iter().map(|it| tokens(it));
    quote!(#attributes #derives #(#own)* #(#rest)*)
}
