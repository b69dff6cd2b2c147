//! Every `style` and `explode`.

use std::borrow::Cow;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;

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
    /// Of a multipart part.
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

    pub const fn content_type(self, content_type: &'static str) -> Self {
        Self {
            content_type: Some(content_type),
            ..self
        }
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        (self.place, self.name) == (other.place, other.name)
    }

    pub(crate) fn is_plain_form(&self) -> bool {
        self.style == Style::Form && self.explode
    }

    fn escape(&self) -> Escape {
        match (self.place, self.style) {
            (Place::Header, _) | (_, Style::Cookie) => Escape::Nothing,
            (Place::Path, _) if self.allow_reserved => Escape::ReservedInPath,
            _ if self.allow_reserved => Escape::ReservedInQuery,
            _ => Escape::All,
        }
    }

    /// The text of a path variable or a header.
    pub(crate) fn text(&self, value: &Value) -> String {
        let escape = self.escape();
        if let (Style::Simple, Some(text)) = (self.style, scalar_text(value)) {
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
        let key_escape = if escape == Escape::Nothing {
            escape
        } else {
            Escape::All
        };
        let delimiter = match self.style {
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
                Value::Object(_) => self.style(Style::DeepObject).pairs_with(key, item, escape),
                _ => self.pairs_with(key, item, escape),
            };
            return map.iter().flat_map(each).collect();
        }
        let (name, members) = (key_escape.apply(name).into_owned(), members(value, escape));
        match members.is_empty() || self.explode {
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
        Value::Null => {}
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

/// The escaped items of a list, the entries of an object, or a scalar alone. `null` is undefined.
fn members(value: &Value, escape: Escape) -> Vec<(Option<String>, String)> {
    let text =
        |item: &Value| (!item.is_null()).then(|| escape.apply(&item_text(item)).into_owned());
    match value {
        Value::Array(items) => items
            .iter()
            .filter_map(|item| Some((None, text(item)?)))
            .collect(),
        Value::Object(map) => map
            .iter()
            .filter_map(|(key, item)| Some((Some(escape.apply(key).into_owned()), text(item)?)))
            .collect(),
        scalar => text(scalar).map(|text| (None, text)).into_iter().collect(),
    }
}

fn join(members: &[(Option<String>, String)], after_key: &str, separator: &str) -> String {
    let each = members.iter().map(|(key, text)| match key {
        Some(key) => Cow::Owned(format!("{key}{after_key}{text}")),
        None => Cow::Borrowed(text.as_str()),
    });
    each.collect::<Vec<_>>().join(separator)
}

/// No style says what a list inside a list looks like; JSON loses nothing.
pub(super) fn item_text(item: &Value) -> Cow<'_, str> {
    scalar_text(item).unwrap_or_else(|| Cow::Owned(item.to_string()))
}

pub(crate) fn join_pairs(pairs: &[(String, String)], separator: &str) -> String {
    pairs
        .iter()
        .map(|(name, text)| format!("{name}={text}"))
        .collect::<Vec<_>>()
        .join(separator)
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Escape {
    All,
    /// `allowReserved`, but for what would end the value or change its meaning there.
    ReservedInQuery,
    ReservedInPath,
    Nothing,
}

const NOT_UNRESERVED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');
const NOT_ALLOWED: &AsciiSet = &NOT_UNRESERVED
    .remove(b':')
    .remove(b'@')
    .remove(b'!')
    .remove(b'$')
    .remove(b'\'')
    .remove(b'(')
    .remove(b')')
    .remove(b'*')
    .remove(b',')
    .remove(b';')
    .remove(b'=')
    .remove(b'+');
const NOT_IN_QUERY: &AsciiSet = &NOT_ALLOWED
    .remove(b'/')
    .remove(b'?')
    .remove(b'[')
    .remove(b']');
const NOT_IN_PATH: &AsciiSet = &NOT_ALLOWED.remove(b'&');

impl Escape {
    pub fn apply(self, text: &str) -> Cow<'_, str> {
        let set = match self {
            Self::Nothing => return Cow::Borrowed(text),
            Self::All => return utf8_percent_encode(text, NOT_UNRESERVED).into(),
            Self::ReservedInQuery => NOT_IN_QUERY,
            Self::ReservedInPath => NOT_IN_PATH,
        };
        // Reserved expansion keeps what is percent-encoded already.
        let mut pieces = text.split('%');
        let mut escaped: String =
            utf8_percent_encode(pieces.next().unwrap_or_default(), set).collect();
        for piece in pieces {
            let is_triple = piece
                .as_bytes()
                .get(..2)
                .is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit));
            escaped.push_str(if is_triple { "%" } else { "%25" });
            escaped.extend(utf8_percent_encode(piece, set));
        }
        Cow::Owned(escaped)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// The table "Style Examples" of OpenAPI 3.1.2, with the object's keys in sorted order.
    #[test]
    fn styles_follow_the_standard() {
        let values = [
            json!("blue"),
            json!(["blue", "black"]),
            json!({"B": 150, "G": 200}),
        ];
        let rows = [
            (
                Style::Matrix,
                false,
                [";color=blue", ";color=blue,black", ";color=B,150,G,200"],
            ),
            (
                Style::Matrix,
                true,
                [";color=blue", ";color=blue;color=black", ";B=150;G=200"],
            ),
            (
                Style::Label,
                false,
                [".blue", ".blue,black", ".B,150,G,200"],
            ),
            (Style::Label, true, [".blue", ".blue.black", ".B=150.G=200"]),
            (Style::Simple, false, ["blue", "blue,black", "B,150,G,200"]),
            (Style::Simple, true, ["blue", "blue,black", "B=150,G=200"]),
            (
                Style::Form,
                false,
                ["color=blue", "color=blue,black", "color=B,150,G,200"],
            ),
            (
                Style::Form,
                true,
                ["color=blue", "color=blue&color=black", "B=150&G=200"],
            ),
            (
                Style::SpaceDelimited,
                false,
                [
                    "color=blue",
                    "color=blue%20black",
                    "color=B%20150%20G%20200",
                ],
            ),
            (
                Style::PipeDelimited,
                false,
                [
                    "color=blue",
                    "color=blue%7Cblack",
                    "color=B%7C150%7CG%7C200",
                ],
            ),
            (
                Style::DeepObject,
                true,
                [
                    "color=blue",
                    "color%5B0%5D=blue&color%5B1%5D=black",
                    "color%5BB%5D=150&color%5BG%5D=200",
                ],
            ),
        ];
        for (style, explode, expected) in rows {
            let written = values.each_ref().map(|value| match style {
                Style::Matrix | Style::Label | Style::Simple => Param::path("color")
                    .style(style)
                    .explode(explode)
                    .text(value),
                _ => join_pairs(
                    &Param::query("color")
                        .style(style)
                        .explode(explode)
                        .pairs("color", value),
                    "&",
                ),
            });
            assert_eq!(written, expected, "{style:?}, explode {explode}");
        }
    }

    #[test]
    fn reserved_expansion_cannot_add_a_parameter() {
        let pairs = Param::query("q")
            .allow_reserved()
            .pairs("q", &json!("a/b?c%20d&e#f 5%"));
        assert_eq!(join_pairs(&pairs, "&"), "q=a/b?c%20d%26e%23f%205%25");
    }

    #[test]
    fn null_and_empty_lists_are_left_out() {
        for value in [json!(null), json!([])] {
            assert_eq!(Param::query("q").explode(false).pairs("q", &value), []);
        }
    }
}
