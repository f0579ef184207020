//! The form in which a map starts: a list of its entries, indexed by borrowed arrays.

use std::sync::OnceLock;

use hashbrown::HashMap;

use super::spare::{Keys, place};

/// A list of up to this many nodes is searched from end to end once it has no arrays.
pub(super) const MOST_SCANNED: usize = 128;

#[derive(Debug)]
pub(super) struct NodeList<V> {
    pub keys: Keys,
    /// In the order of `keys.listed`. A removed node keeps its place.
    pub values: Vec<V>,
    /// For lookups in a long list that has given its arrays back.
    pub positions: OnceLock<HashMap<u32, usize>>,
}

impl<V> NodeList<V> {
    pub fn new() -> Self {
        Self { keys: Keys::default(), values: Vec::new(), positions: OnceLock::new() }
    }

    /// Gets ready for insertions of the nodes below `nodes`.
    pub fn open(&mut self, nodes: usize, room: usize) {
        self.keys.listed.reserve(room);
        self.values.reserve(room);
        self.keys.borrow_arrays(nodes);
        self.positions.take();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn position(&self, node: u32) -> Option<usize> {
        let (word, bit) = place(node);
        match self.keys.bits.get(word) {
            Some(word) => (word.present & bit != 0).then(|| self.keys.slots[node as usize] as usize),
            None => self.search(node),
        }
    }

    #[cold]
    fn search(&self, node: u32) -> Option<usize> {
        let listed = &self.keys.listed;
        if !self.keys.bits.is_empty() {
            None
        } else if listed.len() <= MOST_SCANNED {
            listed.iter().rposition(|&other| other == node)
        } else {
            self.positions.get_or_init(|| listed.iter().copied().zip(0..).collect()).get(&node).copied()
        }
    }

    /// It must be open, for this node.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn insert(&mut self, node: u32, value: V) {
        let ((word, bit), Keys { bits, slots, listed }) = (place(node), &mut self.keys);
        let (word, slot) = (&mut bits[word], &mut slots[node as usize]);
        if word.present & bit == 0 {
            word.present |= bit;
            *slot = listed.len() as u32;
            listed.push(node);
            self.values.push(value);
        } else {
            self.values[*slot as usize] = value;
        }
    }

    /// Oldest first.
    pub fn iter(&self) -> impl Iterator<Item = (u32, &V)> {
        let is_current = |position, node| self.keys.slots.is_empty() || self.position(node) == Some(position);
        let entries = self.keys.listed.iter().copied().zip(&self.values).enumerate();
        entries.filter(move |&(position, (node, _))| is_current(position, node)).map(|(_, entry)| entry)
    }
}
