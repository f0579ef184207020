//! A map from node numbers that costs what it holds, not the size of the graph.

use std::sync::OnceLock;

use hashbrown::HashMap;
use lightedge_generic::{Map, Structure};

use super::spare::{Bits, Keys};
use crate::backend::{Backend, Packed, ensure};

/// A list of up to this many nodes is searched from end to end.
const MOST_SCANNED: usize = 128;

/// A map from node numbers. It starts as a list, indexed by arrays that each thread keeps for reuse:
/// four bytes for each node of the graph. Once its insertions have paid for it, it changes to a plain
/// array. Every operation is O(1), but for that change and for a thread's first use of a graph.
#[derive(Debug)]
pub struct NodeMap<V> {
    keys: Keys,
    /// In the order of `keys.listed`; or, when that is empty, by node.
    values: Vec<V>,
    /// For lookups in a long list that has given its arrays back.
    positions: OnceLock<HashMap<u32, usize>>,
    nodes: usize,
    pub(super) most_listed: usize,
}

#[inline]
fn place(node: u32) -> (usize, u64) {
    (node as usize / 64, 1 << (node % 64))
}

impl<V: Clone> NodeMap<V> {
    /// `nodes` is the size of the array. It grows if a larger number comes.
    pub(super) fn new(nodes: usize, most_listed: usize) -> Self {
        Self { keys: Keys::default(), values: Vec::new(), positions: OnceLock::new(), nodes, most_listed }
    }

    /// With the default thresholds.
    pub(crate) fn for_nodes(nodes: usize) -> Self {
        Packed::default().map(nodes)
    }

    /// Makes a list give its arrays back, so that a small answer is small to keep. It must not have
    /// had a node removed.
    pub(super) fn put_away(mut self) -> Self {
        self.keys.return_arrays();
        self
    }

    #[inline]
    pub(super) fn remove(&mut self, node: u32) {
        let (word, bit) = place(node);
        if let Some(word) = self.keys.bits.get_mut(word) {
            word.present &= !bit;
        }
    }

    /// Marks a node that is present, and says whether it was unmarked.
    #[inline(always)]
    pub(super) fn mark(&mut self, node: u32) -> bool {
        let (word, bit) = place(node);
        let marked = &mut self.keys.bits[word].marked;
        std::mem::replace(marked, *marked | bit) & bit == 0
    }

    #[inline]
    pub(super) fn is_marked(&self, node: u32) -> bool {
        let (word, bit) = place(node);
        self.keys.bits.get(word).is_some_and(|word| word.marked & bit != 0)
    }

    /// The entries, in an order that depends only on the calls so far.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (u32, &V)> {
        let node_at = |position: usize| self.keys.listed.get(position).copied().unwrap_or(position as u32);
        let all =
            self.values.iter().enumerate().map(move |(position, value)| (position, node_at(position), value));
        all.filter(|&(position, node, _)| self.position(node) == Some(position))
            .map(|(_, node, value)| (node, value))
    }

    /// Where the node's value is.
    #[inline(always)]
    fn position(&self, node: u32) -> Option<usize> {
        let (word, bit) = place(node);
        match self.keys.bits.get(word) {
            Some(word) => (word.present & bit != 0)
                .then(|| *self.keys.slots.get(node as usize).unwrap_or(&node) as usize),
            None => self.position_in_list(node),
        }
    }

    #[cold]
    fn position_in_list(&self, node: u32) -> Option<usize> {
        let listed = &self.keys.listed;
        if !self.keys.bits.is_empty() {
            None
        } else if listed.len() <= MOST_SCANNED {
            listed.iter().rposition(|&other| other == node)
        } else {
            self.positions.get_or_init(|| listed.iter().copied().zip(0..).collect()).get(&node).copied()
        }
    }

    /// An insertion for which the map has no place as it stands.
    #[cold]
    fn make_room_and_insert(&mut self, node: u32, value: V) {
        let is_list = self.keys.listed.len() == self.values.len();
        if is_list && self.values.len() < self.most_listed && (node as usize) < self.nodes {
            let room = self.most_listed.min(MOST_SCANNED);
            self.keys.listed.reserve(room);
            self.values.reserve(room);
            self.keys.borrow_arrays(self.nodes);
            self.positions.take();
        } else if is_list {
            self.change_to_array(node, &value);
        } else {
            self.grow_array(node, &value);
        }
        self.insert(node, value);
    }

    /// A search this long has paid for new arrays, so the borrowed ones are freed.
    fn change_to_array(&mut self, node: u32, filler: &V) {
        let mut array = Self::new(self.nodes, 0);
        array.grow_array(node, filler);
        self.copy_into(&mut array);
        self.keys.slots = Vec::new();
        *self = array;
    }

    fn copy_into(&self, other: &mut Self) {
        for (node, value) in self.iter() {
            other.insert(node, value.clone());
            if self.is_marked(node) {
                other.mark(node);
            }
        }
    }

    fn grow_array(&mut self, node: u32, filler: &V) {
        self.keys.bits.resize(self.nodes.max(node as usize + 1).div_ceil(64), Bits::default());
        self.values.resize(self.keys.bits.len() * 64, filler.clone());
    }
}

impl<V: Clone> Map<u32, V> for NodeMap<V> {
    #[inline(always)]
    fn get(&self, node: &u32) -> Option<&V> {
        self.position(*node).map(|position| &self.values[position])
    }

    #[inline(always)]
    fn insert(&mut self, node: u32, value: V) {
        let ((word, bit), keys) = (place(node), &mut self.keys);
        match (keys.bits.get_mut(word), keys.slots.get_mut(node as usize)) {
            (Some(word), None) => {
                word.present |= bit;
                self.values[node as usize] = value;
            }
            (Some(word), Some(slot)) if word.present & bit != 0 => self.values[*slot as usize] = value,
            (Some(word), Some(slot))
                if keys.listed.len() < self.most_listed && (node as usize) < self.nodes =>
            {
                word.present |= bit;
                *slot = keys.listed.len() as u32;
                keys.listed.push(node);
                self.values.push(value);
            }
            _ => self.make_room_and_insert(node, value),
        }
    }

    #[inline(always)]
    fn contains(&self, node: &u32) -> bool {
        self.position(*node).is_some()
    }
}

impl<V: Clone> Clone for NodeMap<V> {
    /// It costs what the map holds.
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.nodes, self.most_listed);
        if self.keys.slots.is_empty() {
            (copy.keys.bits, copy.keys.listed) = (self.keys.bits.clone(), self.keys.listed.clone());
            copy.values.clone_from(&self.values);
        } else {
            self.copy_into(&mut copy);
        }
        copy
    }
}

impl<V: Clone> Structure for NodeMap<V> {
    fn invariant(&self) -> Result<(), String> {
        let Keys { bits, listed, .. } = &self.keys;
        let places = if listed.is_empty() { 64 * bits.len() } else { listed.len() };
        ensure(self.values.len() == places, "the map has more or fewer values than places")?;
        let present: u32 = bits.iter().map(|word| word.present.count_ones()).sum();
        ensure(
            bits.is_empty() || present as usize == self.iter().count(),
            "a node is present, but not listed",
        )
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::super::spare::spare_sizes;
    use super::*;

    fn assert_holds(map: &NodeMap<u32>, model: &BTreeMap<u32, u32>) {
        assert_eq!(map.invariant(), Ok(()));
        assert!((0..1200).all(|node| map.get(&node) == model.get(&node)));
        assert_eq!(map.iter().count(), model.len());
        assert!(map.iter().all(|(node, value)| model[&node] == *value));
    }

    #[test]
    fn it_agrees_with_a_tree_in_each_form_and_through_each_change() {
        let mut random = fastrand::Rng::with_seed(1);
        for (insertions, numbers, removes) in
            [(20, 1000, true), (200, 1000, false), (400, 1000, true), (40, 1200, false)]
        {
            let (mut map, mut model) = (NodeMap::new(1000, 250), BTreeMap::new());
            for value in 0..insertions {
                let node = random.u32(..numbers) / 2 * 2 + value % 2;
                for value in [0, value] {
                    if removes {
                        map.remove(node);
                    }
                    map.insert(node, value);
                }
                model.insert(node, value);
                if value % 19 == 0 {
                    assert_holds(&map, &model);
                    map = if removes { map.clone() } else { map.put_away() };
                    assert_holds(&map, &model);
                }
            }
        }
    }

    #[test]
    fn a_list_gives_its_arrays_back_clean_and_a_long_one_frees_them() {
        let filled = |count: u32| {
            let mut map = NodeMap::new(640, 3);
            (0..count).for_each(|node| map.insert(100 * node, node));
            map
        };
        let short = filled(3).put_away();
        assert_eq!((spare_sizes(), short.values.len()), (vec![640], 3));
        assert_holds(&filled(1), &[(0, 0)].into());
        assert_eq!((filled(4).values.len(), spare_sizes()), (640, vec![]));
    }

    #[test]
    fn only_a_long_list_without_arrays_is_hashed() {
        for count in [MOST_SCANNED, MOST_SCANNED + 1] {
            let mut map = NodeMap::new(640, 640);
            (0..count as u32).for_each(|node| map.insert(node, ()));
            let map = map.put_away();
            assert!(map.contains(&5) && map.positions.get().is_some() == (count > MOST_SCANNED));
        }
    }

    #[test]
    fn invariant_sees_a_stray_bit_and_a_missing_value() {
        let mut map = NodeMap::new(64, 8);
        map.insert(1, 1);
        map.keys.bits[0].present |= 4;
        assert!(map.invariant().unwrap_err().contains("not listed"));
        map.values.clear();
        assert!(map.invariant().unwrap_err().contains("fewer values"));
    }
}
