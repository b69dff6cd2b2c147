//! Why the draft was changed, and which of those reasons describe an action.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::successors;

use crate::pointer::Pointer;

/// Each is for what changed at or below its pointer.
#[derive(Clone, Default)]
pub(super) struct Reasons(BTreeMap<Pointer, Vec<String>>);

type Entry<'a> = (&'a Pointer, &'a Vec<String>);

impl Reasons {
    pub fn add(&mut self, at: Pointer, reason: String) {
        self.0.entry(at).or_default().push(reason);
    }

    /// The description of an action that alters these places.
    pub fn describe(&self, changed: &[Pointer]) -> String {
        let at = |place: &Pointer| self.0.get_key_value(place);
        let within = (changed.iter()).flat_map(|it| at(it).into_iter().chain(self.below(it)));
        let mut reasons: Vec<_> = within.collect();
        // A reason that is about all of a holder counts only where there is no nearer one.
        let holders = (changed.iter()).flat_map(|it| successors(it.parent(), Pointer::parent));
        let mut around: Vec<_> = holders.filter_map(|it| at(&it)).collect();
        if around.is_empty() && reasons.is_empty() {
            for parent in changed.iter().filter_map(Pointer::parent) {
                let is_sibling = |(at, _): &Entry<'_>| at.parent().as_ref() == Some(&parent);
                around.extend(self.below(&parent).filter(is_sibling));
            }
        }
        let nearest = around.iter().map(|(at, _)| at.as_str().len()).max();
        around.retain(|(at, _)| Some(at.as_str().len()) == nearest);
        reasons.extend(around);
        let texts = reasons.into_iter().flat_map(|(_, texts)| texts);
        Vec::from_iter(BTreeSet::from_iter(texts.map(String::as_str))).join(" ")
    }

    fn below<'a>(&'a self, place: &Pointer) -> impl Iterator<Item = Entry<'a>> + use<'a> {
        let start = place.join("");
        let from_start = self.0.range(start.clone()..);
        from_start.take_while(move |(at, _)| at.as_str().starts_with(start.as_str()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_action_has_the_reasons_within_it_and_the_nearest_around_it() {
        let mut reasons = Reasons::default();
        for at in ["/a", "/a/b", "/a/b/c/d", "/a/b/c-e", "/x/y", "/x/w/deep"] {
            reasons.add(Pointer::new(at), at.to_owned());
        }
        let describe = |at: &str| reasons.describe(&[Pointer::new(at)]);
        assert_eq!(describe("/a/b/c"), "/a/b /a/b/c/d");
        assert_eq!(describe("/x/z"), "/x/y");
        assert_eq!(describe("/p/q"), "");
    }
}
