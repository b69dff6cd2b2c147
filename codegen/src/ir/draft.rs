//! The output of `lower` and the input of `name`: the whole client, with a `Claim` (a requested
//! name) in place of each identifier.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{
    Client, Docs, Kind, Narrowing, Operation, SharedParam, Type, Unnamed, Usage, Webhooks,
};
use crate::ident::Pin;
use crate::pointer::Pointer;
use crate::rules::Choices;

pub(crate) struct Draft {
    /// Each scheme's setters still have their default names, which may clash between schemes.
    pub client: Client,
    pub shared_params: Vec<SharedParam<Unnamed>>,
    pub narrowings: Vec<Narrowing<Unnamed>>,
    /// The selected operations, keyed by their index in the model.
    pub operations: BTreeMap<usize, Operation<Unnamed>>,
    /// Indexed by `TypeId`.
    pub types: Vec<DraftType>,
    pub landmarks: Landmarks,
    pub envelope: Option<Type>,
    pub webhooks: Option<Webhooks>,
    pub untyped: usize,
    pub choices: Choices,
}

pub(crate) struct DraftType {
    pub origin: Origin,
    pub at: Pointer,
    pub docs: Docs,
    pub kind: Kind<Unnamed>,
    pub usage: Usage,
}

/// What a type is named after: a schema's pointer, plus extra words if the type was made from
/// several schemas.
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

    /// The key under `components/schemas`, if this is the origin of a component schema.
    pub fn component(&self) -> Option<String> {
        let key = self.at.as_str().strip_prefix("/components/schemas/")?;
        (self.suffix.is_empty() && !key.contains('/'))
            .then(|| self.at.segments().last().unwrap_or_default().into_owned())
    }
}

/// A schema whose name is the prefix of the names of the inline types inside it.
#[derive(Debug)]
pub(crate) struct Root {
    pub words: String,
    /// The words that name the file for all the types inside it.
    pub file: String,
    /// Used instead of its pointer to settle name clashes, if the same schema occurs in several
    /// places.
    pub identity: Option<String>,
}

/// Naming hints for the parts of schemas whose pointer is not enough to name them.
#[derive(Debug, Default)]
pub(crate) struct Landmarks {
    pub roots: HashMap<Pointer, Root>,
    /// The words for union branches and array positions.
    pub labels: HashMap<Pointer, String>,
    /// Schemas whose type name the spec sets. Nested types use that name as their prefix.
    pub pins: HashMap<Pointer, Pin>,
    /// Properties that callers never see, and that add no word to the names of nested types.
    pub unnamed: HashSet<Pointer>,
}
