//! The work list of Filter-Kruskal: sort only the lightest edges, and drop most of the others unsorted.

use std::ops::Range;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Structure, WorkList};

use super::piles::{Piles, sample_places, share_of};
use super::sort::sort;
use super::{Packed, threads};
use crate::Weight;
use crate::backend::{ensure, numbered, order};

/// Edges come out by weight, and among equals by id. Pivots are in that order too, so that a batch
/// has the intended size however many weights are equal.
pub(crate) struct FilterList<'a, W> {
    tuning: Packed,
    /// The batch being handed out: `run` first, then `runs` from the back.
    run: std::vec::IntoIter<Edge<W>>,
    runs: Vec<Vec<Edge<W>>>,
    /// The other edges: those of `pool` that come after `pivot`. There are `waiting` of them.
    pool: Pool<'a, W>,
    pivot: Option<Edge<W>>,
    waiting: usize,
    /// The size of the next batch. It doubles, so there are O(log m) of them.
    batch: usize,
}

/// Edges in the order of their ids.
enum Pool<'a, W> {
    Graph(&'a [(u32, u32, W)]),
    Survivors(Vec<Edge<W>>),
}

impl<W: Weight> Pool<'_, W> {
    fn len(&self) -> usize {
        match self {
            Self::Graph(edges) => edges.len(),
            Self::Survivors(edges) => edges.len(),
        }
    }

    #[inline]
    fn scan(&self, range: Range<usize>, mut visit: impl FnMut(Edge<W>)) {
        match self {
            Self::Graph(edges) => {
                range.clone().zip(&edges[range]).for_each(|(id, edge)| visit(numbered(id, edge)))
            }
            Self::Survivors(edges) => edges[range].iter().cloned().for_each(visit),
        }
    }
}

/// As `concat`, but it moves the edges, and a single part not at all.
fn joined<T>(parts: Vec<Vec<T>>) -> Vec<T> {
    let rest = parts.iter().skip(1).map(Vec::len).sum();
    let mut parts = parts.into_iter();
    let mut whole = parts.next().unwrap_or_default();
    whole.reserve_exact(rest);
    parts.for_each(|mut part| whole.append(&mut part));
    whole
}

#[inline]
fn after<W: Weight>(edge: &Edge<W>, pivot: &Edge<W>) -> bool {
    (edge.weight > pivot.weight) | ((edge.weight == pivot.weight) & (edge.id > pivot.id))
}

impl<'a, W: Weight> FilterList<'a, W> {
    pub fn new(tuning: Packed, nodes: usize, edges: &'a [(u32, u32, W)]) -> Self {
        let batch = tuning.batch + nodes * tuning.batch_halves / 2;
        let (run, runs) = (Vec::new().into_iter(), Vec::new());
        Self { tuning, run, runs, pool: Pool::Graph(edges), pivot: None, waiting: edges.len(), batch }
    }

    #[inline]
    fn is_waiting(&self, edge: &Edge<W>) -> bool {
        self.pivot.as_ref().is_none_or(|pivot| after(edge, pivot))
    }

    /// Runs `work` on consecutive shares of the pool.
    fn in_shares<R: Send>(&self, most: usize, work: impl Fn(Range<usize>) -> R + Sync + Send) -> Vec<R> {
        let (len, size) = (self.pool.len(), self.tuning.grain.max(self.pool.len().div_ceil(most)));
        let shares = (0..len).step_by(size).map(|start| start..len.min(start + size)).collect();
        threads::each(shares, len, self.tuning.grain, work)
    }

    /// Some waiting edges, sorted.
    fn sample(&self) -> Vec<Edge<W>> {
        let mut sample = Vec::new();
        for at in sample_places(self.pool.len()) {
            self.pool.scan(at..at + 1, |edge| sample.extend(self.is_waiting(&edge).then_some(edge)));
        }
        sample.sort_by(|a, b| order(&a.weight, &b.weight));
        sample
    }

    /// Moves about `batch` of the lightest waiting edges into sorted runs.
    ///
    /// One pass deals them into piles by the leading bits of their keys. A pile then fits the
    /// cache, and each is sorted on its own.
    fn next_batch(&mut self) {
        let sample = self.sample();
        let wanted = share_of(sample.len(), self.batch, self.waiting);
        let pivot = sample.get(wanted).cloned();

        let key = |edge: &Edge<W>| edge.weight.radix_key().unwrap_or_default();
        let size = self.batch.min(self.waiting);
        let keys = Vec::from_iter(sample[..sample.len().min(wanted + 1)].iter().map(key));
        let piles = Piles::over(&keys, size / self.tuning.grain.div_ceil(16));
        let shares = self.in_shares(4, |share| {
            let room = share_of(share.len(), size, self.pool.len()).div_ceil(piles.count);
            let mut dealt = Vec::from_iter((0..piles.count).map(|_| Vec::with_capacity(room + room / 4)));
            self.pool.scan(share, |edge| {
                if self.is_waiting(&edge) && pivot.as_ref().is_none_or(|pivot| !after(&edge, pivot)) {
                    dealt[piles.of(key(&edge))].push(edge);
                }
            });
            dealt
        });

        let mut by_pile: Vec<Vec<Vec<Edge<W>>>> = vec![Vec::new(); piles.count];
        for dealt in shares {
            by_pile.iter_mut().zip(dealt).for_each(|(pile, part)| pile.push(part));
        }
        let radix_from = self.tuning.radix_sort_from;
        self.runs = threads::each(by_pile, size, self.tuning.grain, |parts| {
            let mut run = joined(parts);
            sort(&mut run, &mut Vec::new(), radix_from);
            run
        });
        self.runs.retain(|run| !run.is_empty());
        self.runs.reverse();
        self.waiting -= self.runs.iter().map(Vec::len).sum::<usize>();
        self.batch = self.batch.saturating_mul(2).min(self.pool.len());
        self.pivot = pivot;
        if self.waiting == 0 {
            self.pool = Pool::Graph(&[]);
        }
    }

    /// Sorts the whole pool as one run. Every edge of it must be waiting.
    fn last_batch(&mut self) {
        let mut run = match std::mem::replace(&mut self.pool, Pool::Graph(&[])) {
            Pool::Graph(edges) => edges.iter().enumerate().map(|(id, edge)| numbered(id, edge)).collect(),
            Pool::Survivors(edges) => edges,
        };
        sort(&mut run, &mut Vec::new(), self.tuning.radix_sort_from);
        (self.runs, self.waiting) = (vec![run], 0);
    }

    #[cold]
    fn next_run(&mut self) -> Option<Edge<W>> {
        if self.runs.is_empty() && self.waiting > 0 {
            let is_few =
                self.pivot.is_none() && self.waiting <= self.batch.min(self.tuning.grain.div_ceil(4));
            if is_few { self.last_batch() } else { self.next_batch() }
        }
        self.run = self.runs.pop()?.into_iter();
        self.run.next()
    }

    #[cold]
    fn drop_dependent(&mut self, dependent: &(dyn Fn(&Edge<W>) -> bool + Sync)) -> bool {
        let shares = self.in_shares(64, |share| {
            let mut kept = Vec::new();
            self.pool.scan(share, |edge| {
                if self.is_waiting(&edge) && !dependent(&edge) {
                    kept.push(edge);
                }
            });
            kept
        });
        (self.pool, self.pivot) = (Pool::Survivors(joined(shares)), None);
        std::mem::replace(&mut self.waiting, self.pool.len()) > self.pool.len()
    }
}

impl<W: Weight> WorkList<Edge<W>> for FilterList<'_, W> {
    #[inline]
    fn pop(&mut self) -> Option<Edge<W>> {
        self.run.next().or_else(|| self.next_run())
    }

    fn clear(&mut self) -> bool {
        let had_any = [self.run.len(), self.runs.len(), self.waiting] != [0; 3];
        *self = Self::new(self.tuning, 0, &[]);
        had_any
    }

    fn remaining(&self) -> Vec<Edge<W>> {
        let mut edges: Vec<_> =
            self.run.as_slice().iter().chain(self.runs.iter().rev().flatten()).cloned().collect();
        self.pool.scan(0..self.pool.len(), |edge| edges.extend(self.is_waiting(&edge).then_some(edge)));
        edges
    }

    /// Filters once after each batch, when that batch has connected all it can.
    #[inline]
    fn filter(&mut self, dependent: &(dyn Fn(&Edge<W>) -> bool + Sync)) -> bool {
        self.run.len() == 0 && self.runs.is_empty() && self.pivot.is_some() && self.drop_dependent(dependent)
    }
}

impl<W: Weight> Structure for FilterList<'_, W> {
    fn invariant(&self) -> Result<(), String> {
        let edges = self.remaining();
        let in_batch = self.run.len() + self.runs.iter().map(Vec::len).sum::<usize>();
        let (batch, waiting) = edges.split_at(in_batch);
        ensure(waiting.len() == self.waiting, "the work list miscounts its waiting edges")?;
        ensure(batch.is_sorted_by(|a, b| after(b, a)), "the work list's batch is not sorted")?;
        let split = batch.last().is_none_or(|last| waiting.iter().all(|edge| after(edge, last)));
        ensure(split, "a waiting edge belongs in the work list's batch")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges(count: u32, heaviest: u64) -> Vec<(u32, u32, u64)> {
        let mut random = fastrand::Rng::with_seed(1);
        (0..count).map(|id| (id, 0, random.u64(..heaviest))).collect()
    }

    fn list(edges: &[(u32, u32, u64)]) -> FilterList<'_, u64> {
        FilterList::new(Packed { grain: 4000, ..Packed::default() }, 1000, edges)
    }

    #[test]
    fn edges_come_by_weight_and_id_in_batches_of_about_the_size_wanted() {
        for heaviest in [1, 5, 1 << 20, u64::MAX] {
            let edges = edges(20_000, heaviest);
            let (mut list, mut popped, mut batches) = (list(&edges), Vec::new(), Vec::new());
            while list.waiting > 0 {
                let (wanted, waiting) = (list.batch.min(list.waiting), list.waiting);
                list.next_batch();
                let size = waiting - list.waiting;
                assert!(size.abs_diff(wanted) < wanted / 3, "{size} for {wanted}");
                assert_eq!((list.invariant(), list.remaining().len()), (Ok(()), waiting));
                popped.extend((0..size).filter_map(|_| list.pop()).map(|edge| (edge.weight, edge.id)));
                batches.push(size);
            }
            assert!(popped.is_sorted() && popped.len() == 20_000 && (2..10).contains(&batches.len()));
            assert!(list.pool.len() == 0 && list.pop().is_none());
        }
    }

    #[test]
    fn it_filters_once_after_each_batch_and_says_whether_anything_went() {
        let edges = edges(9000, 1000);
        let (mut list, mut offers_taken) = (list(&edges), 0);
        loop {
            let before = list.waiting;
            if list.filter(&|edge| edge.id % 2 == 0) {
                assert!(list.run.len() == 0 && list.runs.is_empty() && list.waiting < before);
                assert!(list.remaining().iter().all(|edge| edge.id % 2 == 1));
                offers_taken += 1;
            }
            if list.pop().is_none() {
                break assert_eq!(offers_taken, 1);
            }
        }
    }

    #[test]
    fn clear_says_whether_there_was_anything() {
        let edges = edges(3, 9);
        let cleared = [0, 2, 3].map(|pops| {
            let mut list = list(&edges);
            (0..pops).for_each(|_| _ = list.pop());
            (list.clear(), list.pop())
        });
        assert_eq!(cleared, [(true, None), (true, None), (false, None)]);
    }

    #[test]
    fn invariant_sees_a_miscount_disorder_and_a_wrong_split() {
        let edges = edges(9000, 1 << 20);
        let damaged = |damage: fn(&mut FilterList<u64>)| {
            let mut list = list(&edges);
            list.pop();
            damage(&mut list);
            list.invariant().unwrap_err()
        };
        assert!(damaged(|list| list.waiting += 1).contains("miscounts"));
        assert!(damaged(|list| list.runs[0].reverse()).contains("not sorted"));
        assert!(damaged(|list| list.runs[0].last_mut().unwrap().weight = u64::MAX).contains("belongs"));
    }
}
