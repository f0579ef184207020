//! An indexed heap in which an entry has eight children. `proofs/heap.mlw` proves that it keeps the laws.

use std::hint::select_unpredictable;

use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};

use crate::Weight;
use crate::backend::ensure;

/// A heap that knows where each node is, so it can lower a priority in place. While an entry moves, its place is a
/// *hole*, whose contents do not count.
#[derive(Clone, Debug)]
pub(crate) struct Heap<W> {
    entries: Vec<(W, u32)>,
    /// For each node, its entry's position plus one, or zero. Kept in a map, it would cost a second cache miss.
    places: Vec<u32>,
}

impl<W: Weight> Heap<W> {
    /// It has room for this many nodes at first.
    pub fn new(nodes: usize) -> Self {
        Self { entries: Vec::new(), places: vec![0; nodes] }
    }

    #[inline]
    fn position(&self, node: u32) -> Option<usize> {
        let place = *self.places.get(node as usize)? as usize;
        if place > 0 { Some(place - 1) } else { None }
    }

    #[inline]
    fn put(&mut self, at: usize, entry: (W, u32)) {
        self.places[entry.1 as usize] = at as u32 + 1;
        self.entries[at] = entry;
    }

    /// Fills the hole with the entry at `from`, which is then the hole.
    #[inline]
    fn fill(&mut self, hole: usize, from: usize) {
        self.put(hole, self.entries[from].clone());
    }

    /// Moves the hole up until `entry` can fill it.
    #[inline]
    fn sift_up(&mut self, mut hole: usize, entry: (W, u32)) {
        while hole > 0 {
            let above = (hole - 1) / 8;
            if self.entries[above].0 <= entry.0 {
                break;
            }
            self.fill(hole, above);
            hole = above;
        }
        self.put(hole, entry);
    }

    /// Moves the hole at the top down to a leaf, and returns where it ends. The entry that will
    /// fill it came from a leaf, so it seldom has to rise far again.
    #[inline]
    fn sink_hole(&mut self) -> usize {
        let size = self.entries.len();
        let first_leaf = (size + 6) / 8;
        let mut hole: usize = 0;
        while hole < first_leaf {
            let first = 8 * hole + 1;
            let child = first + least(&self.entries[first..size.min(first + 8)]);
            self.fill(hole, child);
            hole = child;
        }
        hole
    }
}

/// Where the least of some entries is. Eight are compared as a tournament, whose rounds need no branches.
#[inline]
fn least<W: Weight>(entries: &[(W, u32)]) -> usize {
    if entries.len() == 8 {
        let left = lesser(entries, lesser(entries, 0, 1), lesser(entries, 2, 3));
        let right = lesser(entries, lesser(entries, 4, 5), lesser(entries, 6, 7));
        return lesser(entries, left, right);
    }
    let mut best = 0;
    for other in 1..entries.len() {
        best = lesser(entries, best, other);
    }
    best
}

#[inline]
fn lesser<W: Weight>(entries: &[(W, u32)], a: usize, b: usize) -> usize {
    select_unpredictable(entries[b].0 < entries[a].0, b, a)
}

impl<W: Weight> MonotoneQueue<u32, W> for Heap<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.position(*node).map(|at| &self.entries[at].0)
    }

    #[inline]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        let hole = if let Some(at) = self.position(node) {
            if self.entries[at].0 <= priority {
                return false;
            }
            at
        } else {
            if node as usize >= self.places.len() {
                self.places.resize(node as usize + 1, 0);
            }
            self.entries.push((priority.clone(), node));
            self.entries.len() - 1
        };
        self.sift_up(hole, (priority, node));
        true
    }

    #[inline]
    fn pop(&mut self) -> Option<(u32, W)> {
        let last = self.entries.last()?.clone();
        let (priority, node) = self.entries[0].clone();
        let left = self.entries.len() - 1;
        self.places[node as usize] = 0;
        self.entries.truncate(left);
        if left > 0 {
            let hole = self.sink_hole();
            self.sift_up(hole, last);
        }
        Some((node, priority))
    }
}

impl<W: Weight> PriorityQueue<u32, W> for Heap<W> {}

impl<W: Weight> Structure for Heap<W> {
    fn invariant(&self) -> Result<(), String> {
        let ordered = (1..self.entries.len()).all(|at| self.entries[(at - 1) / 8].0 <= self.entries[at].0);
        ensure(ordered, "an entry of the heap is below its parent")?;
        let indexed = (0..).zip(&self.entries).all(|(at, (_, node))| self.position(*node) == Some(at));
        ensure(
            indexed && self.places.iter().filter(|&&place| place > 0).count() == self.entries.len(),
            "the heap's index is stale",
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_least_entry_whatever_room_it_began_with() {
        let mut random = fastrand::Rng::with_seed(1);
        for room in [0, 200] {
            let (mut heap, mut model) = (Heap::new(room), [None; 200]);
            for round in 0..900 {
                let (node, priority) = (random.u32(..200), random.u8(..50));
                let known = &mut model[node as usize];
                assert_eq!(heap.lower(node, priority), known.is_none_or(|known| priority < known));
                *known = heap.priority(&node).copied().filter(|&now| now <= priority);
                if round % 3 == 2 {
                    let (least, (node, priority)) =
                        (model.iter().flatten().min().copied(), heap.pop().unwrap());
                    assert_eq!((model[node as usize].take(), Some(priority)), (least, least));
                    assert_eq!(heap.invariant(), Ok(()));
                }
            }
        }
    }

    #[test]
    fn invariant_sees_disorder_and_a_stale_index() {
        let mut heap = Heap::new(4);
        assert!(heap.lower(0, 1u8) && heap.lower(1, 2) && heap.invariant().is_ok());
        let mut disordered = heap.clone();
        disordered.entries[1].0 = 0;
        assert!(disordered.invariant().unwrap_err().contains("below its parent"));
        heap.places[1] = 1;
        assert!(heap.invariant().unwrap_err().contains("stale"));
    }
}
