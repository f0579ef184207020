//! Looks for two points that are too near, in pairs of groups of points. If the bounding boxes of two groups are at least as
//! far apart as the heaviest tree edge among all their points, then no pair of theirs needs a look.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::leaves::Leaves;
use super::maxima::{Maxima, larger};
use super::{Fault, places_in};

const SMALLEST_GROUP: usize = 16;

/// The bounding box of some points, and the least and the greatest of their places among the dendrogram's leaves.
#[derive(Clone, Copy)]
struct Group<const D: usize> {
    low: [f64; D],
    high: [f64; D],
    first: u32,
    last: u32,
}

impl<const D: usize> Group<D> {
    const EMPTY: Self =
        Self { low: [f64::INFINITY; D], high: [f64::NEG_INFINITY; D], first: u32::MAX, last: 0 };

    #[inline]
    fn of(point: [f64; D], place: u32) -> Self {
        Self { low: point, high: point, first: place, last: place }
    }

    fn and(self, other: Self) -> Self {
        Self {
            low: core::array::from_fn(|axis| -larger(-self.low[axis], -other.low[axis])),
            high: core::array::from_fn(|axis| larger(self.high[axis], other.high[axis])),
            first: self.first.min(other.first),
            last: self.last.max(other.last),
        }
    }
}

/// Rounding keeps the order of differences, squares and sums. So this sum of the gaps between two boxes is at most that of the
/// differences between any two of their points, in floats too.
#[inline]
fn sum<const D: usize, const SQUARES: bool>(difference: impl Fn(usize) -> f64) -> f64 {
    (0..D).map(difference).map(|part| if SQUARES { part * part } else { part.abs() }).sum()
}

/// Group 1 has all the points, and group `i` is halved into the groups `2i` and `2i + 1`.
struct Groups<const D: usize, const SQUARES: bool> {
    /// In the order of the hint, as are their places.
    points: Vec<[f64; D]>,
    places: Vec<u32>,
    merges: Maxima,
    groups: Vec<Group<D>>,
}

pub(super) fn check<const D: usize, const SQUARES: bool>(
    coordinates: &[f64],
    dimensions: usize,
    order: &[u32],
    edges: &[(u32, u32)],
) -> Result<(), Fault> {
    let positions = places_in(order).ok_or(Fault::Input)?;
    let padded = |&point: &u32| {
        let row = &coordinates[point as usize * dimensions..][..dimensions];
        core::array::from_fn(|axis| row.get(axis).copied().unwrap_or(0.0))
    };
    let points: Vec<[f64; D]> = order.iter().map(padded).collect();
    let position = |point: u32| positions.get(point as usize).copied().unwrap_or(u32::MAX);
    let distance =
        |a: u32, b: u32| sum::<D, SQUARES>(|axis| points[a as usize][axis] - points[b as usize][axis]);
    let leaves =
        Leaves::of(order.len() as u32, edges.iter().map(|&(a, b)| (position(a), position(b))), distance)?;
    let places = places_in(&leaves.points).ok_or(Fault::Unspanned)?;
    match Groups::<D, SQUARES>::new(points, places, Maxima::new(leaves.merges)).nearer_pair() {
        Some((a, b)) => Err(Fault::Nearer(order[a], order[b])),
        None => Ok(()),
    }
}

impl<const D: usize, const SQUARES: bool> Groups<D, SQUARES> {
    fn new(points: Vec<[f64; D]>, places: Vec<u32>, merges: Maxima) -> Self {
        let smallest = points.len().div_ceil(SMALLEST_GROUP).next_power_of_two();
        let mut all = Self { points, places, merges, groups: vec![Group::EMPTY; 2 * smallest] };
        for group in (1..2 * smallest).rev() {
            all.groups[group] = match all.members(group) {
                Some(members) => members.map(|point| all.alone(point)).fold(Group::EMPTY, Group::and),
                None => all.groups[2 * group].and(all.groups[2 * group + 1]),
            };
        }
        all
    }

    /// The points of a group that is not halved further.
    #[inline]
    fn members(&self, group: usize) -> Option<Range<usize>> {
        let smallest = self.groups.len() / 2;
        let start = |index: usize| ((index as u64 * self.points.len() as u64) >> smallest.ilog2()) as usize;
        group.checked_sub(smallest).map(|index| start(index)..start(index + 1))
    }

    #[inline]
    fn alone(&self, point: usize) -> Group<D> {
        Group::of(self.points[point], self.places[point])
    }

    /// The heaviest tree edge on a path between any of the points, unless the boxes are at least that far apart.
    #[inline]
    fn doubt(&self, a: &Group<D>, b: &Group<D>) -> Option<f64> {
        let heaviest = self.merges.between(a.first.min(b.first) as usize, a.last.max(b.last) as usize);
        let gap = |axis: usize| larger(larger(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]), 0.0);
        (sum::<D, SQUARES>(gap) < heaviest).then_some(heaviest)
    }

    fn nearer_pair(&self) -> Option<(usize, usize)> {
        let mut pending = Vec::from_iter((!self.points.is_empty()).then_some((1, 1)));
        while let Some((a, b)) = pending.pop() {
            if self.doubt(&self.groups[a], &self.groups[b]).is_none() {
                continue;
            }
            let Some((of_a, of_b)) = self.members(a).zip(self.members(b)) else {
                pending.extend([(2 * a, 2 * b), (2 * a, 2 * b + 1), (2 * a + 1, 2 * b + 1)]);
                pending.extend((a != b).then_some((2 * a + 1, 2 * b)));
                continue;
            };
            for point in of_a {
                let Some(heaviest) = self.doubt(&self.alone(point), &self.groups[b]) else { continue };
                let later = of_b.start.max(point + 1)..of_b.end;
                if let Some(other) =
                    later.into_iter().find(|&other| self.are_too_near(point, other, heaviest))
                {
                    return Some((point, other));
                }
            }
        }
        None
    }

    /// `at_most` is no less than the heaviest edge between the two, and saves most of the lookups of that edge.
    #[inline]
    fn are_too_near(&self, a: usize, b: usize, at_most: f64) -> bool {
        let distance = sum::<D, SQUARES>(|axis| self.points[a][axis] - self.points[b][axis]);
        let (here, there) = (self.places[a] as usize, self.places[b] as usize);
        distance < at_most && distance < self.merges.between(here.min(there), here.max(there))
    }
}
