//! A spec's Markdown, made safe for rustdoc: it can become no doctest, link to an item, or HTML.
//!
//! The text is parsed and written anew, so the result has only the markup that is chosen here.

mod blocks;
mod html;
#[cfg(test)]
mod tests;
mod words;

use self::blocks::Layout;
pub(super) use self::words::code;
use self::words::printable;

/// The lines of a doc comment.
pub(super) fn lines(text: &str) -> Vec<String> {
    blocks::rewrite(&printable(text), Layout::Blocks)
}

/// The first paragraph, on one line.
pub(super) fn inline(text: &str) -> String {
    blocks::rewrite(&printable(text), Layout::Paragraph).concat()
}

/// The first sentence, on one line.
pub(super) fn summary(text: &str) -> String {
    blocks::rewrite(&printable(text), Layout::Sentence).concat()
}
