//! Lesson 2: say why Prim's rule works. Fill in each BLANK, and run `cargo exercise invariant`.
//!
//! `state.roots` holds the root, `state.tree` the chosen edges, and `state.nodes()` the root and their ends.
//! From `lightedge_spec` you may use all of `tree`, such as `tree::is_subset_mst(graph, edges)`.
//! `chosen.reachable(nodes)` gives the nodes that the chosen edges connect to any of `nodes`.

use lightedge_exercises::Verdict;
use lightedge_spec::prim::State;
use lightedge_spec::{Graph, tree};

/// Must hold at the start, be kept by every step, and make any last state a minimum spanning tree.
pub fn invariant(graph: &Graph, state: &State) -> bool {
    let chosen = graph.restrict_edges(&state.tree);
    // BLANK: this is true of every run, and proves too little.
    tree::cycle_free(&chosen)
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::invariant(invariant)
}
