//! The entries that come due soonest, in a 4-ary heap whose way down has no branch on a priority.

use std::hint::select_unpredictable;

use crate::Weight;

/// A priority and a node.
pub(super) type Entry<W> = (W, u32);

#[derive(Clone, Debug)]
pub(super) struct Near<W> {
    /// None is less than the one at a quarter of its place.
    entries: Vec<Entry<W>>,
}

/// Moves the hole at `at` up until `entry` can fill it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn sift_up<W: Weight>(entries: &mut [Entry<W>], mut at: usize, entry: Entry<W>) {
    while at > 0 && entries[(at - 1) / 4].0 > entry.0 {
        entries[at] = entries[(at - 1) / 4].clone();
        at = (at - 1) / 4;
    }
    entries[at] = entry;
}

/// Moves the hole at the top down to a leaf, and returns where it ends.
#[cfg_attr(not(debug_assertions), inline(always))]
fn sink_hole<W: Weight>(entries: &mut [Entry<W>]) -> usize {
    let lesser = |a: (W, usize), b: (W, usize)| select_unpredictable(b.0 < a.0, b, a);
    let mut at = 0;
    while let Some(children) = entries.get(4 * at + 1..4 * at + 5) {
        let child = |nth: usize| (children[nth].0.clone(), nth);
        let (priority, nth) = lesser(lesser(child(0), child(1)), lesser(child(2), child(3)));
        entries[at] = (priority, children[nth].1);
        at = 4 * at + 1 + nth;
    }
    let (first, last) = (4 * at + 1, entries.len() - 1);
    if first > last {
        return at;
    }
    let child = |place: usize| (entries[place].0.clone(), place);
    let (priority, least) = lesser(lesser(child(first), child(last.min(first + 1))), child(last));
    entries[at] = (priority, entries[least].1);
    least
}

impl<W: Weight> Near<W> {
    pub fn new() -> Self {
        Self { entries: Vec::with_capacity(64) }
    }

    /// The least comes first.
    #[inline]
    pub fn entries(&self) -> &[Entry<W>] {
        &self.entries
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, entry: Entry<W>) {
        let at = self.entries.len();
        self.entries.push(entry.clone());
        sift_up(&mut self.entries, at, entry);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<Entry<W>> {
        let last = self.entries.pop()?;
        let Some(least) = self.entries.first().cloned() else { return Some(last) };
        let hole = sink_hole(&mut self.entries);
        sift_up(&mut self.entries, hole, last);
        Some(least)
    }

    pub fn drain(&mut self) -> impl Iterator<Item = Entry<W>> {
        self.entries.drain(..)
    }

    pub fn is_ordered(&self) -> bool {
        (1..self.entries.len()).all(|at| self.entries[(at - 1) / 4].0 <= self.entries[at].0)
    }
}

#[test]
fn a_heap_of_any_size_sorts_and_knows_when_it_is_out_of_order() {
    let mut random = fastrand::Rng::with_seed(3);
    for size in 0..70 {
        let (mut heap, mut keys) = (Near::new(), Vec::from_iter((0..size).map(|_| random.u8(..40))));
        keys.iter().for_each(|&key| heap.push((key, 0)));
        keys.sort_unstable();
        assert!(heap.is_ordered() && std::iter::from_fn(|| heap.pop()).map(|entry| entry.0).eq(keys));
    }
    assert!(!Near { entries: [0, 2, 0, 0, 0, 1].map(|key| (key, 0)).into() }.is_ordered());
}
