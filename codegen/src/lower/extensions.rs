//! The `x-clientsmith-*` keys: their shapes, and a check of their spelling and place.

use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::node::Node;
use crate::ir::Verifier;
use crate::name::Pin;
use crate::normalize::outline::Outline;
use crate::pointer::Pointer;
use crate::problem::Problems;

const PREFIX: &str = "x-clientsmith-";
pub(super) const SEE_DOCS: &str = "docs/extensions.md describes each extension";

#[derive(Clone, Copy, PartialEq)]
enum StandsOn {
    Root,
    Operation,
    RootOrOperation,
    Scheme,
    /// A schema, a parameter or the like.
    Part,
    Anything,
}

const KNOWN: [(&str, StandsOn); 24] = [
    ("arguments", StandsOn::Anything),
    ("as", StandsOn::Part),
    ("envelope", StandsOn::RootOrOperation),
    ("error-message", StandsOn::Root),
    ("event", StandsOn::Operation),
    ("headers", StandsOn::Root),
    ("hidden", StandsOn::Part),
    ("idempotency-key", StandsOn::Part),
    ("idempotent", StandsOn::Operation),
    ("json-api", StandsOn::Root),
    ("layout", StandsOn::Part),
    ("name", StandsOn::Anything),
    ("paging", StandsOn::Operation),
    ("prefix", StandsOn::Scheme),
    ("rate-limit", StandsOn::RootOrOperation),
    ("request-id", StandsOn::Root),
    ("resource", StandsOn::Part),
    ("select", StandsOn::Part),
    ("sensitive", StandsOn::Part),
    ("style", StandsOn::Part),
    ("token", StandsOn::Scheme),
    ("type-name", StandsOn::Part),
    ("variants", StandsOn::Part),
    ("webhooks", StandsOn::Root),
];

/// Reads the extension `key` of a node, and reports it if it has the wrong shape.
pub(super) fn read<T: DeserializeOwned>(
    node: &Node<'_>,
    key: &str,
    problems: &mut Problems,
) -> Option<T> {
    let error = match T::deserialize(node.value.get(key)?) {
        Ok(extension) => return Some(extension),
        Err(error) => error.to_string(),
    };
    let unknown = error
        .strip_prefix("unknown field `")
        .and_then(|rest| rest.split('`').next());
    let at = unknown.map_or_else(|| node.at.join(key), |field| node.at.join(key).join(field));
    problems.error(&at, "bad-extension", format!("`{key}`: {error}"), SEE_DOCS);
    None
}

pub(super) fn pin(node: &Node<'_>, key: &str, problems: &mut Problems) -> Option<Pin> {
    read(node, key, problems).map(|name| Pin {
        name,
        at: node.at.join(key),
    })
}

pub(super) fn name(node: &Node<'_>, problems: &mut Problems) -> Option<Pin> {
    pin(node, "x-clientsmith-name", problems)
}

pub(super) const ARGUMENTS: &str = "x-clientsmith-arguments";

/// Moves the arguments that a node lists to the front, in its order. `key` is an argument's wire name.
pub(super) fn order_arguments<T>(
    node: &Node<'_>,
    items: &mut [T],
    key: impl Fn(&T) -> Option<&str>,
    problems: &mut Problems,
) {
    let Some(listed) = read::<Vec<String>>(node, ARGUMENTS, problems) else {
        return;
    };
    for name in &listed {
        if !items.iter().any(|item| key(item) == Some(name)) {
            let message = format!("`{ARGUMENTS}`: `{name}` is not a required argument here");
            problems.error(&node.at.join(ARGUMENTS), "bad-extension", message, SEE_DOCS);
        }
    }
    items.sort_by_key(|item| {
        let position = listed.iter().position(|name| key(item) == Some(name));
        position.unwrap_or(listed.len())
    });
}

/// Reports keys that look like ours and are not, or that stand where nothing reads them.
pub(crate) fn check(root: &Value, outline: &Outline, problems: &mut Problems) {
    let operations: HashSet<_> = outline
        .operations
        .iter()
        .chain(&outline.webhooks)
        .map(|operation| &operation.at)
        .collect();
    let mut found = Vec::new();
    find(root, &mut Vec::new(), &mut found);
    for (owner, key) in found {
        let at = owner.join(key);
        let Some((_, wanted)) = KNOWN
            .iter()
            .find(|(known, _)| key.strip_prefix(PREFIX) == Some(known))
        else {
            let names = KNOWN.iter().map(|(known, _)| format!("{PREFIX}{known}"));
            let nearest = names
                .min_by_key(|known| strsim::damerau_levenshtein(known, key))
                .unwrap_or_default();
            problems.error(
                &at,
                "unknown-extension",
                format!("there is no extension `{key}`"),
                format!("did you mean `{nearest}`?"),
            );
            continue;
        };
        let stands_on = match owner.segments().collect::<Vec<_>>().as_slice() {
            [] => StandsOn::Root,
            _ if operations.contains(&owner) => StandsOn::Operation,
            [_, section, _] if section == "securitySchemes" => StandsOn::Scheme,
            [section] | [section, _]
                if matches!(section.as_ref(), "paths" | "info" | "components") =>
            {
                StandsOn::Anything
            }
            // An operation that is defined among the components, and that no path uses.
            [_, section, _, _] if section == "pathItems" => continue,
            _ => StandsOn::Part,
        };
        let place = match (wanted, stands_on) {
            (StandsOn::Anything, _)
            | (StandsOn::RootOrOperation, StandsOn::Root | StandsOn::Operation) => continue,
            _ if *wanted == stands_on => continue,
            (StandsOn::Root, _) => "at the document's root",
            (StandsOn::Operation, _) => "on an operation",
            (StandsOn::RootOrOperation, _) => "at the document's root or on an operation",
            (StandsOn::Scheme, _) => "on a security scheme",
            (StandsOn::Part, _) => "on a schema, a parameter or a media type",
        };
        problems.error(
            &at,
            "misplaced-extension",
            format!("`{key}` has no meaning here"),
            format!("put it {place}"),
        );
    }
}

enum Segment<'a> {
    Key(&'a str),
    Index(usize),
}

fn find<'a>(value: &'a Value, path: &mut Vec<Segment<'a>>, found: &mut Vec<(Pointer, &'a str)>) {
    match value {
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                path.push(Segment::Index(index));
                find(item, path, found);
                path.pop();
            }
        }
        Value::Object(map) => {
            let holds_names = matches!(path.last(), Some(Segment::Key("properties" | "headers")));
            for (key, item) in map {
                if !holds_names && looks_like_ours(key) {
                    let owner = path
                        .iter()
                        .fold(Pointer::default(), |at, segment| match segment {
                            Segment::Key(key) => at.join(key),
                            Segment::Index(index) => at.index(*index),
                        });
                    found.push((owner, key));
                } else if holds_names
                    || !matches!(key.as_str(), "example" | "examples" | "enum" | "const")
                {
                    path.push(Segment::Key(key));
                    find(item, path, found);
                    path.pop();
                }
            }
        }
        _ => {}
    }
}

fn looks_like_ours(key: &str) -> bool {
    let Some(rest) = key
        .strip_prefix(['x', 'X'])
        .and_then(|rest| rest.strip_prefix(['-', '_']))
    else {
        return false;
    };
    let letters = || {
        rest.chars()
            .filter(char::is_ascii_alphabetic)
            .take(11)
            .collect::<String>()
            .to_ascii_lowercase()
    };
    rest.starts_with(['c', 'C']) && strsim::damerau_levenshtein(&letters(), "clientsmith") <= 2
}

/// `false`, or the extension's keys.
pub(super) enum Switch<T> {
    Off,
    On(T),
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Switch<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::Bool(false) => Ok(Self::Off),
            keys => T::deserialize(keys).map(Self::On).map_err(D::Error::custom),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Seconds(pub Duration);

impl<'de> Deserialize<'de> for Seconds {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        const YEAR: f64 = 366.0 * 86_400.0;
        match f64::deserialize(deserializer)? {
            seconds @ 0.001..=YEAR => Ok(Self(Duration::from_secs_f64(seconds))),
            _ => Err(D::Error::custom(
                "a count of seconds lies between 0.001 and a year",
            )),
        }
    }
}

/// A JSON pointer into a body.
#[derive(Clone)]
pub(super) struct BodyPointer(pub String);

impl<'de> Deserialize<'de> for BodyPointer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match String::deserialize(deserializer)? {
            text if text.is_empty() || text.starts_with('/') => Ok(Self(text)),
            text => Err(D::Error::custom(format!(
                "`{text}` is not a JSON pointer, which starts with `/`"
            ))),
        }
    }
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(super) enum As {
    Boolean,
    Integer,
    Number,
    Decimal,
    String,
    Timestamp,
    LocalDateTime,
    Date,
    Time,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum ArrayStyle {
    Indexed,
    Brackets,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Select {
    #[serde(rename = "in")]
    pub place: SelectIn,
    pub name: String,
    pub value: Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum SelectIn {
    Query,
    Body,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Envelope {
    pub payload: String,
    pub schema: Option<String>,
    pub failure: Option<Failure>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct OperationEnvelope {
    pub payload: String,
    /// Declared and not inferred, so that a property added to the body changes no signature.
    #[serde(default)]
    pub request: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Failure {
    pub property: String,
    pub equals: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Paging {
    pub style: PagingStyle,
    pub items: Option<BodyPointer>,
    pub param: Option<String>,
    pub total: Option<BodyPointer>,
    pub first: Option<u64>,
    pub total_pages: Option<BodyPointer>,
    pub cursor: Option<BodyPointer>,
    pub item_cursor: Option<BodyPointer>,
    pub has_more: Option<BodyPointer>,
    pub next: Option<BodyPointer>,
    pub link_keys: Option<Vec<String>>,
    #[serde(default)]
    pub query_only: bool,
    #[serde(default)]
    pub start: BTreeMap<String, Value>,
    #[serde(default)]
    pub together: bool,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum PagingStyle {
    Offset,
    Page,
    Cursor,
    NextLink,
    LinkHeader,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct RateLimit {
    pub requests: Option<std::num::NonZeroU32>,
    pub per_seconds: Option<Seconds>,
    pub remaining_header: Option<String>,
    pub reset_header: Option<String>,
    pub retry_after_header: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Token {
    pub client_auth: Option<ClientAuth>,
    pub ready_after_seconds: Option<Seconds>,
    pub refused: Option<Vec<Refusal>>,
    pub suspect: Option<Suspect>,
    pub revoke: Option<Revoke>,
    #[serde(default)]
    pub narrow: BTreeMap<String, Narrow>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(super) enum ClientAuth {
    Basic,
    Body,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Refusal {
    pub status: u16,
    #[serde(default)]
    pub contains: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Suspect {
    pub status: u16,
    pub cool_down_seconds: Seconds,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Revoke {
    pub method: Option<String>,
    pub url: String,
    pub query: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Narrow {
    #[serde(default)]
    pub description: String,
    pub params: Vec<NarrowParam>,
    #[serde(default)]
    pub without_scopes: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NarrowParam {
    pub name: String,
    #[serde(rename = "type")]
    pub ty: NarrowType,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum NarrowType {
    Integer,
    String,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Webhooks {
    pub event: Option<BodyPointer>,
    pub verify: Option<Verifier>,
}
