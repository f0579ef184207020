//! The fast instantiation: flat arrays, changed in place.

mod filter;
mod heap;
mod ladder;
mod near;
mod node_map;
mod numbers;
mod piles;
mod queue;
mod sort;
pub(crate) mod threads;
mod union_find;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, MonotoneQueue, PriorityQueue, UnionFind, WorkList};

use super::{Backend, Table};
use crate::Weight;
pub use node_map::NodeMap;
pub(crate) use node_map::Room;
pub(crate) use numbers::{Lease, Listed, Numbers};
pub(crate) use queue::Queue;

/// The default [`Backend`]. Its structures change form as they grow, at thresholds that this
/// value holds. Thresholds and threads never change a distance or a total.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Packed {
    /// The slots that a map starts with: at most this many in a full search, and `first_room` in any other.
    full_room: usize,
    first_room: usize,
    /// A search counts as full once its sources are seen to reach one edge for each this many nodes of the graph.
    pub(crate) full_share: usize,
    /// An answer that has met up to this many nodes finds one by scanning them, and a larger one by hashing.
    pub(crate) most_scanned: usize,
    /// Dijkstra's queue keeps up to this many entries in a heap, and spreads more over buckets.
    most_heaped: usize,
    /// It sorts a bucket of up to this many entries, and spreads a fuller one again.
    most_sorted: usize,
    /// Stale entries that Dijkstra's queue tolerates beyond two for each live entry.
    stale_slack: usize,
    /// Edges that Filter-Kruskal sorts at first: this many, and `batch_halves / 2` for each node.
    batch: usize,
    batch_halves: usize,
    /// Fewer edges than this are sorted by comparison.
    radix_sort_from: usize,
    /// Edges in one thread's share of a pass.
    grain: usize,
    /// The most steps that one end of a bidirectional search takes before the other may have its turn.
    pub(crate) longest_turn: u32,
    /// From this many searches on, a table prepares an index if they are long. On road maps that costs some tens.
    pub(crate) index_from: usize,
    /// A table's searches are spread over the cores if they may touch more nodes than this in all.
    pub(crate) table_grain: usize,
    /// The cells of an index are split on several cores if they have more nodes than this in all.
    pub(crate) dissection_grain: usize,
}

impl Packed {
    /// A backend with every size threshold at its least value, so that even a graph of a few nodes takes every fast
    /// path. It is slow, and is meant for audits.
    pub fn least_thresholds() -> Self {
        Self {
            full_room: 1,
            first_room: 1,
            full_share: 1,
            most_scanned: 1,
            most_heaped: 1,
            most_sorted: 1,
            stale_slack: 0,
            batch: 1,
            batch_halves: 0,
            radix_sort_from: 2,
            grain: 1,
            longest_turn: 1,
            index_from: 1,
            table_grain: 1,
            dissection_grain: 1,
        }
    }

    fn room_for_all(&self, nodes: usize) -> Room {
        Room { first: nodes.min(self.full_room), most: nodes }
    }

    /// For a full search of a graph of this many nodes, which keep their numbers.
    pub(crate) fn own_numbers(&self, nodes: usize) -> Numbers {
        Numbers::own(self.room_for_all(nodes))
    }

    /// For a search that may stop early, and so numbers the nodes as it meets them.
    pub(crate) fn fresh_numbers(&self, nodes: usize) -> Numbers {
        Numbers::fresh(Room { first: self.first_room, most: nodes })
    }

    /// For a search of a graph that numbers its nodes in that way itself.
    pub(crate) fn growing_numbers(&self) -> Numbers {
        Numbers::own(Room { first: self.first_room, most: usize::MAX })
    }
}

impl Default for Packed {
    fn default() -> Self {
        Self {
            full_room: usize::MAX,
            first_room: 128,
            full_share: 128,
            most_scanned: 128,
            most_heaped: 256,
            most_sorted: 96,
            stale_slack: 4096,
            batch: 64,
            batch_halves: 3,
            radix_sort_from: 128,
            grain: 1 << 16,
            longest_turn: 32,
            index_from: 200,
            table_grain: 1 << 14,
            dissection_grain: 1 << 10,
        }
    }
}

impl Backend for Packed {
    type Map<V: Clone> = NodeMap<V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        table
    }

    fn map<V: Clone>(&self, nodes: usize) -> NodeMap<V> {
        NodeMap::new(self.room_for_all(nodes))
    }

    fn priority_queue<W: Weight>(&self, nodes: usize) -> impl PriorityQueue<u32, W> {
        heap::Heap::new(self.room_for_all(nodes).first)
    }

    fn monotone_queue<W: Weight>(&self, nodes: usize) -> impl MonotoneQueue<u32, W> {
        Queue::new(self, self.room_for_all(nodes))
    }

    fn union_find(&self, nodes: usize) -> impl UnionFind {
        union_find::Classes::new(nodes)
    }

    fn work_list<W: Weight>(&self, nodes: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>> {
        filter::FilterList::new(*self, nodes, edges)
    }

    fn export<V: Clone>(&self, map: NodeMap<V>, _: usize, _: &[u32]) -> NodeMap<V> {
        map
    }

    fn as_packed(&self) -> Option<&Packed> {
        Some(self)
    }
}
