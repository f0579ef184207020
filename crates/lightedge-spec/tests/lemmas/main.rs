//! Level 1 against its sources: their lemmas as properties, each near-linear equivalent against
//! its definition, and each check against a state that breaks it.

mod bellman_ford;
mod boruvka;
mod dijkstra;
mod graphs;
mod index;
mod kruskal;
mod matroids;
mod paths;
mod prim;
mod routes;
mod trees;
mod witnesses;

use lightedge_spec::sets::subsets;
use lightedge_spec::tree::is_mst;
use lightedge_spec::{Digraph, Edge, EdgeSet, Graph, Names};
use lightedge_testkit::{Triple, small_multigraphs, small_simple_graphs};

fn letters() -> Names {
    Names::new(('a'..='h').map(String::from), 0)
}

fn graph(nodes: usize, edges: &[Triple]) -> Graph {
    Graph::new(0..nodes, Edge::list(edges.to_vec())).named(letters())
}

fn digraph(nodes: usize, edges: &[Triple]) -> Digraph {
    Digraph::new(0..nodes, Edge::list(edges.to_vec())).named(letters())
}

/// The edges with these ids.
fn some(edges: &[Triple], ids: &[usize]) -> EdgeSet {
    Edge::list(edges.to_vec()).into_iter().filter(|edge| ids.contains(&edge.id)).collect()
}

/// Every multigraph on 3 nodes with up to 3 edges that weigh 1 or 2.
fn tiny_graphs() -> Vec<Graph> {
    small_multigraphs(3, false, &[1, 2], 3).iter().map(|edges| graph(3, edges)).collect()
}

/// Those, and every simple graph on 4 nodes with the same weights.
fn small_graphs() -> Vec<Graph> {
    let simple = small_simple_graphs(4, false, &[1, 2]);
    tiny_graphs().into_iter().chain(simple.iter().map(|edges| graph(4, edges))).collect()
}

/// Every directed multigraph on 3 nodes with up to 3 edges that weigh 0 or 1, and every simple one
/// whose edges weigh 1 or 3, so that a detour can be shorter.
fn small_digraphs() -> Vec<Digraph> {
    let lists = [small_multigraphs(3, true, &[0, 1], 3), small_simple_graphs(3, true, &[1, 3])].concat();
    lists.iter().map(|edges| digraph(3, edges)).collect()
}

fn components(graph: &Graph) -> Vec<Graph> {
    let all = graph.nodes().iter().map(|&node| (node, graph.component_of(node)));
    all.filter(|(node, part)| part.nodes().first() == Some(node)).map(|(_, part)| part).collect()
}

/// The edge sets that are `is_MST` in each component.
fn minimum_forests(graph: &Graph) -> Vec<EdgeSet> {
    let parts = components(graph);
    let minimum = |edges: &EdgeSet| parts.iter().all(|part| is_mst(part, &part.restrict_edges(edges)));
    subsets(graph.edges()).into_iter().filter(minimum).collect()
}
