//! Prim's algorithm on a backend's structures.

use lightedge_generic::prim::Prim;
use lightedge_generic::{Adjacency, Map, PriorityQueue, Via};

use crate::backend::{Backend, Packed};
use crate::reach;
use crate::view::{Renumbered, Rows};

/// The edges chosen for the components of `roots`, in the order they were chosen.
pub(crate) fn run<G: Adjacency<Node = u32>>(
    backend: &impl Backend,
    graph: G,
    nodes: usize,
    roots: std::ops::Range<u32>,
) -> Vec<G::Edge> {
    span(graph, roots, backend.priority_queue(nodes), backend.map(nodes), backend.map(nodes))
}

/// The same on these structures, which are empty. It is proved in `proofs/runs.mlw`.
pub(crate) fn span<G, R, Q, P, S>(graph: G, roots: R, queue: Q, parent: P, in_tree: S) -> Vec<G::Edge>
where
    G: Adjacency,
    R: Iterator<Item = G::Node>,
    Q: PriorityQueue<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    S: Map<G::Node, ()>,
{
    let mut prim = Prim::new(graph, roots, queue, parent, in_tree);
    let mut joined = Vec::new();
    while let Some(node) = prim.step() {
        joined.push(node);
    }
    let parents: &P = prim.parent();
    let mut edges = Vec::with_capacity(joined.len());
    for node in &joined {
        if let Some((_, edge)) = parents.get(node) {
            edges.push(edge.clone());
        }
    }
    edges
}

/// The same for one root. A small component is numbered anew, so that its cost does not depend on the graph's size.
pub(crate) fn tree<G: Rows>(packed: &Packed, graph: G, nodes: usize, root: u32) -> Vec<G::Edge> {
    if !reach::is_small(packed, &graph, nodes, &[root]) {
        return run(packed, graph, nodes, root..root + 1);
    }
    let numbers = packed.fresh_numbers(nodes);
    let (room, root) = (numbers.room.first, numbers.number(root));
    run(packed, Renumbered { graph, numbers }, room, root..root + 1)
}
