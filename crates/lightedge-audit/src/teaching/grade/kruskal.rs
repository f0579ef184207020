//! A student's run of Kruskal's algorithm: the edges added.

use lightedge_refine::Level;
use lightedge_spec::forest::Components;
use lightedge_spec::kruskal::{State, TAKE_LIGHTEST};
use lightedge_spec::{Edge, EdgeSet};

use super::{Guided, Move, Objection, in_words, judge_end, judge_step, meant, nearly_meant};
use crate::Plan;
use crate::teaching::allowed::{self, Kruskal, choose};

pub(super) struct Run<'a> {
    plan: &'a Plan,
    level: &'a Kruskal,
    state: State<Edge>,
}

impl<'a> Run<'a> {
    pub fn new(plan: &'a Plan, level: &'a Kruskal) -> Self {
        Self { plan, level, state: level.initial() }
    }

    /// The state without the edges that would close a cycle. `spared` stays, for the step rule to object to.
    fn cleared(&self, spared: Option<Edge>) -> State<Edge> {
        let (trees, mut next) = (Components::of(&self.state.chosen), self.state.clone());
        next.remaining.retain(|edge| !trees.connects(edge));
        next.remaining.extend(spared);
        next
    }

    fn without(&self, edge: Edge) -> State<Edge> {
        State { chosen: self.state.chosen.clone(), remaining: &self.state.remaining - &EdgeSet::from([edge]) }
    }
}

impl Guided for Run<'_> {
    fn make(&mut self, step: &Move) -> Result<(), Objection> {
        let edge =
            meant(self.plan, step, &self.state.chosen).map_err(|why| Objection(&TAKE_LIGHTEST, why))?;
        if step.is_rejected {
            return judge_step(self.level, &self.state, &self.without(edge));
        }
        let cleared = self.cleared(Some(edge));
        if cleared != self.state {
            judge_step(self.level, &self.state, &cleared)?;
        }
        judge_step(self.level, &cleared, &choose(&cleared, edge))?;
        // The discards are made afresh for each move, so that any later move can still name one of those edges.
        self.state = choose(&self.state, edge);
        Ok(())
    }

    /// An edge that closes a cycle joins no trees, so it changes nothing that a later step depends on.
    fn force(&mut self, step: &Move) {
        match nearly_meant(self.plan, step, &self.state.chosen) {
            Some(edge) if Components::of(&self.state.chosen).connects(&edge) => {}
            Some(edge) if step.is_rejected => self.state = self.without(edge),
            Some(edge) => self.state = choose(&self.state, edge),
            None => {}
        }
    }

    fn tree(&self) -> Option<&EdgeSet> {
        Some(&self.state.chosen)
    }

    fn end(&self) -> Result<(), Objection> {
        judge_end(self.level, &self.state)
    }

    fn allowed(&self) -> Vec<String> {
        in_words(self.plan, allowed::kruskal(self.level, &self.cleared(None)))
    }
}
