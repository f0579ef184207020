//! A student's run of Prim's algorithm: the edges added, or the nodes in the order in which they join.

use lightedge_refine::Level;
use lightedge_spec::cut::crossing;
use lightedge_spec::prim::{LIGHT_EDGE, Prim, State};
use lightedge_spec::sets::with;
use lightedge_spec::{Edge, EdgeSet, Node, NodeSet, say};

use super::{Guided, Move, Objection, in_words, judge_end, judge_step, meant, nearly_meant};
use crate::Plan;
use crate::teaching::allowed;

pub(super) struct Run<'a> {
    plan: &'a Plan,
    level: &'a Prim,
    state: State,
    /// The roots that the student has yet to name.
    unnamed: NodeSet,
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
        Self { plan, level, unnamed: state.roots.clone(), state }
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

    /// The edge over which a node joins: from the parent that is claimed, or else a lightest from the tree.
    fn as_edge(&self, step: &Move) -> Option<Move> {
        let side = self.state.nodes();
        let ways = crossing(self.level.graph(), &side).filter(|edge| edge.other(step.first).is_some());
        let nearest = ways.min_by_key(|edge| edge.weight).and_then(|edge| edge.other(step.first));
        let parent =
            step.via.filter(|&via| via != step.first).or(nearest.filter(|_| !side.contains(&step.first)))?;
        Some(Move { first: parent, second: Some(step.first), ..step.clone() })
    }

    fn join(&mut self, step: &Move) -> Result<(), Objection> {
        let (graph, node) = (self.level.graph(), step.first);
        let is_outside = !self.state.nodes().contains(&node);
        if step.is_rejected && !graph.nodes().contains(&node) || self.unnamed.remove(&node) {
            return Ok(());
        }
        if let Some(edge) = self.as_edge(step).filter(|_| !step.is_rejected) {
            return self.grow(&edge);
        }
        let sentence = match (step.is_rejected, is_outside) {
            (true, _) => "{} is left out, but the tree can reach it",
            (_, true) => "no edge leads from the tree to {}",
            (_, false) => "{} is in the tree already",
        };
        let planted = self.planted(node).filter(|_| !step.is_rejected);
        self.state =
            planted.ok_or_else(|| Objection(&LIGHT_EDGE, say!(graph, sentence, node).to_string()))?;
        Ok(())
    }

    /// Prim's rule turns no edge down. To pass one over is wrong only if no other may be added.
    fn pass_over(&self, step: &Move) -> Result<(), Objection> {
        let edge = meant(self.plan, step, &self.state.tree).map_err(|why| Objection(&LIGHT_EDGE, why))?;
        let is_needed = matches!(&self.level.steps(&self.state)[..], [next] if next.tree.contains(&edge));
        let witness = say!(self.level.graph(), "turned down {}, the one light edge of the cut", edge);
        if is_needed { Err(Objection(&LIGHT_EDGE, witness.to_string())) } else { Ok(()) }
    }

    fn grow(&mut self, step: &Move) -> Result<(), Objection> {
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
}

impl Guided for Run<'_> {
    fn make(&mut self, step: &Move) -> Result<(), Objection> {
        match step.second {
            None => self.join(step),
            Some(_) if step.is_rejected => self.pass_over(step),
            Some(_) => self.grow(step),
        }
    }

    /// Where the graph has no such edge, its ends still count as in the tree.
    fn force(&mut self, step: &Move) {
        if step.is_rejected {
            return;
        }
        let as_edge = if step.second.is_none() { self.as_edge(step) } else { Some(step.clone()) };
        match as_edge.and_then(|step| nearly_meant(self.plan, &step, &self.state.tree)) {
            Some(edge) => self.state.tree.extend([edge]),
            None => self.state.roots.extend([step.first].into_iter().chain(step.second)),
        }
    }

    fn tree(&self) -> Option<&EdgeSet> {
        Some(&self.state.tree)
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
