//! The greedy algorithm on a backend's structures.

use lightedge_generic::WorkList;
use lightedge_generic::kruskal::{Acyclic, Greedy, Step};

use crate::backend::Backend;
use crate::{IndependentSet, Weight};

/// The positions and the weights of a minimum spanning forest's edges, lightest first.
pub(crate) fn run<W: Weight>(
    backend: &impl Backend,
    nodes: usize,
    edges: &[(u32, u32, W)],
) -> (Vec<u32>, Vec<W>) {
    let forest = Acyclic::new(backend.union_find(nodes), nodes);
    let most = nodes.min(edges.len());
    let (mut ids, mut weights) = (Vec::with_capacity(most), Vec::with_capacity(most));
    choose(backend.work_list(nodes, edges), forest, |edge| {
        ids.push(edge.id);
        weights.push(edge.weight);
    });
    (ids, weights)
}

/// Hands `keep` each element of a minimum basis, lightest first.
pub(crate) fn choose<E>(work: impl WorkList<E>, chosen: impl IndependentSet<E>, mut keep: impl FnMut(E)) {
    let mut greedy = Greedy::new(work, chosen);
    while let Some(step) = greedy.step() {
        if let Step::Chose(element) = step {
            keep(element);
        }
    }
}
