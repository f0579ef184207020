//! Prim's algorithm on a backend's structures.

use lightedge_generic::prim::Prim;
use lightedge_generic::{Adjacency, Map};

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
    let mut prim =
        Prim::new(graph, roots, backend.priority_queue(nodes), backend.map(nodes), backend.map(nodes));
    let joined: Vec<u32> = std::iter::from_fn(|| prim.step()).collect();
    joined.iter().filter_map(|node| prim.parent().get(node)).map(|(_, edge)| edge.clone()).collect()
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
