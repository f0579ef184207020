//! From an edge list to a graph of the crate `lightedge`.

use crate::graph;

#[test]
fn an_undirected_edge_gets_an_edge_back_after_all_the_others() {
    let roads = graph("from,to,km,oneway\np,q,4,no\nq,r,2,yes\n").to_digraph::<u32>().unwrap();
    assert_eq!(roads.route("q", "p").unwrap().unwrap().edges()[0].id(), 2);
    assert_eq!(roads.shortest_paths("p").unwrap().distance("r"), Some(6));
    assert_eq!(roads.shortest_paths("r").unwrap().distance("q"), None);
}

#[test]
fn a_weight_that_the_type_cannot_hold_is_refused_with_its_line() {
    for weight in ["4.5", "300", "-1"] {
        let error = graph(format!("from,to,km\np,q,1\nq,r,{weight}\n")).to_graph::<u8>().unwrap_err();
        assert_eq!(error.line(), Some(3), "{error}");
    }
    let whole = graph("from,to,km\np,q,2.0\nq,r,1e2\n").to_graph::<u8>().unwrap();
    assert_eq!(whole.minimum_spanning_forest().total(), Ok(102));
}
