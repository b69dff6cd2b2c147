//! Turns 2.0, 3.0, 3.1 and 3.2 into one dialect.
//!
//! Swagger 2.0 is first rewritten in the tree. Then each object of the structure is read on its
//! own, so that a slip in one costs a warning and not the operation or the document.

mod content;
mod operations;
pub(crate) mod outline;
mod parameters;
mod reader;
mod service;
mod swagger;
#[cfg(test)]
mod tests;

use crate::load::Document;
use crate::problem::Problems;
use outline::Outline;
use reader::{Node, Reader};

pub(crate) fn normalize(document: &mut Document, problems: &mut Problems) -> Outline {
    swagger::upgrade(document, problems);
    document.root.sort_all_objects();

    let root = Node::root(&document.root);
    let mut reader = Reader::new(&document.root, &mut document.budget, problems);
    let info = reader.info(&root);

    Outline {
        title: info.title,
        description: info.description.unwrap_or_default(),
        servers: reader.servers(&root),
        tags: reader.tags(&root),
        schemes: reader.schemes(&root),
        operations: reader.paths(&root),
        webhooks: reader.webhooks(&root),
    }
}
