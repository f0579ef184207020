//! Dijkstra's algorithm on a backend's structures.

use lightedge_generic::dijkstra::{self, Dijkstra};
use lightedge_generic::{Adjacency, Map, Via};

use crate::backend::packed::{Listed, Numbers, Packed, Queue};
use crate::backend::{Backend, NodeMap, Table};
use crate::driver::{HaltOf, drive};
use crate::view::{Plain, Renumbered, Rows, View};
use crate::{Weight, reach};

/// Which nodes a search must finish.
#[derive(Clone, Debug)]
pub(crate) struct Question<W> {
    pub sources: Vec<u32>,
    pub target: Option<u32>,
    pub within: Option<W>,
}

impl<W: Clone> Question<W> {
    /// The same question under a search's numbers.
    pub fn under(&self, numbers: &Numbers) -> Self {
        let number = |&node: &u32| numbers.number(node);
        let (target, sources) = (self.target.as_ref().map(number), self.sources.iter().map(number).collect());
        Self { sources, target, within: self.within.clone() }
    }
}

/// What a search found. The list and the maps have the nodes under `numbers`.
#[derive(Clone)]
pub(crate) struct Found<W> {
    pub numbers: Listed,
    /// The nodes finished, nearest first.
    pub order: Vec<u32>,
    pub distance: NodeMap<W>,
    /// The node before, and the link from there. Only a finished node's entry counts.
    pub parent: NodeMap<(u32, u32)>,
}

impl<W: Weight> Found<W> {
    pub fn distance_of(&self, node: u32) -> Option<&W> {
        self.distance.get(&self.numbers.find(node)?)
    }

    /// Each link of the path to a finished node, with the node that it leaves, and the path's distance.
    pub fn path_to(&self, node: u32) -> Option<(Vec<(u32, u32)>, W)> {
        let number = self.numbers.find(node)?;
        let distance = self.distance.get(&number)?.clone();
        let mut steps = dijkstra::path(&self.parent, &number);
        steps.iter_mut().for_each(|(from, _)| *from = self.numbers.node(*from));
        Some((steps, distance))
    }
}

type TableHalt<W> = HaltOf<Table<W>>;

/// A search on the packed structures.
pub(crate) type Run<G> = Dijkstra<
    Renumbered<G>,
    Queue<<G as Adjacency>::Weight>,
    NodeMap<Via<G>>,
    NodeMap<<G as Adjacency>::Weight>,
>;

/// Begins a search from `sources`.
#[inline]
pub(crate) fn start<G: Rows>(
    packed: &Packed,
    graph: G,
    numbers: Numbers,
    mut sources: impl AsMut<[u32]> + IntoIterator<Item = u32>,
) -> Run<G> {
    let room = numbers.room;
    sources.as_mut().iter_mut().for_each(|source| *source = numbers.number(*source));
    let queue = Queue::new(packed, room);
    Dijkstra::new(Renumbered { graph, numbers }, sources, queue, NodeMap::new(room), NodeMap::new(room))
}

/// Begins a search that may stop early, in a graph of this many nodes.
#[inline]
pub(crate) fn ask<G: Rows>(
    packed: &Packed,
    graph: G,
    nodes: usize,
    question: &Question<G::Weight>,
) -> Run<G> {
    let numbers = packed.fresh_numbers(nodes);
    let target = question.target.map(|target| numbers.number(target));
    start(packed, graph, numbers, question.sources.clone()).until(target, question.within.clone())
}

/// Answers the question. Only a full search of much of the graph keeps the graph's numbers on [`Packed`].
pub(crate) fn run<W: Weight>(
    backend: &impl Backend,
    table: &Table<W>,
    question: &Question<W>,
) -> Result<Found<W>, TableHalt<W>> {
    let (nodes, Question { sources, target, within }) = (table.nodes(), question);
    if let Some(packed) = backend.as_packed()
        && (target.is_some() || within.is_some() || reach::is_small(packed, table, nodes, sources))
    {
        return Ok(run_until(packed, table, question, |_| false)?.0);
    }
    let graph = Plain(backend.graph(table));
    let (queue, parent, finished) = (backend.monotone_queue(nodes), backend.map(nodes), backend.map(nodes));
    let mut run =
        Dijkstra::new(graph, sources.iter().copied(), queue, parent, finished).until(*target, within.clone());
    let mut order = Vec::with_capacity(nodes);
    drive(&mut run, |_, &node, _| {
        order.push(node);
        false
    })?;
    let (distance, parent) = run.into_maps();
    let (distance, parent) = (backend.export(distance, nodes, &order), backend.export(parent, nodes, &order));
    order.shrink_to_fit();
    Ok(Found { numbers: Packed::default().own_numbers(nodes).listed(0), order, distance, parent })
}

/// Answers the question, but also stops at the first node finished that `is_last` holds of, and gives that node.
pub(crate) fn run_until<W: Weight>(
    packed: &Packed,
    table: &Table<W>,
    question: &Question<W>,
    mut is_last: impl FnMut(u32) -> bool,
) -> Result<(Found<W>, Option<u32>), TableHalt<W>> {
    let mut run = ask(packed, table, table.nodes(), question);
    let mut order = Vec::with_capacity(run.graph().numbers.room.first);
    let last = drive(&mut run, |run, &number, _| {
        order.push(number);
        is_last(run.graph().node(&number))
    })?;
    let numbers = run.graph().numbers.listed(packed.most_scanned);
    let last = last.map(|(number, _)| numbers.node(number));
    let (distance, parent) = run.into_maps();
    Ok((Found { numbers, order, distance, parent }, last))
}
