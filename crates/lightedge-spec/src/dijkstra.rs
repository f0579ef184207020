//! Dijkstra's algorithm over estimates and a finished set (§6.1), with paths as in Nordhoff and
//! Lammich: finish any node of least estimate, and offer its edges to their ends.
//!
//! It starts from a set of sources, all at zero, and may stop at a target or a cut-off.

mod invariant;

use std::collections::BTreeMap;

use lightedge_refine::{Check, Ledger, Level, Witness, checks};

use crate::edge::sums_fit;
use crate::sets::{choices, one_more, with};
use crate::{Digraph, Edge, Error, Node, NodeSet, Weight, say};

checks! { level 1;
    DINIT "dinit" "The run begins with the sources at zero, and nothing else estimated or finished.";
    POP_MIN "pop_min" "A step finishes one node, no unfinished node has a smaller estimate, and the search is not over.";
    UPDATE_SPEC "update_spec" "Each node keeps the better of its old path and the paths over the node just finished.";
    UPPER_BOUND "D_invar.upper_bound" "No estimate is below the true distance.";
    PRECISE "D_invar.precise" "A finished node's estimate is its true distance.";
    CONSISTENT "D_invar.consistent" "No edge from a finished node improves an estimate.";
    SOURCES "D_invar.sources" "Every source is estimated at zero.";
    DINVAR "dinvar" "Each estimate is the weight of a real path from a source, over finished nodes only.";
    MEASURE "unfinished_nodes" "Each step leaves fewer nodes unfinished.";
    IS_SHORTEST_PATH_MAP "is_shortest_path_map" "The nodes asked for are finished, each with a shortest path.";
}

/// What is asked of a search.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Question {
    /// Where paths may start.
    pub sources: NodeSet,
    /// The search is over once this node is finished.
    pub target: Option<Node>,
    /// No node farther than this is finished.
    pub within: Option<Weight>,
}

/// What Dijkstra's algorithm knows at level 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// `D`. A missing node is at ∞.
    pub estimate: BTreeMap<Node, Weight>,
    /// `S`.
    pub finished: NodeSet,
    /// `res`, with each path kept as its last edge so that a state stays linear in size.
    /// A source's path is empty.
    pub last: BTreeMap<Node, Edge>,
}

impl State {
    /// `res v`: the whole path. `None` if the node has no estimate, or its edges form a cycle.
    pub fn path(&self, node: Node) -> Option<Vec<Edge>> {
        let backwards = std::iter::successors(self.last.get(&node), |edge| self.last.get(&edge.from));
        let mut path: Vec<Edge> = backwards.take(self.last.len() + 1).copied().collect();
        path.reverse();
        (self.estimate.contains_key(&node) && path.len() <= self.last.len()).then_some(path)
    }
}

/// Dijkstra's algorithm on one graph and question.
#[derive(Clone, Debug)]
pub struct Dijkstra {
    graph: Digraph,
    question: Question,
    delta: BTreeMap<Node, Weight>,
}

/// For a node: its estimate after a step, and each last edge it may then have.
type Update = (Option<Weight>, Vec<Option<Edge>>);

impl Dijkstra {
    /// # Errors
    /// If a source or the target is not a node, a weight is negative, or sums could overflow.
    pub fn new(graph: &Digraph, question: Question) -> Result<Self, Error> {
        let mut named = question.sources.iter().chain(&question.target);
        if let Some(&node) = named.find(|node| !graph.nodes().contains(node)) {
            return Err(Error::UnknownNode(graph.names().show(node)));
        }
        if let Some(&edge) = graph.edges().iter().find(|edge| edge.weight < 0) {
            return Err(Error::NegativeWeight(graph.names().show(edge)));
        }
        sums_fit(graph.edges())?;
        Ok(Self { graph: graph.clone(), delta: graph.distances(&question.sources), question })
    }

    /// The graph searched.
    pub fn graph(&self) -> &Digraph {
        &self.graph
    }

    /// What is asked.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// The nodes that may be finished next: those of least estimate, unless the search is over.
    pub fn candidates(&self, state: &State) -> Vec<Node> {
        if self.question.target.is_some_and(|target| state.finished.contains(&target)) {
            return Vec::new();
        }
        let open = || state.estimate.iter().filter(|(node, _)| !state.finished.contains(node));
        let least = open().map(|(_, &estimate)| estimate).min().filter(|&least| self.in_range(least));
        open().filter(|&(_, &estimate)| Some(estimate) == least).map(|(&node, _)| node).collect()
    }

    fn in_range(&self, distance: Weight) -> bool {
        self.question.within.is_none_or(|within| distance <= within)
    }

    /// `update_spec`, for the ends of the edges from `node`. A finished node and a source keep
    /// their paths; any other may swap its path for an equally short one.
    fn updates(&self, state: &State, node: Node) -> BTreeMap<Node, Update> {
        let mut updates = BTreeMap::new();
        let Some(start) = state.estimate.get(&node) else { return updates };
        let settled =
            |end| end == node || state.finished.contains(&end) || self.question.sources.contains(&end);
        for edge in self.graph.succ(node).filter(|edge| !settled(edge.to)) {
            let offer = start.saturating_add(edge.weight);
            let (best, lasts) = updates.entry(edge.to).or_insert_with(|| kept(state, edge.to));
            if best.is_none_or(|best| offer < best) {
                (*best, *lasts) = (Some(offer), Vec::new());
            }
            if *best == Some(offer) {
                lasts.push(Some(edge));
            }
        }
        updates
    }

    fn not_least(&self, from: &State, node: Node) -> Option<Witness> {
        let estimate = |node| from.estimate.get(&node);
        let candidates = self.candidates(from);
        (!candidates.contains(&node)).then(|| match candidates.first() {
            Some(&best) => {
                let sentence = "finished {} at {}, but {} is nearer, at {}";
                say!(self.graph, sentence, node, estimate(node), best, estimate(best))
            }
            None => say!(self.graph, "finished {}, but the search was over", node),
        })
    }

    fn bad_update(&self, from: &State, node: Node, to: &State) -> Option<Witness> {
        let updates = self.updates(from, node);
        let mentioned = to.estimate.keys().chain(to.last.keys());
        let nodes: NodeSet = self.graph.nodes().iter().chain(mentioned).copied().collect();
        nodes.into_iter().find_map(|end| {
            let (best, lasts) = updates.get(&end).cloned().unwrap_or_else(|| kept(from, end));
            let actual = to.estimate.get(&end);
            if actual != best.as_ref() {
                let sentence = "after {} is finished, {} should be at {}, not {}";
                return Some(say!(self.graph, sentence, node, end, best.as_ref(), actual));
            }
            let allowed = lasts.contains(&to.last.get(&end).copied());
            (!allowed).then(|| say!(self.graph, "after {} is finished, {} has the wrong path", node, end))
        })
    }
}

fn kept(state: &State, node: Node) -> Update {
    (state.estimate.get(&node).copied(), vec![state.last.get(&node).copied()])
}

impl Level for Dijkstra {
    type State = State;
    const START: &Check = &DINIT;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        let estimate = self.question.sources.iter().map(|&source| (source, 0)).collect();
        State { estimate, ..State::default() }
    }

    fn steps(&self, state: &State) -> Vec<State> {
        let mut steps = Vec::new();
        for node in self.candidates(state) {
            let updates = self.updates(state, node);
            let mut next = State { finished: with(&state.finished, node), ..state.clone() };
            next.estimate.extend(updates.iter().filter_map(|(&end, update)| Some((end, update.0?))));
            for picks in choices(updates.into_iter().map(|(end, update)| (end, update.1))) {
                next.last.extend(picks.into_iter().filter_map(|(end, edge)| Some((end, edge?))));
                steps.push(next.clone());
            }
        }
        steps
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        let Some(node) = one_more(&from.finished, &to.finished) else {
            return ledger
                .record(&POP_MIN, Some(Witness::new("the step does not finish exactly one new node")));
        };
        ledger.record(&POP_MIN, self.not_least(from, node));
        ledger.record(&UPDATE_SPEC, self.bad_update(from, node, to));
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        ledger.record(&UPPER_BOUND, self.below_distance(state));
        ledger.record(&PRECISE, self.imprecise(state));
        ledger.record(&CONSISTENT, self.inconsistent(state));
        ledger.record(&SOURCES, self.source_not_at_zero(state));
        ledger.record(&DINVAR, self.bad_path(state, &state.estimate.keys().copied().collect()));
    }

    fn measure(&self, state: &State) -> usize {
        self.graph.nodes().difference(&state.finished).count()
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let fault = (self.imprecise(state))
            .or_else(|| self.bad_path(state, &state.finished))
            .or_else(|| self.wrong_extent(state));
        ledger.record(&IS_SHORTEST_PATH_MAP, fault);
    }
}
