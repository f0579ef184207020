//! One question, put through every entry point of the API and held against level 1.
//!
//! `case` draws the questions, `paths`, `routes`, `questions` and `trees` list the entry points, and `judge` compares.
//! A new entry point is one more line in a list: every weight and every large shape then reaches it.

mod case;
mod judge;
mod large;
mod pairs;
mod paths;
mod petgraphs;
mod questions;
mod routes;
mod trees;
mod weights;

use std::collections::BTreeMap;
use std::time::Duration;

use fastrand::Rng;

use case::{PathCase, TreeCase};
use weights::{Bottleneck, Doubling, Tested, Word};

/// `cargo xtask mutants` builds the tests once for each mutant, so it takes only the first few weights.
const FEW: bool = option_env!("LIGHTEDGE_FEW_CASES").is_some();

/// Puts seeded cases to each entry point, and fails if one could take hardly any of them.
fn put_cases<W: Tested>(cases: u64, path_entries: &[paths::Entry<W>], tree_entries: &[trees::Entry<W>]) {
    let mut taken = BTreeMap::new();
    for seed in 0..cases {
        let mut random = Rng::with_seed(seed);
        let case = PathCase::<W>::draw(&mut random);
        for entry in path_entries {
            *taken.entry(("paths", entry.name)).or_insert(0) += u64::from(judge::paths(&case, entry));
        }
        let case = TreeCase::<W>::draw(&mut random);
        for entry in tree_entries {
            *taken.entry(("trees", entry.name)).or_insert(0) += u64::from(judge::trees(&case, entry));
        }
    }
    for (entry, times) in taken {
        assert!(times * 100 >= cases, "{entry:?} took only {times} of {cases} cases");
    }
}

fn every_entry_point<W: Tested>(cases: u64) {
    put_cases::<W>(cases, &paths::entries(), &trees::entries());
}

#[test]
fn every_entry_point_agrees_with_level_1() {
    every_entry_point::<i64>(if FEW { 600 } else { 2000 });
}

#[test]
fn each_of_petgraphs_types_and_adaptors_agrees_with_level_1() {
    put_cases::<i64>(if FEW { 300 } else { 1000 }, &petgraphs::path_entries(), &petgraphs::tree_entries());
}

#[test]
fn floats_at_their_extremes_agree_with_level_1() {
    every_entry_point::<f64>(300);
}

#[test]
fn every_way_to_a_route_agrees_with_level_1() {
    assert!(routes::put_cases::<i64>(if FEW { 150 } else { 400 }).iter().all(|&count| count > 100));
}

#[test]
fn routes_agree_on_bytes_and_up_to_rounding_on_floats() {
    if !FEW {
        assert!(routes::put_cases::<u8>(300)[2] > 100 && routes::put_cases::<f64>(300)[0] > 1000);
    }
}

macro_rules! further_weights {
    ($($test:ident: $type:ty,)+) => {$(
        #[test]
        fn $test() {
            if !FEW {
                every_entry_point::<$type>(300);
            }
        }
    )+};
}

further_weights! {
    u8_agrees: u8,
    u16_agrees: u16,
    u32_agrees: u32,
    u64_agrees: u64,
    u128_agrees: u128,
    usize_agrees: usize,
    i8_agrees: i8,
    i16_agrees: i16,
    i32_agrees: i32,
    i128_agrees: i128,
    isize_agrees: isize,
    f32_agrees: f32,
    duration_agrees: Duration,
    a_sum_that_is_not_associative_agrees: Doubling,
    a_sum_that_is_not_commutative_agrees: Word,
    a_sum_that_absorbs_agrees: Bottleneck,
}
