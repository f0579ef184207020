//! A stored graph under other costs.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use lightedge_generic::Adjacency;

use super::bidirectional::{self, Route};
use super::more_calls::Ties;
use super::yen::SimplePaths;
use super::{WeighedPaths, astar, inexact, ties};
use crate::backend::packed::{NodeMap, Packed, Queue};
use crate::graph::BothWays;
use crate::paths::{Finds, Space};
use crate::view::{Renumbered, Rows};
use crate::{Additive, Edge, EdgeName, Error, Search, Stored, Weight, dijkstra};

/// A graph whose edges cost what a closure says, or are closed. It comes from
/// [`Digraph::weighed`](crate::Digraph::weighed) or [`Graph::weighed`](crate::Graph::weighed), and copies nothing.
///
/// The closure must give an edge the same cost each time. It is shown the edge in the direction of travel, and
/// only when a search meets it. So a negative cost that no search meets is not reported, and may make a route
/// miss a shorter one.
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
/// let without_a = roads.weighed(|edge| (*edge.to() != "a").then(|| edge.weight()));
/// assert_eq!(without_a.route(&"s", &"t")?.unwrap().distance(), 9);
///
/// let by_hops = roads.weighed(|_| Some(1u8));
/// assert_eq!(by_hops.search([&"s"])?.last(), Some(Ok((&"a", 1))));
/// # Ok::<(), lightedge::Error>(())
/// ```
pub struct Weighed<'g, N, W, F> {
    graph: BothWays<'g, N, W>,
    /// The direction in which this value lists edges.
    view: Stored<'g, N, W>,
    cost: F,
}

impl<'g, N, W, F> Weighed<'g, N, W, F> {
    pub(super) fn new(graph: BothWays<'g, N, W>, cost: F) -> Self {
        Self { graph, view: graph.forward, cost }
    }

    fn facing(&self, view: Stored<'g, N, W>) -> Weighed<'g, N, W, &F> {
        Weighed { graph: self.graph, view, cost: &self.cost }
    }
}

impl<'g, N: Hash + Eq + Debug, W: Weight, C: Weight, F: Fn(Edge<'g, N, W>) -> Option<C>>
    Weighed<'g, N, W, F>
{
    /// Finds a cheapest route, like [`Digraph::route`](crate::Digraph::route). Its distance is the sum of the
    /// costs. It takes O(m log m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], [`Error::NegativeWeight`], [`Error::InvalidWeight`], [`Error::DistanceOverflow`].
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'g, N, W, C>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
        W: 'static,
        C: Additive,
    {
        let (nodes, forward, backward) =
            (self.view.nodes, self.facing(self.view), self.facing(self.graph.backward()));
        let ends = (nodes.require(from)?, nodes.require(to)?);
        bidirectional::route(&Packed::default(), nodes.len(), (&forward, &backward), ends, &self.cost)
    }

    /// Finds a cheapest path to a goal, like [`Digraph::astar`](crate::Digraph::astar). The estimate is of the
    /// costs. It takes O(m log m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], and as [`astar()`](crate::astar()).
    pub fn astar<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> C,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'g, N, W, C>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
        C: Additive,
    {
        let nodes = self.view.nodes;
        let (start, numbers) = (nodes.require(start)?, Packed::default().fresh_numbers(nodes.len()));
        astar::run(self.facing(self.view), numbers, start, estimate, is_goal)
    }

    /// As [`Digraph::astar_inexact`](crate::Digraph::astar_inexact), with an estimate of the costs.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], and as [`astar_inexact()`](crate::astar_inexact()).
    pub fn astar_inexact<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> C,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'g, N, W, C>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        let nodes = self.view.nodes;
        inexact::run(
            self,
            Packed::default().fresh_numbers(nodes.len()),
            nodes.require(start)?,
            estimate,
            is_goal,
        )
    }

    /// As [`Digraph::all_shortest_paths`](crate::Digraph::all_shortest_paths), by the costs.
    ///
    /// # Errors
    /// As [`route`](Self::route).
    pub fn all_shortest_paths<Q>(&self, from: &Q, to: &Q) -> Result<Option<Ties<'g, N, W, C>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
        C: Additive,
    {
        let nodes = self.view.nodes;
        ties::between(self.facing(self.view), nodes.len(), (nodes.require(from)?, nodes.require(to)?))
    }

    /// As [`Digraph::shortest_simple_paths`](crate::Digraph::shortest_simple_paths), by the costs.
    ///
    /// # Errors
    /// As [`route`](Self::route). It tests each edge from which `to` can be reached.
    pub fn shortest_simple_paths<'a, Q>(
        &'a self,
        from: &Q,
        to: &Q,
    ) -> Result<impl Iterator<Item = Result<Route<'g, N, W, C>, Error>> + use<'a, 'g, N, W, C, F, Q>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
        W: 'static,
        C: Additive,
    {
        let (nodes, backward) = (self.view.nodes, self.facing(self.graph.backward()));
        SimplePaths::new(
            self.facing(self.view),
            &backward,
            nodes.len(),
            (nodes.require(from)?, nodes.require(to)?),
        )
    }

    /// As [`Digraph::bellman_ford`](crate::Digraph::bellman_ford), by the costs, which may be negative. It asks for the cost of
    /// every edge once, and keeps those.
    ///
    /// # Errors
    /// As there, and [`Error::InvalidWeight`] for a cost in reach that is NaN or infinite.
    pub fn bellman_ford<Q>(&self, source: &Q) -> Result<WeighedPaths<'g, N, W, C>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
        C: Additive,
    {
        WeighedPaths::new(self.view, &self.cost, self.view.nodes.require(source)?)
    }

    /// Starts a [`Search`] from `sources`, which yields each node with its cost.
    ///
    /// # Errors
    /// [`Error::UnknownNode`].
    pub fn search<'a, Q>(self, sources: impl IntoIterator<Item = &'a Q>) -> Result<Search<Self>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let nodes = self.view.nodes;
        let (packed, sources) = (Packed::default(), nodes.require_all(sources)?);
        Ok(Search::new(dijkstra::start(&packed, self, packed.fresh_numbers(nodes.len()), sources)))
    }
}

impl<'g, N, W: Weight, C: Weight, F: Fn(Edge<'g, N, W>) -> Option<C>> Adjacency for Weighed<'g, N, W, F> {
    type Node = u32;
    type Edge = u32;
    type Weight = C;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, C, u32)> {
        self.leaving(*node)
    }

    #[inline]
    fn prepare(&self, nodes: &[u32]) {
        self.view.prepare(nodes);
    }
}

impl<'g, N, W: Weight, C: Weight, F: Fn(Edge<'g, N, W>) -> Option<C>> Rows for Weighed<'g, N, W, F> {
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, C, u32)> {
        let cost = move |link| (self.cost)(self.view.edge_at((node, link)));
        self.view.leaving(node).filter_map(move |(end, _, link)| Some((end, cost(link)?, link)))
    }
}

impl<'g, N: Hash + Eq + Debug, W: Weight, C: Weight, F: Fn(Edge<'g, N, W>) -> Option<C>> Space
    for Weighed<'g, N, W, F>
{
    type Key = N;
    type Shown = &'g N;
    type ShownEdge = Edge<'g, N, W>;
    type View = Renumbered<Self>;
    type Queue = Queue<C>;
    type Map<V: Clone> = NodeMap<V>;

    fn with_key<R>(&self, node: &u32, look: impl FnOnce(&N) -> R) -> R {
        look(self.show(node))
    }

    fn show(&self, node: &u32) -> &'g N {
        self.view.show(node)
    }

    fn show_edge(&self, via: (u32, u32)) -> Edge<'g, N, W> {
        self.view.edge_at(via)
    }

    fn edge_id(&self, link: &u32) -> usize {
        self.view.edge_id(link)
    }

    /// It names the ends in the direction of travel, whichever way the search went.
    fn bad_weight(&self, near: &u32, _: &u32, link: &u32, cost: &C) -> Error {
        let edge = self.show_edge((*near, *link));
        EdgeName::new(edge.id(), edge.from(), edge.to(), cost).refuse(cost)
    }
}

impl<'g, N, W, C, F, Q> Finds<Q> for Weighed<'g, N, W, F>
where
    N: Hash + Eq + Debug + Borrow<Q>,
    W: Weight,
    C: Weight,
    F: Fn(Edge<'g, N, W>) -> Option<C>,
    Q: Hash + Eq + ?Sized,
{
    fn find(&self, key: &Q) -> Option<u32> {
        self.view.nodes.find(key)
    }
}

impl<N, W, F: Clone> Clone for Weighed<'_, N, W, F> {
    fn clone(&self) -> Self {
        Self { cost: self.cost.clone(), ..*self }
    }
}

impl<N, W, F> Debug for Weighed<'_, N, W, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Weighed").field("graph", &self.view).finish_non_exhaustive()
    }
}
