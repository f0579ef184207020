//! Every step of level 2 against level 1, and each check of level 2 against a state that breaks it.

mod refines_spec {
    mod bellman_ford;
    mod boruvka;
    mod dijkstra;
    mod kruskal;
    mod prim;
}

use lightedge_queue::{Parents, Queue};
use lightedge_spec::{Edge, Graph, Names};
use lightedge_testkit::Triple;

fn letters() -> Names {
    Names::new(('a'..='h').map(String::from), 0)
}

fn graph(nodes: usize, edges: &[Triple]) -> Graph {
    Graph::new(0..nodes, Edge::list(edges.to_vec())).named(letters())
}

/// A `π` that gives each node the edge with that id.
fn parents(edges: &[Triple], ids: &[(usize, usize)]) -> Parents {
    ids.iter().map(|&(node, id)| (node, Edge::list(edges.to_vec())[id])).collect()
}

/// `Q` and `π` with one entry for `node` dropped or overwritten.
fn slips(queue: &Queue, parent: &Parents, node: usize, edge: Edge) -> [(Queue, Parents); 4] {
    let mut slips = [(); 4].map(|()| (queue.clone(), parent.clone()));
    slips[0].0.remove(&node);
    slips[1].0.insert(node, 2);
    slips[2].1.remove(&node);
    slips[3].1.insert(node, edge);
    slips
}
