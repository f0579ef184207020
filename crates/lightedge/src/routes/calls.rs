//! The questions about routes that both kinds of stored graph take.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use super::meeting::{Meeting, Route};
use super::{DistanceQuery, Weighed, astar};
use crate::{Additive, Digraph, Edge, Error, Graph, PathQuery, Paths, Weight};

macro_rules! route_calls {
    ($($graph:ident),+) => {$(
        impl<N: Hash + Eq + Debug, W: Additive> $graph<N, W> {
            /// O(m log m) in the part searched. A shortest path between two nodes, searched from both
            /// ends; `None` if there is none. For many routes, see [`RouteIndex`](crate::RouteIndex).
            ///
            /// The first search that runs backwards on a `Digraph` adds a reversed copy of its edges, in O(n + m).
            /// The graph also keeps arrays for each thread that has asked for a route at the same time: with `u32`
            /// weights, about 60 bytes a node. With floats the route is shortest up to rounding, and its distance
            /// is summed from `from`.
            ///
            /// # Errors
            /// [`Error::UnknownNode`]; [`Error::NegativeWeight`] if any edge has one;
            /// [`Error::DistanceOverflow`] if there are routes, and none fits.
            ///
            /// ```
            #[doc = concat!("let roads = lightedge::", stringify!($graph), r#"::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;"#)]
            /// let route = roads.route(&"s", &"t")?.unwrap();
            /// assert_eq!((route.nodes(), route.distance()), (&[&"s", &"a", &"t"][..], 3));
            /// # Ok::<(), lightedge::Error>(())
            /// ```
            pub fn route<Q>(&self, from: &Q, to: &Q) -> Result<Option<Route<'_, N, W>>, Error>
            where
                N: Borrow<Q>,
                Q: Hash + Eq + Debug + ?Sized,
            {
                let graph = self.both_ways().searchable()?;
                let (nodes, views) = (graph.forward.nodes, [graph.forward, graph.backward()]);
                let ends = [nodes.require(from)?, nodes.require(to)?];
                let met = graph.slates().lend(nodes.len(), |[forward, backward]| {
                    Meeting::new([forward.search(&views[0], ends[0]), backward.search(&views[1], ends[1])]).across()
                });
                met.into_route(&views, ends, |edge| Some(edge.weight()))
            }

            /// O(m log m) in the part searched. A shortest path from `start` to the nearest goal, by A*.
            /// [`astar()`](crate::astar()) says what the estimate must be, and what a wrong one can do.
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
                let graph = self.both_ways().searchable()?.forward;
                astar::run(graph, graph.nodes.len(), graph.nodes.require(start)?, estimate, is_goal)
            }

            /// O(m log m) in the part reached. Every node's shortest path *to* `target`.
            ///
            /// # Errors
            /// As [`PathQuery::run`].
            ///
            /// ```
            #[doc = concat!("let roads = lightedge::", stringify!($graph), r#"::from_edges([("s", "a", 1), ("a", "t", 2)])?;"#)]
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

            /// O(1), once the reversed edges exist. Like [`paths`](Self::paths), but the search follows edges
            /// against their direction. So [`from`](PathQuery::from) names where the paths end. They are still
            /// given in the direction of travel, and [`via`](crate::Reached::via) is a node's first edge.
            pub fn paths_backwards(&self) -> PathQuery<'_, N, W> {
                PathQuery::new(self.both_ways().backward(), self.negative.as_ref())
            }

            /// O(1). Begins a question about many distances: a table, or a list of pairs.
            pub fn distances(&self) -> DistanceQuery<'_, N, W> {
                DistanceQuery::new(self.both_ways(), None)
            }
        }

        impl<N, W: Weight> $graph<N, W> {
            /// O(1). The graph in which an edge costs `cost(edge)`, and is closed where that is `None`.
            pub fn weighed<'g, C, F: Fn(Edge<'g, N, W>) -> Option<C>>(&'g self, cost: F) -> Weighed<'g, N, W, F> {
                Weighed::new(self.both_ways(), cost)
            }
        }
    )+};
}

route_calls!(Digraph, Graph);
