//! Level-3 Kruskal as a level-2 state.

use lightedge_generic::WorkList;
use lightedge_generic::kruskal::{self, Acyclic, Greedy, Step};
use lightedge_queue::kruskal::{self as level2, State};
use lightedge_refine::Ledger;
use lightedge_spec::{Edge, EdgeSet};

use super::Progress;
use crate::Exact;
use crate::laws::{Log, WatchedPartition, WatchedWork};
use crate::parts::Parts;
use crate::shipped::{Row, UF_INVAR, WORK_INVAR, invariant};
use crate::teaching::tape::Snapshot;

pub(super) struct Subject<'a, W> {
    greedy: Greedy<WatchedWork<'a, W>, Acyclic<WatchedPartition<'a>>>,
    /// What the steps reported, which is how the API learns the answer too.
    chosen: EdgeSet,
}

impl<'a, W: Exact> Subject<'a, W> {
    pub fn new(parts: Parts<'a, W>, log: &Log) -> Self {
        let forest = Acyclic::new(WatchedPartition::new(parts.partition, log), parts.classes);
        Self { greedy: Greedy::new(WatchedWork::new(parts.work, log), forest), chosen: EdgeSet::new() }
    }
}

fn widen<W: Exact>(edge: kruskal::Edge<W>) -> Edge {
    Edge { id: edge.id as usize, from: edge.from as usize, to: edge.to as usize, weight: edge.weight.exact() }
}

impl<W: Exact> super::Subject for Subject<'_, W> {
    type Level = level2::Kruskal;
    const SNAPSHOT: fn(State) -> Snapshot = Snapshot::Kruskal;

    fn step(&mut self) -> Progress {
        let Some(step) = self.greedy.step() else { return Progress::Ended };
        if let Step::Chose(edge) = step {
            self.chosen.insert(widen(edge));
        }
        Progress::Stepped
    }

    fn state(&self) -> State {
        let mut work: Vec<Edge> = self.greedy.work().remaining().into_iter().map(widen).collect();
        work.sort_by_key(|edge| (edge.weight, edge.id));
        State { work, partition: self.greedy.chosen().partition().classes(), chosen: self.chosen.clone() }
    }

    fn compare(&self, _: &State) {
        self.greedy.chosen().partition().compare();
    }

    fn inspect(&self, ledger: &mut Ledger) {
        invariant(&UF_INVAR, self.greedy.chosen().partition(), ledger);
        invariant(&WORK_INVAR, self.greedy.work(), ledger);
    }

    fn answer(&self, state: &State) -> Vec<Row> {
        state.chosen.iter().map(|edge| (None, Some(edge.id))).collect()
    }
}
