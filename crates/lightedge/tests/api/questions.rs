//! Inexact A*, tied paths, the next shortest paths and negative weights, on graphs too large or too odd for the model test.

use std::cell::Cell;

use lightedge::{Digraph, Error, Graph, Weight};

/// The arcs of a square grid, rightwards and downwards.
fn grid(side: u32) -> Vec<(u32, u32, u32)> {
    let right = (0..side * side).filter(|node| node % side + 1 < side).map(|node| (node, node + 1, 1));
    right.chain((0..side * (side - 1)).map(|node| (node, node + side, 1))).collect()
}

#[test]
fn a_scaled_estimate_expands_few_nodes_and_strict_astar_names_the_call_for_it() -> Result<(), Error> {
    let expanded = Cell::new(0);
    let steps = |&(x, y): &(i32, i32)| {
        expanded.set(expanded.get() + 1);
        [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1)]
            .map(|(dx, dy)| ((x + dx, y + dy), if dx == dy { 1.414 } else { 1.0 }))
    };
    let estimate = |&(x, y): &(i32, i32)| {
        1.001
            * (f64::from((x - 90).abs().max((y - 40).abs()))
                + 0.414 * f64::from((x - 90).abs().min((y - 40).abs())))
    };
    let path = lightedge::astar_inexact((0, 0), steps, estimate, |&tile| tile == (90, 40))?.unwrap();
    assert!((path.distance() - (50.0 + 40.0 * 1.414)).abs() < 1e-9 && expanded.get() < 200);
    assert!(
        lightedge::astar((0, 0), steps, estimate, |&tile| tile == (90, 40))
            .unwrap_err()
            .to_string()
            .contains("astar_inexact")
    );
    assert!(matches!(
        lightedge::astar_inexact((0, 0), steps, |_| f64::NAN, |_| false),
        Err(Error::InvalidEstimate(_))
    ));
    assert!(matches!(
        lightedge::astar_inexact(0, |&n| [(n + 1, -1)], |_| 0, |_| false),
        Err(Error::NegativeWeight(_))
    ));
    Ok(())
}

#[test]
fn more_than_2_to_the_128_tied_paths_are_not_counted_but_can_be_listed() -> Result<(), Error> {
    let count = |side: u32| {
        Digraph::from_edges(grid(side))?.all_shortest_paths(&0, &(side * side - 1))?.unwrap().count()
    };
    // 130 choose 65 is the last of these that fits.
    assert_eq!(
        (count(66), count(67)),
        (Ok(95_067_625_827_960_698_145_584_333_020_095_113_100), Err(Error::TooManyPaths))
    );
    let graph = Digraph::from_edges(grid(67))?;
    let ties = graph.all_shortest_paths(&0, &(67 * 67 - 1))?.unwrap();
    assert_eq!(ties.edges().len(), graph.edges().count());
    assert!(ties.paths().take(1000).all(|path| path.distance() == 132));
    assert_eq!(graph.shortest_simple_paths(&0, &(67 * 67 - 1))?.take(50).filter(Result::is_ok).count(), 50);
    Ok(())
}

#[test]
fn a_blind_alley_of_zero_cycles_is_not_explored_path_by_path() -> Result<(), Error> {
    let alley = (1..40).flat_map(|a| (1..40).map(move |b| (a, b, 0)));
    let graph = Digraph::from_edges([(0, 1, 1)].into_iter().chain(alley).chain([(1, 99, 1)]))?;
    let ties = graph.all_shortest_paths(&0, &99)?.unwrap();
    assert_eq!((ties.count(), ties.paths().count()), (Err(Error::ZeroCycle), 1));
    Ok(())
}

#[test]
fn floats_tie_up_to_rounding_and_every_nearest_goal_counts() -> Result<(), Error> {
    let graph =
        Digraph::from_edges([("s", "a", 0.1), ("a", "t", 0.2), ("s", "t", 0.3), ("s", "t", 0.300_000_001)])?;
    assert_eq!(graph.all_shortest_paths(&"s", &"t")?.unwrap().count(), Ok(2));
    let ties = lightedge::all_shortest_paths(0i32, |&n| [(n + 1, 1u8), (n - 1, 1)], |_| 0, |n| n.abs() >= 3)?
        .unwrap();
    assert_eq!(Vec::from_iter(ties.paths().map(|path| path.nodes()[3])), [3, -3]);
    Ok(())
}

#[test]
fn a_negative_edge_of_a_graph_is_a_cycle_that_names_it_twice() {
    let graph = Graph::from_edges([("s", "a", 1), ("a", "b", 1), ("b", "c", -1), ("c", "a", 0)]).unwrap();
    let Err(Error::NegativeCycle(cycle)) = graph.bellman_ford(&"s") else { panic!() };
    assert_eq!(cycle.edges(), [2, 2]);
}

/// A weight that counts its sums.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
struct Counted(i64);

thread_local!(static SUMS: Cell<usize> = const { Cell::new(0) });

impl Weight for Counted {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        SUMS.set(SUMS.get() + 1);
        self.0.checked_add(other.0).map(Self)
    }
}

impl lightedge::Additive for Counted {
    fn minus(&self, other: &Self) -> Option<Self> {
        (self >= other).then(|| Self(self.0 - other.0))
    }
}

#[test]
fn a_negative_cycle_is_found_within_a_few_passes_over_the_edges() {
    for place in [0, 5050, 9999] {
        let arcs = grid(100).into_iter().flat_map(|(a, b, _)| [(a, b, Counted(5)), (b, a, Counted(5))]);
        let graph =
            Digraph::from_edges(arcs.chain([(place, 20_000, Counted(1)), (20_000, place, Counted(-2))]))
                .unwrap();
        SUMS.set(0);
        assert!(
            matches!(graph.bellman_ford(&0), Err(Error::NegativeCycle(cycle)) if cycle.edges().len() == 2)
        );
        assert!(SUMS.get() < 3 * graph.edges().count(), "{}", SUMS.get());
    }
}

#[test]
fn cycles_of_floats_that_are_zero_but_for_rounding_give_distances_and_a_real_loss_does_not() {
    let mut random = fastrand::Rng::with_seed(5);
    for round in 0..200 {
        let prices = Vec::from_iter((0..8).map(|_| (random.f64() * [1.0, 30.0][round % 2]).exp()));
        let pairs = (0..8).flat_map(|a| (0..8).map(move |b| (a, b))).filter(|(a, b)| a != b);
        let mut edges =
            Vec::from_iter(pairs.map(|(a, b): (usize, usize)| (a, b, prices[b].ln() - prices[a].ln())));
        let graph = Digraph::from_edges(edges.clone()).unwrap();
        let paths = graph.bellman_ford(&0).unwrap();
        assert_eq!(paths.verify(), Ok(()));
        assert!(
            (0..8)
                .all(|node| (paths.distance(&node).unwrap() - (prices[node] / prices[0]).ln()).abs() < 1e-9)
        );
        edges[random.usize(..56)].2 -= 1e-6;
        assert!(matches!(Digraph::from_edges(edges).unwrap().bellman_ford(&0), Err(Error::NegativeCycle(_))));
    }
}

#[test]
fn a_bad_cost_or_a_saturated_pair_is_an_error_with_negative_weights_too() {
    let graph = Digraph::from_edges([(0, 1, (1, 100i8)), (1, 2, (-1, 100))]).unwrap();
    assert!(matches!(graph.bellman_ford(&0), Err(Error::DistanceOverflow(_))));
    let outcome = graph.weighed(|edge| Some(if edge.id() == 1 { f64::NAN } else { -1.0 })).bellman_ford(&0);
    assert!(matches!(outcome, Err(Error::InvalidWeight(edge)) if edge.id() == 1));
}
