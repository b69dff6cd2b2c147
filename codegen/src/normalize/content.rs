//! Request bodies, responses and their media types.

use openapiv3::StatusCode;
use serde::Deserialize;
use serde_json::Value;

use super::node::Node;
use super::reader::{MALFORMED, Reader};
use crate::model::{Body, Encoding, Example, Location, Media, Response, SchemaId, Status};

impl<'a> Reader<'a, '_> {
    pub fn body(&mut self, operation: &Node<'a>) -> Option<Body> {
        let reference = operation.get("requestBody")?;
        let node = self.object(&reference)?;
        Some(Body {
            description: self.description(&reference, &node),
            required: self.flag(&node, "required").unwrap_or(false),
            content: self.content(&node),
        })
    }

    pub fn responses(&mut self, operation: &Node<'a>) -> Vec<Response> {
        let entries = self
            .entries(operation, "responses")
            .into_iter()
            .filter(|(key, _)| !key.starts_with("x-"));
        let mut responses: Vec<_> = entries
            .filter_map(|(key, node)| self.response(key, &node))
            .collect();
        responses.sort_by_key(|response| response.status);
        responses.dedup_by_key(|response| response.status);
        responses
    }

    fn response(&mut self, key: &str, reference: &Node<'a>) -> Option<Response> {
        let status = match StatusCode::deserialize(Value::from(key.trim())) {
            Ok(StatusCode::Code(code)) => Status::Code(code),
            Ok(StatusCode::Range(digit @ 1..=5)) => Status::Range(digit),
            _ if key.eq_ignore_ascii_case("default") => Status::Default,
            _ => {
                let message = format!("`{key}` is not a status, so this response is ignored");
                self.problems.warn(
                    &reference.at,
                    MALFORMED,
                    message,
                    "write a code such as `200`, a range such as `4XX`, or `default`",
                );
                return None;
            }
        };
        // Whatever stands there, the status is one that the operation has.
        let node = self.object(reference).unwrap_or_else(|| reference.clone());
        if let (Some(schema), None) = (node.get("schema"), node.get("content")) {
            let message = "`schema` on a response belongs to Swagger 2.0, and is ignored";
            self.problems.warn(
                &schema.at,
                MALFORMED,
                message,
                "move it under `content` and a media type",
            );
        }
        let headers = self.entries(&node, "headers");
        Some(Response {
            status,
            description: self.description(reference, &node),
            headers: headers
                .iter()
                .filter_map(|(name, header)| self.header(name, header))
                .collect(),
            content: self.content(&node),
            at: node.at,
        })
    }

    pub fn content(&mut self, parent: &Node<'a>) -> Vec<Media> {
        let entries = self.entries(parent, "content").into_iter();
        let media = entries.map(|(media_type, reference)| {
            let node = self.object(&reference).unwrap_or(reference);
            let encoding = self.entries(&node, "encoding").into_iter();
            Media {
                media_type: media_type.to_owned(),
                encoding: encoding
                    .filter_map(|(name, node)| Some((name.to_owned(), self.encoding(&node)?)))
                    .collect(),
                schema: self.schema(&node, "schema"),
                item_schema: self.schema(&node, "itemSchema"),
                examples: self.examples(&node),
                extensions: self.extensions(&node),
                at: node.at,
            }
        });
        media.collect()
    }

    pub fn schema(&mut self, parent: &Node<'a>, key: &str) -> Option<SchemaId> {
        let node = parent.get(key)?;
        if node.value.is_object() || node.value.is_boolean() {
            return Some(self.schema_id(node));
        }
        self.expected(&node, "a schema");
        None
    }

    /// The values of `example` and `examples` on a parameter or a media type.
    pub fn examples(&mut self, holder: &Node<'a>) -> Vec<Example> {
        let named = holder.get("examples").filter(|it| self.afford_children(it));
        let named = named.iter().flat_map(Node::entries);
        let named = named.filter_map(|(_, example)| example.chain(self.root)?.pop());
        let values = named.flat_map(|it| ["value", "dataValue"].map(|key| it.get_even_null(key)));
        let values: Vec<_> = values
            .chain([holder.get_even_null("example")])
            .flatten()
            .collect();
        values.into_iter().map(|it| self.example(it)).collect()
    }

    fn encoding(&mut self, node: &Node<'a>) -> Option<Encoding> {
        let node = self.object(node)?;
        Some(Encoding {
            content_type: self.field(&node, "contentType"),
            style: self.style(&node, Location::Query),
            explode: self.flag(&node, "explode"),
            allow_reserved: self.flag(&node, "allowReserved"),
            extensions: self.extensions(&node),
        })
    }
}
