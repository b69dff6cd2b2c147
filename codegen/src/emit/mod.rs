//! Turns the IR into files.

use crate::ir::Api;
use crate::settings::{Counts, Emitted, OutputFile, Settings};

#[derive(Debug, thiserror::Error)]
pub(crate) enum EmitError {}

pub(crate) fn emit(_: &Api, _: &Settings) -> Result<Emitted, EmitError> {
    let files = ["README.md", "src/lib.rs"].map(|path| OutputFile {
        path: path.to_owned(),
        text: crate::output::header(path),
    });
    Ok(Emitted {
        files: files.into(),
        title: String::new(),
        runtime_features: Vec::new(),
        resource_features: Vec::new(),
        counts: Counts::default(),
    })
}
