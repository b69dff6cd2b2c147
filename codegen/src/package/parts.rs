//! The parts of the runtime that an embedded copy leaves out when its crate does not use them.
//!
//! The runtime marks a part's items with `#[cfg(not(without = "part"))]`. Nothing sets that option,
//! so a shared runtime has every part. Cargo features could not do this, because crates from
//! version 0.1.0 turn on none.

use std::collections::BTreeSet;

use crate::settings::{OutputFile, Settings};

struct Part {
    name: &'static str,
    /// Generated code uses the part if it has one of these words.
    signs: &'static [&'static str],
    /// Whether leaving it out takes away types that every crate of edition 1 exports.
    has_exports: bool,
}

#[rustfmt::skip]
const PARTS: [Part; 8] = [
    Part { name: "dates", signs: &["Timestamp", "Date", "DateTime", "Time", "ZonedDateTime"], has_exports: true },
    Part { name: "decimals", signs: &["Decimal"], has_exports: true },
    Part { name: "json-api", signs: &["rt::Resource", "resources"], has_exports: false },
    Part { name: "oauth2", signs: &["rt::TokenRules"], has_exports: false },
    Part { name: "paging", signs: &["rt::Paging"], has_exports: false },
    Part { name: "tuples", signs: &["rt::positional"], has_exports: false },
    Part { name: "unions", signs: &["rt::Union"], has_exports: false },
    Part { name: "webhooks", signs: &["clientsmith_runtime::webhook"], has_exports: false },
];

/// The names of the parts that no code in `files` uses. The command needs all but the exports.
pub(super) fn unused(files: &[OutputFile], settings: &Settings) -> BTreeSet<&'static str> {
    let may_go = |part: &&Part| match part.has_exports {
        true => settings.edition.rules().lean_exports,
        false => !settings.cli,
    };
    let sources = || files.iter().filter(|file| file.path.ends_with(".rs"));
    let is_used = |sign: &&str| sources().any(|file| has_in_code(&file.text, sign));
    let unused = (PARTS.iter().filter(may_go)).filter(|part| !part.signs.iter().any(is_used));
    unused.map(|part| part.name).collect()
}

/// Whether it is there as a whole word, outside comments and strings.
fn has_in_code(text: &str, word: &str) -> bool {
    let is_word = |it: char| it.is_alphanumeric() || it == '_' || it == '"';
    text.contains(word)
        && text.match_indices(word).any(|(at, _)| {
            let line = text[..at].rsplit('\n').next().unwrap_or_default();
            !line.ends_with(is_word)
                && !text[at + word.len()..].starts_with(is_word)
                && !line.trim_start().starts_with("//")
        })
}

/// A source file of the runtime without the items of the `unused` parts, and without any part's marks.
///
/// It reads by lines, which serves because rustfmt has laid the source out.
pub(super) fn strip(text: &str, unused: &BTreeSet<&str>) -> String {
    const MARK: &str = "#[cfg(not(without = \"";
    if !text.contains(MARK) {
        return text.to_owned();
    }
    let (mut kept, mut lines) = (Vec::new(), text.lines());
    while let Some(line) = lines.next() {
        let code = line.trim_start();
        let Some((part, _)) = code.strip_prefix(MARK).and_then(|it| it.split_once('"')) else {
            kept.push(line);
            continue;
        };
        if !unused.contains(part) {
            continue;
        }
        while (kept.pop_if(|above| is_attribute(above))).is_some() {}
        let indent = line.len() - code.len();
        lines.find(|line| {
            let is_level = line.len() - line.trim_start().len() == indent;
            is_level && !is_attribute(line) && line.ends_with([';', ',', '}'])
        });
    }
    kept.dedup_by(|one, other| one.is_empty() && other.is_empty());
    kept.join("\n") + "\n"
}

fn is_attribute(line: &str) -> bool {
    ["#[", "///"]
        .iter()
        .any(|start| line.trim_start().starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unused_part_goes_with_its_docs() {
        let text = "impl A {\n    /// Gone.\n    #[cfg(not(without = \"a\"))]\n    #[inline]\n    \
                    fn f(\n        x: u8,\n    ) {\n        g();\n    }\n\n    \
                    #[cfg(not(without = \"b\"))]\n    fn g() {}\n}\n";
        let stripped = strip(text, &BTreeSet::from(["a"]));
        assert_eq!(stripped, "impl A {\n\n    fn g() {}\n}\n");
    }

    #[test]
    fn a_word_counts_only_in_code() {
        assert!(has_in_code("/// Text.\npub at: Option<Date>,", "Date"));
        for text in ["    /// A Date.", "\"Date\" => x,", "UpDate(x)", "Dates"] {
            assert!(!has_in_code(text, "Date"), "{text}");
        }
    }
}
