//! The structures of one run, boxed, so that a planted fault or a user's own can replace one.

use lightedge::backend::{Backend, Persistent, persistent};
use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, Map, MonotoneQueue, UnionFind, WorkList};

use crate::plan::Concrete;
use crate::teaching::by_name::ByName;
use crate::teaching::tape::Tape;
use crate::{Exact, Plan, Task};

/// For a node: the far end, weight and id of each edge that leaves it.
pub(crate) type Neighbours<'a, W> = Box<dyn Fn(u32) -> Vec<(u32, W, u32)> + 'a>;

pub(crate) struct Parts<'a, W> {
    pub graph: Neighbours<'a, W>,
    pub queue: Box<dyn MonotoneQueue<u32, W> + 'a>,
    /// Whether `queue` relies on the precondition `monotone`.
    pub monotone: bool,
    /// For a node: the node before, and the id of the edge from there.
    pub parent: Box<dyn Map<u32, (u32, u32)> + 'a>,
    pub finished: Box<dyn Map<u32, W> + 'a>,
    pub in_tree: Box<dyn Map<u32, ()> + 'a>,
    pub partition: Box<dyn UnionFind + 'a>,
    pub classes: usize,
    pub work: Box<dyn WorkList<Edge<W>> + 'a>,
    /// False where a structure is bent on purpose, to act out a mistake in the algorithm's own lines.
    pub laws: bool,
    pub tape: Tape,
}

impl<'a, W: Exact> Parts<'a, W> {
    /// What the public API gets from `backend` for this task.
    pub fn of<B: Backend>(backend: &'a B, concrete: &'a Concrete<W>, task: &Task) -> Self {
        let table = &concrete.table;
        let (graph, nodes) = (backend.graph(table), table.nodes());
        let monotone = matches!(task, Task::Dijkstra(_));
        Self {
            graph: Box::new(move |node| {
                graph.adjacent(&node).map(|(to, weight, link)| (to, weight, table.id(link))).collect()
            }),
            queue: if monotone {
                Box::new(backend.monotone_queue(nodes))
            } else {
                Box::new(backend.priority_queue(nodes))
            },
            monotone,
            parent: Box::new(backend.map(nodes)),
            finished: Box::new(backend.map(nodes)),
            in_tree: Box::new(backend.map(nodes)),
            partition: Box::new(backend.union_find(nodes)),
            classes: nodes,
            work: Box::new(backend.work_list(nodes, &concrete.edges)),
            laws: true,
            tape: Tape::default(),
        }
    }

    /// The parts of [`ByName`], whose queue and union-find show their shapes to `tape`.
    pub fn persistent(concrete: &'a Concrete<W>, plan: &Plan, tape: &Tape) -> Self {
        Self {
            queue: tape.film(ByName::new(&plan.input).keyed(persistent::Queue::default())),
            partition: tape.film(persistent::Partition::default()),
            tape: tape.clone(),
            ..Self::of(&Persistent, concrete, &plan.task)
        }
    }
}
