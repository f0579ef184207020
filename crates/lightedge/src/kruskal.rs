//! Kruskal's algorithm on a backend's structures.

use lightedge_generic::kruskal::{Acyclic, Edge, Greedy, Step};
use lightedge_generic::{UnionFind, WorkList};

use crate::Weight;
use crate::backend::Backend;

/// The positions and the weights of a minimum spanning forest's edges, lightest first.
pub(crate) fn run<W: Weight>(
    backend: &impl Backend,
    nodes: usize,
    edges: &[(u32, u32, W)],
) -> (Vec<u32>, Vec<W>) {
    choose(backend.work_list(nodes, edges), backend.union_find(nodes), nodes, nodes.min(edges.len()))
}

/// The same on these structures, with room for `expected` edges at first. It is proved in `proofs/runs.mlw`.
pub(crate) fn choose<W, L: WorkList<Edge<W>>, U: UnionFind>(
    work: L,
    partition: U,
    nodes: usize,
    expected: usize,
) -> (Vec<u32>, Vec<W>) {
    let mut greedy = Greedy::new(work, Acyclic::new(partition, nodes));
    let mut ids = Vec::with_capacity(expected);
    let mut weights = Vec::with_capacity(expected);
    while let Some(step) = greedy.step() {
        if let Step::Chose(edge) = step {
            ids.push(edge.id);
            weights.push(edge.weight);
        }
    }
    (ids, weights)
}
