//! An index that answers many routes on one graph.

#[cfg(feature = "serde")]
mod serde_form;

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use hashbrown::HashMap;
use lightedge_certificate::index::Fault;

use super::DistanceQuery;
use super::contraction::contract;
use super::hierarchy::{Hierarchy, Overflow};
use super::meeting::Route;
use crate::error::sum;
use crate::{Additive, Digraph, Edge, Error, Path, Violation};

/// A graph, prepared so that a route on a road map takes microseconds: a contraction hierarchy (Geisberger,
/// Sanders, Schultes and Delling) with a certificate. Threads may share it.
///
/// Zero weights, self-loops and parallel edges are ordinary. For an undirected graph, give each edge both ways.
/// The nodes that would need too many shortcuts, as most of a random or dense graph's do, are left as a core.
/// So there are at most about four shortcuts for each edge, and a route through a large core is right but
/// searches most of it, where [`Digraph::route`] does better. It keeps arrays for each thread that has searched at the same time: with
/// `u32` weights, 56 bytes a node.
///
/// With floats a route is shortest up to [rounding](Additive), and its distance is summed from its start.
/// The [stored form](crate#stored-forms) is certified when it is read.
///
/// ```
/// use lightedge::{Digraph, RouteIndex};
///
/// let index = RouteIndex::new(Digraph::from_edges([("s", "t", 9u32), ("s", "a", 1), ("a", "t", 2)])?)?;
/// index.verify()?; // one certificate for every later query
/// let route = index.route(&"s", &"t")?.unwrap();
/// assert_eq!((route.distance(), route.edges()[0].id()), (3, 1));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone)]
pub struct RouteIndex<N, W> {
    graph: Digraph<N, W>,
    hierarchy: Hierarchy<W>,
}

impl<N: Hash + Eq + Debug, W: Additive> RouteIndex<N, W> {
    /// On a road map, the time of some tens of full searches. Prepares the index.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`].
    pub fn new(graph: Digraph<N, W>) -> Result<Self, Error> {
        let table = graph.both_ways().searchable()?.forward.table;
        Ok(Self { hierarchy: Hierarchy::new(contract(table.nodes(), table.edges())), graph })
    }

    /// On a road map, a small part of the time of preparing. Checks the certificate, which trusts nothing that the
    /// preparation did: each shortcut is two real arcs, and each way down in rank and up again has a
    /// replacement. If it holds, the search for any route sees a shortest one.
    ///
    /// # Errors
    /// Only through a fault in this library, or an [`Additive`] that breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        self.hierarchy.check(&self.graph.stored().table.edges()).map_err(|fault| self.word(&fault))
    }

    fn word(&self, fault: &Fault) -> Violation {
        let arc = |arc: usize| &self.hierarchy.contracted.arcs[arc];
        match *fault {
            Fault::Valley(down, up) => {
                let [from, low, to] =
                    [arc(down).0, arc(down).1, arc(up).1].map(|node| &self.graph.nodes()[node as usize]);
                Violation::new(
                    "valleys",
                    format!("no shortcut or other way replaces {from:?} to {low:?} to {to:?}"),
                )
            }
            Fault::Ranks(_) => Violation::new("ranks", fault.to_string()),
            _ => Violation::new("shortcuts", fault.to_string()),
        }
    }

    /// O(m log m) in the part of the hierarchy above the two nodes, and O(1) an edge of the route. A shortest path,
    /// by the graph's own edges; `None` if there is none.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::DistanceOverflow`] if there are routes, and none fits.
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        let nodes = self.graph.stored().nodes;
        let start = nodes.require(from)?;
        let way = match self.hierarchy.way(start, nodes.require(to)?) {
            Ok(Some(way)) => way,
            Ok(None) => return Ok(None),
            Err(Overflow) => return self.graph.route(from, to),
        };
        let edge = |id: u32| {
            let (from, to, weight) = &self.hierarchy.contracted.arcs[id as usize];
            Edge { id: id as usize, from: nodes.get(*from), to: nodes.get(*to), weight }
        };
        let mut edges = Vec::from_iter(self.hierarchy.unpack(&way).into_iter().map(edge));
        // A circle on a shortest way weighs nothing, so each of its edges is free.
        let is_free = |edge: &Edge<'_, N, W>| *edge.weight == W::zero();
        if edges.windows(2).any(|pair| pair.iter().all(is_free)) {
            edges = without_circles(edges, is_free);
        }
        let distance =
            sum(edges.iter().map(Edge::weight)).ok_or_else(|| Error::DistanceOverflow(format!("{to:?}")))?;
        Ok(Some(Path::along(nodes.get(start), edges, distance)))
    }

    /// O(1). Begins a question about many distances, which this index answers.
    pub fn distances(&self) -> DistanceQuery<'_, N, W> {
        DistanceQuery::new(self.graph.both_ways(), Some(&self.hierarchy))
    }
}

/// Cuts out each circle of free edges.
fn without_circles<'g, N: Hash + Eq, W>(
    edges: Vec<Edge<'g, N, W>>,
    is_free: impl Fn(&Edge<'g, N, W>) -> bool,
) -> Vec<Edge<'g, N, W>> {
    let free = edges.iter().enumerate().filter(|(_, edge)| is_free(edge));
    let last_arrival: HashMap<&N, usize> = free.map(|(at, edge)| (edge.to, at)).collect();
    let (mut kept, mut at) = (Vec::with_capacity(edges.len()), 0);
    while let Some(edge) = edges.get(at) {
        let again =
            is_free(edge).then(|| last_arrival.get(edge.from)).flatten().filter(|&&again| again >= at);
        kept.extend(again.is_none().then_some(*edge));
        at = again.unwrap_or(&at) + 1;
    }
    kept
}

impl<N, W> RouteIndex<N, W> {
    /// O(1). The graph.
    pub fn graph(&self) -> &Digraph<N, W> {
        &self.graph
    }
}

impl<N, W> Debug for RouteIndex<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (nodes, shortcuts) = (self.graph.nodes().len(), self.hierarchy.contracted.halves.len());
        f.debug_struct("RouteIndex")
            .field("nodes", &nodes)
            .field("shortcuts", &shortcuts)
            .finish_non_exhaustive()
    }
}

#[test]
fn circles_of_free_edges_are_cut_out() {
    let stops = [(0, 0), (1, 0), (0, 0), (2, 5), (3, 0), (4, 0), (3, 0), (2, 0), (5, 0), (6, 1)];
    let edge = |id: usize| Edge { id, from: &stops[id].0, to: &stops[id + 1].0, weight: &stops[id + 1].1 };
    let kept = without_circles((0..9).map(edge).collect(), |edge| *edge.weight == 0);
    assert_eq!(Vec::from_iter(kept.iter().map(Edge::id)), [2, 7, 8]);
}
