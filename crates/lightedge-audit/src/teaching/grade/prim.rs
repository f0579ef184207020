//! A student's run of Prim's algorithm: the edges added.

use lightedge_refine::Level;
use lightedge_spec::cut::crossing;
use lightedge_spec::prim::{LIGHT_EDGE, Prim, State};
use lightedge_spec::sets::with;
use lightedge_spec::{Edge, Node, NodeSet};

use super::{Guided, Move, Objection, in_words, judge_end, judge_step, meant};
use crate::Plan;
use crate::teaching::allowed;

pub(super) struct Run<'a> {
    plan: &'a Plan,
    level: &'a Prim,
    state: State,
}

impl<'a> Run<'a> {
    /// A forest may begin anywhere. A node with no neighbour is a whole tree that no move will mention.
    pub fn new(plan: &'a Plan, level: &'a Prim, is_forest: bool) -> Self {
        let mut state = level.initial();
        if is_forest {
            let links = plan.edges().filter(|edge| edge.from != edge.to);
            state.roots =
                level.graph().nodes() - &NodeSet::from_iter(links.flat_map(|edge| [edge.from, edge.to]));
        }
        Self { plan, level, state }
    }

    fn add(&self, from: &State, edge: Edge) -> Result<State, Objection> {
        let next = State { roots: from.roots.clone(), tree: with(&from.tree, edge) };
        judge_step(self.level, from, &next).map(|()| next)
    }

    /// The state with a new tree at `root`, if level 1 allows one.
    fn planted(&self, root: Node) -> Option<State> {
        let next = State { roots: with(&self.state.roots, root), tree: self.state.tree.clone() };
        (next != self.state && judge_step(self.level, &self.state, &next).is_ok()).then_some(next)
    }
}

impl Guided for Run<'_> {
    fn make(&mut self, step: &Move) -> Result<(), Objection> {
        let edge = meant(self.plan, step, &self.state.tree).map_err(|why| Objection(&LIGHT_EDGE, why))?;
        let mut starts = [Some(step.first), step.second].into_iter().filter_map(|root| self.planted(root?));
        // The first edge of a tree does not say which of its ends is the root, so either may be.
        let next = match starts.next() {
            Some(start) => self
                .add(&start, edge)
                .or_else(|objection| starts.find_map(|start| self.add(&start, edge).ok()).ok_or(objection)),
            None => self.add(&self.state, edge),
        };
        self.state = next?;
        Ok(())
    }

    fn end(&self) -> Result<(), Objection> {
        judge_end(self.level, &self.state)
    }

    fn allowed(&self) -> Vec<String> {
        let (graph, side) = (self.level.graph(), self.state.nodes());
        if crossing(graph, &side).next().is_none() && side != *graph.nodes() {
            return vec!["a lightest edge at any node outside the trees so far".to_owned()];
        }
        in_words(self.plan, allowed::prim(self.level, &self.state))
    }
}
