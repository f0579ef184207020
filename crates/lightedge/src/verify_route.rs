//! Judges one route, whoever found it: a walk along its edges, and a certified search to its end.

use std::fmt::Debug;
use std::hash::Hash;

use crate::backend::Packed;
use crate::dijkstra::{self, Question};
use crate::paths::{certify, explain};
use crate::sums::{exact_sum, is_negligible};
use crate::{Additive, Error, PathQuery, Stored, Violation, Weight};

impl<N: Hash + Eq + Debug, W: Additive> PathQuery<'_, N, W> {
    /// Judges one route from any search or tool, given as edge [ids](crate::Edge::id) in the order of travel.
    ///
    /// The route must lead from a source to the target, stay within the cut-off, and be a shortest one. If the query
    /// has no target, the route may end anywhere. Every shortest route passes, and with floats so does one that is
    /// longer only by [rounding](Additive). The check walks along the edges, and runs and certifies a search to their
    /// end, so it costs a little more than [`run`](Self::run).
    ///
    /// # Errors
    /// [`Error::Certificate`] says what is wrong with the route; otherwise as [`run`](Self::run).
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
    /// let query = roads.paths().from(&"s").to(&"t");
    /// query.verify_route([1, 2])?;
    /// assert!(query.verify_route([0]).is_err());
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn verify_route(&self, edges: impl IntoIterator<Item = usize>) -> Result<(), Error> {
        judge(self.graph, &self.question.clone()?, edges.into_iter().collect())
    }
}

fn fault(witness: String) -> Error {
    Violation::new("route", witness).into()
}

/// `ids` are in the order of travel.
fn judge<N: Hash + Eq + Debug, W: Additive>(
    graph: Stored<'_, N, W>,
    question: &Question<W>,
    mut ids: Vec<usize>,
) -> Result<(), Error> {
    if graph.is_backward {
        ids.reverse();
    }
    // An undirected edge between two sources can be taken either way, so there may be two starts to try.
    let mut starts = question.sources.clone();
    starts.retain(|&source| match ids.first() {
        Some(&id) => link_from(graph, source, id).is_some(),
        None => question.target.is_none_or(|target| target == source),
    });
    starts.sort_unstable();
    starts.dedup();
    let Some((&first, others)) = starts.split_first() else { return Err(bad_start(graph, ids.first())) };
    let from = |start| judge_from(graph, question, start, &ids);
    from(first)
        .or_else(|error| others.first().map_or(Err(error.clone()), |&other| from(other).or(Err(error))))
}

/// The link by which the edge with this id leaves `node`.
fn link_from<N, W>(graph: Stored<'_, N, W>, node: u32, id: usize) -> Option<u32> {
    graph.table.row(node).find(|&link| graph.table.id(link) as usize == id)
}

fn bad_start<N: Debug, W>(graph: Stored<'_, N, W>, first: Option<&usize>) -> Error {
    let Some(&id) = first else { return fault("the route has no edge, but does not end at a source".into()) };
    let verb = if graph.is_backward { "ends" } else { "starts" };
    match graph.table.links().find(|&(_, link)| graph.table.id(link) as usize == id) {
        Some((node, _)) => {
            fault(format!("the route {verb} at {:?}, which is not a source", graph.nodes.get(node)))
        }
        None => fault(format!("the graph has no edge {id}")),
    }
}

fn judge_from<N: Hash + Eq + Debug, W: Additive>(
    graph: Stored<'_, N, W>,
    question: &Question<W>,
    start: u32,
    ids: &[usize],
) -> Result<(), Error> {
    let (table, name) = (graph.table, |node| graph.nodes.get(node));
    let (mut end, mut links) = (start, Vec::with_capacity(ids.len()));
    for &id in ids {
        let broken = || fault(format!("edge {id} does not continue the route at {:?}", name(end)));
        let link = link_from(graph, end, id).ok_or_else(broken)?;
        links.push(link);
        end = table.end(link).0;
    }
    if let Some(target) = question.target.filter(|&target| target != end) {
        let verb = if graph.is_backward { "starts" } else { "ends" };
        return Err(fault(format!("the route {verb} at {:?}, not at {:?}", name(end), name(target))));
    }

    let question = Question { target: Some(end), ..question.clone() };
    let found = dijkstra::run(&Packed::default(), table, &question).map_err(|halt| explain(&graph, halt))?;
    certify::of_search(table, &question, &found, name)?;
    let Some(sums) = partial_sums(links.iter().map(|&link| &table.end(link).1)) else {
        return Err(fault("the route is too long for the type of the weights".into()));
    };
    let length = &sums[links.len()];
    let Some((shortest, distance)) = found.path_to(end) else {
        return Err(fault(format!("the route has length {length:?}, past the cut-off")));
    };
    let true_sums = partial_sums(shortest.iter().map(|&(_, link)| &table.end(link).1)).unwrap_or_default();
    if *length <= distance || is_rounding(length, &distance, sums.iter().chain(&true_sums)) {
        return Ok(());
    }
    Err(fault(format!("the route has length {length:?}, but {:?} lies at {distance:?}", name(end))))
}

/// Zero, and the sum after each weight; `None` if one does not fit.
fn partial_sums<'w, W: Weight + 'w>(weights: impl Iterator<Item = &'w W>) -> Option<Vec<W>> {
    let mut sums = vec![W::zero()];
    for weight in weights {
        sums.push(exact_sum(sums.last()?, weight)?);
    }
    Some(sums)
}

/// Whether `length` exceeds `distance` only by the rounding of one of the `sums` that led to them. The last sum is
/// not always the one that rounds most, since the second parts of pairs may cancel.
fn is_rounding<'w, W: Additive>(length: &W, distance: &W, sums: impl Iterator<Item = &'w W>) -> bool {
    let Some(excess) = length.minus(distance) else { return false };
    distance.minus(length).is_some()
        || sums.filter(|sum| *sum < distance).any(|sum| is_negligible(&excess, sum))
}
