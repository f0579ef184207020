//! Every step of level 3 against levels 2 and 1, over the plainest structures that keep the laws.

mod refines_queue {
    mod bellman_ford;
    mod boruvka;
    mod dijkstra;
    mod hints;
    mod index;
    mod kruskal;
    mod models;
    mod pairs;
    mod prim;
    mod weights;
}

use lightedge_refine::{Both, Ledger, Refinement, Run};
use lightedge_testkit::assert_passes;

/// Holds a run against `level` and the level above it. `step` gives the state after each step.
/// Returns the last state, which is judged as an answer if `answered` says so afterwards.
fn lockstep<R: Refinement>(
    level: &R,
    first: R::State,
    step: &mut dyn FnMut() -> Option<R::State>,
    answered: &dyn Fn() -> bool,
) -> R::State {
    let (both, mut ledger) = (Both(level), Ledger::new());
    let mut run = Run::start(&both, both.lift(first), &mut ledger);
    while let Some(next) = step() {
        run.advance(both.lift(next), &mut ledger);
        assert_passes(&ledger);
    }
    if answered() {
        run.finish(&mut ledger);
    }
    assert_passes(&ledger);
    run.state().0.clone()
}
