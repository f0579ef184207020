//! One row of a table, by a plain search that is certified.

use hashbrown::HashSet;

use crate::backend::{Packed, Table};
use crate::dijkstra::{self, Question};
use crate::paths::certify;
use crate::{Additive, Violation, reach};

/// Why a row is missing.
pub(super) enum Failure {
    /// Only paths that overflow lead to this node.
    TooFar(u32),
    Uncertified(Violation),
}

/// Puts the distance of each target in `row`, and says how many nodes the search had to finish.
pub(super) fn to_some<W: Additive>(
    packed: &Packed,
    table: &Table<W>,
    source: u32,
    targets: &[u32],
    row: &mut Vec<Option<W>>,
) -> Result<usize, Failure> {
    let question = Question { sources: vec![source], target: None, within: None };
    let until_all = |left: &mut HashSet<u32>| {
        dijkstra::run_until(packed, table, &question, |node| {
            left.remove(&node);
            left.is_empty()
        })
    };
    let (found, last) = until_all(&mut targets.iter().copied().collect()).or_else(|_| {
        // The overflow does not matter if the search only went on for targets that no path leads to.
        let reached = reach::all(table, source);
        let mut left = targets.iter().copied().filter(|target| reached.contains(target)).collect();
        let outcome = until_all(&mut left);
        let unfinished = targets.iter().find(|&target| left.contains(target));
        outcome.map_err(|_| Failure::TooFar(*unfinished.unwrap_or(&source)))
    })?;
    let question = Question { target: last, ..question };
    certify::of_search(table, &question, &found, |node| node).map_err(Failure::Uncertified)?;
    row.clear();
    row.extend(targets.iter().map(|&target| found.distance_of(target).cloned()));
    Ok(found.order.len())
}

/// Puts the distance of every node in `row`, and says how many have one.
pub(super) fn to_all<W: Additive>(
    packed: &Packed,
    table: &Table<W>,
    source: u32,
    row: &mut Vec<Option<W>>,
) -> Result<usize, Failure> {
    let (question, nodes) =
        (Question { sources: vec![source], target: None, within: None }, 0..table.nodes() as u32);
    let Ok(found) = dijkstra::run(packed, table, &question) else {
        // That search names the node which is too far.
        return to_some(packed, table, source, &Vec::from_iter(nodes), row);
    };
    certify::of_search(table, &question, &found, |node| node).map_err(Failure::Uncertified)?;
    row.clear();
    row.extend(nodes.map(|node| found.distance_of(node).cloned()));
    Ok(found.order.len())
}
