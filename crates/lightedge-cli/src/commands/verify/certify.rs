//! Fills in what an answer's rows may leave out, and puts the whole to the certificate.
//!
//! Rows may stop at the target or go on beyond it, and may give their last edges in part or not at all.
//! Nothing here passes or fails an answer: it only finds the reading that is most in its favour.

use lightedge::Weight;
use lightedge::backend::{Backend, NodeMap, Packed, Table};
use lightedge_certificate::paths::{self as certificate, Answer, Fault, Question, rank_by_depth};
use lightedge_formats::DistanceRow;
use lightedge_generic::{Adjacency, Map};

use super::near::{Near, NearGraph};
use super::truth::{Claims, Truth};
use super::{Verdict, decimal, fail};
use crate::weight::{FileWeight, with_weights};

/// The last edge of a row that no edge fits.
const NO_LINK: u32 = u32::MAX;

pub(super) fn check(truth: &Truth, claims: &Claims) -> Verdict<()> {
    with_weights!(truth.input, |weights| Reading::new(truth, claims, weights)?.check())
}

struct Reading<'a, W> {
    truth: &'a Truth<'a>,
    claims: &'a Claims<'a>,
    graph: NearGraph<W>,
    /// For each arc of `graph`, the file's edge.
    edges: Vec<usize>,
    sources: Vec<u32>,
    /// The nodes that have a row, and those that need none because the search may have stopped first.
    finished: Vec<u32>,
    distance: NodeMap<Near<W>>,
}

impl<'a, W: FileWeight> Reading<'a, W> {
    fn new(truth: &'a Truth, claims: &'a Claims, weights: &[W]) -> Verdict<Self> {
        let (input, question) = (truth.input, truth.question);
        let (edges, arcs): (Vec<_>, Vec<_>) = input
            .arcs(question.undirected)
            .map(|(edge, tail, head)| (edge, (tail, head, weights[edge])))
            .unzip();
        let table = Table::from_indexed(claims.len() as u32, &arcs, false);
        let graph = NearGraph {
            table: table.or_else(|error| fail("graph_edges", error.to_string()))?,
            tolerance: truth.tolerance,
        };
        let mut sources = question.sources.clone();
        sources.sort_unstable();

        let (mut finished, mut distance) = (Vec::new(), Packed::default().map(claims.len()));
        for node in 0..claims.len() as u32 {
            let has_row = claims[node as usize].is_some() || is_optional(truth, node);
            if let Some(certified) = truth.distance(node).filter(|_| has_row) {
                finished.push(node);
                distance.insert(node, graph.near(W::at_most(certified, input.graph.weights().scale())));
            }
        }
        Ok(Self { truth, claims, graph, edges, sources, finished, distance })
    }

    fn check(&self) -> Verdict<()> {
        let scale = self.truth.input.graph.weights().scale();
        // The rows were filled in past the target, so the question has none. Overflows are `Truth`'s concern.
        let within = self.truth.question.within.map_or(W::LARGEST, |within| W::at_most(within, scale));
        let question = Question::new(&self.sources, None, Some(self.graph.near(within)));
        let parent = self.last_edges();
        let rank = rank_by_depth(&self.finished, &parent, Packed::default().map(self.claims.len()));
        let answer = Answer::new(&self.finished, &self.distance, &parent, &rank);
        certificate::check(&self.graph, &question, &answer).or_else(|fault| self.word(&fault))?;
        // Within the tolerance a last edge may come from a farther node, so a circle can hide in rising distances.
        let closes_circle =
            |node: &u32| parent.get(node).map(|via| via.0).filter(|from| rank.get(from) >= rank.get(node));
        self.finished.iter().find_map(closes_circle).map_or(Ok(()), |node| self.word(&Fault::Circle(node)))
    }

    /// For each node an edge that fits its row. Where several do, one that leads back to a source.
    fn last_edges(&self) -> NodeMap<(u32, u32)> {
        let mut parent = Packed::default().map(self.claims.len());
        let mut pending =
            Vec::from_iter(self.sources.iter().copied().filter(|source| self.distance.contains(source)));
        while let Some(tail) = pending.pop() {
            for (head, link) in self.fitting_edges(&tail) {
                if !parent.contains(&head) && !self.is_source(head) {
                    parent.insert(head, (tail, link));
                    pending.push(head);
                }
            }
        }
        // The rest lead to no source. They get what their rows say, for the certificate to find the fault.
        for &tail in &self.finished {
            for (head, link) in self.fitting_edges(&tail) {
                if !parent.contains(&head) && !self.is_source(head) {
                    parent.insert(head, (tail, link));
                }
            }
        }
        for &source in self.sources.iter().filter(|&&source| self.gives_source_a_parent(source)) {
            parent.insert(source, (source, NO_LINK));
        }
        parent
    }

    /// The tight edges from `tail` that agree with the row of their head.
    fn fitting_edges(&self, tail: &u32) -> impl Iterator<Item = (u32, u32)> {
        let start = self.distance.get(tail);
        self.graph.adjacent(tail).filter_map(move |(head, weight, link)| {
            let is_tight = start?.plus(&weight)? == *self.distance.get(&head)?;
            (is_tight && self.fits(*tail, head, link)).then_some((head, link))
        })
    }

    fn fits(&self, tail: u32, head: u32, link: u32) -> bool {
        let Some(row) = self.claims[head as usize].filter(has_parent_columns) else { return true };
        let (input, edge) = (self.truth.input, self.edges[self.graph.table.id(link) as usize]);
        let is_named = row.via().is_none_or(|via| via == Some(input.name(tail)));
        let is_on_line = row.line().flatten().is_none_or(|line| line == input.graph.line(edge));
        // Up to the target, a path runs over rows that the answer itself has.
        let is_listed = self.claims[tail as usize].is_some() || is_beyond_target(self.truth, head);
        states_parent(&row) && is_named && is_on_line && is_listed
    }

    fn is_source(&self, node: u32) -> bool {
        self.sources.binary_search(&node).is_ok()
    }

    /// Some tools make a source its own parent, which is taken as none.
    fn gives_source_a_parent(&self, source: u32) -> bool {
        self.claims[source as usize]
            .is_some_and(|row| states_parent(&row) && row.via() != Some(Some(row.node())))
    }

    /// The fault in the answer's own terms. A missing row comes first, since it breaks its children too.
    fn word(&self, fault: &Fault<u32, Near<W>>) -> Verdict<()> {
        let (truth, input) = (self.truth, self.truth.input);
        let mut left_out = (0..self.claims.len() as u32).filter(|node| !self.distance.contains(node));
        if let Some((node, distance)) = left_out.find_map(|node| Some((node, truth.in_range(node)?))) {
            let name = input.name(node);
            return fail(
                "extent",
                format!("{name} is left out or called unreachable, but it lies at {distance}"),
            );
        }
        let row = |node: &u32| self.claims[*node as usize];
        let past_cut_off = |node: &u32| Some((row(node)?, truth.distance(*node)?, truth.question.within?));
        match fault {
            Fault::Beyond(node) if let Some((row, distance, within)) = past_cut_off(node) => fail(
                "extent",
                format!("{}: {} lies at {distance}, past --within {within}", row.place(), row.node()),
            ),
            Fault::Source(node) | Fault::Loose(node) if let Some(row) = row(node) => {
                fail("tight_parents", format!("{}: {}", row.place(), wrong_parent(&row)))
            }
            Fault::Circle(node) => {
                let name = input.name(*node);
                fail("parents_reach_source", format!("following via from {name} leads back to {name}"))
            }
            fault => fail("tight_parents", fault.to_string()),
        }
    }
}

/// Whether a search may stop at the target before it finishes this node. Ties may go either way.
fn is_optional(truth: &Truth, node: u32) -> bool {
    let Some(target) = truth.question.target.filter(|&target| target != node) else { return false };
    let distances = truth.in_range(node).zip(truth.in_range(target));
    distances.is_some_and(|(distance, stop)| !decimal::is_less(truth.input.graph.weights(), distance, stop))
}

fn is_beyond_target(truth: &Truth, node: u32) -> bool {
    let distances = truth.question.target.and_then(|target| truth.distance(target)).zip(truth.distance(node));
    distances.is_some_and(|(stop, distance)| decimal::is_less(truth.input.graph.weights(), stop, distance))
}

fn has_parent_columns(row: &DistanceRow) -> bool {
    row.via().is_some() || row.line().is_some()
}

fn states_parent(row: &DistanceRow) -> bool {
    row.via().flatten().is_some() || row.line().flatten().is_some()
}

fn wrong_parent(row: &DistanceRow) -> String {
    let name = row.node();
    if !states_parent(row) {
        return format!("{name} is not a source, yet no edge is given for it");
    }
    if row.via() == Some(None) {
        return format!("{name} has a line but no via");
    }
    let via = row.via().flatten().map(|via| format!(" from {via}")).unwrap_or_default();
    let line = row.line().flatten().map(|line| format!(" on line {line} of the graph")).unwrap_or_default();
    format!("no shortest path to {name} over the rows given ends with an edge{via}{line}")
}
