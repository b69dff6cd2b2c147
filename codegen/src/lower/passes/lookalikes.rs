//! Warns of types whose names differ only by case.

use std::collections::BTreeMap;

use crate::ir::{TypeDef, Types};
use crate::problem::Problems;

pub(in crate::lower) fn report(types: &Types, problems: &mut Problems) {
    let mut groups: BTreeMap<String, Vec<&TypeDef>> = BTreeMap::new();
    for def in types.emitted() {
        let folded = def.name.as_str().to_lowercase();
        groups.entry(folded).or_default().push(def);
    }
    for group in groups.values_mut() {
        group.sort_by_key(|def| &def.name);
        for def in &group[1..] {
            problems.warn(
                &def.at,
                "lookalike-names",
                format!("the types `{}` and `{}` differ only by case", group[0].name, def.name),
                "rename one with `x-clientsmith-type-name`: on Windows and macOS, rustdoc writes both pages to one file",
            );
        }
    }
}
