//! Reads an overlay document.

use serde_json::{Map, Value};
use serde_json_path::JsonPath;

use crate::load::origins::Origin;
use crate::load::version::has_major;
use crate::pointer::Pointer;
use crate::problem::Problems;

pub(super) const INVALID: &str = "invalid-overlay";
/// The JSONPath parser recurses at each bracket, and backtracks at each level of a filter.
const MAX_QUERY_DEPTH: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Version {
    V1_0,
    V1_1,
}

pub(super) struct Action<'a> {
    pub origin: Origin,
    pub target: Query<'a>,
    pub change: Change<'a>,
}

pub(super) struct Query<'a> {
    pub at: Pointer,
    pub text: &'a str,
    pub path: JsonPath,
}

pub(super) enum Change<'a> {
    Update(&'a Value),
    Copy(Query<'a>),
    Remove,
}

/// The actions that can be used. The others are reported.
pub(super) fn read<'a>(
    overlay: &'a Value,
    origin: &Origin,
    problems: &mut Problems,
) -> Option<(Version, Vec<Action<'a>>)> {
    let version = &overlay["overlay"];
    let Some(map) = overlay.as_object().filter(|_| has_major(version, "1")) else {
        let message = match version {
            Value::Null => "this is not an overlay: it has no `overlay` key".to_owned(),
            _ => format!("`overlay: {version}` is not a supported version"),
        };
        problems.error(
            &origin.join("overlay").address(),
            INVALID,
            message,
            "start the file with `overlay: 1.1.0`",
        );
        return None;
    };
    let version = match version.to_string().trim_matches('"').split('.').nth(1) {
        None | Some("0") => Version::V1_0,
        Some(_) => Version::V1_1,
    };
    check_keys(
        map,
        &["overlay", "info", "extends", "actions"],
        origin,
        problems,
    );
    let origin = origin.join("actions");
    let Some(actions) = overlay["actions"].as_array() else {
        problems.error(
            &origin.address(),
            INVALID,
            "the overlay has no list of `actions`",
            "add one",
        );
        return None;
    };
    let actions = actions.iter().enumerate();
    let actions = actions
        .filter_map(|(index, value)| action(value, origin.join(&index.to_string()), problems));
    Some((version, actions.collect()))
}

fn action<'a>(value: &'a Value, origin: Origin, problems: &mut Problems) -> Option<Action<'a>> {
    let has_known_keys = value.as_object().is_none_or(|map| {
        check_keys(
            map,
            &["target", "description", "update", "copy", "remove"],
            &origin,
            problems,
        )
    });
    let target = query(value, "target", &origin, problems)?;
    let at = origin.address();
    let change = match (&value["remove"], value.get("update"), value.get("copy")) {
        (Value::Bool(true), ..) => Change::Remove,
        (Value::Bool(false) | Value::Null, Some(update), None) => Change::Update(update),
        (Value::Bool(false) | Value::Null, None, Some(_)) => {
            Change::Copy(query(value, "copy", &origin, problems)?)
        }
        (Value::Bool(false) | Value::Null, ..) => {
            if has_known_keys {
                problems.warn(
                    &at,
                    "idle-action",
                    "the action changes nothing",
                    "give it exactly one of `update`, `copy` and `remove: true`",
                );
            }
            return None;
        }
        _ => {
            problems.error(
                &origin.join("remove").address(),
                INVALID,
                "`remove` is not a boolean",
                "write `remove: true`",
            );
            return None;
        }
    };
    Some(Action {
        origin,
        target,
        change,
    })
}

fn query<'a>(
    action: &'a Value,
    key: &str,
    origin: &Origin,
    problems: &mut Problems,
) -> Option<Query<'a>> {
    let at = origin.join(key).address();
    let message = match action[key].as_str().map(str::trim) {
        None => format!("`{key}` is missing or not a string"),
        Some(text) if nesting(text) > MAX_QUERY_DEPTH => {
            format!("`{key}` nests brackets deeper than the limit of {MAX_QUERY_DEPTH}")
        }
        Some(text) => match JsonPath::parse(text) {
            Ok(path) => return Some(Query { at, text, path }),
            Err(error) => format!("`{key}` is not valid JSONPath: {error}"),
        },
    };
    let help = "write a query as in RFC 9535, with keys that hold symbols in brackets: `$.paths['/pets'].get['x-note']`";
    problems.error(&at, INVALID, message, help);
    None
}

/// The depth of brackets outside string literals.
fn nesting(query: &str) -> usize {
    let (mut depth, mut deepest, mut quote) = (0_usize, 0, None);
    let mut chars = query.chars();
    while let Some(c) = chars.next() {
        match (quote, c) {
            (Some(_), '\\') => drop(chars.next()),
            (Some(open), _) if c == open => quote = None,
            (None, '\'' | '"') => quote = Some(c),
            (None, '(' | '[') => depth += 1,
            (None, ')' | ']') => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

fn check_keys(
    map: &Map<String, Value>,
    known: &[&str],
    origin: &Origin,
    problems: &mut Problems,
) -> bool {
    let is_known =
        |key: &&String| known.contains(&key.as_str()) || key.starts_with("x-") || *key == "$schema";
    let unknown: Vec<_> = map.keys().filter(|key| !is_known(key)).collect();
    for key in &unknown {
        let help = format!("the keys here are `{}`", known.join("`, `"));
        problems.error(
            &origin.join(key).address(),
            INVALID,
            format!("unknown key `{key}`"),
            help,
        );
    }
    unknown.is_empty()
}
