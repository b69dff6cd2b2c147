//! Finds the things of the old side among those of the new.

/// Each pass pairs what the earlier ones left, so the surest comes first.
pub(super) struct Pairing<T> {
    pub kept: Vec<(T, T)>,
    pub removed: Vec<T>,
    pub added: Vec<T>,
}

impl<T: Copy> Pairing<T> {
    pub fn new(old: impl IntoIterator<Item = T>, new: impl IntoIterator<Item = T>) -> Self {
        Self {
            kept: Vec::new(),
            removed: old.into_iter().collect(),
            added: new.into_iter().collect(),
        }
    }

    pub fn by(mut self, is_same: impl Fn(T, T) -> bool) -> Self {
        self.removed.retain(|&old| {
            let found = self.added.iter().position(|&new| is_same(old, new));
            let pair = found.map(|index| (old, self.added.remove(index)));
            self.kept.extend(pair);
            pair.is_none()
        });
        self
    }

    pub fn by_key<K: PartialEq>(self, key: impl Fn(T) -> K) -> Self {
        self.by(|old, new| key(old) == key(new))
    }
}

/// Whether things that both sides have stand in another order.
pub(super) fn is_reordered<'a, T>(old: &[T], new: &[T], kept: &[(&'a T, &'a T)]) -> bool {
    let index = |all: &[T], one: &T| all.iter().position(|it| std::ptr::eq(it, one));
    let mut places: Vec<_> = (kept.iter())
        .map(|(one, other)| (index(old, one), index(new, other)))
        .collect();
    places.sort();
    !places.is_sorted_by_key(|(_, new)| new)
}
