//! Undirected graphs.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use super::nodes::{Nodes, Numbered};
use super::{BothWays, Kept};
use crate::backend::Table;
use crate::{Edge, EdgeName, Error, Stored, Weight};

/// An undirected multigraph with nodes of type `N` and weights of type `W`. It never changes.
///
/// It stores a list of edges. The first run of Prim's or Dijkstra's algorithm adds adjacency
/// arrays, in O(n + m), which later runs share.
#[derive(Clone)]
pub struct Graph<N, W> {
    pub(crate) nodes: Nodes<N>,
    pub(crate) edges: Vec<(u32, u32, W)>,
    table: OnceLock<Table<W>>,
    kept: Kept,
    pub(crate) negative: Option<EdgeName>,
}

impl<N: Hash + Eq + Debug, W: Weight> Graph<N, W> {
    /// Builds a graph from `(from, to, weight)` edges. Its nodes are their ends. It takes O(m) time.
    ///
    /// # Errors
    /// [`Error::InvalidWeight`], [`Error::TooLarge`].
    ///
    /// ```
    /// let graph = lightedge::Graph::from_edges([("a", "b", 1.5), ("b", "b", 0.0)])?;
    /// assert_eq!((graph.nodes(), graph.edges().len()), (&["a", "b"][..], 2));
    /// assert!(lightedge::Graph::from_edges([("a", "b", f64::NAN)]).is_err());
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
    /// let graph = lightedge::Graph::new(["island"], [("a", "b", 1)])?;
    /// assert_eq!(graph.minimum_spanning_forest().components(), 2);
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
    /// let graph = lightedge::Graph::from_indexed(["a", "b"], [(1, 0, 7)])?;
    /// assert_eq!(graph.edges().next().map(|edge| edge.from()), Some(&"b"));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn from_indexed(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (u32, u32, W)>,
    ) -> Result<Self, Error> {
        Nodes::indexed(nodes, edges).map(Self::from_numbered)
    }

    fn from_numbered((nodes, edges): Numbered<N, W>) -> Self {
        Self { negative: nodes.negative(&edges), nodes, edges, table: OnceLock::new(), kept: Kept::default() }
    }
}

impl<N, W: Weight> Graph<N, W> {
    pub(crate) fn stored(&self) -> Stored<'_, N, W> {
        let table = self.table.get_or_init(|| Table::new(self.nodes.len(), &self.edges, true));
        Stored { nodes: &self.nodes, table, is_backward: false }
    }

    pub(crate) fn both_ways(&self) -> BothWays<'_, N, W> {
        BothWays {
            forward: self.stored(),
            is_directed: false,
            kept: &self.kept,
            negative: self.negative.as_ref(),
        }
    }
}

impl<N, W> Graph<N, W> {
    /// The nodes, in the order of first mention.
    pub fn nodes(&self) -> &[N] {
        &self.nodes.list
    }

    /// The edges, in the order given. It takes O(1) time for each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'_, N, W>> {
        (0..self.edges.len()).map(|id| self.edge_with(id))
    }

    /// The edge with this id.
    pub fn edge(&self, id: usize) -> Option<Edge<'_, N, W>> {
        (id < self.edges.len()).then(|| self.edge_with(id))
    }

    /// Whether the graph has this node.
    pub fn contains_node<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> bool
    where
        N: Borrow<Q>,
    {
        self.nodes.find(node).is_some()
    }

    /// The edges at `node`, in the order of their ids, each turned so that it starts there. A self-loop comes
    /// twice, and an unknown node has no edges. The first call builds the adjacency arrays in O(n + m) time, and
    /// after that each edge takes O(1).
    pub fn successors<'g, Q: Hash + Eq + ?Sized>(
        &'g self,
        node: &Q,
    ) -> impl ExactSizeIterator<Item = Edge<'g, N, W>> + use<'g, N, W, Q>
    where
        N: Borrow<Q>,
        W: Weight,
    {
        self.stored().successors(node)
    }

    pub(crate) fn edge_with(&self, id: usize) -> Edge<'_, N, W> {
        let (from, to, weight) = &self.edges[id];
        Edge { id, from: self.nodes.get(*from), to: self.nodes.get(*to), weight }
    }
}

impl<N: Debug, W: Debug> Debug for Graph<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Graph")
            .field("nodes", &self.nodes())
            .field("edges", &Vec::from_iter(self.edges()))
            .finish()
    }
}

impl<N: Hash + Eq + Debug, W: Weight> Default for Graph<N, W> {
    fn default() -> Self {
        Self::from_numbered((Nodes::new(), Vec::new()))
    }
}

/// Equal graphs have the same nodes in the same order, and the same edge under each id.
impl<N: PartialEq, W: PartialEq> PartialEq for Graph<N, W> {
    fn eq(&self, other: &Self) -> bool {
        self.nodes() == other.nodes() && self.edges().eq(other.edges())
    }
}

impl<N: Eq, W: Eq> Eq for Graph<N, W> {}

impl<N: Hash, W: Hash> Hash for Graph<N, W> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.nodes().hash(state);
        self.edges().for_each(|edge| edge.hash(state));
    }
}
