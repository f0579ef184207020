//! A petgraph graph behind level 3's traits.

use std::cell::{OnceCell, RefCell};
use std::fmt::Debug;

use ::petgraph::visit::{EdgeRef, IntoEdges, IntoNodeIdentifiers, NodeIndexable, VisitMap, Visitable};
use lightedge_certificate::paths as certificate;
use lightedge_generic::Adjacency;

use crate::backend::order;
use crate::backend::packed::{NodeMap, Queue};
use crate::dijkstra::Question;
use crate::error::narrow;
use crate::paths::{Space, certify};
use crate::{EdgeName, Error, Search, Violation, Weight};

/// A petgraph graph and its weights, as a [`Search`] sees them. In an error, an edge's id is its
/// position among `edge_references`.
pub struct View<G: Visitable, F> {
    graph: G,
    weight: F,
    sources: Vec<u32>,
    /// The nodes whose edges were listed. Only those are sure to have an index.
    finished: RefCell<G::Map>,
}

pub(super) fn number<G: NodeIndexable>(graph: G, node: G::NodeId) -> u32 {
    graph.to_index(node) as u32
}

/// Finds a node's index. Some of petgraph's graphs panic when asked for that of a node that they
/// lack, so this looks through the nodes first, once.
pub(super) fn lookup<G>(graph: G) -> impl Fn(G::NodeId) -> Result<u32, Error>
where
    G: IntoNodeIdentifiers<NodeId: Debug> + NodeIndexable + Visitable,
{
    let mut known = graph.visit_map();
    for node in graph.node_identifiers() {
        known.visit(node);
    }
    move |node| {
        known
            .is_visited(&node)
            .then(|| number(graph, node))
            .ok_or_else(|| Error::UnknownNode(format!("{node:?}")))
    }
}

/// The end that is not `near`. It is not always `target()`: some adaptors swap the ends.
fn far_end<E: EdgeRef<NodeId: PartialEq>>(edge: E, near: E::NodeId) -> E::NodeId {
    if edge.target() == near { edge.source() } else { edge.target() }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> View<G, F> {
    pub(super) fn new(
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
        let sources = sources.into_iter().map(lookup(graph)).collect::<Result<_, _>>()?;
        Ok(Self { graph, weight, sources, finished: RefCell::new(graph.visit_map()) })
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

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, G::EdgeRef)> {
        let node = self.show(node);
        self.finished.borrow_mut().visit(node);
        self.graph
            .edges(node)
            .map(move |edge| (number(self.graph, far_end(edge, node)), (self.weight)(edge), edge))
    }
}

/// A reference is the graph's own word for an edge, so only its ends are in question.
impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W>
    certificate::Graph for View<G, F>
{
    fn follow(&self, from: &u32, &edge: &G::EdgeRef) -> Option<(u32, W)> {
        let from = self.show(from);
        let touches = [edge.source(), edge.target()].contains(&from);
        touches.then(|| (number(self.graph, far_end(edge, from)), (self.weight)(edge)))
    }
}

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W> Space
    for View<G, F>
{
    type Key = G::NodeId;
    type Shown = G::NodeId;
    type ShownEdge = G::EdgeRef;
    type Queue = Queue<W>;
    type Map<V: Clone> = NodeMap<V>;

    fn find(&self, node: &G::NodeId) -> Option<u32> {
        self.finished.borrow().is_visited(node).then(|| number(self.graph, *node))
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
    Search<View<G, F>>
{
    /// O(m) in the part searched. Checks the certificate of the nodes yielded so far: their distances
    /// and paths are right, and no nearer node was passed over. Once the search has ended, none is
    /// missing. After an error it claims nothing, so it passes.
    ///
    /// # Errors
    /// Only through a fault in this library, a `weight` that changes its mind, or a [`Weight`] that
    /// breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        let Some((run, is_over)) = self.progress() else { return Ok(()) };
        let view = run.graph();
        // A search that is paused has done what one to its farthest node would.
        let farthest = run.finished().iter().max_by(|(_, a), (_, b)| order(*a, *b)).map(|(node, _)| node);
        if farthest.is_none() && !is_over {
            return Ok(());
        }
        let question =
            Question { sources: view.sources.clone(), target: farthest.filter(|_| !is_over), within: None };
        let nodes = view.graph.node_bound();
        certify::of_maps(view, nodes, &question, run.finished(), run.parent(), |node| view.show(&node))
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

impl<G: Space> Adjacency for Checked<G> {
    type Node = G::Node;
    type Edge = G::Edge;
    type Weight = G::Weight;

    fn adjacent(&self, node: &G::Node) -> impl Iterator<Item = (G::Node, G::Weight, G::Edge)> {
        self.graph.adjacent(node).filter(move |(end, weight, edge)| {
            if !weight.is_valid() {
                self.error.get_or_init(|| self.graph.bad_weight(node, end, edge, weight));
            }
            weight.is_valid()
        })
    }
}
