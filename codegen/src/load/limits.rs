//! What a spec may cost. `docs/openapi.md` states the same figures.

use serde_json::Value;

const MIB: usize = 1 << 20;
pub(crate) const MAX_FILE_BYTES: usize = 128 * MIB;
pub(crate) const MAX_DEPTH: usize = 120;
const MAX_MEMORY: usize = 1280 * MIB;
/// What aliases, inlined references and overlays may add to what is written out.
const MAX_EXPANSION: usize = 256 * MIB;
/// More memory than one byte of a real document ever takes as part of a tree.
const MEMORY_PER_BYTE: usize = 64;

/// Estimates of memory in bytes: a value with its slot, and the first node of a map.
pub(super) const VALUE_COST: usize = 64;
pub(super) const MAP_COST: usize = 600;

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

    /// Whether `cost` more bytes can be held for a while.
    pub(super) fn has_room(&self, cost: usize) -> bool {
        cost <= self.memory
    }

    /// Accounts for a copy of `value` that is to stand `depth` levels below the root.
    pub fn copy(&mut self, value: &Value, depth: usize) -> Result<(), Limit> {
        match value {
            Value::Array(_) | Value::Object(_) if depth >= MAX_DEPTH => Err(Limit::Depth),
            Value::Array(items) => {
                self.spend(VALUE_COST)?;
                items.iter().try_for_each(|item| self.copy(item, depth + 1))
            }
            Value::Object(map) => {
                self.spend(MAP_COST + map.keys().map(String::len).sum::<usize>())?;
                map.values().try_for_each(|item| self.copy(item, depth + 1))
            }
            Value::String(text) => self.spend(VALUE_COST + text.len()),
            _ => self.spend(VALUE_COST),
        }
    }
}
