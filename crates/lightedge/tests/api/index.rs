//! What the index refuses, when it gives up, and how it takes new costs. The model test holds its answers against level 1.

use std::cell::RefCell;
use std::sync::Mutex;
use std::time::Duration;

use lightedge::{Additive, Costs, Digraph, Error, Graph, RouteIndex, UndirectedRouteIndex, Weight};

use crate::random_edges;
use crate::routes::{hills, town};

fn has_hierarchy<W>(index: &RouteIndex<u32, W>) -> bool {
    format!("{index:?}").contains("arcs: Some")
}

fn detour() -> RouteIndex<&'static str, u32> {
    RouteIndex::new(Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)]).unwrap()).unwrap()
}

#[test]
fn costs_of_another_type_cross_threads_and_a_route_outlives_them() {
    let index = detour();
    let slow =
        |edge: lightedge::Edge<_, u32>| (edge.id() != 1).then(|| Duration::from_secs(edge.weight().into()));
    let jam: Costs<Duration> =
        std::thread::scope(|scope| scope.spawn(|| index.customize(slow)).join().unwrap().unwrap());
    let route = index.with(&jam).unwrap().route(&"s", &"t").unwrap().unwrap();
    assert_eq!(format!("{jam:?}"), "Costs { closed: 1, .. }");
    drop(jam);
    assert_eq!(
        (route.distance(), route.edges()[0].id(), route.edges()[0].weight()),
        (Duration::from_secs(9), 0, 9)
    );
}

#[test]
fn costs_suit_only_their_own_index_and_its_clones() {
    let index = detour();
    let jam = index.customize(|_| Some(1u8)).unwrap();
    assert_eq!(index.clone().with(&jam.clone()).unwrap().clone().distance(&"s", &"t"), Ok(Some(1)));
    assert_eq!(detour().with(&jam).unwrap_err().to_string(), "the costs were made for another index");
    assert!(matches!(index.with(&jam).unwrap().route(&"s", &"x"), Err(Error::UnknownNode(_))));
}

#[test]
fn a_bad_cost_is_refused_with_its_edge() {
    let refusal =
        |bad: f64| detour().customize(|edge| Some(if edge.id() == 2 { bad } else { 1.0 })).unwrap_err();
    assert!(refusal(-1.0).to_string().starts_with(r#"edge 2 ("a" to "t", weight -1.0) has a negative"#));
    assert!([f64::NAN, f64::INFINITY].into_iter().all(|bad| matches!(refusal(bad), Error::InvalidWeight(_))));
}

#[test]
fn the_two_directions_of_an_undirected_edge_may_cost_differently() {
    let index =
        UndirectedRouteIndex::new(Graph::from_edges([(1, 2, 5u8), (3, 2, 5), (1, 3, 99)]).unwrap()).unwrap();
    let uphill =
        index.customize(|edge| (edge.from() < edge.to() || edge.id() == 2).then(|| edge.weight())).unwrap();
    let ids = |from, to| {
        index.with(&uphill).unwrap().route(&from, &to).unwrap().unwrap().into_owned().edges().to_vec()
    };
    assert_eq!([ids(1, 3), ids(3, 2)], [vec![0, 1], vec![2, 0]]);
}

#[test]
fn graphs_without_small_separators_get_plain_searches_and_the_same_calls() {
    for edges in [random_edges(1, 3000, 18_000, 1000), random_edges(2, 600, 200_000, 9)] {
        let index = RouteIndex::new(Digraph::from_edges(edges).unwrap()).unwrap();
        assert!(!has_hierarchy(&index) && index.verify().is_ok());
        let cost =
            |edge: lightedge::Edge<u32, u64>| (!edge.id().is_multiple_of(3)).then(|| edge.weight() + 1);
        let jam = index.customize(cost).unwrap();
        let (jammed, weighed) = (index.with(&jam).unwrap(), index.graph().weighed(cost));
        let (usual, row) =
            (index.graph().shortest_paths(&5).unwrap(), jammed.distances().table(&[5], &[0, 1, 2]).unwrap());
        for (to, &cell) in (0..).zip(&row[0]) {
            assert_eq!(index.distance(&5, &to), Ok(usual.distance(&to)));
            let route = jammed.route(&5, &to).unwrap().unwrap();
            assert_eq!(route.edges().iter().map(|&edge| cost(edge)).sum::<Option<u64>>(), cell);
            assert_eq!(weighed.route(&5, &to).unwrap().map(|route| route.distance()), cell);
        }
    }
}

#[test]
fn a_few_hubs_are_a_small_separator() {
    let spokes =
        (3..3000).flat_map(|leaf| (0..3).map(move |hub| (hub, leaf, u64::from((hub + 2) * leaf % 17))));
    assert!(has_hierarchy(&RouteIndex::new(Digraph::from_edges(spokes).unwrap()).unwrap()));
}

#[test]
fn preparing_reports_rising_progress_up_to_the_whole() {
    let reports = RefCell::new(Vec::new());
    RouteIndex::new_with_progress(town(30, 9), |done, total| reports.borrow_mut().push((done, total)))
        .unwrap();
    let reports = reports.into_inner();
    assert!(
        reports.len() > 5 && reports.is_sorted() && reports.last().is_some_and(|(done, total)| done == total)
    );
}

#[test]
fn a_table_prepares_an_index_only_in_place_of_long_searches() {
    let (graph, reports) = (town(30, 9), Mutex::new(0));
    let report = |_, _| *reports.lock().unwrap() += 1;
    let query = graph.distances().preparation_progress(&report);
    let near = Vec::from_iter((0..800).map(|node| (node, node + 1)));
    query.pairs(near.iter().map(|(from, to)| (from, to))).unwrap();
    assert_eq!(*reports.lock().unwrap(), 0);
    let all = query.to_all(graph.nodes()).unwrap();
    assert!(*reports.lock().unwrap() > 0 && all[7..8] == query.to_all(&graph.nodes()[7..8]).unwrap());
}

#[test]
fn any_number_of_sources_gets_its_own_rows() {
    let index = RouteIndex::new(town(9, 50)).unwrap();
    let nodes = Vec::from_iter(index.graph().nodes().iter().rev().copied());
    for some in (0..20).map(|count| &nodes[..count]) {
        assert_eq!(index.distances().to_all(some), index.graph().distances().to_all(some));
        assert_eq!(index.distances().table(&nodes, some), index.graph().distances().table(&nodes, some));
    }
}

/// The weights of this chain add up to more than their type holds, and so do some of its distances.
#[test]
fn no_path_is_told_from_a_path_that_is_too_long() {
    let chain = (1..40).map(|node| (node - 1, node, 15u8));
    let index = RouteIndex::new(Digraph::from_edges(chain).unwrap()).unwrap();
    assert_eq!([index.distance(&0, &17), index.distance(&1, &0)], [Ok(Some(u8::MAX)), Ok(None)]);
    assert!(matches!(index.distance(&0, &18), Err(Error::DistanceOverflow(_))));
    assert!(matches!(index.distances().to_all(&[0]), Err(Error::DistanceOverflow(_))));
}

/// A type that the library has never heard of, and that has no greatest value.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
struct Cents(u64);

impl Weight for Cents {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }
}

impl Additive for Cents {
    fn minus(&self, other: &Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }
}

#[test]
fn a_weight_of_ones_own_gets_a_hierarchy() {
    let graph = town(8, 20);
    let edges = graph.edges().map(|edge| (*edge.from(), *edge.to(), Cents(edge.weight())));
    let index = RouteIndex::new(Digraph::from_edges(edges).unwrap()).unwrap();
    assert!(has_hierarchy(&index) && index.verify().is_ok());
    assert_eq!(index.distances().to_all(&[0, 9]), index.graph().distances().to_all(&[0, 9]));
}

/// Where second parts cancel, rounding is large beside the sum, and no tolerance can tell it from a fault.
#[test]
fn an_index_of_pairs_that_would_fail_its_certificate_answers_by_plain_searches() {
    let index = RouteIndex::new(hills()).unwrap();
    assert!(!has_hierarchy(&index) && index.verify().is_ok());
    assert_eq!(index.distance(&0, &199).unwrap().unwrap().0, 19);
}
