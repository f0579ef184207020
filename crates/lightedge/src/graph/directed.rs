//! Directed graphs.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use super::nodes::{Nodes, Numbered};
use super::{BothWays, Kept};
use crate::backend::Table;
use crate::{Edge, EdgeName, Error, Stored, Weight};

/// A directed multigraph with nodes of type `N` and weights of type `W`, stored as flat adjacency
/// arrays. It never changes; [`PersistentDigraph`](crate::PersistentDigraph) does.
#[derive(Clone)]
pub struct Digraph<N, W> {
    nodes: Nodes<N>,
    table: Table<W>,
    /// For each id, the edge's start and its link.
    by_id: OnceLock<Vec<(u32, u32)>>,
    kept: Kept,
    pub(crate) negative: Option<EdgeName>,
}

impl<N: Hash + Eq + Debug, W: Weight> Digraph<N, W> {
    /// Builds a graph from `(from, to, weight)` edges. Its nodes are their ends. It takes O(m) time.
    ///
    /// # Errors
    /// [`Error::InvalidWeight`], [`Error::TooLarge`]. A negative weight is refused by every search except `bellman_ford`.
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "t", 4)])?;
    /// assert_eq!(roads.edges().count(), 2);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn from_edges(edges: impl IntoIterator<Item = (N, N, W)>) -> Result<Self, Error> {
        Self::new([], edges)
    }

    /// Builds a graph from `nodes` and `edges`. Unlike [`from_edges`](Self::from_edges), it can have nodes without
    /// edges. It takes O(n + m) time.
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

    /// Builds a graph from edges that name their ends by position in `nodes`. It takes O(n + m) time, and hashes
    /// nothing for an edge.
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
        let (table, negative) = (Table::new(nodes.len(), &edges, false), nodes.negative(&edges));
        Self { nodes, table, by_id: OnceLock::new(), kept: Kept::default(), negative }
    }
}

impl<N, W> Digraph<N, W> {
    /// The nodes, in the order of first mention.
    pub fn nodes(&self) -> &[N] {
        &self.nodes.list
    }

    /// The edges, grouped by their start. It takes O(n + m) time for all.
    pub fn edges(&self) -> impl Iterator<Item = Edge<'_, N, W>> {
        self.table.links().map(|via| self.stored().edge_at(via))
    }

    /// The edge with this id. The first call takes O(m log m) time, and later ones O(1).
    pub fn edge(&self, id: usize) -> Option<Edge<'_, N, W>> {
        self.by_id.get_or_init(|| self.table.links_by_id()).get(id).map(|&via| self.stored().edge_at(via))
    }

    /// Whether the graph has this node.
    pub fn contains_node<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> bool
    where
        N: Borrow<Q>,
    {
        self.nodes.find(node).is_some()
    }

    /// The edges that leave `node`, in the order of their ids. There are none if the graph has no such node. It
    /// takes O(1) time for each edge.
    pub fn successors<'g, Q: Hash + Eq + ?Sized>(
        &'g self,
        node: &Q,
    ) -> impl ExactSizeIterator<Item = Edge<'g, N, W>> + use<'g, N, W, Q>
    where
        N: Borrow<Q>,
    {
        self.stored().successors(node)
    }

    pub(crate) fn stored(&self) -> Stored<'_, N, W> {
        Stored { nodes: &self.nodes, table: &self.table, is_backward: false }
    }

    pub(crate) fn both_ways(&self) -> BothWays<'_, N, W> {
        BothWays {
            forward: self.stored(),
            is_directed: true,
            kept: &self.kept,
            negative: self.negative.as_ref(),
        }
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

impl<N: Hash + Eq + Debug, W: Weight> Default for Digraph<N, W> {
    fn default() -> Self {
        Self::from_numbered((Nodes::new(), Vec::new()))
    }
}

/// Equal graphs have the same nodes in the same order, and the same edge under each id.
impl<N: PartialEq, W: PartialEq> PartialEq for Digraph<N, W> {
    fn eq(&self, other: &Self) -> bool {
        self.nodes() == other.nodes() && self.edges().eq(other.edges())
    }
}

impl<N: Eq, W: Eq> Eq for Digraph<N, W> {}

impl<N: Hash, W: Hash> Hash for Digraph<N, W> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.nodes().hash(state);
        self.edges().for_each(|edge| edge.hash(state));
    }
}

#[test]
fn a_graph_makes_its_reversed_table_once() {
    let graph = Digraph::from_edges([(0, 1, 2)]).unwrap();
    assert!(std::ptr::eq(graph.both_ways().backward().table, graph.both_ways().backward().table));
}
