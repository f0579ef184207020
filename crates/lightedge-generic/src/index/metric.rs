//! The arcs that are kept, laid out for the queries. `proofs/index/metric.mlw` proves it.

use alloc::vec;
use alloc::vec::Vec;

use super::customize::Customized;
use super::length::Length;
use super::pieces::Pieces;
use super::shape::{Direction, NOTHING, Shape, directed};

/// The lengths of a [`Shape`]'s arcs under some costs, without the arcs that no shortest path needs.
///
/// Between any two nodes, some shortest path first goes up such arcs and then goes down them. Each arc stands for real
/// edges. A metric must be used with the shape that it was made from, and may panic with any other.
#[derive(Clone, Debug)]
pub struct Metric<L> {
    /// Each node has two rows of hops: its arcs up, and its arcs down.
    starts: Vec<u32>,
    /// A *hop* is a directed arc that is kept. It has the depth of its upper node, and its length.
    pub(super) hops: Vec<(u32, L)>,
    /// The edges of each hop, under the hop's position.
    pub(super) pieces: Pieces,
}

/// A metric while its rows are added.
struct Draft<L> {
    metric: Metric<L>,
    customized: Customized<L>,
    needed: Vec<bool>,
    /// For each directed arc that has been added, its position among the hops.
    places: Vec<u32>,
}

impl<L: Length> Metric<L> {
    /// Customizes the shape, in time linear in its triangles. `costs` has a length for each edge that the shape was
    /// checked for, and [`none`](Length::none) closes an edge.
    ///
    /// # Panics
    /// If there are fewer costs than edges.
    pub fn new(shape: &Shape, costs: &[L]) -> Self {
        let customized: Customized<L> = Customized::new(shape, costs);
        let needed = customized.needed(&shape.rows);
        let count = count_true(&needed);
        let metric =
            Self { starts: vec![0; 1], hops: Vec::with_capacity(count), pieces: Pieces::with_room(count) };
        let mut draft: Draft<L> = Draft { metric, customized, places: vec![0; needed.len()], needed };
        draft.metric.starts.reserve_exact(2 * shape.nodes());
        for node in 0..shape.nodes() {
            draft.add_row(shape, node, Direction::Up);
            draft.add_row(shape, node, Direction::Down);
        }
        draft.metric.pieces.shrink();
        draft.metric
    }

    /// The arcs that are kept between a node and its upper neighbours, in one direction. Each has the
    /// [depth](Shape::depth) of that neighbour, and its length.
    ///
    /// # Panics
    /// If there is no such node.
    #[inline]
    pub fn row(&self, node: u32, direction: Direction) -> &[(u32, L)] {
        let (first, after) = self.bounds(node, direction);
        &self.hops[first..after]
    }

    /// The first hop of a row, and the one after its last.
    #[inline]
    pub(super) fn bounds(&self, node: u32, direction: Direction) -> (usize, usize) {
        let slot: usize = directed(node as usize, direction);
        (self.starts[slot] as usize, self.starts[slot + 1] as usize)
    }
}

impl<L: Length> Draft<L> {
    #[inline]
    fn add_row(&mut self, shape: &Shape, node: usize, direction: Direction) {
        let (first, after) = shape.rows.row(node);
        for arc in first..after {
            if self.needed[directed(arc, direction)] {
                self.add_hop(directed(arc, direction), shape.depth(shape.rows.head(arc) as u32));
            }
        }
        self.metric.starts.push(self.metric.hops.len() as u32);
    }

    #[inline]
    fn add_hop(&mut self, arc: usize, depth: usize) {
        let (first, second) = self.customized.origins[arc];
        if second == NOTHING {
            self.metric.pieces.add_edge(first);
        } else {
            self.metric.pieces.add_halves(self.places[first as usize], self.places[second as usize]);
        }
        self.places[arc] = self.metric.hops.len() as u32;
        self.metric.hops.push((depth as u32, self.customized.lengths[arc].clone()));
    }
}

fn count_true(flags: &[bool]) -> usize {
    let mut count: usize = 0;
    for &flag in flags {
        count += usize::from(flag);
    }
    count
}
