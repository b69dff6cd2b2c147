//! Every `style` and `explode`.

use std::borrow::Cow;

use serde_json::Value;

use super::escape::Escape;
use crate::model::json::scalar_text;

/// Where a value travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Path,
    Query,
    /// The whole query string.
    QueryString,
    Header,
    Cookie,
    /// A field of the body.
    Body,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Simple,
    Label,
    Matrix,
    Form,
    SpaceDelimited,
    PipeDelimited,
    TabDelimited,
    DeepObject,
    /// Like `Form`, without percent-encoding.
    Cookie,
    /// `name[0]=…`
    Indexed,
    /// `name[]=…`
    Brackets,
    /// Like `Form`, and left out where it is `false`.
    Presence,
    /// The value as JSON text.
    Json,
}

/// A parameter or a form's field, and how it is written.
#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub(crate) name: &'static str,
    pub(crate) place: Place,
    pub(crate) style: Style,
    explode: bool,
    allow_reserved: bool,
    /// A path value keeps its slashes.
    pub(super) spans_segments: bool,
    /// A value that would leave no trace in the request is refused.
    pub(super) required: bool,
    /// Of a multipart part. It may be a list, and have ranges such as `image/*`.
    pub(crate) content_type: Option<&'static str>,
}

impl Param {
    const fn new(name: &'static str, place: Place, style: Style, explode: bool) -> Self {
        Self {
            name,
            place,
            style,
            explode,
            allow_reserved: false,
            spans_segments: false,
            required: false,
            content_type: None,
        }
    }

    pub const fn path(name: &'static str) -> Self {
        Self::new(name, Place::Path, Style::Simple, false)
    }

    pub const fn query(name: &'static str) -> Self {
        Self::new(name, Place::Query, Style::Form, true)
    }

    pub const fn query_string(name: &'static str) -> Self {
        Self::new(name, Place::QueryString, Style::Form, true)
    }

    pub const fn header(name: &'static str) -> Self {
        Self::new(name, Place::Header, Style::Simple, false)
    }

    pub const fn cookie(name: &'static str) -> Self {
        Self::new(name, Place::Cookie, Style::Form, true)
    }

    pub const fn field(name: &'static str) -> Self {
        Self::new(name, Place::Body, Style::Form, true)
    }

    pub const fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub const fn explode(self, explode: bool) -> Self {
        Self { explode, ..self }
    }

    pub const fn allow_reserved(self) -> Self {
        Self {
            allow_reserved: true,
            ..self
        }
    }

    pub const fn spanning(self) -> Self {
        Self {
            spans_segments: true,
            ..self
        }
    }

    pub const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    pub const fn content_type(self, content_type: &'static str) -> Self {
        Self {
            content_type: Some(content_type),
            ..self
        }
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        (self.place, self.name) == (other.place, other.name)
    }

    /// For a name such as `/page/number`: the parameter `page`, and the key within it.
    pub(crate) fn outer(&self) -> Option<(Self, &'static str)> {
        let (name, member) = self.name.strip_prefix('/')?.split_once('/')?;
        Some((Self { name, ..*self }, member))
    }

    pub(crate) fn is_plain_form(&self) -> bool {
        self.style == Style::Form && self.explode
    }

    /// Refuses a required list that a query or a form has no way to spell.
    pub(super) fn check_appears(&self, value: &Value) -> Result<(), String> {
        let is_empty = value.as_array().is_some_and(Vec::is_empty);
        match self.required && is_empty && self.pairs(self.name, value).is_empty() {
            true => Err(self.vanishes()),
            false => Ok(()),
        }
    }

    pub(super) fn vanishes(&self) -> String {
        format!(
            "`{}` is required and empty, so the server would not see it; \
             give it a value, or leave out the call",
            self.name
        )
    }

    fn escape(&self) -> Escape {
        match (self.place, self.style) {
            (Place::Header, _) | (_, Style::Cookie) => Escape::Nothing,
            (Place::Path, _) if self.allow_reserved => Escape::ReservedInPath,
            _ if self.allow_reserved => Escape::ReservedInQuery,
            (Place::Cookie, _) => Escape::Cookie,
            _ => Escape::All,
        }
    }

    /// The text of a path variable or a header.
    pub(crate) fn text(&self, value: &Value) -> String {
        let escape = self.escape();
        if let (Style::Simple, Some(text)) = (self.style, scalar_text(value)) {
            if self.spans_segments {
                let segments = text.split('/').map(|segment| escape.apply(segment));
                return segments.collect::<Vec<_>>().join("/");
            }
            return escape.apply(&text).into_owned();
        }
        let name = escape.apply(self.name);
        let named = |name: &str, text: &str| {
            if text.is_empty() {
                format!(";{name}")
            } else {
                format!(";{name}={text}")
            }
        };
        let members = match self.style {
            Style::Json => vec![(None, escape.apply(&value.to_string()).into_owned())],
            _ => members(value, escape),
        };
        let list = |separator| join(&members, if self.explode { "=" } else { "," }, separator);
        match (self.style, self.explode) {
            (Style::Label, explode) => format!(".{}", list(if explode { "." } else { "," })),
            (Style::Matrix, false) => named(&name, &list(",")),
            (Style::Matrix, true) => members
                .iter()
                .map(|(key, text)| named(key.as_deref().unwrap_or(&name), text))
                .collect(),
            _ => list(","),
        }
    }

    /// The escaped pairs of a query, a form or a cookie header.
    pub(crate) fn pairs(&self, name: &str, value: &Value) -> Vec<(String, String)> {
        self.pairs_with(name, value, self.escape())
    }

    pub(super) fn pairs_with(
        &self,
        name: &str,
        value: &Value,
        escape: Escape,
    ) -> Vec<(String, String)> {
        let key_escape = escape.of_name();
        let delimiter = match self.style {
            Style::Presence if *value == false => return Vec::new(),
            Style::Json => {
                return vec![(
                    key_escape.apply(name).into_owned(),
                    escape.apply(&value.to_string()).into_owned(),
                )];
            }
            Style::DeepObject | Style::Indexed | Style::Brackets => {
                let mut leaves = Vec::new();
                nested(name.to_owned(), value, self.style, &mut leaves);
                let escaped = |(key, leaf): (String, &Value)| {
                    (
                        key_escape.apply(&key).into_owned(),
                        escape.apply(&item_text(leaf)).into_owned(),
                    )
                };
                return leaves.into_iter().map(escaped).collect();
            }
            Style::SpaceDelimited => key_escape.apply(" "),
            Style::PipeDelimited => key_escape.apply("|"),
            Style::TabDelimited => key_escape.apply("\t"),
            _ => Cow::Borrowed(","),
        };
        if let (true, Value::Object(map)) = (self.explode, value) {
            // A list inside an exploded object repeats its key, as a form's field does.
            let each = |(key, item): (&String, &Value)| match item {
                Value::Null => vec![(key_escape.apply(key).into_owned(), String::new())],
                Value::Object(_) => self.style(Style::DeepObject).pairs_with(key, item, escape),
                _ => self.pairs_with(key, item, escape),
            };
            return map.iter().flat_map(each).collect();
        }
        let (name, members) = (key_escape.apply(name).into_owned(), members(value, escape));
        // In a form, `tags=` is the empty list, and no `tags` leaves them as they are.
        let is_cleared = self.place == Place::Body && value.is_array();
        match members.is_empty() && !is_cleared || self.explode {
            true => members
                .into_iter()
                .map(|(_, text)| (name.clone(), text))
                .collect(),
            false => vec![(name, join(&members, &delimiter, &delimiter))],
        }
    }
}

/// The leaves of a value under keys such as `name[size][0]`.
pub(super) fn nested<'a>(
    key: String,
    value: &'a Value,
    style: Style,
    leaves: &mut Vec<(String, &'a Value)>,
) {
    match value {
        Value::Object(map) if !map.contains_key(crate::upload::UPLOAD_INDEX) => {
            map.iter()
                .for_each(|(inner, item)| nested(format!("{key}[{inner}]"), item, style, leaves));
        }
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                let key = if style == Style::Brackets {
                    format!("{key}[]")
                } else {
                    format!("{key}[{index}]")
                };
                nested(key, item, style, leaves);
            }
        }
        leaf => leaves.push((key, leaf)),
    }
}

/// The escaped items of a list, the entries of an object, or a scalar alone.
fn members(value: &Value, escape: Escape) -> Vec<(Option<String>, String)> {
    let text = |item: &Value| escape.apply(&item_text(item)).into_owned();
    match value {
        Value::Array(items) => items.iter().map(|item| (None, text(item))).collect(),
        Value::Object(map) => map
            .iter()
            .map(|(key, item)| (Some(escape.apply(key).into_owned()), text(item)))
            .collect(),
        scalar => vec![(None, text(scalar))],
    }
}

fn join(members: &[(Option<String>, String)], after_key: &str, separator: &str) -> String {
    let each = members.iter().map(|(key, text)| match key {
        Some(key) => Cow::Owned(format!("{key}{after_key}{text}")),
        None => Cow::Borrowed(text.as_str()),
    });
    each.collect::<Vec<_>>().join(separator)
}

/// `null` is the empty text. No style says what a list inside a list looks like; JSON loses nothing.
pub(super) fn item_text(item: &Value) -> Cow<'_, str> {
    match item {
        Value::Null => Cow::Borrowed(""),
        _ => scalar_text(item).unwrap_or_else(|| Cow::Owned(item.to_string())),
    }
}

pub(crate) fn join_pairs(pairs: &[(String, String)], separator: &str) -> String {
    pairs
        .iter()
        .map(|(name, text)| format!("{name}={text}"))
        .collect::<Vec<_>>()
        .join(separator)
}

#[cfg(test)]
mod tests;
