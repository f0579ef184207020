//! The distance and the route between two nodes. `proofs/index/meeting.mlw` proves it.

use alloc::vec::Vec;

use super::climb::{Stop, climb, level_below};
use super::length::{Length, is_path};
use super::metric::Metric;
use super::shape::{Direction, Shape};

/// The edges that a route has room for at first, and the pieces that may wait to be unpacked.
const FIRST_ROOM: usize = 256;

/// Two upward searches, one from each end of a route, and the common ancestor at which they meet best.
#[derive(Clone, Debug)]
pub struct Meeting<L> {
    ahead: Vec<Stop<L>>,
    behind: Vec<Stop<L>>,
    /// The depth of that ancestor.
    top: usize,
    best: L,
}

impl<L: Length> Meeting<L> {
    /// Searches upward from both nodes. It takes time linear in the arcs of their ancestors, and memory linear in their
    /// depths.
    ///
    /// # Panics
    /// If the shape lacks either node.
    pub fn new(shape: &Shape, metric: &Metric<L>, from: u32, to: u32) -> Self {
        let ahead: Vec<Stop<L>> = climb(shape, metric, from, Direction::Up);
        let behind: Vec<Stop<L>> = climb(shape, metric, to, Direction::Down);
        let mut top = 0;
        let mut best = L::none();
        for level in 0..ahead.len().min(behind.len()) {
            let length = ahead[level].length.plus(&behind[level].length);
            if ahead[level].node == behind[level].node && length.is_less(&best) {
                top = level;
                best = length;
            }
        }
        Self { ahead, behind, top, best }
    }

    /// The distance between the two nodes, which is [`none`](Length::none) if no path is shorter than that.
    pub fn distance(&self) -> &L {
        &self.best
    }

    /// Unpacks a shortest route into the positions of its edges. It may go round a cycle that costs nothing.
    ///
    /// It gives `None` if there is no route, or if this one has more than `most` edges. Such cycles can make a route
    /// far longer than its graph.
    pub fn edges(&self, metric: &Metric<L>, most: usize) -> Option<Vec<u32>> {
        if !is_path(&self.best) {
            return None;
        }
        let mut pending = Vec::with_capacity(FIRST_ROOM);
        let mut edges = Vec::with_capacity(FIRST_ROOM);
        // Going down from the top meets the rising hops in reverse, which is the order of a stack.
        let mut level = self.top;
        while level + 1 < self.ahead.len() {
            pending.push(self.ahead[level].via);
            level = level_below(metric, &self.ahead, Direction::Up, level);
        }
        level = self.top;
        while metric.pieces.unpack(&mut pending, &mut edges, most) {
            if level + 1 == self.behind.len() {
                return Some(edges);
            }
            pending.push(self.behind[level].via);
            level = level_below(metric, &self.behind, Direction::Down, level);
        }
        None
    }
}
