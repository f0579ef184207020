//! A partition of the nodes, which gives for each node the least node of its class.

use std::collections::BTreeMap;

use lightedge_refine::Witness;
use lightedge_spec::forest::Components;
use lightedge_spec::{Edge, EdgeSet, Graph, Node, say};

/// `per_union` on the edge's ends.
pub(crate) fn unite(partition: &mut BTreeMap<Node, Node>, edge: &Edge) {
    if let (Some(&a), Some(&b)) = (partition.get(&edge.from), partition.get(&edge.to)) {
        partition.values_mut().filter(|class| **class == a.max(b)).for_each(|class| *class = a.min(b));
    }
}

/// Against `uf_graph_invar`: a node whose class is not its component under the chosen edges.
pub(crate) fn wrong_class(
    graph: &Graph,
    partition: &BTreeMap<Node, Node>,
    chosen: &EdgeSet,
) -> Option<Witness> {
    if !partition.keys().eq(graph.nodes()) {
        return Some(Witness::new("the partition is not over the graph's nodes"));
    }
    let components = Components::of(chosen);
    let mut least = BTreeMap::new();
    partition.iter().find_map(|(&node, &class)| {
        let due = *least.entry(components.label(node)).or_insert(node);
        let sentence = "{} is in the class of {}, but the chosen edges put it in that of {}";
        (class != due).then(|| say!(graph, sentence, node, class, due))
    })
}
