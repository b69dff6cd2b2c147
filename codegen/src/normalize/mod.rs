//! Turns 2.0, 3.0, 3.1 and 3.2 into one dialect.

pub(crate) mod outline;
