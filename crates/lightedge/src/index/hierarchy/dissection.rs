//! An order of the nodes by nested dissection: a small separator comes last, and each part that it leaves is ordered in
//! the same way. It is a heuristic. A bad order makes an index slow, and never wrong.

use super::budget::Budget;
use super::cell::Cell;
use super::separator;
use crate::backend::packed::{Packed, threads};

/// A node with at most this many neighbours needs no separator, since its elimination adds at most one arc.
const MOST_PEELED_NEIGHBOURS: usize = 2;
/// Peeling stops after a round that removes less than one node in this many.
const LEAST_PEELED_SHARE: usize = 50;

/// Lists the nodes from the lowest rank up, or gives up past the budget. `report` is told roughly which share is done.
pub(super) fn order(
    packed: &Packed,
    graph: &Cell,
    mut budget: Budget,
    report: &dyn Fn(f64),
) -> Option<Vec<u32>> {
    if graph.edges() as u64 > budget.arcs {
        return None;
    }
    let mut order = Vec::with_capacity(graph.nodes());
    let mut cells = peel(graph, &mut order).components_without(&[]);
    let (mut separators, work) = (Vec::new(), work_in(&cells));
    while !cells.is_empty() {
        let (size, most) = (cells.iter().map(Cell::nodes).sum(), budget.separator);
        let dissected = threads::each(cells, size, packed.dissection_grain, |cell| dissect(&cell, most));
        cells = Vec::new();
        for outcome in dissected {
            let (separator, parts) = outcome?;
            budget = budget.after_separator(separator.len())?;
            separators.extend(separator);
            cells.extend(parts);
        }
        report(1.0 - work_in(&cells) / work);
    }
    order.extend(separators.into_iter().rev());
    Some(order)
}

/// A measure of the time that these cells will take. It falls whenever one is split.
fn work_in(cells: &[Cell]) -> f64 {
    cells.iter().map(|cell| cell.nodes() as f64 * (cell.nodes() as f64 + 1.0).log2()).sum()
}

/// The names of a separator's nodes, and the parts that it leaves.
fn dissect(cell: &Cell, most: usize) -> Option<(Vec<u32>, Vec<Cell>)> {
    if cell.nodes() <= 2 {
        return Some((cell.names.clone(), Vec::new()));
    }
    let separator = separator::find(cell, most)?;
    Some((cell.names_of(&separator), cell.components_without(&separator)))
}

/// Moves the nodes of dead ends and chains to `order`, and gives the rest. A round takes no two neighbours, so that a
/// long chain becomes a shallow tree.
fn peel(graph: &Cell, order: &mut Vec<u32>) -> Cell {
    let mut rest = peel_once(graph, order);
    loop {
        let before = rest.nodes();
        rest = peel_once(&rest, order);
        if before - rest.nodes() <= before / LEAST_PEELED_SHARE {
            return rest;
        }
    }
}

fn peel_once(cell: &Cell, order: &mut Vec<u32>) -> Cell {
    let mut removed = vec![false; cell.nodes()];
    for (node, &name) in (0..).zip(&cell.names) {
        let neighbours = cell.neighbours(node);
        if neighbours.len() <= MOST_PEELED_NEIGHBOURS
            && !neighbours.iter().any(|&other| removed[other as usize])
        {
            removed[node as usize] = true;
            order.push(name);
        }
    }
    cell.bypassing(&removed)
}
