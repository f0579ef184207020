//! Holds what an entry point showed against level 1.
//!
//! Level 1 has integers for weights. So any other weight is first replaced by its rank: for trees that
//! of the weight itself, and for paths that of each sum. That keeps the order, the ties and the overflows.

use std::collections::BTreeMap;

use lightedge::Error;
use lightedge_audit::grade::{Move, grade};
use lightedge_audit::{Input, Plan, Task};
use lightedge_refine::Level;
use lightedge_spec::dijkstra::{Dijkstra, Question, State};
use lightedge_spec::forest::{Components, unsafe_edge, unspanned_edge};
use lightedge_spec::{Digraph, Edge, EdgeSet, Graph};
use lightedge_testkit::failures;

use crate::case::{PathCase, Shape, TreeCase};
use crate::weights::Tested;
use crate::{paths, trees};

/// Names the entry point and the case if the test fails while this lives.
pub struct Context<'a>(pub &'a str, pub &'a dyn std::fmt::Debug);

impl Drop for Context<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("through {}, on {:?}", self.0, self.1);
        }
    }
}

/// Distinct weights, in order.
struct Ranks<W>(Vec<W>);

impl<W: Tested> Ranks<W> {
    fn of(weights: impl Iterator<Item = W>) -> Self {
        let mut weights = Vec::from_iter(weights);
        weights.sort_by(|a, b| a.partial_cmp(b).unwrap());
        weights.dedup();
        Self(weights)
    }

    /// `None`, an overflow, is above all.
    fn rank(&self, weight: Option<&W>) -> i128 {
        let position = |weight| self.0.binary_search_by(|other| other.partial_cmp(weight).unwrap());
        weight.map_or(self.0.len(), |weight| position(weight).expect("no path weighs that")) as i128
    }
}

fn assert_refused<W: Tested>(shape: &Shape<W>, bad_edge: usize, error: Option<Error>, keeps_ids: bool) {
    let weight = &shape.edges[bad_edge].2;
    let is_negative = W::negatives().contains(weight);
    let (id, words) = match error {
        Some(Error::NegativeWeight(edge)) if is_negative => (edge.id(), edge.to_string()),
        Some(Error::InvalidWeight(edge)) if !is_negative => (edge.id(), edge.to_string()),
        Some(Error::InvalidElement(id)) if !is_negative => return assert_eq!(id, bad_edge),
        error => panic!("edge {bad_edge} is bad, but the outcome is {error:?}"),
    };
    assert!(words.ends_with(&format!("weight {weight:?})")) && (!keeps_ids || id == bad_edge), "{words}");
}

/// Whether the entry point took the case.
pub fn paths<W: Tested>(case: &PathCase<W>, entry: &paths::Entry<W>) -> bool {
    let _context = Context(entry.name, case);
    let Some(outcome) = (entry.ask)(case).transpose() else { return false };
    if let Some(id) = case.shape.bad_edge {
        assert_refused(&case.shape, id, outcome.err(), entry.keeps_ids);
        return true;
    }
    let (level, ranks) = in_ranks(case);
    let distances = level.graph().distances(&level.question().sources);
    let overflows = |node: &usize| distances.get(node).is_some_and(|&distance| distance >= ranks.rank(None));
    let finds_target =
        case.target().is_some_and(|target| distances.contains_key(&target) && !overflows(&target));
    if case.within().is_none() && !finds_target && distances.keys().any(overflows) {
        let Err(Error::DistanceOverflow(node)) = outcome else { panic!("no overflow in {outcome:?}") };
        let number = node.trim_matches(|letter: char| !letter.is_ascii_digit()).parse().unwrap();
        assert!(overflows(&number) || !entry.keeps_ids, "{node} does not overflow");
        return true;
    }

    let seen = outcome.unwrap();
    let estimate =
        BTreeMap::from_iter(seen.rows.iter().map(|(node, distance)| (*node, ranks.rank(Some(distance)))));
    assert!(estimate.len() == seen.rows.len() && seen.rows.is_sorted_by(|a, b| a.1 <= b.1), "{seen:?}");
    if seen.paths.is_empty() {
        assert_eq!(estimate, distances);
        return true;
    }
    let mut state = State { finished: estimate.keys().copied().collect(), estimate, last: BTreeMap::new() };
    for (node, path) in &seen.paths {
        let last = path.as_ref().and_then(|path| path.last());
        let arc = level.graph().edges().iter().find(|edge| Some(&edge.id) == last && edge.to == *node);
        state.last.extend(arc.map(|&arc| (*node, arc)));
    }
    for (node, path) in &seen.paths {
        assert_eq!(*path, state.path(*node).map(|edges| edges.iter().map(|edge| edge.id).collect()));
    }
    let failed = failures(|ledger| level.finish(&state, ledger));
    assert!(failed.is_empty(), "{failed:?}: {seen:?}");
    let last = seen.rows.last().map(|row| row.0);
    assert!(case.target().is_none_or(|target| !state.finished.contains(&target) || last == Some(target)));
    true
}

/// The case at level 1. Each arc weighs what it adds to the rank of its start's distance.
fn in_ranks<W: Tested>(case: &PathCase<W>) -> (Dijkstra, Ranks<W>) {
    let shape = &case.shape;
    let mut best: Vec<Option<W>> = vec![None; shape.nodes];
    case.sources().into_iter().for_each(|source| best[source] = Some(W::zero()));
    let offer = |best: &[Option<W>], id: usize, from: usize| best[from].as_ref()?.sum(&shape.edges[id].2);
    for (id, from, to) in (0..shape.nodes).flat_map(|_| shape.arcs()) {
        if let Some(offer) =
            offer(&best, id, from).filter(|offer| best[to].as_ref().is_none_or(|known| offer < known))
        {
            best[to] = Some(offer);
        }
    }
    let offers = shape.arcs().filter_map(|(id, from, _)| offer(&best, id, from));
    let ranks = Ranks::of(offers.chain([W::zero()]).chain(case.within().cloned()));
    let arcs = shape.arcs().map(|(id, from, to)| {
        let weight = ranks.rank(offer(&best, id, from).as_ref()) - ranks.rank(best[from].as_ref());
        Edge { id, from, to, weight }
    });
    let within = case.within().map(|within| ranks.rank(Some(within)));
    let question = Question { sources: case.sources().into_iter().collect(), target: case.target(), within };
    (Dijkstra::new(&Digraph::new(0..shape.nodes, arcs), question).unwrap(), ranks)
}

/// The edges, each weighing its rank, or for a maximum that negated.
pub fn ranked_edges<W: Tested>(case: &TreeCase<W>) -> Vec<Edge> {
    let ranks = Ranks::of(case.shape.listed().map(|edge| edge.2));
    let sign = if case.is_maximum() { -1 } else { 1 };
    Edge::list(
        case.shape.edges.iter().map(|(from, to, weight)| (*from, *to, sign * ranks.rank(Some(weight)))),
    )
}

/// The one forest that Kruskal's algorithm gives if among equal weights the earlier edge wins.
pub fn by_stable_kruskal(edges: &[Edge]) -> Vec<usize> {
    let (mut sorted, mut components) = (edges.to_vec(), Components::default());
    sorted.sort_by_key(|edge| edge.weight);
    sorted.into_iter().filter(|edge| components.join(edge)).map(|edge| edge.id).collect()
}

/// Whether the entry point took the case.
pub fn trees<W: Tested>(case: &TreeCase<W>, entry: &trees::Entry<W>) -> bool {
    let _context = Context(entry.name, case);
    let Some(outcome) = (entry.ask)(case).transpose() else { return false };
    if let Some(id) = case.shape.bad_edge {
        assert_refused(&case.shape, id, outcome.err(), entry.keeps_ids);
        return true;
    }
    let (ids, edges) = (outcome.unwrap(), ranked_edges(case));
    let whole = Graph::new(0..case.shape.nodes, edges.clone());
    let asked = case.root().map_or_else(|| whole.clone(), |root| whole.component_of(root));
    let chosen = EdgeSet::from_iter(ids.iter().map(|&id| edges[id]));
    assert_eq!(
        (chosen.len(), unsafe_edge(&asked, &chosen), unspanned_edge(&asked, &chosen)),
        (ids.len(), None, None)
    );

    // The order must be that of a run of the algorithm asked for.
    let task = match case.is_by_kruskal() {
        true => Task::Kruskal { maximum: false },
        false => Task::Prim { root: case.root(), maximum: false },
    };
    let input =
        Input::new(case.shape.nodes, edges.iter().map(|edge| (edge.from, edge.to, edge.weight))).unwrap();
    let moves = Vec::from_iter(ids.iter().map(|&id| Move::edge(edges[id].from, edges[id].to)));
    assert_eq!(grade(&Plan::new(&input, task).unwrap(), &moves), Ok(()));
    if case.is_by_kruskal() && entry.keeps_ids {
        assert_eq!(ids, by_stable_kruskal(&edges));
    }
    true
}
