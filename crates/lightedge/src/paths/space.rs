//! What a search needs of each kind of graph, and its results in the caller's terms.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::dijkstra::{self, ErrorOf};
use lightedge_generic::{Adjacency, Map, MonotoneQueue, Via};

use crate::backend::packed::{NodeMap, Queue};
use crate::{Edge, EdgeName, Error, Path, Stored, Weight};

/// A kind of graph that a [`Search`](crate::Search) runs on. Only this crate implements it.
pub trait Searchable: Space {}

impl<G: Space> Searchable for G {}

/// The structures for a kind of graph, and the translation between what level 3 calls a node
/// or an edge and what the caller does. No public path names it, which seals [`Searchable`].
pub trait Space: Adjacency {
    /// A node as the caller names it.
    type Key;
    /// A node as the caller is given it.
    type Shown: Debug;
    /// An edge as the caller is given it.
    type ShownEdge;
    type Queue: MonotoneQueue<Self::Node, Self::Weight>;
    type Map<V: Clone>: Map<Self::Node, V>;

    fn find(&self, key: &Self::Key) -> Option<Self::Node>;
    fn with_key<R>(&self, node: &Self::Node, look: impl FnOnce(&Self::Key) -> R) -> R;
    fn show(&self, node: &Self::Node) -> Self::Shown;
    fn show_edge(&self, via: Via<Self>) -> Self::ShownEdge;
    fn edge_id(&self, edge: &Self::Edge) -> usize;

    /// The error for an edge whose weight is negative or invalid.
    fn bad_weight(
        &self,
        from: &Self::Node,
        to: &Self::Node,
        edge: &Self::Edge,
        weight: &Self::Weight,
    ) -> Error {
        EdgeName::new(self.edge_id(edge), &self.show(from), &self.show(to), weight).refuse(weight)
    }

    /// What went wrong while the graph listed edges.
    fn failure(&self) -> Option<Error> {
        None
    }

    /// Whether the search goes against the direction of travel.
    fn is_backward(&self) -> bool {
        false
    }
}

/// A graph whose nodes can be named by a `Q`. No public path names it.
pub trait Finds<Q: ?Sized>: Adjacency {
    fn find_by(&self, key: &Q) -> Option<Self::Node>;
}

pub(crate) type PathIn<G> = Path<<G as Space>::Shown, <G as Space>::ShownEdge, <G as Adjacency>::Weight>;

/// The path to `node` in the caller's terms, if it is finished.
pub(super) fn trace<G: Space>(
    graph: &G,
    finished: &impl Map<G::Node, G::Weight>,
    parent: &impl Map<G::Node, Via<G>>,
    node: &G::Node,
) -> Option<PathIn<G>> {
    let distance = finished.get(node)?.clone();
    let path = dijkstra::path(parent, node);
    let nodes = path.iter().map(|(from, _)| from).chain([node]).map(|node| graph.show(node)).collect();
    let mut path =
        Path { nodes, edges: path.into_iter().map(|via| graph.show_edge(via)).collect(), distance };
    if graph.is_backward() {
        path.nodes.reverse();
        path.edges.reverse();
    }
    Some(path)
}

/// A level-3 error in the caller's terms.
pub(crate) fn explain<G: Space>(graph: &G, error: ErrorOf<G>) -> Error {
    match error {
        dijkstra::Error::BadWeight { from, to, edge, weight } => graph.bad_weight(&from, &to, &edge, &weight),
        dijkstra::Error::Overflow(node) => Error::DistanceOverflow(format!("{:?}", graph.show(&node))),
    }
}

impl<'g, N: Hash + Eq + Debug, W: Weight> Space for Stored<'g, N, W> {
    type Key = N;
    type Shown = &'g N;
    type ShownEdge = Edge<'g, N, W>;
    type Queue = Queue<W>;
    type Map<V: Clone> = NodeMap<V>;

    fn find(&self, key: &N) -> Option<u32> {
        self.nodes.find(key)
    }

    fn with_key<R>(&self, node: &u32, look: impl FnOnce(&N) -> R) -> R {
        look(self.show(node))
    }

    fn show(&self, node: &u32) -> &'g N {
        self.nodes.get(*node)
    }

    fn show_edge(&self, via: (u32, u32)) -> Edge<'g, N, W> {
        self.edge_at(via)
    }

    fn edge_id(&self, link: &u32) -> usize {
        self.table.id(*link) as usize
    }

    fn is_backward(&self) -> bool {
        self.is_backward
    }
}

impl<N: Borrow<Q>, W: Weight, Q: Hash + Eq + ?Sized> Finds<Q> for Stored<'_, N, W> {
    fn find_by(&self, key: &Q) -> Option<u32> {
        self.nodes.find(key)
    }
}
