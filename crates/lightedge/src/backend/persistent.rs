//! The paper's instantiation (§5.6): red-black trees throughout. Every structure clones in O(1).

mod queue;
mod tree;
mod wide_queue;

use std::sync::Arc;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, Map, MonotoneQueue, PriorityQueue, Structure, UnionFind, WorkList};
use lightedge_pst::red_black::TreeMap;

use super::{Backend, Persistent, Table, ensure, numbered, order};
use crate::Weight;

pub use queue::{Priority, Queue};
pub use tree::Tree;
pub(crate) use wide_queue::WideQueue;

impl Backend for Persistent {
    type Map<V: Clone> = Tree<u32, V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        let mut lists = TreeMap::new();
        for node in 0..table.nodes() as u32 {
            lists.insert(node, table.adjacent(&node).collect());
        }
        Lists(lists)
    }

    fn map<V: Clone>(&self, _: usize) -> Tree<u32, V> {
        Tree::default()
    }

    fn priority_queue<W: Weight>(&self, _: usize) -> impl PriorityQueue<u32, W> {
        Queue::default()
    }

    fn monotone_queue<W: Weight>(&self, _: usize) -> impl MonotoneQueue<u32, W> {
        Queue::default()
    }

    fn union_find(&self, _: usize) -> impl UnionFind {
        Partition::default()
    }

    fn work_list<W: Weight>(&self, _: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>> {
        let mut edges: Vec<_> = edges.iter().enumerate().map(|(id, edge)| numbered(id, edge)).collect();
        edges.sort_by(|a, b| order(&a.weight, &b.weight));
        SortedList::new(edges)
    }
}

/// Union by size, without path compression, in two red-black trees.
#[derive(Clone, Debug, Default)]
pub struct Partition {
    parent: Tree<u32, u32>,
    /// Missing for a node that has nothing under it.
    size: Tree<u32, u32>,
}

impl Partition {
    /// O(log n). The node above `node` in the union-find forest; `None` for a root.
    pub fn parent(&self, node: u32) -> Option<u32> {
        self.parent.get(&node).copied()
    }

    fn size(&self, node: u32) -> u32 {
        self.size.get(&node).copied().unwrap_or(1)
    }
}

impl UnionFind for Partition {
    fn find(&self, node: u32) -> u32 {
        std::iter::successors(Some(node), |&node| self.parent(node)).last().unwrap_or(node)
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return false;
        }
        let (larger, smaller) = if self.size(a) >= self.size(b) { (a, b) } else { (b, a) };
        self.parent.insert(smaller, larger);
        self.size.insert(larger, self.size(a) + self.size(b));
        true
    }
}

impl Structure for Partition {
    fn invariant(&self) -> Result<(), String> {
        self.parent.invariant()?;
        self.size.invariant()?;
        let doubling = self.parent.0.iter().all(|(&node, &parent)| self.size(parent) / 2 >= self.size(node));
        ensure(doubling, "a node of the union-find is under one less than twice its size")
    }
}

type List<W> = Arc<[(u32, W, u32)]>;

struct Lists<W>(TreeMap<u32, List<W>>);

impl<W: Weight> Adjacency for Lists<W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        self.0.get(node).into_iter().flat_map(|list| list.iter().cloned())
    }
}

/// A list that was sorted once, and a place in it.
#[derive(Clone, Debug)]
pub(crate) struct SortedList<E> {
    elements: Arc<[E]>,
    next: usize,
}

impl<E> SortedList<E> {
    pub fn new(lightest_first: impl IntoIterator<Item = E>) -> Self {
        Self { elements: lightest_first.into_iter().collect(), next: 0 }
    }
}

impl<E: Clone> WorkList<E> for SortedList<E> {
    fn pop(&mut self) -> Option<E> {
        let element = self.elements.get(self.next)?.clone();
        self.next += 1;
        Some(element)
    }

    fn clear(&mut self) -> bool {
        std::mem::replace(&mut self.next, self.elements.len()) < self.elements.len()
    }

    fn remaining(&self) -> Vec<E> {
        self.elements[self.next..].to_vec()
    }
}

impl<E> Structure for SortedList<E> {}

#[test]
fn a_partition_puts_the_smaller_class_under_the_larger_and_checks_that() {
    let mut partition = Partition::default();
    assert!(partition.union(1, 2) && partition.union(0, 1) && partition.union(3, 4) && partition.union(3, 1));
    assert_eq!(
        [0, 1, 2, 3, 4].map(|node| partition.parent(node)),
        [Some(1), None, Some(1), Some(1), Some(3)]
    );
    assert_eq!((partition.size(1), partition.invariant()), (5, Ok(())));
    partition.size.insert(1, 3);
    assert!(partition.invariant().is_err());
}

#[test]
fn a_sorted_list_says_whether_clearing_removed_anything() {
    let mut list = SortedList::new([1, 2]);
    assert_eq!((list.pop(), list.remaining()), (Some(1), vec![2]));
    assert_eq!((list.clear(), list.clear(), list.pop()), (true, false, None));
}
