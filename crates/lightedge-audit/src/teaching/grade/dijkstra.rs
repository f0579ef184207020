//! A student's run of Dijkstra's algorithm: the nodes finished. The student chooses, and level 2's inner loop
//! supplies the new estimates.

use lightedge_queue::dijkstra::{Dijkstra, State, foreach};
use lightedge_refine::{Level, Refinement};
use lightedge_spec::dijkstra::{DINVAR, IS_SHORTEST_PATH_MAP, POP_MIN, PRECISE};
use lightedge_spec::{Edge, EdgeSet, Node, Weight, say};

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

    /// Any parent will do over which a path is as short.
    fn judge_parent(&self, node: Node, parent: Node) -> Result<(), Objection> {
        let (graph, distance) = (self.level.0.graph(), self.state.queue.get(&node));
        let start = self.state.finished.get(&parent);
        let offer = |edge: Edge| Some(start?.saturating_add(edge.weight)).filter(|_| edge.to == node);
        let best = graph.succ(parent).filter_map(offer).min();
        let is_source = parent == node && self.level.0.question().sources.contains(&node);
        let witness = match best {
            _ if is_source || best.as_ref() == distance => return Ok(()),
            Some(best) => {
                say!(graph, "{} is at {}, but over {} it would be at {}", node, distance, parent, best)
            }
            None if start.is_none() => {
                say!(graph, "{} cannot be the parent of {}: it is not finished", parent, node)
            }
            None => say!(
                graph,
                "{} cannot be the parent of {}: no edge leads from one to the other",
                parent,
                node
            ),
        };
        Err(Objection(&DINVAR, witness.to_string()))
    }

    fn distance(&self, node: Node) -> Option<Weight> {
        self.level.0.graph().distances(&self.level.0.question().sources).get(&node).copied()
    }

    fn judge_unreachable(&self, node: Node) -> Result<(), Objection> {
        let Some(distance) = self.distance(node) else { return Ok(()) };
        let witness =
            say!(self.level.0.graph(), "{} is left at ∞, but a path of {} leads to it", node, distance);
        Err(Objection(&IS_SHORTEST_PATH_MAP, witness.to_string()))
    }

    /// The weight that is written as `claim`, if there is one. Weights are written in order, so halving finds it.
    fn weight_of(&self, claim: &str) -> Option<Weight> {
        let names = self.level.0.graph().names();
        let rank = |text: &str| (text.find('.').unwrap_or(text.len()), text.to_owned());
        let with_bit = |weight: Weight, bit: u32| {
            Some(weight | 1 << bit).filter(|&more| rank(&names.show(more)) <= rank(claim))
        };
        let weight =
            (0..Weight::BITS - 1).rev().fold(0, |weight, bit| with_bit(weight, bit).unwrap_or(weight));
        (names.show(weight) == claim).then_some(weight)
    }

    fn finished(&self, node: Node) -> State {
        foreach(&Vec::from_iter(self.level.0.graph().succ(node)), self.state.finish(node))
    }
}

impl Guided for Run<'_> {
    fn make(&mut self, step: &Move) -> Result<(), Objection> {
        let (level, node) = (self.level, step.first);
        if step.second.is_some() {
            return Err(Objection(&POP_MIN, "a step finishes a node, and this is an edge".to_owned()));
        }
        if step.is_rejected {
            return self.judge_unreachable(node);
        }
        let next = self.finished(node);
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
        step.via.into_iter().try_for_each(|parent| self.judge_parent(node, parent))?;
        self.state = next;
        Ok(())
    }

    /// The node is finished at the distance claimed, or else at its estimate, or else at its true distance.
    fn force(&mut self, step: &Move) {
        let node = step.first;
        let claimed = step.value.as_deref().and_then(|claim| self.weight_of(claim));
        let distance = claimed.or(self.state.queue.get(&node).copied()).or_else(|| self.distance(node));
        if let Some(distance) =
            distance.filter(|_| !step.is_rejected && !self.state.finished.contains_key(&node))
        {
            self.state.queue.insert(node, distance);
            self.state = self.finished(node);
        }
    }

    fn tree(&self) -> Option<&EdgeSet> {
        None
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
