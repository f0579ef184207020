//! A* with any estimate.

use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::astar::{self, Hop, Outcome};

use crate::backend::packed::{NodeMap, Numbers, Packed};
use crate::paths::{PathIn, Space, spell};
use crate::sums::total;
use crate::view::{Renumbered, Rows};
use crate::{Closure, Error, Path, Weight};

/// Finds a path from `start` to a goal by A* with any estimate, or `None` if no goal is in reach. The path is always real. It is
/// a shortest one if the estimate never exceeds the true distance to the nearest goal.
///
/// The arguments are those of [`astar()`](crate::astar()), but this call takes an estimate that is scaled, rounded or above zero
/// at a goal. A negative estimate counts as zero. If the estimate is at most k times the true distance, the path is at most k
/// times as long as a shortest one.
///
/// It expands a node again whenever it finds a shorter path to it. That is rare if the estimate is nearly consistent, but a wild
/// one can take exponential time.
///
/// # Errors
/// [`Error::NegativeWeight`] or [`Error::InvalidWeight`] for an edge that it meets, [`Error::InvalidEstimate`] for NaN or an
/// infinity, and [`Error::DistanceOverflow`] if it finds no goal and had to leave out a node whose distance does not fit.
///
/// ```
/// let steps = |&n: &i32| [(n + 1, 1.0), (n - 1, 1.0)];
/// let next_to_seven = |n: &i32| n.abs_diff(7) == 1;
/// let path = lightedge::astar_inexact(0, steps, |n| 1.001 * f64::from(n.abs_diff(7)), next_to_seven)?.unwrap();
/// assert_eq!(path.distance(), 6.0);
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn astar_inexact<N, W, I>(
    start: N,
    successors: impl FnMut(&N) -> I,
    estimate: impl FnMut(&N) -> W,
    is_goal: impl FnMut(&N) -> bool,
) -> Result<Option<Path<N, usize, W>>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
    I: IntoIterator<Item = (N, W)>,
{
    let graph = Closure::new(successors);
    let start = graph.number(start).ok_or(Error::TooLarge)?;
    run(&graph, Packed::default().growing_numbers(), start, estimate, is_goal)
}

/// The same on any kind of graph that numbers its nodes.
pub(super) fn run<G: Rows + Space>(
    graph: &G,
    numbers: Numbers,
    start: u32,
    mut estimate: impl FnMut(&G::Key) -> G::Weight,
    mut is_goal: impl FnMut(&G::Key) -> bool,
) -> Result<Option<PathIn<G>>, Error> {
    let outcome = search(
        graph,
        numbers,
        start,
        |node| graph.with_key(&node, &mut estimate),
        |node| graph.with_key(&node, &mut is_goal),
    );
    graph.failure().map_or(Ok(()), Err)?;
    let found = outcome.map_err(|error| explain(graph, error))?;
    found.map(|(goal, hops)| spell_hops(graph, &hops, goal)).transpose()
}

/// Runs level 3 under the search's own `numbers`, and gives its outcome under the graph's.
#[inline]
pub(super) fn search<G: Rows>(
    graph: &G,
    numbers: Numbers,
    start: u32,
    mut estimate: impl FnMut(u32) -> G::Weight,
    mut is_goal: impl FnMut(u32) -> bool,
) -> Outcome<G> {
    let (room, start, view) = (numbers.room, numbers.number(start), Renumbered { graph, numbers });
    let node = |number: u32| view.numbers.node(number);
    match astar::search(
        &view,
        start,
        |&number| estimate(node(number)),
        |&number| is_goal(node(number)),
        NodeMap::new(room),
        NodeMap::new(room),
    ) {
        Ok(found) => Ok(found.map(|(goal, hops)| {
            (node(goal), hops.into_iter().map(|(from, edge, weight)| (node(from), edge, weight)).collect())
        })),
        Err(mut error) => {
            match &mut error {
                astar::Error::BadWeight(from, to, ..) => (*from, *to) = (node(*from), node(*to)),
                astar::Error::BadEstimate(at, _) | astar::Error::TooFar(at) | astar::Error::Saturated(at) => {
                    *at = node(*at)
                }
                _ => {}
            }
            Err(error)
        }
    }
}

/// The path that takes these hops to `end`, with their weights summed from its start.
pub(super) fn spell_hops<G: Rows + Space>(graph: &G, hops: &[Hop<G>], end: u32) -> Result<PathIn<G>, Error> {
    let distance = total(hops.iter().map(|(.., weight)| weight.clone()))
        .ok_or_else(|| Error::overflow_at(graph.show(&end)))?;
    Ok(spell(graph, hops.iter().map(|(from, edge, _)| (*from, edge.clone())).collect(), &end, distance))
}

pub(super) fn explain<G: Rows + Space>(graph: &G, error: astar::Error<u32, G::Edge, G::Weight>) -> Error {
    match error {
        astar::Error::BadWeight(from, to, edge, weight) => graph.bad_weight(&from, &to, &edge, &weight),
        astar::Error::BadEstimate(node, estimate) => {
            Error::InvalidEstimate(format!("{:?} is {estimate:?}", graph.show(&node)))
        }
        astar::Error::TooFar(node) | astar::Error::Saturated(node) => Error::overflow_at(graph.show(&node)),
        _ => Error::TooLarge,
    }
}
