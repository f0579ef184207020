//! Entries in order of priority: a heap while they are few, and coarse buckets when they are many.
//!
//! A bucket is sorted once, when it comes due, and entries that are too late for it go on the heap. A bucket
//! that is too full by then is spread over a rung of narrower ones instead, so no spread of weights defeats
//! it. Weights without radix keys cannot be dealt into buckets, so they all stay on the heap.

use super::Packed;
use super::near::{Entry, Near};
use crate::Weight;
use crate::backend::{ensure, order};

/// Entries for each bucket of a new rung, and the most buckets that it has.
const PER_BUCKET: usize = 8;
const MOST_BUCKETS: usize = 1024;
/// Keys that are looked at to choose a rung's width.
const SAMPLE: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Ladder<W> {
    /// Keys up to this one are in `near` or `run`, and greater ones in buckets.
    horizon: u64,
    near: Near<W>,
    /// The bucket that is due: sorted, with the least entry at the end.
    run: Vec<Entry<W>>,
    /// Each rung divides a bucket of the one before it.
    rungs: Vec<Rung>,
    buckets: Vec<Vec<Entry<W>>>,
    most_heaped: usize,
    most_sorted: usize,
}

/// The buckets `first..=last`, each `1 << shift` keys wide from `base` on. The last reaches to `end`.
#[derive(Clone, Copy, Debug)]
struct Rung {
    first: usize,
    next: usize,
    last: usize,
    base: u64,
    shift: u32,
    end: u64,
}

impl Rung {
    #[inline]
    fn bucket_of(&self, key: u64) -> usize {
        self.first + ((key - self.base) >> self.shift).min((self.last - self.first) as u64) as usize
    }

    /// The greatest key of a bucket.
    fn end_of(&self, bucket: usize) -> u64 {
        let after = u128::from(self.base) + (((bucket - self.first + 1) as u128) << self.shift);
        if bucket == self.last { self.end } else { (after - 1).min(self.end.into()) as u64 }
    }
}

#[inline]
fn key<W: Weight>(entry: &Entry<W>) -> u64 {
    entry.0.radix_key().unwrap_or_default()
}

impl<W: Weight> Ladder<W> {
    pub fn new(&Packed { most_heaped, most_sorted, .. }: &Packed) -> Self {
        let (near, run, rungs, buckets) = (Near::new(), Vec::new(), Vec::new(), Vec::new());
        Self { horizon: u64::MAX, near, run, rungs, buckets, most_heaped, most_sorted }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, entry: Entry<W>) {
        let Some(key) = entry.0.radix_key() else { return self.near.push(entry) };
        if key > self.horizon
            && let Some(rung) = self.rungs.iter().rfind(|rung| key <= rung.end)
        {
            return self.buckets[rung.bucket_of(key)].push(entry);
        }
        self.near.push(entry);
        // Counting the run in lets the pushes pay for moving it.
        if self.near.entries().len() > self.most_heaped + self.run.len() {
            self.spill();
        }
    }

    /// For an entry that is no greater than any other. It is the next to be popped.
    #[inline]
    pub fn push_least(&mut self, entry: Entry<W>) {
        self.run.push(entry);
    }

    #[cold]
    fn spill(&mut self) {
        self.run.extend(self.near.drain());
        self.spread_run();
        self.advance(|_| true);
    }

    /// Whether [`advance`](Self::advance) must come before the next `pop`.
    #[inline]
    pub fn is_due(&self) -> bool {
        self.near.entries().is_empty() && self.run.is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<Entry<W>> {
        let is_first = |sorted: &Entry<W>| self.near.entries().first().is_none_or(|late| sorted.0 <= late.0);
        if self.run.last().is_some_and(is_first) { self.run.pop() } else { self.near.pop() }
    }

    /// The sorted entries, of which the last comes first.
    #[inline]
    pub fn run(&self) -> &[Entry<W>] {
        &self.run
    }

    /// Makes the next bucket the run. It may drop entries that are not `wanted`.
    #[inline(never)]
    pub fn advance(&mut self, wanted: impl Fn(&Entry<W>) -> bool) {
        while self.run.is_empty()
            && let Some(rung) = self.rungs.last_mut()
        {
            let due = (rung.next..rung.last).find(|&at| !self.buckets[at].is_empty()).unwrap_or(rung.last);
            let has_one_key = rung.shift == 0 && due < rung.last;
            (rung.next, self.horizon) = (due + 1, rung.end_of(due));
            if self.horizon == rung.end {
                self.rungs.pop();
            }
            self.run.shrink_to(self.most_sorted);
            std::mem::swap(&mut self.run, &mut self.buckets[due]);
            self.run.retain(&wanted);
            match self.run.len() {
                _ if has_one_key => {}
                many if many > self.most_sorted => self.spread_run(),
                // A queue that has needed buckets keeps them until it is much smaller.
                some if self.rungs.is_empty() && some > 1 + self.most_sorted / 4 => self.spread_run(),
                _ => self.run.sort_unstable_by(|a, b| order(&b.0, &a.0)),
            }
        }
    }

    /// Deals the run over a new rung. Its buckets cover twice the span of most of the keys, since
    /// later entries go further, and a few outsized ones must not set the width.
    #[inline(never)]
    fn spread_run(&mut self) {
        let entries = std::mem::take(&mut self.run);
        let base = entries.iter().map(key).min().unwrap_or_default();
        let mut sample: [u64; SAMPLE] = std::array::from_fn(|at| key(&entries[at * entries.len() / SAMPLE]));
        let most = *sample.select_nth_unstable(SAMPLE * 3 / 4).1;
        let span = (most - base).saturating_mul(2).min(self.horizon - base);
        let count = (entries.len() / PER_BUCKET).clamp(2, MOST_BUCKETS);
        let shift = u64::BITS - (span / count as u64).leading_zeros();

        let first = self.rungs.last().map_or(0, |rung| rung.last + 1);
        let rung = Rung { first, next: first, last: first + count, base, shift, end: self.horizon };
        self.buckets.resize_with(self.buckets.len().max(rung.last + 1), Vec::new);
        entries.into_iter().for_each(|entry| self.buckets[rung.bucket_of(key(&entry))].push(entry));
        self.rungs.push(rung);
    }

    pub fn retain(&mut self, wanted: impl Fn(&Entry<W>) -> bool) {
        for entries in self.buckets.iter_mut().chain([&mut self.run]) {
            entries.retain(&wanted);
            entries.shrink_to(2 * entries.len());
        }
        let near = Vec::from_iter(self.near.drain().filter(wanted));
        near.into_iter().for_each(|entry| self.near.push(entry));
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<W>> {
        self.near.entries().iter().chain(&self.run).chain(self.buckets.iter().flatten())
    }

    pub fn invariant(&self) -> Result<(), String> {
        ensure(self.run.is_sorted_by(|a, b| a.0 >= b.0), "the bucket that is due is not sorted")?;
        ensure(self.near.is_ordered(), "the heap is out of order")?;
        let is_early = self.run.iter().chain(self.near.entries()).any(|entry| key(entry) > self.horizon);
        ensure(!is_early, "an entry has left its bucket early")?;
        let home = |key: u64| Some(self.rungs.iter().rfind(|rung| key <= rung.end)?.bucket_of(key));
        let is_placed = self.buckets.iter().enumerate().all(|(at, bucket)| {
            bucket.iter().map(key).all(|key| key > self.horizon && home(key) == Some(at))
        });
        ensure(is_placed, "an entry is in the wrong bucket")
    }
}

#[cfg(test)]
mod tests {
    use std::cmp::Reverse;
    use std::collections::BinaryHeap;

    use super::*;

    fn ladder<W: Weight>(most: usize) -> Ladder<W> {
        Ladder::new(&Packed { most_heaped: most, most_sorted: most, ..Packed::default() })
    }

    fn pop(ladder: &mut Ladder<u64>) -> Option<u64> {
        if ladder.is_due() {
            ladder.advance(|_| true);
        }
        ladder.pop().map(|entry| entry.0)
    }

    /// With one rung over these keys, whose first bucket is due.
    fn spread(keys: impl DoubleEndedIterator<Item = u64>) -> Ladder<u64> {
        let mut ladder = ladder(32);
        ladder.run.extend(keys.rev().map(|key| (key, 0)));
        ladder.spread_run();
        ladder.advance(|_| true);
        ladder
    }

    #[test]
    fn every_spread_of_keys_comes_out_in_order() {
        let steps: [fn(u64) -> u64; 6] = [
            |_| 0,
            |random| random % 3,
            |random| random % 1000,
            |random| random >> (random % 64),
            |random| if random % 50 == 0 { u64::MAX } else { random % 1000 },
            |random| random,
        ];
        for (step, most) in steps.into_iter().flat_map(|step| [(step, 1), (step, 16)]) {
            let (mut ladder, mut model) = (ladder(most), BinaryHeap::new());
            let (mut random, mut floor) = (fastrand::Rng::with_seed(2), 0u64);
            for round in 0..1500 {
                for _ in 0..if round < 400 { random.u32(..6) } else { random.u32(..2) } {
                    let key = floor.saturating_add(step(random.u64(..)));
                    ladder.push((key, 0));
                    model.push(Reverse(key));
                }
                let least = pop(&mut ladder);
                assert_eq!(least, model.pop().map(|key| key.0));
                floor = least.unwrap_or(floor);
                assert!(ladder.rungs.len() < 64 && (round % 16 > 0 || ladder.invariant().is_ok()));
            }
        }
    }

    #[test]
    fn one_outsized_key_does_not_put_the_others_into_one_bucket() {
        assert!(spread((5000..5799).chain([u64::MAX])).rungs.len() == 1);
    }

    #[test]
    fn weights_without_keys_come_out_in_order_too() {
        let mut ladder = ladder(1);
        [5u128, 2, 9, 7, 1].into_iter().for_each(|weight| ladder.push((weight, 0)));
        ladder.retain(|entry| entry.0 != 7);
        assert!(std::iter::from_fn(|| ladder.pop()).map(|entry| entry.0).eq([1, 2, 5, 9]));
    }

    #[test]
    fn invariant_sees_each_kind_of_damage() {
        let damaged = |damage: fn(&mut Ladder<u64>)| {
            let mut ladder = spread(0..800);
            damage(&mut ladder);
            ladder.invariant().unwrap_err()
        };
        assert!(damaged(|ladder| ladder.run.reverse()).contains("not sorted"));
        assert!(damaged(|ladder| ladder.near.push((17, 0))).contains("early"));
        assert!(damaged(|ladder| ladder.buckets.swap(1, 2)).contains("wrong bucket"));
        assert!(damaged(|ladder| ladder.buckets[0].push((15, 0))).contains("wrong bucket"));
    }
}
