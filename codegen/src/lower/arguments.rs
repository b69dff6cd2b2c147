//! The order of the arguments of `new` and of a call.

use crate::model::extensions::{BAD, SEE_DOCS};
use crate::pointer::Pointer;
use crate::problem::Problems;

/// Moves the items listed in `owner`'s `x-clientsmith-arguments` to the front. `key` returns an
/// item's wire name, or `None` if the item is not an argument.
pub(super) fn put_first<T>(
    first: &[String],
    owner: &Pointer,
    items: &mut [T],
    key: impl Fn(&T) -> Option<&str>,
    problems: &mut Problems,
) {
    const KEY: &str = "x-clientsmith-arguments";
    for name in first {
        if !items.iter().any(|item| key(item) == Some(name)) {
            let message = format!("`{KEY}`: `{name}` is not a required argument here");
            problems.error(&owner.join(KEY), BAD, message, SEE_DOCS);
        }
    }
    items.sort_by_key(|item| {
        let position = first.iter().position(|name| key(item) == Some(name));
        position.unwrap_or(first.len())
    });
}
