//! The questions about routes that both kinds of stored graph take. Each is answered once, on [`BothWays`].

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use super::bidirectional::{self, Route};
use super::{DistanceQuery, Weighed, astar};
use crate::backend::Packed;
use crate::graph::BothWays;
use crate::{Additive, Digraph, Edge, Error, Graph, PathQuery, Paths, Weight};

impl<'g, N: Hash + Eq + Debug, W: Additive> BothWays<'g, N, W> {
    pub(super) fn route<Q>(self, packed: &Packed, from: &Q, to: &Q) -> Result<Option<Route<'g, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        let nodes = self.searchable()?.forward.nodes;
        let ends = (nodes.require(from)?, nodes.require(to)?);
        bidirectional::route(packed, nodes.len(), (&self.forward, &self.backward()), ends, |edge| {
            Some(edge.weight())
        })
    }

    fn astar<Q: Hash + Eq + Debug + ?Sized>(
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
        astar::run(graph, Packed::default().fresh_numbers(graph.nodes.len()), start, estimate, is_goal)
    }
}

impl<N: Hash + Eq + Debug, W: Additive> Digraph<N, W> {
    /// Finds a shortest path between two nodes by a bidirectional search, or `None` if there is none. It takes
    /// O(m log m) time, where m counts the edges explored. For many routes, see [`RouteIndex`](crate::RouteIndex).
    ///
    /// The first search that runs backwards adds a reversed copy of the edges, in O(n + m). With floats the route is
    /// shortest up to rounding, and its distance is summed from `from`. The route has no certificate of its own;
    /// [`PathQuery::verify_route`] can judge it.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::NegativeWeight`] if any edge has one; [`Error::DistanceOverflow`] if there
    /// are routes and none fits, or if a node on the way has a [saturated](Weight::is_saturated) distance.
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
    /// let route = roads.route(&"s", &"t")?.unwrap();
    /// assert_eq!((route.nodes(), route.distance()), (&[&"s", &"a", &"t"][..], 3));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().route(&Packed::default(), from, to)
    }

    /// Finds a shortest path from `start` to the nearest goal by A*. [`astar()`](crate::astar()) says what the
    /// estimate must be, and what a wrong one can do.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::NegativeWeight`] if any edge has one; and as [`astar()`](crate::astar()).
    pub fn astar<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> W,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().astar(start, estimate, is_goal)
    }

    /// Finds every node's shortest path *to* `target`, in O(m log m) time.
    ///
    /// # Errors
    /// As [`PathQuery::run`].
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "a", 1), ("a", "t", 2)])?;
    /// assert_eq!(roads.shortest_paths_to(&"t")?.path(&"s").unwrap().nodes(), [&"s", &"a", &"t"]);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn shortest_paths_to<Q>(&self, target: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.paths_backwards().from(target).run()
    }

    /// Like [`paths`](Self::paths), but the search follows edges against their direction. So
    /// [`from`](PathQuery::from) names where the paths end. They are still given in the direction of travel, and
    /// [`via`](crate::Reached::via) is a node's first edge.
    pub fn paths_backwards(&self) -> PathQuery<'_, N, W> {
        PathQuery::new(self.both_ways().backward(), self.negative.as_ref())
    }

    /// Begins a question about many distances: a table, or a list of pairs.
    pub fn distances(&self) -> DistanceQuery<'_, N, W> {
        DistanceQuery::of_graph(self.both_ways())
    }
}

impl<N, W: Weight> Digraph<N, W> {
    /// The graph in which an edge costs `cost(edge)`, and is closed where that is `None`. Nothing is copied.
    pub fn weighed<'g, C, F: Fn(Edge<'g, N, W>) -> Option<C>>(&'g self, cost: F) -> Weighed<'g, N, W, F> {
        Weighed::new(self.both_ways(), cost)
    }
}

impl<N: Hash + Eq + Debug, W: Additive> Graph<N, W> {
    /// Finds a shortest path between two nodes, with each edge usable both ways.
    ///
    /// # Errors
    /// As [`Digraph::route`], which says more.
    pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().route(&Packed::default(), from, to)
    }

    /// Finds a shortest path from `start` to the nearest goal by A*.
    ///
    /// # Errors
    /// As [`Digraph::astar`], which says more.
    pub fn astar<Q>(
        &self,
        start: &Q,
        estimate: impl FnMut(&N) -> W,
        is_goal: impl FnMut(&N) -> bool,
    ) -> Result<Option<Route<'_, N, W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.both_ways().astar(start, estimate, is_goal)
    }

    /// Finds every node's shortest path *to* `target`.
    ///
    /// # Errors
    /// As [`PathQuery::run`].
    pub fn shortest_paths_to<Q>(&self, target: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.paths_backwards().from(target).run()
    }

    /// Begins a question about paths that end at its sources, as [`Digraph::paths_backwards`] does.
    pub fn paths_backwards(&self) -> PathQuery<'_, N, W> {
        PathQuery::new(self.both_ways().backward(), self.negative.as_ref())
    }

    /// Begins a question about many distances: a table, or a list of pairs.
    pub fn distances(&self) -> DistanceQuery<'_, N, W> {
        DistanceQuery::of_graph(self.both_ways())
    }
}

impl<N, W: Weight> Graph<N, W> {
    /// The graph in which an edge costs `cost(edge)`, and is closed where that is `None`. Nothing is copied.
    pub fn weighed<'g, C, F: Fn(Edge<'g, N, W>) -> Option<C>>(&'g self, cost: F) -> Weighed<'g, N, W, F> {
        Weighed::new(self.both_ways(), cost)
    }
}
