//! What a search needs of each kind of graph, and its results in the caller's terms.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::{Adjacency, Map, MonotoneQueue, Via};

use crate::backend::packed::{NodeMap, Queue};
use crate::driver::{Halt, HaltOf};
use crate::view::{Renumbered, View};
use crate::{Edge, EdgeName, Error, Path, Stored, Weight};

/// A kind of graph that a [`Search`](crate::Search) runs on. Only this crate implements it.
pub trait Searchable: Space {}

impl<G: Space> Searchable for G {}

/// The structures for a kind of graph, and the translation between what level 3 calls a node
/// or an edge and what the caller does. No public path names it, which seals [`Searchable`].
pub trait Space: Finds<<Self as Space>::Key> {
    /// A node as the caller names it.
    type Key;
    /// A node as the caller is given it.
    type Shown: Debug;
    /// An edge as the caller is given it.
    type ShownEdge;
    type View: View<Graph = Self, Node = Self::Node, Edge = Self::Edge, Weight = Self::Weight>;
    type Queue: MonotoneQueue<Self::Node, Self::Weight>;
    type Map<V: Clone>: Map<Self::Node, V>;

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

    /// Whether the search goes against the direction of travel.
    fn is_backward(&self) -> bool {
        false
    }
}

/// A graph whose nodes can be named by a `Q`. No public path names it.
pub trait Finds<Q: ?Sized>: Adjacency {
    fn find(&self, key: &Q) -> Option<Self::Node>;
}

pub(crate) type PathIn<G> = Path<<G as Space>::Shown, <G as Space>::ShownEdge, <G as Adjacency>::Weight>;

/// The path that takes `steps` to `end`, in the caller's terms.
pub(crate) fn spell<G: Space>(
    graph: &G,
    steps: Vec<Via<G>>,
    end: &G::Node,
    distance: G::Weight,
) -> PathIn<G> {
    let nodes = steps.iter().map(|(from, _)| from).chain([end]).map(|node| graph.show(node)).collect();
    let mut path =
        Path { nodes, edges: steps.into_iter().map(|via| graph.show_edge(via)).collect(), distance };
    if graph.is_backward() {
        path.nodes.reverse();
        path.edges.reverse();
    }
    path
}

/// Why a search stopped, in the caller's terms.
pub(crate) fn explain<G: Space>(graph: &G, halt: HaltOf<G>) -> Error {
    match halt {
        Halt::TooFar(node) | Halt::Saturated(node) => Error::overflow_at(graph.show(&node)),
        Halt::BadWeight { from, to, edge, weight } => graph.bad_weight(&from, &to, &edge, &weight),
        Halt::Failed(error) => error,
    }
}

impl<'g, N: Hash + Eq + Debug, W: Weight> Space for Stored<'g, N, W> {
    type Key = N;
    type Shown = &'g N;
    type ShownEdge = Edge<'g, N, W>;
    type View = Renumbered<Self>;
    type Queue = Queue<W>;
    type Map<V: Clone> = NodeMap<V>;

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
    fn find(&self, key: &Q) -> Option<u32> {
        self.nodes.find(key)
    }
}
