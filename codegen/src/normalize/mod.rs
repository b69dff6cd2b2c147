//! Turns 2.0, 3.0, 3.1 and 3.2 into one typed [`Model`].
//!
//! Swagger 2.0 is first rewritten in the tree. Then each object of the structure is read on its
//! own, so that a slip in one costs a warning and not the operation or the document.

mod content;
mod extensions;
mod idioms;
mod keywords;
mod node;
mod operations;
mod paging;
mod parameters;
mod reader;
mod schemas;
mod service;
mod swagger;
#[cfg(test)]
mod tests;

use serde_json::Value;

pub(crate) use self::idioms::read as read_idioms;
use self::node::Node;
use self::reader::Reader;
use crate::load::Document;
use crate::model::Model;
use crate::problem::Problems;

pub(crate) fn normalize(document: &mut Document, problems: &mut Problems) -> Model {
    let is_swagger = document.is_swagger();
    swagger::upgrade(document, problems);
    document.root.sort_all_objects();

    let root = Node::root(&document.root);
    let mut reader = Reader::new(&document.root, &mut document.budget, problems);
    let info = root.get("info").and_then(|info| reader.object(&info));
    let mut about = |key| reader.field(info.as_ref()?, key);
    let (title, description) = (about("title"), about("description"));
    let model = Model {
        is_swagger,
        title: title.unwrap_or_default(),
        description: description.unwrap_or_default(),
        servers: reader.servers(&root),
        tags: reader.tags(&root),
        schemes: reader.schemes(&root),
        scheme_names: service::scheme_names(&root),
        operations: reader.paths(&root),
        webhooks: reader.webhooks(&root),
        schemas: reader.finish_schemas(&root),
        extensions: reader.extensions(&root),
        size: count_objects(root.value),
    };
    reader.check_other_extensions();

    model
}

fn count_objects(value: &Value) -> usize {
    match value {
        Value::Object(map) => 1 + map.values().map(count_objects).sum::<usize>(),
        Value::Array(items) => items.iter().map(count_objects).sum(),
        _ => 0,
    }
}
