//! What a spec may cost. `docs/openapi.md` states the same figures.

use serde_json::Value;

use super::edit::depth;
use crate::pointer::Pointer;

const MIB: usize = 1 << 20;
pub(crate) const MAX_FILE_BYTES: usize = 128 * MIB;
pub(crate) const MAX_DEPTH: usize = 120;
const MAX_MEMORY: usize = 1792 * MIB;
/// What aliases, inlined references and overlays may add to what is written out.
const MAX_EXPANSION: usize = 256 * MIB;
/// More memory than one byte of a real document ever takes as part of a tree.
const MEMORY_PER_BYTE: usize = 64;

/// The memory of a map's first node, in bytes.
pub(super) const MAP_COST: usize = 600;

/// The memory of a value. Later stages keep copies of its pointer, which count if it is very long.
pub(super) fn value_cost(pointer_bytes: usize) -> usize {
    64 + 8 * pointer_bytes.saturating_sub(512)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("the file is larger than the size limit of {} MiB", MAX_FILE_BYTES / MIB)]
    Size,
    #[error("values are nested deeper than the limit of {MAX_DEPTH} levels")]
    Depth,
    #[error("the document needs more than the memory limit of {} MiB", MAX_MEMORY / MIB)]
    Memory,
    #[error(
        "aliases, references or overlays expand the document by more than the limit of {} MiB",
        MAX_EXPANSION / MIB
    )]
    Expansion,
}

impl Limit {
    pub const CODE: &str = "limit-exceeded";

    pub fn help(self) -> &'static str {
        match self {
            Self::Size | Self::Memory => "leave out the parts of the API that you do not need",
            Self::Depth => "move inner schemas to `components` and refer to them with `$ref`",
            Self::Expansion => "put what is repeated in `components` and refer to it with `$ref`",
        }
    }
}

/// The memory that all files of one document may still take.
#[derive(Debug)]
pub(crate) struct Budget {
    memory: usize,
    expansion: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            memory: MAX_MEMORY,
            expansion: MAX_EXPANSION,
        }
    }
}

impl Budget {
    /// Accounts for a file's text. What it spells out does not count as expansion.
    pub(super) fn admit(&mut self, bytes: usize) -> Result<(), Limit> {
        self.expansion = self
            .expansion
            .saturating_add(bytes.saturating_mul(MEMORY_PER_BYTE));
        self.spend(bytes)
    }

    pub fn spend(&mut self, cost: usize) -> Result<(), Limit> {
        self.memory = self.memory.checked_sub(cost).ok_or(Limit::Memory)?;
        self.expansion = self.expansion.checked_sub(cost).ok_or(Limit::Expansion)?;
        Ok(())
    }

    /// Runs `work` while `cost` bytes are held. They may be at most half of what is left, which
    /// also bounds the time that filling them takes.
    pub(super) fn holding<T>(
        &mut self,
        cost: usize,
        work: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Limit> {
        if cost > self.memory / 2 {
            return Err(Limit::Memory);
        }
        self.memory -= cost;
        let result = work(self);
        self.memory += cost;
        Ok(result)
    }

    /// Accounts for a copy of `value` that is to stand at `at`.
    pub fn copy(&mut self, value: &Value, at: &Pointer) -> Result<(), Limit> {
        self.copy_below(value, depth(at), at.as_str().len())
    }

    fn copy_below(
        &mut self,
        value: &Value,
        depth: usize,
        pointer_bytes: usize,
    ) -> Result<(), Limit> {
        self.spend(value_cost(pointer_bytes))?;
        match value {
            Value::Array(_) | Value::Object(_) if depth >= MAX_DEPTH => Err(Limit::Depth),
            Value::Array(items) => items
                .iter()
                .try_for_each(|item| self.copy_below(item, depth + 1, pointer_bytes)),
            Value::Object(map) => {
                self.spend(MAP_COST + map.keys().map(String::len).sum::<usize>())?;
                map.iter().try_for_each(|(key, item)| {
                    self.copy_below(item, depth + 1, pointer_bytes + key.len())
                })
            }
            Value::String(text) => self.spend(text.len()),
            _ => Ok(()),
        }
    }
}
