//! Lesson 4: keep the laws of a queue. Fill in each BLANK, and run `cargo exercise queue`.
//!
//! The entries are to be kept sorted, the least last, so that `pop` takes constant time. Once that passes,
//! try a binary heap: the judge sees only the replies.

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
        // BLANK: what if the key is queued already?
        // BLANK: where does the entry belong?
        self.0.push((key, priority));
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
