//! Turns 2.0, 3.0, 3.1 and 3.2 into one dialect.

pub(crate) mod outline;

use crate::load::Document;
use crate::problem::Problems;
use outline::Outline;

pub(crate) fn normalize(document: &mut Document, _problems: &mut Problems) -> Outline {
    document.root.sort_all_objects();
    Outline::default()
}
