//! A solution to `starters/specification.rs`.

use lightedge_exercises::Verdict;
use lightedge_spec::{EdgeSet, Graph, sets, tree, weight};

/// Whether `answer` is a minimum spanning tree of `graph`, which is connected.
pub fn is_right(graph: &Graph, answer: &EdgeSet) -> bool {
    let rivals = || sets::subsets(graph.edges()).into_iter().filter(|rival| is_spanning_tree(graph, rival));
    is_spanning_tree(graph, answer) && rivals().all(|rival| weight(answer) <= weight(&rival))
}

/// Whether `edges` are the graph's, and join all its nodes without a cycle.
pub fn is_spanning_tree(graph: &Graph, edges: &EdgeSet) -> bool {
    let chosen = graph.restrict_edges(edges);
    edges.is_subset(graph.edges()) && tree::connected(&chosen) && tree::cycle_free(&chosen)
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::specification(is_right)
}
