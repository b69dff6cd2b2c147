//! What the benchmark's driver and its run-time program share.

pub mod measure;
pub mod table;
