//! A map from node numbers that costs what it holds, not the size of the graph.

use std::sync::OnceLock;

use hashbrown::HashMap;
use lightedge_generic::{Map, Structure};

use super::spare::{Bits, Keys, place};
use crate::backend::{Backend, Packed, ensure};

/// A list of up to this many nodes is searched from end to end once it has no arrays.
const MOST_SCANNED: usize = 128;

/// A map from node numbers. It starts as a list, indexed by arrays that each thread keeps for reuse:
/// about four bytes for each node of the graph. Once its insertions have paid for it, it changes to a plain
/// array. Every operation is O(1), but for that change and for a thread's first use of a graph.
#[derive(Debug)]
pub struct NodeMap<V> {
    /// An array has only bits. A list has slots too, or neither while it is put away.
    keys: Keys,
    /// In a list, in the order of `keys.listed`, where a removed node keeps its place.
    values: Vec<V>,
    /// For lookups in a long list that is put away.
    positions: OnceLock<HashMap<u32, usize>>,
    nodes: usize,
    pub(super) most_listed: usize,
}

/// The positions of a word's set bits.
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    (0..word.count_ones()).map(move |_| {
        let lowest = word.trailing_zeros();
        word ^= 1 << lowest;
        lowest as usize
    })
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
    /// had a node removed or marked.
    pub(super) fn put_away(mut self) -> Self {
        self.keys.return_arrays();
        self
    }

    fn is_array(&self) -> bool {
        self.keys.slots.is_empty() && !self.keys.bits.is_empty()
    }

    /// Where the value of a node is, if the bits say that it is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, node: u32) -> usize {
        *self.keys.slots.get(node as usize).unwrap_or(&node) as usize
    }

    /// The value of a node that has no bit.
    #[cold]
    fn search(&self, node: u32) -> Option<&V> {
        let listed = &self.keys.listed;
        let position = if !self.keys.bits.is_empty() {
            None
        } else if listed.len() <= MOST_SCANNED {
            listed.iter().rposition(|&other| other == node)
        } else {
            self.positions.get_or_init(|| listed.iter().copied().zip(0..).collect()).get(&node).copied()
        };
        self.values.get(position?)
    }

    /// The value of a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn value(&self, node: u32) -> &V {
        &self.values[self.slot(node)]
    }

    /// Changes the value of a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn replace(&mut self, node: u32, value: V) {
        let slot = self.slot(node);
        self.values[slot] = value;
    }

    /// Removes a node that is present.
    #[inline]
    pub(super) fn remove(&mut self, node: u32) {
        let (word, bit) = place(node);
        self.keys.bits[word].present &= !bit;
    }

    /// Marks a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mark(&mut self, node: u32) {
        let (word, bit) = place(node);
        self.keys.bits[word].marked |= bit;
    }

    #[inline]
    pub(super) fn is_marked(&self, node: u32) -> bool {
        let (word, bit) = place(node);
        self.keys.bits.get(word).is_some_and(|bits| bits.marked & bit != 0)
    }

    /// The nodes: those of a list oldest first, and those of an array by number.
    pub(crate) fn nodes(&self) -> Vec<u32> {
        let Keys { bits, slots, listed } = &self.keys;
        if !self.is_array() {
            let is_current = |&(at, node): &(usize, &u32)| {
                slots.is_empty() || self.contains(node) && self.slot(*node) == at
            };
            return listed.iter().enumerate().filter(is_current).map(|(_, &node)| node).collect();
        }
        let mut nodes = Vec::with_capacity(bits.iter().map(|bits| bits.present.count_ones() as usize).sum());
        for (word, bits) in bits.iter().enumerate() {
            nodes.extend(ones(bits.present).map(|bit| (64 * word + bit) as u32));
        }
        nodes
    }

    /// The entries, in the order of [`nodes`](Self::nodes).
    pub(crate) fn iter(&self) -> impl Iterator<Item = (u32, &V)> {
        self.nodes().into_iter().filter_map(|node| Some((node, self.get(&node)?)))
    }

    /// An insertion for which the map has no place as it stands.
    #[cold]
    fn make_room_and_insert(&mut self, node: u32, value: V) {
        if self.is_array() {
            self.grow_array(node, &value);
        } else if self.values.len() < self.most_listed && (node as usize) < self.nodes {
            self.keys.listed.reserve(MOST_SCANNED);
            self.values.reserve(MOST_SCANNED);
            self.keys.borrow_arrays(self.nodes);
            self.positions.take();
        } else {
            let mut array = Self::new(self.nodes, 0);
            array.grow_array(node, &value);
            self.copy_into(&mut array);
            // A search this long has paid for new arrays, so the borrowed ones are freed.
            self.keys.slots = Vec::new();
            *self = array;
        }
        self.insert(node, value);
    }

    fn grow_array(&mut self, node: u32, filler: &V) {
        self.keys.bits.resize(self.nodes.max(node as usize + 1).div_ceil(64), Bits::default());
        self.values.resize(self.keys.bits.len() * 64, filler.clone());
    }

    fn copy_into(&self, other: &mut Self) {
        for (node, value) in self.iter() {
            other.insert(node, value.clone());
            if self.is_marked(node) {
                other.mark(node);
            }
        }
    }
}

impl<V: Clone> Map<u32, V> for NodeMap<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&self, node: &u32) -> Option<&V> {
        let (word, bit) = place(*node);
        match self.keys.bits.get(word) {
            Some(bits) => (bits.present & bit != 0).then(|| self.value(*node)),
            None => self.search(*node),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn insert(&mut self, node: u32, value: V) {
        let (word, bit) = place(node);
        let Some(bits) = self.keys.bits.get_mut(word) else { return self.make_room_and_insert(node, value) };
        match self.keys.slots.get_mut(node as usize) {
            None => {
                bits.present |= bit;
                self.values[node as usize] = value;
            }
            Some(slot) if bits.present & bit != 0 => self.values[*slot as usize] = value,
            Some(slot) if self.values.len() < self.most_listed => {
                bits.present |= bit;
                *slot = self.values.len() as u32;
                self.keys.listed.push(node);
                self.values.push(value);
            }
            Some(_) => self.make_room_and_insert(node, value),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn contains(&self, node: &u32) -> bool {
        let (word, bit) = place(*node);
        self.keys.bits.get(word).map_or_else(|| self.search(*node).is_some(), |bits| bits.present & bit != 0)
    }
}

impl<V: Clone> Clone for NodeMap<V> {
    /// It costs what the map holds.
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.nodes, self.most_listed);
        if self.keys.slots.is_empty() {
            (copy.keys.bits, copy.keys.listed) = (self.keys.bits.clone(), self.keys.listed.clone());
            copy.values = self.values.clone();
        } else {
            self.copy_into(&mut copy);
        }
        copy
    }
}

impl<V: Clone> Structure for NodeMap<V> {
    fn invariant(&self) -> Result<(), String> {
        let places = if self.is_array() { 64 * self.keys.bits.len() } else { self.keys.listed.len() };
        ensure(self.values.len() == places, "the values and their places differ in number")?;
        let present: u32 = self.keys.bits.iter().map(|bits| bits.present.count_ones()).sum();
        let is_listed = self.keys.slots.is_empty() || present as usize == self.nodes().len();
        ensure(is_listed, "a node is present, but not listed")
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
                    if removes && map.contains(&node) {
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
    fn marks_outlast_a_clone_and_a_change_of_form() {
        let mut map = NodeMap::new(640, 3);
        [1, 70].into_iter().for_each(|node| map.insert(node, ()));
        map.mark(70);
        let mut map = map.clone();
        [2, 3].into_iter().for_each(|node| map.insert(node, ()));
        assert_eq!([1, 70, 71].map(|node| map.is_marked(node)), [false, true, false]);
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
        assert!(map.invariant().unwrap_err().contains("differ in number"));
    }
}
