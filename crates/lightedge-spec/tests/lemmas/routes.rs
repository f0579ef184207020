//! The three lemmas of routes, on every small graph. Each condition is also seen to matter.

use std::collections::BTreeMap;

use lightedge_spec::routes::{Hierarchy, Meeting, inconsistent, reduced, wrong_route};
use lightedge_spec::shortest::paths;
use lightedge_spec::{Digraph, Edge, Node, Weight};
use lightedge_testkit::few_cases;

use crate::{digraph, small_digraphs};

fn distances(graph: &Digraph, from: Node) -> BTreeMap<Node, Weight> {
    graph.distances(&[from].into())
}

/// The small graphs, and some on four nodes, where a valley can have a way round it.
fn graphs() -> Vec<Digraph> {
    let diamond = |[a, b]: [i128; 2]| digraph(4, &[(0, 1, 1), (1, 2, a), (0, 3, b), (3, 2, 1), (1, 3, 0)]);
    small_digraphs().into_iter().chain([[1, 1], [1, 3], [3, 1]].map(diamond)).collect()
}

#[test]
fn a_route_that_is_shortest_by_consistent_reduced_weights_is_shortest() {
    let mut seen = [0; 2];
    for graph in graphs() {
        let (routes, distances) = (paths(&graph, &[0].into(), 2), distances(&graph, 0));
        for estimates in (0..18).map(|code| [code % 3, code / 3 % 3, code / 9, 0]) {
            let estimate = |node: Node| estimates[node];
            let is_consistent = inconsistent(&graph, graph.edges(), 2, estimate).is_none();
            let falls_gently =
                graph.edges().iter().all(|edge| estimate(edge.from) <= edge.weight + estimate(edge.to));
            assert_eq!(is_consistent, falls_gently && estimates[2] == 0);
            // Dijkstra's algorithm cannot take a negative weight, so a careless A* makes it zero.
            let cost = |route: &&Vec<Edge>| -> Weight {
                route.iter().map(|edge| reduced(edge, estimate).weight.max(0)).sum()
            };
            let found = routes.iter().min_by_key(cost).map(Vec::as_slice);
            if wrong_route(&graph, &distances, [0, 2], found).is_some() {
                assert!(!is_consistent);
                seen[0] += 1;
            }
            seen[1] += usize::from(is_consistent && found.is_some());
        }
    }
    assert!(few_cases() || seen[0] > 0 && seen[1] > 0);
}

/// What a run may have finished, under each order of ties.
fn stages(distances: &BTreeMap<Node, Weight>) -> Vec<BTreeMap<Node, Weight>> {
    let subset = |mask: usize| {
        BTreeMap::from_iter(
            distances.iter().filter(|(node, _)| mask >> **node & 1 == 1).map(|(a, b)| (*a, *b)),
        )
    };
    let is_stage = |done: &BTreeMap<Node, Weight>| {
        distances
            .iter()
            .all(|(node, distance)| done.contains_key(node) || done.values().all(|other| other <= distance))
    };
    let mut stages = Vec::from_iter((0..16).map(subset).filter(is_stage));
    stages.sort();
    stages.dedup();
    stages
}

#[test]
fn a_search_from_both_ends_that_may_stop_has_the_distance() {
    let mut seen = [0; 3];
    for graph in graphs() {
        let reversed = Digraph::new(
            [2],
            graph.edges().iter().map(|edge| Edge { from: edge.to, to: edge.from, ..*edge }),
        );
        let (ahead, behind) = (distances(&graph, 0), distances(&reversed, 2));
        // A run finishes its own end first.
        let begun =
            |all, end| stages(all).into_iter().filter(move |done| done.is_empty() || done.contains_key(&end));
        for (forward, backward) in
            begun(&ahead, 0).flat_map(|one| begun(&behind, 2).map(move |other| (one.clone(), other)))
        {
            let is_over = forward == ahead || backward == behind;
            let meeting = Meeting::new(&graph, [0, 2], [forward, backward]);
            let (best, is_right) = (meeting.best(), meeting.best().as_ref() == ahead.get(&2));
            let may_stop = meeting.stops_early(best).is_none();
            assert!((is_right || !may_stop) && (may_stop || !is_over), "{meeting:?}");
            assert!(
                best.is_none()
                    || [None, best.map(|best| best + 1)]
                        .iter()
                        .all(|&worse| meeting.stops_early(worse).is_some())
            );
            seen[0] += usize::from(may_stop && !is_over);
            seen[1] += usize::from(best.is_some() && !is_right);
            seen[2] += usize::from(may_stop);
        }
    }
    assert!(few_cases() || seen == [3817, 30, 14635], "{seen:?}");
}

#[test]
fn a_hierarchy_without_an_open_valley_has_every_distance() {
    let mut seen = [0; 3];
    let ranks = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0], [3, 0, 3], [3, 3, 3]];
    for (graph, ranks) in graphs().iter().flat_map(|graph| ranks.map(|ranks| (graph, ranks))) {
        let mut hierarchy = Hierarchy::new(graph, [ranks.as_slice(), &[3]].concat());
        let is_right = |hierarchy: &Hierarchy| {
            let row = |&from: &Node| {
                graph
                    .nodes()
                    .iter()
                    .filter_map(|&to| Some((to, hierarchy.distance(from, to)?)))
                    .eq(distances(graph, from))
            };
            graph.nodes().iter().all(row)
        };
        let valleys = hierarchy.valleys();
        // With no valley at all, the lemma is plain.
        for valley in valleys.iter().map(Some).chain(valleys.first().map(|_| None)) {
            assert_eq!(hierarchy.open_valley().is_none(), is_right(&hierarchy), "{hierarchy:?}");
            seen[usize::from(hierarchy.open_valley().is_none())] += 1;
            valley.inspect(|&&valley| hierarchy.add_shortcut(valley));
        }
        seen[2] += valleys.len();
    }
    assert!(few_cases() || seen == [3052, 7229, 5733], "{seen:?}");
}

#[test]
fn a_route_must_be_a_path_and_exist_exactly_if_one_does() {
    let graph = digraph(3, &[(0, 1, 1), (0, 1, 2)]);
    let edges = Vec::from_iter(graph.edges().iter().copied());
    let says = |to, route| {
        wrong_route(&graph, &distances(&graph, 0), [0, to], route).map(|witness| witness.to_string())
    };
    assert_eq!([says(1, Some(&edges[..1])), says(2, None), says(0, Some(&[]))], [None, None, None]);
    assert_eq!(says(1, Some(&edges[1..])).unwrap(), "the route from a to b weighs 2, but the distance is 1");
    assert!(
        says(1, None).unwrap().contains("weighs ∞") && says(1, Some(&edges)).unwrap().contains("no path")
    );
}

#[test]
fn the_runs_may_stop_once_their_radii_add_up_to_the_route() {
    let graph = digraph(5, &[(0, 1, 1), (1, 2, 3), (0, 3, 9), (4, 2, 9), (0, 2, 4)]);
    let meeting = Meeting::new(&graph, [0, 2], [[(0, 0), (1, 1)].into(), [(2, 0), (1, 3)].into()]);
    assert!(meeting.stops_early(Some(4)).is_none());
    let meeting = Meeting::new(&graph, [0, 2], [[(0, 0), (1, 1)].into(), [(2, 0)].into()]);
    assert!(meeting.stops_early(Some(4)).is_some());
}

#[test]
fn a_valley_goes_strictly_down_and_up_and_its_shortcut_is_a_new_arc() {
    let graph = digraph(4, &[(0, 1, 2), (1, 2, 3), (1, 0, 1), (1, 1, 0), (3, 0, 1)]);
    let mut hierarchy = Hierarchy::new(&graph, vec![1, 0, 2, 3]);
    let ids = |hierarchy: &Hierarchy| {
        Vec::from_iter(hierarchy.valleys().iter().map(|valley| valley.map(|arc| arc.id)))
    };
    assert_eq!((ids(&hierarchy), hierarchy.distance(0, 2)), (vec![[0, 1]], None));
    hierarchy.add_shortcut(hierarchy.valleys()[0]);
    assert_eq!((ids(&hierarchy), hierarchy.distance(0, 2)), (vec![[0, 1], [4, 5]], Some(5)));
}
