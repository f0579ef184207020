//! Code with arithmetic, arrays, borrows and `break`. It is both compiled and translated, and means nothing.

use std::cmp::Ordering;
use std::hint::{cold_path, select_unpredictable};

type Word = u32;

struct Marker;

struct Store {
    cells: Vec<u32>,
    total: u32,
}

impl Store {
    fn bump(&mut self, at: usize) -> u32 {
        self.cells[at] += 1;
        self.total += self.cells[at];
        self.total
    }
}

fn marked(_: &Marker) -> usize {
    size_of::<Word>()
}

fn grow(number: &mut u32) {
    *number = 2 * *number + 1;
}

fn shift(cells: &mut [u32], count: &mut u32) {
    for at in 1..cells.len() {
        if cells[at] == 7 {
            cold_path();
            break;
        }
        cells[at] += cells[at - 1] / 2;
        grow(count);
    }
}

fn arithmetic(a: u32, b: u32) -> Vec<u32> {
    let mut signed: i32 = -3;
    signed -= a as i32 - b as i32;
    let unsigned = if signed < -1 { signed.cast_unsigned() } else { (signed + 1) as u32 };
    let mut out = Vec::new();
    for value in [a + b, a.max(b) - a, a * b, a / (b + 1), unsigned, select_unpredictable(a < b, a, b)] {
        out.push(value);
    }
    out
}

fn loops(numbers: &[u32]) -> u32 {
    let mut at: usize = 0;
    let mut sum: u32 = 0;
    loop {
        if at == numbers.len() {
            break;
        }
        let mut left: u32 = numbers[at];
        while left > 0 {
            left -= 1;
            if left == 4 {
                break;
            }
            sum += left;
        }
        at += 1;
    }
    sum
}

fn order(a: u32, b: u32) -> Ordering {
    a.cmp(&b)
}

fn sequences(numbers: &[u32], a: u32) -> Vec<u32> {
    let middle = &numbers[1..numbers.len() - 1];
    let mut out: Vec<u32> =
        Vec::from_iter(middle.iter().zip(a..6).map(|(number, other)| *number.max(&other)));
    out.reserve_exact(3);
    out.resize(a as usize, 9);
    out.truncate(5);
    let mut sorted: Vec<u32> = Vec::from_iter(numbers.iter().cloned());
    sorted.sort_by(|x, y| order(*x, *y));
    for (at, number) in sorted.iter().enumerate() {
        out.push(at as u32 + *number);
    }
    out
}

fn borrows(numbers: &[u32], marker: &Marker) -> Vec<u32> {
    let mut store: Store = Store { cells: Vec::from_iter(numbers.iter().cloned()), total: 1 };
    shift(&mut store.cells, &mut store.total);
    let last = numbers.len() - 1;
    grow(&mut store.cells[last]);
    // Rust evaluates the right side, which changes the cell, before it reads the left.
    store.cells[last] += store.bump(last);
    let mut out: Vec<u32> = store.cells.clone();
    out.push(store.total + marked(marker) as u32);
    out
}

const STRIDE: u32 = 3;

fn lanes<const K: usize>(pair: [u32; K], numbers: &[u32]) -> Vec<u32> {
    let mut out: Vec<u32> = Vec::new();
    out.push(usize::from(out.is_empty()) as u32);
    out.extend_from_slice(&pair.map(|number| STRIDE + number));
    for at in (1..numbers.len()).rev() {
        out.push(numbers[at - 1]);
    }
    out.extend_from_within(1..pair.len() + 2);
    out.shrink_to_fit();
    out.push(usize::from(out.is_empty()) as u32);
    out
}

pub fn run(numbers: &[u32]) -> Vec<i64> {
    let (a, b) = (numbers[0], numbers[1]);
    let parts = [
        arithmetic(a, b),
        vec![loops(numbers)],
        sequences(numbers, a),
        borrows(numbers, &Marker),
        lanes([a, b], numbers),
    ];
    parts.concat().into_iter().map(i64::from).collect()
}
