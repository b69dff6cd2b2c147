//! The document as overlays see it, with the changes made so far and the reason for each.

use serde_json::{Map, Value};

use super::dialect::Dialect;
use super::reasons::Reasons;
use crate::load::Document;
use crate::load::edit::object_mut;
use crate::load::origins::Origins;
use crate::model::Model;
use crate::normalize;
use crate::pointer::Pointer;
use crate::problem::Problems;

#[derive(Clone)]
pub(super) struct Draft {
    pub root: Value,
    pub dialect: Dialect,
    pub reasons: Reasons,
}

impl Draft {
    pub fn new(root: Value) -> Self {
        Self {
            dialect: Dialect::of(&root),
            root,
            reasons: Reasons::default(),
        }
    }

    /// The model, and the way back from its addresses to this tree's, which differ for Swagger 2.0.
    pub fn model(&self) -> (Model, Origins) {
        let mut document = Document::default();
        document.root = self.root.clone();
        let model = normalize::normalize(&mut document, &mut Problems::default());
        (model, document.origins)
    }

    pub fn object(&mut self, at: &Pointer) -> Option<&mut Map<String, Value>> {
        object_mut(&mut self.root, at)
    }
}
