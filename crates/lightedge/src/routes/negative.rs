//! Shortest paths where weights may be negative, on each kind of stored graph.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use super::bidirectional::Route;
use crate::backend::Table;
use crate::dijkstra::Found;
use crate::graph::BothWays;
use crate::paths::signed::{self, Signed};
use crate::{Additive, Edge, Error, Path, Paths, Stored, Violation, Weight};

impl<'g, N: Hash + Eq + Debug, W: Additive> BothWays<'g, N, W> {
    pub(super) fn bellman_ford<Q: Hash + Eq + Debug + ?Sized>(
        self,
        source: &Q,
    ) -> Result<Paths<'g, N, W>, Error>
    where
        N: Borrow<Q>,
    {
        let Stored { nodes, table, .. } = self.forward;
        let (source, id) = (nodes.require(source)?, |link| table.id(link) as usize);
        let (found, slack) =
            Signed { table, id, show: |node| nodes.get(node), is_symmetric: !self.is_directed }
                .solve(source)?;
        Ok(Paths::signed(self.forward, source, found, slack))
    }
}

/// What [`Paths`] is for a graph under other costs: the distances from one node, as sums of costs of type `C`. It comes from
/// [`Weighed::bellman_ford`](crate::Weighed::bellman_ford).
#[derive(Clone)]
pub struct WeighedPaths<'g, N, W, C> {
    graph: Stored<'g, N, W>,
    /// The open edges with their costs. An edge's id here is its link in the graph.
    open: Table<C>,
    source: u32,
    found: Found<C>,
    slack: C,
}

impl<'g, N: Hash + Eq + Debug, W: Weight, C: Additive> WeighedPaths<'g, N, W, C> {
    pub(super) fn new(
        graph: Stored<'g, N, W>,
        cost: impl Fn(Edge<'g, N, W>) -> Option<C>,
        source: u32,
    ) -> Result<Self, Error> {
        let links = (0..graph.nodes.len() as u32)
            .flat_map(|from| graph.table.row(from).map(move |link| (from, link)));
        let weigh =
            |(from, link)| Some(((from, graph.table.end(link).0, cost(graph.edge_at((from, link)))?), link));
        let (edges, links): (Vec<_>, Vec<u32>) = links.filter_map(weigh).unzip();
        let open = Table::new(graph.nodes.len(), &edges, false).renamed(|position| links[position as usize]);
        let (id, show) = (|link| graph.table.id(open.id(link)) as usize, |node| graph.nodes.get(node));
        let (found, slack) = Signed { table: &open, id, show, is_symmetric: false }.solve(source)?;
        Ok(Self { graph, open, source, found, slack })
    }

    /// The distance of `node`. It is `None` if the node was not reached, or is not in the graph.
    pub fn distance<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<C>
    where
        N: Borrow<Q>,
    {
        self.found.distance_of(self.graph.nodes.find(node)?).cloned()
    }

    /// A shortest path to `node`, if it has a [`distance`](Self::distance).
    pub fn path<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<Route<'g, N, W, C>>
    where
        N: Borrow<Q>,
    {
        let (steps, distance) = self.found.path_to(self.graph.nodes.find(node)?)?;
        let edges = steps.into_iter().map(|(from, link)| self.graph.edge_at((from, self.open.id(link))));
        Some(Path::along(self.graph.nodes.get(self.source), edges.collect(), distance))
    }

    /// The nodes that were reached and their distances, nearest first.
    pub fn reached(&self) -> impl Iterator<Item = (&'g N, C)> {
        self.found
            .order
            .iter()
            .filter_map(|&node| Some((self.graph.nodes.get(node), self.found.distance_of(node)?.clone())))
    }

    /// Checks the answer's certificate against the costs that the search was given, as [`Paths::verify`] does.
    ///
    /// # Errors
    /// Only through a fault in this library, or a [`Weight`] that breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        signed::certify(&self.open, self.source, &self.found, &self.slack, |node| self.graph.nodes.get(node))
    }
}

impl<N: Hash + Eq + Debug, W: Weight, C: Additive> Debug for WeighedPaths<'_, N, W, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.reached()).finish()
    }
}
