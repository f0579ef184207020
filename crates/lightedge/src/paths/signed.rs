//! Distances where weights may be negative: the checks of a cycle and of an answer, and what is done about rounding.

use std::fmt::Debug;

use lightedge_certificate::paths::{self as certificate, rank_by_depth};
use lightedge_certificate::signed::{self, Fault};
use lightedge_generic::{Adjacency, Map};

use crate::backend::{Packed, Table, order};
use crate::bellman_ford::{self, End};
use crate::dijkstra::Found;
use crate::sums::{ascending_total, exact_sum};
use crate::{Additive, EdgeName, Error, NegativeCycle, Violation, Weight};

/// A graph in which a search sees each edge as heavier by `margin`. An edge that is looked up has its own weight.
struct Heavier<'a, W> {
    table: &'a Table<W>,
    margin: &'a W,
}

impl<W: Weight> Adjacency for Heavier<'_, W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        self.table
            .adjacent(node)
            .map(|(end, weight, link)| (end, weight.plus(self.margin).unwrap_or(weight), link))
    }
}

impl<W: Weight> certificate::Graph for Heavier<'_, W> {
    fn follow(&self, from: &u32, link: &u32) -> Option<(u32, W)> {
        self.table.follow(from, link)
    }
}

/// A question about one table. `id` gives a link's edge id, and `show` a node's name.
pub(crate) struct Signed<'a, W, I, S> {
    pub table: &'a Table<W>,
    pub id: I,
    pub show: S,
    /// Whether each edge can be taken back at the same weight.
    pub is_symmetric: bool,
}

fn greater<W: Weight>(a: W, b: W) -> W {
    if b > a { b } else { a }
}

impl<W: Additive, N: Debug, I: Fn(u32) -> usize, S: Fn(u32) -> N> Signed<'_, W, I, S> {
    /// Gives the answer, and by how much an edge may shorten one of its distances. That is zero unless rounding made a cycle look
    /// negative that is not. The search is then run again on heavier edges, with a margin that doubles until none does.
    pub fn solve(&self, source: u32) -> Result<(Found<W>, W), Error> {
        let (table, nodes, degree) = (self.table, self.table.nodes(), |node| self.table.row(node).len());
        let (mut end, mut margin) = (bellman_ford::run(table, nodes, source, degree), W::zero());
        loop {
            match end {
                End::Settled { order, distance, parent } => {
                    let numbers = Packed::default().own_numbers(nodes).listed(0);
                    return self.finish(Found { numbers, order, distance, parent }, margin);
                }
                End::Cycle { edges, distance } => {
                    self.refuse_if_negative(&edges)?;
                    let weights = edges.iter().map(|&(_, link)| &table.end(link).1);
                    let sizes = edges.iter().filter_map(|(from, _)| distance.get(from)).chain(weights);
                    let wider =
                        sizes.map(W::rounding).fold(margin.plus(&margin).unwrap_or(margin.clone()), greater);
                    if wider <= margin {
                        let witness = format!(
                            "sums fall round a cycle through {:?}, though its total is not negative",
                            (self.show)(edges[0].0)
                        );
                        return Err(Violation::new("negative_cycle", witness).into());
                    }
                    margin = wider;
                    end = bellman_ford::run(Heavier { table, margin: &margin }, nodes, source, degree);
                }
                End::Overflow(node) => return Err(Error::overflow_at((self.show)(node))),
                End::BadWeight(from, link) => {
                    let (to, weight) = table.end(link);
                    return Err(Error::InvalidWeight(EdgeName::new(
                        (self.id)(link),
                        &(self.show)(from),
                        &(self.show)(*to),
                        weight,
                    )));
                }
            }
        }
    }

    /// Walks along the cycle in the graph, and fails with it if it is closed and its total is negative.
    fn refuse_if_negative(&self, cycle: &[(u32, u32)]) -> Result<(), Error> {
        let next_starts = cycle.iter().cycle().skip(1).map(|&(from, _)| from);
        let weigh = |(&(from, link), next): (&(u32, u32), u32)| {
            certificate::Graph::follow(self.table, &from, &link)
                .filter(|(to, _)| *to == next)
                .map(|(_, weight)| weight)
        };
        let Some(mut weights) = cycle.iter().zip(next_starts).map(weigh).collect::<Option<Vec<W>>>() else {
            return Ok(());
        };
        let negative_edge = cycle.iter().zip(&weights).find(|(_, weight)| **weight < W::zero());
        if let Some((&(from, link), _)) = negative_edge.filter(|_| self.is_symmetric && cycle.len() > 1) {
            return Err(self.cycle_error(&[(from, link), (self.table.end(link).0, link)]));
        }
        weights.sort_by(order);
        if is_negative(&weights) { Err(self.cycle_error(cycle)) } else { Ok(()) }
    }

    /// The cycle begins with its edge of least id.
    fn cycle_error(&self, cycle: &[(u32, u32)]) -> Error {
        let first = (0..cycle.len()).min_by_key(|&position| (self.id)(cycle[position].1)).unwrap_or(0);
        let edges = || cycle[first..].iter().chain(&cycle[..first]);
        Error::NegativeCycle(NegativeCycle::new(
            edges().map(|&(_, link)| (self.id)(link)).collect(),
            edges().map(|&(from, _)| (self.show)(from)),
        ))
    }

    /// Puts the nodes nearest first. After a run with a margin, it sums the true weights along the last edges first.
    fn finish(&self, mut found: Found<W>, margin: W) -> Result<(Found<W>, W), Error> {
        let mut slack = W::zero();
        if margin > W::zero() {
            // For each node, the margins of its path and of one more edge.
            let mut excess = found.distance.sibling();
            for &node in &found.order {
                let along = |&(from, link): &(u32, u32)| {
                    exact_sum(found.distance.get(&from)?, &self.table.end(link).1)
                        .zip(margin.plus(excess.get(&from)?))
                };
                let (distance, margins) = found
                    .parent
                    .get(&node)
                    .map_or(Some((W::zero(), margin.clone())), along)
                    .ok_or_else(|| Error::overflow_at((self.show)(node)))?;
                slack = greater(slack, margins.plus(&margins).unwrap_or(margins.clone()));
                found.distance.insert(node, distance);
                excess.insert(node, margins);
            }
        }
        let mut rows = Vec::from_iter(
            found.order.iter().filter_map(|&node| Some((found.distance.get(&node)?.clone(), node))),
        );
        rows.sort_by(|a, b| order(&a.0, &b.0));
        found.order = rows.into_iter().map(|(_, node)| node).collect();
        Ok((found, slack))
    }
}

/// Whether weights that come in rising order add up to less than zero, by more than the rounding of the largest.
fn is_negative<W: Additive>(ascending: &[W]) -> bool {
    let rounding = ascending.iter().map(W::rounding).fold(W::zero(), greater);
    // Opposite signs are added first. So if the sum does not fit, it has left the type on the side of its sign, and a cycle
    // on which distances fell has a negative one.
    ascending_total(ascending)
        .is_none_or(|total| total.plus(&rounding).is_some_and(|total| total < W::zero()))
}

/// Puts an answer to its certificate. An edge may shorten a distance by `slack`.
pub(crate) fn certify<W: Weight, N: Debug>(
    table: &Table<W>,
    source: u32,
    found: &Found<W>,
    slack: &W,
    show: impl Fn(u32) -> N,
) -> Result<(), Violation> {
    let (reached, Found { order: listed, distance, parent, .. }) = (found.distance.keys(), found);
    let rank = rank_by_depth(&reached, parent, distance.sibling());
    let verdict = if *slack > W::zero() {
        signed::check(&Heavier { table, margin: slack }, &source, &reached, distance, parent, &rank)
    } else {
        signed::check(table, &source, &reached, distance, parent, &rank)
    };
    verdict.map_err(|fault| match fault {
        Fault::Loose(node) => Violation::new(
            "tight_parents",
            format!("{:?} has no last edge that gives its distance", show(node)),
        ),
        Fault::Cycle(node) => {
            Violation::new("parents_reach_source", format!("{:?} is its own ancestor", show(node)))
        }
        Fault::Shortcut(from, to) => Violation::new(
            "no_shortcut",
            format!("an edge from {:?} gives a shorter way to {:?}", show(from), show(to)),
        ),
        fault => Violation::new("sources_at_zero", fault.to_string()),
    })?;
    let mut sorted = listed.clone();
    sorted.sort_unstable();
    if sorted != reached {
        return Err(Violation::new("one_row_each", "the list of nodes is not that of the distances".into()));
    }
    let is_nearest_first = listed.is_sorted_by_key(|node| distance.get(node));
    is_nearest_first
        .then_some(())
        .ok_or_else(|| Violation::new("nearest_first", "a node is listed after one that is farther".into()))
}
