//! The methods that change a map and speak of keys and priorities alone.

use core::borrow::Borrow;

use super::{PriorityMap, without_value};

impl<K: Ord + Clone, P: Ord + Clone> PriorityMap<K, P> {
    /// Sets the priority of `key`, lower or higher, and gives its old one. It takes O(log n) time.
    pub fn insert(&mut self, key: K, priority: P) -> Option<P> {
        self.insert_with_value(key, priority, ()).map(|(old, ())| old)
    }

    /// Inserts `key` or lowers its priority, but never raises it, which is known as decrease-key. Returns whether
    /// the map changed. It takes O(log n) time.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let mut estimates = PriorityMap::new();
    /// assert!(estimates.lower('t', 9));
    /// assert!(estimates.lower('t', 3));
    /// assert!(!estimates.lower('t', 5));
    /// assert_eq!(estimates.get(&'t'), Some(&3));
    /// ```
    pub fn lower(&mut self, key: K, priority: P) -> bool {
        self.lower_with_value(key, priority, ())
    }

    /// Inserts, changes or removes `key`: `change` gets its priority, if it has one, and gives the new one, or
    /// `None` for no entry. It takes O(log n) time.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let mut counts = PriorityMap::new();
    /// for letter in "abracadabra".chars() {
    ///     counts.alter(letter, |count| Some(count.unwrap_or(0) + 1));
    /// }
    /// assert_eq!(counts.peek(), Some((&'c', &1)));
    /// ```
    pub fn alter(&mut self, key: K, change: impl FnOnce(Option<P>) -> Option<P>) {
        self.alter_with_value(key, |old| Some((change(old.map(|(old, ())| old))?, ())));
    }

    /// Pops the least entry, if there is one, and inserts what `change` makes of it. It takes O(log n) time.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let mut due = PriorityMap::from([("backup", 1), ("report", 20)]);
    /// due.alter_least(|next| next.map(|(job, hour)| (job, hour + 24)));
    /// assert_eq!(due.peek(), Some((&"report", &20)));
    /// ```
    pub fn alter_least(&mut self, change: impl FnOnce(Option<(K, P)>) -> Option<(K, P)>) {
        let changed = change(self.pop());
        self.extend(changed);
    }
}

impl<K: Ord + Clone, P: Ord + Clone, V: Clone> PriorityMap<K, P, V> {
    /// Sets the priority of a key that is in the map, keeps its value, and gives the old priority. For any other
    /// key it does nothing and gives `None`. It takes O(log n) time.
    pub fn change_priority<Q: Ord + ?Sized>(&mut self, key: &Q, priority: P) -> Option<P>
    where
        K: Borrow<Q>,
    {
        self.tree.set_priority(key, priority)
    }

    /// Removes the entry that [`peek`](Self::peek) shows. It takes O(log n) time.
    pub fn pop(&mut self) -> Option<(K, P)> {
        self.tree.pop().map(without_value)
    }

    /// Removes `key`, and gives its priority. It takes O(log n) time.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<P>
    where
        K: Borrow<Q>,
    {
        self.tree.remove(key).map(|(_, priority, _)| priority)
    }

    /// Moves all entries of priority at most `limit` to a new map. It takes O(log n) time for each entry moved.
    ///
    /// ```
    /// # use lightedge_pst::PriorityMap;
    /// let mut timers = PriorityMap::from([("tea", 3), ("egg", 6), ("rice", 12)]);
    /// assert!(timers.split_off_up_to(6).keys().eq(&["egg", "tea"]));
    /// assert!(timers.keys().eq(&["rice"]));
    /// ```
    pub fn split_off_up_to(&mut self, limit: P) -> Self {
        let mut due = Self::new();
        while self.peek().is_some_and(|(_, priority)| *priority <= limit) {
            due.extend(self.tree.pop());
        }
        due
    }

    /// Keeps the entries that `keep` accepts, asking in key order. It takes O(n) time, and O(log n) for each entry
    /// removed.
    pub fn retain(&mut self, mut keep: impl FnMut(&K, &P) -> bool) {
        self.retain_with_value(|key, priority, _| keep(key, priority));
    }
}

impl<K, P, V> PriorityMap<K, P, V> {
    /// Removes every entry. It takes O(n) time to free the nodes that no other version shares.
    pub fn clear(&mut self) {
        *self = Self::new();
    }
}
