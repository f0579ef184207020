//! A solution to `starters/queue.rs`.

use lightedge_exercises::Verdict;
use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};

/// Keys and their priorities, by falling priority.
#[derive(Default)]
pub struct Sorted(Vec<(u32, i64)>);

impl MonotoneQueue<u32, i64> for Sorted {
    fn priority(&self, key: &u32) -> Option<&i64> {
        self.0.iter().find(|entry| entry.0 == *key).map(|entry| &entry.1)
    }

    fn lower(&mut self, key: u32, priority: i64) -> bool {
        if self.priority(&key).is_some_and(|&known| known <= priority) {
            return false;
        }
        self.0.retain(|entry| entry.0 != key);
        let place = self.0.partition_point(|entry| entry.1 > priority);
        self.0.insert(place, (key, priority));
        true
    }

    fn pop(&mut self) -> Option<(u32, i64)> {
        self.0.pop()
    }
}

impl PriorityQueue<u32, i64> for Sorted {}
impl Structure for Sorted {}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::queue::<Sorted>()
}
