//! On every small graph, the command accepts what level 1 accepts and its stated leniencies, and no more.

use std::collections::BTreeMap;

use lightedge_formats::{Format, Number, Options, read_distances, read_graph};
use lightedge_refine::Level;
use lightedge_spec::dijkstra::{Dijkstra, Question, State};
use lightedge_spec::{Digraph, Edge};
use lightedge_testkit::{edge_kinds, failures, multisets};

use super::{Input, PathsQuestion, Truth, hold_against};

const NODES: usize = 3;

/// In DIMACS form, so that each node exists. Node `n` is called `n + 1`, and edge `e` is on line `e + 2`.
fn input(edges: &[Edge]) -> Input {
    let lines = edges.iter().map(|edge| format!("a {} {} {}\n", edge.from + 1, edge.to + 1, edge.weight));
    let text = format!("p sp {NODES} {}\n{}", edges.len(), String::from_iter(lines));
    let mut options = Options::default();
    options.format = Some(Format::Dimacs);
    Input {
        is_reversed: false,
        graph: read_graph(text.as_bytes(), &options).unwrap(),
        label: "graph".into(),
        path: "graph".into(),
    }
}

/// Each node is missing, or has its distance and any edge that ends at it, or none.
fn candidates(edges: &[Edge], distances: &BTreeMap<usize, i128>) -> Vec<State> {
    distances.iter().fold(vec![State::default()], |states, (&node, &distance)| {
        let mut longer = states.clone();
        for last in edges.iter().filter(|edge| edge.to == node).map(Some).chain([None]) {
            longer.extend(states.iter().cloned().map(|mut state| {
                state.finished.insert(node);
                state.estimate.insert(node, distance);
                state.last.extend(last.map(|&edge| (node, edge)));
                state
            }));
        }
        longer
    })
}

fn written(state: &State, with_parents: bool) -> String {
    let row = |(node, distance): (&usize, &i128)| {
        let (via, line) = state.last.get(node).map(|edge| (edge.from + 1, edge.id + 2)).unzip();
        let mut row = serde_json::json!({"node": (node + 1).to_string(), "distance": *distance as i64});
        if with_parents {
            (row["via"], row["line"]) = (via.map(|via| via.to_string()).into(), line.into());
        }
        row
    };
    serde_json::json!({"reached": Vec::from_iter(state.estimate.iter().map(row))}).to_string()
}

struct Oracle {
    asked: Dijkstra,
    /// The same question without its target, and its right answers.
    whole_answers: Vec<State>,
    stop: Option<i128>,
}

fn accepts(level: &Dijkstra, state: &State) -> bool {
    failures(|ledger| level.finish(state, ledger)).is_empty()
}

impl Oracle {
    /// Level 1 accepts the rows up to the target, and all rows are part of a right answer without one.
    fn accepts(&self, state: &State) -> bool {
        let mut state = state.clone();
        state.last.retain(|node, edge| edge.from != *node || !self.asked.question().sources.contains(node));
        let agrees = |whole: &State| {
            state
                .finished
                .iter()
                .all(|node| whole.finished.contains(node) && whole.last.get(node) == state.last.get(node))
        };
        let mut near = state.clone();
        near.finished.retain(|node| self.stop.is_none_or(|stop| state.estimate[node] <= stop));
        accepts(&self.asked, &near) && self.whole_answers.iter().any(agrees)
    }

    /// Without parents, rows are right if some right answer has them, and besides only ties with the target.
    fn accepts_distances(&self, state: &State, candidates: &[State]) -> bool {
        let is_tie = |other: &State, node| {
            Some(other.estimate[node]) == self.stop && Some(*node) != self.asked.question().target
        };
        candidates.iter().any(|other| {
            other.finished.is_superset(&state.finished)
                && other.finished.difference(&state.finished).all(|node| is_tie(other, node))
                && self.accepts(other)
        })
    }
}

#[test]
fn verify_paths_agrees_with_level_1_on_three_nodes() {
    let mut counts = [0; 2];
    let mut kinds = edge_kinds(NODES, true, &[0, 1]);
    kinds.retain(|&(from, to, weight)| from != to || (from, weight) == (0, 0));
    for edges in multisets(&kinds, 3).into_iter().map(Edge::list) {
        let (graph, mut input) = (Digraph::new(0..NODES, edges.clone()), input(&edges));
        let index = Vec::from_iter((1..=NODES).map(|name| input.graph.resolve(&name.to_string()).unwrap()));
        for (sources, target, within) in [
            (&[0][..], None, None),
            (&[0], Some(1), None),
            (&[0], None, Some(1)),
            (&[0], Some(2), Some(0)),
            (&[0, 1], Some(0), None),
        ] {
            let question = Question { sources: sources.iter().copied().collect(), target, within };
            let distances = graph.distances(&question.sources);
            let candidates = candidates(&edges, &distances);
            let whole = Dijkstra::new(&graph, Question { target: None, ..question.clone() }).unwrap();
            let oracle = Oracle {
                asked: Dijkstra::new(&graph, question).unwrap(),
                whole_answers: candidates.iter().filter(|state| accepts(&whole, state)).cloned().collect(),
                stop: target.and_then(|target| distances.get(&target).copied()),
            };
            let question = PathsQuestion {
                sources: sources.iter().map(|&source| index[source]).collect(),
                target: target.map(|target| index[target]),
                within: within.map(|within| Number::scaled(within, 0)),
                undirected: false,
            };
            let Ok(truth) = Truth::find(&input, &question, None) else { panic!("no answer on {edges:?}") };
            let mut compare = |text: String, due: bool| {
                let answer =
                    read_distances(text.as_bytes(), input.graph.names(), &Options::default()).unwrap();
                assert_eq!(
                    hold_against(&truth, &answer).is_ok(),
                    due,
                    "{edges:?} {:?} {text}",
                    oracle.asked.question()
                );
                counts[usize::from(due)] += 1;
            };
            for state in &candidates {
                compare(written(state, true), oracle.accepts(state));
                if state.last.is_empty() {
                    compare(written(state, false), oracle.accepts_distances(state, &candidates));
                }
            }
        }
    }
    assert_eq!(counts, [39_236, 9_824], "refused and accepted");
}
