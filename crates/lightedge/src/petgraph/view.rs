//! A petgraph graph behind level 3's traits.

use std::cell::OnceCell;
use std::fmt::{self, Debug};

use ::petgraph::visit::{EdgeRef, IntoEdges, IntoNodeIdentifiers, NodeIndexable, Visitable};
use lightedge_generic::Adjacency;

use super::members::{Members, number};
use crate::backend::packed::{NodeMap, Numbers, Packed, Queue};
use crate::error::narrow;
use crate::paths::{Finds, Space};
use crate::view::{Renumbered, Rows};
use crate::{EdgeName, Error, Search, Weight, dijkstra};

/// A petgraph graph and its weights, as a [`Search`] sees them. In an error, an edge's id is its
/// position among `edge_references`.
pub struct View<G: Visitable, F> {
    pub(super) graph: G,
    weight: F,
    sources: Vec<u32>,
    members: Members<G>,
}

impl<G: Visitable, F> Debug for View<G, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("View").finish_non_exhaustive()
    }
}

/// The end that is not `near`. It is not always `target()`: some adaptors swap the ends.
pub(super) fn far_end<E: EdgeRef<NodeId: PartialEq>>(edge: E, near: E::NodeId) -> E::NodeId {
    if edge.target() == near { edge.source() } else { edge.target() }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> View<G, F> {
    /// Looks at no edge.
    pub(super) fn new(
        graph: G,
        members: Members<G>,
        sources: impl IntoIterator<Item = G::NodeId>,
        weight: F,
    ) -> Result<Self, Error> {
        narrow(graph.node_bound().saturating_sub(1))?;
        let sources =
            sources.into_iter().map(|node| members.require(graph, node)).collect::<Result<_, _>>()?;
        Ok(Self { graph, weight, sources, members })
    }

    /// Refuses the first edge whose weight is not `allowed`.
    pub(super) fn checked(
        graph: G,
        sources: impl IntoIterator<Item = G::NodeId>,
        weight: F,
        allowed: impl Fn(&W) -> bool,
    ) -> Result<Self, Error>
    where
        G: IntoNodeIdentifiers,
    {
        narrow(graph.node_bound().saturating_sub(1))?;
        for (id, edge) in graph.edge_references().enumerate() {
            let weight = narrow(id).map(|_| weight(edge))?;
            if !allowed(&weight) {
                return Err(EdgeName::new(id, &edge.source(), &edge.target(), &weight).refuse(&weight));
            }
        }
        Self::new(graph, Members::listed(), sources, weight)
    }

    pub(super) fn into_search(self, numbering: fn(&Packed, usize) -> Numbers) -> Search<Self> {
        let (packed, sources) = (Packed::default(), self.sources.clone());
        let numbers = numbering(&packed, self.graph.node_bound());
        Search::new(dijkstra::start(&packed, self, numbers, sources))
    }

    pub(super) fn sources(&self) -> &[u32] {
        &self.sources
    }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> Adjacency
    for View<G, F>
{
    type Node = u32;
    type Edge = G::EdgeRef;
    type Weight = W;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, G::EdgeRef)> {
        self.leaving(*node)
    }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> Rows
    for View<G, F>
{
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, W, G::EdgeRef)> {
        let node = self.show(&node);
        self.graph
            .edges(node)
            .map(move |edge| (number(self.graph, far_end(edge, node)), (self.weight)(edge), edge))
    }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> Space
    for View<G, F>
{
    type Key = G::NodeId;
    type Shown = G::NodeId;
    type ShownEdge = G::EdgeRef;
    type View = Renumbered<Self>;
    type Queue = Queue<W>;
    type Map<V: Clone> = NodeMap<V>;

    fn with_key<R>(&self, node: &u32, look: impl FnOnce(&G::NodeId) -> R) -> R {
        look(&self.show(node))
    }

    fn show(&self, node: &u32) -> G::NodeId {
        self.graph.from_index(*node as usize)
    }

    fn show_edge(&self, (_, edge): (u32, G::EdgeRef)) -> G::EdgeRef {
        edge
    }

    /// Where an id is the pair of ends, an undirected edge has another id from its other end.
    fn edge_id(&self, edge: &G::EdgeRef) -> usize {
        let listed = || self.graph.edge_references();
        let is_reverse =
            |other: G::EdgeRef| (other.target(), other.source()) == (edge.source(), edge.target());
        let by_id = listed().position(|other| other.id() == edge.id());
        by_id.or_else(|| listed().position(is_reverse)).unwrap_or_default()
    }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W>
    Finds<G::NodeId> for View<G, F>
{
    fn find(&self, node: &G::NodeId) -> Option<u32> {
        self.members.find(self.graph, *node)
    }
}

/// A graph that keeps invalid weights from Prim's algorithm, which does not test them. A check
/// beforehand is not enough, since it meets each edge from one end only.
pub(super) struct Checked<G> {
    graph: G,
    error: OnceCell<Error>,
}

impl<G: Space> Checked<G> {
    pub fn new(graph: G) -> Self {
        Self { graph, error: OnceCell::new() }
    }

    /// The first invalid weight that was met.
    pub fn into_error(self) -> Option<Error> {
        self.error.into_inner()
    }
}

impl<G: Space + Rows> Adjacency for Checked<G> {
    type Node = u32;
    type Edge = G::Edge;
    type Weight = G::Weight;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, G::Weight, G::Edge)> {
        self.leaving(*node)
    }
}

impl<G: Space + Rows> Rows for Checked<G> {
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, G::Weight, G::Edge)> {
        self.graph.leaving(node).filter(move |(end, weight, edge)| {
            if !weight.is_valid() {
                self.error.get_or_init(|| self.graph.bad_weight(&node, end, edge, weight));
            }
            weight.is_valid()
        })
    }
}

#[test]
fn a_view_prints_without_its_graph() {
    let graph = ::petgraph::Graph::<(), u8>::new();
    let view = View { graph: &graph, weight: (), sources: Vec::new(), members: Members::listed() };
    assert_eq!(format!("{view:?}"), "View { .. }");
}
