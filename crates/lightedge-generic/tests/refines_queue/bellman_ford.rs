//! Bellman and Ford's algorithm over the traits against the one over a set.

use std::cell::Cell;
use std::collections::BTreeMap;

use lightedge_generic::Weight;
use lightedge_generic::bellman_ford::{Agenda, BellmanFord, Error};
use lightedge_queue::bellman_ford::{self as level2, State};
use lightedge_spec::bellman_ford::is_negative_cycle;
use lightedge_spec::{self as spec, Digraph, Edge, NodeSet};
use lightedge_testkit::for_multigraphs;

use super::models::{Arcs, Table};
use crate::lockstep;

/// Each take passes over a few members, so that the order is neither first in nor last in.
struct Set(NodeSet, usize);

impl Agenda<usize> for Set {
    fn add(&mut self, node: usize) {
        self.0.insert(node);
    }

    fn take(&mut self) -> Option<usize> {
        self.1 += 7;
        let node = *self.0.iter().nth(self.1.checked_rem(self.0.len())?)?;
        self.0.take(&node)
    }
}

type Run<W> = BellmanFord<Arcs<W>, Set, Table<(usize, usize)>, Table<W>>;

fn start<W: Weight>(edges: impl IntoIterator<Item = (usize, usize, W)>, turn: usize) -> Run<W> {
    let arcs =
        Arcs(edges.into_iter().enumerate().map(|(id, (from, to, weight))| (from, to, weight, id)).collect());
    BellmanFord::new(arcs, 0, Set(NodeSet::new(), turn), Table(BTreeMap::new()), Table(BTreeMap::new()))
}

#[test]
fn each_step_of_bellman_ford_refines_level_2_and_a_cycle_of_parents_is_found() {
    let cycles = Cell::new(0);
    for_multigraphs(400, (7, 12), -2..=6, |sample| {
        let edges = Edge::list(sample.edges.clone());
        let graph = Digraph::new(0..sample.nodes, edges.clone());
        let level = level2::BellmanFord(spec::bellman_ford::BellmanFord::new(graph.clone(), 0).unwrap());
        let abstraction = |run: &Run<i128>| {
            let parent = run.parent().0.iter().map(|(&node, &(_, id))| (node, edges[id])).collect();
            State {
                walks: spec::bellman_ford::State { distance: run.distance().0.clone(), parent },
                agenda: run.agenda().0.clone(),
            }
        };
        let cycle =
            |run: &Run<i128>| (0..sample.nodes).find_map(|node| run.negative_cycle(&node, sample.nodes));
        let mut run = start(sample.edges.clone(), sample.pick(0, 50));
        let first = abstraction(&run);
        let mut step =
            || cycle(&run).is_none().then(|| run.step().unwrap()).flatten().map(|_| abstraction(&run));
        let end = lockstep(&level, first, &mut step, &|| true);
        assert_eq!(cycle(&run).is_some(), end.walks.cycle().is_some());
        if let Some(cycle) = cycle(&run) {
            assert!(is_negative_cycle(
                &graph,
                0,
                &Vec::from_iter(cycle.iter().rev().map(|&(_, id)| edges[id]))
            ));
            cycles.set(cycles.get() + 1);
        }
    });
    assert!(cycles.get() > 2);
}

fn end_of<W: Weight>(run: &mut Run<W>) -> Option<Error<usize, usize>> {
    std::iter::from_fn(|| run.step().transpose()).find_map(Result::err)
}

#[test]
fn only_a_distance_that_does_not_fit_or_an_invalid_weight_is_an_error() {
    assert_eq!(end_of(&mut start([(0, 1, 100i8), (1, 2, 100)], 0)), Some(Error::TooFar(2)));
    assert_eq!(end_of(&mut start([(0, 1, 100i8), (1, 2, 100), (1, 3, 0), (3, 2, -5)], 0)), None);
    assert_eq!(end_of(&mut start([(0, 1, -100i8), (1, 2, -100)], 0)), Some(Error::TooLow(2)));
    assert_eq!(end_of(&mut start([(0, 1, 1.0), (1, 2, f64::NAN)], 0)), Some(Error::BadWeight(1, 1)));
    let mut run = start([(0, 1, -100i8), (1, 0, -100)], 0);
    assert_eq!(
        (end_of(&mut run), run.negative_cycle(&0, 2)),
        (Some(Error::TooLow(0)), Some(vec![(1, 1), (0, 0)]))
    );
}
