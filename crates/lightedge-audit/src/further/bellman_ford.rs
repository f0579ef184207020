//! Level-3 Bellman and Ford in lockstep with levels 2 and 1, and then against the public API.

use std::collections::{BTreeMap, VecDeque};

use lightedge::backend::{Backend, Packed};
use lightedge_generic::bellman_ford::{Agenda, BellmanFord};
use lightedge_generic::{Adjacency, Map};
use lightedge_queue::bellman_ford::{self as level2, State};
use lightedge_refine::{Both, Ledger, Level, Run, Witness};
use lightedge_spec::{self as spec, Edge, Node};

use crate::lockstep::Outcome;
use crate::shipped::{CERTIFICATE, SAME_ANSWER};
use crate::{Error, Input};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    ScansOnce,
    LosesNode,
    NegativeIsZero,
    SkipsNegative,
}

struct Lists(Vec<Vec<Edge>>, Option<Flaw>);

impl Adjacency for Lists {
    type Node = u32;
    type Edge = Edge;
    type Weight = i128;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, i128, Edge)> {
        let edges = self.0[*node as usize]
            .iter()
            .filter(|edge| edge.weight >= 0 || self.1 != Some(Flaw::SkipsNegative));
        edges.map(|&edge| {
            (
                edge.to as u32,
                if self.1 == Some(Flaw::NegativeIsZero) { edge.weight.max(0) } else { edge.weight },
                edge,
            )
        })
    }
}

/// First in, first out.
struct Queue {
    waiting: VecDeque<u32>,
    was_added: Vec<bool>,
    flaw: Option<Flaw>,
}

impl Agenda<u32> for Queue {
    fn add(&mut self, node: u32) {
        let is_barred =
            std::mem::replace(&mut self.was_added[node as usize], true) && self.flaw == Some(Flaw::ScansOnce);
        if self.flaw == Some(Flaw::LosesNode) {
            self.waiting.clear();
        }
        if !is_barred && !self.waiting.contains(&node) {
            self.waiting.push_back(node);
        }
    }

    fn take(&mut self) -> Option<u32> {
        self.waiting.pop_front()
    }
}

fn level(input: &Input, source: Node) -> Result<level2::BellmanFord, Error> {
    Ok(level2::BellmanFord(spec::bellman_ford::BellmanFord::new(input.digraph(), source)?))
}

pub(super) fn explore(input: &Input, source: Node, ledger: &mut Ledger) -> Result<[usize; 2], Error> {
    let level = level(input, source)?;
    Ok([
        lightedge_refine::explore(&level.0, ledger).len(),
        lightedge_refine::explore(&Both(&level), ledger).len(),
    ])
}

pub(super) fn lockstep(input: &Input, source: Node, flaw: Option<Flaw>) -> Result<Outcome, Error> {
    let (level, packed, nodes) = (level(input, source)?, Packed::default(), input.nodes());
    let mut lists = vec![Vec::new(); nodes];
    level.0.graph().edges().iter().for_each(|&edge| lists[edge.from].push(edge));
    let queue = Queue { waiting: VecDeque::new(), was_added: vec![false; nodes], flaw };
    let mut shipped =
        BellmanFord::new(Lists(lists, flaw), source as u32, queue, packed.map(nodes), packed.map(nodes));
    let (both, mut ledger, mut state) = (Both(&level), Ledger::new(), level.initial());
    let mut run = Run::start(&both, both.initial(), &mut ledger);
    while state.walks.cycle().is_none() && matches!(shipped.step(), Ok(Some(_))) {
        let distance =
            (0..nodes).filter_map(|node| Some((node, *shipped.distance().get(&(node as u32))?))).collect();
        let parent =
            (0..nodes).filter_map(|node| Some((node, shipped.parent().get(&(node as u32))?.1))).collect();
        let agenda = shipped.agenda().waiting.iter().map(|&node| node as usize).collect();
        state = State { walks: spec::bellman_ford::State { distance, parent }, agenda };
        if ledger.passed() {
            run.advance(both.lift(state.clone()), &mut ledger);
        }
    }
    if ledger.passed() {
        run.finish(&mut ledger);
        let distances = state.walks.cycle().is_none().then_some(&state.walks.distance);
        judge_api(level.0.graph(), source, distances, &mut ledger)?;
    }
    let mut verdict = Ledger::new();
    level.0.invariant(&state.walks, &mut verdict);
    level.0.finish(&state.walks, &mut verdict);
    Ok(Outcome { ledger, answer: None, right_anyway: verdict.passed() })
}

/// The API takes the nodes in another order, so only its distances must be the same, or that it finds a cycle.
fn judge_api(
    graph: &spec::Digraph,
    source: Node,
    audited: Option<&BTreeMap<Node, i128>>,
    ledger: &mut Ledger,
) -> Result<(), Error> {
    let shipped = lightedge::Digraph::new(
        graph.nodes().iter().copied(),
        graph.edges().iter().map(|edge| (edge.from, edge.to, edge.weight)),
    )?;
    let distances = match shipped.bellman_ford(&source) {
        Err(lightedge::Error::NegativeCycle(_)) => None,
        outcome => {
            let paths = outcome?;
            ledger.record(
                &CERTIFICATE,
                paths.verify().err().map(|violation| Witness::new(violation.to_string())),
            );
            Some(BTreeMap::from_iter(paths.reached().map(|row| (*row.node(), row.distance()))))
        }
    };
    ledger.record(
        &SAME_ANSWER,
        (distances.as_ref() != audited)
            .then(|| Witness::new("the API gives other distances, or differs about a cycle")),
    );
    Ok(())
}
