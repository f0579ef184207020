//! Puts a forest to its certificate, and words the verdict in the caller's names.

use std::fmt::Debug;

use lightedge_certificate::forest::{self as certificate, Fault};

use crate::backend::order;
use crate::{Graph, Violation, Weight};

/// What a forest must be.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Question {
    pub root: Option<u32>,
    pub maximum: bool,
}

pub(super) fn of_graph<N: Debug, W: Weight>(
    graph: &Graph<N, W>,
    question: Question,
    ids: impl Iterator<Item = usize>,
) -> Result<(), Violation> {
    of_edges(graph.nodes.len(), &graph.edges, question, ids, |node| graph.nodes.get(node))
}

/// `ids` are positions in `edges`, in any order.
pub(crate) fn of_edges<N: Debug, W: Weight>(
    nodes: usize,
    edges: &[(u32, u32, W)],
    question: Question,
    ids: impl Iterator<Item = usize>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let asked = certificate::Question::new(question.root, question.maximum);
    let sorted = best_first(edges, question.maximum, ids);
    let verdict = sorted.and_then(|chosen| certificate::check(nodes as u32, edges, &asked, &chosen));
    let name = |id: usize| format!("{:?}–{:?}", show(edges[id].0), show(edges[id].1));
    verdict.map_err(|fault| match fault {
        Fault::Cycle(id) => Violation::new("acyclic", format!("{} closes a cycle", name(id))),
        Fault::Stray(id) => Violation::new("spanning", format!("{} is not connected to the root", name(id))),
        Fault::Unspanned(id) => {
            Violation::new("spanning", format!("the ends of {} are not connected", name(id)))
        }
        Fault::Swap { worse, better } => {
            let weighed = |id: usize| format!("{} ({:?})", name(id), edges[id].2);
            let witness = format!("swap {} for {}", weighed(worse), weighed(better));
            Violation::new("cycle_property", witness).with_swap(worse, better)
        }
        fault => Violation::new("graph_edges", fault.to_string()),
    })
}

fn best_first<W: Weight>(
    edges: &[(u32, u32, W)],
    maximum: bool,
    ids: impl Iterator<Item = usize>,
) -> Result<Vec<usize>, Fault> {
    let mut weighed = Vec::with_capacity(ids.size_hint().0.min(edges.len()));
    for id in ids {
        let (.., weight) = edges.get(id).ok_or(Fault::Foreign(id))?;
        weighed.push((weight.clone(), id));
    }
    weighed.sort_unstable_by(|(a, _), (b, _)| if maximum { order(b, a) } else { order(a, b) });
    Ok(weighed.into_iter().map(|(_, id)| id).collect())
}
