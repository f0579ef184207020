//! A*: Dijkstra's algorithm with the nodes in the order of distance plus estimate.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::Adjacency;

use crate::backend::packed::{Numbers, Packed};
use crate::driver::{Halt, HaltOf, drive};
use crate::paths::{PathIn, Space, explain, spell};
use crate::sums::{exact_sum, hides_saturation, is_length, is_negligible};
use crate::view::{Rows, View};
use crate::{Additive, Closure, EdgeName, Error, Path, Weight, dijkstra};

/// Finds a shortest path from `start` to the nearest goal by A*, or `None` if there is none. It takes O(m log m) time,
/// where m counts the edges explored.
///
/// `successors(node)` lists the `(end, weight)` of each edge from `node`, and is never asked about the
/// goal that is reached. The graph may be infinite. A path's edges are positions in those lists.
///
/// `estimate(node)` is a lower bound of the distance to a goal, and is asked at each edge. It must be zero at
/// goals, and *consistent*: along an edge it falls by at most that edge's weight. A straight line is
/// consistent. With an estimate of zero this is Dijkstra's algorithm. For any other estimate, use
/// [`astar_inexact()`](crate::astar_inexact()).
///
/// With floats the estimate may fall further by the [rounding](Additive) of the node's distance plus its estimate.
/// Coarser rounding is still refused. That happens to a short route between `f32` positions far from the origin, and
/// to a diagonal that is rounded to a few digits. The path may be longer than a shortest one by the error that was tolerated.
///
/// Only the edges that the search meets are tested. An estimate that is too high can keep it away from the
/// edges that would show that, and then **the path is real, but may not be a shortest one**. So can a
/// negative weight that it never meets.
///
/// # Errors
/// [`Error::InconsistentEstimate`], [`Error::InvalidEstimate`], [`Error::NegativeWeight`],
/// [`Error::InvalidWeight`]. [`Error::DistanceOverflow`] if the search must go on from a node whose distance plus
/// estimate does not fit, or [saturates](Weight::is_saturated).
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
    run(graph, Packed::default().growing_numbers(), start, estimate, is_goal)
}

/// A* on any kind of graph that numbers its nodes.
pub(crate) fn run<G: Rows + Space<Weight: Additive>>(
    graph: G,
    numbers: Numbers,
    start: u32,
    estimate: impl FnMut(&G::Key) -> G::Weight,
    is_goal: impl FnMut(&G::Key) -> bool,
) -> Result<Option<PathIn<G>>, Error> {
    let guided = Guided::new(graph, estimate, is_goal);
    let mut run = dijkstra::start(&Packed::default(), &guided, numbers, [start]);
    let last = drive(&mut run, |run, number, reached| guided.ends_at(run.graph().node(number), reached));
    let Some((goal, reached)) = last.map_err(|halt| guided.explain(halt))? else { return Ok(None) };
    let steps = run.graph().path(run.parent(), &goal);
    let path = spell(&guided.graph, steps, &run.graph().node(&goal), reached.distance);
    guided.take_end().map(|()| Some(path))
}

/// The weight that level 3 is given. For a path, `bound` is its distance plus the estimate at its end, and for an
/// edge it is just that estimate. Only `bound` is compared. It differs from the distance by reduced weights only by
/// the estimate at the start, and unlike a reduced weight it fits an unsigned type.
#[derive(Clone, Debug)]
pub(super) struct Bounded<W> {
    pub distance: W,
    pub bound: W,
}

impl<W: Weight> PartialEq for Bounded<W> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bound == other.bound
    }
}

impl<W: Weight> PartialOrd for Bounded<W> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.bound.partial_cmp(&other.bound)
    }
}

impl<W: Weight> Weight for Bounded<W> {
    #[inline]
    fn zero() -> Self {
        Self { distance: W::zero(), bound: W::zero() }
    }

    #[inline]
    fn plus(&self, edge: &Self) -> Option<Self> {
        let distance = self.distance.plus(&edge.distance)?;
        let bound = distance.plus(&edge.bound)?;
        let bound = if hides_saturation(&bound, &distance) { distance.clone() } else { bound };
        // The queue takes no priority below the last one popped, which rounding could give.
        Some(Self { distance, bound: if bound < self.bound { self.bound.clone() } else { bound } })
    }

    #[inline]
    fn is_valid(&self) -> bool {
        is_length(&self.distance) && self.bound.is_valid()
    }

    #[inline]
    fn radix_key(&self) -> Option<u64> {
        self.bound.radix_key()
    }

    #[inline]
    fn is_saturated(&self) -> bool {
        self.distance.is_saturated() || self.bound.is_saturated()
    }
}

/// The end, weight and identity of an edge, and the estimate at that end.
type Fall<G, W = <G as Adjacency>::Weight> = (u32, W, <G as Adjacency>::Edge, W);

/// The graph in which each edge carries the estimate at its end, and a goal has no edges.
pub(super) struct Guided<G: Adjacency, H, T> {
    graph: G,
    estimate: RefCell<H>,
    is_goal: RefCell<T>,
    /// That a goal was finished, or what is wrong with the estimate.
    end: RefCell<Option<Result<(), Error>>>,
    /// The edges of the node last finished along which the estimate falls too far, unless its distance shows that to
    /// be rounding.
    falls: RefCell<Vec<Fall<G>>>,
}

impl<G, H, T> Guided<G, H, T>
where
    G: Rows + Space<Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    pub fn new(graph: G, estimate: H, is_goal: T) -> Self {
        Self {
            graph,
            estimate: estimate.into(),
            is_goal: is_goal.into(),
            end: None.into(),
            falls: RefCell::default(),
        }
    }

    pub fn graph(&self) -> &G {
        &self.graph
    }

    /// Whether the node that has just been finished is a goal, or has shown a fault in the estimate.
    #[inline]
    pub fn ends_at(&self, node: u32, reached: &Bounded<G::Weight>) -> bool {
        if !self.falls.borrow().is_empty() {
            self.judge_falls(node, &reached.distance);
        }
        self.end.borrow().is_some()
    }

    /// Gives that fault, if it was one. Otherwise the search may go on to another goal.
    pub fn take_end(&self) -> Result<(), Error> {
        self.end.take().unwrap_or(Ok(()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn estimate(&self, node: u32) -> G::Weight {
        self.graph.with_key(&node, |key| self.estimate.borrow_mut()(key))
    }

    /// The estimate at a node whose turn it is, unless the search ends there.
    #[inline]
    fn enter(&self, node: u32) -> Option<G::Weight> {
        let estimate = self.estimate(node);
        let is_goal = self.graph.with_key(&node, |key| self.is_goal.borrow_mut()(key));
        let is_invalid = !is_length(&estimate) || is_goal && estimate != Weight::zero();
        if is_invalid || is_goal {
            self.end
                .borrow_mut()
                .get_or_insert_with(|| if is_invalid { Err(self.invalid(node, &estimate)) } else { Ok(()) });
            return None;
        }
        Some(estimate)
    }

    #[cold]
    fn judge_falls(&self, from: u32, distance: &G::Weight) {
        let (graph, before) = (&self.graph, self.estimate(from));
        for (to, weight, edge, after) in self.falls.borrow_mut().drain(..) {
            let excess = weight.plus(&after).and_then(|onward| before.minus(&onward));
            // The second parts of pairs may cancel, so any of these can be the one that was rounded most.
            let scales = [&exact_sum(distance, &before).unwrap_or_else(Weight::zero), distance, &weight];
            if !excess.is_some_and(|excess| scales.iter().any(|scale| is_negligible(&excess, scale))) {
                let edge =
                    || EdgeName::new(graph.edge_id(&edge), &graph.show(&from), &graph.show(&to), &weight);
                let fall = || format!("{before:?} to {after:?}");
                self.end.borrow_mut().get_or_insert_with(|| Err(Error::InconsistentEstimate(edge(), fall())));
            }
        }
    }

    #[cold]
    fn invalid(&self, node: u32, estimate: &G::Weight) -> Error {
        Error::InvalidEstimate(format!("{:?} is {estimate:?}", self.graph.show(&node)))
    }

    pub fn explain(&self, halt: HaltOf<Self>) -> Error {
        match halt {
            Halt::BadWeight { to, weight, .. } if is_length(&weight.distance) => {
                self.invalid(to, &weight.bound)
            }
            Halt::BadWeight { from, to, edge, weight } => {
                self.graph.bad_weight(&from, &to, &edge, &weight.distance)
            }
            Halt::TooFar(node) | Halt::Saturated(node) => explain(&self.graph, Halt::TooFar(node)),
            Halt::Failed(error) => error,
        }
    }
}

impl<G, H, T> Adjacency for Guided<G, H, T>
where
    G: Rows + Space<Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    type Node = u32;
    type Edge = G::Edge;
    type Weight = Bounded<G::Weight>;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, Self::Weight, G::Edge)> {
        self.leaving(*node)
    }
}

impl<G, H, T> Rows for Guided<G, H, T>
where
    G: Rows + Space<Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    #[inline]
    fn leaving(&self, from: u32) -> impl Iterator<Item = (u32, Self::Weight, G::Edge)> {
        let mut leaving = self.enter(from).map(|before| (before, self.graph.leaving(from)));
        std::iter::from_fn(move || {
            let (before, edges) = leaving.as_mut()?;
            let (to, weight, edge) = edges.next()?;
            let after = self.estimate(to);
            if weight.plus(&after).is_some_and(|onward| onward < *before && onward.minus(before).is_none()) {
                self.falls.borrow_mut().push((to, weight.clone(), edge.clone(), after.clone()));
            }
            Some((to, Bounded { distance: weight, bound: after }, edge))
        })
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        self.graph.failure()
    }
}
