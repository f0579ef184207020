//! Dijkstra's algorithm over a graph, a priority map and maps (§6.2), with paths.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::{Adjacency, Map, MonotoneQueue, Via, Weight};

/// Why a search cannot go on. The weight laws leave no third way, so callers may match on both.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error<N, E, W> {
    /// The edge's weight is negative, or not [valid](Weight::is_valid).
    #[error("the edge from {from:?} to {to:?} weighs {weight:?}, which is negative or invalid")]
    BadWeight {
        /// Where the edge starts.
        from: N,
        /// Where it ends.
        to: N,
        /// Its identity.
        edge: E,
        /// Its weight.
        weight: W,
    },
    /// This node is due, and its distance does not fit the type of the weights.
    #[error("the distance of {0:?} overflows")]
    Overflow(N),
}

/// The [`Error`] of a search over the graph `G`.
pub type ErrorOf<G> = Error<<G as Adjacency>::Node, <G as Adjacency>::Edge, <G as Adjacency>::Weight>;

/// A node that has been finished, and its distance.
pub type Finished<G> = (<G as Adjacency>::Node, <G as Adjacency>::Weight);

/// A run of Dijkstra's algorithm.
#[derive(Clone)]
pub struct Dijkstra<G: Adjacency, Q, P, V> {
    graph: G,
    queue: Q,
    parent: P,
    finished: V,
    /// Offers whose sum overflowed. They are above all that `queue` can hold, so they matter
    /// only once it is empty. Shared, to keep a clone O(1).
    aside: Option<Arc<Vec<Offer<G>>>>,
    target: Option<G::Node>,
    within: Option<G::Weight>,
    over: bool,
}

/// A node, and a way to it.
type Offer<G> = (<G as Adjacency>::Node, Via<G>);

impl<G, Q, P, V> Dijkstra<G, Q, P, V>
where
    G: Adjacency,
    Q: MonotoneQueue<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    V: Map<G::Node, G::Weight>,
{
    /// A search from `sources`, all at zero.
    pub fn new(
        graph: G,
        sources: impl IntoIterator<Item = G::Node>,
        mut queue: Q,
        parent: P,
        finished: V,
    ) -> Self {
        for source in sources {
            queue.lower(source, Weight::zero());
        }
        Self { graph, queue, parent, finished, aside: None, target: None, within: None, over: false }
    }

    /// Ends the search once `target` is finished, and before any node farther than `within`,
    /// which must be [valid](Weight::is_valid).
    #[must_use]
    pub fn until(self, target: Option<G::Node>, within: Option<G::Weight>) -> Self {
        Self { target, within, ..self }
    }

    /// Finishes a nearest node and returns it with its distance; `None` at the end.
    ///
    /// # Errors
    /// At a bad weight, or a distance that is needed and overflows. The search is then over.
    #[inline]
    pub fn step(&mut self) -> Result<Option<Finished<G>>, ErrorOf<G>> {
        if self.over {
            return Ok(None);
        }
        // Every early return below leaves the search over.
        self.over = true;
        let Some((node, distance)) = self.queue.pop() else {
            return self.overflowed().map_or(Ok(None), |node| Err(Error::Overflow(node)));
        };
        if self.within.as_ref().is_some_and(|within| distance > *within) {
            return Ok(None);
        }
        self.graph.prepare(self.queue.upcoming());
        self.finished.insert(node.clone(), distance.clone());
        for (end, weight, edge) in self.graph.adjacent(&node) {
            if !weight.is_valid() || weight < Weight::zero() {
                return Err(Error::BadWeight { from: node.clone(), to: end, edge, weight });
            }
            let offer = distance.plus(&weight);
            let ruled_out = offer.as_ref().is_some_and(|offer| self.queue.rules_out(&end, offer));
            if ruled_out || self.finished.contains(&end) {
                continue;
            }
            match offer {
                Some(offer) => {
                    if self.queue.lower(end.clone(), offer) {
                        self.parent.insert(end, (node.clone(), edge));
                    }
                }
                None => Arc::make_mut(self.aside.get_or_insert_default()).push((end, (node.clone(), edge))),
            }
        }
        self.over = self.target.as_ref().is_some_and(|target| *target == node);
        Ok(Some((node, distance)))
    }

    /// A node that only overflowing sums lead to. Any cut-off excludes those.
    fn overflowed(&self) -> Option<G::Node> {
        for (end, _) in self.aside() {
            if self.within.is_none() && !self.finished.contains(end) {
                return Some(end.clone());
            }
        }
        None
    }

    /// The graph searched.
    pub fn graph(&self) -> &G {
        &self.graph
    }

    /// `Q`, but for the nodes that are [`aside`](Self::aside).
    pub fn queue(&self) -> &Q {
        &self.queue
    }

    /// `V`: the finished nodes and their distances.
    pub fn finished(&self) -> &V {
        &self.finished
    }

    /// `π`. Final for finished nodes, tentative for the others.
    pub fn parent(&self) -> &P {
        &self.parent
    }

    /// Each offer that overflowed, oldest first: the node, and the way to it.
    pub fn aside(&self) -> &[(G::Node, Via<G>)] {
        self.aside.as_ref().map_or(&[], |offers| offers.as_slice())
    }

    /// `V` and `π`, without the rest.
    pub fn into_maps(self) -> (V, P) {
        (self.finished, self.parent)
    }

    /// `Q`, `π` and `V`, so that their memory can serve another search.
    pub fn into_parts(self) -> (Q, P, V) {
        (self.queue, self.parent, self.finished)
    }
}

/// The path that `parent` holds for a finished node, from its source on: each edge, with the node
/// it leaves. Paths share their beginnings in `parent`, so all of them take linear memory.
pub fn path<N: Clone, E: Clone>(parent: &impl Map<N, (N, E)>, node: &N) -> Vec<(N, E)> {
    let mut path = Vec::new();
    let mut here = node;
    while let Some((from, edge)) = parent.get(here) {
        path.push((from.clone(), edge.clone()));
        here = from;
    }
    path.reverse();
    path
}
