//! **Level 1** of lightedge: graph theory and the abstract algorithms, over sets.
//!
//! Read it beside the sources. "§" refers to Lammich and Nipkow, *Purely Functional, Simple, and
//! Efficient Implementation of Prim and Dijkstra*. Paths in [`dijkstra`] follow Nordhoff and
//! Lammich, and [`matroid`] and [`kruskal`] follow Haslbeck, Lammich and Biendarra.
//!
//! | Subject | As the sources define it | Near-linear equivalents |
//! |---|---|---|
//! | Undirected graphs | [`Graph`], [`tree`], [`cut`] | [`forest`] |
//! | Directed graphs | [`Digraph`], [`shortest`] | [`Digraph::distances`] |
//! | Matroids | [`matroid`] | [`matroid::Cycles`] |
//! | Algorithms | [`safe_edge`], [`prim`], [`dijkstra`], [`kruskal`], [`boruvka`], [`bellman_ford`] | |
//! | A*, both ends, hierarchies | [`routes`] | |
//! | The next shortest paths, tied paths, inexact A* | [`alternatives`] | |
//! | The route index | [`index`] | |
//!
//! The definitions range over all trees or all paths, so only small graphs can afford them. The
//! tests hold each equivalent against its definition on every small graph.
//!
//! ```
//! use lightedge_refine::{Ledger, explore};
//! use lightedge_spec::{Edge, Graph, prim::Prim};
//!
//! let triangle = Graph::new([], Edge::list([(0, 1, 1), (1, 2, 1), (2, 0, 1)]));
//! let mut ledger = Ledger::new();
//! let states = explore(&Prim::tree(&triangle, 0)?, &mut ledger);
//! assert!(ledger.passed());
//! assert_eq!(states.iter().filter(|state| state.tree.len() == 2).count(), 3);
//! # Ok::<(), lightedge_spec::Error>(())
//! ```

pub mod alternatives;
pub mod bellman_ford;
pub mod boruvka;
pub mod cut;
mod digraph;
pub mod dijkstra;
mod edge;
pub mod forest;
mod graph;
pub mod index;
pub mod kruskal;
pub mod matroid;
mod names;
pub mod prim;
pub mod routes;
pub mod safe_edge;
pub mod sets;
pub mod shortest;
pub mod tree;

pub use digraph::Digraph;
pub use edge::{Edge, EdgeSet, Node, NodeSet, Weight, weight};
pub use graph::Graph;
pub use names::{Mention, Names};

/// An input that breaks a level's precondition.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A root, source or target is not in the graph.
    #[error("node {0} is not in the graph")]
    UnknownNode(String),
    /// Dijkstra's algorithm was given this edge.
    #[error("edge {0} has a negative weight")]
    NegativeWeight(String),
    /// Sums of the weights could leave the range of [`Weight`].
    #[error("the weights are too large for the specification: twice their sum must fit 127 bits")]
    TooHeavy,
    /// The measure of Ford's method counts the units by which distances can fall, and could overflow.
    #[error(
        "the weights are too large for the measure of Bellman and Ford's algorithm: their sum times 4n² must fit 64 bits"
    )]
    TooHeavyToMeasure,
}
