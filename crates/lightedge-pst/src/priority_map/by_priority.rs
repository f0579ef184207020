//! The iterator that goes in priority order.

use alloc::collections::BTreeMap;
use core::fmt::{self, Debug};
use core::iter::{FusedIterator, from_fn};

use super::without_value;
use crate::wide::{Content, Span, Tree};

/// The entries of a map by priority and then by key, from
/// [`PriorityMap::iter_by_priority`](super::PriorityMap::iter_by_priority). It takes O(log² n) time for each step,
/// and O(n log n) for all.
///
/// ```
/// # use lightedge_pst::PriorityMap;
/// let map = PriorityMap::from([('a', 9), ('b', 4), ('c', 1), ('d', 4)]);
/// assert!(map.iter_by_priority().take(2).eq([(&'c', &1), (&'b', &4)]));
/// ```
#[must_use = "iterators are lazy"]
pub struct ByPriority<'a, K, P, V = ()> {
    /// The entries still to come, as spans, each filed under its least slot. Slots cover disjoint
    /// stretches of keys, so their own keys break ties as their entries' keys would.
    waiting: BTreeMap<(&'a P, &'a K), LeastOf<'a, K, P, V>>,
    remaining: usize,
}

/// A span and its least slot.
type LeastOf<'a, K, P, V> = (Span<'a, K, P, V>, usize);

impl<'a, K: Ord, P: Ord, V> ByPriority<'a, K, P, V> {
    pub(super) fn new(tree: &'a Tree<K, P, V>) -> Self {
        let mut walk = Self { waiting: BTreeMap::new(), remaining: tree.len() };
        if let Some(root) = tree.root() {
            walk.file(Span::whole(root));
        }
        walk
    }

    /// The remaining entries, each with its value. It takes O(1) time.
    pub fn with_values(mut self) -> impl Iterator<Item = (&'a K, &'a P, &'a V)> {
        from_fn(move || self.next_entry())
    }

    fn file(&mut self, span: Span<'a, K, P, V>) {
        if let Some(slot) = span.least() {
            self.waiting.insert((span.priority(slot), span.key(slot)), (span, slot));
        }
    }

    fn next_entry(&mut self) -> Option<(&'a K, &'a P, &'a V)> {
        self.remaining = self.remaining.checked_sub(1)?;
        loop {
            let (_, (span, slot)) = self.waiting.pop_first()?;
            self.file(span.part(span.slots.start..slot));
            self.file(span.part(slot + 1..span.slots.end));
            match span.open(slot) {
                Content::Entry(entry) => return Some(entry),
                Content::Child(child) => self.file(child),
            }
        }
    }
}

impl<'a, K: Ord, P: Ord, V> Iterator for ByPriority<'a, K, P, V> {
    type Item = (&'a K, &'a P);

    fn next(&mut self) -> Option<Self::Item> {
        self.next_entry().map(without_value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K: Ord, P: Ord, V> ExactSizeIterator for ByPriority<'_, K, P, V> {}
impl<K: Ord, P: Ord, V> FusedIterator for ByPriority<'_, K, P, V> {}

impl<K, P, V> Clone for ByPriority<'_, K, P, V> {
    fn clone(&self) -> Self {
        Self { waiting: self.waiting.clone(), remaining: self.remaining }
    }
}

impl<K: Ord + Debug, P: Ord + Debug, V> Debug for ByPriority<'_, K, P, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
