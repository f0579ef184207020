//! Finds the witness that last edges form no cycle. The judge checks what this finds, so it need
//! not be trusted.

use alloc::vec::Vec;

use lightedge_generic::Map;

/// A few lookups a node. Fills the empty map `rank` with a number for each of `finished` that is
/// above its parent's. Where parents form a cycle, one edge of that cycle breaks the rule.
pub fn rank_by_depth<N: Clone, E, R: Map<N, u32>>(
    finished: &[N],
    parent: &impl Map<N, (N, E)>,
    mut rank: R,
) -> R {
    let mut unranked = Vec::new();
    for start in finished {
        let mut next = Some(start);
        while let Some(node) = next.filter(|node| !rank.contains(node)) {
            rank.insert(node.clone(), 0);
            unranked.push(node);
            next = parent.get(node).map(|(from, _)| from);
        }
        let mut depth = next.and_then(|node| rank.get(node)).copied().unwrap_or(0);
        while let Some(node) = unranked.pop() {
            depth = depth.saturating_add(1);
            rank.insert(node.clone(), depth);
        }
    }
    rank
}
