//! An index that answers many routes on one undirected graph.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use super::costs::{Costs, Customized};
use super::prepared::Prepared;
use crate::routes::DistanceQuery;
use crate::routes::bidirectional::Route;
use crate::{Additive, Edge, Error, Graph, Violation};

/// A [`RouteIndex`](crate::RouteIndex) for an undirected [`Graph`]. Routes have the graph's own edge ids, whichever way
/// they take an edge. The calls are those of that type, whose docs say more.
///
/// ```
/// use lightedge::{Graph, UndirectedRouteIndex};
///
/// let index = UndirectedRouteIndex::new(Graph::from_edges([("s", "t", 9u32), ("s", "a", 1), ("a", "t", 2)])?)?;
/// assert_eq!(index.route(&"t", &"s")?.unwrap().into_owned().edges(), [2, 1]);
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone)]
pub struct UndirectedRouteIndex<N, W> {
    pub(super) graph: Graph<N, W>,
    pub(super) prepared: Prepared<W>,
}

impl<N: Hash + Eq + Debug, W: Additive> UndirectedRouteIndex<N, W> {
    /// Prepares the index.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`].
    pub fn new(graph: Graph<N, W>) -> Result<Self, Error> {
        Self::new_with_progress(graph, |_, _| {})
    }

    /// Prepares the index, and now and then calls `report(done, total)` with how far the work has come.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`].
    pub fn new_with_progress(graph: Graph<N, W>, report: impl Fn(usize, usize)) -> Result<Self, Error> {
        Ok(Self { prepared: Prepared::new(graph.both_ways(), &report)?, graph })
    }

    /// Checks a certificate for all the distances that the index can give under the graph's own weights.
    ///
    /// # Errors
    /// Only through a fault in this library.
    pub fn verify(&self) -> Result<(), Violation> {
        self.prepared.verify(self.graph.stored())
    }

    /// Finds a shortest path, or `None` if there is none.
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

    /// Finds the distance between two nodes without listing the edges, or `None` if there is no path.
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

    /// Gives each edge new costs, for use by [`with`](Self::with). `cost` is shown each edge twice, once in each
    /// direction of travel, so the two costs may differ. `None` closes that direction.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`] or [`Error::InvalidWeight`], for such a cost.
    pub fn customize<'g, C: Additive>(
        &'g self,
        cost: impl FnMut(Edge<'g, N, W>) -> Option<C>,
    ) -> Result<Costs<C>, Error> {
        Costs::new(&self.prepared, self.graph.stored(), cost)
    }

    /// The index under these costs in place of the graph's weights.
    ///
    /// # Errors
    /// [`Error::ForeignCosts`], unless the costs come from this index or from a clone of it.
    pub fn with<'c, C>(&self, costs: &'c Costs<C>) -> Result<Customized<'_, 'c, N, W, C>, Error> {
        Customized::new(&self.prepared, self.graph.stored(), costs)
    }
}

impl<N, W> UndirectedRouteIndex<N, W> {
    /// The graph that was indexed.
    pub fn graph(&self) -> &Graph<N, W> {
        &self.graph
    }
}

impl<N, W> Debug for UndirectedRouteIndex<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.prepared.describe("UndirectedRouteIndex", self.graph.nodes().len(), f)
    }
}
