//! A map that forgets what was used longest ago.

use std::collections::HashMap;
use std::sync::Arc;

pub(super) const DEFAULT_CAPACITY: usize = 4096;

pub(super) struct Recent<V> {
    entries: HashMap<String, (u64, V)>,
    capacity: usize,
    clock: u64,
}

impl<V> Recent<V> {
    pub fn new(capacity: usize) -> Self {
        Self {
            entries: HashMap::new(),
            capacity: capacity.max(1),
            clock: 0,
        }
    }

    pub fn get(&mut self, key: &str) -> Option<&V> {
        let (used, value) = self.entries.get_mut(key)?;
        self.clock += 1;
        *used = self.clock;
        Some(value)
    }

    /// An insertion follows a token request, beside which the search for the oldest costs nothing.
    pub fn insert(&mut self, key: &str, value: V, must_stay: impl Fn(&str, &V) -> bool) {
        self.clock += 1;
        if self.entries.len() >= self.capacity && !self.entries.contains_key(key) {
            let spare = (self.entries.iter()).filter(|(key, (_, value))| !must_stay(key, value));
            let oldest = spare.map(|(_, (used, _))| *used).min();
            self.entries.retain(|_, (used, _)| Some(*used) != oldest);
        }
        self.entries.insert(key.to_owned(), (self.clock, value));
    }

    pub fn remove(&mut self, key: &str) {
        self.entries.remove(key);
    }

    pub fn keys(&self, prefix: &str) -> Vec<String> {
        self.entries
            .keys()
            .filter(|key| key.starts_with(prefix))
            .cloned()
            .collect()
    }
}

impl<V: Default> Recent<Arc<V>> {
    /// The value under `key`, made if there is none. No value that is in use makes way for it.
    pub fn shared(&mut self, key: &str, must_stay: impl Fn(&str, &V) -> bool) -> Arc<V> {
        if let Some(value) = self.get(key) {
            return value.clone();
        }
        let value = Arc::<V>::default();
        self.insert(key, value.clone(), |key, value| {
            Arc::strong_count(value) > 1 || must_stay(key, value)
        });
        value
    }
}
