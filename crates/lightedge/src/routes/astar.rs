//! A*: Dijkstra's algorithm on the graph in which an edge weighs what it adds to distance plus estimate.

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::dijkstra::{self, Dijkstra};
use lightedge_generic::{Adjacency, Via};

use crate::backend::packed::NewestFirst;
use crate::backend::{Backend, Packed};
use crate::error::{is_length, sum};
use crate::paths::{PathIn, Space};
use crate::{Additive, Closure, EdgeName, Error, Path, Weight};

/// O(m log m) in the part searched. A shortest path from `start` to the nearest goal, by A*; `None` if there
/// is none. `successors(node)` lists the `(end, weight)` of each edge from `node`, and is never asked about the
/// goal that is reached. The graph may be infinite. A path's edges are positions in those lists.
///
/// `estimate(node)` is a lower bound of the distance to a goal, and is asked at each edge. It must be zero at
/// goals, and *consistent*: along an edge it falls by at most that edge's weight. A straight line is, and
/// floats may miss this by their [rounding](Additive). With an estimate of zero this is Dijkstra's algorithm.
///
/// Only the edges that the search meets are tested. An estimate that is too high can keep it away from the
/// edges that would show that, and then **the path is real, but may not be a shortest one**. So can a
/// negative weight that it never meets.
///
/// # Errors
/// [`Error::InconsistentEstimate`], [`Error::InvalidEstimate`], [`Error::NegativeWeight`],
/// [`Error::InvalidWeight`]. [`Error::DistanceOverflow`] if the path's distance does not fit, or if none is
/// found and some distance plus estimate did not.
///
/// ```
/// let steps = |&n: &i32| [(n + 1, 1u32), (n - 1, 1)];
/// let path = lightedge::astar(0, steps, |n| n.abs_diff(7), |&n| n == 7)?.unwrap();
/// assert_eq!((path.distance(), path.nodes().len()), (7, 8));
/// assert!(lightedge::astar(0, steps, |n| 2 * n.abs_diff(7), |&n| n == 7).is_err());
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn astar<N, W, I>(
    start: N,
    successors: impl FnMut(&N) -> I,
    estimate: impl FnMut(&N) -> W,
    is_goal: impl FnMut(&N) -> bool,
) -> Result<Option<Path<N, usize, W>>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Additive,
    I: IntoIterator<Item = (N, W)>,
{
    let graph = Closure::new(successors);
    let start = graph.number(start).ok_or(Error::TooLarge)?;
    run(graph, 0, start, estimate, is_goal)
}

/// A* on any kind of graph that numbers its nodes, of which it has `nodes` so far.
pub(crate) fn run<G: Space<Node = u32, Weight: Additive>>(
    graph: G,
    nodes: usize,
    start: u32,
    estimate: impl FnMut(&G::Key) -> G::Weight,
    is_goal: impl FnMut(&G::Key) -> bool,
) -> Result<Option<PathIn<G>>, Error> {
    let (estimate, is_goal, packed) = (RefCell::new(estimate), RefCell::new(is_goal), Packed::default());
    let reduced = Reduced { graph, estimate, is_goal, end: OnceCell::new(), too_far: Cell::new(None) };
    let queue = NewestFirst::new(packed.queue(nodes));
    let mut run = Dijkstra::new(&reduced, [start], queue, packed.map(nodes), packed.map(nodes));
    loop {
        let step = run.step();
        if let Some(end) = reduced.end.get() {
            let goal = end.clone()?;
            return reduced.spell(dijkstra::path(run.parent(), &goal), goal).map(Some);
        }
        let too_far = match step {
            Ok(Some(_)) => continue,
            Ok(None) => reduced.too_far.get(),
            Err(dijkstra::Error::Overflow(node) | dijkstra::Error::BadWeight { to: node, .. }) => Some(node),
        };
        let overflow = too_far.map(|node| reduced.overflow(node));
        return reduced.graph.failure().or(overflow).map_or(Ok(None), Err);
    }
}

/// The graph in which an edge weighs its weight plus the estimate at its end, less that at its start. Every
/// path to a goal is shorter there by the estimate at `start`, so the same paths are shortest.
struct Reduced<G, H, T> {
    graph: G,
    estimate: RefCell<H>,
    is_goal: RefCell<T>,
    /// The goal that was finished, or what stopped the search.
    end: OnceCell<Result<u32, Error>>,
    /// The end of an edge that was left out, because every path to a goal over it overflows.
    too_far: Cell<Option<u32>>,
}

impl<G, H, T> Reduced<G, H, T>
where
    G: Space<Node = u32, Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn estimate(&self, node: u32) -> G::Weight {
        self.graph.with_key(&node, |key| self.estimate.borrow_mut()(key))
    }

    /// The estimate at a node whose turn it is, unless the search ends there.
    #[inline]
    fn enter(&self, node: u32) -> Option<G::Weight> {
        let (estimate, is_goal) =
            (self.estimate(node), self.graph.with_key(&node, |key| self.is_goal.borrow_mut()(key)));
        if !is_length(&estimate) || is_goal && estimate != Weight::zero() {
            self.stop(Err(self.invalid(node, &estimate)));
        } else if is_goal {
            self.stop(Ok(node));
        } else {
            return Some(estimate);
        }
        None
    }

    /// The reduced weight of an edge from a node whose estimate is `before`, unless it is left out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reduce(
        &self,
        from: u32,
        before: &G::Weight,
        (to, weight, edge): &(u32, G::Weight, G::Edge),
    ) -> Option<G::Weight> {
        let after = self.estimate(*to);
        let reduced = weight.plus(&after).and_then(|onward| onward.minus(before));
        if reduced.is_some() && is_length(weight) && is_length(&after) {
            return reduced;
        }
        self.refuse(from, before, (*to, weight, edge), &after);
        None
    }

    #[cold]
    fn refuse(
        &self,
        from: u32,
        before: &G::Weight,
        (to, weight, edge): (u32, &G::Weight, &G::Edge),
        after: &G::Weight,
    ) {
        if !is_length(weight) {
            self.stop(Err(self.graph.bad_weight(&from, &to, edge, weight)));
        } else if !is_length(after) {
            self.stop(Err(self.invalid(to, after)));
        } else if weight.plus(after).is_none() {
            self.too_far.set(Some(to));
        } else {
            let edge = EdgeName::new(
                self.graph.edge_id(edge),
                &self.graph.show(&from),
                &self.graph.show(&to),
                weight,
            );
            self.stop(Err(Error::InconsistentEstimate(edge, format!("{before:?} to {after:?}"))));
        }
    }

    #[cold]
    fn stop(&self, end: Result<u32, Error>) {
        self.end.get_or_init(|| self.graph.failure().map_or(end, Err));
    }

    #[cold]
    fn invalid(&self, node: u32, estimate: &G::Weight) -> Error {
        Error::InvalidEstimate(format!("{:?} is {estimate:?}", self.graph.show(&node)))
    }

    fn overflow(&self, node: u32) -> Error {
        Error::DistanceOverflow(format!("{:?}", self.graph.show(&node)))
    }

    /// The path in the caller's terms, with its true weights summed from the start.
    fn spell(&self, steps: Vec<Via<Self>>, goal: u32) -> Result<PathIn<G>, Error> {
        let distance =
            sum(steps.iter().map(|(_, (_, weight))| weight.clone())).ok_or_else(|| self.overflow(goal))?;
        let nodes =
            steps.iter().map(|(from, _)| from).chain([&goal]).map(|node| self.graph.show(node)).collect();
        let edges = steps.into_iter().map(|(from, (edge, _))| self.graph.show_edge((from, edge))).collect();
        Ok(Path { nodes, edges, distance })
    }
}

impl<G, H, T> Adjacency for Reduced<G, H, T>
where
    G: Space<Node = u32, Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    type Node = u32;
    /// With its true weight.
    type Edge = (G::Edge, G::Weight);
    type Weight = G::Weight;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, G::Weight, Self::Edge)> {
        let mut leaving = self.enter(*node).map(|before| (before, self.graph.adjacent(node)));
        std::iter::from_fn(move || {
            let (before, edges) = leaving.as_mut()?;
            loop {
                let edge = edges.next()?;
                if let Some(reduced) = self.reduce(*node, before, &edge) {
                    return Some((edge.0, reduced, (edge.2, edge.1)));
                }
            }
        })
    }
}
