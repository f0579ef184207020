//! A route from anywhere passes exactly if it is a shortest one.

use lightedge::{Digraph, Error, Graph, PathQuery};
use lightedge_spec::{self as spec, Edge};

use crate::random_edges;

/// Every list of up to three ids below `ids`.
fn lists(ids: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..4).flat_map(move |length| {
        (0..ids.pow(length)).map(move |code| (0..length).map(|at| code / ids.pow(at) % ids).collect())
    })
}

/// The end and the weight of the walk that takes these ids from `start`, if there is one.
fn walk(graph: &spec::Digraph, start: usize, ids: &[usize]) -> Option<(usize, i128)> {
    ids.iter().try_fold((start, 0), |(here, sum), &id| {
        graph
            .edges()
            .iter()
            .find(|arc| (arc.id, arc.from) == (id, here))
            .map(|arc| (arc.to, sum + arc.weight))
    })
}

#[test]
fn it_agrees_with_level_1_on_every_short_list_of_edges() {
    let mut verdicts = [0; 2];
    for seed in 0..96 {
        let (edges, is_directed, is_backward) = (random_edges(seed, 4, 5, 3), seed & 1 == 0, seed & 2 == 0);
        let (directed, undirected) = (
            Digraph::from_indexed(0..4, edges.clone()).unwrap(),
            Graph::from_indexed(0..4, edges.clone()).unwrap(),
        );
        let (sources, target, within) = (
            Vec::from_iter(0..1 + seed as usize / 4 % 2),
            (seed & 8 == 0).then_some(seed as usize % 3),
            (seed % 5 == 0).then_some(2),
        );
        let query: PathQuery<usize, u64> = match (is_directed, is_backward) {
            (true, false) => directed.paths(),
            (true, true) => directed.paths_backwards(),
            (false, false) => undirected.paths(),
            (false, true) => undirected.paths_backwards(),
        };
        let query = sources.iter().fold(query, |query, source| query.from(source));
        let query = within.into_iter().fold(target.iter().fold(query, PathQuery::to), PathQuery::within);

        let arcs =
            Edge::list(edges.iter().map(|&(from, to, weight)| (from as usize, to as usize, weight.into())));
        let ways = arcs.iter().flat_map(|&arc| {
            let turned = Edge { from: arc.to, to: arc.from, ..arc };
            [(!is_directed || !is_backward).then_some(arc), (!is_directed || is_backward).then_some(turned)]
        });
        let graph = spec::Digraph::new(0..4, ways.flatten());
        let distances = graph.distances(&sources.iter().copied().collect());
        let is_right = |(end, weight): (usize, i128)| {
            distances[&end] == weight
                && target.is_none_or(|target| target == end)
                && within.is_none_or(|within| weight <= within.into())
        };
        for mut ids in lists(6) {
            let is_shortest = sources.iter().filter_map(|&source| walk(&graph, source, &ids)).any(is_right);
            if is_backward {
                ids.reverse();
            }
            match query.verify_route(ids.clone()) {
                Err(Error::Certificate(violation)) => {
                    assert!(!is_shortest && violation.check() == "route", "{seed} {ids:?}")
                }
                verdict => assert!(verdict.is_ok() && is_shortest, "{seed} {ids:?}"),
            }
            verdicts[usize::from(is_shortest)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn it_says_what_is_wrong() {
    let roads =
        Digraph::from_edges([("s", "t", 9u8), ("s", "a", 1), ("a", "t", 2), ("t", "s", 250)]).unwrap();
    let query = roads.paths().from(&"s").to(&"t");
    for (ids, words) in [
        (&[0][..], r#"the route has length 9, but "t" lies at 3"#),
        (&[2], r#"the route starts at "a", which is not a source"#),
        (&[1], r#"the route ends at "a", not at "t""#),
        (&[1, 0], r#"edge 0 does not continue the route at "a""#),
        (&[7], "the graph has no edge 7"),
        (&[], "the route has no edge"),
        (&[0, 3, 0], "too long for the type"),
    ] {
        let refusal = query.verify_route(ids.iter().copied()).unwrap_err().to_string();
        assert!(refusal.contains(words), "{refusal}");
    }
    assert!(query.within(2).verify_route([1, 2]).unwrap_err().to_string().contains("past the cut-off"));
}

#[test]
fn floats_pass_up_to_rounding_and_no_more() {
    let roads = Digraph::from_edges([(0, 1, 0.1), (1, 2, 0.2), (0, 2, 0.3), (0, 2, 0.300_001)]).unwrap();
    let passes = |ids: &[usize]| roads.paths().from(&0).to(&2).verify_route(ids.iter().copied()).is_ok();
    assert_eq!([passes(&[0, 1]), passes(&[2]), passes(&[3])], [true, true, false]);
}
