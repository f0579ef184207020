//! Lesson 1: say when an answer is right. Fill in each BLANK, and run `cargo exercise specification`.
//!
//! From `lightedge_spec` you may use:
//! - `graph.restrict_edges(edges)`: the graph with all its nodes, and those of `edges` that it has;
//! - `tree::connected(graph)` and `tree::cycle_free(graph)`;
//! - `sets::subsets(edges)` and `weight(edges)`.
//!
//! The judge has `is_mst` and `is_spanning_tree`. Calling them would teach you nothing.

use lightedge_exercises::Verdict;
#[allow(unused_imports, reason = "the blanks need them")]
use lightedge_spec::{EdgeSet, Graph, sets, tree, weight};

/// Whether `answer` is a minimum spanning tree of `graph`, which is connected.
pub fn is_right(graph: &Graph, answer: &EdgeSet) -> bool {
    // BLANK: what makes it minimum?
    is_spanning_tree(graph, answer)
}

fn is_spanning_tree(graph: &Graph, edges: &EdgeSet) -> bool {
    let chosen = graph.restrict_edges(edges);
    // BLANK: this is one clause of three.
    tree::cycle_free(&chosen)
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::specification(is_right)
}
