//! Level-3 Prim as a level-2 state.

use std::ops::Range;

use lightedge_generic::prim::Prim;
use lightedge_queue::prim::{self as level2, State};
use lightedge_refine::{Ledger, Level, Refinement};
use lightedge_spec::{Mention, NodeSet};

use super::{Progress, edge_between};
use crate::laws::{IN_TREE, Log, WatchedGraph, WatchedMap, WatchedQueue};
use crate::parts::Parts;
use crate::shipped::{M_INVAR, Q_INVAR, Row, invariant};
use crate::teaching::tape::Snapshot;
use crate::{Exact, Plan, Task};

type Watched<'a, W> = Prim<
    WatchedGraph<'a, W>,
    Range<u32>,
    WatchedQueue<'a, W>,
    WatchedMap<'a, (u32, u32)>,
    WatchedMap<'a, ()>,
>;

pub(super) struct Subject<'a, W> {
    prim: Watched<'a, W>,
    plan: &'a Plan,
    level: &'a level2::Prim,
    log: &'a Log,
}

impl<'a, W: Exact> Subject<'a, W> {
    pub fn new(plan: &'a Plan, level: &'a level2::Prim, parts: Parts<'a, W>, log: &'a Log) -> Self {
        let roots = match plan.task {
            Task::Prim { root: Some(root), .. } => root as u32..root as u32 + 1,
            _ => 0..plan.input.nodes() as u32,
        };
        let (graph, queue) =
            (WatchedGraph::new(parts.graph, plan, log), WatchedQueue::new(parts.queue, parts.monotone, log));
        let prim = Prim::new(
            graph,
            roots,
            queue,
            WatchedMap::new(parts.parent, log),
            WatchedMap::new(parts.in_tree, log),
        );
        Self { prim, plan, level, log }
    }

    fn visited(&self) -> NodeSet {
        self.prim.in_tree().entries().map(|(node, ())| node).collect()
    }
}

impl<W: Exact> super::Subject for Subject<'_, W> {
    type Level = level2::Prim;
    const SNAPSHOT: fn(State) -> Snapshot = Snapshot::Prim;

    fn step(&mut self) -> Progress {
        self.prim.step().map_or(Progress::Ended, |_| Progress::Stepped)
    }

    /// The roots are the first one, and the visited nodes that have no parent.
    fn state(&self) -> State {
        let edge = |(node, &(from, id))| (node, edge_between(self.plan, from as usize, node, id));
        let mut state = State {
            queue: self.prim.queue().entries(),
            parent: self.prim.parent().entries().map(edge).collect(),
            ..self.level.initial()
        };
        state.roots.extend(self.visited().into_iter().filter(|node| !state.parent.contains_key(node)));
        state
    }

    fn compare(&self, state: &State) {
        self.prim.queue().compare();
        self.prim.parent().compare();
        self.prim.in_tree().compare();
        let mut tree = self.level.abstraction(state).nodes();
        tree.retain(|node| !state.queue.contains_key(node));
        let odd = tree.symmetric_difference(&self.visited()).next().copied();
        self.log.note(
            &IN_TREE,
            "the set of visited nodes disagrees with Q and π about {}",
            odd.map(|node| [Mention::Node(node)]),
        );
    }

    fn inspect(&self, ledger: &mut Ledger) {
        invariant(&Q_INVAR, self.prim.queue(), ledger);
        invariant(&M_INVAR, self.prim.parent(), ledger);
        invariant(&M_INVAR, self.prim.in_tree(), ledger);
    }

    fn answer(&self, state: &State) -> Vec<Row> {
        state.parent.values().map(|edge| (None, Some(edge.id))).collect()
    }
}
