//! `add` and `update`.
//!
//! Nothing else in the crate uses the network, and this exists only with the `cli` feature.

mod add;
mod addition;
mod download;
mod entry;
mod http;
mod page;
mod staged;
mod toml_file;
mod update;
mod workspace;

pub use add::add;
pub use addition::Addition;
pub use update::update;
