//! Turns an OpenAPI description into a typed Rust client crate.

mod diagnostic;
mod load;
mod normalize;
mod overlay;
mod pointer;
mod problem;
mod settings;

pub use diagnostic::Diagnostic;
pub use problem::Severity;
