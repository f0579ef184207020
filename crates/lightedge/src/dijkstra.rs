//! Dijkstra's algorithm on a backend's structures.

use lightedge_generic::dijkstra::{Dijkstra, Error};

use crate::Weight;
use crate::backend::{Backend, NodeMap, Table};

/// Which nodes a search must finish.
#[derive(Clone, Debug)]
pub(crate) struct Question<W> {
    pub sources: Vec<u32>,
    pub target: Option<u32>,
    pub within: Option<W>,
}

/// What a search found.
#[derive(Clone)]
pub(crate) struct Found<W> {
    /// The nodes finished, nearest first.
    pub order: Vec<u32>,
    pub distance: NodeMap<W>,
    /// The node before, and the link from there. Only a finished node's entry counts.
    pub parent: NodeMap<(u32, u32)>,
}

pub(crate) fn run<W: Weight>(
    backend: &impl Backend,
    table: &Table<W>,
    question: &Question<W>,
) -> Result<Found<W>, Error<u32, u32, W>> {
    let (nodes, sources) = (table.nodes(), question.sources.iter().copied());
    let (queue, parent, finished) = (backend.monotone_queue(nodes), backend.map(nodes), backend.map(nodes));
    let mut dijkstra = Dijkstra::new(backend.graph(table), sources, queue, parent, finished)
        .until(question.target, question.within.clone());
    let mut order = Vec::with_capacity(nodes.min(128));
    while let Some((node, _)) = dijkstra.step()? {
        order.push(node);
    }
    let (distance, parent) = dijkstra.into_maps();
    let (distance, parent) = (backend.export(distance, nodes, &order), backend.export(parent, nodes, &order));
    Ok(Found { order, distance, parent })
}
