//! The methods that only read.

use alloc::collections::VecDeque;
use core::borrow::Borrow;
use core::ops::RangeBounds;

use super::{ByPriority, Iter, PriorityMap, Range, without_value};
use crate::Invalid;
use crate::wide::{Span, Tree};

impl<K, P, V> PriorityMap<K, P, V> {
    /// An empty map. It allocates nothing. It takes O(1) time.
    pub const fn new() -> Self {
        Self { tree: Tree::EMPTY }
    }

    /// The number of entries. It takes O(1) time.
    pub fn len(&self) -> usize {
        self.tree.len()
    }

    /// Whether there is no entry. It takes O(1) time.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The entry of least priority. Of several, it is the one with the least key. It takes O(1) time.
    pub fn peek(&self) -> Option<(&K, &P)> {
        self.tree.peek().map(without_value)
    }

    /// The entries in key order. It takes O(log n) time to start, and amortised O(1) for each step.
    pub fn iter(&self) -> Iter<'_, K, P, V> {
        Iter::new(&self.tree)
    }

    /// The keys in order. It takes O(log n) time to start, and amortised O(1) for each step.
    pub fn keys(&self) -> impl DoubleEndedIterator<Item = &K> + ExactSizeIterator + Clone {
        self.iter().map(|(key, _)| key)
    }
}

impl<K: Ord, P: Ord, V> PriorityMap<K, P, V> {
    /// The priority of `key`. It takes O(log n) time.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&P>
    where
        K: Borrow<Q>,
    {
        self.tree.get(key).map(|(_, priority, _)| priority)
    }

    /// Whether `key` has an entry. It takes O(log n) time.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.tree.get(key).is_some()
    }

    /// The entries in the order in which [`pop`](Self::pop) would give them, found one at a time. It takes O(1)
    /// time to start, O(log² n) for each step, and O(n log n) for all.
    pub fn iter_by_priority(&self) -> ByPriority<'_, K, P, V> {
        ByPriority::new(&self.tree)
    }

    /// The entry of least priority among `keys`. Of several, it is the one with the least key. It takes O(log n)
    /// time.
    ///
    /// A range that ends before it starts is empty.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let fare_by_hour = PriorityMap::from([(6, 19), (9, 80), (11, 45), (14, 52)]);
    /// assert_eq!(fare_by_hour.least_in(8..=14), Some((&11, &45)));
    /// ```
    pub fn least_in<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> Option<(&K, &P)>
    where
        K: Borrow<Q>,
    {
        let spans = self.cover(keys);
        let candidates = spans.iter().filter_map(|span| Some((span, span.least()?)));
        let (span, slot) = candidates.min_by_key(|&(span, slot)| span.priority(slot))?;
        Some(without_value(span.least_entry(slot)))
    }

    /// The entries among `keys`, in key order. It takes O(log n) time to start, and amortised O(1) for each step.
    ///
    /// A range that ends before it starts is empty.
    pub fn range<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> Range<'_, K, P, V>
    where
        K: Borrow<Q>,
    {
        Range::new(self.cover(keys), None)
    }

    /// The entries among `keys` whose priority is at most `limit`, in key order. Subtrees with no such entry are
    /// passed over. It takes O(log n) time to start and for each entry found.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let fare_by_hour = PriorityMap::from([(6, 19), (9, 80), (11, 45), (14, 52)]);
    /// assert!(fare_by_hour.range_up_to(8.., 52).eq([(&11, &45), (&14, &52)]));
    /// ```
    pub fn range_up_to<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>, limit: P) -> Range<'_, K, P, V>
    where
        K: Borrow<Q>,
    {
        Range::new(self.cover(keys), Some(limit))
    }

    /// Checks the tree's invariants: the key order, the nodes' sizes, depths and separating keys, every record of a
    /// least entry (`invpst`), and the length. It takes O(n) time.
    ///
    /// # Errors
    /// The first broken invariant found, and where.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.tree.validate()
    }

    fn cover<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> VecDeque<Span<'_, K, P, V>>
    where
        K: Borrow<Q>,
    {
        let mut spans = VecDeque::new();
        if let Some(root) = self.tree.root() {
            Span::cover(root, (keys.start_bound(), keys.end_bound()), &mut spans);
        }
        spans
    }
}
