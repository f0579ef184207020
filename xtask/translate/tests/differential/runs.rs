//! Runs the Rust past its end or its error, and logs each step's result and the state after it.
//! A number from 1000 up stands for a kind of result.

use lightedge_generic::dijkstra::{Dijkstra, Error, path};
use lightedge_generic::kruskal::{Acyclic, Edge, Greedy, Step};
use lightedge_generic::prim::Prim;

use crate::models::{Arcs, Labels, NODES, Stack, Table};

fn weights(table: &Table<i8>) -> impl Iterator<Item = i64> {
    table.entries().flat_map(|(node, weight)| [node as i64, weight.into()])
}

fn parents(table: &Table<(usize, usize)>) -> impl Iterator<Item = i64> {
    table.entries().flat_map(|(node, (from, edge))| [node, from, edge]).map(|number| number as i64)
}

pub fn search(graph: &Arcs, sources: &[usize], target: Option<usize>, within: Option<i8>) -> Vec<i64> {
    let start = Dijkstra::new(graph, sources.to_vec(), Table::default(), Table::default(), Table::default());
    let (mut run, mut log) = (start.until(target, within), Vec::new());
    for _ in 0..NODES + 2 {
        log.extend(match run.step() {
            Ok(None) => vec![1000],
            Ok(Some((node, distance))) => vec![1001, node as i64, distance.into()],
            Err(Error::Overflow(node)) => vec![1002, node as i64],
            Err(Error::BadWeight { from, to, edge, weight }) => {
                vec![1003, from as i64, to as i64, edge as i64, weight.into()]
            }
        });
        log.extend(weights(run.queue()).chain(weights(run.finished())).chain(parents(run.parent())));
        log.extend(run.aside().iter().flat_map(|&(to, (from, edge))| [to as i64, from as i64, edge as i64]));
    }
    log.push(run.graph().0.len() as i64);
    let (finished, parent) = run.into_maps();
    let steps = finished.entries().flat_map(|(node, _)| path(&parent, &node));
    log.extend(steps.flat_map(|(from, edge)| [from as i64, edge as i64]));
    log
}

pub fn span(graph: &Arcs, roots: &[usize]) -> Vec<i64> {
    let mut run =
        Prim::new(graph, roots.iter().copied(), Table::default(), Table::default(), Table::default());
    let mut log = Vec::new();
    for _ in 0..NODES + 2 {
        log.push(run.step().map_or(2000, |node| node as i64));
        log.extend(weights(run.queue()).chain(parents(run.parent())));
        log.extend(run.in_tree().entries().map(|(node, ())| node as i64));
    }
    log
}

pub fn choose(graph: &Arcs) -> Vec<i64> {
    let edge = |(id, &(from, to, weight))| Edge { from: from as u32, to: to as u32, id, weight };
    let work = Stack((0..).zip(&graph.0).map(edge).collect());
    let (mut run, mut log) = (Greedy::new(work, Acyclic::new(Labels([0, 1, 2, 3, 4]), NODES)), Vec::new());
    for _ in 0..graph.0.len() + 2 {
        log.extend(match run.step() {
            None => vec![3000],
            Some(Step::Chose(edge)) => vec![3001, edge.id.into()],
            Some(Step::Rejected(edge)) => vec![3002, edge.id.into()],
            Some(Step::Filtered) => vec![3003],
        });
        log.push(run.work().0.len() as i64);
        log.extend(run.chosen().partition().0.map(i64::from));
    }
    log
}
