//! Whose turn it is, and how a meeting ends. The model test holds the routes against level 1.

use std::cell::RefCell;

use super::*;
use crate::backend::Table;
use crate::backend::packed::Slate;

/// A graph that notes each node whose edges are asked for.
struct Watched<W>(Table<W>, RefCell<Vec<u32>>);

impl<W: Weight> Adjacency for Watched<W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        self.1.borrow_mut().push(*node);
        self.0.adjacent(node)
    }
}

/// One run starts at 0 and the other at 100, on lines of 20 edges of these weights that never meet. Node `fan` also
/// has nine long edges. Gives the end and the number of steps of the first three spells.
fn spells(weights: [u32; 2], fan: u32, is_upward: bool) -> Vec<(u32, usize)> {
    let line = |start: u32, weight| (start..start + 20).map(move |node| (node, node + 1, weight));
    let long = (200..209).map(|leaf| (fan, leaf, 999));
    let edges = Vec::from_iter(line(0, weights[0]).chain(line(100, weights[1])).chain(long));
    let graph = Watched(Table::new(210, &edges, false), RefCell::default());
    let [mut forward, mut backward] = [(); 2].map(|()| Slate::new(210));
    let meeting = Meeting::new([forward.search(&graph, 0), backward.search(&graph, 100)]);
    assert!(matches!(if is_upward { meeting.upward() } else { meeting.across() }, Met::Nowhere));
    let finished = graph.1.take();
    finished.chunk_by(|a, b| a / 100 == b / 100).map(|spell| (spell[0] / 100, spell.len())).take(3).collect()
}

#[test]
fn across_a_graph_the_shorter_queue_goes_on_and_equal_ones_alternate() {
    assert_eq!(spells([1, 1], 209, false), [(0, 1), (1, 2), (0, 3)]);
    assert_eq!(spells([1, 1], 0, false), [(0, 1), (1, 21)]);
    assert_eq!(spells([1, 1], 100, false), [(0, 1), (1, 2), (0, 20)]);
}

#[test]
fn up_a_hierarchy_the_nearer_run_goes_on() {
    assert_eq!(spells([1, 3], 209, true), [(0, 3), (1, 3), (0, 9)]);
}

#[test]
fn a_saturated_distance_ends_the_meeting() {
    let graph = Table::new(4, &[(1, 2, (1u8, 200u8)), (2, 3, (1, 200))], false);
    let [mut forward, mut backward] = [(); 2].map(|()| Slate::new(4));
    let met = Meeting::new([forward.search(&graph, 0), backward.search(&graph, 1)]).upward();
    assert!(matches!(met, Met::Failed(1, Error::Overflow(3))));
}
