//! The one map of the packed backend: an array that grows. `proofs/arrays.mlw` proves that it keeps the laws.

use std::hint::cold_path;

use lightedge_generic::{Map, Structure};

use crate::backend::ensure;

/// A map from node numbers, held in an array that grows to fit the largest. Each operation takes amortised O(1) time.
#[derive(Clone, Debug)]
pub struct NodeMap<V> {
    slots: Vec<Slot>,
    /// One for each slot, up to the last in use at least. An array of `Option<V>` in their place is a fifth slower on large graphs.
    values: Vec<V>,
    room: Room,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Slot {
    /// The value is a filler.
    Empty,
    Filled,
    /// The value is the one that the node had last.
    Removed,
}

/// How many slots a map takes at its first insertion, and how many it is expected to need at most.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub first: usize,
    pub most: usize,
}

impl Room {
    pub fn exactly(nodes: usize) -> Self {
        Self { first: nodes, most: nodes }
    }

    /// The length of an array that has `old` slots, once it has grown to hold `node`. A short one grows faster.
    fn after(&self, old: usize, node: usize) -> usize {
        let grown: usize = if old <= 1024 { 8 * old } else { 2 * old };
        let ample = grown.max(self.first).max(node + 1);
        if node < self.most { ample.min(self.most) } else { ample }
    }
}

impl<V: Clone> NodeMap<V> {
    /// Fillers as wide as petgraph's edges would take a seventh of a short search, so those are written only in gaps.
    #[inline]
    fn is_wide() -> bool {
        size_of::<V>() > 16
    }

    pub(crate) fn new(room: Room) -> Self {
        Self { slots: Vec::new(), values: Vec::new(), room }
    }

    /// An empty map for the nodes that this one has room for.
    pub(crate) fn sibling<U: Clone>(&self) -> NodeMap<U> {
        NodeMap::new(Room::exactly(self.slots.len()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, node: u32) -> Slot {
        self.slots.get(node as usize).cloned().unwrap_or(Slot::Empty)
    }

    /// The value that `node` has, or had when it was removed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn latest(&self, node: u32) -> Option<&V> {
        if self.slot(node) == Slot::Empty { None } else { Some(&self.values[node as usize]) }
    }

    /// Removes a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn remove(&mut self, node: u32) {
        self.slots[node as usize] = Slot::Removed;
    }

    /// The nodes that have a value, in order.
    pub(crate) fn keys(&self) -> Vec<u32> {
        let mut keys = Vec::with_capacity(self.slots.len());
        for (node, slot) in self.slots.iter().enumerate() {
            if *slot == Slot::Filled {
                keys.push(node as u32);
            }
        }
        keys
    }

    #[inline(never)]
    fn grow(&mut self, node: usize, filler: &V) {
        let old = self.slots.len();
        if node >= old {
            let new: usize = self.room.after(old, node);
            self.slots.reserve_exact(new - old);
            self.slots.resize(new, Slot::Empty);
            self.values.reserve_exact(new - self.values.len());
        }
        self.values.resize(if Self::is_wide() { node } else { self.slots.len() }, filler.clone());
    }
}

impl<V: Clone> Map<u32, V> for NodeMap<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&self, node: &u32) -> Option<&V> {
        if self.contains(node) { Some(&self.values[*node as usize]) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn insert(&mut self, key: u32, value: V) {
        let node = key as usize;
        if node >= self.slots.len() || Self::is_wide() && node > self.values.len() {
            cold_path();
            self.grow(node, &value);
        }
        self.slots[node] = Slot::Filled;
        if Self::is_wide() && node == self.values.len() {
            self.values.push(value)
        } else {
            self.values[node] = value
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn contains(&self, node: &u32) -> bool {
        self.slot(*node) == Slot::Filled
    }
}

impl<V: Clone> Structure for NodeMap<V> {
    fn invariant(&self) -> Result<(), String> {
        let is_backed = self.slots.iter().skip(self.values.len()).all(|&slot| slot == Slot::Empty);
        ensure(is_backed, "a slot is in use, but has no value")
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn it_agrees_with_a_tree_as_it_grows_to_its_room_and_past_it() {
        agrees_with_a_tree(|value| value);
        agrees_with_a_tree(|value| [value; 9]);
    }

    fn agrees_with_a_tree<V: Copy + PartialEq + std::fmt::Debug>(widen: fn(u32) -> V) {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut map, mut model) = (NodeMap::new(Room { first: 2, most: 300 }), BTreeMap::new());
        for value in 1..600 {
            let node = random.u32(..value);
            if let Some(last) = model.remove(&node) {
                map.remove(node);
                assert_eq!((map.get(&node), map.latest(node)), (None, Some(&last)));
            } else {
                map.insert(node, widen(value));
                model.insert(node, widen(value));
            }
            assert!(
                map.keys().iter().eq(model.keys())
                    && model.iter().all(|(node, value)| map.get(node) == Some(value))
            );
            assert!(value > 300 || map.values.capacity() <= 300);
        }
    }

    #[test]
    fn invariant_sees_a_missing_value() {
        let mut map = NodeMap::new(Room::exactly(4));
        map.insert(1, 1);
        assert_eq!(map.invariant(), Ok(()));
        map.values.truncate(1);
        assert!(map.invariant().is_err());
    }
}
