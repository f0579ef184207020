//! The choices that level 1 allows in a state, without listing all of its steps: Kruskal's are exponentially many.

use lightedge_refine::{Ledger, Level, Violation};
use lightedge_spec::matroid::Cycles;
use lightedge_spec::sets::{one_more, with};
use lightedge_spec::{Edge, EdgeSet, Mention, kruskal, prim};

pub(crate) type Kruskal = kruskal::Kruskal<Cycles>;

/// The first check that a level's step rule fails.
pub(crate) fn objection<L: Level>(level: &L, from: &L::State, to: &L::State) -> Option<Violation> {
    let mut ledger = Ledger::new();
    level.step(from, to, &mut ledger);
    ledger.violations().first().cloned()
}

/// The edges that Prim may add, or else the nodes at which a new tree may begin.
pub(crate) fn prim(level: &prim::Prim, state: &prim::State) -> Vec<Mention> {
    let choice = |next: &prim::State| {
        let root = || one_more(&state.roots, &next.roots).map(Mention::Node);
        one_more(&state.tree, &next.tree).map(Mention::Edge).or_else(root)
    };
    level.steps(state).iter().filter_map(choice).collect()
}

/// The edges that Kruskal may choose.
pub(crate) fn kruskal(level: &Kruskal, state: &kruskal::State<Edge>) -> Vec<Mention> {
    let least = state.remaining.iter().map(|edge| edge.weight).min();
    let lightest = state.remaining.iter().copied().filter(|edge| Some(edge.weight) == least);
    lightest
        .filter(|&edge| objection(level, state, &choose(state, edge)).is_none())
        .map(Mention::Edge)
        .collect()
}

/// Moves `edge` from the remaining to the chosen, be that allowed or not.
pub(crate) fn choose(state: &kruskal::State<Edge>, edge: Edge) -> kruskal::State<Edge> {
    kruskal::State { chosen: with(&state.chosen, edge), remaining: &state.remaining - &EdgeSet::from([edge]) }
}
