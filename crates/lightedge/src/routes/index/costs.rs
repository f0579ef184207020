//! Other costs for the edges of an index.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::sync::Arc;

use super::prepared::{Prepared, distance_by, edges_along, route_by};
use crate::backend::Packed;
use crate::graph::BothWays;
use crate::index::{Oracle, Undecided};
use crate::routes::DistanceQuery;
use crate::routes::bidirectional::Route;
use crate::routes::open_links::OpenLinks;
use crate::sums::is_length;
use crate::{Additive, Edge, EdgeName, Error, Path, Stored, Weight};

/// A cost for each edge of an index, from [`RouteIndex::customize`](crate::RouteIndex::customize). It borrows nothing,
/// so one thread can make it and hand it to others. Put it to use by [`RouteIndex::with`](crate::RouteIndex::with).
#[derive(Clone)]
pub struct Costs<C> {
    /// The identity of the index that they are for.
    index: Arc<()>,
    oracle: Option<Oracle<C>>,
    links: OpenLinks<C>,
}

impl<C: Additive> Costs<C> {
    pub(super) fn new<'g, N: Debug, W>(
        index: &Prepared<W>,
        graph: Stored<'g, N, W>,
        mut cost: impl FnMut(Edge<'g, N, W>) -> Option<C>,
    ) -> Result<Self, Error> {
        let mut by_link = Vec::with_capacity(graph.table.link_count());
        for via in graph.table.links() {
            let edge = graph.edge_at(via);
            match cost(edge) {
                Some(bad) if !is_length(&bad) => {
                    return Err(EdgeName::new(edge.id, edge.from, edge.to, &bad).refuse(&bad));
                }
                cost => by_link.push(cost),
            }
        }
        let oracle = |hierarchy| Oracle::new(hierarchy, graph.table, |link| by_link[link as usize].clone());
        let oracle = index.hierarchy.clone().and_then(oracle);
        Ok(Self { index: index.identity.clone(), oracle, links: OpenLinks::new(by_link) })
    }
}

impl<C> Debug for Costs<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let closed = self.links.costs.iter().filter(|cost| cost.is_none()).count();
        f.debug_struct("Costs").field("closed", &closed).finish_non_exhaustive()
    }
}

/// An index under other [`Costs`], from [`RouteIndex::with`](crate::RouteIndex::with). A distance is a sum of those costs.
/// A route's edges are the graph's, with their own ids and weights, and it borrows only the index.
pub struct Customized<'g, 'c, N, W, C> {
    graph: Stored<'g, N, W>,
    costs: &'c Costs<C>,
}

impl<'g, 'c, N, W, C> Customized<'g, 'c, N, W, C> {
    pub(super) fn new(
        index: &Prepared<W>,
        graph: Stored<'g, N, W>,
        costs: &'c Costs<C>,
    ) -> Result<Self, Error> {
        if Arc::ptr_eq(&index.identity, &costs.index) {
            Ok(Self { graph, costs })
        } else {
            Err(Error::ForeignCosts)
        }
    }
}

impl<'g, 'c, N: Hash + Eq + Debug, W: Weight, C: Additive> Customized<'g, 'c, N, W, C> {
    /// Finds a cheapest path over the open edges, or `None` if there is none.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::DistanceOverflow`] if there are routes, and none fits.
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'g, N, W, C>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        let (graph, costs) = (self.graph, self.costs);
        let (start, end) = (graph.nodes.require(from)?, graph.nodes.require(to)?);
        let cost = |link: u32| costs.links.costs[link as usize].clone().unwrap_or_else(C::zero);
        route_by(costs.oracle.as_ref(), graph, (start, end), cost).or_else(|Undecided| {
            let Some(found) = self.plain().route(&Packed::default(), from, to)? else { return Ok(None) };
            let edges = edges_along(graph, start, found.edges.iter().map(|open| open.id as u32));
            Ok(Some(Path::along(graph.nodes.get(start), edges, found.distance)))
        })
    }

    /// Finds the least cost between two nodes without listing the edges, or `None` if there is no path.
    ///
    /// # Errors
    /// As [`route`](Self::route).
    pub fn distance<Q>(&self, from: &Q, to: &Q) -> Result<Option<C>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        let ends = (self.graph.nodes.require(from)?, self.graph.nodes.require(to)?);
        distance_by(self.costs.oracle.as_ref(), ends).or_else(|Undecided| {
            Ok(self.plain().route(&Packed::default(), from, to)?.map(|route| route.distance))
        })
    }

    /// Begins a question about many distances.
    pub fn distances(&self) -> DistanceQuery<'c, N, C>
    where
        'g: 'c,
    {
        let Self { graph, costs } = *self;
        DistanceQuery::of_costs(graph.nodes, graph.table, &costs.links, costs.oracle.as_ref())
    }

    fn plain(&self) -> BothWays<'_, N, C> {
        self.costs.links.graph(self.graph.nodes, self.graph.table)
    }
}

impl<N, W, C> Clone for Customized<'_, '_, N, W, C> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<N, W, C> Debug for Customized<'_, '_, N, W, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Customized").field("graph", &self.graph).field("costs", self.costs).finish()
    }
}
