//! The right answers to three further questions about the paths between two nodes: the next shortest paths, the paths that tie,
//! and a path by an inexact estimate. No weight may be negative. Like [`shortest`](crate::shortest), these range over all paths.

use crate::shortest::{delta, int_vertices, is_path, paths};
use crate::{Digraph, Edge, EdgeSet, Node, Weight, weight};

fn distance(graph: &Digraph, from: Node, to: Node) -> Option<Weight> {
    delta(graph, &[from].into(), to)
}

/// Every path that repeats no node, shortest first. A listing is right if it has these paths, and their weights in this order.
pub fn simple_paths(graph: &Digraph, from: Node, to: Node) -> Vec<Vec<Edge>> {
    let mut all = paths(graph, &[from].into(), to);
    all.sort_by_key(|path| weight(path));
    all
}

/// The paths that repeat no node, and than which none is shorter.
pub fn tied_paths(graph: &Digraph, from: Node, to: Node) -> Vec<Vec<Edge>> {
    let least = distance(graph, from, to);
    simple_paths(graph, from, to).into_iter().filter(|path| Some(weight(path)) == least).collect()
}

/// The edges that lie on some shortest walk, but for self-loops. A walk may repeat nodes.
pub fn tied_edges(graph: &Digraph, from: Node, to: Node) -> EdgeSet {
    let through =
        |edge: &Edge| Some(distance(graph, from, edge.from)? + edge.weight + distance(graph, edge.to, to)?);
    let least = distance(graph, from, to);
    graph
        .edges()
        .iter()
        .filter(|edge| edge.from != edge.to && least.is_some() && through(edge) == least)
        .copied()
        .collect()
}

/// Whether the tied edges hold a cycle, so that the shortest walks are endless. Only then may a count be refused.
pub fn has_endless_ties(graph: &Digraph, from: Node, to: Node) -> bool {
    let tied = Digraph::new([], tied_edges(graph, from, to));
    tied.edges().iter().any(|edge| distance(&tied, edge.to, edge.from).is_some())
}

/// Whether A* with this estimate may answer with `route`. There is a route exactly if there is a path. It is real and repeats no
/// node, and it is a shortest one if the estimate never exceeds a node's distance to the goal.
pub fn is_inexact_answer(
    graph: &Digraph,
    [from, to]: [Node; 2],
    estimate: impl Fn(Node) -> Weight,
    route: Option<&[Edge]>,
) -> bool {
    let (Some(route), Some(least)) = (route, distance(graph, from, to)) else {
        return route.is_none() && distance(graph, from, to).is_none();
    };
    let is_admissible =
        graph.nodes().iter().all(|&node| distance(graph, node, to).is_none_or(|rest| estimate(node) <= rest));
    let is_simple = int_vertices(route).len() == route.len() && !int_vertices(route).contains(&to);
    is_path(graph, from, route, to) && is_simple && (!is_admissible || weight(route) == least)
}
