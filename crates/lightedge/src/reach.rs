//! Which nodes some path leads to, whatever it weighs.

use hashbrown::HashSet;
use lightedge_generic::Adjacency;

use crate::backend::Packed;

/// The nodes that `sources` reach, or `None` if there are more than `budget` of the sources and those nodes' edges.
fn within_budget(graph: &impl Adjacency<Node = u32>, sources: &[u32], budget: usize) -> Option<HashSet<u32>> {
    let mut left = budget.checked_sub(sources.len())?;
    let (mut reached, mut pending) = (HashSet::new(), sources.to_vec());
    while let Some(node) = pending.pop() {
        if reached.insert(node) {
            for (end, ..) in graph.adjacent(&node) {
                left = left.checked_sub(1)?;
                pending.push(end);
            }
        }
    }
    Some(reached)
}

/// The nodes that `source` reaches. It tells a route that overflows from no route at all.
#[cold]
pub(crate) fn all(graph: &impl Adjacency<Node = u32>, source: u32) -> HashSet<u32> {
    within_budget(graph, &[source], usize::MAX).unwrap_or_default()
}

/// Whether `sources` reach so little of a graph of this many nodes that arrays of its size would cost more than
/// the search.
pub(crate) fn is_small(
    packed: &Packed,
    graph: &impl Adjacency<Node = u32>,
    nodes: usize,
    sources: &[u32],
) -> bool {
    within_budget(graph, sources, nodes / packed.full_share).is_some()
}
