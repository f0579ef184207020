//! Puts shortest paths to their certificate, and words the verdict in the caller's names.

use std::collections::HashMap;
use std::fmt::Debug;

use lightedge_certificate::paths::{self as certificate, Answer, Fault, rank_by_depth};
use lightedge_generic::{Adjacency, Map, Via};

use crate::backend::packed::Packed;
use crate::backend::{NodeMap, Table};
use crate::dijkstra::{Found, Question};
use crate::view::Renumbered;
use crate::{Stored, Violation, Weight};

/// A search's own answer, whose order of finishing is the witness against cycles.
pub(crate) fn of_search<N: Debug, W: Weight>(
    table: &Table<W>,
    question: &Question<W>,
    found: &Found<W>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let graph = Renumbered { graph: table, numbers: found.numbers.resume() };
    let show = |number| show(graph.numbers.node(number));
    let fail = |check, number, fact| Err(Violation::new(check, format!("{:?} {fact}", show(number))));
    let mut rank = found.distance.sibling();
    (0..).zip(&found.order).for_each(|(position, &number)| rank.insert(number, position));
    judge(&graph, &question.under(&graph.numbers), &found.distance, &found.parent, &rank, show)?;

    // The certificate has judged the maps. The list that the answer shows must have their nodes, nearest first.
    let mut before = None;
    for (position, &number) in (0..).zip(&found.order) {
        let distance = found.distance.get(&number);
        if distance.is_none() || rank.get(&number) != Some(&position) {
            return fail("one_row_each", number, "is listed twice, or has no distance");
        } else if std::mem::replace(&mut before, distance) > distance {
            return fail("nearest_first", number, "is listed after a node that is farther");
        }
    }
    let unlisted = found.distance.keys().into_iter().find(|number| !rank.contains(number));
    unlisted.map_or(Ok(()), |number| fail("one_row_each", number, "is not listed"))
}

/// Rows of a node, its distance and its last edge's id.
pub(super) fn of_rows<N: Debug, W: Weight>(
    Stored { nodes, table, .. }: Stored<'_, N, W>,
    question: &Question<W>,
    rows: Vec<(u32, W, Option<usize>)>,
) -> Result<(), Violation> {
    let mut links = HashMap::new();
    for &(from, ..) in &rows {
        links
            .extend(table.adjacent(&from).map(|(to, _, link)| ((table.id(link) as usize, to), (from, link))));
    }
    let numbers = Packed::default().fresh_numbers(nodes.len());
    let (mut distances, mut parents) = (NodeMap::new(numbers.room), NodeMap::new(numbers.room));
    for (node, distance, edge) in rows {
        let (name, number) = (nodes.get(node), numbers.number(node));
        if distances.contains(&number) {
            return Err(Violation::new("one_row_each", format!("{name:?} has two rows")));
        }
        distances.insert(number, distance);
        let Some(id) = edge else { continue };
        let Some(&(from, link)) = links.get(&(id, node)) else {
            let witness = format!("edge {id} does not lead to {name:?} from a node reached");
            return Err(Violation::new("tight_parents", witness));
        };
        parents.insert(number, (numbers.number(from), link));
    }
    let graph = Renumbered { graph: table, numbers };
    let show = |number| nodes.get(graph.numbers.node(number));
    of_maps(&graph, &question.under(&graph.numbers), &distances, &parents, show)
}

/// An answer that comes with no order of finishing.
pub(crate) fn of_maps<G: certificate::Graph<Node = u32>, N: Debug>(
    graph: &G,
    question: &Question<G::Weight>,
    distance: &NodeMap<G::Weight>,
    parent: &NodeMap<Via<G>>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    judge(
        graph,
        question,
        distance,
        parent,
        &rank_by_depth(&distance.keys(), parent, distance.sibling()),
        show,
    )
}

fn judge<G: certificate::Graph<Node = u32>, N: Debug>(
    graph: &G,
    question: &Question<G::Weight>,
    distance: &NodeMap<G::Weight>,
    parent: &NodeMap<Via<G>>,
    rank: &NodeMap<u32>,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let mut sources = question.sources.clone();
    sources.sort_unstable();
    // The nodes come by number, so the graph of a full search is read from front to back.
    let finished = distance.keys();
    let asked = certificate::Question::new(&sources, question.target, question.within.clone());
    certificate::check(graph, &asked, &Answer::new(&finished, distance, parent, rank))
        .map_err(|fault| word(fault, distance, show))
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
        Fault::Beyond(node) if distance.get(&node).is_some_and(W::is_saturated) => {
            ("extent", node, format!("is at {}, where a sum stops that does not fit", at(node)))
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
