//! A solution to `starters/step.rs`.

use lightedge_exercises::Verdict;
use lightedge_queue::prim::State;
use lightedge_spec::{EdgeSet, Graph, Node};

/// One step. The judge calls it with each `node` of least priority in `Q`, until `Q` is empty.
pub fn visit(graph: &Graph, mut state: State, node: Node) -> State {
    state.queue.remove(&node);
    for edge in graph.edges() {
        let Some(neighbour) = edge.other(node) else { continue };
        let has_joined = state.parent.contains_key(&neighbour) && !state.queue.contains_key(&neighbour);
        let is_lighter = state.queue.get(&neighbour).is_none_or(|&known| edge.weight < known);
        if !state.roots.contains(&neighbour) && !has_joined && is_lighter {
            state.queue.insert(neighbour, edge.weight);
            state.parent.insert(neighbour, *edge);
        }
    }
    state
}

/// The chosen edges of level 1 that `state` stands for.
pub fn abstraction(state: &State) -> EdgeSet {
    let joined = state.parent.iter().filter(|(node, _)| !state.queue.contains_key(node));
    joined.map(|(_, &edge)| edge).collect()
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::step(visit, abstraction)
}
