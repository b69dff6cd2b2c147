//! Decisions that need every type at hand.

pub(super) mod conversions;
pub(super) mod cycles;
pub(super) mod features;
pub(super) mod shapes;
pub(super) mod sharing;
pub(super) mod usage;
