//! Code whose layout is fixed: doc comments, a line for each field or variant, and short methods.
//!
//! That is most of a crate, and syn and prettyplease would spend half of a run on it. So it is printed
//! here, and a placeholder takes its place among the tokens until the file around it has been printed.

use std::cell::RefCell;
use std::fmt::Write as _;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::scope::word;

/// No generated name starts like this.
const PLACEHOLDER: &str = "__lines_";
/// prettyplease's margin, less the indent of an `impl`.
const METHOD_WIDTH: usize = 85;

thread_local! {
    /// The text of each placeholder in the file that this thread is writing.
    static TEXTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// An item's doc comment and attributes, as tokens or as lines.
pub(super) trait Docs: ToTokens {
    fn write(&self, to: &mut Lines);
}

#[derive(Default)]
pub(super) struct Lines(String);

impl Lines {
    pub fn push(&mut self, tokens: TokenStream) {
        write_tokens(&mut self.0, tokens);
        self.0.push('\n');
    }

    pub fn push_documented(&mut self, docs: &impl Docs, tokens: TokenStream) {
        docs.write(self);
        self.push(tokens);
    }

    pub fn comment(&mut self, slashes: &str, lines: &[String]) {
        for line in lines {
            let space = if line.is_empty() { "" } else { " " };
            self.0.extend([slashes, space, line.trim_end(), "\n"]);
        }
    }

    fn placeholder(self) -> String {
        TEXTS.with_borrow_mut(|texts| {
            texts.push(self.0);
            format!("{PLACEHOLDER}{}", texts.len() - 1)
        })
    }

    /// The value of a `doc` attribute.
    pub fn into_doc(self) -> String {
        self.placeholder()
    }

    /// An enum's variants, or the fields of a struct expression.
    pub fn into_list(self) -> TokenStream {
        // A short struct expression would be printed on one line.
        let name = word(&format!("{:_<METHOD_WIDTH$}", self.placeholder()));
        quote!(#name,)
    }

    /// The fields of a struct's definition.
    pub fn into_fields(self) -> TokenStream {
        let name = word(&self.placeholder());
        quote!(#name: _,)
    }

    pub fn into_arms(self) -> TokenStream {
        let name = word(&self.placeholder());
        quote!(#name => 0,)
    }

    /// Statements, or the items of an `impl`.
    pub fn into_items(self) -> TokenStream {
        let name = word(&self.placeholder());
        quote!(#name!();)
    }
}

impl FromIterator<TokenStream> for Lines {
    fn from_iter<I: IntoIterator<Item = TokenStream>>(all: I) -> Self {
        let mut lines = Self::default();
        all.into_iter().for_each(|tokens| lines.push(tokens));
        lines
    }
}

/// A method with one attribute. One whose lines are too long is left to prettyplease.
pub(super) fn method(
    docs: &impl Docs,
    attribute: TokenStream,
    signature: TokenStream,
    body: &[TokenStream],
) -> TokenStream {
    let mut lines = Lines::default();
    lines.push_documented(docs, attribute.clone());
    let code = lines.0.len();
    write_tokens(&mut lines.0, signature.clone());
    lines.0.push_str(" {\n");
    for statement in body {
        lines.0.push_str("    ");
        lines.push(statement.clone());
    }
    lines.0.push_str("}\n");
    match lines.0[code..].lines().all(|it| it.len() <= METHOD_WIDTH) {
        true => lines.into_items(),
        false => quote!(#docs #attribute #signature { #(#body)* }),
    }
}

/// The fields of a struct expression in a method. If one is too long, all are left to prettyplease.
pub(super) fn fields(all: Vec<TokenStream>) -> TokenStream {
    const INDENT: usize = 8;
    let lines = Lines::from_iter(all.iter().cloned());
    match lines.0.lines().all(|it| INDENT + it.len() <= METHOD_WIDTH) {
        true => lines.into_list(),
        false => TokenStream::from_iter(all),
    }
}

/// Adds a printed line to `out`, or if it is a placeholder's, the lines that it stands for.
pub(super) fn expand(line: &str, out: &mut String) {
    let code = line.trim_start_matches(' ');
    let number = (code
        .trim_start_matches(['/', '!'])
        .strip_prefix(PLACEHOLDER))
    .and_then(|rest| {
        rest.split(|it: char| !it.is_ascii_digit())
            .next()?
            .parse::<usize>()
            .ok()
    });
    TEXTS.with_borrow(|texts| match number.and_then(|number| texts.get(number)) {
        Some(text) => {
            let indent = &line[..line.len() - code.len()];
            out.extend(text.split_inclusive('\n').flat_map(|line| [indent, line]));
        }
        None => out.extend([line, "\n"]),
    });
}

/// Ends this thread's placeholders, once their file has been printed.
pub(super) fn forget() {
    TEXTS.take();
}

/// What the last token means for the space before the next.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    /// The start of a group, or a mark such as `.` or `<` that holds on to what follows.
    Opening,
    /// A mark that is the first of several, as in `=>`.
    Joint,
    /// A name, a literal or a closing mark, which a call or a field may follow.
    Operand,
    /// A mark that a space follows, such as `,` or `=`.
    Separator,
}

/// Writes tokens on one line, spaced as rustfmt spaces types and chains of calls.
fn write_tokens(out: &mut String, tokens: TokenStream) {
    let mut last = Last::Opening;
    for tree in tokens {
        let clings = match &tree {
            TokenTree::Punct(mark) => match mark.as_char() {
                ',' | ';' | '.' | ':' | '<' | '>' | '!' | '?' => last == Last::Operand,
                _ => false,
            },
            TokenTree::Group(group) => {
                last == Last::Operand && group.delimiter() != Delimiter::Brace
            }
            TokenTree::Ident(_) | TokenTree::Literal(_) => false,
        };
        if !clings && matches!(last, Last::Operand | Last::Separator) {
            out.push(' ');
        }
        last = match tree {
            TokenTree::Punct(mark) => {
                let after_joint = last == Last::Joint;
                out.push(mark.as_char());
                match mark.as_char() {
                    _ if mark.spacing() == Spacing::Joint => Last::Joint,
                    ':' if after_joint => Last::Opening,
                    '>' if out.ends_with(">>") => Last::Operand,
                    _ if after_joint => Last::Separator,
                    '&' | '-' | '*' if last == Last::Operand => Last::Separator,
                    '.' | '<' | '&' | '-' | '*' | '#' | '!' => Last::Opening,
                    '>' | '?' => Last::Operand,
                    _ => Last::Separator,
                }
            }
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Brace => ("{ ", " }"),
                    Delimiter::None => ("", ""),
                };
                out.push_str(open);
                // With the group gone, its tokens need not be copied to be read.
                let inner = group.stream();
                drop(group);
                write_tokens(out, inner);
                out.push_str(close);
                Last::Operand
            }
            word => {
                let _infallible = write!(out, "{word}");
                Last::Operand
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_are_spaced_as_by_hand() {
        for (tokens, expected) in [
            (
                quote!(pub a: Option<BTreeMap<String, [u8; 4]>>,),
                "pub a: Option<BTreeMap<String, [u8; 4]>>,",
            ),
            (
                quote!("k" => from.spelled(&mut self.k, rt::Wire::Text),),
                r#""k" => from.spelled(&mut self.k, rt::Wire::Text),"#,
            ),
            (
                quote!(pub fn a(mut self, value: impl Into<Vec<u8>>) -> Self),
                "pub fn a(mut self, value: impl Into<Vec<u8>>) -> Self",
            ),
            (quote!(-1 => Self::A,), "-1 => Self::A,"),
            (
                quote!(a: ::std::vec![1 - 2, b & &c],),
                "a: ::std::vec![1 - 2, b & &c],",
            ),
            (
                quote!(if a.b() {
                    c();
                }),
                "if a.b() { c(); }",
            ),
        ] {
            assert_eq!(Lines::from_iter([tokens]).0, format!("{expected}\n"));
        }
    }
}
