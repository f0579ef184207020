//! Lesson 2: the student's invariant must do for a proof of level 1's Prim.
//!
//! A proof knows nothing of a state but that the invariant holds there. So every state is tried, and not
//! only those that a run reaches.

use lightedge_refine::Level;
use lightedge_spec::Graph;
use lightedge_spec::prim::{Prim, State};
use lightedge_spec::sets::subsets;
use lightedge_spec::tree::is_subset_mst;

use crate::small::{ROOT, describe, flaw, graphs, show};
use crate::{Verdict, on_each};

/// Judges an invariant of Prim's algorithm.
pub fn invariant(holds: impl Fn(&Graph, &State) -> bool) -> Verdict {
    let count = on_each(graphs(4), describe, |graph| {
        let prim = Prim::tree(graph, ROOT).map_err(|error| error.to_string())?;
        let start = prim.initial();
        if !holds(graph, &start) {
            return Err("Your invariant is false at the start: the root is a, and no edge is chosen.".into());
        }
        states(&prim).filter(|state| holds(graph, state)).try_for_each(|state| from(&prim, &state, &holds))
    });
    Verdict(count.map(|count| {
        format!(
            "on {count} graphs it holds at the start, each step keeps it, and it gives the specification."
        )
    }))
}

/// Every set of chosen edges, whether a run reaches it or not.
fn states(prim: &Prim) -> impl Iterator<Item = State> {
    subsets(prim.graph().edges()).into_iter().map(|tree| State { tree, ..prim.initial() })
}

/// What is owed in a state where the invariant holds.
fn from(prim: &Prim, state: &State, holds: impl Fn(&Graph, &State) -> bool) -> Result<(), String> {
    let (graph, steps) = (prim.graph(), prim.steps(state));
    let here =
        || format!("Your invariant holds when the root is a and {} is chosen.", show(graph, &state.tree));
    if let Some(next) = steps.iter().find(|next| !holds(graph, next)) {
        let added = show(graph, &(&next.tree - &state.tree));
        return Err(format!("{}\nA step may add {added}, and that breaks it.", here()));
    }
    match steps.is_empty().then(|| flaw(graph, &state.tree)).flatten() {
        Some(flaw) => {
            Err(format!("{}\nIt is too weak: no step is left, yet {flaw}.{}", here(), advice(holds)))
        }
        None => Ok(()),
    }
}

/// Says which of the two things that a proof needs the invariant leaves open. One smallest counterexample serves many different
/// attempts, so it cannot tell a student that they have come nearer.
fn advice(holds: impl Fn(&Graph, &State) -> bool) -> String {
    let (mut is_safe, mut is_rooted) = (true, true);
    for graph in graphs(3) {
        let Ok(prim) = Prim::tree(&graph, ROOT) else { continue };
        for state in states(&prim).filter(|state| holds(&graph, state)) {
            is_safe &= is_subset_mst(&graph, &state.tree);
            is_rooted &= graph.restrict_edges(&state.tree).reachable(&state.roots) == state.nodes();
        }
    }
    let loose = "chosen edges that other chosen edges do not connect to the root";
    let heavy = "chosen edges that no minimum spanning tree holds";
    match (is_safe, is_rooted) {
        (false, false) => format!("\nIt allows {heavy}.\nIt also allows {loose}."),
        (true, false) => format!("\nIt rightly rules out {heavy}.\nIt still allows {loose}."),
        (false, true) => format!("\nIt rightly rules out {loose}.\nIt still allows {heavy}."),
        (true, true) => String::new(),
    }
}
