//! The persistent priority queue.

use std::cmp::Ordering;

use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};
use lightedge_pst::red_black::{PrioritySearchTree, Shape};

use crate::Weight;
use crate::backend::order;

/// A valid weight, with the total order that trees need.
#[derive(Clone, Debug, PartialEq)]
pub struct Priority<W>(pub W);

impl<W: Weight> Eq for Priority<W> {}

impl<W: Weight> PartialOrd for Priority<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: Weight> Ord for Priority<W> {
    fn cmp(&self, other: &Self) -> Ordering {
        order(&self.0, &other.0)
    }
}

/// A priority search tree as a [`PriorityQueue`]. Among equal priorities the least node wins.
#[derive(Clone, Debug)]
pub struct Queue<W>(PrioritySearchTree<u32, Priority<W>>);

impl<W: Weight> Queue<W> {
    /// A copy of the tree, to draw or to check. It takes O(n) time.
    pub fn shape(&self) -> Shape<u32, Priority<W>> {
        self.0.shape()
    }
}

impl<W> Default for Queue<W> {
    fn default() -> Self {
        Self(PrioritySearchTree::new())
    }
}

impl<W: Weight> MonotoneQueue<u32, W> for Queue<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.0.get(node).map(|Priority(priority)| priority)
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        let lower = self.priority(&node).is_none_or(|known| priority < *known);
        if lower {
            self.0.insert(node, Priority(priority));
        }
        lower
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        self.0.pop().map(|(node, Priority(priority))| (node, priority))
    }
}

impl<W: Weight> PriorityQueue<u32, W> for Queue<W> {}

impl<W: Weight> Structure for Queue<W> {
    fn invariant(&self) -> Result<(), String> {
        self.0.validate().map_err(|invalid| invalid.to_string())
    }
}
