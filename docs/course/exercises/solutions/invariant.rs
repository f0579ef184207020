//! A solution to `starters/invariant.rs`.

use lightedge_exercises::Verdict;
use lightedge_spec::prim::State;
use lightedge_spec::{Graph, tree};

/// Must hold at the start, be kept by every step, and make any last state a minimum spanning tree.
pub fn invariant(graph: &Graph, state: &State) -> bool {
    let chosen = graph.restrict_edges(&state.tree);
    tree::is_subset_mst(graph, &state.tree) && chosen.reachable(&state.roots) == state.nodes()
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::invariant(invariant)
}
