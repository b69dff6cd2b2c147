//! Where in a document a value stands.

use std::fmt::Write as _;

#[derive(Clone, Copy)]
pub(in crate::model) enum Step<'a> {
    /// A property that the spec names.
    Property(&'a str),
    /// A key of a map, which is data.
    Entry(&'a str),
    Index(usize),
    /// A property within one of a resource's sections, such as `attributes`.
    Within(&'static str, &'a str),
}

/// A chain on the stack, so that it costs nothing until a value does not fit.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub parent: Option<&'a Place<'a>>,
    pub step: Step<'a>,
}

impl Place<'_> {
    /// The path, and the same with `*` for each index and each key of a map.
    pub fn spell(place: Option<&Self>) -> (String, String) {
        let Some(place) = place else {
            let root = || String::with_capacity(48) + "$";
            return (root(), root());
        };
        let (mut path, mut general) = Self::spell(place.parent);
        match place.step {
            Step::Property(key) => {
                push_key(&mut path, key);
                general.extend([".", key]);
            }
            Step::Within(section, key) => {
                push_key(&mut path, section);
                push_key(&mut path, key);
                general.extend([".", section, ".", key]);
            }
            Step::Entry(key) => {
                push_key(&mut path, key);
                general.push_str(".*");
            }
            Step::Index(index) => {
                let _infallible = write!(path, "[{index}]");
                general.push_str("[*]");
            }
        }
        (path, general)
    }
}

/// A key is the server's text, and must not forge a line of a log.
fn push_key(path: &mut String, key: &str) {
    path.push('.');
    path.extend(key.chars().filter(|letter| !letter.is_control()));
}
