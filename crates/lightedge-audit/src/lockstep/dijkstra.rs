//! Level-3 Dijkstra as a level-2 state.

use lightedge_generic::dijkstra::Dijkstra;
use lightedge_queue::dijkstra::{self as level2, State};
use lightedge_refine::{Ledger, Refinement};
use lightedge_spec::Edge;

use super::{Progress, edge_between};
use crate::exact::convert;
use crate::laws::{Log, OVERFLOW, WatchedGraph, WatchedMap, WatchedQueue};
use crate::parts::Parts;
use crate::shipped::{M_INVAR, Q_INVAR, Row, invariant};
use crate::teaching::tape::Snapshot;
use crate::{Error, Exact, Plan};

type Watched<'a, W> =
    Dijkstra<WatchedGraph<'a, W>, WatchedQueue<'a, W>, WatchedMap<'a, (u32, u32)>, WatchedMap<'a, W>>;

pub(super) struct Subject<'a, W: Exact> {
    dijkstra: Watched<'a, W>,
    plan: &'a Plan,
    level: &'a level2::Dijkstra,
    log: &'a Log,
}

impl<'a, W: Exact> Subject<'a, W> {
    pub fn new(
        plan: &'a Plan,
        level: &'a level2::Dijkstra,
        parts: Parts<'a, W>,
        log: &'a Log,
    ) -> Result<Self, Error> {
        let question = level.0.question();
        let (graph, queue) =
            (WatchedGraph::new(parts.graph, plan, log), WatchedQueue::new(parts.queue, parts.monotone, log));
        let sources = question.sources.iter().map(|&source| source as u32);
        let dijkstra = Dijkstra::new(
            graph,
            sources,
            queue,
            WatchedMap::new(parts.parent, log),
            WatchedMap::new(parts.finished, log),
        )
        .until(question.target.map(|target| target as u32), question.within.map(convert).transpose()?);
        Ok(Self { dijkstra, plan, level, log })
    }

    /// The edge in the direction that the search took it.
    fn arc(&self, to: usize, (from, id): (u32, u32)) -> Edge {
        Edge { from: from as usize, to, ..edge_between(self.plan, from as usize, to, id) }
    }

    fn judge_refusal(&self) {
        let state = self.level.abstraction(&super::Subject::state(self));
        let next = self.level.0.candidates(&state).first().and_then(|node| state.estimate.get(node));
        let needed = next.is_some_and(|&distance| W::from_exact(distance).is_none());
        self.log.note(
            &OVERFLOW,
            "the search gave up, but the next distance is {}",
            (!needed).then(|| [next.into()]),
        );
    }
}

impl<W: Exact> super::Subject for Subject<'_, W> {
    type Level = level2::Dijkstra;
    const SNAPSHOT: fn(State) -> Snapshot = Snapshot::Dijkstra;

    fn step(&mut self) -> Progress {
        match self.dijkstra.step() {
            Ok(finished) => finished.map_or(Progress::Ended, |_| Progress::Stepped),
            Err(_) => {
                self.judge_refusal();
                Progress::Refused
            }
        }
    }

    /// A node that is only aside is in `Q` at its least exact sum.
    fn state(&self) -> State {
        let mut state = State {
            queue: self.dijkstra.queue().entries(),
            finished: self
                .dijkstra
                .finished()
                .entries()
                .map(|(node, distance)| (node, distance.exact()))
                .collect(),
            parent: self
                .dijkstra
                .parent()
                .entries()
                .map(|(node, &via)| (node, self.arc(node, via)))
                .collect(),
        };
        for edge in self.dijkstra.aside().iter().map(|&(end, via)| self.arc(end as usize, via)) {
            let sum =
                state.finished.get(&edge.from).map_or(i128::MAX, |start| start.saturating_add(edge.weight));
            if !state.finished.contains_key(&edge.to)
                && state.queue.get(&edge.to).is_none_or(|&known| sum < known)
            {
                state.queue.insert(edge.to, sum);
                state.parent.insert(edge.to, edge);
            }
        }
        state
    }

    fn compare(&self, _: &State) {
        self.dijkstra.queue().compare();
        self.dijkstra.parent().compare();
        self.dijkstra.finished().compare();
    }

    fn inspect(&self, ledger: &mut Ledger) {
        invariant(&Q_INVAR, self.dijkstra.queue(), ledger);
        invariant(&M_INVAR, self.dijkstra.parent(), ledger);
        invariant(&M_INVAR, self.dijkstra.finished(), ledger);
    }

    fn answer(&self, state: &State) -> Vec<Row> {
        let row = |(&node, &distance)| (Some((node, distance)), state.parent.get(&node).map(|edge| edge.id));
        state.finished.iter().map(row).collect()
    }
}
