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
    pub fn insert(&mut self, key: &str, value: V) {
        self.clock += 1;
        self.entries.insert(key.to_owned(), (self.clock, value));
        if self.entries.len() > self.capacity {
            let oldest = self.entries.values().map(|(used, _)| *used).min();
            self.entries.retain(|_, (used, _)| Some(*used) != oldest);
        }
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
    /// The value under `key`, made if there is none.
    pub fn shared(&mut self, key: &str) -> Arc<V> {
        if let Some(value) = self.get(key) {
            return value.clone();
        }
        let value = Arc::<V>::default();
        self.insert(key, value.clone());
        value
    }
}
