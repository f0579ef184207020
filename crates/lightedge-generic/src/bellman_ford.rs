//! Bellman and Ford's algorithm over a graph, an agenda and maps. Weights may be negative. `proofs/bellman_ford3.mlw` proves
//! it for exact weights.

use alloc::vec::Vec;

use crate::{Adjacency, Map, Via, Weight};

/// The nodes whose edges are still to be scanned. It is a set, and empty at first.
///
/// Any order of taking gives right answers. First in, first out gives them in O(nm) time.
///
/// # Laws
/// - `add(k)` makes `k` a member, and changes nothing else.
/// - `take` removes and returns a member; `None` only if there is none.
pub trait Agenda<K> {
    /// Adds `key`, unless it is there.
    fn add(&mut self, key: K);

    /// Removes any one key.
    fn take(&mut self) -> Option<K>;
}

/// Why a run cannot go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error<N, E> {
    /// This edge, which leaves this node, has a weight that is not [valid](Weight::is_valid).
    #[error("an edge from {0:?} has an invalid weight")]
    BadWeight(N, E),
    /// A walk to this node weighs less than the type can hold. Ask [`BellmanFord::negative_cycle`] whether a cycle is why.
    #[error("the distance of {0:?} is below the least weight")]
    TooLow(N),
    /// Walks lead to this node, and each passes the greatest weight on its way.
    #[error("the distance of {0:?} overflows")]
    TooFar(N),
}

/// A run of Bellman and Ford's algorithm. It keeps for each node the lightest walk seen so far, as a distance and a last edge.
///
/// If a negative cycle is in reach, the steps end only once a distance leaves the type. So call
/// [`negative_cycle`](Self::negative_cycle) now and then.
#[derive(Clone, Debug)]
pub struct BellmanFord<G: Adjacency, A, P, D> {
    graph: G,
    agenda: A,
    parent: P,
    distance: D,
    /// The nodes that were offered a sum above the greatest weight, before they had any distance.
    aside: Vec<G::Node>,
}

impl<G, A, P, D> BellmanFord<G, A, P, D>
where
    G: Adjacency,
    A: Agenda<G::Node>,
    P: Map<G::Node, Via<G>>,
    D: Map<G::Node, G::Weight>,
{
    /// A run from `source`.
    pub fn new(graph: G, source: G::Node, mut agenda: A, parent: P, mut distance: D) -> Self {
        distance.insert(source.clone(), Weight::zero());
        agenda.add(source);
        Self { graph, agenda, parent, distance, aside: Vec::new() }
    }

    /// Scans the edges of a node from the agenda, and returns that node; `None` at the end. Each node that gets a lower
    /// distance joins the agenda.
    ///
    /// # Errors
    /// At an invalid weight, or a distance that does not fit. Take no step after that.
    #[inline]
    #[expect(clippy::type_complexity, reason = "an alias would be one more public name")]
    pub fn step(&mut self) -> Result<Option<G::Node>, Error<G::Node, G::Edge>> {
        let Some(node) = self.agenda.take() else {
            return self.overflowed().map_or(Ok(None), |node| Err(Error::TooFar(node)));
        };
        let Some(start) = self.distance.get(&node).cloned() else { return Ok(Some(node)) };
        for (end, weight, edge) in self.graph.adjacent(&node) {
            if !weight.is_valid() {
                return Err(Error::BadWeight(node.clone(), edge));
            }
            match start.plus(&weight) {
                Some(offer) => {
                    if !self.distance.get(&end).is_some_and(|known| *known <= offer) {
                        self.distance.insert(end.clone(), offer);
                        self.parent.insert(end.clone(), (node.clone(), edge));
                        self.agenda.add(end);
                    }
                }
                None => {
                    if weight < Weight::zero() {
                        self.parent.insert(end.clone(), (node.clone(), edge));
                        return Err(Error::TooLow(end));
                    } else if !self.distance.contains(&end) {
                        self.aside.push(end);
                    }
                }
            }
        }
        Ok(Some(node))
    }

    /// A node that only overflowing sums lead to.
    fn overflowed(&self) -> Option<G::Node> {
        for node in &self.aside {
            if !self.distance.contains(node) {
                return Some(node.clone());
            }
        }
        None
    }

    /// Follows the last edges back from `node`, and gives the cycle that they run into, if they do. That cycle is negative. Each
    /// of its edges comes with the node that it leaves, and they come against the direction of travel.
    ///
    /// `nodes` is at least the number of nodes that have a distance. It takes that many steps if it finds a cycle, and else as
    /// many as the node's path has edges.
    pub fn negative_cycle(&self, node: &G::Node, nodes: usize) -> Option<Vec<Via<G>>> {
        let mut start = node.clone();
        for _ in 0..nodes {
            let (from, _) = self.parent.get(&start)?;
            start = from.clone();
        }
        let mut cycle = Vec::new();
        let mut here = start.clone();
        for _ in 0..nodes {
            let (from, edge) = self.parent.get(&here)?;
            cycle.push((from.clone(), edge.clone()));
            here = from.clone();
            if here == start {
                return Some(cycle);
            }
        }
        None
    }

    /// The nodes whose edges are still to be scanned.
    pub fn agenda(&self) -> &A {
        &self.agenda
    }

    /// The distances so far.
    pub fn distance(&self) -> &D {
        &self.distance
    }

    /// The last edges so far.
    pub fn parent(&self) -> &P {
        &self.parent
    }

    /// The distances and the last edges, without the rest.
    pub fn into_maps(self) -> (D, P) {
        (self.distance, self.parent)
    }
}
