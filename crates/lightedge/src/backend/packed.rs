//! The fast instantiation: flat arrays, changed in place.

mod filter;
mod heap;
mod ladder;
mod near;
mod node_map;
mod piles;
mod queue;
mod slate;
mod sort;
mod spare;
pub(crate) mod threads;
mod union_find;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, MonotoneQueue, PriorityQueue, UnionFind, WorkList};

use super::{Backend, Table};
use crate::Weight;
pub use node_map::NodeMap;
pub(crate) use queue::{NewestFirst, Queue};
pub(crate) use slate::{Remembering, Slate, Slates};
pub(super) use spare::Lease;

/// The default [`Backend`]. Its structures change form as they grow, at thresholds that this
/// value holds. Thresholds and threads never change a distance or a total.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Packed {
    /// A map turns from a list into an array after this many insertions, and one for each
    /// `dense_share` nodes.
    dense_after: usize,
    dense_share: usize,
    /// Dijkstra's queue keeps up to this many entries in a heap, and spreads more over buckets.
    most_heaped: usize,
    /// It sorts a bucket of up to this many entries, and spreads a fuller one again.
    most_sorted: usize,
    /// Stale entries that Dijkstra's queue tolerates beyond two for each live entry.
    stale_slack: usize,
    /// Children of a node in Prim's heap, as a power of two.
    heap_bits: u32,
    /// Edges that Filter-Kruskal sorts at first: this many, and `batch_halves / 2` for each node.
    batch: usize,
    batch_halves: usize,
    /// Fewer edges than this are sorted by comparison.
    radix_sort_from: usize,
    /// Edges in one thread's share of a pass.
    grain: usize,
}

impl Packed {
    /// O(1). Every threshold at its least, so that a graph of a few nodes takes every fast path,
    /// and every change of form. For audits: it is slow.
    pub fn least_thresholds() -> Self {
        Self {
            dense_after: 2,
            dense_share: usize::MAX,
            most_heaped: 1,
            most_sorted: 1,
            stale_slack: 0,
            heap_bits: 1,
            batch: 1,
            batch_halves: 0,
            radix_sort_from: 2,
            grain: 1,
        }
    }

    /// For a search with no target and no cut-off, which will likely need arrays, and so gets them sooner.
    pub(crate) fn for_full_search() -> Self {
        Self { dense_after: 8, dense_share: 256, ..Self::default() }
    }

    pub(crate) fn queue<W: Weight>(&self, nodes: usize) -> Queue<W> {
        Queue::new(self, nodes)
    }
}

impl Default for Packed {
    fn default() -> Self {
        Self {
            dense_after: 128,
            dense_share: 32,
            most_heaped: 256,
            most_sorted: 96,
            stale_slack: 4096,
            heap_bits: 3,
            batch: 64,
            batch_halves: 3,
            radix_sort_from: 128,
            grain: 1 << 16,
        }
    }
}

impl Backend for Packed {
    type Map<V: Clone> = NodeMap<V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        table
    }

    fn map<V: Clone>(&self, nodes: usize) -> NodeMap<V> {
        NodeMap::new(nodes, self.dense_after + nodes / self.dense_share)
    }

    fn priority_queue<W: Weight>(&self, nodes: usize) -> impl PriorityQueue<u32, W> {
        heap::Heap::new(self.map(nodes), self.heap_bits)
    }

    fn monotone_queue<W: Weight>(&self, nodes: usize) -> impl MonotoneQueue<u32, W> {
        self.queue(nodes)
    }

    fn union_find(&self, nodes: usize) -> impl UnionFind {
        union_find::Classes::new(nodes)
    }

    fn work_list<W: Weight>(&self, nodes: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>> {
        filter::FilterList::new(*self, nodes, edges)
    }

    fn export<V: Clone>(&self, map: NodeMap<V>, _: usize, _: &[u32]) -> NodeMap<V> {
        map.put_away()
    }
}

#[test]
fn a_map_changes_form_after_a_share_of_the_nodes_or_at_once_for_audits() {
    let listed = |packed: Packed| packed.map::<()>(3200).most_listed;
    let tunings = [Packed::default(), Packed::for_full_search(), Packed::least_thresholds()];
    assert_eq!(tunings.map(listed), [228, 20, 2]);
}
