//! The methods that take or give the value beside a priority.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{PriorityMap, without_key};

impl<K, P, V> PriorityMap<K, P, V> {
    /// Like [`peek`](Self::peek), with the value too. It takes O(1) time.
    pub fn peek_with_value(&self) -> Option<(&K, &P, &V)> {
        self.tree.peek()
    }

    /// The priority and value of `key`. It takes O(log n) time.
    pub fn get_with_value<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&P, &V)>
    where
        K: Borrow<Q>,
    {
        self.tree.get(key).map(without_key)
    }

    /// A map of the same keys, with the priorities and values that `change` gives. It is called in key order, and
    /// need not keep the order of priorities. It takes O(n) time.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// use std::cmp::Reverse;
    ///
    /// let scores = PriorityMap::from([("red", 3), ("blue", 8)]);
    /// let best_first = scores.map(|_, &score, _| (Reverse(score), ()));
    /// assert_eq!(best_first.peek(), Some((&"blue", &Reverse(8))));
    /// ```
    pub fn map<R: Ord + Clone, W>(&self, change: impl FnMut(&K, &P, &V) -> (R, W)) -> PriorityMap<K, R, W>
    where
        K: Clone,
    {
        PriorityMap { tree: self.tree.map(change) }
    }
}

impl<K: Ord + Clone, P: Ord + Clone, V: Clone> PriorityMap<K, P, V> {
    /// Sets the priority and value of `key`, and gives its old ones. It takes O(log n) time.
    pub fn insert_with_value(&mut self, key: K, priority: P, value: V) -> Option<(P, V)> {
        self.tree.put((key, priority, value), |_, _| true).flatten()
    }

    /// Like [`lower`](Self::lower), but it also sets the value whenever it sets the priority. It takes O(log n)
    /// time.
    pub fn lower_with_value(&mut self, key: K, priority: P, value: V) -> bool {
        self.tree.put((key, priority, value), |old, new| new < old).is_some()
    }

    /// Like [`alter`](Self::alter), with the value too. It takes O(log n) time.
    pub fn alter_with_value(&mut self, key: K, change: impl FnOnce(Option<(P, V)>) -> Option<(P, V)>) {
        if let Some((priority, value)) = change(self.remove_with_value(&key)) {
            self.insert_with_value(key, priority, value);
        }
    }

    /// Like [`alter_least`](Self::alter_least), with the value too. It takes O(log n) time.
    pub fn alter_least_with_value(&mut self, change: impl FnOnce(Option<(K, P, V)>) -> Option<(K, P, V)>) {
        let changed = change(self.tree.pop());
        self.extend(changed);
    }

    /// Like [`pop`](Self::pop), with the value too. It takes O(log n) time.
    pub fn pop_with_value(&mut self) -> Option<(K, P, V)> {
        self.tree.pop()
    }

    /// Removes `key`, and gives its priority and value. It takes O(log n) time.
    pub fn remove_with_value<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<(P, V)>
    where
        K: Borrow<Q>,
    {
        self.tree.remove(key).map(without_key)
    }

    /// Like [`retain`](Self::retain), with the value too. It takes O(n) time, and O(log n) for each entry removed.
    pub fn retain_with_value(&mut self, mut keep: impl FnMut(&K, &P, &V) -> bool) {
        let entries = self.iter().with_values();
        let rejected = entries.filter(|(key, priority, value)| !keep(key, priority, value));
        for key in rejected.map(|(key, _, _)| key.clone()).collect::<Vec<K>>() {
            self.tree.remove(&key);
        }
    }
}
