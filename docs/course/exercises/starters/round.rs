//! Lesson 7: finish a round of Borůvka's algorithm. Fill in the BLANK, and run `cargo exercise round`.
//!
//! `Components::of(edges)` gives the components that `edges` form, and its `connects(edge)` says whether both ends of `edge`
//! lie in one of them.

use lightedge_exercises::Verdict;
#[allow(unused_imports, reason = "the blank needs it")]
use lightedge_spec::forest::Components;
use lightedge_spec::{Edge, EdgeSet};

/// The chosen edges after a round. `picks` has one light edge from each component.
pub fn join(chosen: &EdgeSet, picks: &[Edge]) -> EdgeSet {
    let mut chosen = chosen.clone();
    for &pick in picks {
        // BLANK: each pick was safe when the round began. Is it still?
        chosen.insert(pick);
    }
    chosen
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::round(join)
}
