//! Puts a search on a petgraph graph to its certificate.

use std::fmt::Debug;

use ::petgraph::visit::{EdgeRef, IntoEdges, NodeIndexable, Visitable};
use lightedge_certificate::paths as certificate;
use lightedge_generic::{Adjacency, Map};

use super::members::number;
use super::view::{View, far_end};
use crate::backend::{NodeMap, order};
use crate::dijkstra::Question;
use crate::paths::{Space, certify};
use crate::view::Renumbered;
use crate::{Search, Violation, Weight};

impl<G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable, W: Weight, F: Fn(G::EdgeRef) -> W>
    Search<View<G, F>>
{
    /// Checks the certificate of the nodes yielded so far: their distances and paths are right, and no nearer node
    /// was passed over. Once the search has ended, none is missing. After an error it claims nothing, so it passes.
    /// It takes O(m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// Only through a fault in this library, a `weight` that changes its mind, or a [`Weight`] that
    /// breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        let Some((run, is_over)) = self.progress() else { return Ok(()) };
        let view = run.graph();
        let rows =
            run.finished().keys().into_iter().filter_map(|node| Some((node, run.finished().get(&node)?)));
        // A search that is paused has done what one to its farthest node would.
        let farthest = rows.max_by(|(_, a), (_, b)| order(*a, *b)).map(|(node, _)| node);
        if farthest.is_none() && !is_over {
            return Ok(());
        }
        let question = Question {
            sources: view.graph.sources().iter().map(|&source| view.numbers.number(source)).collect(),
            target: farthest.filter(|_| !is_over),
            within: None,
        };
        let graph = Listed::new(view, run.finished(), run.parent());
        certify::of_maps(&graph, &question, run.finished(), run.parent(), |number| {
            view.graph.show(&view.numbers.node(number))
        })
    }
}

/// A reference does not tell which way its edge may be taken, since some adaptors swap the ends. So
/// each last edge is first looked for among those that leave its start, in one pass.
struct Listed<'a, G: IntoEdges + Visitable, F, W> {
    view: &'a Renumbered<View<G, F>>,
    /// By the node that it leads to: its start, its id and its weight.
    last_edges: NodeMap<(u32, G::EdgeId, W)>,
}

impl<'a, G, W, F> Listed<'a, G, F, W>
where
    G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable,
    W: Weight,
    F: Fn(G::EdgeRef) -> W,
{
    fn new(
        view: &'a Renumbered<View<G, F>>,
        finished: &NodeMap<W>,
        parent: &NodeMap<(u32, G::EdgeRef)>,
    ) -> Self {
        let mut last_edges = finished.sibling();
        for from in finished.keys() {
            for (to, weight, edge) in view.adjacent(&from) {
                if parent.get(&to).is_some_and(|(start, last)| (*start, last.id()) == (from, edge.id())) {
                    last_edges.insert(to, (from, edge.id(), weight));
                }
            }
        }
        Self { view, last_edges }
    }
}

impl<G, W, F> Adjacency for Listed<'_, G, F, W>
where
    G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable,
    W: Weight,
    F: Fn(G::EdgeRef) -> W,
{
    type Node = u32;
    type Edge = G::EdgeRef;
    type Weight = W;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, G::EdgeRef)> {
        self.view.adjacent(node)
    }
}

impl<G, W, F> certificate::Graph for Listed<'_, G, F, W>
where
    G: IntoEdges<NodeId: Debug> + NodeIndexable + Visitable,
    W: Weight,
    F: Fn(G::EdgeRef) -> W,
{
    fn follow(&self, from: &u32, &edge: &G::EdgeRef) -> Option<(u32, W)> {
        let Renumbered { graph: view, numbers } = self.view;
        let to = numbers.find(number(view.graph, far_end(edge, view.show(&numbers.node(*from)))))?;
        let (start, id, weight) = self.last_edges.get(&to)?;
        ((start, *id) == (from, edge.id())).then(|| (to, weight.clone()))
    }
}

#[test]
fn a_directed_edge_is_not_followed_backwards() {
    use certificate::Graph;

    use crate::backend::packed::{Numbers, Room};

    let graph = ::petgraph::graph::DiGraph::<(), u32>::from_edges([(0, 1, 5)]);
    let view = View::checked(&graph, [], |edge| *edge.weight(), |_| true).unwrap();
    let view = Renumbered { graph: view, numbers: Numbers::own(Room::exactly(2)) };
    let (edge, mut finished) = (graph.edge_references().next().unwrap(), NodeMap::new(Room::exactly(2)));
    (0..2).for_each(|node| finished.insert(node, 0));
    for (from, to, followed) in [(0, 1, Some((1, 5))), (1, 0, None)] {
        let mut parent = NodeMap::new(Room::exactly(2));
        parent.insert(to, (from, edge));
        assert_eq!(Listed::new(&view, &finished, &parent).follow(&from, &edge), followed);
    }
}
