//! A* for any estimate. If it finds a shorter path to a node that it has expanded, it expands that node again, which
//! Dijkstra's algorithm never does. This loop is tested, and not proved.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::{Adjacency, Map, Weight};

/// Why a search has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error<N, E, W> {
    /// This edge, from the first node to the second, has a weight that is negative or not [valid](Weight::is_valid).
    #[error("the edge from {0:?} to {1:?} has a negative or invalid weight")]
    BadWeight(N, N, E, W),
    /// This node's estimate is not valid.
    #[error("the estimate of {0:?} is invalid")]
    BadEstimate(N, W),
    /// No goal was found, but this node was left out because its distance overflows.
    #[error("the distance of {0:?} overflows")]
    TooFar(N),
    /// This node's turn came at a [saturated](Weight::is_saturated) distance.
    #[error("the distance of {0:?} is saturated")]
    Saturated(N),
}

/// An edge with the node that it leaves, and its weight.
pub type Hop<G> = (<G as Adjacency>::Node, <G as Adjacency>::Edge, <G as Adjacency>::Weight);

/// The goal that was reached and the path to it, or why there is no answer.
pub type Outcome<G> = Result<
    Option<(<G as Adjacency>::Node, Vec<Hop<G>>)>,
    Error<<G as Adjacency>::Node, <G as Adjacency>::Edge, <G as Adjacency>::Weight>,
>;

/// A node in the queue. It is stale if the node has a lower distance by now.
struct Entry<N, W> {
    /// The distance plus the estimate.
    bound: W,
    distance: W,
    node: N,
}

/// The greatest entry has the least bound, and of those the greatest distance, since that one is likely nearest to a goal.
impl<N, W: Weight> Ord for Entry<N, W> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = |a: &W, b: &W| a.partial_cmp(b).unwrap_or(Ordering::Equal);
        order(&other.bound, &self.bound).then_with(|| order(&self.distance, &other.distance))
    }
}

impl<N, W: Weight> PartialOrd for Entry<N, W> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    /// The heap calls this. Its outcome cannot be predicted, so it has no branch.
    #[inline]
    fn le(&self, other: &Self) -> bool {
        (other.bound < self.bound) | ((other.bound == self.bound) & (self.distance <= other.distance))
    }
}

impl<N, W: Weight> PartialEq for Entry<N, W> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<N, W: Weight> Eq for Entry<N, W> {}

/// A heap that holds back the best entry pushed since the last pop. Under a strong estimate that one is often popped next, and
/// then never enters the heap.
struct Queue<N, W> {
    heap: BinaryHeap<Entry<N, W>>,
    held: Option<Entry<N, W>>,
}

impl<N, W: Weight> Queue<N, W> {
    #[inline]
    fn push(&mut self, entry: Entry<N, W>) {
        match &mut self.held {
            None => self.held = Some(entry),
            Some(held) if entry <= *held => self.heap.push(entry),
            Some(held) => self.heap.push(core::mem::replace(held, entry)),
        }
    }

    #[inline]
    fn pop(&mut self) -> Option<Entry<N, W>> {
        let Some(held) = self.held.take() else { return self.heap.pop() };
        match self.heap.peek_mut() {
            Some(mut top) if *top > held => Some(core::mem::replace(&mut top, held)),
            _ => Some(held),
        }
    }
}

/// Finds a path from `start` to a goal. It is a shortest one if `estimate` never exceeds the distance to the nearest goal. A
/// negative estimate counts as zero. Both maps must be empty.
///
/// # Errors
/// At a bad weight or estimate, or if a distance that does not fit may hide the answer.
#[inline]
pub fn search<G: Adjacency>(
    graph: &G,
    start: G::Node,
    mut estimate: impl FnMut(&G::Node) -> G::Weight,
    mut is_goal: impl FnMut(&G::Node) -> bool,
    mut distances: impl Map<G::Node, G::Weight>,
    mut last_hops: impl Map<G::Node, Hop<G>>,
) -> Outcome<G> {
    let zero = G::Weight::zero;
    distances.insert(start.clone(), zero());
    let mut queue =
        Queue { heap: BinaryHeap::new(), held: Some(Entry { bound: zero(), distance: zero(), node: start }) };
    // The entries whose bound overflows come after all others. The nodes whose distance overflows never come.
    let (mut late, mut too_far) = (BinaryHeap::new(), Vec::new());
    while let Some(Entry { distance, node, .. }) = queue.pop().or_else(|| late.pop()) {
        if distances.get(&node).is_some_and(|known| *known < distance) {
            continue;
        } else if distance.is_saturated() {
            return Err(Error::Saturated(node));
        } else if is_goal(&node) {
            let path = path_to::<G>(&last_hops, &node);
            return Ok(Some((node, path)));
        }
        for (end, weight, edge) in graph.adjacent(&node) {
            if !weight.is_valid() || weight < zero() {
                return Err(Error::BadWeight(node.clone(), end, edge, weight));
            }
            let Some(offer) = distance.plus(&weight) else {
                too_far.push(end);
                continue;
            };
            if distances.get(&end).is_some_and(|known| *known <= offer) {
                continue;
            }
            let rest = estimate(&end);
            if !rest.is_valid() {
                return Err(Error::BadEstimate(end, rest));
            }
            distances.insert(end.clone(), offer.clone());
            last_hops.insert(end.clone(), (node.clone(), edge, weight));
            // A saturated sum is no more than its true value only if nothing is added to it.
            match if rest < zero() || offer.is_saturated() { Some(offer.clone()) } else { offer.plus(&rest) }
            {
                Some(bound) => queue.push(Entry { bound, distance: offer, node: end }),
                None => late.push(Entry { bound: offer.clone(), distance: offer, node: end }),
            }
        }
    }
    too_far
        .into_iter()
        .find(|node| !distances.contains(node))
        .map_or(Ok(None), |node| Err(Error::TooFar(node)))
}

/// A node on it may have got a lower distance since the end did, so the caller must sum its weights anew.
fn path_to<G: Adjacency>(last_hops: &impl Map<G::Node, Hop<G>>, end: &G::Node) -> Vec<Hop<G>> {
    let last_hop = |node: &G::Node| last_hops.get(node).cloned();
    let mut path = Vec::from_iter(core::iter::successors(last_hop(end), |(from, ..)| last_hop(from)));
    path.reverse();
    path
}
