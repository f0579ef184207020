//! Puts shortest paths to their certificate, and words the verdict in the caller's names.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::fmt::Debug;

use lightedge_certificate::paths::{self as certificate, Answer, Fault, rank_by_depth};
use lightedge_generic::{Adjacency, Map, Structure, Via};

use crate::backend::{NodeMap, Table};
use crate::dijkstra::{Found, Question};
use crate::{Stored, Violation, Weight};

/// A search's own answer, whose order of finishing is the witness against circles.
pub(crate) fn of_search<N: Debug, W: Weight>(
    table: &Table<W>,
    question: &Question<W>,
    found: &Found<W>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let rank = |_: &[u32]| {
        let mut rank = NodeMap::for_nodes(table.nodes());
        (0..).zip(&found.order).for_each(|(position, &node)| rank.insert(node, position));
        rank
    };
    judge(table, question, &found.distance, &found.parent, rank, show)
}

/// Rows of a node, its distance and its last edge's id.
pub(super) fn of_rows<N: Debug, W: Weight>(
    graph: Stored<'_, N, W>,
    question: &Question<W>,
    rows: Vec<(u32, W, Option<usize>)>,
) -> Result<(), Violation> {
    let (table, nodes) = (graph.table, graph.nodes.len());
    let mut links = HashMap::new();
    for &(from, ..) in &rows {
        links
            .extend(table.adjacent(&from).map(|(to, _, link)| ((table.id(link) as usize, to), (from, link))));
    }
    let (mut distances, mut parents) = (NodeMap::for_nodes(nodes), NodeMap::for_nodes(nodes));
    for (node, distance, edge) in rows {
        let name = graph.nodes.get(node);
        if distances.contains(&node) {
            return Err(Violation::new("one_row_each", format!("{name:?} has two rows")));
        }
        distances.insert(node, distance);
        let Some(id) = edge else { continue };
        let Some(&via) = links.get(&(id, node)) else {
            let witness = format!("edge {id} does not lead to {name:?} from a node reached");
            return Err(Violation::new("tight_parents", witness));
        };
        parents.insert(node, via);
    }
    of_maps(table, nodes, question, &distances, &parents, |node| graph.nodes.get(node))
}

/// An answer that comes with no order of finishing.
pub(crate) fn of_maps<G: certificate::Graph<Node = u32>, N: Debug>(
    graph: &G,
    nodes: usize,
    question: &Question<G::Weight>,
    distance: &NodeMap<G::Weight>,
    parent: &NodeMap<Via<G>>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let rank = |finished: &[u32]| rank_by_depth(finished, parent, NodeMap::for_nodes(nodes));
    judge(graph, question, distance, parent, rank, show)
}

fn judge<G: certificate::Graph<Node = u32>, N: Debug>(
    graph: &G,
    question: &Question<G::Weight>,
    distance: &NodeMap<G::Weight>,
    parent: &NodeMap<Via<G>>,
    rank: impl FnOnce(&[u32]) -> NodeMap<u32>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let mut sources = question.sources.clone();
    sources.sort_unstable();
    // A large answer lists its nodes by number, so the graph is read from front to back.
    let finished = distance.nodes();
    let rank = OnDemand(LazyCell::new(|| rank(&finished)));
    let asked = certificate::Question::new(&sources, question.target, question.within.clone());
    certificate::check(graph, &asked, &Answer::new(&finished, distance, parent, &rank))
        .map_err(|fault| word(fault, distance, show))
}

/// Ranks, which are worked out only if the certificate meets a node as near as its parent.
struct OnDemand<F>(LazyCell<NodeMap<u32>, F>);

impl<F> Structure for OnDemand<F> {}

impl<F: FnOnce() -> NodeMap<u32>> Map<u32, u32> for OnDemand<F> {
    fn get(&self, node: &u32) -> Option<&u32> {
        self.0.get(node)
    }

    fn insert(&mut self, node: u32, rank: u32) {
        self.0.insert(node, rank);
    }
}

fn word<N: Debug, W: Weight>(
    fault: Fault<u32, W>,
    distance: &NodeMap<W>,
    show: impl Fn(u32) -> N,
) -> Violation {
    let at = |node| distance.get(&node).map_or_else(String::new, |distance| format!("{distance:?}"));
    let rival =
        |from, weight| format!("but {:?} is at {} with an edge of {weight:?} to it", show(from), at(from));
    let (check, node, fact) = match fault {
        Fault::Source(node) => {
            ("sources_at_zero", node, "is a source, so it is at zero with an empty path".into())
        }
        Fault::Beyond(node) => ("extent", node, format!("at {} is beyond the search", at(node))),
        Fault::Loose(node) => {
            ("tight_parents", node, format!("has no last edge that gives its distance {}", at(node)))
        }
        Fault::Circle(node) => ("parents_reach_source", node, "is its own ancestor".into()),
        Fault::Shortcut { from, to, weight } => {
            ("no_shortcut", to, format!("is at {}, {}", at(to), rival(from, weight)))
        }
        Fault::Missing { from, to, weight } => {
            ("extent", to, format!("is not reached, {}", rival(from, weight)))
        }
        fault => return Violation::new("extent", fault.to_string()),
    };
    Violation::new(check, format!("{:?} {fact}", show(node)))
}
