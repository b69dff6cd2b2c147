//! Decisions that need every type at hand.

pub(super) mod cycles;
pub(super) mod shapes;
pub(super) mod sharing;
pub(super) mod usage;
