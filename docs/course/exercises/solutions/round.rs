//! A solution to `starters/round.rs`.

use lightedge_exercises::Verdict;
use lightedge_spec::forest::Components;
use lightedge_spec::{Edge, EdgeSet};

/// The chosen edges after a round. `picks` has one light edge from each component.
pub fn join(chosen: &EdgeSet, picks: &[Edge]) -> EdgeSet {
    let mut chosen = chosen.clone();
    for &pick in picks {
        if !Components::of(&chosen).connects(&pick) {
            chosen.insert(pick);
        }
    }
    chosen
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::round(join)
}
