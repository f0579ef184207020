//! Which ids are a graph's nodes. Some of petgraph's graphs panic when asked for the index of another.

use std::cell::OnceCell;
use std::fmt::Debug;
use std::hash::Hash;

use ::petgraph::visit::{IntoEdges, IntoNodeIdentifiers, NodeIndexable, VisitMap, Visitable};

use crate::Error;
use crate::graph::integer_of;

pub(super) struct Members<G: Visitable> {
    /// A test in O(1), which may miss a node.
    is_plainly_there: fn(G, G::NodeId) -> bool,
    /// All the nodes, listed when that test first fails.
    all: OnceCell<G::Map>,
    list: fn(G) -> G::Map,
}

/// The index of a node that the graph has.
pub(super) fn number<G: NodeIndexable>(graph: G, node: G::NodeId) -> u32 {
    graph.to_index(node) as u32
}

impl<G: Copy + NodeIndexable<NodeId: Debug> + Visitable> Members<G> {
    pub fn listed() -> Self
    where
        G: IntoNodeIdentifiers,
    {
        let list = |graph: G| {
            let mut all = graph.visit_map();
            for node in graph.node_identifiers() {
                all.visit(node);
            }
            all
        };
        Self { is_plainly_there: |_, _| false, all: OnceCell::new(), list }
    }

    /// Needs no list for a node that hashes as its own index, as a `NodeIndex` does, and has an edge.
    pub fn by_index() -> Self
    where
        G: IntoEdges<NodeId: Hash> + IntoNodeIdentifiers,
    {
        let is_plainly_there = |graph: G, node: G::NodeId| {
            let index = integer_of(&node).filter(|&index| index < graph.node_bound());
            let is_in_place = index.is_some_and(|index| graph.from_index(index) == node);
            is_in_place && graph.edges(node).next().is_some()
        };
        Self { is_plainly_there, ..Self::listed() }
    }

    pub fn find(&self, graph: G, node: G::NodeId) -> Option<u32> {
        let is_listed = || self.all.get_or_init(|| (self.list)(graph)).is_visited(&node);
        ((self.is_plainly_there)(graph, node) || is_listed()).then(|| number(graph, node))
    }

    pub fn require(&self, graph: G, node: G::NodeId) -> Result<u32, Error> {
        self.find(graph, node).ok_or_else(|| Error::UnknownNode(format!("{node:?}")))
    }
}

#[test]
fn the_nodes_are_listed_only_for_one_without_edges() {
    let mut graph = ::petgraph::stable_graph::StableDiGraph::<(), ()>::from_edges([(0, 1), (2, 3)]);
    graph.remove_node(2.into());
    let found = [0, 1, 2, 4].map(|node| {
        let members = Members::by_index();
        (members.find(&graph, node.into()), members.all.get().is_some())
    });
    assert_eq!(found, [(Some(0), false), (Some(1), true), (None, true), (None, true)]);
}
