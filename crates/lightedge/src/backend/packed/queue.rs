//! Dijkstra's queue, with lazy deletion.

use lightedge_generic::{Map, MonotoneQueue, Structure};

use super::ladder::Ladder;
use super::{NodeMap, Packed, Remembering};
use crate::Weight;
use crate::backend::{Backend, ensure};

/// Sorted nodes are announced this many at a time, so that their edges are still in the cache.
const UPCOMING: usize = 32;

/// Lowering a priority leaves the old entry behind. That entry is the greater, so it surfaces only
/// after its node was popped, and by the precondition that node never returns.
///
/// A popped node keeps its last priority, so one comparison rules out most offers.
#[derive(Clone, Debug)]
pub struct Queue<W> {
    /// The least priority that each node has had, even if it was popped since. Those are marked.
    priority: NodeMap<W>,
    entries: Ladder<W>,
    /// Priorities may fall this often before the stale entries are dropped.
    falls_left: usize,
    stale_slack: usize,
    upcoming: Vec<u32>,
    /// How many entries of the ladder's run have not been announced.
    unannounced: usize,
}

impl<W: Weight> Queue<W> {
    pub(super) fn new(tuning: &Packed, nodes: usize) -> Self {
        Self {
            priority: tuning.map(nodes),
            entries: Ladder::new(tuning),
            falls_left: tuning.stale_slack,
            stale_slack: tuning.stale_slack,
            upcoming: Vec::new(),
            unannounced: 0,
        }
    }

    /// Lowers a node's priority, and says whether it did. The caller then adds the entry.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn note(&mut self, node: u32, priority: &W) -> bool {
        if let Some(known) = self.priority.get(&node) {
            if known <= priority {
                return false;
            }
            self.count_fall();
        }
        self.priority.insert(node, priority.clone());
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count_fall(&mut self) {
        match self.falls_left.checked_sub(1) {
            Some(left) => self.falls_left = left,
            None => self.purge(),
        }
    }

    /// Drops the stale entries, so that memory stays linear in the nodes however often priorities fall.
    #[cold]
    fn purge(&mut self) {
        self.entries.retain(|(priority, node)| self.priority.get(node) == Some(priority));
        self.falls_left = 2 * self.entries.entries().count() + self.stale_slack;
        self.unannounced = self.entries.run().len();
    }

    fn announce(&mut self) {
        let run = self.entries.run();
        self.unannounced = run.len().saturating_sub(UPCOMING);
        self.upcoming.extend(run[self.unannounced..].iter().map(|(_, node)| node));
    }
}

impl<W: Weight> MonotoneQueue<u32, W> for Queue<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.priority.get(node).filter(|_| !self.priority.is_marked(*node))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules_out(&self, node: &u32, priority: &W) -> bool {
        self.priority.get(node).is_some_and(|known| known <= priority)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        let is_lower = self.note(node, &priority);
        if is_lower {
            self.entries.push((priority, node));
        }
        is_lower
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<(u32, W)> {
        self.upcoming.clear();
        loop {
            if self.entries.is_due() {
                self.entries.advance(|&(_, node)| !self.priority.is_marked(node));
                self.announce();
            } else if self.unannounced >= self.entries.run().len().max(1) {
                self.announce();
            }
            let (priority, node) = self.entries.pop()?;
            if self.priority.value(node) == &priority {
                self.priority.mark(node);
                return Some((node, priority));
            }
        }
    }

    #[inline]
    fn upcoming(&self) -> &[u32] {
        &self.upcoming
    }
}

impl<W: Weight> Structure for Queue<W> {
    fn invariant(&self) -> Result<(), String> {
        self.priority.invariant()?;
        self.entries.invariant()?;
        let live = self.entries.entries().filter(|(priority, node)| self.priority(node) == Some(priority));
        let queued = self.priority.iter().filter(|&(node, _)| !self.priority.is_marked(node));
        ensure(live.count() == queued.count(), "the queue has not one entry for each of its nodes")
    }
}

impl<W: Weight> Remembering<W> for Queue<W> {
    #[inline]
    fn least(&self, node: u32) -> Option<&W> {
        self.priority.get(&node)
    }

    /// It keeps no count.
    fn size(&self) -> usize {
        0
    }
}

/// A queue that serves the newest of the entries that tie with the last one popped. On a map with many equally
/// good routes, A* then follows one of them to its end.
pub(crate) struct NewestFirst<W> {
    queue: Queue<W>,
    floor: Option<W>,
}

impl<W> NewestFirst<W> {
    pub fn new(queue: Queue<W>) -> Self {
        Self { queue, floor: None }
    }
}

impl<W> Structure for NewestFirst<W> {}

impl<W: Weight> MonotoneQueue<u32, W> for NewestFirst<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.queue.priority(node)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules_out(&self, node: &u32, priority: &W) -> bool {
        self.queue.rules_out(node, priority)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        let is_lower = self.queue.note(node, &priority);
        if is_lower && self.floor.as_ref() == Some(&priority) {
            self.queue.entries.push_least((priority, node));
        } else if is_lower {
            self.queue.entries.push((priority, node));
        }
        is_lower
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<(u32, W)> {
        self.queue.pop().inspect(|(_, priority)| self.floor = Some(priority.clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stale_entries_never_outnumber_the_live_ones_by_much() {
        let mut queue = Queue::new(&Packed { stale_slack: 10, ..Packed::default() }, 1000);
        let mut sizes = Vec::new();
        for round in 0..30 {
            (0..5).for_each(|node| assert!(queue.lower(node, 1000 - round)));
            assert!(queue.lower(100 + round, round) && queue.pop() == Some((100 + round, round)));
            sizes.push(queue.entries.entries().count());
        }
        assert_eq!(sizes[..11], [5, 10, 15, 10, 15, 20, 25, 9, 14, 19, 24]);
        assert!(sizes.iter().all(|&size| size <= 3 * 5 + 10 + 1));
    }

    #[test]
    fn each_node_of_a_bucket_is_announced_once_shortly_before_its_turn() {
        let (mut queue, mut announced) = (Queue::new(&Packed::default(), 2000), Vec::new());
        (0..2000).for_each(|node| assert!(queue.lower(node, node / 100)));
        while queue.pop().is_some_and(|_| !queue.entries.is_due()) {}
        for _ in 0..1500 {
            let node = queue.pop().map(|(node, _)| node);
            announced.extend_from_slice(queue.upcoming());
            assert!(announced.len() <= UPCOMING && announced.pop() == node);
        }
    }

    #[test]
    fn among_ties_with_the_last_popped_the_newest_comes_first() {
        let mut queue = NewestFirst::new(Queue::new(&Packed::default(), 9));
        assert!(queue.lower(0, 5) && queue.pop() == Some((0, 5)) && queue.lower(1, 6) && !queue.lower(1, 7));
        assert!(
            (2..6).all(|node| queue.lower(node, 5)) && queue.lower(6, 7) && queue.priority(&1) == Some(&6)
        );
        assert!(queue.rules_out(&1, &6) && !queue.rules_out(&1, &5) && !queue.lower(2, 5));
        assert!(std::iter::from_fn(|| queue.pop()).map(|entry| entry.0).eq([5, 4, 3, 2, 1, 6]));
    }

    #[test]
    fn invariant_sees_a_lost_entry() {
        let mut queue = Queue::new(&Packed::default(), 2);
        assert!(queue.lower(0, 1u8) && !queue.lower(0, 1) && queue.invariant().is_ok());
        assert_eq!(queue.entries.pop(), Some((1, 0)));
        assert!(queue.invariant().is_err());
    }
}
