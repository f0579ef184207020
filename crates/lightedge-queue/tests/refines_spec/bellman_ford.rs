//! Bellman and Ford's algorithm over an agenda.

use std::collections::BTreeSet;

use lightedge_queue::bellman_ford::{AGENDA_EMPTY, AGENDA_INVAR, BellmanFord, CHECKS, SCAN, State};
use lightedge_refine::{Both, Level, Refinement};
use lightedge_spec::{self as spec, Digraph, Edge};
use lightedge_testkit::{
    Failing, Triple, allows_just_its_steps, every_run, for_multigraphs, random_run, small_multigraphs,
};

use crate::letters;

const DETOUR: [Triple; 3] = [(0, 1, 2), (0, 2, 3), (2, 1, -2)];

fn bellman_ford(nodes: usize, edges: &[Triple]) -> BellmanFord {
    BellmanFord(
        spec::bellman_ford::BellmanFord::new(
            Digraph::new(0..nodes, Edge::list(edges.to_vec())).named(letters()),
            0,
        )
        .unwrap(),
    )
}

#[test]
fn the_runs_over_an_agenda_are_exactly_those_of_level_1() {
    for edges in small_multigraphs(3, true, &[-1, 1], 3) {
        let level = bellman_ford(3, &edges);
        let upper: BTreeSet<_> = every_run(&Both(&level)).into_iter().map(|state| state.1).collect();
        assert_eq!(upper, every_run(level.upper()));
    }
}

#[test]
fn each_step_over_an_agenda_refines_level_1() {
    for_multigraphs(300, (7, 14), -2..=6, |sample| {
        let (end, _) = random_run(&Both(&bellman_ford(sample.nodes, &sample.edges)), sample).pop().unwrap();
        assert!(end.agenda.is_empty() || end.walks.cycle().is_some());
    });
}

#[test]
fn the_agendas_judge_allows_just_the_listed_steps() {
    let level = bellman_ford(3, &[(0, 1, 2), (0, 2, 3), (2, 1, -2), (1, 2, 1)]);
    let states = every_run(&level);
    allows_just_its_steps(&level, &states, &states);
}

#[test]
fn each_check_of_the_agenda_can_fail() {
    let level = bellman_ford(3, &DETOUR);
    let (mut failing, start) = (Failing::new(&level), level.initial());
    let first = level.steps(&start).remove(0);
    let forgetful = State { agenda: [1].into(), ..first.clone() };
    failing.start(&first);
    failing.step(&start, &forgetful, &SCAN, "after the scan of a, the agenda is wrong about c");
    failing.step(&first, &first, &SCAN, "the step takes no node off the agenda, or goes on after a cycle");
    failing.invariant(&forgetful, &AGENDA_INVAR, "c→b (-2) lowers a distance, but c is not on the agenda");
    failing.measure(&first, 190);
    failing.finish(&first, &AGENDA_EMPTY, "b is still on the agenda");
    failing.were_all(CHECKS);
}
