//! Entries in order of priority: one sorted list while they are few, and coarse buckets when they are many.
//!
//! A bucket is sorted once, when it comes due. One that has too many entries by then is spread over
//! narrower buckets instead, so no spread of weights defeats it. This is the ladder queue of Tang, Goh
//! and Thng (2005). Weights without radix keys cannot be dealt into buckets, so they go on a heap.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use crate::Weight;
use crate::backend::{ensure, order};

/// A priority and a node.
pub(super) type Entry<W> = (W, u32);

/// Entries for each bucket of a new rung, and the most buckets that it has.
const PER_BUCKET: usize = 8;
const MOST_BUCKETS: usize = 1024;
/// Keys that are looked at to choose a rung's width.
const SAMPLE: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Ladder<W> {
    /// Keys up to this one are in `run`, and greater ones in buckets.
    horizon: u64,
    /// Sorted, with the least entry at the end.
    run: Vec<Entry<W>>,
    /// Each rung divides a bucket of the one before it.
    rungs: Vec<Rung>,
    buckets: Vec<Vec<Entry<W>>>,
    /// More entries than this are not worth sorting at once, or moving aside for a new one.
    most_ordered: usize,
    /// Late arrivals may lengthen the run this far before it is spread.
    longest_run: usize,
    unkeyed: BinaryHeap<LeastFirst<W>>,
}

#[derive(Clone, Debug)]
struct LeastFirst<W>(Entry<W>);

impl<W: Weight> Ord for LeastFirst<W> {
    fn cmp(&self, other: &Self) -> Ordering {
        order(&other.0.0, &self.0.0)
    }
}

impl<W: Weight> PartialOrd for LeastFirst<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: Weight> PartialEq for LeastFirst<W> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<W: Weight> Eq for LeastFirst<W> {}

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
    pub fn new(most_ordered: usize) -> Self {
        let (run, unkeyed) = (Vec::with_capacity(64), BinaryHeap::new());
        Self {
            horizon: u64::MAX,
            run,
            rungs: Vec::new(),
            buckets: Vec::new(),
            most_ordered,
            longest_run: 2 * most_ordered,
            unkeyed,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, entry: Entry<W>) {
        let Some(key) = entry.0.radix_key() else { return self.unkeyed.push(LeastFirst(entry)) };
        if key > self.horizon
            && let Some(rung) = self.rungs.iter().rfind(|rung| key <= rung.end)
        {
            self.buckets[rung.bucket_of(key)].push(entry);
        } else if self.run.last().is_none_or(|least| least.0 >= entry.0) {
            self.run.push(entry);
        } else {
            let place = self.run.partition_point(|other| other.0 >= entry.0);
            self.run.insert(place, entry);
            if self.run.len() - place > self.most_ordered || self.run.len() > self.longest_run {
                self.spread_run();
                self.advance(|_| true);
            }
        }
    }

    /// Whether [`advance`](Self::advance) must come before the next `pop`.
    #[inline]
    pub fn is_due(&self) -> bool {
        self.run.is_empty()
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Entry<W>> {
        self.run.pop().or_else(|| self.unkeyed.pop().map(|least| least.0))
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
            self.run.shrink_to(self.most_ordered);
            std::mem::swap(&mut self.run, &mut self.buckets[due]);
            self.run.retain(&wanted);
            match self.run.len() {
                _ if has_one_key => {}
                many if many > self.most_ordered => self.spread_run(),
                // A queue that has needed buckets keeps them until it is much smaller.
                some if self.rungs.is_empty() && some > 1 + self.most_ordered / 4 => self.spread_run(),
                _ => self.run.sort_unstable_by(|a, b| order(&b.0, &a.0)),
            }
            self.longest_run = 2 * (self.most_ordered + self.run.len());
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
        self.unkeyed.retain(|least| wanted(&least.0));
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<W>> {
        self.unkeyed.iter().map(|least| &least.0).chain(&self.run).chain(self.buckets.iter().flatten())
    }

    pub fn invariant(&self) -> Result<(), String> {
        ensure(self.run.is_sorted_by(|a, b| a.0 >= b.0), "the bucket that is due is not sorted")?;
        let is_early = self.run.iter().any(|entry| key(entry) > self.horizon);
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

    use super::*;

    fn pop(ladder: &mut Ladder<u64>) -> Option<u64> {
        if ladder.is_due() {
            ladder.advance(|_| true);
        }
        ladder.pop().map(|entry| entry.0)
    }

    /// With one rung over these keys, whose first bucket is due.
    fn spread(keys: impl DoubleEndedIterator<Item = u64>) -> Ladder<u64> {
        let mut ladder = Ladder::new(32);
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
        for (step, most_ordered) in steps.into_iter().flat_map(|step| [(step, 1), (step, 16)]) {
            let (mut ladder, mut model) = (Ladder::new(most_ordered), BinaryHeap::new());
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
    fn a_list_is_spread_once_an_entry_has_many_to_move_aside_or_to_search() {
        let has_rungs = |keys: &mut dyn Iterator<Item = u64>| {
            let mut ladder = Ladder::new(32);
            keys.for_each(|key| ladder.push((key, 0)));
            !ladder.rungs.is_empty()
        };
        assert_eq!([has_rungs(&mut (0..32)), has_rungs(&mut (0..33))], [false, true]);
        let behind_one = |count| has_rungs(&mut [0].into_iter().chain((1..count).rev()));
        assert_eq!([behind_one(64), behind_one(65), spread(0..800).longest_run == 96], [false, true, true]);
        assert!(!has_rungs(&mut (0..99).rev()) && !has_rungs(&mut [7; 99].into_iter()));
    }

    #[test]
    fn a_rung_covers_twice_the_span_of_most_keys_whatever_the_greatest() {
        let ladder = spread((5000..5799).chain([u64::MAX]));
        let Rung { first, last, base, shift, .. } = ladder.rungs[0];
        assert_eq!((last - first, base, 1 << shift, ladder.run.len()), (100, 5000, 16, 16));
    }

    #[test]
    fn a_bucket_is_sorted_unless_it_is_full_and_has_several_keys() {
        for (extra, rungs) in [(16, 1), (17, 2)] {
            let mut ladder = spread(5000..5800);
            (0..extra).for_each(|_| ladder.push((5020, 0)));
            (0..17).for_each(|_| _ = pop(&mut ladder));
            assert_eq!(ladder.rungs.len(), rungs);
            assert!(
                ladder.rungs[1..].iter().all(|rung| (rung.first, rung.last, rung.shift) == (101, 105, 2))
            );
        }
    }

    #[test]
    fn the_last_bucket_is_spread_again_unless_few_entries_are_left() {
        for (far, rungs) in [(9, 0), (10, 1)] {
            let mut ladder = spread(0..80);
            (0..far).for_each(|at| ladder.push((9000 + at, 0)));
            (0..81).for_each(|_| _ = pop(&mut ladder));
            assert_eq!(ladder.rungs.len(), rungs);
        }
    }

    #[test]
    fn weights_without_keys_come_out_in_order_too() {
        let mut ladder = Ladder::new(1);
        [5u128, 2, 9, 7, 1].into_iter().for_each(|weight| ladder.push((weight, 0)));
        ladder.retain(|entry| entry.0 != 7);
        assert_eq!((ladder.entries().count(), LeastFirst((1, 0)) == LeastFirst((1, 1))), (4, true));
        assert!(LeastFirst((1, 0)) != LeastFirst((2, 0)));
        assert!(std::iter::from_fn(|| ladder.pop()).map(|entry| entry.0).eq([1, 2, 5, 9]));
    }

    #[test]
    fn retain_frees_the_room_of_what_it_drops() {
        let mut ladder = spread(0..800);
        ladder.retain(|entry| entry.0 % 16 < 3);
        assert_eq!((ladder.entries().count(), ladder.buckets[1].capacity()), (150, 6));
    }

    #[test]
    fn invariant_sees_each_kind_of_damage() {
        let damaged = |damage: fn(&mut Ladder<u64>)| {
            let mut ladder = spread(0..800);
            damage(&mut ladder);
            ladder.invariant().unwrap_err()
        };
        assert!(damaged(|ladder| ladder.run.reverse()).contains("not sorted"));
        assert!(damaged(|ladder| ladder.run.insert(0, (17, 0))).contains("early"));
        assert!(damaged(|ladder| ladder.buckets.swap(1, 2)).contains("wrong bucket"));
        assert!(damaged(|ladder| ladder.buckets[0].push((15, 0))).contains("wrong bucket"));
    }
}
