//! Directed graphs.

use std::fmt::{self, Debug};
use std::hash::Hash;

use super::nodes::{Nodes, Numbered};
use crate::backend::Table;
use crate::{Edge, EdgeName, Error, Stored, Weight};

/// A directed multigraph with nodes of type `N` and weights of type `W`, stored as flat adjacency
/// arrays. It never changes; [`PersistentDigraph`](crate::PersistentDigraph) does.
#[derive(Clone)]
pub struct Digraph<N, W> {
    nodes: Nodes<N>,
    table: Table<W>,
    pub(crate) negative: Option<EdgeName>,
}

impl<N: Hash + Eq + Debug, W: Weight> Digraph<N, W> {
    /// O(m). A graph of these `(from, to, weight)` edges and their ends.
    ///
    /// # Errors
    /// [`Error::InvalidWeight`], [`Error::TooLarge`]. A negative weight is refused by any search.
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "t", 4)])?;
    /// assert_eq!(roads.edges().count(), 2);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn from_edges(edges: impl IntoIterator<Item = (N, N, W)>) -> Result<Self, Error> {
        Self::new([], edges)
    }

    /// O(n + m). Like [`from_edges`](Self::from_edges), with `nodes` too, which need have no edges.
    ///
    /// # Errors
    /// [`Error::InvalidWeight`], [`Error::TooLarge`].
    ///
    /// ```
    /// let roads = lightedge::Digraph::new(["island"], [("s", "t", 9)])?;
    /// assert_eq!(roads.shortest_paths(&"island")?.reached().len(), 1);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn new(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (N, N, W)>,
    ) -> Result<Self, Error> {
        Nodes::number(nodes, edges).map(Self::from_numbered)
    }

    /// O(n + m), with no hashing per edge. Edges name their ends by position in `nodes`.
    ///
    /// # Errors
    /// [`Error::DuplicateNode`], [`Error::UnknownEnd`], [`Error::InvalidWeight`], [`Error::TooLarge`].
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_indexed(["s", "t"], [(0, 1, 9)])?;
    /// assert_eq!(roads.shortest_paths(&"s")?.distance(&"t"), Some(9));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn from_indexed(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (u32, u32, W)>,
    ) -> Result<Self, Error> {
        Nodes::indexed(nodes, edges).map(Self::from_numbered)
    }

    fn from_numbered((nodes, edges): Numbered<N, W>) -> Self {
        Self { table: Table::new(nodes.len(), &edges, false), negative: nodes.negative(&edges), nodes }
    }
}

impl<N, W> Digraph<N, W> {
    /// O(1). The nodes, in the order of first mention.
    pub fn nodes(&self) -> &[N] {
        &self.nodes.list
    }

    /// O(n + m) for all. The edges, grouped by their start.
    pub fn edges(&self) -> impl Iterator<Item = Edge<'_, N, W>> {
        self.table.links().map(|via| self.stored().edge_at(via))
    }

    pub(crate) fn stored(&self) -> Stored<'_, N, W> {
        Stored { nodes: &self.nodes, table: &self.table }
    }
}

impl<N: Debug, W: Debug> Debug for Digraph<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Digraph")
            .field("nodes", &self.nodes())
            .field("edges", &Vec::from_iter(self.edges()))
            .finish()
    }
}
