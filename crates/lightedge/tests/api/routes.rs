//! What routes refuse, and what they cost. The model test holds their answers against level 1.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use lightedge::{Digraph, Error, Graph, RouteIndex, astar};

fn message<T: std::fmt::Debug>(outcome: Result<T, Error>) -> String {
    outcome.unwrap_err().to_string()
}

/// A square of two-way streets, with weights below `heaviest`.
pub fn town(side: u32, heaviest: u64) -> Digraph<u32, u64> {
    let mut random = fastrand::Rng::with_seed(5);
    let streets =
        (0..side * side).flat_map(|at| [(at, at + 1), (at, at + side)]).filter(|&(_, to)| to < side * side);
    Digraph::from_edges(
        streets.flat_map(|(a, b)| [(a, b), (b, a)]).map(|(a, b)| (a, b, random.u64(..heaviest))),
    )
    .unwrap()
}

#[test]
fn a_bad_estimate_or_weight_is_named() {
    let run = |weight: f64, estimates: [f64; 3]| {
        astar(0, |&n: &usize| [(n + 1, weight)], |&n| estimates[n], |&n| n == 2)
    };
    assert_eq!(run(1.0, [2.0, 1.0, 0.0]).unwrap().unwrap().distance(), 2.0);
    assert_eq!(
        message(run(1.0, [2.0, 0.5, 0.0])),
        "the estimate is not consistent: it falls from 2.0 to 0.5 along edge 0 (0 to 1, weight 1.0); `astar_inexact` takes such an estimate"
    );
    assert!(message(run(1.0, [1.0, 1.0, 0.5])).starts_with("the estimate of node 2 is 0.5, but"));
    for (bad, node) in [-0.5, f64::NAN, f64::INFINITY].into_iter().flat_map(|bad| [(bad, 0), (bad, 1)]) {
        let mut estimates = [0.0; 3];
        estimates[node] = bad;
        assert!(message(run(1.0, estimates)).starts_with(&format!("the estimate of node {node} is {bad:?}")));
    }
    assert!(matches!(run(-1.0, [0.0, 1.0, 0.0]), Err(Error::NegativeWeight(_))));
    assert!(matches!(run(f64::NAN, [0.0; 3]), Err(Error::InvalidWeight(_))));
}

#[test]
fn every_kind_of_graph_gives_the_id_of_the_edge_at_fault() {
    let edges = [(1, 2, 1), (2, 2, 1), (0, 2, 9), (0, 1, 1)];
    let (graph, estimate) = (Digraph::from_edges(edges).unwrap(), |&node: &u8| if node == 0 { 5 } else { 0 });
    let messages = [
        message(graph.astar(&0, estimate, |&node| node == 2)),
        message(graph.weighed(|edge| Some(edge.weight())).astar(&0, estimate, |&node| node == 2)),
        message(astar(
            0,
            |_| edges.map(|(_, to, weight)| (to, weight + 4 * i32::from(to == 2))),
            estimate,
            |_| false,
        )),
    ];
    assert!(messages.iter().all(|message| message.contains("edge 3 (0 to 1, weight 1)")), "{messages:?}");
}

#[test]
fn no_route_of_an_index_goes_round_a_circle_of_free_edges() {
    let index = RouteIndex::new(town(6, 2)).unwrap();
    for (from, to) in (0..36 * 36).map(|pair| (pair / 36, pair % 36)) {
        let route = index.route(&from, &to).unwrap().unwrap();
        assert_eq!(BTreeSet::from_iter(route.nodes()).len(), route.nodes().len(), "{route:?}");
    }
}

#[test]
fn an_estimate_may_miss_consistency_by_rounding_and_no_more() {
    let run = |excess: f64| {
        astar(0, |&n: &u8| [(n + 1, 0.1)], |&n| f64::from(30 - n) * 0.1 * (1.0 + excess), |&n| n == 30)
    };
    assert_eq!(run(1e-15).unwrap().unwrap().distance(), (0..30).fold(0.0, |sum, _| sum + 0.1));
    assert!(matches!(run(1e-6), Err(Error::InconsistentEstimate(..))));
}

#[test]
fn on_an_open_plain_astar_follows_one_of_the_many_best_routes() {
    let asked = Cell::new(0);
    let moves = |&(x, y): &(i32, i32)| {
        asked.set(asked.get() + 1);
        [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)].map(|tile| (tile, 1))
    };
    let path = astar((0, 0), moves, |(x, y)| x.abs_diff(50) + y.abs_diff(50), |&tile| tile == (50, 50));
    assert_eq!((path.unwrap().unwrap().distance(), asked.get()), (100, 100));
}

#[test]
fn a_route_explores_little_more_than_two_balls_of_half_its_length() {
    let (graph, met) = (Graph::from_edges((0..900).map(|node| (node, node + 1, 1))).unwrap(), Cell::new(0));
    let counted = graph.weighed(|edge| Some(edge.weight()).inspect(|_| met.set(met.get() + 1)));
    assert_eq!(counted.route(&400, &500).unwrap().unwrap().distance(), 100);
    // Two edges for each of 200 nodes, and the route's own once more.
    assert!((500..520).contains(&met.get()), "{met:?}");
}

#[test]
fn unknown_nodes_and_negative_edges_are_refused_by_every_call() {
    let (sound, negative) =
        (Digraph::from_edges([(1, 2, 1)]).unwrap(), Digraph::from_edges([(1, 2, 1), (8, 9, -1)]).unwrap());
    for (graph, from, to, words) in [
        (&sound, 1, 7, "node 7 is not"),
        (&sound, 7, 1, "node 7 is not"),
        (&negative, 1, 2, "edge 1 (8 to 9"),
    ] {
        let messages = [
            message(graph.route(&from, &to)),
            message(graph.astar(&from.max(to), |_| 0, |_| true)),
            message(graph.shortest_paths_to(&from.max(to))),
            message(graph.paths().from(&from).nearest([&to])),
            message(graph.distances().table([&from], [&to])),
            message(graph.distances().to_all([&from.max(to)])),
            message(graph.distances().pairs([(&from, &to)])),
            message(RouteIndex::new(graph.clone()).and_then(|index| index.route(&from, &to).map(drop))),
        ];
        assert!(messages.iter().all(|message| message.contains(words)), "{messages:?}");
    }
}

#[test]
fn a_cost_sees_each_edge_in_the_direction_of_travel() {
    let graph = Graph::from_edges([('a', 'b', -1), ('c', 'b', -1), ('c', 'd', -1)]).unwrap();
    let one_way = graph.weighed(|edge| (edge.from() < edge.to()).then_some(2u8));
    assert_eq!(
        (one_way.route(&'a', &'d').unwrap().unwrap().distance(), one_way.route(&'d', &'a')),
        (6, Ok(None))
    );
    let broken = graph.weighed(|edge| Some(if edge.id() == 2 { -5 } else { 1 }));
    assert!(message(broken.route(&'a', &'d')).starts_with("edge 2 ('c' to 'd', weight -5)"));
    assert!(format!("{broken:?}").starts_with("Weighed { graph: Stored { nodes: 4"));
}

#[test]
fn the_nearest_of_several_targets_ends_the_search() {
    let roads = Digraph::new(['x'], [('s', 'a', 200u8), ('s', 'b', 100), ('a', 'c', 100)]).unwrap();
    let nearest = |query: lightedge::PathQuery<char, u8>, targets: &[char]| {
        query.nearest(targets).map(|path| Some(path?.distance()))
    };
    let query = roads.paths().from(&'s');
    assert_eq!(nearest(query.clone(), &['c', 'a', 'b']), Ok(Some(100)));
    assert_eq!(nearest(query.clone().to(&'b'), &['a']), Ok(Some(100)));
    assert_eq!(nearest(query.within(150), &['a', 'x']), Ok(None));
}

#[test]
fn a_table_of_any_shape_is_right_and_reports_each_search() {
    let (graph, reports, most) = (town(21, 50), AtomicUsize::new(0), AtomicUsize::new(0));
    let report = |done, total| {
        assert!((1..=total).contains(&done));
        reports.fetch_add(1, Ordering::Relaxed);
        most.fetch_max(done, Ordering::Relaxed);
    };
    let (query, nodes) = (graph.distances().progress(&report).clone(), Vec::from_iter(0..441));
    let all = Vec::from_iter(nodes[..221].iter().map(|from| graph.shortest_paths(from).unwrap()));
    for (rows, columns) in [(200, 220), (220, 200), (3, 220), (221, 200)] {
        let table = query.table(&nodes[..rows], &nodes[..columns]).unwrap();
        assert_eq!(
            table,
            Vec::from_iter(
                all[..rows]
                    .iter()
                    .map(|paths| Vec::from_iter((0..columns as u32).map(|to| paths.distance(&to))))
            )
        );
        let counts = [&reports, &most].map(|count| count.swap(0, Ordering::Relaxed));
        assert!(counts == [rows; 2] || counts == [columns; 2]);
    }
    let pairs = Vec::from_iter((0..600).map(|nth| (nth * 7 % 221, nth * 11 % 441)));
    let distances = query.pairs(pairs.iter().map(|(from, to)| (from, to))).unwrap();
    assert!(pairs.iter().map(|(from, to)| all[*from as usize].distance(to)).eq(distances));
    assert_eq!(
        (query.table(&[], &[1]), query.table(&[1], &[]), query.pairs::<u32>([])),
        (Ok(vec![]), Ok(vec![vec![]]), Ok(vec![]))
    );
    assert!(format!("{query:?}").starts_with("DistanceQuery"));
}

#[test]
fn a_small_table_stays_on_the_callers_thread() {
    let (graph, caller) = (town(3, 9), std::thread::current().id());
    let report = |_, _| assert_eq!(std::thread::current().id(), caller);
    assert_eq!(graph.distances().progress(&report).table(&[0, 1], &[0, 1]).unwrap()[0][0], Some(0));
}

#[test]
fn a_table_of_a_million_by_a_million_is_refused() {
    let (graph, ends) = (Digraph::from_edges([(0, 1, 1u128)]).unwrap(), || std::iter::repeat_n(&0, 1 << 22));
    assert_eq!(graph.distances().table(ends(), ends()), Err(Error::TableTooLarge(1 << 22, 1 << 22)));
}

#[test]
fn a_second_criterion_decides_ties_and_never_overflows_in_silence() {
    let roads = Digraph::from_edges([
        ('s', 'a', (1, 100u8)),
        ('a', 't', (1, 100)),
        ('s', 't', (2, 250)),
        ('t', 'u', (1, 100)),
        ('s', 'u', (9, 0)),
    ])
    .unwrap();
    let index = RouteIndex::new(roads.clone()).unwrap();
    let distances = |to: char| {
        let routes = [
            roads.route(&'s', &to),
            index.route(&'s', &to),
            roads.astar(&'s', |&node| (i32::from(node != to), 0), |&node| node == to),
            roads.paths().from(&'s').nearest([&to]),
            roads.paths().from(&'s').search().unwrap().until(|&&node| node == to),
        ];
        let tables = [roads.distances(), index.distances()].into_iter().flat_map(|query| {
            [query.pairs([(&'s', &to)]).map(|row| row[0]), query.table(&['s'], [&to]).map(|rows| rows[0][0])]
        });
        Vec::from_iter(routes.into_iter().map(|route| Ok(route?.map(|route| route.distance()))).chain(tables))
    };
    assert_eq!(distances('t'), vec![Ok(Some((2, 200))); 9]);
    assert!(
        distances('u').iter().all(|outcome| matches!(outcome, Err(Error::DistanceOverflow(_)))),
        "{:?}",
        distances('u')
    );
    let total = |second: i8| {
        Graph::from_edges([(1, 2, (1, second)), (2, 3, (1, second))])
            .unwrap()
            .minimum_spanning_forest()
            .total()
    };
    assert_eq!(
        [total(-60), total(-70), total(70)],
        [Ok((2, -120)), Err(Error::TotalOverflow), Err(Error::TotalOverflow)]
    );
}

#[test]
fn astar_takes_the_exact_estimate_of_unsigned_pairs() {
    let graph = Digraph::from_edges([(0, 1, (1u32, 2u32)), (0, 1, (2, 1))]).unwrap();
    let path = graph.astar(&0, |&node| if node == 0 { (1, 2) } else { (0, 0) }, |&node| node == 1);
    assert_eq!(path.unwrap().unwrap().distance(), (1, 2));
    let too_high = graph.astar(&0, |&node| if node == 0 { (1, 3) } else { (0, 0) }, |&node| node == 1);
    assert!(matches!(too_high, Err(Error::InconsistentEstimate(..))));
}

#[test]
fn astar_takes_a_straight_line_between_f32_positions_unless_they_round_more_than_the_route() {
    let run = |start: i32| {
        let (x, goal) = (|tile: i32| 0.3f32 * tile as f32, start + 39);
        let steps = |&tile: &i32| [(tile + 1, 0.3f32), (tile - 1, 0.3)];
        astar(start, steps, |&tile| (x(goal) - x(tile)).abs(), |&tile| tile == goal)
    };
    assert!((0..400).all(|start| run(start).unwrap().unwrap().edges().len() == 39));
    assert!(matches!(run(1_000_000), Err(Error::InconsistentEstimate(..))));
}

#[test]
fn no_route_goes_round_a_cycle_that_is_lost_in_the_rounding() {
    let edges = [
        (0, 1, 5290.817864465229),
        (0, 2, 33194624263161.04),
        (2, 0, 4.789873895629594e-6),
        (1, 2, 2.7707243554149004e-8),
        (2, 1, 0.0007009972415144212),
        (1, 3, 3.634821378821672e-11),
        (3, 1, 2.7179646643239237),
        (2, 3, 6.257048384059339e-17),
        (3, 2, 1.396860294025331e-15),
    ];
    let index = RouteIndex::new(Digraph::from_indexed(0..4u32, edges).unwrap()).unwrap();
    assert_eq!(index.route(&0, &3).unwrap().unwrap().nodes(), [&0, &1, &3]);
}

/// Hops, and then the metres climbed.
pub fn hills() -> Digraph<u32, (u32, f64)> {
    let height = |node: u32| [10.1, 20.7, 33.3, 5.2, 140.9, 77.7][(node * node * node / 5 % 6) as usize];
    let links =
        (0..441).flat_map(|a| [(a % 21 < 20).then_some((a, a + 1)), (a < 420).then_some((a, a + 21))]);
    let edges = links.flatten().flat_map(|(a, b)| [(a, b), (b, a)]);
    Digraph::from_edges(edges.map(|(a, b)| (a, b, (1, height(b) - height(a))))).unwrap()
}

#[test]
fn second_parts_that_cancel_fail_no_certificate() {
    let (graph, some) = (hills(), Vec::from_iter(0..200));
    assert_eq!(graph.distances().table(&some, &some).unwrap()[0][199].unwrap().0, 19);
    for to in 0..441 {
        let along_the_sides =
            (0..to % 21).map(|at| (at, at + 1)).chain((to % 21..to).step_by(21).map(|at| (at, at + 21)));
        let id = |(from, to)| graph.successors(&from).find(|edge| *edge.to() == to).unwrap().id();
        assert_eq!(graph.paths().from(&0).to(&to).verify_route(along_the_sides.map(id)), Ok(()));
    }
}
