//! Borůvka's algorithm as a case of the generic one.

use std::collections::BTreeSet;

use lightedge_refine::{Both, Level};
use lightedge_spec::boruvka::{
    Boruvka, CHECKS, NO_EDGE_LEAVES, ONE_PICK_EACH, PICK_LIGHT_EDGES, PICKS_ARE_LIGHT, State, TAKE_PICK,
};
use lightedge_spec::safe_edge::SafeEdge;
use lightedge_spec::{Edge, Graph};
use lightedge_testkit::{Failing, Triple, allows_just_its_steps, every_run};

use crate::{graph, minimum_forests, small_graphs, some};

const TOWNS: [Triple; 4] = [(0, 1, 1), (1, 2, 2), (0, 2, 3), (2, 3, 4)];

fn boruvka(graph: Graph) -> Boruvka {
    Boruvka(SafeEdge::new(graph).unwrap())
}

fn state(chosen: &[usize], picks: &[(usize, usize)]) -> State {
    State {
        chosen: some(&TOWNS, chosen),
        picks: picks.iter().map(|&(node, id)| (node, Edge::list(TOWNS)[id])).collect(),
    }
}

#[test]
fn boruvka_adds_only_safe_edges_and_can_end_in_each_minimum_forest() {
    for graph in small_graphs().into_iter().step_by(3) {
        let level = boruvka(graph.clone());
        let ends = every_run(&Both(&level)).into_iter().filter(|(state, _)| level.steps(state).is_empty());
        assert_eq!(
            BTreeSet::from_iter(ends.map(|(_, chosen)| chosen)),
            minimum_forests(&graph).into_iter().collect()
        );
    }
}

#[test]
fn tied_picks_can_close_a_cycle_and_one_of_them_is_dropped() {
    let states = every_run(&boruvka(graph(3, &[(0, 1, 1), (1, 2, 1), (2, 0, 1)])));
    assert!(states.iter().any(|state| BTreeSet::from_iter(state.picks.values()).len() == 3));
    assert!(states.iter().all(|state| state.chosen.len() < 3));
}

#[test]
fn boruvkas_judge_allows_just_the_listed_steps() {
    let level = boruvka(graph(3, &[(0, 1, 1), (1, 2, 1), (2, 0, 1), (1, 0, 2)]));
    let states = every_run(&level);
    allows_just_its_steps(&level, &states, &states);
}

#[test]
fn each_check_of_boruvka_can_fail() {
    let level = boruvka(graph(4, &TOWNS));
    let (mut failing, start) = (Failing::new(&level), level.initial());
    let round = state(&[], &[(0, 0), (1, 0), (2, 1), (3, 3)]);
    failing.start(&round);
    for (to, witness) in [
        (state(&[], &[(0, 2)]), "the component of a picks a–c (3), but a–b (1) is its light edge"),
        (state(&[], &[(0, 0), (1, 0), (2, 1)]), "the component of d picks nothing, though c–d (4) leaves it"),
        (state(&[0], &[]), "the chosen edges change, though no pick waits"),
    ] {
        failing.step(&start, &to, &PICK_LIGHT_EDGES, witness);
    }
    failing.step(&round, &round, &TAKE_PICK, "the step takes no pick");
    let witness = "a–b (1) alone must leave the picks, and be chosen exactly if it closes no cycle";
    failing.step(&round, &state(&[], &[(1, 0), (2, 1), (3, 3)]), &TAKE_PICK, witness);
    failing.invariant(
        &state(&[0], &[(0, 2)]),
        &PICKS_ARE_LIGHT,
        "a–c (3) waits at a, but b–c (2) is lighter",
    );
    failing.invariant(&state(&[], &[(3, 0)]), &PICKS_ARE_LIGHT, "a–b (1) is no edge at d");
    failing.invariant(
        &state(&[0], &[(0, 0), (1, 1)]),
        &ONE_PICK_EACH,
        "picks wait at a and b, which are connected",
    );
    failing.measure(&round, 44);
    failing.finish(&state(&[0, 1], &[]), &NO_EDGE_LEAVES, "c–d (4) still joins two components");
    failing.were_all(CHECKS);
}
