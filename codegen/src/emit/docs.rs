//! Doc comments, put together from the spec's text and our own.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::lines::{self, Lines};
use super::markdown;
use crate::ir::Docs;

#[derive(Clone, Default)]
pub(super) struct Doc {
    lines: Vec<String>,
    deprecated: bool,
}

impl Doc {
    pub fn of(docs: &Docs) -> Self {
        Self {
            lines: markdown::lines(&docs.text),
            deprecated: docs.deprecated,
        }
    }

    /// Our own words. Whatever of the spec is in them must have gone through `markdown`.
    pub fn ours(text: &str) -> Self {
        Self::default().then(text)
    }

    /// Adds a paragraph of our own words.
    pub fn then(self, text: &str) -> Self {
        self.then_lines(text.lines().map(str::to_owned))
    }

    pub fn then_spec(self, docs: &Docs) -> Self {
        self.then_lines(markdown::lines(&docs.text))
            .deprecated(docs.deprecated)
    }

    pub fn then_lines(mut self, lines: impl IntoIterator<Item = String>) -> Self {
        let mut lines = lines.into_iter().peekable();
        if !self.lines.is_empty() && lines.peek().is_some() {
            self.lines.push(String::new());
        }
        self.lines.extend(lines);
        self
    }

    /// Adds a heading and a list, unless the list is empty.
    pub fn section(self, heading: &str, items: impl IntoIterator<Item = String>) -> Self {
        let items: Vec<_> = items.into_iter().map(|item| format!("- {item}")).collect();
        if items.is_empty() {
            self
        } else {
            self.then(&format!("# {heading}")).then_lines(items)
        }
    }

    /// Our words where the spec has none.
    pub fn or(self, text: impl FnOnce() -> String) -> Self {
        if self.lines.is_empty() {
            self.then(&text())
        } else {
            self
        }
    }

    pub fn deprecated(self, deprecated: bool) -> Self {
        Self { deprecated, ..self }
    }

    /// As `//!` comments.
    pub fn inner(&self) -> TokenStream {
        self.text("//!")
            .map(|text| quote!(#![doc = #text]))
            .unwrap_or_default()
    }

    fn text(&self, slashes: &str) -> Option<String> {
        let mut comment = Lines::default();
        comment.comment(slashes, &self.lines);
        (!self.lines.is_empty()).then(|| comment.into_doc())
    }
}

impl lines::Docs for Doc {
    fn write(&self, to: &mut Lines) {
        to.comment("///", &self.lines);
        if self.deprecated {
            to.push(quote!(#[deprecated]));
        }
    }
}

impl ToTokens for Doc {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        if let Some(text) = self.text("///") {
            tokens.extend(quote!(#[doc = #text]));
        }
        if self.deprecated {
            tokens.extend(quote!(#[deprecated]));
        }
    }
}

/// An entry of a list: our `name`, and the start of the spec's `text` if it has any.
pub(super) fn described(name: String, text: &str) -> String {
    match markdown::inline(text) {
        text if text.is_empty() => name,
        text => format!("{name}: {text}"),
    }
}
