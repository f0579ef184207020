//! Borůvka's algorithm over a partition and a list of picks.

use std::collections::BTreeSet;

use lightedge_queue::boruvka::{
    Boruvka, CHECKS, CLASSES_ARE_COMPONENTS, LIST_PICKS, NO_PICK_LEFT, State, UNITE_FIRST,
};
use lightedge_refine::{Both, Level, Refinement};
use lightedge_spec::safe_edge::SafeEdge;
use lightedge_spec::{self as spec, Edge, Graph};
use lightedge_testkit::{
    Failing, Triple, allows_just_its_steps, every_run, for_multigraphs, random_run, small_multigraphs,
};

use crate::graph;

const ROW: [Triple; 2] = [(0, 1, 1), (1, 2, 2)];

fn boruvka(graph: Graph) -> Boruvka {
    Boruvka(spec::boruvka::Boruvka(SafeEdge::new(graph).unwrap()))
}

fn state(chosen: &[usize], picks: &[(usize, usize)], classes: [usize; 3]) -> State {
    State {
        chosen: chosen.iter().map(|&id| Edge::list(ROW)[id]).collect(),
        picks: picks.iter().map(|&(node, id)| (node, Edge::list(ROW)[id])).collect(),
        partition: classes.into_iter().enumerate().collect(),
    }
}

#[test]
fn boruvkas_runs_are_exactly_those_of_level_1() {
    for edges in small_multigraphs(3, false, &[0, 1], 3) {
        let level = boruvka(graph(3, &edges));
        let upper: BTreeSet<_> = every_run(&Both(&level)).into_iter().map(|state| state.1).collect();
        assert_eq!(upper, every_run(level.upper()));
    }
}

#[test]
fn each_step_of_boruvka_refines_level_1() {
    for_multigraphs(100, (5, 7), -1..=2, |sample| {
        let (end, _) = random_run(&Both(&boruvka(graph(sample.nodes, &sample.edges))), sample).pop().unwrap();
        assert_eq!(end.chosen.len() + BTreeSet::from_iter(end.partition.values()).len(), sample.nodes);
    });
}

#[test]
fn boruvkas_judge_allows_just_the_listed_steps() {
    let level = boruvka(graph(3, &[(0, 1, 1), (1, 2, 1), (2, 0, 2)]));
    let states = every_run(&level);
    allows_just_its_steps(&level, &states, &states);
}

#[test]
fn each_check_of_boruvka_can_fail() {
    let level = boruvka(graph(3, &ROW));
    let (mut failing, start) = (Failing::new(&level), level.initial());
    let round = state(&[], &[(2, 1), (0, 0), (1, 0)], [0, 1, 2]);
    failing.start(&round);
    let twice = state(&[], &[(2, 1), (2, 1)], [0, 1, 2]);
    failing.step(&start, &twice, &LIST_PICKS, "the component of c picks b–c (2), but has no pick to make");
    let witness = "the classes or the chosen edges change, though the list is empty";
    failing.step(&start, &state(&[], &[], [0, 0, 2]), &LIST_PICKS, witness);
    let witness = "b–c (2) alone must leave the list, and be chosen exactly if it unites two classes";
    failing.step(&round, &state(&[0], &[(2, 1), (1, 0)], [0, 0, 2]), &UNITE_FIRST, witness);
    let witness = "b is in the class of b, but the chosen edges put it in that of a";
    failing.invariant(&state(&[0], &[], [0, 1, 2]), &CLASSES_ARE_COMPONENTS, witness);
    failing.measure(&round, 27);
    failing.finish(&round, &NO_PICK_LEFT, "b–c (2) is still in the list");
    failing.were_all(CHECKS);
}
