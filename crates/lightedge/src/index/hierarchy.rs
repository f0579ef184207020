//! The part of an index that depends only on which nodes are joined: their order, and the closed shape that it gives.

mod budget;
mod cell;
mod dissection;
mod elimination;
mod separator;

use lightedge_generic::index::Shape;

use crate::backend::cells::is_available;
use crate::backend::{Links, Packed, Table};
pub(crate) use budget::Budget;
use cell::Cell;

/// It is told how many parts of the preparation are done, and of how many.
pub(crate) type Report<'a> = &'a dyn Fn(usize, usize);

/// The parts that a preparation has, and how many of them order the nodes.
const PARTS: usize = 100;
const ORDERING_PARTS: usize = 75;
/// Roughly the most memory that an arc takes while it gets its lengths.
const PEAK_BYTES_OF_AN_ARC: usize = 100;

pub(crate) struct Hierarchy {
    /// Each node's rank, which is its number at level 3. The ranks list the elimination tree in postorder.
    pub ranks: Vec<u32>,
    /// Its edges are the links of the graph's table.
    pub shape: Shape,
}

impl Hierarchy {
    /// Orders the nodes by nested dissection. It gives up if the graph's separators are too large for the budget.
    pub fn prepare<W>(packed: &Packed, table: &Table<W>, budget: Budget, report: Report) -> Option<Self> {
        report(0, PARTS);
        let links = table.ends_of_links();
        let graph = Cell::whole(table.nodes(), &links);
        let order = dissection::order(packed, &graph, budget, &|share| {
            report((share * ORDERING_PARTS as f64) as usize, PARTS);
        })?;
        Self::eliminate(&graph, links, &order, budget)
    }

    /// Tells `report` that the preparation is over.
    pub fn report_done(report: Report) {
        report(PARTS, PARTS);
    }

    /// Takes the nodes in the order of `ranks`. It gives up unless each node has a rank of its own, or if that order
    /// is too bad for the budget.
    pub fn with_ranks<W>(table: &Table<W>, ranks: &[u32], budget: Budget) -> Option<Self> {
        let order = inverse(ranks).filter(|order| order.len() == table.nodes())?;
        let links = table.ends_of_links();
        Self::eliminate(&Cell::whole(table.nodes(), &links), links, &order, budget)
    }

    /// The node of a rank, by a scan.
    pub fn node_of(&self, rank: u32) -> u32 {
        (0..).zip(&self.ranks).find(|(_, other)| **other == rank).map_or(0, |(node, _)| node)
    }

    pub fn arcs(&self) -> usize {
        (0..self.ranks.len() as u32).map(|rank| self.shape.uppers(rank).len()).sum()
    }

    /// It also gives up if the system would not give the memory that the arcs need.
    fn eliminate(graph: &Cell, mut links: Vec<(u32, u32)>, order: &[u32], budget: Budget) -> Option<Self> {
        let (order, parents) = elimination::tree_in_postorder(graph, order, &inverse(order)?);
        let ranks = inverse(&order)?;
        let (starts, heads) = elimination::arcs(graph, &order, &ranks, &parents, budget)?;
        is_available(heads.len().saturating_mul(PEAK_BYTES_OF_AN_ARC)).then_some(())?;
        for (from, to) in &mut links {
            (*from, *to) = (ranks[*from as usize], ranks[*to as usize]);
        }
        Some(Self { shape: Shape::new(starts, heads, &links)?, ranks })
    }
}

/// The inverse of a permutation, or `None` if the list is not one.
fn inverse(permutation: &[u32]) -> Option<Vec<u32>> {
    let mut positions = vec![u32::MAX; permutation.len()];
    for (position, &value) in (0..).zip(permutation) {
        *positions.get_mut(value as usize)? = position;
    }
    (!positions.contains(&u32::MAX)).then_some(positions)
}
