//! What happens when a spec changes: the report, and the size of the generated diff.

mod history;
mod small_diffs;
mod verdicts;

use std::path::{Path, PathBuf};

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}
