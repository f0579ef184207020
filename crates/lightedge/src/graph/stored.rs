//! The nodes and adjacency arrays of either kind of graph, borrowed.

use lightedge_generic::Adjacency;

use super::Nodes;
use crate::backend::Table;
use crate::{Edge, Weight};

/// A borrowed [`Graph`](crate::Graph) or [`Digraph`](crate::Digraph), as a [`Search`](crate::Search)
/// sees it. That search yields `&N`, and its paths hold [`Edge`]s.
pub struct Stored<'g, N, W> {
    pub(crate) nodes: &'g Nodes<N>,
    pub(crate) table: &'g Table<W>,
}

impl<'g, N, W> Stored<'g, N, W> {
    pub(crate) fn edge_at(&self, (from, link): (u32, u32)) -> Edge<'g, N, W> {
        let (to, weight) = self.table.end(link);
        Edge { id: self.table.id(link) as usize, from: self.nodes.get(from), to: self.nodes.get(*to), weight }
    }
}

impl<N, W> Clone for Stored<'_, N, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<N, W> Copy for Stored<'_, N, W> {}

impl<N, W: Weight> Adjacency for Stored<'_, N, W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        self.table.adjacent(node)
    }

    #[inline]
    fn prepare(&self, nodes: &[u32]) {
        self.table.prepare(nodes);
    }
}
