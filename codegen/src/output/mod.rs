//! Compares generated files with the disk, and brings the disk up to date.

mod commit;
mod difference;
mod survey;

pub(crate) use commit::commit;
pub use difference::{Difference, DifferenceKind};
pub(crate) use survey::{Survey, survey};
