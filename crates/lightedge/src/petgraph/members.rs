//! Which ids are a graph's nodes. Some of petgraph's graphs panic when asked for the index of another.

use std::fmt::Debug;

use ::petgraph::graph::IndexType;
use ::petgraph::visit::{IntoEdges, IntoNodeIdentifiers, NodeIndexable, VisitMap, Visitable};

use crate::Error;

pub(super) enum Members<G: Visitable> {
    Listed(G::Map),
    Asked(fn(G, G::NodeId) -> bool),
}

/// The index of a node that the graph has.
pub(super) fn number<G: NodeIndexable>(graph: G, node: G::NodeId) -> u32 {
    graph.to_index(node) as u32
}

impl<G: Copy + NodeIndexable<NodeId: Debug> + Visitable> Members<G> {
    /// O(n).
    pub fn listed(graph: G) -> Self
    where
        G: IntoNodeIdentifiers,
    {
        let mut known = graph.visit_map();
        for node in graph.node_identifiers() {
            known.visit(node);
        }
        Self::Listed(known)
    }

    /// O(1), and so is asking for a node that is at its own index and has an edge. Others are searched for.
    pub fn asked() -> Self
    where
        G: IntoEdges<NodeId: IndexType> + IntoNodeIdentifiers,
    {
        Self::Asked(|graph, node| {
            let is_in_place = node.index() < graph.node_bound() && graph.from_index(node.index()) == node;
            is_in_place && graph.edges(node).next().is_some()
                || graph.node_identifiers().any(|other| other == node)
        })
    }

    pub fn find(&self, graph: G, node: G::NodeId) -> Option<u32> {
        let is_member = match self {
            Self::Listed(known) => known.is_visited(&node),
            Self::Asked(has) => has(graph, node),
        };
        is_member.then(|| number(graph, node))
    }

    pub fn require(&self, graph: G, node: G::NodeId) -> Result<u32, Error> {
        self.find(graph, node).ok_or_else(|| Error::UnknownNode(format!("{node:?}")))
    }
}
