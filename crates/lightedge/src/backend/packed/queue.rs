//! The one queue of every search, with lazy deletion.

use lightedge_generic::{Map, MonotoneQueue, Structure};

use super::ladder::Ladder;
use super::{NodeMap, Packed, Room};
use crate::Weight;
use crate::backend::ensure;

/// Sorted nodes are announced this many at a time, so that their edges are still in the cache.
const UPCOMING: usize = 32;

/// Lowering a priority leaves the old entry behind. That entry is the greater, so it surfaces only
/// after its node was popped, and by the precondition that node never returns.
///
/// Of the entries that tie with the last one popped, the newest comes first. On a map with many equally good
/// routes, A* then follows one of them to its end.
#[derive(Clone, Debug)]
pub struct Queue<W> {
    /// A popped node is removed, but its last priority can still be read. So one comparison rules out most offers.
    priority: NodeMap<W>,
    entries: Ladder<W>,
    last_popped: Option<W>,
    /// Priorities may fall this often before the stale entries are dropped.
    falls_left: usize,
    stale_slack: usize,
    upcoming: Vec<u32>,
    /// How many entries of the ladder's run have not been announced.
    unannounced: usize,
}

impl<W: Weight> Queue<W> {
    pub(crate) fn new(tuning: &Packed, room: Room) -> Self {
        Self {
            priority: NodeMap::new(room),
            entries: Ladder::new(tuning),
            last_popped: None,
            falls_left: tuning.stale_slack,
            stale_slack: tuning.stale_slack,
            upcoming: Vec::new(),
            unannounced: 0,
        }
    }

    /// The least priority that `node` has had, even if it was popped since.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn least(&self, node: u32) -> Option<&W> {
        self.priority.latest(node)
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
        self.priority.get(node)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules_out(&self, node: &u32, priority: &W) -> bool {
        self.least(*node).is_some_and(|least| least <= priority)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        if let Some(least) = self.least(node) {
            if *least <= priority {
                return false;
            }
            match self.falls_left.checked_sub(1) {
                Some(left) => self.falls_left = left,
                None => self.purge(),
            }
        }
        self.priority.insert(node, priority.clone());
        if self.last_popped.as_ref() == Some(&priority) {
            self.entries.push_least((priority, node));
        } else {
            self.entries.push((priority, node));
        }
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<(u32, W)> {
        self.upcoming.clear();
        loop {
            if self.entries.is_due() {
                self.entries.advance(|(_, node)| self.priority.contains(node));
                self.announce();
            } else if self.unannounced >= self.entries.run().len().max(1) {
                self.announce();
            }
            let (priority, node) = self.entries.pop()?;
            if self.priority.contains(&node) {
                self.priority.remove(node);
                self.last_popped = Some(priority.clone());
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
        let nodes = self.priority.keys();
        ensure(live.count() == nodes.len(), "the queue has not one entry for each of its nodes")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stale_entries_never_outnumber_the_live_ones_by_much() {
        let mut queue = Queue::new(&Packed { stale_slack: 10, ..Packed::default() }, Room::exactly(1000));
        let mut sizes = Vec::new();
        for round in 0..30 {
            (0..5).for_each(|node| assert!(queue.lower(node, 1000 - round)));
            assert!(queue.lower(100 + round, round) && queue.pop() == Some((100 + round, round)));
            sizes.push(queue.entries.entries().count());
        }
        assert!(sizes.iter().all(|&size| size <= 3 * 5 + 10 + 1));
    }

    #[test]
    fn each_node_of_a_bucket_is_announced_once_shortly_before_its_turn() {
        let (mut queue, mut announced) = (Queue::new(&Packed::default(), Room::exactly(2000)), Vec::new());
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
        let mut queue = Queue::new(&Packed::default(), Room::exactly(9));
        assert!(queue.lower(0, 5) && queue.pop() == Some((0, 5)) && queue.lower(1, 6) && !queue.lower(1, 7));
        assert!(
            (2..6).all(|node| queue.lower(node, 5)) && queue.lower(6, 7) && queue.priority(&1) == Some(&6)
        );
        assert!(queue.rules_out(&1, &6) && !queue.rules_out(&1, &5) && !queue.lower(2, 5));
        assert!(std::iter::from_fn(|| queue.pop()).map(|entry| entry.0).eq([5, 4, 3, 2, 1, 6]));
    }

    #[test]
    fn invariant_sees_a_lost_entry() {
        let mut queue = Queue::new(&Packed::default(), Room::exactly(2));
        assert!(queue.lower(0, 1u8) && !queue.lower(0, 1) && queue.invariant().is_ok());
        assert_eq!(queue.entries.pop(), Some((1, 0)));
        assert!(queue.invariant().is_err());
    }
}
