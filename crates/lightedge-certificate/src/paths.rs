//! The certificate of shortest paths: sources are at zero, no edge shortens a distance, each last
//! edge is tight, and last edges lead back to a source.
//!
//! Sums are taken from the source outward, as a search takes them, so it is exact for floats too.
//! It uses `==` on weights only to ask whether a distance is what its path gives. So weights whose
//! `==` forgives a rounding get that tolerance on last edges, and nowhere else. Such weights break
//! the order law: the proof does not cover them, and their caller must rule out cycles.

mod graph;
mod rank;

use lightedge_generic::{Map, Via, Weight};

pub use graph::Graph;
pub use rank::rank_by_depth;

/// Which nodes a search must finish.
#[derive(Clone, Debug)]
pub struct Question<'a, N, W> {
    sources: &'a [N],
    target: Option<N>,
    within: Option<W>,
}

impl<'a, N, W> Question<'a, N, W> {
    /// Paths from the nearest of `sources`, which are sorted. The search stops once `target` is
    /// finished, and before any node farther than `within`, which must be valid.
    pub fn new(sources: &'a [N], target: Option<N>, within: Option<W>) -> Self {
        Self { sources, target, within }
    }
}

/// What a search claims.
#[derive(Clone, Debug)]
pub struct Answer<'a, N, D, P, R> {
    finished: &'a [N],
    distance: &'a D,
    parent: &'a P,
    rank: &'a R,
}

impl<'a, N, D, P, R> Answer<'a, N, D, P, R> {
    /// `finished` must list every key of `distance`, in any order. `parent` has the last edge of
    /// each of those but the sources; its other entries are ignored.
    ///
    /// `rank` is the witness that last edges form no cycle: it numbers each finished node above
    /// its parent, and is asked only where the two are equally far. The order of finishing will do, and so will [`rank_by_depth`].
    pub fn new(finished: &'a [N], distance: &'a D, parent: &'a P, rank: &'a R) -> Self {
        Self { finished, distance, parent, rank }
    }
}

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault<N, W> {
    /// This source is missing, is not at zero, or has a last edge.
    #[error("{0:?} is a source, so it is at zero with an empty path")]
    Source(N),
    /// This node's distance is invalid, [saturated](Weight::is_saturated), or past the cut-off or the target's.
    #[error("{0:?} is beyond the search")]
    Beyond(N),
    /// This node is no source, and has no last edge from a finished node that gives its distance.
    #[error("{0:?} has no last edge that gives its distance")]
    Loose(N),
    /// This node does not rank below a child of its own.
    #[error("{0:?} is its own ancestor, or is ranked wrongly")]
    Circle(N),
    /// An edge from a finished node shortens another's distance.
    #[error("the edge of {weight:?} from {from:?} is a shorter way to {to:?}")]
    Shortcut {
        /// Where the edge starts.
        from: N,
        /// Where it ends.
        to: N,
        /// Its weight.
        weight: W,
    },
    /// An edge from a finished node leads to one that should be finished, and is not.
    #[error("{to:?} is not reached, but has an edge of {weight:?} from {from:?}")]
    Missing {
        /// Where the edge starts.
        from: N,
        /// Where it ends.
        to: N,
        /// Its weight.
        weight: W,
    },
}

/// How far a search must go, and may go.
struct Extent<'a, W> {
    within: Option<&'a W>,
    /// The target's distance, if it was finished.
    horizon: Option<&'a W>,
}

impl<W: Weight> Extent<'_, W> {
    /// Whether a node at this distance may be finished.
    fn permits(&self, distance: &W) -> bool {
        self.within.is_none_or(|within| *distance <= *within)
            && self.horizon.is_none_or(|horizon| *distance <= *horizon)
    }

    /// Whether a node with a path of this weight must be finished. `None` is a sum that overflowed.
    fn requires(&self, offer: Option<&W>) -> bool {
        match offer {
            Some(offer) => self.permits(offer) && self.horizon.is_none_or(|horizon| *offer < *horizon),
            None => self.within.is_none() && self.horizon.is_none(),
        }
    }
}

/// A few lookups for each finished node and each edge that leaves one, and a binary search for
/// each source. Judges `answer` as the shortest paths that `question` asks for.
///
/// # Errors
/// The first fault found.
pub fn check<G, D, P, R>(
    graph: &G,
    question: &Question<'_, G::Node, G::Weight>,
    answer: &Answer<'_, G::Node, D, P, R>,
) -> Result<(), Fault<G::Node, G::Weight>>
where
    G: Graph<Node: Ord>,
    D: Map<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    R: Map<G::Node, u32>,
{
    let horizon = match &question.target {
        Some(target) => answer.distance.get(target),
        None => None,
    };
    let extent = Extent { within: question.within.as_ref(), horizon };
    for source in question.sources {
        let is_at_zero = match answer.distance.get(source) {
            Some(distance) => *distance == Weight::zero() && !answer.parent.contains(source),
            None => !extent.requires(Some(&Weight::zero())),
        };
        if !is_at_zero {
            return Err(Fault::Source(source.clone()));
        }
    }
    for node in answer.finished {
        let Some(distance) = answer.distance.get(node) else {
            return Err(Fault::Loose(node.clone()));
        };
        if !distance.is_valid() || distance.is_saturated() || !extent.permits(distance) {
            return Err(Fault::Beyond(node.clone()));
        }
        check_last_edge(graph, question, answer, node, distance)?;
        check_leaving_edges(graph, &extent, answer.distance, node, distance)?;
    }
    Ok(())
}

/// `node` is a source, or its last edge gives `distance` and comes from a node that is nearer or ranks lower.
#[inline]
fn check_last_edge<G, D, P, R>(
    graph: &G,
    question: &Question<'_, G::Node, G::Weight>,
    answer: &Answer<'_, G::Node, D, P, R>,
    node: &G::Node,
    distance: &G::Weight,
) -> Result<(), Fault<G::Node, G::Weight>>
where
    G: Graph<Node: Ord>,
    D: Map<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    R: Map<G::Node, u32>,
{
    let Some((from, edge)) = answer.parent.get(node) else {
        let is_source = question.sources.binary_search(node).is_ok();
        return if is_source { Ok(()) } else { Err(Fault::Loose(node.clone())) };
    };
    let (Some(start), Some((to, weight))) = (answer.distance.get(from), graph.follow(from, edge)) else {
        return Err(Fault::Loose(node.clone()));
    };
    if to != *node || !start.is_valid() || start.plus(&weight).is_none_or(|sum| sum != *distance) {
        return Err(Fault::Loose(node.clone()));
    }
    // On a cycle of weight zero every edge is tight, so tightness alone is not enough.
    if *start < *distance {
        return Ok(());
    }
    let is_ranked = match (answer.rank.get(from), answer.rank.get(node)) {
        (Some(earlier), Some(later)) => *earlier < *later,
        _ => false,
    };
    if is_ranked { Ok(()) } else { Err(Fault::Circle(from.clone())) }
}

/// No edge from `node`, which is at `start`, is a shorter way or leads to a node that is missing.
#[inline]
fn check_leaving_edges<G: Graph, D: Map<G::Node, G::Weight>>(
    graph: &G,
    extent: &Extent<'_, G::Weight>,
    distances: &D,
    node: &G::Node,
    start: &G::Weight,
) -> Result<(), Fault<G::Node, G::Weight>> {
    for (to, weight, _) in graph.adjacent(node) {
        let offer = start.plus(&weight);
        if let Some(distance) = distances.get(&to) {
            if offer.is_some_and(|offer| offer < *distance) {
                return Err(Fault::Shortcut { from: node.clone(), to, weight });
            }
        } else if extent.requires(offer.as_ref()) {
            return Err(Fault::Missing { from: node.clone(), to, weight });
        }
    }
    Ok(())
}
