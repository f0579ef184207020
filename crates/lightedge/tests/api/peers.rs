//! petgraph and we agree, on graphs large enough to pass the default thresholds too.

use std::collections::BTreeMap;

use lightedge::{Algorithm, Digraph, Graph};
use petgraph::data::Element;
use petgraph::graph::{DiGraph, UnGraph};

use crate::random_edges;

fn graphs() -> impl Iterator<Item = Vec<(u32, u32, u64)>> {
    let sizes = [(2, 3), (10, 12), (10, 60), (300, 400), (120, 8000), (4000, 14_000)];
    let kinds = sizes.into_iter().flat_map(|size| [1, 4, 1000, 1 << 45].map(|heaviest| (size, heaviest)));
    (0..).zip(kinds).map(|(seed, ((nodes, edges), heaviest))| random_edges(seed, nodes, edges, heaviest))
}

fn their_distances(graph: &DiGraph<(), u64>, source: u32) -> BTreeMap<u32, u64> {
    let distances = petgraph::algo::dijkstra(graph, source.into(), None, |edge| *edge.weight());
    distances.into_iter().map(|(node, distance)| (node.index() as u32, distance)).collect()
}

fn their_total(graph: &UnGraph<(), u64>) -> u64 {
    let weight = |element| if let Element::Edge { weight, .. } = element { weight } else { 0 };
    petgraph::algo::min_spanning_tree(graph).map(weight).sum()
}

#[test]
fn distances_agree() {
    for edges in graphs() {
        let (ours, source) = (Digraph::from_edges(edges.clone()).unwrap(), edges[0].0);
        let paths = ours.shortest_paths(&source).unwrap();
        assert_eq!(paths.verify(), Ok(()));
        let distances = BTreeMap::from_iter(paths.reached().map(|row| (*row.node(), row.distance())));
        assert_eq!(distances, their_distances(&DiGraph::from_edges(&edges), source));
    }
}

#[test]
fn totals_agree() {
    for edges in graphs() {
        let (ours, total) =
            (Graph::from_edges(edges.clone()).unwrap(), their_total(&UnGraph::from_edges(&edges)));
        for algorithm in [Algorithm::Kruskal, Algorithm::Prim] {
            let forest = ours.forest().algorithm(algorithm).run().unwrap();
            assert_eq!((forest.total(), forest.verify()), (Ok(total), Ok(())));
        }
    }
}

#[cfg(feature = "petgraph")]
mod in_place {
    use lightedge::Error;
    use lightedge::petgraph::{minimum_spanning_forest, minimum_spanning_tree, search, verify_forest};
    use petgraph::graphmap::{DiGraphMap, UnGraphMap};
    use petgraph::stable_graph::StableUnGraph;
    use petgraph::visit::EdgeRef;

    use super::*;

    #[test]
    fn answers_on_petgraphs_own_graphs_agree() {
        for edges in graphs() {
            let (directed, undirected, start) =
                (DiGraph::from_edges(&edges), UnGraph::from_edges(&edges), edges[0].0);
            let rows = search(&directed, [start.into()], |edge| *edge.weight()).unwrap().map(Result::unwrap);
            let distances = BTreeMap::from_iter(rows.map(|(node, distance)| (node.index() as u32, distance)));
            assert_eq!(distances, their_distances(&directed, start));

            let ours = Graph::from_edges(edges).unwrap();
            let forest = minimum_spanning_forest(&undirected, |edge| *edge.weight()).unwrap();
            assert_eq!(forest.iter().map(|edge| edge.weight()).sum::<u64>(), their_total(&undirected));
            let tree = minimum_spanning_tree(&undirected, start.into(), |edge| *edge.weight()).unwrap();
            assert_eq!(ours.forest().root(&start).verify(tree.iter().map(|edge| edge.id().index())), Ok(()));
        }
    }

    #[test]
    fn exploring_weighs_only_the_edges_of_nodes_yielded_and_stops_at_a_bad_one() {
        let graph = DiGraph::<(), i32>::from_edges(
            (0..1000).map(|node| (node, node + 1, if node == 5 { -1 } else { 1 })),
        );
        let weighed = std::cell::Cell::new(0);
        let weight = |edge: petgraph::graph::EdgeReference<i32>| {
            weighed.set(weighed.get() + 1);
            *edge.weight()
        };
        let mut search = lightedge::petgraph::explore(&graph, [0.into()], weight).unwrap();
        assert_eq!((search.nth(2), weighed.get()), (Some(Ok((2.into(), 2))), 3));
        assert!(matches!(search.last(), Some(Err(lightedge::Error::NegativeWeight(edge))) if edge.id() == 5));
    }

    #[test]
    fn a_removed_node_leaves_a_hole_that_does_no_harm() {
        let mut graph = StableUnGraph::<(), u64>::from_edges([(0, 1, 1), (1, 2, 1), (3, 2, 5), (0, 3, 2)]);
        graph.remove_node(1.into());
        assert_eq!(minimum_spanning_forest(&graph, |edge| *edge.weight()).unwrap().len(), 2);
        assert_eq!(
            search(&graph, [0.into()], |edge| *edge.weight()).unwrap().last(),
            Some(Ok((2.into(), 7)))
        );
        assert!(matches!(
            minimum_spanning_tree(&graph, 1.into(), |edge| *edge.weight()),
            Err(Error::UnknownNode(_))
        ));
    }

    #[test]
    fn a_node_that_a_graph_map_lacks_is_no_panic() {
        let graph = DiGraphMap::<_, i32>::from_edges([("s", "t", 4)]);
        assert!(matches!(search(&graph, ["z"], |edge| *edge.2), Err(Error::UnknownNode(_))));
        assert!(matches!(search(&graph, ["s"], |edge| -edge.2), Err(Error::NegativeWeight(_))));
        let mut search = search(&graph, ["s"], |edge| *edge.2).unwrap();
        assert_eq!(
            (search.by_ref().count(), search.distance(&"t"), search.distance(&"z")),
            (2, Some(4), None)
        );
    }

    #[test]
    fn a_weight_that_is_bad_from_one_end_only_is_refused_under_its_edges_id() {
        let graph = UnGraphMap::<_, f64>::from_edges([(7, 8, 1.0), (0, 1, 1.0), (1, 2, 1.0), (5, 6, 1.0)]);
        let weight =
            |(from, to, weight): (i32, i32, &f64)| if (from, to) == (2, 1) { f64::NAN } else { *weight };
        let tree = minimum_spanning_tree(&graph, 2, weight).map(drop);
        let paths = search(&graph, [2], weight).unwrap().try_for_each(|step| step.map(drop));
        for outcome in [tree, paths] {
            assert!(matches!(&outcome, Err(Error::InvalidWeight(edge)) if edge.id() == 2), "{outcome:?}");
        }
        let parallel =
            petgraph::graph::UnGraph::<(), f64>::from_edges([(0, 1, 1.0), (1, 0, 1.0), (0, 1, 2.0)]);
        let tree = minimum_spanning_tree(&parallel, 1.into(), |edge| {
            if edge.source().index() == 1 && *edge.weight() == 2.0 { f64::NAN } else { 1.0 }
        });
        assert!(matches!(tree, Err(Error::InvalidWeight(edge)) if edge.id() == 2));
    }

    #[test]
    fn a_wrong_forest_on_petgraphs_graph_fails_its_certificate() {
        let graph = UnGraphMap::<_, u8>::from_edges([(0, 1, 1), (1, 2, 2), (2, 0, 3)]);
        let judge = |edges: [(i32, i32, &'static u8); 2]| {
            verify_forest(&graph, None, |edge| *edge.2, edges).map_err(|error| error.to_string())
        };
        assert_eq!(judge([(2, 1, &2), (0, 1, &1)]), Ok(()));
        assert!(judge([(0, 2, &3), (0, 1, &1)]).unwrap_err().starts_with("`cycle_property` fails: swap"));
        assert_eq!(
            judge([(0, 2, &2), (0, 1, &1)]),
            Err("`graph_edges` fails: the graph has no edge 0–2 (2)".into())
        );
        assert_eq!(judge([(0, 9, &2), (0, 1, &1)]), Err("node 9 is not in the graph".into()));
    }

    #[test]
    fn a_search_fails_its_certificate_once_the_weights_have_changed() {
        let (graph, toll) =
            (DiGraphMap::<_, u8>::from_edges([(0, 1, 5), (0, 2, 6)]), std::cell::Cell::new(0));
        let weight = |(_, to, weight): (i32, i32, &u8)| if to == 2 { weight - toll.get() } else { *weight };
        let mut search = search(&graph, [0], weight).unwrap();
        let verdict = |search: &lightedge::Search<_>, off| {
            toll.set(off);
            let verdict = lightedge::Search::<lightedge::petgraph::View<_, _>>::verify(search);
            toll.set(0);
            verdict.map_err(|violation| violation.check())
        };
        assert_eq!(search.nth(1), Some(Ok((1, 5))));
        assert_eq!((verdict(&search, 1), verdict(&search, 2)), (Ok(()), Err("extent")));
        assert_eq!(search.by_ref().count(), 1);
        assert_eq!((verdict(&search, 0), verdict(&search, 1)), (Ok(()), Err("no_shortcut")));
    }
}

#[cfg(feature = "petgraph")]
#[test]
fn a_graph_map_may_have_tuples_or_strings_for_nodes() {
    use petgraph::graphmap::{DiGraphMap, NodeTrait};

    fn run<N: NodeTrait + std::fmt::Debug>([s, a, t, unknown]: [N; 4]) {
        let graph = DiGraphMap::<N, u32>::from_edges([(s, t, 9), (s, a, 1), (a, t, 2)]);
        let astar = |from| lightedge::petgraph::astar(&graph, from, |node| node == t, |edge| *edge.2, |_| 0);
        let explore = |from| lightedge::petgraph::explore(&graph, [from], |edge| *edge.2);
        assert_eq!(astar(s).unwrap().unwrap().nodes(), [s, a, t]);
        assert_eq!(explore(s).unwrap().last(), Some(Ok((t, 3))));
        assert!(astar(unknown).is_err() && explore(unknown).is_err());
    }
    run([(0, 0), (0, 1), (1, 1), (2, 2)]);
    run(["s", "a", "t", "x"]);
    run([2u8, 1, 0, 3]);
}
