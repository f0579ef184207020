//! The distances from a few sources to many targets. `proofs/index/sweep.mlw` proves it.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::climb::{Stop, climb};
use super::length::{Length, least};
use super::metric::Metric;
use super::shape::{Direction, NOTHING, Shape};

/// What a sweep knows at one depth of the elimination tree. Each source has a *lane* in the arrays.
#[derive(Clone)]
struct Level<L, const K: usize> {
    /// Each source's ancestor, and the length of the shortest way up to it.
    ancestors: [u32; K],
    climbed: [L; K],
    /// The last target's ancestor, and its distance from each source.
    swept: u32,
    distances: [L; K],
}

/// Finds the distances from `K` sources to each of the `targets`, and adds them to `found`. With `Down` it finds the
/// distances to the sources. A distance is [`none`](Length::none) if no path is shorter than that.
///
/// This is the method PHAST of Delling, Goldberg, Nowatzyk and Werneck. A shortest path to a node either only goes up,
/// or ends with an arc down from one of the node's ancestors. So the sweep keeps the distances of one line of ancestors,
/// and works only on those that the target before did not have. If the targets come in a depth-first order of the
/// elimination tree, no node is swept twice. The compiler turns the loops over the sources into vector instructions.
///
/// # Panics
/// If the shape lacks a source or a target.
#[inline]
pub fn sweep<L: Length, const K: usize>(
    shape: &Shape,
    metric: &Metric<L>,
    direction: Direction,
    sources: [u32; K],
    targets: impl Iterator<Item = u32>,
    found: &mut Vec<[L; K]>,
) {
    let mut levels: Vec<Level<L, K>> = climb_from_each(shape, metric, direction, sources);
    let mut known: usize = 0;
    for target in targets {
        let bottom = shape.depth(target);
        let shared: usize = move_line(shape, &mut levels, known, target);
        for level in shared..bottom {
            levels[level].distances = finish(metric, &levels, level, direction.opposite());
        }
        let distances = finish(metric, &levels, bottom, direction.opposite());
        levels[bottom].distances = distances.clone();
        found.push(distances);
        known = bottom + 1;
    }
}

fn climb_from_each<L: Length, const K: usize>(
    shape: &Shape,
    metric: &Metric<L>,
    direction: Direction,
    sources: [u32; K],
) -> Vec<Level<L, K>> {
    let (ancestors, climbed) = (sources.map(|_| NOTHING), sources.map(|_| L::none()));
    let mut levels =
        vec![Level { ancestors, distances: climbed.clone(), climbed, swept: NOTHING }; shape.height];
    for (lane, &source) in sources.iter().enumerate() {
        let stops = climb(shape, metric, source, direction);
        fill_lane(&mut levels, lane, &stops);
    }
    levels
}

fn fill_lane<L: Length, const K: usize>(levels: &mut [Level<L, K>], lane: usize, stops: &[Stop<L>]) {
    for (level, stop) in stops.iter().enumerate() {
        levels[level].ancestors[lane] = stop.node;
        levels[level].climbed[lane] = stop.length.clone();
    }
}

/// Gives the levels the ancestors of `target`, and says how many of those above it were among the first `known`.
#[inline]
fn move_line<L, const K: usize>(
    shape: &Shape,
    levels: &mut [Level<L, K>],
    known: usize,
    target: u32,
) -> usize {
    let mut shared = shape.depth(target);
    let mut above = shape.parent(target);
    levels[shared].swept = target;
    while shared > 0 && (shared > known || levels[shared - 1].swept != above) {
        shared -= 1;
        levels[shared].swept = above;
        above = shape.parent(above);
    }
    shared
}

/// The distances of the node at `level`, given those of its ancestors.
#[cfg_attr(not(debug_assertions), inline(always))]
fn finish<L: Length, const K: usize>(
    metric: &Metric<L>,
    levels: &[Level<L, K>],
    level: usize,
    direction: Direction,
) -> [L; K] {
    let mut here = climbed_to_node(&levels[level]);
    for (upper, length) in metric.row(levels[level].swept, direction) {
        relax_lanes(&mut here, &levels[*upper as usize].distances, length);
    }
    here
}

/// The way up from each source to the level's node, which is no path if that is not the source's ancestor.
#[inline]
fn climbed_to_node<L: Length, const K: usize>(level: &Level<L, K>) -> [L; K] {
    let mut lengths = level.climbed.clone();
    for (lane, &ancestor) in level.ancestors.iter().enumerate() {
        lengths[lane] = select_unpredictable(ancestor == level.swept, lengths[lane].clone(), L::none());
    }
    lengths
}

#[inline]
fn relax_lanes<L: Length, const K: usize>(here: &mut [L; K], above: &[L; K], length: &L) {
    for lane in 0..here.len() {
        here[lane] = least(&here[lane], above[lane].plus(length));
    }
}
