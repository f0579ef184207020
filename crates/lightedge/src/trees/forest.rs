//! The answer to a question about spanning trees.

use std::fmt::{self, Debug};

use super::Dendrogram;
use super::certify::{self, Question};
use crate::backend::order;
use crate::sums::ascending_total;
use crate::{Edge, Error, Graph, Violation, Weight};

/// A spanning forest of a graph, or the tree of one component.
#[derive(Clone)]
pub struct Forest<'g, N, W> {
    graph: &'g Graph<N, W>,
    question: Question,
    edges: Vec<u32>,
    /// The weights of the edges, if the algorithm met them lightest first. To read them from the graph again would
    /// take a seventh as long as finding the forest.
    ascending: Option<Vec<W>>,
}

impl<'g, N: Debug, W: Weight> Forest<'g, N, W> {
    pub(super) fn new(
        graph: &'g Graph<N, W>,
        question: Question,
        edges: Vec<u32>,
        ascending: Option<Vec<W>>,
    ) -> Self {
        Self { graph, question, edges, ascending }
    }

    /// The edges, in the order that the algorithm chose them. It takes O(1) time for each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'g, N, W>> {
        self.edges.iter().map(|&id| self.graph.edge_with(id as usize))
    }

    /// Like [`edges`](Self::edges), but it borrows only the graph, so a function can return it. It takes O(1) time
    /// for each edge.
    pub fn into_edges(self) -> impl ExactSizeIterator<Item = Edge<'g, N, W>> {
        self.edges.into_iter().map(|id| self.graph.edge_with(id as usize))
    }

    /// How many nodes it spans.
    pub fn node_count(&self) -> usize {
        if self.question.root.is_some() { self.edges.len() + 1 } else { self.graph.nodes.len() }
    }

    /// How many trees it has. A node without edges is a tree.
    pub fn components(&self) -> usize {
        self.node_count().saturating_sub(self.edges.len())
    }

    /// The sum of the weights. Floats are added in an order that depends only on their values, so every algorithm
    /// gives the same total. It takes O(n log n) time, and O(n) for Kruskal's minimum forest.
    ///
    /// # Errors
    /// [`Error::TotalOverflow`], only if the total itself does not fit, or if the second part of a pair
    /// [saturates](Weight::is_saturated) on the way.
    pub fn total(&self) -> Result<W, Error> {
        let sorted = || {
            let mut weights = Vec::from_iter(self.edges().map(|edge| edge.weight()));
            weights.sort_unstable_by(order);
            weights
        };
        self.ascending
            .as_deref()
            .map_or_else(|| ascending_total(&sorted()), ascending_total)
            .ok_or(Error::TotalOverflow)
    }

    /// The single-linkage clustering of the graph's nodes. A node that the forest does not span stays alone in it.
    pub fn dendrogram(&self) -> Dendrogram<W> {
        let mut ids = self.edges.clone();
        let weight = |id: &u32| &self.graph.edges[*id as usize].2;
        let better = |a, b| if self.question.maximum { order(b, a) } else { order(a, b) };
        ids.sort_by(|a, b| better(weight(a), weight(b)).then(a.cmp(b)));
        let edges = ids.into_iter().map(|id| self.graph.edges[id as usize].clone());
        Dendrogram::new(self.graph.nodes.len(), edges.collect(), self.question.maximum)
    }

    /// Checks the answer's certificate, which uses none of the algorithms' structures: the edges are acyclic and
    /// spanning, and no other edge would improve them. It also checks that [`total`](Self::total) sums those edges'
    /// own weights. It takes O((n + m) log n) time.
    ///
    /// # Errors
    /// Only through a fault in this library, a [`Backend`](crate::backend::Backend), or a [`Weight`]
    /// that breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        certify::of_graph(self.graph, self.question, self.edges.iter().map(|&id| id as usize))?;
        let Some(copies) = &self.ascending else { return Ok(()) };
        let mut before = None;
        for (edge, copy) in self.edges().zip(copies) {
            if edge.weight != copy {
                let witness =
                    format!("edge {} weighs {:?}, but the total counts {copy:?}", edge.id, edge.weight);
                return Err(Violation::new("total", witness));
            } else if before.replace(copy) > Some(copy) {
                return Err(Violation::new(
                    "total",
                    format!("edge {} is summed after a heavier one", edge.id),
                ));
            }
        }
        Ok(())
    }
}

impl<N: Debug, W: Weight> Debug for Forest<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.edges()).finish()
    }
}

/// Equal forests have equal edges in the same order, and span as many nodes.
impl<N: Debug + PartialEq, W: Weight> PartialEq for Forest<'_, N, W> {
    fn eq(&self, other: &Self) -> bool {
        self.node_count() == other.node_count() && self.edges().eq(other.edges())
    }
}
