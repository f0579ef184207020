//! The iterators that borrow a map and go in key order.

use alloc::collections::VecDeque;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::without_value;
use crate::wide::{Content, Span, Tree};

type Entry<'a, K, P, V> = (&'a K, &'a P, &'a V);

/// The entries still to come, as spans in key order. Either end opens its span as it needs to.
struct Walk<'a, K, P, V>(VecDeque<Span<'a, K, P, V>>);

impl<'a, K, P, V> Walk<'a, K, P, V> {
    /// A slot whose least priority is not `wanted` is passed over, with all that is below it.
    fn next(&mut self, wanted: impl Fn(&P) -> bool) -> Option<Entry<'a, K, P, V>> {
        loop {
            let span = self.0.front_mut()?;
            let slot = span.slots.clone().find(|&slot| wanted(span.priority(slot)));
            let Some(slot) = slot else {
                self.0.pop_front();
                continue;
            };
            span.slots.start = slot + 1;
            match span.open(slot) {
                Content::Entry(entry) => return Some(entry),
                Content::Child(child) => self.0.push_front(child),
            }
        }
    }

    fn next_back(&mut self, wanted: impl Fn(&P) -> bool) -> Option<Entry<'a, K, P, V>> {
        loop {
            let span = self.0.back_mut()?;
            let slot = span.slots.clone().rfind(|&slot| wanted(span.priority(slot)));
            let Some(slot) = slot else {
                self.0.pop_back();
                continue;
            };
            span.slots.end = slot;
            match span.open(slot) {
                Content::Entry(entry) => return Some(entry),
                Content::Child(child) => self.0.push_back(child),
            }
        }
    }
}

/// The entries of a map in key order, from [`PriorityMap::iter`](super::PriorityMap::iter). It takes amortised O(1)
/// time for each step, and O(log n) to clone.
///
/// ```
/// # use lightedge_pst::PriorityMap;
/// let map = PriorityMap::from([('b', 1, "bee"), ('a', 2, "ant")]);
/// assert!(map.iter().eq([(&'a', &2), (&'b', &1)]));
/// assert_eq!(map.iter().with_values().next_back(), Some((&'b', &1, &"bee")));
/// ```
#[must_use = "iterators are lazy"]
pub struct Iter<'a, K, P, V = ()>(Entries<'a, K, P, V>);

impl<'a, K, P, V> Iter<'a, K, P, V> {
    pub(super) fn new(tree: &'a Tree<K, P, V>) -> Self {
        let walk = Walk(tree.root().map(Span::whole).into_iter().collect());
        Self(Entries { walk, remaining: tree.len() })
    }

    /// The remaining entries, each with its value. It takes O(1) time.
    pub fn with_values(
        self,
    ) -> impl DoubleEndedIterator<Item = (&'a K, &'a P, &'a V)> + ExactSizeIterator + FusedIterator + Clone
    {
        self.0
    }
}

impl<'a, K, P, V> Iterator for Iter<'a, K, P, V> {
    type Item = (&'a K, &'a P);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(without_value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K, P, V> DoubleEndedIterator for Iter<'_, K, P, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back().map(without_value)
    }
}

impl<K, P, V> ExactSizeIterator for Iter<'_, K, P, V> {}
impl<K, P, V> FusedIterator for Iter<'_, K, P, V> {}

impl<K, P, V> Clone for Iter<'_, K, P, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// [`Iter`] with values.
struct Entries<'a, K, P, V> {
    walk: Walk<'a, K, P, V>,
    remaining: usize,
}

impl<'a, K, P, V> Iterator for Entries<'a, K, P, V> {
    type Item = Entry<'a, K, P, V>;

    fn next(&mut self) -> Option<Self::Item> {
        self.remaining = self.remaining.checked_sub(1)?;
        self.walk.next(|_| true)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K, P, V> DoubleEndedIterator for Entries<'_, K, P, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.remaining = self.remaining.checked_sub(1)?;
        self.walk.next_back(|_| true)
    }
}

impl<K, P, V> ExactSizeIterator for Entries<'_, K, P, V> {}
impl<K, P, V> FusedIterator for Entries<'_, K, P, V> {}

impl<K, P, V> Clone for Entries<'_, K, P, V> {
    fn clone(&self) -> Self {
        Self { walk: Walk(self.walk.0.clone()), remaining: self.remaining }
    }
}

/// Some entries of a map in key order, from [`PriorityMap::range`](super::PriorityMap::range) and
/// [`PriorityMap::range_up_to`](super::PriorityMap::range_up_to). It takes O(log n) time for each step at worst,
/// and O(log n) to clone.
///
/// ```
/// # use lightedge_pst::PriorityMap;
/// let map = PriorityMap::from([('a', 2, "ant"), ('b', 1, "bee"), ('c', 3, "cat")]);
/// assert!(map.range('b'..).rev().eq([(&'c', &3), (&'b', &1)]));
/// assert!(map.range_up_to('b'.., 2).with_values().eq([(&'b', &1, &"bee")]));
/// ```
#[must_use = "iterators are lazy"]
pub struct Range<'a, K, P, V = ()> {
    walk: Walk<'a, K, P, V>,
    limit: Option<P>,
}

impl<'a, K, P: Ord, V> Range<'a, K, P, V> {
    pub(super) fn new(spans: VecDeque<Span<'a, K, P, V>>, limit: Option<P>) -> Self {
        Self { walk: Walk(spans), limit }
    }

    /// The remaining entries, each with its value. It takes O(1) time.
    pub fn with_values(mut self) -> impl Iterator<Item = (&'a K, &'a P, &'a V)> {
        core::iter::from_fn(move || self.walk.next(within(&self.limit)))
    }
}

fn within<P: Ord>(limit: &Option<P>) -> impl Fn(&P) -> bool {
    move |priority| limit.as_ref().is_none_or(|limit| priority <= limit)
}

impl<'a, K, P: Ord, V> Iterator for Range<'a, K, P, V> {
    type Item = (&'a K, &'a P);

    fn next(&mut self) -> Option<Self::Item> {
        self.walk.next(within(&self.limit)).map(without_value)
    }
}

impl<K, P: Ord, V> DoubleEndedIterator for Range<'_, K, P, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.walk.next_back(within(&self.limit)).map(without_value)
    }
}

impl<K, P: Ord, V> FusedIterator for Range<'_, K, P, V> {}

impl<K, P: Clone, V> Clone for Range<'_, K, P, V> {
    fn clone(&self) -> Self {
        Self { walk: Walk(self.walk.0.clone()), limit: self.limit.clone() }
    }
}

impl<K: Debug, P: Debug, V> Debug for Iter<'_, K, P, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<K: Debug, P: Ord + Clone + Debug, V> Debug for Range<'_, K, P, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
