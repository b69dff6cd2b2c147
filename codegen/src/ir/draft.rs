//! What `lower` hands to `name`: the whole client, with wishes where its identifiers will be.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{
    Client, Docs, Kind, Narrowing, Operation, SharedParam, Type, Unnamed, Usage, Webhooks,
};
use crate::ident::Pin;
use crate::pointer::Pointer;
use crate::rules::Choices;

pub(crate) struct Draft {
    /// Each scheme's setters have their usual names, which may clash with another's.
    pub client: Client,
    pub shared_params: Vec<SharedParam<Unnamed>>,
    pub narrowings: Vec<Narrowing<Unnamed>>,
    /// The selected ones, by their position among the model's.
    pub operations: BTreeMap<usize, Operation<Unnamed>>,
    /// By id.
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

/// A schema that starts a name.
#[derive(Debug)]
pub(crate) struct Root {
    pub words: String,
    /// The words for the file of all the types below it.
    pub file: String,
    /// Stands in for its address where that is only one of several.
    pub identity: Option<String>,
}

/// What places within schemas are called, where their pointer does not say.
#[derive(Debug, Default)]
pub(crate) struct Landmarks {
    pub roots: HashMap<Pointer, Root>,
    /// Branches of unions, and positions of arrays.
    pub labels: HashMap<Pointer, String>,
    /// Schemas whose types the spec names. The types below take that name as their start.
    pub pins: HashMap<Pointer, Pin>,
    /// Properties that callers never see, and that add no word.
    pub unnamed: HashSet<Pointer>,
}
