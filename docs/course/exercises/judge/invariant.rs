//! Lesson 2: the student's invariant must do for a proof of level 1's Prim.
//!
//! A proof knows nothing of a state but that the invariant holds there. So every state is tried, and not
//! only those that a run reaches.

use lightedge_refine::Level;
use lightedge_spec::Graph;
use lightedge_spec::prim::{Prim, State};
use lightedge_spec::sets::subsets;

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
        let states = subsets(graph.edges()).into_iter().map(|tree| State { tree, ..start.clone() });
        states.filter(|state| holds(graph, state)).try_for_each(|state| from(&prim, &state, &holds))
    });
    Verdict(count.map(|count| {
        format!(
            "on {count} graphs it holds at the start, each step keeps it, and it gives the specification."
        )
    }))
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
        Some(flaw) => Err(format!("{}\nIt is too weak: no step is left, yet {flaw}.", here())),
        None => Ok(()),
    }
}
