//! Bellman and Ford's algorithm on the default backend's arrays.

use std::collections::VecDeque;

use lightedge_generic::bellman_ford::{Agenda, BellmanFord, Error};
use lightedge_generic::{Adjacency, Map};

use crate::Weight;
use crate::backend::NodeMap;
use crate::backend::packed::Room;

/// For each node of the graph, this many nodes that return to the agenda are taken early.
const FAVOURS: usize = 16;

/// Pallottino's two queues. A node that has been scanned before is taken ahead of new ones, so that a correction spreads before
/// much is built on the old distance. That is much quicker on road maps, but can take O(n²m) time. So the favours are limited,
/// and after them it is one queue, which takes O(nm).
struct Queues {
    status: Vec<Status>,
    favoured: VecDeque<u32>,
    others: VecDeque<u32>,
    favours_left: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    New,
    Waiting,
    Scanned,
}

impl Agenda<u32> for Queues {
    #[inline]
    fn add(&mut self, node: u32) {
        match std::mem::replace(&mut self.status[node as usize], Status::Waiting) {
            Status::Waiting => {}
            Status::Scanned if self.favours_left > 0 => {
                self.favours_left -= 1;
                self.favoured.push_back(node);
            }
            _ => self.others.push_back(node),
        }
    }

    #[inline]
    fn take(&mut self) -> Option<u32> {
        let node = self.favoured.pop_front().or_else(|| self.others.pop_front())?;
        self.status[node as usize] = Status::Scanned;
        Some(node)
    }
}

/// How a run ended.
pub(crate) enum End<W> {
    /// No edge lowers a distance. The nodes come parents first.
    Settled {
        order: Vec<u32>,
        distance: NodeMap<W>,
        parent: NodeMap<(u32, u32)>,
    },
    /// The last edges hold this cycle, in the direction of travel. With floats it may be negative only by rounding, so the
    /// distances so far come with it.
    Cycle {
        edges: Vec<(u32, u32)>,
        distance: NodeMap<W>,
    },
    Overflow(u32),
    BadWeight(u32, u32),
}

/// `degree` gives how many edges leave a node. The run looks for a cycle each time that its work has doubled, and at least once
/// for every 2n edges, so looking costs a fraction of the work.
pub(crate) fn run<G: Adjacency<Node = u32, Edge = u32>>(
    graph: G,
    nodes: usize,
    source: u32,
    degree: impl Fn(u32) -> usize,
) -> End<G::Weight> {
    let (favoured, others) = (VecDeque::new(), VecDeque::new());
    let agenda = Queues {
        status: vec![Status::New; nodes],
        favoured,
        others,
        favours_left: FAVOURS.saturating_mul(nodes),
    };
    let room = Room::exactly(nodes);
    let mut run = BellmanFord::new(graph, source, agenda, NodeMap::new(room), NodeMap::new(room));
    let (mut work, mut next_look, mut order) = (0, 1, Vec::new());
    // The node at which a cycle or an overflow shows.
    let suspect = loop {
        match run.step() {
            Ok(Some(node)) if run.distance().get(&node).is_some_and(Weight::is_saturated) => break node,
            Ok(Some(node)) => {
                work += 1 + degree(node);
                if work >= next_look {
                    if run.negative_cycle(&node, nodes).is_some() {
                        break node;
                    }
                    next_look = work + work.min(2 * nodes);
                }
            }
            Ok(None) => match parents_first(run.parent(), source, nodes, &mut order) {
                Some(on_cycle) => break on_cycle,
                None => {
                    let (distance, parent) = run.into_maps();
                    return End::Settled { order, distance, parent };
                }
            },
            Err(Error::BadWeight(from, link)) => return End::BadWeight(from, link),
            Err(Error::TooLow(node) | Error::TooFar(node)) => break node,
            Err(_) => break source,
        }
    };
    match run.negative_cycle(&suspect, nodes) {
        Some(edges) => End::Cycle { edges: edges.into_iter().rev().collect(), distance: run.into_maps().0 },
        None => End::Overflow(suspect),
    }
}

/// Lists the source and each node that has a parent, each after its parent. It gives a node on a cycle of parents if there is
/// one, which only rounding can leave at the end of a run.
fn parents_first(
    parent: &NodeMap<(u32, u32)>,
    source: u32,
    nodes: usize,
    order: &mut Vec<u32>,
) -> Option<u32> {
    // For each node, the start of the climb that met it.
    let mut met_from = vec![None; nodes];
    for start in [source].into_iter().chain(parent.keys()) {
        let (climbed, mut next) = (order.len(), Some(start));
        while let Some(node) = next.filter(|&node| met_from[node as usize].is_none()) {
            met_from[node as usize] = Some(start);
            order.push(node);
            next = parent.get(&node).map(|&(from, _)| from);
        }
        if let Some(node) =
            next.filter(|&node| order.len() > climbed && met_from[node as usize] == Some(start))
        {
            return Some(node);
        }
        order[climbed..].reverse();
    }
    None
}
