//! A directed graph whose old versions stay usable.

use std::borrow::Borrow;
use std::fmt::{self, Debug};

use lightedge_generic::Adjacency;
use lightedge_pst::red_black::TreeMap;

use crate::sums::is_length;
use crate::{Edge, EdgeName, Error, Weight};

/// A directed multigraph that changes, and clones in O(1): a clone is a version that later changes
/// do not touch. It has the graph interface of Nordhoff and Lammich, on red-black trees.
///
/// It is for shortest paths, so it refuses negative weights. An edge's id is never used again.
///
/// ```
/// use lightedge::PersistentDigraph;
///
/// let mut roads = PersistentDigraph::from_edges([("s", "t", 9), ("s", "a", 1)])?;
/// let before = roads.clone();
/// roads.add_edge("a", "t", 2)?;
///
/// assert_eq!(roads.search(["s"])?.last(), Some(Ok(("t", 3))));
/// assert_eq!(before.search(["s"])?.last(), Some(Ok(("t", 9))));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone)]
pub struct PersistentDigraph<N, W> {
    nodes: TreeMap<N, Incident>,
    edges: TreeMap<usize, (N, N, W)>,
    pub(crate) next_id: usize,
}

/// The ids of the edges at a node.
#[derive(Clone, Default)]
struct Incident {
    leaving: TreeMap<usize, ()>,
    entering: TreeMap<usize, ()>,
}

impl<N, W> PersistentDigraph<N, W> {
    /// The nodes, in order. It takes O(1) time for each node.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &N> {
        self.nodes.iter().map(|(node, _)| node)
    }

    /// The edges, by id. It takes O(1) time for each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'_, N, W>> {
        self.edges.iter().map(|(&id, (from, to, weight))| Edge { id, from, to, weight })
    }

    /// The edge with this id. It takes O(log m) time.
    pub fn edge(&self, id: usize) -> Option<Edge<'_, N, W>> {
        self.edges.get(&id).map(|(from, to, weight)| Edge { id, from, to, weight })
    }
}

impl<N: Ord + Clone, W: Weight> PersistentDigraph<N, W> {
    /// Whether the graph has this node. It takes O(log n) time.
    pub fn contains_node<Q: Ord + ?Sized>(&self, node: &Q) -> bool
    where
        N: Borrow<Q>,
    {
        self.nodes.contains_key(node)
    }

    /// The edges that leave `node`, in the order of their ids. There are none if the graph has no such node. It
    /// takes O(log n) time, and O(log m) for each edge.
    pub fn successors<'g, Q: Ord + ?Sized>(
        &'g self,
        node: &Q,
    ) -> impl Iterator<Item = Edge<'g, N, W>> + use<'g, N, W, Q>
    where
        N: Borrow<Q>,
    {
        self.nodes
            .get(node)
            .into_iter()
            .flat_map(|incident| &incident.leaving)
            .filter_map(|(&id, ())| self.edge(id))
    }

    /// Adds a node, and says whether it is new. It takes O(log n) time.
    pub fn add_node(&mut self, node: N) -> bool {
        !self.contains_node(&node) && self.nodes.insert(node, Incident::default()).is_none()
    }

    /// Removes a node and its edges, and returns whether it was there. It takes O(log n) time, and O(log m) for
    /// each edge.
    pub fn remove_node<Q: Ord + ?Sized>(&mut self, node: &Q) -> bool
    where
        N: Borrow<Q>,
    {
        let Some(incident) = self.nodes.get(node).cloned() else { return false };
        for (&id, ()) in incident.leaving.iter().chain(&incident.entering) {
            self.remove_edge(id);
        }
        self.nodes.remove(node).is_some()
    }

    /// Removes an edge, but not its ends, and returns its `(from, to, weight)`. It takes O(log n + log m) time.
    pub fn remove_edge(&mut self, id: usize) -> Option<(N, N, W)> {
        let (from, to, weight) = self.edges.remove(&id)?;
        self.change(&from, |incident| incident.leaving.remove(&id));
        self.change(&to, |incident| incident.entering.remove(&id));
        Some((from, to, weight))
    }

    fn change(&mut self, node: &N, change: impl FnOnce(&mut Incident) -> Option<()>) {
        let mut incident = self.nodes.get(node).cloned().unwrap_or_default();
        change(&mut incident);
        self.nodes.insert(node.clone(), incident);
    }
}

impl<N: Ord + Clone + Debug, W: Weight> PersistentDigraph<N, W> {
    /// Builds a graph from `(from, to, weight)` edges, whose ids count from zero. Its nodes are their ends. It
    /// takes O(m log m) time.
    ///
    /// # Errors
    /// As [`add_edge`](Self::add_edge).
    pub fn from_edges(edges: impl IntoIterator<Item = (N, N, W)>) -> Result<Self, Error> {
        Self::new([], edges)
    }

    /// Builds a graph from `nodes` and `edges`. Unlike [`from_edges`](Self::from_edges), it can have nodes without
    /// edges. It takes O(n log n + m log m) time.
    ///
    /// # Errors
    /// As [`add_edge`](Self::add_edge).
    pub fn new(
        nodes: impl IntoIterator<Item = N>,
        edges: impl IntoIterator<Item = (N, N, W)>,
    ) -> Result<Self, Error> {
        let mut graph = Self::default();
        for node in nodes {
            graph.add_node(node);
        }
        for (from, to, weight) in edges {
            graph.add_edge(from, to, weight)?;
        }
        Ok(graph)
    }

    /// Adds an edge and its ends, and returns its id. It takes O(log n + log m) time.
    ///
    /// # Errors
    /// [`Error::InvalidWeight`], [`Error::NegativeWeight`], [`Error::TooLarge`] if the ids have run
    /// out. The graph is then unchanged.
    pub fn add_edge(&mut self, from: N, to: N, weight: W) -> Result<usize, Error> {
        let id = self.next_id;
        if !is_length(&weight) {
            return Err(EdgeName::new(id, &from, &to, &weight).refuse(&weight));
        }
        self.next_id = id.checked_add(1).ok_or(Error::TooLarge)?;
        self.change(&from, |incident| incident.leaving.insert(id, ()));
        self.change(&to, |incident| incident.entering.insert(id, ()));
        self.edges.insert(id, (from, to, weight));
        Ok(id)
    }
}

impl<N: Ord + Clone, W: Weight> Adjacency for PersistentDigraph<N, W> {
    type Node = N;
    type Edge = usize;
    type Weight = W;

    fn adjacent(&self, node: &N) -> impl Iterator<Item = (N, W, usize)> {
        self.successors(node).map(|edge| (edge.to().clone(), edge.weight(), edge.id()))
    }
}

impl<N, W> Default for PersistentDigraph<N, W> {
    fn default() -> Self {
        Self { nodes: TreeMap::new(), edges: TreeMap::new(), next_id: 0 }
    }
}

impl<N: Debug, W: Debug> Debug for PersistentDigraph<N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (nodes, edges) = (Vec::from_iter(self.nodes()), Vec::from_iter(self.edges()));
        f.debug_struct("PersistentDigraph").field("nodes", &nodes).field("edges", &edges).finish()
    }
}

/// Equal graphs have the same nodes, and the same edge under each id.
impl<N: PartialEq, W: PartialEq> PartialEq for PersistentDigraph<N, W> {
    fn eq(&self, other: &Self) -> bool {
        self.nodes().eq(other.nodes()) && self.edges().eq(other.edges())
    }
}

impl<N: Eq, W: Eq> Eq for PersistentDigraph<N, W> {}
