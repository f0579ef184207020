//! The data structures that the algorithms run on.
//!
//! | | [`Packed`], the default | [`Persistent`], as in the paper's §5.6 |
//! |---|---|---|
//! | Graph | Flat adjacency arrays | A red-black tree of adjacency lists |
//! | Maps | An array that grows | Red-black trees |
//! | Prim's queue | Indexed 8-ary heap | Priority search tree |
//! | Dijkstra's queue | A 4-ary heap, then a ladder of buckets | Priority search tree |
//! | Kruskal | Filter-Kruskal with a radix sort; union-find in an array | One sort; union-find in a tree |
//!
//! ```
//! use lightedge::{Digraph, backend::Persistent};
//!
//! let roads = Digraph::from_edges([("s", "a", 1), ("a", "t", 2)])?;
//! assert_eq!(roads.paths().from(&"s").run_on(&Persistent)?.distance(&"t"), Some(3));
//! # Ok::<(), lightedge::Error>(())
//! ```

pub(crate) mod cells;
pub(crate) mod packed;
pub mod persistent;
mod table;

use std::cmp::Ordering;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, Map, MonotoneQueue, PriorityQueue, UnionFind, WorkList};

use crate::Weight;
use packed::Room;
pub use packed::{NodeMap, Packed};
pub(crate) use table::Links;
pub use table::Table;

/// The [`Backend`] of the paper, made of the structures in [`persistent`]. Each operation on a map,
/// queue or partition takes O(log n) or O(log² n), and a run first copies the graph into a tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Persistent;

/// A choice of data structures for the nodes `0..nodes`: an instantiation of level 3.
///
/// The API and the audit both get their structures here, so what is audited is what runs. If a
/// structure breaks the laws of its trait, the algorithms may give a wrong answer, loop or panic.
pub trait Backend {
    /// The type of its maps.
    type Map<V: Clone>: Map<u32, V>;

    /// The graph in `table`, with the table's links for edges.
    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W>;

    /// An empty map.
    fn map<V: Clone>(&self, nodes: usize) -> Self::Map<V>;

    /// An empty queue for Prim's algorithm.
    fn priority_queue<W: Weight>(&self, nodes: usize) -> impl PriorityQueue<u32, W>;

    /// An empty queue for Dijkstra's algorithm.
    fn monotone_queue<W: Weight>(&self, nodes: usize) -> impl MonotoneQueue<u32, W>;

    /// Every node in a class of its own.
    fn union_find(&self, nodes: usize) -> impl UnionFind;

    /// All these `(from, to, weight)` edges, each with its position for an id.
    fn work_list<W: Weight>(&self, nodes: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>>;

    /// A map's entries for `keys`, and perhaps others, in the form that answers keep.
    fn export<V: Clone>(&self, map: Self::Map<V>, nodes: usize, keys: &[u32]) -> NodeMap<V> {
        let mut copy: NodeMap<V> = NodeMap::new(Room::exactly(nodes));
        for key in keys {
            if let Some(value) = Map::get(&map, key) {
                copy.insert(*key, value.clone());
            }
        }
        copy
    }

    /// Arrays cost as much as their largest node number, so a short search on [`Packed`] numbers its nodes anew.
    #[doc(hidden)]
    fn as_packed(&self) -> Option<&Packed> {
        None
    }
}

/// The total order of valid weights.
#[inline]
pub(crate) fn order<W: Weight>(a: &W, b: &W) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}

#[inline]
fn numbered<W: Clone>(id: usize, edge: &(u32, u32, W)) -> Edge<W> {
    let (from, to, weight) = edge;
    Edge { from: *from, to: *to, id: id as u32, weight: weight.clone() }
}

/// For [`Structure::invariant`](lightedge_generic::Structure::invariant).
fn ensure(holds: bool, otherwise: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(otherwise.to_owned()) }
}
