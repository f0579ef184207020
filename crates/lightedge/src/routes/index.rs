//! An index that answers many routes on one graph.

#[cfg(feature = "serde")]
mod serde_form;

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use lightedge_certificate::index::Fault;

use super::DistanceQuery;
use super::bidirectional::{Route, simple_route};
use super::hierarchy::{Hierarchy, Overflow};
use crate::backend::Packed;
use crate::{Additive, Digraph, Edge, Error, Violation};

/// A graph, prepared so that a route on a road map takes microseconds: a contraction hierarchy (Geisberger,
/// Sanders, Schultes and Delling) with a certificate. Threads may share it.
///
/// Zero weights, self-loops and parallel edges are ordinary. For an undirected graph, give each edge both ways.
/// The nodes that would need too many shortcuts, as most of a random or dense graph's do, are left as a core.
/// So there are at most about four shortcuts for each edge, and a route through a large core is right but
/// searches most of it, where [`Digraph::route`] does better.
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
        Ok(Self { hierarchy: Hierarchy::prepare(table), graph })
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
                let witness = format!("no shortcut or other way replaces {from:?} to {low:?} to {to:?}");
                Violation::new("valleys", witness)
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
        let way = match self.hierarchy.way(&Packed::default(), start, nodes.require(to)?) {
            Ok(Some(way)) => way,
            Ok(None) => return Ok(None),
            Err(Overflow) => return self.graph.route(from, to),
        };
        let edge = |id: u32| {
            let (from, to, weight) = &self.hierarchy.contracted.arcs[id as usize];
            Edge { id: id as usize, from: nodes.get(*from), to: nodes.get(*to), weight }
        };
        let edges = self.hierarchy.unpack(&way).into_iter().map(edge).collect();
        let route = simple_route(nodes.get(start), edges, |edge| Some(edge.weight()));
        route.map_or_else(|| self.graph.route(from, to), |route| Ok(Some(route)))
    }

    /// O(1). Begins a question about many distances, which this index answers.
    pub fn distances(&self) -> DistanceQuery<'_, N, W> {
        DistanceQuery::new(self.graph.both_ways(), Some(&self.hierarchy))
    }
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
        let mut fields = f.debug_struct("RouteIndex");
        fields.field("nodes", &nodes).field("shortcuts", &shortcuts).finish_non_exhaustive()
    }
}
