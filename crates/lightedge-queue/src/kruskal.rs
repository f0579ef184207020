//! Kruskal's algorithm over a work list and a partition: `kruskal1` of Haslbeck, Lammich and
//! Biendarra. Comparing two classes replaces the test for a cycle.
//!
//! The source fixes the order of equal weights when it sorts. Here the list is sorted by weight
//! and then identity, and a step takes any edge of the leading weight, which allows the same runs.

use std::collections::BTreeMap;

use lightedge_refine::{Check, Ledger, Level, Refinement, Witness, checks};
use lightedge_spec::matroid::Cycles;
use lightedge_spec::sets::{one_more, subsets, with};
use lightedge_spec::{self as spec, Edge, EdgeSet, Graph, Node, say};

use crate::partition;

checks! { level 2;
    START "per_init" "At first every edge is in the work list and every node is in a class of its own.";
    UNITE "per_union" "A step that chooses takes a leading edge of the work list, and unites the two classes of its ends.";
    DROP "per_compare" "A step that does not choose drops only edges whose ends are in one class.";
    WSORTED "wsorted" "The work list is sorted by weight and holds no edge twice.";
    UF_GRAPH_INVAR "uf_graph_invar" "Two nodes are in one class exactly if the chosen edges connect them.";
    MEASURE "work_list_length" "Each step shortens the work list.";
    WORK_DONE "work_list_empty" "At the end the work list is empty.";
}

/// What Kruskal's algorithm knows at level 2.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// `l`: the edges not yet looked at, by weight and then identity.
    pub work: Vec<Edge>,
    /// `uf`: for each node, the least node of its class.
    pub partition: BTreeMap<Node, Node>,
    /// `T`.
    pub chosen: EdgeSet,
}

impl State {
    /// `per_compare`: whether the edge's ends are in one class.
    fn within_class(&self, edge: &Edge) -> bool {
        self.partition.get(&edge.from) == self.partition.get(&edge.to)
    }

    /// The edges that the next step may choose.
    fn candidates(&self) -> impl Iterator<Item = Edge> {
        let leading = self.work.chunk_by(|a, b| a.weight == b.weight).next().unwrap_or_default();
        leading.iter().copied().filter(|edge| !self.within_class(edge))
    }

    fn without(&self, gone: &EdgeSet) -> Self {
        let mut next = self.clone();
        next.work.retain(|edge| !gone.contains(edge));
        next
    }

    /// Chooses `edge`, with `per_union` on its ends.
    fn choose(&self, edge: Edge) -> Self {
        let mut next = Self { chosen: with(&self.chosen, edge), ..self.without(&EdgeSet::from([edge])) };
        partition::unite(&mut next.partition, &edge);
        next
    }
}

/// Kruskal's algorithm at level 2, on the input of a level-1 run.
#[derive(Clone, Debug)]
pub struct Kruskal(pub spec::kruskal::Kruskal<Cycles>);

impl Kruskal {
    fn graph(&self) -> &Graph {
        &self.0.0.0
    }

    fn bad_union(&self, from: &State, to: &State) -> Option<Witness> {
        let Some(edge) = one_more(&from.chosen, &to.chosen) else {
            return Some(Witness::new("the step does not choose exactly one edge"));
        };
        if !from.candidates().any(|candidate| candidate == edge) {
            return Some(say!(self.graph(), "{} does not lead the work list, or joins no two classes", edge));
        }
        let witness = || {
            say!(
                self.graph(),
                "choosing {} must unite its ends' classes and take it alone off the list",
                edge
            )
        };
        (from.choose(edge) != *to).then(witness)
    }

    fn bad_drop(&self, from: &State, to: &State) -> Option<Witness> {
        let dropped = &EdgeSet::from_iter(from.work.clone()) - &EdgeSet::from_iter(to.work.clone());
        if dropped.is_empty() || from.without(&dropped) != *to {
            return Some(Witness::new("the step neither chooses an edge nor only drops some"));
        }
        let &edge = dropped.iter().find(|edge| !from.within_class(edge))?;
        Some(say!(self.graph(), "dropped {}, whose ends are in two classes", edge))
    }

    fn unsorted(&self, state: &State) -> Option<Witness> {
        let pair =
            state.work.windows(2).find(|pair| (pair[0].weight, pair[0]) >= (pair[1].weight, pair[1]))?;
        Some(say!(self.graph(), "{} stands before {} in the work list", pair[0], pair[1]))
    }
}

impl Level for Kruskal {
    type State = State;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        let mut work = Vec::from_iter(self.graph().edges().clone());
        work.sort_by_key(|edge| edge.weight);
        let partition = self.graph().nodes().iter().map(|&node| (node, node)).collect();
        State { work, partition, chosen: EdgeSet::new() }
    }

    fn steps(&self, state: &State) -> Vec<State> {
        let inner = state.work.iter().copied().filter(|edge| state.within_class(edge)).collect();
        let drops = subsets(&inner).into_iter().skip(1).map(|gone| state.without(&gone));
        state.candidates().map(|edge| state.choose(edge)).chain(drops).collect()
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        if from.chosen == to.chosen {
            ledger.record(&DROP, self.bad_drop(from, to));
        } else {
            ledger.record(&UNITE, self.bad_union(from, to));
        }
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        ledger.record(&WSORTED, self.unsorted(state));
        ledger.record(&UF_GRAPH_INVAR, partition::wrong_class(self.graph(), &state.partition, &state.chosen));
    }

    fn measure(&self, state: &State) -> usize {
        state.work.len()
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let left = state.work.first();
        ledger.record(&WORK_DONE, left.map(|&edge| say!(self.graph(), "{} is still in the work list", edge)));
    }
}

impl Refinement for Kruskal {
    type Upper = spec::kruskal::Kruskal<Cycles>;

    fn upper(&self) -> &Self::Upper {
        &self.0
    }

    fn abstraction(&self, state: &State) -> spec::kruskal::State<Edge> {
        spec::kruskal::State { chosen: state.chosen.clone(), remaining: state.work.iter().copied().collect() }
    }
}
