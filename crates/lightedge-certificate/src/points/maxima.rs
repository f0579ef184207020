//! The greatest of any run of values, in constant time and little more than linear memory.

use alloc::vec::Vec;

const BLOCK: usize = 16;

/// The values must not be negative.
pub(super) struct Maxima {
    values: Vec<f64>,
    /// For each value, the greatest in its block up to it, and the greatest from it on.
    up_to: Vec<f64>,
    onwards: Vec<f64>,
    /// Row k has the greatest of each run of 2^k whole blocks.
    runs: Vec<Vec<f64>>,
}

#[inline]
pub(super) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl Maxima {
    pub fn new(values: Vec<f64>) -> Self {
        let (mut up_to, mut onwards) = (values.clone(), values.clone());
        for block in up_to.chunks_mut(BLOCK) {
            (1..block.len()).for_each(|at| block[at] = larger(block[at], block[at - 1]));
        }
        for block in onwards.chunks_mut(BLOCK) {
            (1..block.len()).rev().for_each(|at| block[at - 1] = larger(block[at], block[at - 1]));
        }
        let (mut runs, mut row) = (Vec::new(), Vec::from_iter(onwards.iter().copied().step_by(BLOCK)));
        while !row.is_empty() {
            let later = row.iter().skip(1 << runs.len());
            let longer = row.iter().zip(later).map(|(&a, &b)| larger(a, b)).collect();
            runs.push(core::mem::replace(&mut row, longer));
        }
        Self { values, up_to, onwards, runs }
    }

    /// The greatest of the values from `start` up to but not including `end`, or 0 if there are none.
    #[inline]
    pub fn between(&self, start: usize, end: usize) -> f64 {
        let (first, last) = (start / BLOCK, end.saturating_sub(1) / BLOCK);
        if first >= last {
            return self.values[start..end].iter().copied().fold(0.0, larger);
        }
        let at_the_ends = larger(self.onwards[start], self.up_to[end - 1]);
        let Some(level) = (last - first - 1).checked_ilog2() else { return at_the_ends };
        let row = &self.runs[level as usize];
        larger(at_the_ends, larger(row[first + 1], row[last - (1 << level)]))
    }
}

#[test]
fn every_run_has_its_greatest_value() {
    let values = Vec::from_iter((0..150u32).map(|at| f64::from(at * at * 37 % 1009)));
    let maxima = Maxima::new(values.clone());
    for (start, end) in (0..=150).flat_map(|end| (0..=end).map(move |start| (start, end))) {
        assert_eq!(maxima.between(start, end), values[start..end].iter().copied().fold(0.0, f64::max));
    }
}
