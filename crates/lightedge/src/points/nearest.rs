//! The light edges of Borůvka's algorithm, from a k-d tree.
//!
//! A point's *stranger* is its nearest point in another component. A component's light edge leads from one of its points to
//! that point's stranger, so a point need not look further than the lightest edge that its component has found so far.
//!
//! Threads share those limits, and so they may prune differently from run to run. The answer is still always the same. A
//! limit never cuts off a tie, each point meets its ties in one fixed order, and a component takes its first best point.

use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use lightedge_generic::boruvka::LightEdges;

use super::kd_tree::{Bounds, KdTree, Sizes, larger, smaller};
use crate::backend::packed::threads;

const NONE: u32 = u32::MAX;

/// What is known of a point's stranger. Components only merge, so it can only move further away.
#[derive(Clone, Copy)]
struct Stranger {
    /// No point of another component is nearer than this.
    measure: f64,
    /// The point that was found at just that measure, or `NONE`.
    point: u32,
}

/// The complete graph on a k-d tree's points, which are numbered in the tree's order. An edge weighs its measure: the sum of the
/// squares of the differences if `SQUARES` holds, and else of their sizes.
pub(super) struct Nearest<const D: usize, const SQUARES: bool> {
    tree: KdTree<D>,
    strangers: Vec<Stranger>,
    limits: Limits,
    share: usize,
}

/// For each component, the float just above its lightest edge so far. The bits of floats that are not negative order as they do.
struct Limits(Vec<AtomicU64>);

impl Limits {
    #[inline]
    fn of(&self, component: u32) -> f64 {
        f64::from_bits(self.0[component as usize].load(Relaxed))
    }

    #[inline]
    fn set(&self, component: u32, limit: f64) {
        self.0[component as usize].store(limit.to_bits(), Relaxed);
    }

    /// If two threads do this at once, the greater limit may stay. That only prunes less.
    #[inline]
    fn offer(&self, component: u32, measure: f64) {
        self.set(component, smaller(self.of(component), f64::from_bits(measure.to_bits() + 1)));
    }
}

impl<const D: usize, const SQUARES: bool> Nearest<D, SQUARES> {
    pub fn new(tree: KdTree<D>, sizes: Sizes) -> Self {
        let strangers = vec![Stranger { measure: 0.0, point: NONE }; tree.points.len()];
        let limits = Limits(strangers.iter().map(|_| f64::INFINITY.to_bits().into()).collect());
        Self { tree, strangers, limits, share: sizes.share }
    }

    /// Forgets the strangers that have joined their point's component, and starts each limit from those that have not.
    fn begin_round(&mut self, component: &[u32]) {
        component.iter().for_each(|&own| self.limits.set(own, f64::INFINITY));
        for (stranger, &own) in self.strangers.iter_mut().zip(component) {
            match component.get(stranger.point as usize) {
                Some(&other) if other != own => self.limits.offer(own, stranger.measure),
                _ => stranger.point = NONE,
            }
        }
    }

    /// Each component's first point whose stranger is nearest.
    fn picks(&self, component: &[u32]) -> Vec<(u32, u32, f64)> {
        let found =
            || (0..).zip(component).zip(&self.strangers).filter(|(_, stranger)| stranger.point != NONE);
        found().for_each(|((_, &own), stranger)| self.limits.offer(own, stranger.measure));
        let mut picks = Vec::new();
        for ((point, &own), stranger) in found() {
            if stranger.measure < self.limits.of(own) {
                picks.push((point, stranger.point, stranger.measure));
                self.limits.set(own, 0.0);
            }
        }
        picks
    }
}

/// `component` must name each component by one of the points' numbers, as a union-find does.
impl<const D: usize, const SQUARES: bool> LightEdges<f64> for Nearest<D, SQUARES> {
    fn light_edges(&mut self, component: &[u32]) -> Vec<(u32, u32, f64)> {
        let shared = |a: u32, b: u32| if a == b { a } else { NONE };
        let only =
            self.tree.gather(|leaf| component[leaf].iter().copied().reduce(shared).unwrap_or(NONE), shared);
        if only[1] != NONE {
            return Vec::new();
        }
        self.begin_round(component);
        let (tree, mut rest) = (&self.tree, &mut self.strangers[..]);
        let leaves_in_a_share = (self.share / tree.range(tree.leaves().start).len().max(1)).max(1);
        let shares = tree.leaves().step_by(leaves_in_a_share).map(|first| {
            let leaves = first..tree.leaves().end.min(first + leaves_in_a_share);
            let points = tree.range(leaves.end - 1).end - tree.range(first).start;
            (leaves, rest.split_off_mut(..points).unwrap_or_default())
        });
        let round = Round::<D, SQUARES> { tree, component, only: &only, limits: &self.limits };
        threads::each(shares.collect(), component.len(), self.share, |(leaves, strangers)| {
            round.search(leaves, strangers)
        });
        self.picks(component)
    }
}

struct Round<'a, const D: usize, const SQUARES: bool> {
    tree: &'a KdTree<D>,
    component: &'a [u32],
    /// For each node of the tree, the component of its points if they are all in one, and else `NONE`.
    only: &'a [u32],
    limits: &'a Limits,
}

/// The points of one leaf look for their strangers together, in one walk of the tree.
struct Walk<const D: usize> {
    leaf: usize,
    seekers: Vec<Seeker<D>>,
    /// No seeker has use for a point that is this far from the leaf.
    reach: f64,
}

struct Seeker<const D: usize> {
    coordinates: [f64; D],
    position: usize,
    component: u32,
    /// The nearest stranger that it has seen within its limit, or else that limit.
    found: Stranger,
}

impl<const D: usize, const SQUARES: bool> Round<'_, D, SQUARES> {
    #[inline]
    fn sum(part: impl Fn(usize) -> f64) -> f64 {
        (0..D).map(part).map(|part| if SQUARES { part * part } else { part.abs() }).sum()
    }

    /// It is summed as a measure is, so it is at most that of any two points of the boxes, in floats too.
    #[inline]
    fn gap(a: &Bounds<D>, b: &Bounds<D>) -> f64 {
        Self::sum(|axis| larger(larger(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]), 0.0))
    }

    /// `strangers` are those of the points of these `leaves`.
    fn search(&self, leaves: Range<usize>, strangers: &mut [Stranger]) {
        let (first, mut walk) =
            (self.tree.range(leaves.start).start, Walk { leaf: 0, seekers: Vec::new(), reach: 0.0 });
        for leaf in leaves {
            (walk.leaf, walk.reach) = (leaf, 0.0);
            for position in self.tree.range(leaf) {
                let (known, component) = (strangers[position - first], self.component[position]);
                let limit = self.limits.of(component);
                if known.point == NONE && known.measure < limit {
                    let found = Stranger { measure: limit, point: NONE };
                    walk.seekers.push(Seeker {
                        coordinates: self.tree.points[position],
                        position,
                        component,
                        found,
                    });
                    walk.reach = larger(walk.reach, limit);
                }
            }
            self.climb(&mut walk);
            walk.seekers.drain(..).for_each(|seeker| strangers[seeker.position - first] = seeker.found);
        }
    }

    /// Visits the walk's own leaf, and then the sibling of each node above it.
    fn climb(&self, walk: &mut Walk<D>) {
        let mut node = walk.leaf;
        self.visit(walk, node, 0.0);
        while node > 1 && walk.reach > 0.0 {
            self.visit(walk, node ^ 1, Self::gap(&self.tree.bounds[walk.leaf], &self.tree.bounds[node ^ 1]));
            node /= 2;
        }
    }

    #[inline]
    fn visit(&self, walk: &mut Walk<D>, node: usize, gap: f64) {
        let has_no_stranger = self.only[node] != NONE && self.only[node] == self.only[walk.leaf];
        if gap < walk.reach && !has_no_stranger {
            self.enter(walk, node);
        }
    }

    fn enter(&self, walk: &mut Walk<D>, node: usize) {
        if node >= self.tree.leaves().start {
            return self.scan(walk, node);
        }
        let (own, children) = (&self.tree.bounds[walk.leaf], &self.tree.bounds[2 * node..][..2]);
        let (left, right) =
            ((2 * node, Self::gap(own, &children[0])), (2 * node + 1, Self::gap(own, &children[1])));
        let (nearer, further) = if right.1 < left.1 { (right, left) } else { (left, right) };
        self.visit(walk, nearer.0, nearer.1);
        self.visit(walk, further.0, further.1);
    }

    /// The seekers that may gain by this leaf are first marked without a branch, since that test is hard to predict.
    fn scan(&self, walk: &mut Walk<D>, leaf: usize) {
        let (bounds, only) = (&self.tree.bounds[leaf], self.only[leaf]);
        let mut marks = 0u64;
        for (index, seeker) in walk.seekers.iter().enumerate() {
            let is_near = Self::gap(&Bounds::at(&seeker.coordinates), bounds) < seeker.found.measure;
            marks |= u64::from(is_near & (only != seeker.component)) << index;
        }
        if marks == 0 {
            return;
        }
        while marks != 0 {
            self.seek(&mut walk.seekers[marks.trailing_zeros() as usize], self.tree.range(leaf));
            marks &= marks - 1;
        }
        let mut reach = 0;
        for seeker in &mut walk.seekers {
            let (limit, found) = (self.limits.of(seeker.component).to_bits(), seeker.found.measure.to_bits());
            seeker.found.point = select_unpredictable(found < limit, seeker.found.point, NONE);
            seeker.found.measure = f64::from_bits(found.min(limit));
            reach = found.min(limit).max(reach);
        }
        walk.reach = f64::from_bits(reach);
    }

    /// Measures are compared by their bits, since integers are chosen between sooner than floats.
    #[inline]
    fn seek(&self, seeker: &mut Seeker<D>, range: Range<usize>) {
        let (points, components) = (&self.tree.points[range.clone()], &self.component[range.clone()]);
        let (mut least, mut nearest) = (seeker.found.measure.to_bits(), seeker.found.point);
        for ((point, &component), position) in points.iter().zip(components).zip(range) {
            let measure = Self::sum(|axis| seeker.coordinates[axis] - point[axis]).to_bits();
            let measure = select_unpredictable(component == seeker.component, u64::MAX, measure);
            nearest = select_unpredictable(measure < least, position as u32, nearest);
            least = least.min(measure);
        }
        seeker.found = Stranger { measure: f64::from_bits(least), point: nearest };
        self.limits
            .offer(seeker.component, select_unpredictable(nearest == NONE, f64::MAX, seeker.found.measure));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Holds each answer against a plain scan of all pairs.
    struct Scanned<const SQUARES: bool>(Nearest<3, SQUARES>);

    impl<const SQUARES: bool> LightEdges<f64> for Scanned<SQUARES> {
        fn light_edges(&mut self, component: &[u32]) -> Vec<(u32, u32, f64)> {
            let (picks, points) = (self.0.light_edges(component), &self.0.tree.points);
            let measure =
                |a: usize, b: usize| Round::<3, SQUARES>::sum(|axis| points[a][axis] - points[b][axis]);
            let mut lightest = std::collections::BTreeMap::new();
            for (a, b) in (0..points.len()).flat_map(|a| (0..points.len()).map(move |b| (a, b))) {
                if component[a] != component[b] {
                    let known = lightest.entry(component[a]).or_insert(f64::INFINITY);
                    *known = measure(a, b).min(*known);
                }
            }
            for &(inner, outer, weight) in &picks {
                let (inner, outer) = (inner as usize, outer as usize);
                assert_ne!(component[inner], component[outer]);
                assert_eq!(
                    (lightest.remove(&component[inner]), measure(inner, outer)),
                    (Some(weight), weight)
                );
            }
            assert!(lightest.is_empty());
            picks
        }
    }

    fn edges<const SQUARES: bool>(coordinates: &[f64], sizes: Sizes) -> Vec<(u32, u32, f64)> {
        let (tree, order) = KdTree::new(coordinates, 3, sizes);
        crate::boruvka::run(Scanned::<SQUARES>(Nearest::new(tree, sizes)), order.len(), &|_| {})
    }

    #[test]
    fn each_round_keeps_the_law_and_threads_change_nothing() {
        let mut random = fastrand::Rng::with_seed(7);
        for count in (0..40).chain([100, 257]) {
            let values = [1, 2, 4, 1000][count % 4];
            let coordinates = Vec::from_iter((0..3 * count).map(|_| f64::from(random.u32(..values)) / 10.0));
            for leaf in [1, 2, Sizes::USUAL.leaf] {
                let (alone, shared) = (Sizes { leaf, ..Sizes::USUAL }, Sizes { leaf, share: 1 });
                assert_eq!(edges::<true>(&coordinates, alone), edges::<true>(&coordinates, shared));
                assert_eq!(edges::<false>(&coordinates, shared).len(), count.saturating_sub(1));
            }
        }
    }
}
