//! Lookups, owned answers, and the standard traits.

use std::hash::{BuildHasher, RandomState};
use std::panic::{RefUnwindSafe, UnwindSafe};

use lightedge::{Digraph, Edge, Graph, PathQuery, Paths, PersistentDigraph};

const EDGES: [(char, char, u8); 4] = [('b', 'c', 1), ('a', 'b', 2), ('b', 'b', 3), ('b', 'a', 4)];

fn parts(edge: Edge<char, u8>) -> (usize, char, char, u8) {
    (edge.id(), *edge.from(), *edge.to(), edge.weight())
}

#[test]
fn graphs_give_their_nodes_edges_and_successors() {
    let (directed, undirected) = (Digraph::from_edges(EDGES).unwrap(), Graph::from_edges(EDGES).unwrap());
    for (id, (from, to, weight)) in EDGES.into_iter().enumerate() {
        assert_eq!(
            [directed.edge(id), undirected.edge(id)].map(|edge| edge.map(parts)),
            [Some((id, from, to, weight)); 2]
        );
    }
    assert_eq!((directed.edge(4), undirected.edge(4)), (None, None));
    assert_eq!(
        ['c', 'x'].map(|node| [directed.contains_node(&node), undirected.contains_node(&node)]),
        [[true; 2], [false; 2]]
    );
    assert!(directed.successors(&'b').map(|edge| edge.id()).eq([0, 2, 3]));
    assert!(undirected.successors(&'a').map(parts).eq([(1, 'a', 'b', 2), (3, 'a', 'b', 4)]));
    assert_eq!((directed.successors(&'x').len(), undirected.successors(&'x').len()), (0, 0));
}

#[test]
fn a_function_can_return_the_edges_of_a_forest_that_it_made() {
    fn chosen(graph: &Graph<char, u8>) -> impl Iterator<Item = Edge<'_, char, u8>> {
        graph.minimum_spanning_forest().into_edges()
    }
    assert!(chosen(&Graph::from_edges(EDGES).unwrap()).map(|edge| edge.id()).eq([0, 1]));
}

/// It would not compile if one of these types held its nodes or weights in a cell, or lost an automatic trait.
#[test]
fn borrows_in_nodes_and_weights_can_be_shortened() {
    type All<'g, T> =
        (Digraph<T, T>, Graph<T, u8>, PersistentDigraph<T, T>, PathQuery<'g, T, T>, Paths<'g, T, T>);
    fn shortened<'a>(all: Option<All<'a, &'static str>>) -> Option<All<'a, &'a str>> {
        all
    }
    fn shared<T: Send + Sync + UnwindSafe + RefUnwindSafe>(value: T) -> T {
        value
    }
    assert!(shared(shortened(None)).is_none());
}

#[test]
fn a_search_over_strings_is_asked_by_str() {
    let edges = || [(String::from("s"), String::from("t"), 4)];
    let graph = Digraph::from_edges(edges()).unwrap();
    macro_rules! ask {
        ($($search:expr),+) => {$(
            let mut search = $search;
            search.by_ref().for_each(drop);
            assert_eq!((search.distance_to("t"), search.distance_to("s"), search.distance_to("u")), (Some(4), Some(0), None));
            assert_eq!((search.path_to("t").unwrap().nodes().len(), search.distance(&"t".into())), (2, Some(4)));
            assert_eq!(search.distance(&"s".into()), Some(0));
            assert_eq!(format!("{search:?}"), "Search { is_exhausted: true, has_failed: false, .. }");
        )+};
    }
    ask!(
        graph.paths().from("s").search().unwrap(),
        graph.weighed(|edge| Some(edge.weight())).search(["s"]).unwrap(),
        lightedge::search([String::from("s")], |_| [(String::from("t"), 4)]),
        PersistentDigraph::from_edges(edges()).unwrap().search(["s".into()]).unwrap()
    );
}

#[test]
fn graphs_are_equal_and_hash_alike_exactly_if_nodes_and_edges_are() {
    let hasher = RandomState::new();
    macro_rules! compare {
        ($($graph:ident $(by $hash:ident)?),+) => {$(
            let graphs = [$graph::default(), $graph::new(['a'], []).unwrap(), $graph::new(['a'], [('a', 'a', 1)]).unwrap(), $graph::new(['a'], [('a', 'a', 2)]).unwrap()];
            for (one, other) in (0..16).map(|code| (code / 4, code % 4)) {
                assert_eq!(graphs[one] == graphs[other].clone(), one == other);
                $(assert_eq!(hasher.$hash(&graphs[one]) == hasher.$hash(graphs[other].clone()), one == other);)?
            }
        )+};
    }
    compare!(Graph by hash_one, Digraph by hash_one, PersistentDigraph);
}

#[test]
fn queries_and_answers_clone_compare_and_print() {
    let graph = Graph::from_edges(EDGES).unwrap();
    let query = graph.paths().from(&'a').to(&'c').within(9);
    assert_eq!(format!("{:?}", query.clone()), "PathQuery { from: ['a'], to: Some('c'), within: Some(9) }");
    assert!(format!("{:?}", query.clone().from(&'x')).contains("UnknownNode"));
    let paths = query.run().unwrap();
    assert_eq!(
        format!("{:?}", paths.reached().next().unwrap()),
        "Reached { node: 'a', distance: 0, via: None }"
    );
    assert_eq!(format!("{paths:?}"), "{'a': 0, 'b': 2, 'c': 3}");
    let from = |source| graph.paths().from(&source).within(0).run().unwrap();
    assert!(paths == graph.shortest_paths(&'a').unwrap() && paths != from('a') && from('a') != from('c'));

    let (forests, lonely) = (graph.forest(), Graph::new(['z'], EDGES).unwrap());
    assert!(
        forests.run().unwrap() == graph.minimum_spanning_forest()
            && forests.run() != forests.clone().maximum().run()
    );
    assert!(forests.run() != lonely.forest().run());
}
