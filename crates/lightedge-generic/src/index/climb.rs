//! The upward search. `proofs/index/climb.mlw` proves it.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::length::{Length, is_path, least};
use super::metric::Metric;
use super::shape::{Direction, NOTHING, Shape};

/// What an upward search knows of one ancestor of its start.
#[derive(Clone, Debug)]
pub(super) struct Stop<L> {
    pub(super) node: u32,
    /// The least length of the hops between the start and this node.
    pub(super) length: L,
    /// The highest hop of those.
    pub(super) via: u32,
}

/// Finds the shortest way up from `start` to each of its ancestors, or with `Down` the shortest way down from each.
/// It lists them by depth, so the root is first and `start` is last.
#[inline]
pub(super) fn climb<L: Length>(
    shape: &Shape,
    metric: &Metric<L>,
    start: u32,
    direction: Direction,
) -> Vec<Stop<L>> {
    let bottom = shape.depth(start);
    let mut stops = vec![Stop { node: start, length: L::none(), via: NOTHING }; bottom + 1];
    stops[bottom].length = L::zero();
    let mut node = start;
    for level in (0..bottom + 1).rev() {
        stops[level].node = node;
        let here = stops[level].length.clone();
        if is_path(&here) {
            relax_row(metric, &mut stops, &here, metric.bounds(node, direction));
        }
        node = shape.parent(node);
    }
    stops
}

#[inline]
fn relax_row<L: Length>(metric: &Metric<L>, stops: &mut [Stop<L>], here: &L, bounds: (usize, usize)) {
    let (first, after) = bounds;
    for ((level, length), hop) in metric.hops[first..after].iter().zip(first..after) {
        relax(&mut stops[*level as usize], here.plus(length), hop as u32);
    }
}

#[inline]
fn relax<L: Length>(stop: &mut Stop<L>, offer: L, hop: u32) {
    stop.via = select_unpredictable(offer.is_less(&stop.length), hop, stop.via);
    stop.length = least(&stop.length, offer);
}

/// The depth of the lower node of the hop that reached the stop at `level`.
#[inline]
pub(super) fn level_below<L: Length>(
    metric: &Metric<L>,
    stops: &[Stop<L>],
    direction: Direction,
    level: usize,
) -> usize {
    let hop = stops[level].via as usize;
    let mut below = level + 1;
    while metric.bounds(stops[below].node, direction).0 > hop {
        below += 1;
    }
    below
}
