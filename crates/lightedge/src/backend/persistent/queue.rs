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
    /// O(n). A copy of the tree, to draw or to check.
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

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::PersistentDigraph;
    use crate::paths::Space;

    thread_local!(static IS_TURNED: Cell<bool> = const { Cell::new(false) });

    /// A weight whose order can turn round while it is in a queue.
    #[derive(Clone, Debug, PartialEq)]
    struct Fickle(u32);

    impl PartialOrd for Fickle {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(if IS_TURNED.get() { other.0.cmp(&self.0) } else { self.0.cmp(&other.0) })
        }
    }

    impl Weight for Fickle {
        fn zero() -> Self {
            Self(0)
        }

        fn plus(&self, other: &Self) -> Option<Self> {
            self.0.checked_add(other.0).map(Self)
        }
    }

    fn assert_disorder_is_seen(mut queue: impl MonotoneQueue<u32, Fickle>) {
        IS_TURNED.set(false);
        assert!((0..9).all(|node| queue.lower(node, Fickle(node))) && queue.invariant().is_ok());
        assert_eq!((queue.priority(&4), queue.priority(&9)), (Some(&Fickle(4)), None));
        IS_TURNED.set(true);
        assert!(queue.invariant().is_err());
    }

    #[test]
    fn the_invariant_of_either_persistent_queue_sees_disorder() {
        assert_disorder_is_seen(Queue::default());
        assert_disorder_is_seen(<PersistentDigraph<u32, Fickle> as Space>::Queue::default());
    }
}
