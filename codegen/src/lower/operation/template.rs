//! The variables of a path.

use std::collections::BTreeMap;

use crate::model::{Location, Operation};
use crate::rules::Rules;

pub(super) struct Template {
    /// The path template that the runtime uses.
    pub text: String,
    /// The original text in a variable's braces, if it was more than the name.
    patterns: BTreeMap<String, String>,
}

impl Template {
    /// Drops any fragment, which some documents add in order to list one path twice.
    pub fn of(source: &Operation, rules: Rules) -> Self {
        let path = source.path.split('#').next().unwrap_or_default().trim();
        let mut template = Self {
            text: if path.starts_with('/') { "" } else { "/" }.to_owned(),
            patterns: BTreeMap::new(),
        };
        let is_declared = |name: &str| {
            let mut all = source.parameters.iter();
            all.any(|it| it.location == Location::Path && it.name == name)
        };
        let mut rest = path;
        while let Some((before, whole, after)) = next_variable(rest).filter(|_| rules.precise_types)
        {
            let name = whole.split([':', '=']).next().unwrap_or_default();
            let name = name.trim().trim_matches(['+', '*', '?']);
            let is_plain =
                name.is_empty() || is_declared(whole) && !whole.contains(['/', '{', '?']);
            let name = if is_plain { whole } else { name };
            if name != whole {
                template.patterns.insert(name.to_owned(), whole.to_owned());
            }
            template.text += &format!("{before}{{{name}}}");
            rest = after;
        }
        template.text += rest;
        template
    }

    /// The variable names, parsed as the runtime does: a variable cannot extend past its segment.
    pub fn variables(&self) -> Vec<&str> {
        let mut found = Vec::new();
        for mut rest in self.text.splitn(2, '?').flat_map(|part| part.split('/')) {
            while let Some((name, after)) = rest.split_once('{').and_then(|it| it.1.split_once('}'))
            {
                if !found.contains(&name) {
                    found.push(name);
                }
                rest = after;
            }
        }
        found
    }

    /// What the document wrote between a variable's braces.
    pub fn written<'a>(&'a self, name: &'a str) -> &'a str {
        self.patterns.get(name).map_or(name, String::as_str)
    }

    /// Whether the path's own query has this key, as `/crates?comp=seal` has `comp`.
    pub fn fixes(&self, key: &str) -> bool {
        let pairs = self
            .text
            .split_once('?')
            .into_iter()
            .flat_map(|it| it.1.split('&'));
        let mut pairs = pairs.filter_map(|pair| pair.split_once('='));
        pairs.any(|(name, value)| name == key && !value.is_empty() && !value.contains('{'))
    }
}

/// The text before, within and after the first braces. A pattern may have braces of its own.
fn next_variable(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once('{')?;
    let mut depth = 1;
    let end = rest.find(|character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        depth == 0
    })?;
    Some((before, &rest[..end], &rest[end + 1..]))
}
