//! An index that answers many routes on one directed graph.

mod costs;
mod prepared;
#[cfg(feature = "serde")]
mod serde_form;
mod undirected;

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use super::DistanceQuery;
use super::bidirectional::Route;
use crate::{Additive, Digraph, Edge, Error, Violation};
pub use costs::{Costs, Customized};
use prepared::Prepared;
pub use undirected::UndirectedRouteIndex;

/// A graph, prepared so that a route on a road map takes microseconds, and so that it can follow changing costs. It is
/// a customizable contraction hierarchy (Dibbelt, Strasser and Wagner). Threads may share it. For a [`Graph`](crate::Graph),
/// use [`UndirectedRouteIndex`].
///
/// Zero weights, self-loops and parallel edges are ordinary. The index needs small separators, as road maps have: a few
/// nodes whose removal splits the graph evenly. On a large random or dense graph it soon gives up, and then answers by plain
/// searches. It also uses a plain search if a sum that could affect the answer overflows or saturates.
///
/// With floats a route is shortest up to [rounding](Additive), and its distance is summed from its start.
/// The [stored form](crate#stored-forms) holds the graph and the order of its nodes.
///
/// ```
/// use lightedge::{Digraph, RouteIndex};
///
/// let index = RouteIndex::new(Digraph::from_edges([("s", "t", 9u32), ("s", "a", 1), ("a", "t", 2)])?)?;
/// let route = index.route(&"s", &"t")?.unwrap();
/// assert_eq!((route.distance(), route.edges()[0].id()), (3, 1));
///
/// let jam = index.customize(|edge| (edge.id() != 1).then(|| 2 * edge.weight()))?; // edge 1 is closed
/// assert_eq!(index.with(&jam)?.distance(&"s", &"t")?, Some(18));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone)]
pub struct RouteIndex<N, W> {
    graph: Digraph<N, W>,
    prepared: Prepared<W>,
}

impl<N: Hash + Eq + Debug, W: Additive> RouteIndex<N, W> {
    /// Prepares the index. On a road map that takes as long as some tens of full searches.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`].
    pub fn new(graph: Digraph<N, W>) -> Result<Self, Error> {
        Self::new_with_progress(graph, |_, _| {})
    }

    /// Prepares the index, and now and then calls `report(done, total)` with how far the work has come.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`].
    pub fn new_with_progress(graph: Digraph<N, W>, report: impl Fn(usize, usize)) -> Result<Self, Error> {
        Ok(Self { prepared: Prepared::new(graph.both_ways(), &report)?, graph })
    }

    /// Prepares the index with these ranks for the nodes, or with its own if these do not suit. The audit calls it.
    #[doc(hidden)]
    pub fn with_ranks(graph: Digraph<N, W>, ranks: &[u32]) -> Result<Self, Error> {
        Ok(Self { prepared: Prepared::with_ranks(graph.both_ways(), ranks)?, graph })
    }

    /// Checks a certificate for all the distances that the index can give under the graph's own weights. The nodes are
    /// ranked, and a query finds the shortest path that first rises in rank and then falls. So for each edge, and for each path that
    /// falls and then rises, the index must hold such a path that is no longer. Each shortcut must also expand to real
    /// edges. The check takes about as long as [`customize`](Self::customize).
    ///
    /// # Errors
    /// Only through a fault in this library.
    pub fn verify(&self) -> Result<(), Violation> {
        self.prepared.verify(self.graph.stored())
    }

    /// Finds a shortest path, by the graph's own edges, or `None` if there is none. It takes time linear in the route and
    /// in the part of the hierarchy above its two ends.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::DistanceOverflow`] if there are routes, and none fits.
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.prepared.route(self.graph.both_ways(), from, to)
    }

    /// Finds the distance between two nodes, or `None` if there is no path. It is faster than [`route`](Self::route),
    /// since it lists no edges. With floats it may differ from the route's distance by rounding.
    ///
    /// # Errors
    /// As [`route`](Self::route).
    pub fn distance<Q>(&self, from: &Q, to: &Q) -> Result<Option<W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.prepared.distance(self.graph.both_ways(), from, to)
    }

    /// Begins a question about many distances, which this index answers.
    pub fn distances(&self) -> DistanceQuery<'_, N, W> {
        self.prepared.distances(self.graph.both_ways())
    }

    /// Gives each edge a new cost, for use by [`with`](Self::with). `cost` is asked once about each edge, and `None`
    /// closes the edge. The costs may be of another type than the graph's weights. The nodes keep their order, so on a
    /// road map this takes as long as a few full searches.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`] or [`Error::InvalidWeight`], for such a cost.
    pub fn customize<'g, C: Additive>(
        &'g self,
        cost: impl FnMut(Edge<'g, N, W>) -> Option<C>,
    ) -> Result<Costs<C>, Error> {
        Costs::new(&self.prepared, self.graph.stored(), cost)
    }

    /// The index under these costs in place of the graph's weights. It takes O(1) time.
    ///
    /// # Errors
    /// [`Error::ForeignCosts`], unless the costs come from this index or from a clone of it.
    pub fn with<'c, C>(&self, costs: &'c Costs<C>) -> Result<Customized<'_, 'c, N, W, C>, Error> {
        Customized::new(&self.prepared, self.graph.stored(), costs)
    }
}

impl<N, W> RouteIndex<N, W> {
    /// The graph that was indexed.
    pub fn graph(&self) -> &Digraph<N, W> {
        &self.graph
    }
}

/// It shows how many arcs the hierarchy has, which is `None` if the index answers by plain searches.
impl<N, W> Debug for RouteIndex<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.prepared.describe("RouteIndex", self.graph.nodes().len(), f)
    }
}
