//! Lesson 3: refine level 1 with a queue. Fill in each BLANK, and run `cargo exercise step`.
//!
//! `state.queue` is `Q`, a map from nodes to priorities, and `state.parent` is `π`, from nodes to edges.
//! `state.roots` holds the root. At first `Q` has only the root, and `π` is empty.

use lightedge_exercises::Verdict;
use lightedge_queue::prim::State;
use lightedge_spec::{EdgeSet, Graph, Node};

/// One step. The judge calls it with each `node` of least priority in `Q`, until `Q` is empty.
pub fn visit(graph: &Graph, mut state: State, node: Node) -> State {
    state.queue.remove(&node);
    for edge in graph.edges() {
        let Some(neighbour) = edge.other(node) else { continue };
        // BLANK: which neighbours must be left alone?
        if !state.roots.contains(&neighbour) {
            state.queue.insert(neighbour, edge.weight);
            state.parent.insert(neighbour, *edge);
        }
    }
    state
}

/// The chosen edges of level 1 that `state` stands for.
pub fn abstraction(state: &State) -> EdgeSet {
    // BLANK: not every edge in π has been chosen.
    state.parent.values().copied().collect()
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::step(visit, abstraction)
}
