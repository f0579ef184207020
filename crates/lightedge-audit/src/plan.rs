//! Levels 1 and 2, set up for one graph and task.

use lightedge::backend::Table;
use lightedge_queue as queue;
use lightedge_refine::{Both, Ledger, explore};
use lightedge_spec::{self as spec, Edge, Names, matroid::Cycles};

use crate::exact::convert;
use crate::{Error, Exact, Input, Task};

/// The specification of one task on one graph. Any number of runs can be held against it.
#[derive(Clone, Debug)]
pub struct Plan {
    pub(crate) input: Input,
    pub(crate) task: Task,
    pub(crate) level: Level2,
}

/// Each holds its level 1.
#[derive(Clone, Debug)]
pub(crate) enum Level2 {
    Prim(queue::prim::Prim),
    Dijkstra(queue::dijkstra::Dijkstra),
    Kruskal(queue::kruskal::Kruskal),
}

/// A graph in the forms that level 4 takes.
pub(crate) struct Concrete<W> {
    pub edges: Vec<(u32, u32, W)>,
    pub table: Table<W>,
}

impl Plan {
    /// # Errors
    /// If the task names a node that the graph lacks, a search meets a negative weight, or sums
    /// could overflow 128 bits.
    pub fn new(input: &Input, task: Task) -> Result<Self, Error> {
        let graph = || input.graph(task.maximum());
        let level = match &task {
            Task::Prim { root: Some(root), .. } => {
                Level2::Prim(queue::prim::Prim(spec::prim::Prim::tree(&graph(), *root)?))
            }
            Task::Prim { root: None, .. } => {
                Level2::Prim(queue::prim::Prim(spec::prim::Prim::forest(&graph())?))
            }
            Task::Dijkstra(question) => Level2::Dijkstra(queue::dijkstra::Dijkstra(
                spec::dijkstra::Dijkstra::new(&input.digraph(), question.clone())?,
            )),
            Task::Kruskal { .. } => {
                Level2::Kruskal(queue::kruskal::Kruskal(spec::kruskal::Kruskal(Cycles(graph()))))
            }
        };
        Ok(Self { input: input.clone(), task, level })
    }

    /// Judges every run that levels 1 and 2 allow, each against the level above it, and returns how
    /// many states the two have. Only small graphs can afford it.
    pub fn explore(&self, ledger: &mut Ledger) -> [usize; 2] {
        match &self.level {
            Level2::Prim(level) => {
                [explore(&Both(&level.0), ledger).len(), explore(&Both(level), ledger).len()]
            }
            Level2::Dijkstra(level) => [explore(&level.0, ledger).len(), explore(&Both(level), ledger).len()],
            Level2::Kruskal(level) => [explore(&level.0, ledger).len(), explore(&Both(level), ledger).len()],
        }
    }

    /// The most steps that a run can take.
    pub fn most_steps(&self) -> usize {
        if matches!(self.task, Task::Kruskal { .. }) { self.input.edges().len() } else { self.input.nodes() }
    }

    /// An edge as levels 1 and 2 see it: for a maximum tree, with its weight negated.
    pub(crate) fn edge(&self, id: usize) -> Option<Edge> {
        let edge = *self.input.edges().get(id)?;
        Some(if self.task.maximum() { Edge { weight: edge.weight.saturating_neg(), ..edge } } else { edge })
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = Edge> {
        (0..).map_while(|id| self.edge(id))
    }

    pub(crate) fn both_ways(&self) -> bool {
        !(self.input.is_directed() && matches!(self.task, Task::Dijkstra(_)))
    }

    pub(crate) fn names(&self) -> &Names {
        match &self.level {
            Level2::Prim(level) => level.0.graph().names(),
            Level2::Dijkstra(level) => level.0.graph().names(),
            Level2::Kruskal(level) => level.0.0.0.names(),
        }
    }

    pub(crate) fn concrete<W: Exact>(&self) -> Result<Concrete<W>, Error> {
        self.concrete_by(convert)
    }

    pub(crate) fn concrete_by<W: Exact>(
        &self,
        weigh: impl Fn(i128) -> Result<W, Error>,
    ) -> Result<Concrete<W>, Error> {
        let edges = narrowed(self.edges(), weigh)?;
        Ok(Concrete {
            table: Table::from_indexed(self.input.nodes() as u32, &edges, self.both_ways())?,
            edges,
        })
    }
}

pub(crate) fn narrowed<W: Exact>(
    edges: impl Iterator<Item = Edge>,
    weigh: impl Fn(i128) -> Result<W, Error>,
) -> Result<Vec<(u32, u32, W)>, Error> {
    edges.map(|edge| Ok((edge.from as u32, edge.to as u32, weigh(edge.weight)?))).collect()
}
