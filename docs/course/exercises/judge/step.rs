//! Lesson 3: the student's step, seen through the student's abstraction, must refine level 1.

use lightedge_queue::prim as level2;
use lightedge_refine::{Ledger, Level};
use lightedge_spec::prim as level1;
use lightedge_spec::{EdgeSet, Graph, Node};

use crate::small::{ROOT, describe, flaw, graphs, show};
use crate::{Verdict, on_each};

/// Judges a step of Prim's algorithm over a queue, and its abstraction.
pub fn step(
    visit: impl Fn(&Graph, level2::State, Node) -> level2::State,
    abstraction: impl Fn(&level2::State) -> EdgeSet,
) -> Verdict {
    let count = on_each(graphs(6), describe, |graph| {
        let upper = level1::Prim::tree(graph, ROOT).map_err(|error| error.to_string())?;
        let start = level2::Prim(upper.clone()).initial();
        let attempt = Attempt { upper, visit: &visit, abstraction: &abstraction };
        if !abstraction(&start).is_empty() {
            return Err(format!("At the start {}, but no edge is chosen yet.", attempt.describe(&start)));
        }
        attempt.run_on(&start, &[])
    });
    Verdict(count.map(|count| format!("on {count} graphs, each of your runs is a run of level 1.")))
}

struct Attempt<'a> {
    upper: level1::Prim,
    visit: &'a dyn Fn(&Graph, level2::State, Node) -> level2::State,
    abstraction: &'a dyn Fn(&level2::State) -> EdgeSet,
}

impl Attempt<'_> {
    /// Follows every run from `state`, which the steps `visited` have led to.
    fn run_on(&self, state: &level2::State, visited: &[Node]) -> Result<(), String> {
        let graph = self.upper.graph();
        let Some(least) = state.queue.values().min() else {
            let flaw = flaw(graph, &(self.abstraction)(state));
            let complain = |flaw| self.after(visited, state, &format!("The run is over, yet {flaw}."));
            return flaw.map(complain).map_or(Ok(()), Err);
        };
        for (&node, _) in state.queue.iter().filter(|entry| entry.1 == least) {
            if visited.contains(&node) {
                let again =
                    format!("So {} is visited again, and the run may never end.", graph.names().show(node));
                return Err(self.after(visited, state, &again));
            }
            let (next, visited) = ((self.visit)(graph, state.clone(), node), [visited, &[node]].concat());
            if let Some(objection) = self.objection(state, &next) {
                return Err(self.after(&visited, &next, &objection));
            }
            self.run_on(&next, &visited)?;
        }
        Ok(())
    }

    /// What level 1 has against a step. It has nothing against one that it does not see.
    fn objection(&self, from: &level2::State, to: &level2::State) -> Option<String> {
        let seen = |state| level1::State { tree: (self.abstraction)(state), ..self.upper.initial() };
        let (from, to, mut ledger) = (seen(from), seen(to), Ledger::new());
        if from != to {
            self.upper.step(&from, &to, &mut ledger);
        }
        let (witness, before) =
            (ledger.violations().first()?.witness(), show(self.upper.graph(), &from.tree));
        Some(format!("Level 1 allows no step there from {before}: {witness}."))
    }

    fn after(&self, visited: &[Node], state: &level2::State, complaint: &str) -> String {
        let visited = Vec::from_iter(visited.iter().map(|&node| self.upper.graph().names().show(node)));
        format!("After you visit {}, {}.\n{complaint}", visited.join(", "), self.describe(state))
    }

    fn describe(&self, state: &level2::State) -> String {
        let (graph, names) = (self.upper.graph(), self.upper.graph().names());
        let queue = state.queue.iter().map(|(&node, priority)| format!("{}: {priority}", names.show(node)));
        let parent =
            state.parent.iter().map(|(&node, &edge)| format!("{}: {}", names.show(node), names.show(edge)));
        let (queue, parent) = (Vec::from_iter(queue).join(", "), Vec::from_iter(parent).join(", "));
        format!("Q = {{{queue}}} and π = {{{parent}}} stand for {}", show(graph, &(self.abstraction)(state)))
    }
}
