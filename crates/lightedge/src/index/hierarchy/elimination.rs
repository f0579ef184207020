//! The arcs that an order gives. Eliminating a node joins its upper neighbours to one another.
//!
//! The methods are those for the Cholesky factor of a sparse matrix, from Liu's *The Role of Elimination Trees in Sparse
//! Factorization*. Level 3 checks the result.

use super::budget::Budget;
use super::cell::{Cell, NO_NODE};

/// The order that lists the same elimination tree in postorder, so that each subtree lies together, and under that
/// order each rank's parent. Both orders give the same arcs.
pub(super) fn tree_in_postorder(graph: &Cell, order: &[u32], ranks: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let (count, parents) = (order.len(), parents(graph, order, ranks));
    // One more node stands above the roots.
    let above = |rank: usize| count.min(parents[rank] as usize);
    let mut sizes = vec![1; count + 1];
    (0..count).for_each(|rank| sizes[above(rank)] += sizes[rank]);
    // A subtree takes the highest ranks that are still free under its parent.
    let (mut new_ranks, mut free) = (vec![NO_NODE; count + 1], vec![count as u32; count + 1]);
    let (mut new_order, mut new_parents) = (vec![0; count], vec![0; count]);
    for rank in (0..count).rev() {
        let new_rank = free[above(rank)] - 1;
        free[above(rank)] -= sizes[rank];
        (new_ranks[rank], free[rank]) = (new_rank, new_rank);
        new_order[new_rank as usize] = order[rank];
        new_parents[new_rank as usize] = new_ranks[above(rank)];
    }
    (new_order, new_parents)
}

/// A node becomes the parent of the root of each tree so far in which it has a neighbour.
fn parents(graph: &Cell, order: &[u32], ranks: &[u32]) -> Vec<u32> {
    let (mut parents, mut highest_known) = (vec![NO_NODE; order.len()], vec![NO_NODE; order.len()]);
    for (rank, &node) in (0..).zip(order) {
        for &neighbour in graph.neighbours(node) {
            let mut lower = ranks[neighbour as usize];
            while lower < rank {
                let next = std::mem::replace(&mut highest_known[lower as usize], rank);
                if next == NO_NODE {
                    parents[lower as usize] = rank;
                }
                lower = next;
            }
        }
    }
    parents
}

/// Where each rank's upper neighbours start, and those neighbours in rising order. The arcs and their triangles are
/// counted first, so nothing past the budget is ever stored.
pub(super) fn arcs(
    graph: &Cell,
    order: &[u32],
    ranks: &[u32],
    parents: &[u32],
    mut budget: Budget,
) -> Option<(Vec<u32>, Vec<u32>)> {
    let mut starts = vec![0u32; order.len() + 1];
    each_arc(graph, order, ranks, parents, |lower, _| {
        budget = budget.after_arc(starts[lower + 1])?;
        starts[lower + 1] += 1;
        Some(())
    })?;
    for rank in 0..order.len() {
        starts[rank + 1] = starts[rank + 1].checked_add(starts[rank])?;
    }
    let (mut next, mut heads) = (starts.clone(), vec![0; starts[order.len()] as usize]);
    each_arc(graph, order, ranks, parents, |lower, upper| {
        heads[next[lower] as usize] = upper;
        next[lower] += 1;
        Some(())
    })?;
    Some((starts, heads))
}

/// Visits the arcs in the order of their upper ends, until `visit` gives `None`. A node has an arc from each node on the
/// way up the tree from one of its lower neighbours.
fn each_arc(
    graph: &Cell,
    order: &[u32],
    ranks: &[u32],
    parents: &[u32],
    mut visit: impl FnMut(usize, u32) -> Option<()>,
) -> Option<()> {
    let mut last_upper = vec![NO_NODE; order.len()];
    for (upper, &node) in (0..).zip(order) {
        for &neighbour in graph.neighbours(node) {
            let mut lower = ranks[neighbour as usize];
            while lower < upper && last_upper[lower as usize] != upper {
                last_upper[lower as usize] = upper;
                visit(lower as usize, upper)?;
                lower = parents[lower as usize];
            }
        }
    }
    Some(())
}
