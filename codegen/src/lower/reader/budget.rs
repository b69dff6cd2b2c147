//! The limit on how far schemas expand.

use std::cell::{Cell, OnceCell};

use crate::pointer::Pointer;
use crate::problem::Problems;

/// Merging may visit this many schemas and properties, and [`PER_OBJECT`] more for each object of the document.
const FREE_WORK: usize = 400_000;
const PER_OBJECT: usize = 8;

pub(crate) struct Budget {
    left: Cell<usize>,
    /// The location and message of the first limit that was exceeded.
    exceeded: OnceCell<(Pointer, String)>,
}

impl Budget {
    pub fn for_document(objects: usize) -> Self {
        Self {
            left: Cell::new(FREE_WORK + PER_OBJECT * objects),
            exceeded: OnceCell::new(),
        }
    }

    /// Deducts `work` from the budget, and returns whether enough was left.
    pub fn spend(&self, work: usize, at: &Pointer) -> bool {
        match self.left.get().checked_sub(work) {
            Some(left) => self.left.set(left),
            None => self.exceed(at, || {
                format!("expanding `allOf`, `oneOf` and `anyOf` passes the limit of {FREE_WORK} steps and {PER_OBJECT} for each object of the document")
            }),
        }
        self.exceeded.get().is_none()
    }

    /// Records that a limit was exceeded, which stops all further work.
    pub fn exceed(&self, at: &Pointer, message: impl FnOnce() -> String) {
        self.exceeded.get_or_init(|| (at.clone(), message()));
    }

    /// Reports the exceeded limit, if any, and returns whether there was one.
    pub fn report(&self, problems: &mut Problems) -> bool {
        let help = "simplify how these schemas build on one another";
        let exceeded = self.exceeded.get();
        let reported = exceeded.map(|(at, it)| problems.error(at, "expansion-limit", it, help));
        reported.is_some()
    }
}
