//! Picks the runtime's source files that one crate can use.
//!
//! It reads by lines, which serves because rustfmt has laid the source out.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::parts;

/// The text of each file, by its path from `src/`.
pub(super) type Sources = BTreeMap<String, String>;

/// The modules that `root` leads to, without tests, those of other `features`, and `unused` parts.
pub(super) fn reachable(
    all: &[(&str, &str)],
    root: &str,
    features: &BTreeSet<&str>,
    unused: &BTreeSet<&str>,
) -> Sources {
    let text_of = |path: &str| all.iter().find(|it| it.0 == path).map(|it| it.1);
    let (mut kept, mut open) = (Sources::new(), vec![root.to_owned()]);
    while let Some(path) = open.pop() {
        let Some(text) = text_of(&path) else {
            continue;
        };
        let whole = parts::strip(text, unused);
        let (text, modules) = prune(&whole, features);
        let beside = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
        let below = match path == root || path.ends_with("/mod.rs") {
            true => beside.to_owned(),
            false => format!("{}/", path.trim_end_matches(".rs")),
        };
        for module in modules {
            match module {
                Module::At(file) => open.push(format!("{beside}{file}")),
                Module::Named(name) => {
                    open.extend([format!("{below}{name}.rs"), format!("{below}{name}/mod.rs")]);
                }
            }
        }
        for (file, included) in text.split("include_str!(").filter_map(|it| {
            let file = format!("{beside}{}", it.strip_prefix('"')?.split('"').next()?);
            text_of(&file).map(|text| (file, text))
        }) {
            kept.insert(file, included.replace("\r\n", "\n"));
        }
        kept.insert(path, text);
    }
    kept
}

/// The words at which the paths in the code start, among them the crates that it uses.
pub(super) fn path_roots(sources: &Sources) -> HashSet<&str> {
    let is_word = |it: char| it.is_alphanumeric() || it == '_';
    let lines = sources.values().flat_map(|text| text.lines());
    let code = lines.filter(|line| line.contains("::") && !line.trim_start().starts_with("//"));
    code.flat_map(|line| line.match_indices("::").map(|(at, _)| &line[..at]))
        .filter_map(|before| {
            let rest = before.trim_end_matches(is_word);
            (!rest.ends_with(':')).then(|| &before[rest.len()..])
        })
        .collect()
}

enum Module<'a> {
    Named(&'a str),
    /// By a `#[path]` attribute.
    At(&'a str),
}

/// A file without the modules that are never compiled, and the modules in other files that it keeps.
fn prune<'a>(text: &'a str, features: &BTreeSet<&str>) -> (String, Vec<Module<'a>>) {
    let (mut kept, mut modules, mut attributes) = (Vec::new(), Vec::new(), Vec::new());
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        if line.starts_with("#[") || line.starts_with("///") {
            attributes.push(line);
            continue;
        }
        let declared = ["mod ", "pub mod ", "pub(crate) mod ", "pub(super) mod "];
        let module = declared.iter().find_map(|start| line.strip_prefix(start));
        if module.is_some() && attributes.iter().any(|it| is_never_met(it, features)) {
            if line.ends_with('{') {
                lines.find(|line| *line == "}");
            }
            attributes.clear();
            continue;
        }
        if let Some(name) = module.and_then(|it| it.strip_suffix(';')) {
            let file = |it: &&'a str| it.strip_prefix("#[path = \"")?.strip_suffix("\"]");
            modules
                .push((attributes.iter().find_map(file)).map_or(Module::Named(name), Module::At));
        }
        kept.append(&mut attributes);
        kept.push(line);
    }
    (kept.join("\n").trim_end().to_owned() + "\n", modules)
}

/// Only for a `cfg` of `test`, a feature, or `any` of those. Any other attribute keeps its module.
fn is_never_met(attribute: &str, features: &BTreeSet<&str>) -> bool {
    let inside =
        |text: &'_ str, open, close| Some(text.strip_prefix(open)?.strip_suffix(close)?.to_owned());
    inside(attribute, "#[cfg(", ")]").is_some_and(|condition| {
        let choices = inside(&condition, "any(", ")").unwrap_or(condition);
        choices.split(", ").all(|choice| {
            let feature = inside(choice, "feature = \"", "\"");
            choice == "test" || feature.is_some_and(|it| !features.contains(it.as_str()))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_can_be_compiled_is_kept() {
        let root = "mod a;\n/// Gone.\n#[cfg(any(test, feature = \"off\"))]\npub mod b;\n\
                    #[cfg(feature = \"on\")]\n#[path = \"x/y.rs\"]\nmod c;\n#[cfg(not(test))]\nmod d;\n\n\
                    #[cfg(test)]\nmod tests {\n    fn f() {\n    }\n}\n";
        let all = [
            ("lib.rs", root),
            ("a.rs", "mod inner;"),
            ("a/inner.rs", "const S: &str = include_str!(\"s.lua\");"),
            ("a/s.lua", ""),
            ("b/mod.rs", ""),
            ("d/mod.rs", ""),
            ("unused.rs", ""),
            ("x/y.rs", ""),
        ];
        let kept = reachable(&all, "lib.rs", &BTreeSet::from(["on"]), &BTreeSet::new());
        let paths: Vec<_> = kept.keys().collect();
        assert_eq!(
            paths,
            [
                "a.rs",
                "a/inner.rs",
                "a/s.lua",
                "d/mod.rs",
                "lib.rs",
                "x/y.rs"
            ]
        );
        assert_eq!(
            kept["lib.rs"],
            "mod a;\n#[cfg(feature = \"on\")]\n#[path = \"x/y.rs\"]\nmod c;\n#[cfg(not(test))]\nmod d;\n"
        );
    }
}
