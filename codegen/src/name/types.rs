//! The name of each type, and the file that it goes in.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{Case, Claim, Ident, Pin, Standing, assign, words};
use crate::ir::{Kind, TypeDef};
use crate::pointer::Pointer;
use crate::problem::Problems;

/// Where a type stands: a schema's place, and more words for a type that was made from several.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Origin {
    pub at: Pointer,
    pub suffix: Vec<String>,
}

impl Origin {
    pub fn new(at: &Pointer) -> Self {
        Self {
            at: at.clone(),
            suffix: Vec::new(),
        }
    }

    pub fn then(&self, word: &str) -> Self {
        Self {
            at: self.at.clone(),
            suffix: self
                .suffix
                .iter()
                .cloned()
                .chain([word.to_owned()])
                .collect(),
        }
    }

    /// The key of the component schema that this is.
    pub fn component(&self) -> Option<String> {
        let key = self.at.as_str().strip_prefix("/components/schemas/")?;
        (self.suffix.is_empty() && !key.contains('/'))
            .then(|| self.at.segments().last().unwrap_or_default().into_owned())
    }
}

/// What places are called, where their pointer does not say.
#[derive(Debug, Default)]
pub(crate) struct Landmarks {
    /// Schemas that start a name: the words, and the file of all the types below.
    pub roots: HashMap<Pointer, (String, String)>,
    /// Branches of unions.
    pub labels: HashMap<Pointer, String>,
    /// Schemas whose types the spec names. The types below take that name as their start.
    pub pins: HashMap<Pointer, Pin>,
    /// Properties that callers never see, and that add no word.
    pub unnamed: HashSet<Pointer>,
}

impl Landmarks {
    /// The name that a place asks for, and the words for its file.
    fn describe(&self, origin: &Origin) -> (String, String) {
        let segments: Vec<_> = origin.at.segments().collect();
        let (mut name, mut file, mut at) = (String::new(), String::new(), Pointer::default());
        let mut within_names = false;
        for (depth, segment) in segments.iter().enumerate() {
            at = at.join(segment);
            let add = |name: String, text: &str| {
                if name.is_empty() {
                    Case::Type.convert(text)
                } else {
                    Case::Type.append(name, &words::readable(text))
                }
            };
            let is_name = std::mem::take(&mut within_names);
            if let Some(root) = self.roots.get(&at) {
                (name, file) = (Case::Type.convert(&root.0), root.1.clone());
            } else if segments[0] == "components" && depth <= 2 {
                if depth == 2 {
                    name = add(String::new(), segment);
                    file = if segments[1] == "schemas" {
                        name.clone()
                    } else {
                        format!("shared {}", segments[1])
                    };
                }
            } else if let Some(label) = self.labels.get(&at) {
                name = add(name, label);
            } else if !self.unnamed.contains(&at) {
                match (is_name, segment.as_ref()) {
                    (false, "properties" | "$defs" | "definitions" | "prefixItems") => {
                        within_names = true
                    }
                    (false, "items") => name = add(name, "Item"),
                    (
                        false,
                        "additionalProperties" | "patternProperties" | "unevaluatedProperties",
                    ) => name = add(name, "Value"),
                    (false, _) if !name.is_empty() => {}
                    _ => name = add(name, segment),
                }
            }
            if let Some(pin) = self.pins.get(&at) {
                name.clone_from(&pin.name);
                if depth == 2 && segments[0] == "components" {
                    file.clone_from(&name);
                }
            }
        }
        for word in &origin.suffix {
            name = Case::Type.append(name, &words::readable(word));
        }
        (
            name,
            if file.is_empty() {
                "other".to_owned()
            } else {
                file
            },
        )
    }
}

pub(crate) fn name_types(
    defs: &mut [TypeDef],
    origins: &[Origin],
    landmarks: &Landmarks,
    problems: &mut Problems,
) {
    let (mut claims, mut files) = (Vec::new(), Vec::new());
    for (def, origin) in defs.iter().zip(origins) {
        let (name, file) = landmarks.describe(origin);
        let pin = landmarks
            .pins
            .get(&origin.at)
            .filter(|_| origin.suffix.is_empty() && def.usage.emitted)
            .cloned();
        let claim = match origin.component() {
            Some(key) => Claim::new(within_length(key)),
            None => Claim::new(within_length(name))
                .standing(Standing::Derived)
                .qualifier(qualifier(origin)),
        };
        claims.push(
            claim
                .pinned(pin)
                .identity(format!("{}{:?}", origin.at, origin.suffix)),
        );
        files.push(if matches!(def.kind, Kind::Alias(_)) {
            "aliases".to_owned()
        } else {
            file
        });
    }
    let mut modules = BTreeMap::new();
    for ((def, name), file) in defs
        .iter_mut()
        .zip(assign(&claims, Case::Type, &[], problems))
        .zip(files)
    {
        def.name = name;
        def.module = modules
            .entry(file)
            .or_insert_with_key(|file| module(file))
            .clone();
    }
}

/// What an inline type adds to its name when another type has that name.
fn qualifier(origin: &Origin) -> &'static str {
    let mut segments = origin.at.segments();
    let is_component = segments.next().is_some_and(|first| first == "components");
    let is_whole = origin.at.as_str().ends_with("/schema") && origin.suffix.is_empty();
    match segments
        .next()
        .filter(|_| is_component && is_whole)
        .as_deref()
    {
        Some("responses") => "Response",
        Some("requestBodies") => "Request",
        Some("parameters") => "Parameter",
        Some("headers") => "Header",
        _ => "Inline",
    }
}

/// rustdoc makes a file of each type's name. The end of a long one says the most.
fn within_length(name: String) -> String {
    const LONGEST: usize = 160;
    let whole = Case::Type.convert(&name);
    if whole.len() <= LONGEST {
        return name;
    }
    let (start, end) = (&whole[..LONGEST / 4], &whole[whole.len() - LONGEST / 2..]);
    format!("{start} {} {end}", words::hash(&name))
}

/// Windows keeps the devices for itself; the others mean something else in a generated crate.
pub(crate) const TAKEN_MODULES: [&str; 8] =
    ["aux", "con", "nul", "prn", "rt", "std", "core", "types"];

/// A name that any file system takes. Two that come to the same name share the file.
pub(crate) fn module(text: &str) -> Ident {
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
    Ident(words::unreserved(name, &TAKEN_MODULES))
}
