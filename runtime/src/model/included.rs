//! Puts a JSON:API document's included resources where its relationships name them.

use std::borrow::Cow;
use std::collections::HashMap;

use super::json::tape::{Node, Tape, Token};

/// How many relationships deep included resources are put in place. They may refer to each other.
const DEPTH: usize = 3;
/// These bound the copies that a densely linked document could ask for.
const COPIES: usize = 100_000;
const COPIED_BYTES: usize = 256 << 20;

/// Replaces each identifier in the primary data's relationships by the included resource, if any.
pub(crate) fn put_in_place(document: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(document);
    let mut budget = Budget {
        copies: COPIES,
        bytes: COPIED_BYTES,
    };
    for level in 1..=DEPTH {
        match fill_level(&text, level, &mut budget) {
            Some(filled) => text = filled.into(),
            None => break,
        }
    }
    text
}

struct Budget {
    copies: usize,
    bytes: usize,
}

impl Budget {
    fn spend(&mut self, bytes: usize) -> Option<()> {
        (self.copies, self.bytes) = (self.copies.checked_sub(1)?, self.bytes.checked_sub(bytes)?);
        Some(())
    }
}

/// `None` if there is nothing to put in place at this level.
fn fill_level(text: &str, level: usize, budget: &mut Budget) -> Option<String> {
    if !text.contains("\"included\"") {
        return None;
    }
    let tape = Tape::parse(text).ok()?;
    let included = tape.root().get("included")?.elements();
    let included: HashMap<_, _> = included
        .filter_map(|it| Some((identity(it)?, it)))
        .collect();
    let mut links = one_or_many(tape.root().get("data")?);
    for _ in 0..level {
        links = links.into_iter().flat_map(linkage).collect();
    }
    let (mut filled, mut copied) = (String::new(), 0);
    for link in links {
        let resource = identity(link).and_then(|identity| included.get(&identity));
        let Some(resource) = resource.filter(|it| budget.spend(it.source().len()).is_some()) else {
            continue;
        };
        // Marks it as a resource and not an identifier, also when a sparse fieldset left it bare.
        let start = match resource.get("attributes") {
            Some(_) => "{",
            None => r#"{"attributes":{},"#,
        };
        filled.extend([
            &text[copied..link.span().start],
            start,
            &resource.source()[1..],
        ]);
        copied = link.span().end;
    }
    (copied > 0).then(|| filled + &text[copied..])
}

fn linkage(resource: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let relationships = resource
        .get("relationships")
        .into_iter()
        .flat_map(Node::members);
    (relationships.filter_map(|(_, related)| related.get("data"))).flat_map(one_or_many)
}

fn one_or_many(data: Node<'_>) -> Vec<Node<'_>> {
    match data.token() {
        Token::Array => data.elements().collect(),
        _ => vec![data],
    }
}

fn identity(resource: Node<'_>) -> Option<(Cow<'_, str>, Cow<'_, str>)> {
    let member = |name| resource.get(name)?.scalar_text();
    Some((member("type")?, member("id")?))
}
