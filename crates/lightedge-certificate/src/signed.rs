//! The certificate of distances where weights may be negative: the source is at zero, each last edge is tight, last edges lead
//! back to the source, and no edge shortens a distance. Then no negative cycle is in reach.
//!
//! Unlike [`paths`](crate::paths), it tests the ranks on every last edge. A cycle of +1 and −1 is tight, and would pass a test
//! of only the edges that do not raise the distance.

use lightedge_generic::{Map, Via, Weight};

use crate::paths::Graph;

/// What is wrong with the distances.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault<N> {
    /// The source is not at zero with an empty path.
    #[error("the source is not at zero with an empty path")]
    Source,
    /// This node's distance is missing or unfit, or no last edge gives it.
    #[error("{0:?} has no last edge that gives its distance")]
    Loose(N),
    /// This node does not rank above the node before it, as on a cycle of last edges.
    #[error("{0:?} does not rank above the node before it")]
    Cycle(N),
    /// An edge from the first node shortens the second one's distance, or shows that it lacks one.
    #[error("an edge from {0:?} gives a shorter way to {1:?}")]
    Shortcut(N, N),
}

/// Judges the distances and last edges from `source`. `reached` must list each node that has a distance. `rank` is a hint,
/// which [`rank_by_depth`](crate::paths::rank_by_depth) finds.
///
/// # Errors
/// The first fault that is found.
pub fn check<G, D, P, R>(
    graph: &G,
    source: &G::Node,
    reached: &[G::Node],
    distance: &D,
    parent: &P,
    rank: &R,
) -> Result<(), Fault<G::Node>>
where
    G: Graph,
    D: Map<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    R: Map<G::Node, u32>,
{
    if parent.contains(source) || !distance.get(source).is_some_and(|start| *start == Weight::zero()) {
        return Err(Fault::Source);
    }
    for node in reached {
        let Some(own) = distance.get(node) else { return Err(Fault::Loose(node.clone())) };
        if !own.is_valid() || own.is_saturated() {
            return Err(Fault::Loose(node.clone()));
        }
        if *node != *source {
            let Some((from, edge)) = parent.get(node) else { return Err(Fault::Loose(node.clone())) };
            let (Some((to, weight)), Some(before)) = (graph.follow(from, edge), distance.get(from)) else {
                return Err(Fault::Loose(node.clone()));
            };
            if to != *node || !weight.is_valid() || !before.plus(&weight).is_some_and(|sum| sum == *own) {
                return Err(Fault::Loose(node.clone()));
            }
            let (Some(lower), Some(higher)) = (rank.get(from), rank.get(node)) else {
                return Err(Fault::Cycle(node.clone()));
            };
            if *lower >= *higher {
                return Err(Fault::Cycle(node.clone()));
            }
        }
        for (end, weight, _) in graph.adjacent(node) {
            if !distance.get(&end).is_some_and(|known| is_no_shorter(own, &weight, known)) {
                return Err(Fault::Shortcut(node.clone(), end));
            }
        }
    }
    Ok(())
}

/// Whether `start + weight` is at least `known`. A sum that does not fit is beyond all weights, on the side of its last term.
fn is_no_shorter<W: Weight>(start: &W, weight: &W, known: &W) -> bool {
    match start.plus(weight) {
        Some(offer) => weight.is_valid() && *known <= offer,
        None => weight.is_valid() && *weight >= W::zero(),
    }
}
