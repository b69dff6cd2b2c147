//! The names of a crate's files.

use crate::ident::{Case, Ident, words};

/// Windows keeps the devices for itself; the others mean something else in a generated crate.
pub(super) const TAKEN: [&str; 8] = ["aux", "con", "nul", "prn", "rt", "std", "core", "types"];

/// A name that any file system takes. Two that come to the same name share the file.
pub(super) fn of(text: &str) -> Ident {
    const LONGEST: usize = 80;
    let mut name = Case::Snake.convert(text);
    if name.len() > LONGEST {
        name = Case::Snake.append(
            name[..LONGEST].trim_end_matches('_').to_owned(),
            &words::hash(text),
        );
    }
    if name.len() == 4
        && (name.starts_with("com") || name.starts_with("lpt"))
        && name.ends_with(char::is_numeric)
    {
        name.push('_');
    }
    Ident::avoiding(name, &TAKEN)
}

/// Untagged operations go in files by the first word of their path that says anything.
pub(super) fn of_path(path: &str) -> Ident {
    let says_something = |segment: &&str| {
        !matches!(*segment, "api" | "rest")
            && segment
                .trim_start_matches('v')
                .starts_with(char::is_alphabetic)
    };
    of(path
        .split(['/', '#', '?'])
        .find(says_something)
        .unwrap_or("root"))
}
