//! The numbers that a search gives the nodes as it meets them, so that its maps grow only with what it explores.

use std::cell::RefCell;
use std::sync::OnceLock;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use hashbrown::HashMap;

use super::Room;

/// The most pairs of arrays that a thread keeps. A bidirectional search needs two.
const MOST_KEPT: usize = 4;

/// Each search stores its numbers above all those of the searches before it, from `base` on. So what they left never
/// counts, and the arrays are wiped only when the numbers run out.
///
/// Only one thread writes them. They are atomic so that a paused [`Search`](crate::Search) can be shared.
#[derive(Default)]
struct Arrays {
    /// For each node that has been met, `base` plus its number.
    numbers: Box<[AtomicU32]>,
    base: u32,
    /// By number.
    nodes: Box<[AtomicU32]>,
}

thread_local! {
    /// The arrays that this thread's searches have given back, oldest first.
    static POOL: RefCell<Vec<Arrays>> = const { RefCell::new(Vec::new()) };
}

/// Gives `None` while the thread is ending.
fn with_pool<R>(work: impl FnOnce(&mut Vec<Arrays>) -> R) -> Option<R> {
    POOL.try_with(|pool| work(&mut pool.borrow_mut())).ok()
}

/// Frees this thread's spare arrays for a graph of this many nodes, when the graph is dropped.
#[derive(Clone, Debug)]
pub(crate) struct Lease(usize);

impl Lease {
    pub fn new(nodes: usize) -> Self {
        Self(nodes)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        with_pool(|pool| pool.retain(|arrays| arrays.nodes.len() != self.0));
    }
}

/// The numbers of one search. The type has no parameter, so its `Drop` lengthens no borrow of a graph.
pub struct Numbers {
    /// Both are empty if the nodes keep the numbers that the graph gave them.
    arrays: Arrays,
    count: AtomicU32,
    pub(crate) room: Room,
}

impl Numbers {
    /// Leaves each node its own number.
    pub(crate) fn own(room: Room) -> Self {
        Self { arrays: Arrays::default(), count: AtomicU32::new(0), room }
    }

    /// Numbers nodes from zero as they are met, in a graph of `room.most` nodes.
    pub(crate) fn fresh(room: Room) -> Self {
        let fits = |arrays: &Arrays| arrays.nodes.len() >= room.most;
        let spare = with_pool(|pool| Some(pool.remove(pool.iter().rposition(fits)?))).flatten();
        let zeros = |length| (0..length).map(|_| AtomicU32::new(0)).collect();
        let mut arrays =
            spare.unwrap_or_else(|| Arrays { numbers: zeros(room.most), base: 1, nodes: zeros(room.most) });
        if arrays.base.checked_add(room.most as u32).is_none() {
            (arrays.numbers, arrays.base) = (zeros(arrays.nodes.len()), 1);
        }
        Self { arrays, count: AtomicU32::new(0), room }
    }

    /// Gives `nodes` their positions as numbers. Without any, the nodes keep their own.
    fn resume(room: Room, nodes: &[u32]) -> Self {
        let numbers = if nodes.is_empty() { Self::own(room) } else { Self::fresh(room) };
        nodes.iter().for_each(|&node| _ = numbers.number(node));
        numbers
    }

    /// How many nodes have been given a fresh number.
    #[inline]
    pub(crate) fn count(&self) -> u32 {
        self.count.load(Relaxed)
    }

    fn met(&self) -> Vec<u32> {
        self.arrays.nodes[..self.count() as usize].iter().map(|node| node.load(Relaxed)).collect()
    }

    /// The form that an answer keeps. A lookup in it scans up to `most_scanned` nodes before it hashes.
    pub(crate) fn listed(&self, most_scanned: usize) -> Listed {
        Listed { nodes: self.met(), positions: OnceLock::new(), most_scanned, room: self.room }
    }

    /// The number of `node`, if it has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, node: u32) -> Option<u32> {
        let Some(slot) = self.arrays.numbers.get(node as usize) else { return Some(node) };
        slot.load(Relaxed).checked_sub(self.arrays.base)
    }

    /// The number of `node`, which is a new one if it had none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn number(&self, node: u32) -> u32 {
        if let Some(number) = self.find(node) {
            return number;
        }
        let number = self.count();
        self.arrays.numbers[node as usize].store(self.arrays.base + number, Relaxed);
        self.arrays.nodes[number as usize].store(node, Relaxed);
        self.count.store(number + 1, Relaxed);
        number
    }

    /// The node that has this number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn node(&self, number: u32) -> u32 {
        self.arrays.nodes.get(number as usize).map_or(number, |node| node.load(Relaxed))
    }
}

impl Clone for Numbers {
    fn clone(&self) -> Self {
        Self::resume(self.room, &self.met())
    }
}

impl Drop for Numbers {
    fn drop(&mut self) {
        let arrays = Arrays { base: self.arrays.base + self.count(), ..std::mem::take(&mut self.arrays) };
        if !arrays.nodes.is_empty() {
            with_pool(|pool| {
                pool.drain(..pool.len().saturating_sub(MOST_KEPT - 1));
                pool.push(arrays);
            });
        }
    }
}

/// The numbers of a finished search, in a compact form that can only be read.
#[derive(Clone)]
pub(crate) struct Listed {
    /// By number. It is empty if the nodes kept their own numbers.
    nodes: Vec<u32>,
    positions: OnceLock<HashMap<u32, u32>>,
    most_scanned: usize,
    room: Room,
}

impl Listed {
    /// The number of `node`, if it has one. A search numbers its target first, so that is found at once.
    #[inline]
    pub fn find(&self, node: u32) -> Option<u32> {
        if self.nodes.is_empty() {
            Some(node)
        } else if self.nodes.len() <= self.most_scanned || self.nodes[0] == node {
            self.nodes.iter().position(|&other| other == node).map(|number| number as u32)
        } else {
            self.positions.get_or_init(|| self.nodes.iter().copied().zip(0..).collect()).get(&node).copied()
        }
    }

    /// The node that has this number.
    #[inline]
    pub fn node(&self, number: u32) -> u32 {
        self.nodes.get(number as usize).copied().unwrap_or(number)
    }

    /// The same numbers, in the form that can number further nodes.
    pub fn resume(&self) -> Numbers {
        Numbers::resume(self.room, &self.nodes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_an_earlier_search_left_in_the_arrays_never_counts() {
        let mut random = fastrand::Rng::with_seed(1);
        for most_scanned in (0..60).map(|round| round % 2 * 40) {
            let (numbers, mut model) = (Numbers::fresh(Room::exactly(40)), Vec::new());
            for node in (0..random.u32(1..60)).map(|_| random.u32(..40)) {
                model.extend((!model.contains(&node)).then_some(node));
                assert_eq!(
                    (model[numbers.number(node) as usize], numbers.count()),
                    (node, model.len() as u32)
                );
            }
            let listed = numbers.listed(most_scanned);
            for node in 0..40 {
                let number = model.iter().position(|&other| other == node).map(|number| number as u32);
                let found = [
                    numbers.find(node),
                    numbers.clone().find(node),
                    listed.find(node),
                    listed.resume().find(node),
                ];
                assert_eq!(found, [number; 4]);
                assert!(number.is_none_or(|number| [numbers.node(number), listed.node(number)] == [node; 2]));
            }
        }
    }

    #[test]
    fn the_arrays_are_wiped_before_the_numbers_run_out() {
        drop(Numbers::fresh(Room::exactly(10)));
        with_pool(|pool| pool[0].base = u32::MAX - 35);
        for _ in 0..9 {
            let numbers = Numbers::fresh(Room::exactly(10));
            assert!((0..10).all(|node| numbers.find(node).is_none() && numbers.number(node) == node));
        }
    }

    #[test]
    fn a_thread_keeps_a_few_arrays_until_their_graph_is_dropped() {
        let kept = || with_pool(|pool| pool.len()).unwrap();
        drop([100; 20].map(|nodes| Numbers::fresh(Room::exactly(nodes))));
        let spare = kept();
        assert!((1..20).contains(&spare));
        let in_use = Numbers::fresh(Room::exactly(60));
        assert_eq!((kept(), in_use.arrays.nodes.len()), (spare - 1, 100));
        drop(Lease(100));
        assert_eq!(kept(), 0);
    }
}
