//! Path values that span segments, as `orchards/east/trees/7` does.

use crate::model::Parameter;

/// Whether a path value may contain slashes. Other tools' extensions take precedence, so that
/// `false` can override a pattern.
pub(crate) fn spans(parameter: &Parameter, pattern: Option<&str>) -> bool {
    let is_evident = || is_greedy(&parameter.name) || pattern.is_some_and(describes_path);
    parameter.spans_segments.unwrap_or_else(is_evident)
}

/// Whether the template marks a variable as spanning segments: `{+name}`, `{name+}`, `{name*}`,
/// `{name=**}`, `{name=shelves/*}`, `{name:.+}` or `{name:path}`.
pub(super) fn is_greedy(variable: &str) -> bool {
    match variable.split_once([':', '=']) {
        Some((_, pattern)) => {
            matches!(pattern.trim(), ".*" | ".+" | "path")
                || pattern.contains("**")
                || describes_path(pattern)
        }
        None => variable.starts_with(['+', '*']) || variable.ends_with(['+', '*']),
    }
}

/// Whether a regex describes a path. One with a colon describes a URL or a URN, which is a single
/// segment however many slashes it has.
fn describes_path(pattern: &str) -> bool {
    let is_delimited =
        pattern.starts_with('/') && (pattern.trim_end_matches(['g', 'i', 'm', 'u'])).ends_with('/');
    let literals = literals(pattern);
    !is_delimited && literals.contains('/') && !literals.contains(':')
}

/// The regex without its character classes and lookarounds.
fn literals(pattern: &str) -> String {
    let (mut literals, mut in_class) = (String::new(), false);
    // For each open group, whether it is a lookaround.
    let mut groups = Vec::new();
    let mut characters = pattern.chars();
    while let Some(character) = characters.next() {
        let literal = match character {
            '\\' => characters.next(),
            '[' | ']' => {
                in_class = character == '[';
                None
            }
            '(' if !in_class => {
                let rest = characters.as_str();
                let marks = ["?!", "?=", "?<!", "?<="];
                groups.push(marks.iter().any(|mark| rest.starts_with(mark)));
                characters = rest.strip_prefix("?:").unwrap_or(rest).chars();
                None
            }
            ')' if !in_class => groups.pop().and(None),
            other => Some(other),
        };
        literals.extend(literal.filter(|_| !in_class && !groups.contains(&true)));
    }
    literals
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_slash_that_a_pattern_asks_for_makes_a_path() {
        for path in ["shelves/[^/]+", r"^(?:a|b)\/\d+$", "[^/:]+(/[^/]+)*"] {
            assert!(describes_path(path), "{path}");
        }
        let names = [r"[^\]/]+", "[a-z/]+", "/^a+$/i", "^(?!(a)/).+", "urn:a/.+"];
        for name in names {
            assert!(!describes_path(name), "{name}");
        }
    }

    #[test]
    fn one_star_after_an_equals_sign_is_one_segment() {
        assert!(["+a", "a+", "a*", "a=**"].into_iter().all(is_greedy));
        assert!(!["a", "a=*"].into_iter().any(is_greedy));
    }
}
