//! Level-3 Borůvka in lockstep with level 2, level 1 and the generic algorithm.

use std::collections::BTreeMap;

use lightedge::backend::{Backend, Packed};
use lightedge_generic::boruvka::{Boruvka, LightEdges, Step};
use lightedge_generic::{Structure, UnionFind};
use lightedge_queue::boruvka::{self as level2, State};
use lightedge_refine::{Both, Ledger, Level, Refinement, Run};
use lightedge_spec::safe_edge::SafeEdge;
use lightedge_spec::{self as spec, Edge, EdgeSet};

use crate::lockstep::Outcome;
use crate::{Error, Input};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    FirstEdge,
    EachNodePicks,
    OneWay,
    OneRound,
    KeepsCycle,
}

/// Finds the light edges by a pass over all of them. Of tied edges it prefers one that starts in the component, so that picks
/// do close cycles.
struct Scan<'a> {
    edges: &'a [Edge],
    flaw: Option<Flaw>,
    rounds: usize,
}

impl LightEdges<Edge> for Scan<'_> {
    fn light_edges(&mut self, component: &[u32]) -> Vec<(u32, u32, Edge)> {
        self.rounds += 1;
        if self.flaw == Some(Flaw::OneRound) && self.rounds > 1 {
            return Vec::new();
        }
        let leaving = || self.edges.iter().filter(|edge| component[edge.from] != component[edge.to]);
        let backward =
            leaving().filter(|_| self.flaw != Some(Flaw::OneWay)).map(|&edge| (edge.to, edge.from, edge));
        let mut picks = BTreeMap::new();
        for (inner, outer, edge) in leaving().map(|&edge| (edge.from, edge.to, edge)).chain(backward) {
            let picker = if self.flaw == Some(Flaw::EachNodePicks) { inner as u32 } else { component[inner] };
            let pick = (inner as u32, outer as u32, edge);
            let known = picks.entry(picker).or_insert(pick);
            if edge.weight < known.2.weight && self.flaw != Some(Flaw::FirstEdge) {
                *known = pick;
            }
        }
        picks.into_values().collect()
    }
}

struct Partition<U> {
    sound: U,
    always_unites: bool,
}

impl<U> Structure for Partition<U> {}

impl<U: UnionFind> UnionFind for Partition<U> {
    fn find(&self, node: u32) -> u32 {
        self.sound.find(node)
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        self.sound.union(a, b) || self.always_unites
    }
}

fn level(input: &Input) -> Result<level2::Boruvka, Error> {
    Ok(level2::Boruvka(spec::boruvka::Boruvka(SafeEdge::new(input.graph(false))?)))
}

pub(super) fn explore(input: &Input, ledger: &mut Ledger) -> Result<[usize; 2], Error> {
    let level = level(input)?;
    Ok([
        lightedge_refine::explore(&Both(&level.0), ledger).len(),
        lightedge_refine::explore(&Both(&level), ledger).len(),
    ])
}

pub(super) fn lockstep(input: &Input, flaw: Option<Flaw>) -> Result<Outcome, Error> {
    let (level, packed, nodes) = (level(input)?, Packed::default(), input.nodes());
    let partition =
        Partition { sound: packed.union_find(nodes), always_unites: flaw == Some(Flaw::KeepsCycle) };
    let mut boruvka = Boruvka::new(Scan { edges: input.edges(), flaw, rounds: 0 }, partition, nodes as u32);
    let (mut ledger, mut chosen, upper) = (Ledger::new(), EdgeSet::new(), Both(&level.0));
    let mut runs =
        (Run::start(&upper, upper.initial(), &mut ledger), Run::start(&level, level.initial(), &mut ledger));
    while let Some(step) = boruvka.step() {
        if let Step::Chose(.., edge) = step {
            chosen.insert(edge);
        }
        if ledger.passed() {
            let mut least = BTreeMap::new();
            let class =
                |node: usize| (node, *least.entry(boruvka.partition().find(node as u32)).or_insert(node));
            let picks = boruvka.picks().iter().map(|&(inner, _, edge)| (inner as usize, edge)).collect();
            let state = State { picks, partition: (0..nodes).map(class).collect(), chosen: chosen.clone() };
            runs.0.advance(upper.lift(level.abstraction(&state)), &mut ledger);
            runs.1.advance(state, &mut ledger);
        }
    }
    if ledger.passed() {
        runs.0.finish(&mut ledger);
        runs.1.finish(&mut ledger);
    }
    let mut verdict = Ledger::new();
    level.0.0.finish(&chosen, &mut verdict);
    Ok(Outcome { ledger, answer: None, right_anyway: verdict.passed() })
}
