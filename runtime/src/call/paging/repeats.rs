//! Notices what comes a second time.

use std::collections::VecDeque;
use std::hash::{BuildHasher, Hash};

use crate::model::skim::Skimmed;

/// Notices a page that comes again. Pages are compared as text, which needs no parsing. If a server
/// spells the same items in another way, the first and last give it away, and then values are compared.
#[derive(Default)]
pub(super) struct SeenPages {
    whole: Repeats,
    ends: Repeats,
}

impl SeenPages {
    pub fn note(&mut self, items: &[Skimmed<'_>]) -> bool {
        let Some((first, last)) = items.first().zip(items.last()) else {
            return false;
        };
        let values = || items.iter().map(|item| item.parse()).collect::<Vec<_>>();
        let is_suspect = self.ends.note(&[first.parse(), last.parse()]);
        self.whole.note(items) || (is_suspect && self.whole.note(&values()))
    }
}

/// Notices a page or cursor that comes again, in constant memory: at once if it was recent, and
/// otherwise when the loop passes a checkpoint that moves ever more rarely (Brent's method).
#[derive(Default)]
pub(super) struct Repeats {
    recent: VecDeque<u64>,
    checkpoint: Option<u64>,
    count: u64,
}

impl Repeats {
    const RECENT: usize = 2048;

    pub fn note(&mut self, value: &(impl Hash + ?Sized)) -> bool {
        let print = foldhash::quality::FixedState::default().hash_one(value);
        if self.checkpoint == Some(print) || self.recent.contains(&print) {
            return true;
        }
        if self.recent.len() == Self::RECENT {
            self.recent.pop_front();
        }
        self.recent.push_back(print);
        self.count += 1;
        if self.count.is_power_of_two() {
            self.checkpoint = Some(print);
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_longer_than_the_window_is_still_noticed() {
        let (mut repeats, length) = (Repeats::default(), Repeats::RECENT + 100);
        let noticed = (0..4 * length).find(|step| repeats.note(&(step % length)));
        assert!(noticed.is_some_and(|step| step >= length));
    }

    #[test]
    fn a_page_is_a_repeat_only_if_all_its_items_are() {
        let repeats = |pages: &[&str]| {
            let mut seen = SeenPages::default();
            pages.iter().position(|page| {
                seen.note(&Skimmed::new(page.as_bytes()).elements().collect::<Vec<_>>())
            })
        };
        assert_eq!(repeats(&["[1, 2]", "[3]", "[1,2]"]), Some(2));
        assert_eq!(repeats(&["[0, 1, 0]", "[0, 2, 0]", "[0, 3, 0]"]), None);
        let shuffled = [
            r#"[{"a": 1, "b": 2, "c": 3}]"#,
            r#"[{"b": 2, "a": 1, "c": 3}]"#,
            r#"[{"c": 3, "b": 2, "a": 1}]"#,
        ];
        assert_eq!(repeats(&shuffled), Some(2));
    }
}
