//! A student's run of Dijkstra's algorithm: the nodes finished. The student chooses, and level 2's inner loop
//! supplies the new estimates.

use lightedge_queue::dijkstra::{Dijkstra, State, foreach};
use lightedge_refine::{Level, Refinement};
use lightedge_spec::dijkstra::{POP_MIN, PRECISE};
use lightedge_spec::{Node, say};

use super::{Guided, Move, Objection, judge_end, judge_step};

pub(super) struct Run<'a> {
    level: &'a Dijkstra,
    state: State,
}

impl<'a> Run<'a> {
    pub fn new(level: &'a Dijkstra) -> Self {
        Self { level, state: level.initial() }
    }

    /// Why a node that is not in `Q` cannot be finished.
    fn unqueued(&self, node: Node) -> String {
        let graph = self.level.0.graph();
        let sentence = if self.state.finished.contains_key(&node) {
            "{} is finished already"
        } else if self.state.finished.is_empty() {
            "a run begins with its source, and {} is not one"
        } else {
            "{} is at ∞: no edge leads to it from a finished node"
        };
        say!(graph, sentence, node).to_string()
    }

    fn judge_claim(&self, node: Node, claim: &str) -> Result<(), Objection> {
        let names = self.level.0.graph().names();
        let (name, distance) = (names.show(node), names.show(self.state.queue.get(&node)));
        if claim == distance {
            return Ok(());
        }
        let reason = match self.state.parent.get(&node) {
            Some(&edge) => {
                let start = names.show(self.state.finished.get(&edge.from));
                format!("over {} from {} at {start}", names.show(edge), names.show(edge.from))
            }
            None => "as it is a source".to_owned(),
        };
        Err(Objection(
            &PRECISE,
            format!("finished {name} at {claim}, but its distance is {distance}, {reason}"),
        ))
    }
}

impl Guided for Run<'_> {
    fn make(&mut self, step: &Move) -> Result<(), Objection> {
        let (level, node) = (self.level, step.first);
        if step.second.is_some() {
            return Err(Objection(&POP_MIN, "a step finishes a node, and this is an edge".to_owned()));
        }
        let next = foreach(&Vec::from_iter(level.0.graph().succ(node)), self.state.finish(node));
        judge_step(&level.0, &level.abstraction(&self.state), &level.abstraction(&next)).map_err(
            |objection| {
                if self.state.queue.contains_key(&node) {
                    objection
                } else {
                    Objection(objection.0, self.unqueued(node))
                }
            },
        )?;
        step.value.iter().try_for_each(|claim| self.judge_claim(node, claim))?;
        self.state = next;
        Ok(())
    }

    fn end(&self) -> Result<(), Objection> {
        judge_end(&self.level.0, &self.level.abstraction(&self.state))
    }

    fn allowed(&self) -> Vec<String> {
        let (graph, state) = (self.level.0.graph(), self.level.abstraction(&self.state));
        let words = |node| say!(graph, "{} at {}", node, state.estimate.get(&node)).to_string();
        self.level.0.candidates(&state).into_iter().map(words).collect()
    }
}
