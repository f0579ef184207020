//! The edges of a tree of points or items.

use lightedge_certificate::points::Fault;

use crate::backend::order;
use crate::sums::ascending_total;
use crate::{Dendrogram, Error, Violation, Weight};

#[derive(Clone, Debug)]
pub(super) struct Links<W> {
    nodes: usize,
    /// Lightest first, and each with its lesser end first.
    edges: Vec<(u32, u32, W)>,
}

impl<W: Weight> Links<W> {
    pub fn new(nodes: usize, mut edges: Vec<(u32, u32, W)>) -> Self {
        edges.iter_mut().for_each(|(a, b, _)| (*a, *b) = (*a.min(b), *a.max(b)));
        edges.sort_unstable_by(|one, other| {
            order(&one.2, &other.2).then((one.0, one.1).cmp(&(other.0, other.1)))
        });
        Self { nodes, edges }
    }

    pub fn edges(&self) -> impl DoubleEndedIterator<Item = (usize, usize, W)> + ExactSizeIterator {
        self.edges.iter().map(|(a, b, weight)| (*a as usize, *b as usize, weight.clone()))
    }

    pub fn total(&self) -> Result<W, Error> {
        ascending_total(&Vec::from_iter(self.edges().map(|edge| edge.2))).ok_or(Error::TotalOverflow)
    }

    pub fn dendrogram(&self) -> Dendrogram<W> {
        Dendrogram::new(self.nodes, self.edges.clone(), false)
    }

    /// Puts the ends of the edges to `check`, and holds their weights against `distance`.
    pub fn verify(
        &self,
        check: impl FnOnce(&[(u32, u32)]) -> Result<(), Fault>,
        distance: impl Fn(u32, u32) -> W,
    ) -> Result<(), Violation> {
        check(&Vec::from_iter(self.edges.iter().map(|&(a, b, _)| (a, b)))).map_err(|fault| {
            let clause = match fault {
                Fault::Cycle(_) => "acyclic",
                Fault::Unspanned => "spanning",
                Fault::Nearer(..) => "cycle_property",
                _ => "graph_edges",
            };
            Violation::new(clause, fault.to_string())
        })?;
        match self.edges.iter().find(|(a, b, weight)| distance(*a, *b) != *weight) {
            Some((a, b, weight)) => {
                Err(Violation::new("total", format!("points {a} and {b} are not {weight:?} apart")))
            }
            None => Ok(()),
        }
    }
}
