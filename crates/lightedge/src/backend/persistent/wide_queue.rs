//! The queue of a search that forks, whose nodes are the user's own.

use lightedge_generic::{MonotoneQueue, Structure};
use lightedge_pst::PriorityMap;

use super::Priority;
use crate::Weight;

/// A [`PriorityMap`] as Dijkstra's queue.
#[derive(Clone)]
pub struct WideQueue<N, W>(PriorityMap<N, Priority<W>>);

impl<N, W> Default for WideQueue<N, W> {
    fn default() -> Self {
        Self(PriorityMap::new())
    }
}

impl<N: Ord + Clone, W: Weight> MonotoneQueue<N, W> for WideQueue<N, W> {
    fn priority(&self, node: &N) -> Option<&W> {
        self.0.get(node).map(|priority| &priority.0)
    }

    fn lower(&mut self, node: N, priority: W) -> bool {
        self.0.lower(node, Priority(priority))
    }

    fn pop(&mut self) -> Option<(N, W)> {
        self.0.pop().map(|(node, priority)| (node, priority.0))
    }
}

impl<N: Ord, W: Weight> Structure for WideQueue<N, W> {
    fn invariant(&self) -> Result<(), String> {
        self.0.validate().map_err(|invalid| invalid.to_string())
    }
}

#[test]
fn it_keeps_the_laws_of_a_queue_in_lockstep_with_the_levels() {
    lightedge_audit::own::monotone_queue(|_| WideQueue::default()).unwrap();
}
