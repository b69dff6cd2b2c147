//! Passes that need to see all types at once.

pub(super) mod conversions;
pub(super) mod cycles;
pub(super) mod features;
pub(super) mod lookalikes;
pub(super) mod own;
pub(super) mod shapes;
pub(super) mod sharing;
pub(super) mod usage;
