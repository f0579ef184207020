//! Which planted faults would have given a student's wrong run.

use lightedge_refine::Refinement;
use lightedge_spec::{EdgeSet, Node};

use super::{Move, grade};
use crate::faults::{self, Fault};
use crate::plan::Level2;
use crate::teaching::tape::Snapshot;
use crate::{Input, Plan, Task};

/// Each fault is run in full, which is for graphs that are worked by hand.
const MOST_NODES_AND_EDGES: usize = 600;

/// The planted faults that go wrong on this graph and make these very moves, in the order of [`faults::ALL`].
///
/// A fault breaks its ties as the student did. On a graph of more than 600 nodes and edges none is tried.
pub fn like(plan: &Plan, moves: &[Move]) -> Vec<&'static Fault> {
    let made = Vec::from_iter(moves.iter().filter(|step| !step.is_rejected));
    if made.is_empty() || plan.input.nodes() + plan.input.edges().len() > MOST_NODES_AND_EDGES {
        return Vec::new();
    }
    let order = Vec::from_iter(made.iter().flat_map(|step| [Some(step.first), step.second]).flatten());
    let plans = steered(plan, &made);
    let gives_run = |fault: &&Fault| {
        plans.iter().any(|plan| {
            let states = fault.states(plan, &order).unwrap_or_default();
            let faulty = Vec::from_iter(states.windows(2).flat_map(|pair| between(plan, &pair[0], &pair[1])));
            are_alike(plan, &made, &faulty) && grade(plan, &faulty).is_err()
        })
    };
    faults::ALL.iter().filter(gives_run).collect()
}

/// The plan, and those that differ from it in what the student was free to choose.
fn steered(plan: &Plan, made: &[&Move]) -> Vec<Plan> {
    let others = match plan.task {
        Task::Prim { root: None, maximum } => {
            let roots = [Some(made[0].first), made[0].second].into_iter().flatten();
            roots.map(|root| Plan::new(&plan.input, Task::Prim { root: Some(root), maximum })).collect()
        }
        Task::Kruskal { .. } => {
            vec![tied_as_made(&plan.input, made).and_then(|input| Plan::new(&input, plan.task.clone()))]
        }
        _ => Vec::new(),
    };
    others.into_iter().flatten().chain([plan.clone()]).collect()
}

/// The graph with its edges of equal weight swapped, so that those which the student took come first.
fn tied_as_made(input: &Input, made: &[&Move]) -> Result<Input, crate::Error> {
    let mut waiting = input.edges().to_vec();
    waiting.sort_by_key(|edge| {
        let is_taken = |step: &&Move| step.second.is_some() && edge.other(step.first) == step.second;
        made.iter().position(is_taken).unwrap_or(usize::MAX)
    });
    let edges = input.edges().iter().filter_map(|place| {
        let edge = waiting.remove(waiting.iter().position(|edge| edge.weight == place.weight)?);
        Some((edge.from, edge.to, edge.weight))
    });
    Ok(Input::new(input.nodes(), edges)?.named_as(input))
}

/// What a student would write down for the step between two states.
fn between(plan: &Plan, from: &Snapshot, to: &Snapshot) -> Vec<Move> {
    let added = |from: &EdgeSet, to: &EdgeSet| {
        to.difference(from)
            .map(|edge| Move::edge(edge.from, edge.to).at(plan.names().show(edge.weight)))
            .collect()
    };
    match (&plan.level, from, to) {
        (Level2::Prim(level), Snapshot::Prim(from), Snapshot::Prim(to)) => {
            added(&level.abstraction(from).tree, &level.abstraction(to).tree)
        }
        (_, Snapshot::Kruskal(from), Snapshot::Kruskal(to)) => added(&from.chosen, &to.chosen),
        (_, Snapshot::Dijkstra(from), Snapshot::Dijkstra(to)) => {
            let finished =
                to.finished.iter().filter(|&(node, distance)| from.finished.get(node) != Some(distance));
            let written = |(&node, &distance): (&Node, &i128)| Move {
                via: Some(to.parent.get(&node).map_or(node, |edge| edge.from)),
                ..Move::node(node).at(plan.names().show(distance))
            };
            finished.map(written).collect()
        }
        _ => Vec::new(),
    }
}

fn are_alike(plan: &Plan, made: &[&Move], faulty: &[Move]) -> bool {
    let agrees = |(made, faulty): (&&Move, &Move)| match (made.second, faulty.second) {
        (Some(end), Some(other)) => [(made.first, end), (end, made.first)].contains(&(faulty.first, other)),
        // A node that joins Prim's tree.
        (None, Some(other)) => {
            let ends = [faulty.first, other];
            ends.contains(&made.first) && made.via.is_none_or(|via| ends.contains(&via))
        }
        _ => {
            made.first == faulty.first
                && (made.value.is_none() || made.value == faulty.value)
                && (made.via.is_none() || made.via == faulty.via)
        }
    };
    let names_root = made[0].second.is_none() && plan.task.algorithm() == "prim" && made.len() > faulty.len();
    let made = &made[usize::from(names_root)..];
    made.len() == faulty.len() && made.iter().zip(faulty).all(agrees)
}
