//! The tree of some points.

use lightedge_certificate::points::{self as certificate, MOST_DIMENSIONS, Norm};

use super::kd_tree::{KdTree, Sizes};
use super::links::Links;
use super::nearest::Nearest;
use super::{Points, complete};
use crate::{Dendrogram, Error, Violation, boruvka};

/// A minimum spanning tree of some [`Points`], which it knows by their numbers.
#[derive(Clone, Debug)]
pub struct PointTree {
    points: Points,
    links: Links<f64>,
    /// The points in the order of the k-d tree, if there was one. It is a hint for the certificate.
    order: Option<Vec<u32>>,
}

/// The edges with their measures, and the order of the k-d tree.
type Found = (Vec<(u32, u32, f64)>, Option<Vec<u32>>);

impl Points {
    /// Finds a minimum spanning tree of the points. Where distances tie, the same input always gives the same tree.
    ///
    /// # Errors
    /// [`Error::InvalidDistance`], if the tree needs a distance that overflows.
    pub fn minimum_spanning_tree(&self) -> Result<PointTree, Error> {
        self.minimum_spanning_tree_with_progress(|_, _| {})
    }

    /// Like [`minimum_spanning_tree`](Self::minimum_spanning_tree). Now and then it calls `report` with how much of the work is
    /// done, and how much there is.
    ///
    /// # Errors
    /// [`Error::InvalidDistance`], if the tree needs a distance that overflows.
    pub fn minimum_spanning_tree_with_progress(
        &self,
        report: impl Fn(usize, usize),
    ) -> Result<PointTree, Error> {
        self.tree(&report)
    }

    fn tree(&self, report: &dyn Fn(usize, usize)) -> Result<PointTree, Error> {
        // Each arm is compiled apart, so the rarer dimensions are padded to the next arm.
        let (mut edges, order) = match (self.dimensions, self.has_squares()) {
            (..=2, true) => self.by_kd_tree::<2, true>(report),
            (3, true) => self.by_kd_tree::<3, true>(report),
            (4..=5, true) => self.by_kd_tree::<5, true>(report),
            (6..=MOST_DIMENSIONS, true) => self.by_kd_tree::<MOST_DIMENSIONS, true>(report),
            (..=3, false) => self.by_kd_tree::<3, false>(report),
            (4..=MOST_DIMENSIONS, false) => self.by_kd_tree::<MOST_DIMENSIONS, false>(report),
            _ => (complete::tree(self.len() as u32, |a, b| self.measure(a, b), report)?, None),
        };
        edges.iter_mut().for_each(|(.., measure)| *measure = self.distance_of(*measure));
        let links = Links::new(self.len(), edges);
        let too_long = links.edges().next_back().filter(|(.., distance)| distance.is_infinite());
        match too_long {
            Some((a, b, _)) => Err(Error::InvalidDistance(a, b)),
            None => Ok(PointTree { points: self.clone(), links, order }),
        }
    }

    fn by_kd_tree<const D: usize, const SQUARES: bool>(&self, report: &dyn Fn(usize, usize)) -> Found {
        let (tree, order) = KdTree::<D>::new(&self.scaled, self.dimensions, Sizes::USUAL);
        let graph = Nearest::<D, SQUARES>::new(tree, Sizes::USUAL);
        let mut edges = boruvka::run(graph, order.len(), &|chosen| report(chosen, order.len()));
        edges.iter_mut().for_each(|(a, b, _)| (*a, *b) = (order[*a as usize], order[*b as usize]));
        (edges, Some(order))
    }
}

impl PointTree {
    /// The two points and the distance of each edge, lightest first. The point with the lesser number comes first.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize, f64)> {
        self.links.edges()
    }

    /// The sum of the edges' distances.
    ///
    /// # Errors
    /// [`Error::TotalOverflow`].
    pub fn total(&self) -> Result<f64, Error> {
        self.links.total()
    }

    /// The single-linkage clustering of the points.
    pub fn dendrogram(&self) -> Dendrogram<f64> {
        self.links.dendrogram()
    }

    /// Checks the tree's certificate: its edges span the points, and no two points are nearer than an edge on the path between
    /// them. The check shares no search code with the algorithms. In up to eight dimensions it looks at few of the pairs, and in
    /// more it looks at all.
    ///
    /// # Errors
    /// Only through a fault in this library.
    pub fn verify(&self) -> Result<(), Violation> {
        let points = &self.points;
        let norm = if points.has_squares() { Norm::Squares } else { Norm::Manhattan };
        let check = |ends: &[(u32, u32)]| match &self.order {
            Some(order) => certificate::check(&points.scaled, points.dimensions, norm, order, ends),
            None => certificate::check_pairs(points.len() as u32, ends, |a, b| points.measure(a, b)),
        };
        self.links.verify(check, |a, b| points.distance_of(points.measure(a, b)))
    }
}
