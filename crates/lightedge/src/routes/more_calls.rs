//! The further questions about paths that both kinds of stored graph take. Each is answered once, on [`BothWays`].

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use super::bidirectional::Route;
use super::yen::SimplePaths;
use super::{AllShortestPaths, inexact, ties};
use crate::backend::Packed;
use crate::graph::BothWays;
use crate::{Additive, Digraph, Edge, Error, Graph, Paths, Stored, Weight};

/// The tied paths of a stored graph whose weights are of type `W`, with distances of type `C`.
pub(super) type Ties<'g, N, W, C = W> = AllShortestPaths<&'g N, Edge<'g, N, W>, C>;

impl<'g, N: Hash + Eq + Debug, W: Weight> BothWays<'g, N, W> {
    fn astar_inexact<Q: Hash + Eq + Debug + ?Sized>(
        self,
        start: &Q,
        estimate: impl FnMut(&N) -> W,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'g, N, W>>, Error>
    where
        N: Borrow<Q>,
    {
        let graph = self.searchable()?.forward;
        let start = graph.nodes.require(start)?;
        inexact::run(&graph, Packed::default().fresh_numbers(graph.nodes.len()), start, estimate, is_goal)
    }

    fn all_shortest_paths<Q: Hash + Eq + Debug + ?Sized>(
        self,
        from: &Q,
        to: &Q,
    ) -> Result<Option<Ties<'g, N, W>>, Error>
    where
        N: Borrow<Q>,
        W: Additive,
    {
        let nodes = self.searchable()?.forward.nodes;
        ties::between(self.forward, nodes.len(), (nodes.require(from)?, nodes.require(to)?))
    }

    fn shortest_simple_paths<Q: Hash + Eq + Debug + ?Sized>(
        self,
        from: &Q,
        to: &Q,
    ) -> Result<SimplePaths<Stored<'g, N, W>>, Error>
    where
        N: Borrow<Q>,
        W: Additive,
    {
        let nodes = self.searchable()?.forward.nodes;
        SimplePaths::new(
            self.forward,
            &self.backward(),
            nodes.len(),
            (nodes.require(from)?, nodes.require(to)?),
        )
    }
}

impl<N: Hash + Eq + Debug, W: Weight> Digraph<N, W> {
    /// Finds a path from `start` to a goal by A* with any estimate. [`astar_inexact()`](crate::astar_inexact()) says when it is
    /// a shortest one.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::NegativeWeight`] if any edge has one; and as [`astar_inexact()`](crate::astar_inexact()).
    pub fn astar_inexact<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> W,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().astar_inexact(start, estimate, is_goal)
    }
}

impl<N: Hash + Eq + Debug, W: Additive> Digraph<N, W> {
    /// Finds all the shortest paths between two nodes, or `None` if there is no path. It takes O(m log m) time, where m counts the
    /// edges explored, however many paths tie. [`AllShortestPaths`] has an example.
    ///
    /// # Errors
    /// As [`PathQuery::run`](crate::PathQuery::run).
    pub fn all_shortest_paths<Q>(&self, from: &Q, to: &Q) -> Result<Option<Ties<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().all_shortest_paths(from, to)
    }

    /// Lists the paths between two nodes that repeat no node, lazily and shortest first. Parallel edges give different paths.
    /// With floats the order is right up to rounding.
    ///
    /// It runs one full backward search at once. Each further path then usually costs a few short searches, and at worst one full
    /// search for each node of the path before it.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], and [`Error::NegativeWeight`] if any edge has one. The iterator ends with
    /// [`Error::DistanceOverflow`] if there are further paths whose distances do not fit.
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2), ("a", "s", 1)])?;
    /// let mut distances = Vec::new();
    /// for route in roads.shortest_simple_paths(&"s", &"t")?.take(3) {
    ///     distances.push(route?.distance());
    /// }
    /// assert_eq!(distances, [3, 9]);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn shortest_simple_paths<'g, Q>(
        &'g self,
        from: &Q,
        to: &Q,
    ) -> Result<impl Iterator<Item = Result<Route<'g, N, W>, Error>> + use<'g, N, W, Q>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().shortest_simple_paths(from, to)
    }

    /// Finds the shortest paths from `source` by Bellman and Ford's method, which takes negative weights. It needs O(nm) time at
    /// worst, and much less on road maps. A negative cycle is found soon after the search first goes round it.
    ///
    /// With floats, a cycle counts as negative only if its total is below zero by more than a relative 1e-13 of its largest
    /// weight, or 1e-6 for `f32`. A total that is lost in the rounding of the distances on the cycle may be missed. If a cycle of
    /// about zero lowers distances through rounding alone, they are shortest up to that rounding, which `verify()` then forgives.
    ///
    /// # Errors
    /// [`Error::NegativeCycle`] if one is in reach, with its edges, which have been checked. [`Error::UnknownNode`].
    /// [`Error::DistanceOverflow`] if a distance is above or below what the type can hold.
    ///
    /// ```
    /// use lightedge::{Digraph, Error};
    ///
    /// let rates = Digraph::from_edges([("s", "a", 2), ("s", "b", 5), ("b", "a", -4)])?;
    /// assert_eq!(rates.bellman_ford(&"s")?.distance(&"a"), Some(1));
    ///
    /// let rates = Digraph::from_edges([("s", "a", 2), ("a", "b", 3), ("b", "a", -4)])?;
    /// let Err(Error::NegativeCycle(cycle)) = rates.bellman_ford(&"s") else { panic!() };
    /// assert_eq!(cycle.edges(), [1, 2]);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn bellman_ford<Q>(&self, source: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().bellman_ford(source)
    }
}

impl<N: Hash + Eq + Debug, W: Weight> Graph<N, W> {
    /// Finds a path from `start` to a goal by A* with any estimate.
    ///
    /// # Errors
    /// As [`Digraph::astar_inexact`], which says more.
    pub fn astar_inexact<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> W,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().astar_inexact(start, estimate, is_goal)
    }
}

impl<N: Hash + Eq + Debug, W: Additive> Graph<N, W> {
    /// Finds all the shortest paths between two nodes, or `None` if there is no path.
    ///
    /// # Errors
    /// As [`Digraph::all_shortest_paths`], which says more.
    pub fn all_shortest_paths<Q>(&self, from: &Q, to: &Q) -> Result<Option<Ties<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().all_shortest_paths(from, to)
    }

    /// Lists the paths between two nodes that repeat no node, lazily and shortest first.
    ///
    /// # Errors
    /// As [`Digraph::shortest_simple_paths`], which says more.
    pub fn shortest_simple_paths<'g, Q>(
        &'g self,
        from: &Q,
        to: &Q,
    ) -> Result<impl Iterator<Item = Result<Route<'g, N, W>, Error>> + use<'g, N, W, Q>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().shortest_simple_paths(from, to)
    }

    /// Finds the shortest paths from `source` by Bellman and Ford's method. An edge goes both ways here, so a negative one in
    /// reach is a negative cycle, which names its id twice. A self-loop's id is named once.
    ///
    /// # Errors
    /// As [`Digraph::bellman_ford`], which says more.
    pub fn bellman_ford<Q>(&self, source: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().bellman_ford(source)
    }
}
