//! Small graphs, and words for their parts.

use std::collections::BTreeSet;

use lightedge_spec::forest::{closes_cycle, unspanned_edge};
use lightedge_spec::sets::subsets;
use lightedge_spec::tree::{connected, is_mst, spanning_trees};
use lightedge_spec::{Edge, EdgeSet, Graph, Names, Node, weight};

use crate::lists;

pub const ROOT: Node = 0;

/// Every connected simple graph on up to four nodes with weights from 0 to 2, the smallest first.
pub fn graphs(most_edges: usize) -> Vec<Graph> {
    let names = Names::new(["a", "b", "c", "d"].map(String::from), 0);
    let mut graphs = Vec::new();
    for nodes in 1..=4 {
        let pairs = BTreeSet::from_iter((0..nodes).flat_map(|to| (0..to).map(move |from| (from, to))));
        for pairs in subsets(&pairs).into_iter().filter(|pairs| pairs.len() <= most_edges) {
            for weights in lists(&[1, 2, 0], pairs.len()) {
                let edges = pairs.iter().zip(weights).map(|(&(from, to), weight)| (from, to, weight));
                graphs.push(Graph::new(0..nodes, Edge::list(edges)).named(names.clone()));
            }
        }
    }
    graphs.retain(connected);
    graphs.sort_by_key(|graph| (graph.nodes().len(), graph.edges().len()));
    graphs
}

pub fn describe(graph: &Graph) -> String {
    match graph.edges().len() {
        0 => "Take the graph that is one node, a.".into(),
        _ => format!("Take the graph {}.", show(graph, graph.edges())),
    }
}

pub fn show(graph: &Graph, edges: &EdgeSet) -> String {
    format!("{{{}}}", Vec::from_iter(edges.iter().map(|&edge| graph.names().show(edge))).join(", "))
}

/// Why `answer` is no minimum spanning tree; `None` if level 1 says that it is one.
pub fn flaw(graph: &Graph, answer: &EdgeSet) -> Option<String> {
    let names = graph.names();
    if let Some(&edge) = answer.difference(graph.edges()).next() {
        return Some(format!("{} is not an edge of the graph", names.show(edge)));
    }
    if is_mst(graph, &graph.restrict_edges(answer)) {
        return None;
    }
    if let Some(edge) = closes_cycle(answer) {
        return Some(format!("{} closes a cycle", names.show(edge)));
    }
    if let Some(edge) = unspanned_edge(graph, answer) {
        return Some(format!("it does not connect {} and {}", names.show(edge.from), names.show(edge.to)));
    }
    let lightest = spanning_trees(graph).into_iter().min_by_key(|tree| weight(tree.edges()))?;
    Some(format!("the tree {} is lighter", show(graph, lightest.edges())))
}
