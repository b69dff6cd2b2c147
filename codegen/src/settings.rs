//! What the stages from `lower` on need to know beside the document, and what they give back.

/// How one crate is to be generated.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// A valid package name.
    pub crate_name: String,
    pub selection: Selection,
    /// Gives each resource a Cargo feature.
    pub resource_features: bool,
}

/// The operations to keep. When both lists are empty, everything is kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub tags: Vec<String>,
    /// An `operationId`, or a method and path as in `GET /pets/{id}`.
    pub operations: Vec<String>,
}

/// One file of a generated crate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OutputFile {
    /// Relative to the crate's folder, with `/` between its parts.
    pub path: String,
    pub text: String,
}

/// A crate's `README.md` and `src/`, and the facts that its manifest and the summary need.
#[derive(Debug)]
pub(crate) struct Emitted {
    pub files: Vec<OutputFile>,
    /// The API's title, as the spec has it.
    pub title: String,
    /// Features of the runtime that this crate always needs.
    pub runtime_features: Vec<&'static str>,
    /// One per resource, all on by default; empty unless the settings ask for them.
    pub resource_features: Vec<String>,
    pub counts: Counts,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts {
    pub operations: usize,
    pub types: usize,
    pub properties: usize,
    /// Places where the spec gives a shape and the crate has `Value` or raw bytes.
    pub untyped: usize,
}
