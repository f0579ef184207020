//! A map from node numbers that costs what it holds, not the size of the graph.

use lightedge_generic::{Map, Structure};

use super::node_list::{MOST_SCANNED, NodeList};
use super::spare::{Bits, place};
use crate::backend::{Backend, Packed, ensure};

/// A map from node numbers. It starts as a list, indexed by arrays that each thread keeps for reuse:
/// about four bytes for each node of the graph. Once its insertions have paid for it, it changes to a plain
/// array. Every operation is O(1), but for that change and for a thread's first use of a graph.
#[derive(Debug)]
pub struct NodeMap<V> {
    /// Empty while the map is a list, so the bounds check is also the test of the form.
    bits: Vec<Bits>,
    values: Vec<V>,
    list: NodeList<V>,
    /// The list takes the nodes below this one as it stands: all while it is open, and else none.
    open_below: usize,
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
        Self {
            bits: Vec::new(),
            values: Vec::new(),
            list: NodeList::new(),
            open_below: 0,
            nodes,
            most_listed,
        }
    }

    /// With the default thresholds.
    pub(crate) fn for_nodes(nodes: usize) -> Self {
        Packed::default().map(nodes)
    }

    /// Makes a list give its arrays back, so that a small answer is small to keep. It must not have
    /// had a node removed or marked.
    pub(super) fn put_away(mut self) -> Self {
        self.list.keys.return_arrays();
        self.open_below = 0;
        self
    }

    /// The bits of a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits_of(&mut self, node: u32) -> (&mut Bits, u64) {
        let (word, bit) = place(node);
        (self.bits.get_mut(word).unwrap_or_else(|| &mut self.list.keys.bits[word]), bit)
    }

    /// Changes the value of a node that is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn replace(&mut self, node: u32, value: V) {
        match self.values.get_mut(node as usize) {
            Some(place) => *place = value,
            None => self.list.values[self.list.keys.slots[node as usize] as usize] = value,
        }
    }

    /// Removes a node that is present.
    #[inline]
    pub(super) fn remove(&mut self, node: u32) {
        let (bits, bit) = self.bits_of(node);
        bits.present &= !bit;
    }

    /// Marks a node that is present, and says whether it was unmarked.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mark(&mut self, node: u32) -> bool {
        let (bits, bit) = self.bits_of(node);
        let was_unmarked = bits.marked & bit == 0;
        bits.marked |= bit;
        was_unmarked
    }

    #[inline]
    pub(super) fn is_marked(&self, node: u32) -> bool {
        let (word, bit) = place(node);
        self.bits
            .get(word)
            .or_else(|| self.list.keys.bits.get(word))
            .is_some_and(|bits| bits.marked & bit != 0)
    }

    /// The nodes: those of a list oldest first, and those of an array by number.
    pub(crate) fn nodes(&self) -> Vec<u32> {
        let in_array: u32 = self.bits.iter().map(|bits| bits.present.count_ones()).sum();
        let mut nodes = Vec::from_iter(self.list.iter().map(|(node, _)| node));
        nodes.reserve_exact(in_array as usize);
        for (word, bits) in self.bits.iter().enumerate() {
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
        if !self.bits.is_empty() {
            self.grow_array(node, &value);
        } else if self.list.values.len() < self.most_listed && (node as usize) < self.nodes {
            self.list.open(self.nodes, self.most_listed.min(MOST_SCANNED));
            self.open_below = self.nodes;
        } else {
            let mut array = Self::new(self.nodes, 0);
            array.grow_array(node, &value);
            self.copy_list_into(&mut array);
            // A search this long has paid for new arrays, so the borrowed ones are freed.
            self.list.keys.slots = Vec::new();
            *self = array;
        }
        self.insert(node, value);
    }

    fn grow_array(&mut self, node: u32, filler: &V) {
        self.bits.resize(self.nodes.max(node as usize + 1).div_ceil(64), Bits::default());
        self.values.resize(self.bits.len() * 64, filler.clone());
    }

    fn copy_list_into(&self, other: &mut Self) {
        for (node, value) in self.list.iter() {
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
        match self.bits.get(word) {
            Some(bits) => (bits.present & bit != 0).then(|| &self.values[*node as usize]),
            None => self.list.position(*node).map(|position| &self.list.values[position]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn insert(&mut self, node: u32, value: V) {
        let (word, bit) = place(node);
        if let Some(bits) = self.bits.get_mut(word) {
            bits.present |= bit;
            self.values[node as usize] = value;
        } else if (node as usize) < self.open_below && self.list.values.len() < self.most_listed {
            self.list.insert(node, value);
        } else {
            self.make_room_and_insert(node, value);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn contains(&self, node: &u32) -> bool {
        let (word, bit) = place(*node);
        match self.bits.get(word).or_else(|| self.list.keys.bits.get(word)) {
            Some(bits) => bits.present & bit != 0,
            None => self.list.position(*node).is_some(),
        }
    }
}

impl<V: Clone> Clone for NodeMap<V> {
    /// It costs what the map holds.
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.nodes, self.most_listed);
        (copy.bits, copy.values) = (self.bits.clone(), self.values.clone());
        self.copy_list_into(&mut copy);
        if self.open_below == 0 { copy.put_away() } else { copy }
    }
}

impl<V: Clone> Structure for NodeMap<V> {
    fn invariant(&self) -> Result<(), String> {
        ensure(self.values.len() == 64 * self.bits.len(), "the array and its bits differ in size")?;
        ensure(self.bits.is_empty() || self.list.values.is_empty(), "the map is in both forms at once")?;
        let present: u32 = self.list.keys.bits.iter().map(|bits| bits.present.count_ones()).sum();
        let is_listed = self.open_below == 0 || present as usize == self.list.iter().count();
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
        assert_eq!((spare_sizes(), short.list.values.len()), (vec![640], 3));
        assert_holds(&filled(1), &[(0, 0)].into());
        assert_eq!((filled(4).values.len(), spare_sizes()), (640, vec![]));
    }

    #[test]
    fn marks_outlast_a_clone_and_a_change_of_form() {
        let mut map = NodeMap::new(640, 3);
        [1, 70].into_iter().for_each(|node| map.insert(node, ()));
        assert_eq!([map.mark(70), map.mark(70)], [true, false]);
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
            assert!(map.contains(&5) && map.list.positions.get().is_some() == (count > MOST_SCANNED));
        }
    }

    #[test]
    fn invariant_sees_a_stray_bit_and_a_missing_value() {
        let mut map = NodeMap::new(64, 8);
        map.insert(1, 1);
        map.list.keys.bits[0].present |= 4;
        assert!(map.invariant().unwrap_err().contains("not listed"));
        map.grow_array(0, &0);
        assert!(map.invariant().unwrap_err().contains("both forms"));
        map.values.clear();
        assert!(map.invariant().unwrap_err().contains("differ in size"));
    }
}
