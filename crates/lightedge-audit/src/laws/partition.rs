//! A union-find, held against the components of its unions.

use std::collections::BTreeMap;

use lightedge_generic::{Structure, UnionFind};
use lightedge_spec::forest::Components;
use lightedge_spec::{Edge, Mention};

use super::{Log, UNION_FIND, node};
use crate::teaching::tape::Call;

pub(crate) struct WatchedPartition<'a> {
    inner: Box<dyn UnionFind + 'a>,
    model: Components,
    log: Log,
}

impl<'a> WatchedPartition<'a> {
    pub fn new(inner: Box<dyn UnionFind + 'a>, log: &Log) -> Self {
        Self { inner, model: Components::default(), log: log.clone() }
    }

    /// For each node, the least node with the same real representative.
    pub fn classes(&self) -> BTreeMap<usize, usize> {
        let mut least = BTreeMap::new();
        (0..self.log.nodes)
            .map(|key| (key as usize, *least.entry(self.inner.find(key)).or_insert(key as usize)))
            .collect()
    }

    pub fn compare(&self) {
        let mut least = BTreeMap::new();
        let wrong = self
            .classes()
            .into_iter()
            .find(|&(key, class)| *least.entry(self.model.label(key)).or_insert(key) != class);
        self.log.note(&UNION_FIND, "{} is in the wrong class", wrong.map(|(key, _)| [Mention::Node(key)]));
    }
}

impl UnionFind for WatchedPartition<'_> {
    fn find(&self, key: u32) -> u32 {
        self.inner.find(key)
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        let due = self.model.join(&Edge { id: 0, from: a as usize, to: b as usize, weight: 0 });
        let united = self.inner.union(a, b);
        self.log.note(
            &UNION_FIND,
            "uniting {} and {} gives the wrong reply",
            (united != due).then(|| [node(a), node(b)]),
        );
        self.log.tape.call(Call::Union { ends: [a, b], united });
        united
    }
}

impl Structure for WatchedPartition<'_> {
    fn invariant(&self) -> Result<(), String> {
        self.inner.invariant()
    }
}
