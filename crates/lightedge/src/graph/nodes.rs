//! The user's nodes, numbered from zero in the order of first mention.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::error::{check_edges, narrow};
use crate::{EdgeName, Error, Weight};

/// Each node is stored once; the table holds only its number.
#[derive(Clone)]
pub(crate) struct Nodes<N> {
    pub list: Vec<N>,
    numbers: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

/// Nodes, and edges between their numbers, with valid weights only.
pub(crate) type Numbered<N, W> = (Nodes<N>, Vec<(u32, u32, W)>);

impl<N> Nodes<N> {
    pub fn new() -> Self {
        Self { list: Vec::new(), numbers: HashTable::new(), hasher: DefaultHashBuilder::default() }
    }

    /// Growing the table would hash every node again, at scattered places.
    fn with_room(nodes: usize) -> Result<Self, Error> {
        narrow(nodes.saturating_sub(1))?;
        Ok(Self { list: Vec::with_capacity(nodes), numbers: HashTable::with_capacity(nodes), ..Self::new() })
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn get(&self, number: u32) -> &N {
        &self.list[number as usize]
    }

    pub fn find<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<u32>
    where
        N: Borrow<Q>,
    {
        self.numbers.find(self.hasher.hash_one(node), |&number| self.get(number).borrow() == node).copied()
    }

    pub fn require<Q: Hash + Eq + Debug + ?Sized>(&self, node: &Q) -> Result<u32, Error>
    where
        N: Borrow<Q>,
    {
        self.find(node).ok_or_else(|| Error::UnknownNode(format!("{node:?}")))
    }
}

impl<N: Hash + Eq> Nodes<N> {
    /// The node's number; a new one if it is new.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn intern(&mut self, node: N) -> Result<u32, Error> {
        let hash = self.hasher.hash_one(&node);
        if let Some(&known) = self.numbers.find(hash, |&number| *self.get(number) == node) {
            return Ok(known);
        }
        let number = narrow(self.list.len())?;
        if self.list.len() == self.numbers.capacity() {
            self.grow();
        }
        self.list.push(node);
        self.enter(hash, number);
        Ok(number)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(&mut self, hash: u64, number: u32) {
        self.numbers.insert_unique(hash, number, |&other| self.hasher.hash_one(&self.list[other as usize]));
    }

    /// Reads the nodes in order, which the table's own growth does not. A small table grows faster.
    #[cold]
    fn grow(&mut self) {
        let nodes = self.list.len();
        self.numbers = HashTable::new();
        self.numbers = HashTable::with_capacity((2 * nodes).max((8 * nodes).min(1 << 14)).max(7));
        for number in 0..nodes {
            self.enter(self.hasher.hash_one(&self.list[number]), number as u32);
        }
    }
}

impl<N: Hash + Eq + Debug> Nodes<N> {
    pub fn number<W: Weight>(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (N, N, W)>,
    ) -> Result<Numbered<N, W>, Error> {
        let mut nodes = nodes.into_iter();
        let mut known = Self::with_room(nodes.size_hint().0)?;
        nodes.try_for_each(|node| known.intern(node).map(drop))?;
        let edges = edges.into_iter();
        let mut numbered: Vec<(u32, u32, W)> = Vec::with_capacity(edges.size_hint().0.min(1 << 20));
        for (from, to, weight) in edges {
            narrow(numbered.len())?;
            // Edges often come grouped by their start, which then needs no lookup.
            let repeated = numbered.last().map(|last| last.0).filter(|&last| *known.get(last) == from);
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
        let mut known = Self::with_room(nodes.size_hint().0)?;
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
