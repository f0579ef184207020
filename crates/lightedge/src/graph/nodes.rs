//! The user's nodes, numbered from zero in the order of first mention.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashTable};

use super::integer::integer_of;
use crate::error::{check_edges, narrow};
use crate::{EdgeName, Error, Weight};

/// No node has this number.
const VACANT: u32 = u32::MAX;

/// Each node is stored once. Its number is in `by_integer` while all nodes are small integers, and else in `numbers`.
#[derive(Clone)]
pub(crate) struct Nodes<N> {
    pub list: Vec<N>,
    by_integer: Vec<u32>,
    /// Integers below this one count as small, however few nodes there are yet.
    small: usize,
    numbers: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

/// Nodes, and edges between their numbers, with valid weights only.
pub(crate) type Numbered<N, W> = (Nodes<N>, Vec<(u32, u32, W)>);

impl<N> Nodes<N> {
    pub fn new() -> Self {
        let (list, by_integer, numbers) = (Vec::new(), Vec::new(), HashTable::new());
        Self { list, by_integer, small: 256, numbers, hasher: DefaultHashBuilder::default() }
    }

    /// For at least this many nodes and edges.
    fn with_room(nodes: usize, edges: usize) -> Result<Self, Error> {
        narrow(nodes.saturating_sub(1))?;
        Ok(Self {
            list: Vec::with_capacity(nodes),
            small: 256 + nodes + 2 * edges.min(1 << 28),
            ..Self::new()
        })
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn get(&self, number: u32) -> &N {
        &self.list[number as usize]
    }

    #[inline]
    pub fn find<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<u32>
    where
        N: Borrow<Q>,
    {
        let is_its =
            |&number: &u32| self.list.get(number as usize).is_some_and(|known| known.borrow() == node);
        match integer_of(node).and_then(|integer| self.by_integer.get(integer)) {
            Some(number) => Some(*number).filter(is_its),
            None => self.numbers.find(self.hasher.hash_one(node), is_its).copied(),
        }
    }

    pub fn require<Q: Hash + Eq + Debug + ?Sized>(&self, node: &Q) -> Result<u32, Error>
    where
        N: Borrow<Q>,
    {
        self.find(node).ok_or_else(|| Error::UnknownNode(format!("{node:?}")))
    }

    pub fn require_all<'a, Q>(&self, nodes: impl IntoIterator<Item = &'a Q>) -> Result<Vec<u32>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        nodes.into_iter().map(|node| self.require(node)).collect()
    }
}

impl<N: Hash + Eq> Nodes<N> {
    /// The node's number; a new one if it is new.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn intern(&mut self, node: N) -> Result<u32, Error> {
        match integer_of(&node).filter(|_| self.numbers.is_empty()) {
            Some(integer) => self.intern_integer(node, integer),
            None => self.intern_hashed(node),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn intern_integer(&mut self, node: N, integer: usize) -> Result<u32, Error> {
        if integer >= self.by_integer.len() && integer < self.small.max(2 * self.len()) {
            self.by_integer.resize((integer + 1).next_multiple_of(64), VACANT);
        }
        match self.by_integer.get_mut(integer) {
            Some(place @ &mut VACANT) => {
                *place = narrow(self.list.len())?;
                self.list.push(node);
                Ok(*place)
            }
            Some(&mut known) if self.list[known as usize] == node => Ok(known),
            _ => self.intern_first_hashed(node),
        }
    }

    #[cold]
    fn intern_first_hashed(&mut self, node: N) -> Result<u32, Error> {
        self.intern_hashed(node)
    }

    /// While the table is empty, the node must be new.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn intern_hashed(&mut self, node: N) -> Result<u32, Error> {
        let hash = self.hasher.hash_one(&node);
        if let Some(&known) = self.numbers.find(hash, |&number| *self.get(number) == node) {
            return Ok(known);
        }
        let number = narrow(self.list.len())?;
        if self.len() >= self.numbers.capacity() {
            // A small table grows faster.
            self.hash_all(
                (2 * self.len()).max((8 * self.len()).min(1 << 14)).max(self.list.capacity()).max(7),
            );
        }
        self.list.push(node);
        self.enter(hash, number);
        Ok(number)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(&mut self, hash: u64, number: u32) {
        self.numbers.insert_unique(hash, number, |&other| self.hasher.hash_one(&self.list[other as usize]));
    }

    /// Makes a new table. It reads the nodes in order, which the table's own growth does not.
    #[cold]
    fn hash_all(&mut self, room: usize) {
        (self.by_integer, self.numbers) = (Vec::new(), HashTable::new());
        self.numbers = HashTable::with_capacity(room);
        for number in 0..self.len() {
            self.enter(self.hasher.hash_one(&self.list[number]), number as u32);
        }
    }
}

impl<N: Hash + Eq + Debug> Nodes<N> {
    pub fn number<W: Weight>(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (N, N, W)>,
    ) -> Result<Numbered<N, W>, Error> {
        let (mut nodes, edges) = (nodes.into_iter(), edges.into_iter());
        let mut known = Self::with_room(nodes.size_hint().0, edges.size_hint().0)?;
        nodes.try_for_each(|node| known.intern(node).map(drop))?;
        let mut numbered: Vec<(u32, u32, W)> = Vec::with_capacity(edges.size_hint().0.min(1 << 20));
        for (from, to, weight) in edges {
            narrow(numbered.len())?;
            // Edges often come grouped by their start, which then needs no hashing.
            let last = numbered.last().map(|last| last.0).filter(|_| !known.numbers.is_empty());
            let repeated = last.filter(|&last| *known.get(last) == from);
            let from = repeated.map_or_else(|| known.intern(from), Ok)?;
            numbered.push((from, known.intern(to)?, weight));
        }
        known.with_edges(numbered)
    }

    pub fn indexed<W: Weight>(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (u32, u32, W)>,
    ) -> Result<Numbered<N, W>, Error> {
        let nodes = nodes.into_iter();
        let mut known = Self::with_room(nodes.size_hint().0, 0)?;
        for (position, node) in nodes.enumerate() {
            let number = known.intern(node)?;
            if number as usize != position {
                return Err(Error::DuplicateNode(format!("{:?}", known.get(number))));
            }
        }
        known.with_edges(edges.into_iter().collect())
    }

    fn with_edges<W: Weight>(mut self, mut edges: Vec<(u32, u32, W)>) -> Result<Numbered<N, W>, Error> {
        check_edges(self.len(), &edges, |number| self.get(number))?;
        if self.by_integer.len() > 256 + 2 * self.len() {
            self.hash_all(self.len());
        }
        self.by_integer.shrink_to_fit();
        self.list.shrink_to_fit();
        edges.shrink_to_fit();
        Ok((self, edges))
    }

    /// The first edge that rules out a search.
    pub fn negative<W: Weight>(&self, edges: &[(u32, u32, W)]) -> Option<EdgeName> {
        let id = edges.iter().position(|edge| edge.2 < W::zero())?;
        let (from, to, weight) = &edges[id];
        Some(EdgeName::new(id, self.get(*from), self.get(*to), weight))
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// Nodes that differ, and hash alike in pairs.
    #[derive(Debug, PartialEq, Eq)]
    struct Halved(u32);

    impl Hash for Halved {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            (self.0 / 2).hash(state);
        }
    }

    fn is_hashed<N: Hash + Eq + Debug>(node: fn(u32) -> N, values: &[u32], edges: usize) -> bool {
        let (listed, looped) = (values.iter().chain(values), (0..edges).map(|_| (node(0), node(0), 0)));
        let (nodes, _) = Nodes::number(listed.map(|&value| node(value)).filter(|_| true), looped).unwrap();
        assert!(values.iter().map(|&value| nodes.find(&node(value))).eq((0..values.len() as u32).map(Some)));
        assert_eq!((nodes.len(), nodes.find(&node(1)), nodes.find(&node(9999))), (values.len(), None, None));
        assert!(nodes.by_integer.is_empty() != nodes.numbers.is_empty());
        nodes.by_integer.is_empty()
    }

    #[test]
    fn small_integers_need_no_hashing_until_one_is_large_or_taken() {
        let plain = |values: &[u32], edges| is_hashed(|value| value, values, edges);
        assert_eq!([plain(&[0, 20, 7], 0), plain(&[0, 1 << 30, 7], 0)], [false, true]);
        assert!(!plain(&Vec::from_iter([0].into_iter().chain(2..900)), 0), "an array grows with the nodes");
        assert!(plain(&[0, 9000], 9999), "an array that stays mostly empty is not kept");
        assert_eq!([is_hashed(Halved, &[0, 2, 4], 0), is_hashed(Halved, &[0, 2, 3], 0)], [false, true]);
    }

    #[test]
    fn a_start_that_repeats_is_not_hashed_again() {
        #[derive(Debug, PartialEq, Eq)]
        struct Counted<'a>(&'a str, &'a Cell<usize>);

        impl Hash for Counted<'_> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.1.set(self.1.get() + 1);
                self.0.hash(state);
            }
        }

        let hashes = |starts: [&str; 4]| {
            let count = Cell::new(0);
            let edges = starts.map(|start| (Counted(start, &count), Counted("end", &count), 0));
            assert!(Nodes::number([], edges).is_ok());
            count.get()
        };
        assert!(hashes(["a", "a", "b", "b"]) < hashes(["a", "b", "a", "b"]));
    }
}
