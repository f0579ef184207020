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

/// Also stops at the first node finished that `is_last` holds of, which becomes the question's target. After an
/// overflow, what was found until then is still right.
pub(crate) fn run_until<W: Weight>(
    backend: &impl Backend,
    table: &Table<W>,
    question: &mut Question<W>,
    mut is_last: impl FnMut(u32) -> bool,
) -> (Found<W>, Option<Error<u32, u32, W>>) {
    let (nodes, sources) = (table.nodes(), question.sources.iter().copied());
    let (queue, parent, finished) = (backend.monotone_queue(nodes), backend.map(nodes), backend.map(nodes));
    let mut dijkstra = Dijkstra::new(backend.graph(table), sources, queue, parent, finished)
        .until(question.target, question.within.clone());
    let mut order = Vec::with_capacity(nodes.min(128));
    let error = loop {
        let (node, distance) = match dijkstra.step() {
            Ok(Some(finished)) => finished,
            end => break end.err(),
        };
        order.push(node);
        if distance.is_saturated() {
            break Some(Error::Overflow(node));
        } else if is_last(node) {
            question.target = Some(node);
            break None;
        }
    };
    let (distance, parent) = dijkstra.into_maps();
    let (distance, parent) = (backend.export(distance, nodes, &order), backend.export(parent, nodes, &order));
    (Found { order, distance, parent }, error)
}
