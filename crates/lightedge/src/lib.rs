//! Minimum spanning trees and shortest paths, with certificates that check the answers.
//!
//! ```
//! use lightedge::{Digraph, Graph};
//!
//! let towns = Graph::from_edges([("a", "b", 4u32), ("b", "c", 8), ("a", "c", 5)])?;
//! let forest = towns.minimum_spanning_forest(); // Kruskal, every component
//! assert_eq!(forest.total()?, 9);
//! forest.verify()?; // the certificate
//! let tree = towns.minimum_spanning_tree(&"a")?; // Prim, the root's component
//! assert_eq!(tree.edges().len(), 2);
//!
//! let roads = Digraph::from_edges([("s", "t", 9u32), ("s", "a", 1), ("a", "t", 2)])?;
//! let paths = roads.shortest_paths(&"s")?;
//! assert_eq!(paths.distance(&"t"), Some(3));
//! paths.verify()?;
//! # Ok::<(), lightedge::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | store a graph | [`Graph`], [`Digraph`] |
//! | keep old versions of a graph that changes | [`PersistentDigraph`] |
//! | find a maximum tree, pick the algorithm, or judge another tool's tree | [`Graph::forest`] |
//! | find the tree of some points, or of items with a distance | [`points`] |
//! | cut a tree into clusters | [`Dendrogram`] |
//! | search from several sources, to a target, or within a distance | [`Digraph::paths`] |
//! | find one route | [`Digraph::route`]; with an estimate, [`astar()`] or [`Digraph::astar`] |
//! | find a route with an estimate that is scaled or rounded | [`astar_inexact()`] |
//! | find all the routes that tie, or the next shortest ones | [`Digraph::all_shortest_paths`], [`Digraph::shortest_simple_paths`] |
//! | search with negative weights | [`Digraph::bellman_ford`] |
//! | judge a route from any search or tool | [`PathQuery::verify_route`] |
//! | find many routes on one graph, whose costs may change | [`RouteIndex`], [`UndirectedRouteIndex`] |
//! | fill a table of distances | [`Digraph::distances`] |
//! | search towards a target, or to the nearest of several | [`Digraph::shortest_paths_to`], [`PathQuery::nearest`] |
//! | close edges or weigh them otherwise, for one query | [`Digraph::weighed`] |
//! | pause, resume or fork a search | [`Search`] |
//! | search a graph given by a closure | [`search()`] |
//! | run the greedy algorithm on your own matroid | [`minimum_basis`] |
//! | use your own type of weight, or a pair for a second criterion | [`Weight`], [`Additive`] |
//! | pick the data structures | [`backend`] |
//! | call the source papers' entry points | [`lists`] |
//!
//! Self-loops, parallel edges and zero weights are ordinary. NaN, infinite weights, negative weights
//! in any search but Bellman and Ford's, and sums that overflow are [`Error`]s. A search whose weights come from a closure tests only
//! the edges that it meets, so a negative edge that it never meets can make its answer wrong. The same input always
//! gives the same answer. In costs, n counts nodes and m edges.
//!
//! # Features
//! - `threads` (default): Kruskal's algorithm, trees of points, tables and the preparing of an index use several cores, or one if the system refuses threads.
//! - `petgraph`: the module of that name, which runs on petgraph's graphs in place.
//! - `ordered-float`: `OrderedFloat` and `NotNan` are weights.
//! - `serde`: graphs, paths and the index can be stored.
//!
//! # Stored forms
//! With the feature `serde`. Every later release opens them. A graph is built anew when it is read, with every
//! check of its constructor. Any order of an index's nodes gives right answers, and if the stored order is damaged,
//! reading computes a new one.
//! To keep float weights exactly in JSON, turn on serde_json's feature `float_roundtrip`.
//!
//! | Type | As JSON | |
//! |---|---|---|
//! | [`Graph`], [`Digraph`] | `{"directed": false, "nodes": ["a", "b"], "edges": [[0, 1, 4]]}` | An edge gives its ends by position, and its own position is its id. |
//! | [`PersistentDigraph`] | `{"nodes": ["a", "b"], "edges": [[7, "a", "b", 4]], "next_id": 9}` | Each edge begins with its id, and the ids rise. |
//! | [`Path`] | `{"nodes": ["a", "b"], "edges": [0], "distance": 4}` | To read one back, store it [owned](Path::into_owned). |
//! | [`Edge`] | `{"id": 0, "from": "a", "to": "b", "weight": 4}` | It borrows, so it is only written. |
//! | [`RouteIndex`], [`UndirectedRouteIndex`] | `{"graph": {…}, "ranks": [1, 0, 2], "shortcuts": []}` | It has a rank for each node, or none if it answers by plain searches. If `shortcuts` is not empty, the index is prepared anew when it is read. |
//!
//! This crate is **level 4** of the lightedge workspace: it picks data structures for the proved algorithms
//! of [`lightedge_generic`]. It also holds what A*, the bidirectional search and tables add to Dijkstra's
//! algorithm, and it orders the nodes of an index. That code is tested, and not proved.

pub mod backend;
mod bellman_ford;
mod boruvka;
mod dijkstra;
mod driver;
mod error;
mod graph;
mod index;
mod kruskal;
pub mod lists;
mod paths;
#[cfg(feature = "petgraph")]
pub mod petgraph;
pub mod points;
mod prim;
mod reach;
mod routes;
mod sums;
mod trees;
mod verify_route;
mod view;
mod violation;

pub use error::{EdgeName, Error, NegativeCycle};
pub use graph::{Digraph, Edge, Graph, PersistentDigraph, Stored};
pub use lightedge_generic::{Additive, IndependentSet, Weight};
pub use paths::{Closure, Path, PathQuery, Paths, Reached, Search, Searchable, search};
pub use routes::{
    AllShortestPaths, Costs, Customized, DistanceQuery, RouteIndex, UndirectedRouteIndex, Weighed,
    WeighedPaths, all_shortest_paths, astar, astar_inexact,
};
pub use trees::{Algorithm, Dendrogram, Forest, ForestQuery, minimum_basis};
pub use violation::Violation;
