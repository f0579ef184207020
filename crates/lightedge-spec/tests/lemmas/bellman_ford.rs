//! Ford's method against the definitions of a distance and of a negative cycle.

use lightedge_refine::Level;
use lightedge_spec::bellman_ford::{
    BellmanFord, CHECKS, PARENTS_JUSTIFY, RELAX, SETTLED_OR_CYCLE, State, has_negative_cycle,
    is_negative_cycle,
};
use lightedge_spec::shortest::delta;
use lightedge_spec::{Edge, Error};
use lightedge_testkit::{
    Failing, Triple, allows_just_its_steps, every_run, small_multigraphs, small_simple_graphs,
};

use crate::digraph;

const DETOUR: [Triple; 4] = [(0, 1, 2), (0, 2, 3), (2, 1, -2), (1, 2, 2)];

fn state(distances: &[(usize, i128)], edges: &[usize]) -> State {
    let parent = edges.iter().map(|&id| (DETOUR[id].1, Edge::list(DETOUR)[id])).collect();
    State { distance: distances.iter().copied().collect(), parent }
}

#[test]
fn each_run_of_fords_method_ends_in_the_distances_or_in_a_negative_cycle() {
    let mut cycles = 0;
    for edges in [small_multigraphs(3, true, &[-1, 1], 3), small_simple_graphs(3, true, &[-1, 2])].concat() {
        let (graph, level) = (digraph(3, &edges), BellmanFord::new(digraph(3, &edges), 0).unwrap());
        for end in every_run(&level).into_iter().filter(|state| level.steps(state).is_empty()) {
            assert_eq!(end.cycle().is_some(), has_negative_cycle(&graph, 0), "{edges:?}");
            match end.cycle() {
                Some(cycle) => {
                    assert!(is_negative_cycle(&graph, 0, &Vec::from_iter(cycle.into_iter().rev())))
                }
                None => assert!(
                    (0..3).all(|node| end.distance.get(&node).copied() == delta(&graph, &[0].into(), node))
                ),
            }
            cycles += usize::from(end.cycle().is_some());
        }
    }
    assert!(cycles > 100);
}

#[test]
fn fords_judge_allows_just_the_listed_steps() {
    for edges in [&DETOUR[..], &[(0, 1, 1), (0, 1, 1), (1, 2, 1), (0, 2, 3), (2, 1, -2)]] {
        let level = BellmanFord::new(digraph(3, edges), 0).unwrap();
        let states = every_run(&level);
        allows_just_its_steps(&level, &states, &states);
    }
}

#[test]
fn fords_method_refuses_an_unknown_source_and_huge_weights() {
    assert!(matches!(BellmanFord::new(digraph(1, &[]), 4), Err(Error::UnknownNode(_))));
    assert_eq!(BellmanFord::new(digraph(1, &[(0, 0, -1 << 62)]), 0).unwrap_err(), Error::TooHeavyToMeasure);
}

#[test]
fn each_check_of_fords_method_can_fail() {
    let level = BellmanFord::new(digraph(3, &DETOUR), 0).unwrap();
    let (mut failing, start, first) =
        (Failing::new(&level), level.initial(), state(&[(0, 0), (1, 2), (2, 3)], &[0, 1]));
    failing.start(&first);
    failing.step(&first, &first, &RELAX, "the step lowers no distance");
    let witness =
        "relaxing the edges of a puts c at 3 by its lightest edge, and not at ∞ by the last edge that it has";
    failing.step(&start, &state(&[(0, 0), (1, 2)], &[0]), &RELAX, witness);
    failing.invariant(
        &state(&[(0, 0), (1, 1)], &[0]),
        &PARENTS_JUSTIFY,
        "b is at 1, but no last edge gives it that",
    );
    failing.measure(&first, 59);
    failing.finish(&first, &SETTLED_OR_CYCLE, "c→b (-2) still lowers a distance");
    failing.finish(
        &state(&[(0, 0), (1, 1), (2, 3)], &[2, 3]),
        &SETTLED_OR_CYCLE,
        "the last edges hold a cycle of weight 0",
    );
    failing.were_all(CHECKS);
}
