//! Multipart forms. reqwest's own can be sent only once, and brings a table of file extensions.

use serde_json::{Map, Value};

use super::escape::Escape;
use super::media;
use super::param::{Param, Style, item_text, nested};
use crate::Upload;
use crate::transport::message::Payload;
use crate::upload::{UPLOAD_INDEX, payload};

pub(super) fn encode(
    media_type: &str,
    fields: &Map<String, Value>,
    encoding: &[Param],
    uploads: &[Upload],
) -> Result<(String, Payload), String> {
    let mut form = Form {
        boundary: format!("{:032x}", fastrand::u128(..)),
        uploads,
        fields: Vec::new(),
        files: Vec::new(),
    };
    for (name, value) in fields {
        let param = encoding
            .iter()
            .find(|param| param.name == name)
            .copied()
            .unwrap_or(Param::field(""));
        param.check_appears(value)?;
        match (param.style, value) {
            (Style::DeepObject | Style::Indexed | Style::Brackets, _) => {
                let mut leaves = Vec::new();
                nested(name.clone(), value, param.style, &mut leaves);
                leaves
                    .into_iter()
                    .try_for_each(|(key, leaf)| form.part(&key, leaf, param.content_type))?;
            }
            (Style::Json, _) => form.part(
                name,
                &value.to_string().into(),
                param.content_type.or(Some(media::JSON)),
            )?,
            (_, Value::Array(items)) if param.is_plain_form() => {
                items
                    .iter()
                    .try_for_each(|item| form.part(name, item, param.content_type))?;
            }
            _ if param.is_plain_form() => form.part(name, value, param.content_type)?,
            _ => {
                let mut pairs = param.pairs_with(name, value, Escape::Nothing).into_iter();
                pairs.try_for_each(|(key, text)| form.part(&key, &text.into(), None))?;
            }
        }
    }
    let end = Upload::bytes(format!("--{}--\r\n", form.boundary));
    Ok((
        format!("{media_type}; boundary={}", form.boundary),
        payload(&[form.fields, form.files, vec![end]].concat())?,
    ))
}

struct Form<'a> {
    boundary: String,
    uploads: &'a [Upload],
    fields: Vec<Upload>,
    /// These go last: streaming servers see only the fields that come before a file.
    files: Vec<Upload>,
}

impl Form<'_> {
    fn part(
        &mut self,
        name: &str,
        value: &Value,
        declared_type: Option<&str>,
    ) -> Result<(), String> {
        let upload = value
            .get(UPLOAD_INDEX)
            .and_then(|index| self.uploads.get(usize::try_from(index.as_u64()?).ok()?));
        let mut head = format!(
            "--{}\r\nContent-Disposition: form-data; name=\"{}\"",
            self.boundary,
            quoted(name)
        );
        let (content_type, source) = match upload {
            Some(upload) => {
                // Many servers take a part without a file name for a text field.
                head += &format!(
                    "; filename=\"{}\"",
                    quoted(upload.file_name.as_deref().unwrap_or(name))
                );
                let content_type = media::of_file(upload, declared_type.unwrap_or_default())
                    .unwrap_or("application/octet-stream");
                (Some(content_type), upload.clone())
            }
            None if holds_upload(value) => {
                return Err(format!(
                    "the field `{name}` is sent as JSON, and cannot hold a file"
                ));
            }
            None => {
                let content_type = media::of_field(value, declared_type.unwrap_or_default());
                let text = match value {
                    Value::Null if content_type.is_some_and(media::is_json) => "null".into(),
                    _ => item_text(value),
                };
                (content_type, Upload::bytes(text.into_owned()))
            }
        };
        if let Some(content_type) = content_type {
            if content_type.contains(['\r', '\n']) {
                return Err(format!(
                    "the content type of the field `{name}` has a line break"
                ));
            }
            head += &format!("\r\nContent-Type: {content_type}");
        }
        let pieces = match upload {
            Some(_) => &mut self.files,
            None => &mut self.fields,
        };
        pieces.extend([
            Upload::bytes(head + "\r\n\r\n"),
            source,
            Upload::bytes("\r\n"),
        ]);
        Ok(())
    }
}

fn holds_upload(value: &Value) -> bool {
    match value {
        Value::Object(map) => map.contains_key(UPLOAD_INDEX) || map.values().any(holds_upload),
        Value::Array(items) => items.iter().any(holds_upload),
        _ => false,
    }
}

/// Escapes a name as browsers do, and the backslash that would undo the closing quote.
fn quoted(name: &str) -> String {
    name.replace('"', "%22")
        .replace('\r', "%0D")
        .replace('\n', "%0A")
        .replace('\\', "%5C")
}
