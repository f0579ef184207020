//! The paper's instantiation (§5.6): red-black trees throughout. Every structure clones in O(1).
//! `proofs/persistent.mlw` and `proofs/partitions.mlw` prove that each keeps its laws.

mod lists;
mod partition;
mod queue;
mod sorted;
mod tree;
mod wide_queue;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, MonotoneQueue, PriorityQueue, UnionFind, WorkList};

use super::{Backend, Persistent, Table};
use crate::Weight;

pub(crate) use lists::{Lists, Names};
pub use partition::Partition;
pub use queue::{Priority, Queue};
pub(crate) use sorted::SortedList;
pub use tree::Tree;
pub(crate) use wide_queue::WideQueue;

impl Backend for Persistent {
    type Map<V: Clone> = Tree<u32, V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        Lists::new(table, Names::Links)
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
        SortedList::of_edges(edges)
    }
}
