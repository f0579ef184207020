//! A balanced k-d tree in one array. Node 1 is the root, and node `i` has the children `2i` and `2i + 1`.

use std::ops::Range;

use crate::backend::packed::threads;

/// How the work is cut up.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// The most points in a leaf, up to 64. Smaller leaves save distances, and cost more visits.
    pub leaf: usize,
    /// About how many points one thread takes at a time.
    pub share: usize,
}

impl Sizes {
    pub const USUAL: Self = Self { leaf: 32, share: 8192 };
}

/// The axis of a split is told from about this many of a node's points.
const SAMPLE: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Bounds<const D: usize> {
    pub low: [f64; D],
    pub high: [f64; D],
}

/// Unlike `f64::max`, it is one instruction. No NaN comes here.
#[inline]
pub(super) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
pub(super) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

impl<const D: usize> Bounds<D> {
    const EMPTY: Self = Self { low: [f64::INFINITY; D], high: [f64::NEG_INFINITY; D] };

    #[inline]
    pub fn at(point: &[f64; D]) -> Self {
        Self { low: *point, high: *point }
    }

    #[inline]
    fn and(self, other: Self) -> Self {
        Self {
            low: std::array::from_fn(|axis| smaller(self.low[axis], other.low[axis])),
            high: std::array::from_fn(|axis| larger(self.high[axis], other.high[axis])),
        }
    }

    fn widest_axis(&self) -> usize {
        let width = |axis: usize| self.high[axis] - self.low[axis];
        (1..D).fold(0, |widest, axis| if width(axis) > width(widest) { axis } else { widest })
    }
}

pub(super) struct KdTree<const D: usize> {
    /// In the order of the leaves.
    pub points: Vec<[f64; D]>,
    pub bounds: Vec<Bounds<D>>,
    shape: Shape,
}

/// The leaves are a power of two, and share the points evenly.
#[derive(Clone, Copy)]
struct Shape {
    points: usize,
    depth: u32,
}

impl Shape {
    #[inline]
    fn range(self, node: usize) -> Range<usize> {
        let level = node.ilog2();
        let start = |index: usize| ((index as u64 * self.points as u64) >> level) as usize;
        start(node - (1 << level))..start(node + 1 - (1 << level))
    }

    /// Puts the lower half of the node's points first, along the axis in which they spread most. It gives the two children.
    fn split<const D: usize>(self, (node, points): Part<'_, D>) -> [Part<'_, D>; 2] {
        let sample = points.iter().step_by(points.len() / SAMPLE + 1).map(|(point, _)| Bounds::at(point));
        let (axis, middle) =
            (sample.fold(Bounds::EMPTY, Bounds::and).widest_axis(), self.range(2 * node).len());
        if middle < points.len() {
            points.select_nth_unstable_by(middle, |a, b| {
                a.0[axis].partial_cmp(&b.0[axis]).unwrap_or(std::cmp::Ordering::Equal)
            });
        }
        let (lower, upper) = points.split_at_mut(middle);
        [(2 * node, lower), (2 * node + 1, upper)]
    }

    fn split_to_leaves<const D: usize>(self, part: Part<'_, D>) {
        if part.0.ilog2() < self.depth {
            self.split(part).into_iter().for_each(|half| self.split_to_leaves(half));
        }
    }
}

/// A node, and its points with their numbers.
type Part<'a, const D: usize> = (usize, &'a mut [([f64; D], u32)]);

impl<const D: usize> KdTree<D> {
    /// Gives the tree, and the number of each point in the tree's order. Rows of fewer than `D` coordinates are padded with 0.
    pub fn new(coordinates: &[f64], dimensions: usize, sizes: Sizes) -> (Self, Vec<u32>) {
        let padded = |row: &[f64]| std::array::from_fn(|axis| row.get(axis).copied().unwrap_or(0.0));
        let rows = coordinates.chunks_exact(dimensions).enumerate();
        let mut numbered = Vec::from_iter(rows.map(|(number, row)| (padded(row), number as u32)));
        let count = numbered.len();
        let shape = Shape { points: count, depth: count.div_ceil(sizes.leaf).next_power_of_two().ilog2() };

        let mut parts = vec![(1, &mut numbered[..])];
        while parts.len().ilog2() < shape.depth && parts[0].1.len() > sizes.share {
            parts = threads::each(parts, count, sizes.share, |part| shape.split(part))
                .into_iter()
                .flatten()
                .collect();
        }
        threads::each(parts, count, sizes.share, |part| shape.split_to_leaves(part));

        let (points, order) = numbered.into_iter().unzip();
        let mut tree = Self { points, bounds: Vec::new(), shape };
        tree.bounds = tree.gather(
            |leaf| tree.points[leaf].iter().map(Bounds::at).fold(Bounds::EMPTY, Bounds::and),
            Bounds::and,
        );
        (tree, order)
    }

    #[inline]
    pub fn leaves(&self) -> Range<usize> {
        1 << self.shape.depth..2 << self.shape.depth
    }

    /// The positions of a leaf's points.
    #[inline]
    pub fn range(&self, leaf: usize) -> Range<usize> {
        let start = |index: usize| ((index as u64 * self.shape.points as u64) >> self.shape.depth) as usize;
        start(leaf - self.leaves().start)..start(leaf + 1 - self.leaves().start)
    }

    /// A value for each node. A leaf's comes from the positions of its points, and any other's from its children's.
    pub fn gather<T: Copy>(&self, of_leaf: impl Fn(Range<usize>) -> T, join: impl Fn(T, T) -> T) -> Vec<T> {
        let mut values = vec![of_leaf(self.range(self.leaves().start)); self.leaves().end];
        self.leaves().for_each(|leaf| values[leaf] = of_leaf(self.range(leaf)));
        (1..self.leaves().start)
            .rev()
            .for_each(|node| values[node] = join(values[2 * node], values[2 * node + 1]));
        values
    }
}
