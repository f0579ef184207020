//! The standard traits. Maps compare and hash as their lists of entries in key order, so the
//! shape of the tree never shows.

use core::cmp::Ordering;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use super::{IntoIter, Iter, PriorityMap};

impl<K, P, V> Clone for PriorityMap<K, P, V> {
    /// Keeps a version of the map in O(1) time. No key, priority or value is cloned.
    fn clone(&self) -> Self {
        Self { tree: self.tree.clone() }
    }
}

impl<K, P, V> Default for PriorityMap<K, P, V> {
    /// An empty map. It takes O(1) time.
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Debug, P: Debug, V: Debug> Debug for PriorityMap<K, P, V> {
    /// Writes `{key: priority}`, or `{key: (priority, value)}` if the values hold anything.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if size_of::<V>() == 0 {
            return f.debug_map().entries(self).finish();
        }
        let entries = self.iter().with_values();
        f.debug_map().entries(entries.map(|(key, priority, value)| (key, (priority, value)))).finish()
    }
}

impl<K: PartialEq, P: PartialEq, V: PartialEq> PartialEq for PriorityMap<K, P, V> {
    /// Whether both have the same keys, priorities and values. It takes O(n) time.
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().with_values().eq(other.iter().with_values())
    }
}

impl<K: Eq, P: Eq, V: Eq> Eq for PriorityMap<K, P, V> {}

impl<K: PartialOrd, P: PartialOrd, V: PartialOrd> PartialOrd for PriorityMap<K, P, V> {
    /// Compares the entries in key order. It takes O(n) time.
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter().with_values().partial_cmp(other.iter().with_values())
    }
}

impl<K: Ord, P: Ord, V: Ord> Ord for PriorityMap<K, P, V> {
    /// Compares the entries in key order. It takes O(n) time.
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().with_values().cmp(other.iter().with_values())
    }
}

impl<K: Hash, P: Hash, V: Hash> Hash for PriorityMap<K, P, V> {
    /// Hashes all the entries, in O(n) time.
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        self.iter().with_values().for_each(|entry| entry.hash(state));
    }
}

impl<K: Ord + Clone, P: Ord + Clone> Extend<(K, P)> for PriorityMap<K, P> {
    /// Inserts the entries. If a key repeats, its last entry wins. It takes O(log n) time for each entry.
    fn extend<I: IntoIterator<Item = (K, P)>>(&mut self, entries: I) {
        for (key, priority) in entries {
            self.insert(key, priority);
        }
    }
}

impl<K: Ord + Clone, P: Ord + Clone, V: Clone> Extend<(K, P, V)> for PriorityMap<K, P, V> {
    /// Inserts the entries. If a key repeats, its last entry wins. It takes O(log n) time for each entry.
    fn extend<I: IntoIterator<Item = (K, P, V)>>(&mut self, entries: I) {
        for (key, priority, value) in entries {
            self.insert_with_value(key, priority, value);
        }
    }
}

impl<K: Ord + Clone, P: Ord + Clone> FromIterator<(K, P)> for PriorityMap<K, P> {
    /// Builds a map of the entries. If a key repeats, its last entry wins. It takes O(n log n) time.
    fn from_iter<I: IntoIterator<Item = (K, P)>>(entries: I) -> Self {
        let mut map = Self::new();
        map.extend(entries);
        map
    }
}

impl<K: Ord + Clone, P: Ord + Clone, V: Clone> FromIterator<(K, P, V)> for PriorityMap<K, P, V> {
    /// Builds a map of the entries. If a key repeats, its last entry wins. It takes O(n log n) time.
    fn from_iter<I: IntoIterator<Item = (K, P, V)>>(entries: I) -> Self {
        let mut map = Self::new();
        map.extend(entries);
        map
    }
}

impl<K: Ord + Clone, P: Ord + Clone, const N: usize> From<[(K, P); N]> for PriorityMap<K, P> {
    /// Builds a map of the entries. If a key repeats, its last entry wins. It takes O(n log n) time.
    fn from(entries: [(K, P); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K: Ord + Clone, P: Ord + Clone, V: Clone, const N: usize> From<[(K, P, V); N]> for PriorityMap<K, P, V> {
    /// Builds a map of the entries. If a key repeats, its last entry wins. It takes O(n log n) time.
    fn from(entries: [(K, P, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<'a, K, P, V> IntoIterator for &'a PriorityMap<K, P, V> {
    type Item = (&'a K, &'a P);
    type IntoIter = Iter<'a, K, P, V>;

    /// The entries in key order. It takes O(log n) time to start, and amortised O(1) for each step.
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Clone, P: Clone, V: Clone> IntoIterator for PriorityMap<K, P, V> {
    type Item = (K, P);
    type IntoIter = IntoIter<K, P, V>;

    /// The entries in key order. It takes O(log n) time to start, and amortised O(1) for each step.
    fn into_iter(self) -> Self::IntoIter {
        IntoIter::new(self.tree)
    }
}
