//! An indexed d-ary heap.

use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};

use crate::Weight;
use crate::backend::ensure;

/// A heap that knows where each node is, so it can lower a priority in place.
#[derive(Clone, Debug)]
pub(crate) struct Heap<W> {
    entries: Vec<(W, u32)>,
    /// For each node, its entry's position plus one, or zero. Kept in a map, it would cost a second cache miss.
    places: Vec<u32>,
    /// An entry has `1 << bits` children.
    bits: u32,
}

impl<W: Weight> Heap<W> {
    pub fn new(nodes: usize, bits: u32) -> Self {
        Self { entries: Vec::new(), places: vec![0; nodes], bits }
    }

    #[inline]
    fn position(&self, node: u32) -> Option<usize> {
        (*self.places.get(node as usize)? as usize).checked_sub(1)
    }

    #[inline]
    fn put(&mut self, at: usize, entry: (W, u32)) {
        self.places[entry.1 as usize] = at as u32 + 1;
        self.entries[at] = entry;
    }

    #[inline]
    fn sift_up(&mut self, mut at: usize, entry: (W, u32)) {
        while at > 0 {
            let above = (at - 1) >> self.bits;
            if self.entries[above].0 <= entry.0 {
                break;
            }
            self.put(at, self.entries[above].clone());
            at = above;
        }
        self.put(at, entry);
    }

    /// Moves the hole at the top down to a leaf, and returns where it ends. The entry that will
    /// fill it came from a leaf, so it seldom has to rise far again.
    #[inline]
    fn sink_hole(&mut self) -> usize {
        let mut at = 0;
        loop {
            let first = (at << self.bits) + 1;
            let children = self.entries.get(first..).unwrap_or_default();
            let Some(least) = least(&children[..children.len().min(1 << self.bits)]) else { return at };
            self.put(at, self.entries[first + least].clone());
            at = first + least;
        }
    }
}

/// Where the least entry is. Eight are compared as a tournament, whose rounds need no branches.
#[inline]
fn least<W: Weight>(entries: &[(W, u32)]) -> Option<usize> {
    let better = |a: usize, b: usize| std::hint::select_unpredictable(entries[b].0 < entries[a].0, b, a);
    if entries.len() == 8 {
        return Some(better(better(better(0, 1), better(2, 3)), better(better(4, 5), better(6, 7))));
    }
    (0..entries.len()).reduce(better)
}

impl<W: Weight> MonotoneQueue<u32, W> for Heap<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.position(*node).map(|at| &self.entries[at].0)
    }

    #[inline]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        let at = match self.position(node) {
            Some(at) if self.entries[at].0 <= priority => return false,
            Some(at) => at,
            None => {
                if node as usize >= self.places.len() {
                    self.places.resize(node as usize + 1, 0);
                }
                self.entries.push((priority.clone(), node));
                self.entries.len() - 1
            }
        };
        self.sift_up(at, (priority, node));
        true
    }

    #[inline]
    fn pop(&mut self) -> Option<(u32, W)> {
        let (priority, node) = self.entries.first()?.clone();
        self.places[node as usize] = 0;
        let last = self.entries.pop()?;
        if !self.entries.is_empty() {
            let hole = self.sink_hole();
            self.sift_up(hole, last);
        }
        Some((node, priority))
    }
}

impl<W: Weight> PriorityQueue<u32, W> for Heap<W> {}

impl<W: Weight> Structure for Heap<W> {
    fn invariant(&self) -> Result<(), String> {
        let ordered =
            (1..self.entries.len()).all(|at| self.entries[(at - 1) >> self.bits].0 <= self.entries[at].0);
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
    fn it_gives_the_least_entry_however_many_children_each_has() {
        let mut random = fastrand::Rng::with_seed(1);
        for bits in [1, 3] {
            let (mut heap, mut model) = (Heap::new(100, bits), [None; 200]);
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
        let mut heap = Heap::new(4, 1);
        assert!(heap.lower(0, 1u8) && heap.lower(1, 2) && heap.invariant().is_ok());
        let mut disordered = heap.clone();
        disordered.entries[1].0 = 0;
        assert!(disordered.invariant().unwrap_err().contains("below its parent"));
        heap.places[1] = 1;
        assert!(heap.invariant().unwrap_err().contains("stale"));
    }
}
