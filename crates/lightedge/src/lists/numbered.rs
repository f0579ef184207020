//! The papers' entry points on edges between the nodes `0..nodes`, whose weights are valid. An edge is named by its
//! position. `proofs/lists.mlw` has the papers' final theorems, which are the contracts of these functions.

use lightedge_generic::dijkstra::{Dijkstra, Error, ErrorOf, Finished};
use lightedge_generic::{Adjacency, Map, MonotoneQueue, Via};

use crate::Weight;
use crate::backend::Table;
use crate::backend::persistent::{Lists, Names, Partition, Queue, SortedList, Tree};
use crate::kruskal::choose;
use crate::prim::span;

/// The edges of a minimum spanning tree of the component of `root`.
pub(super) fn prim_list_impl<W: Weight>(nodes: usize, edges: &[(u32, u32, W)], root: u32) -> Vec<u32> {
    let graph = Lists::new(&Table::new(nodes, edges, true), Names::Ids);
    span(graph, root..root + 1, Queue::default(), Tree::default(), Tree::default())
}

/// Each node that `source` reaches, with its distance, nearest first.
pub(super) fn dijkstra_list<W: Weight>(
    nodes: usize,
    edges: &[(u32, u32, W)],
    source: u32,
) -> Result<Vec<(u32, W)>, Error<u32, u32, W>> {
    let graph = Lists::new(&Table::new(nodes, edges, false), Names::Ids);
    finish_all(graph, source, Queue::default(), Tree::default(), Tree::default())
}

/// The edges of a minimum spanning forest.
pub(super) fn kruskal_checked<W: Weight>(nodes: usize, edges: &[(u32, u32, W)]) -> Vec<u32> {
    choose(SortedList::of_edges(edges), Partition::default(), nodes, 0).0
}

/// A full search on these structures, which are empty. The driver is not proved, so this has a loop of its own.
fn finish_all<G, Q, P, V>(
    graph: G,
    source: G::Node,
    queue: Q,
    parent: P,
    finished: V,
) -> Result<Vec<Finished<G>>, ErrorOf<G>>
where
    G: Adjacency,
    Q: MonotoneQueue<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    V: Map<G::Node, G::Weight>,
{
    let mut run = Dijkstra::new(graph, [source], queue, parent, finished);
    let mut rows = Vec::new();
    while let Some((node, distance)) = run.step()? {
        if distance.is_saturated() {
            return Err(Error::Overflow(node));
        }
        rows.push((node, distance));
    }
    Ok(rows)
}
