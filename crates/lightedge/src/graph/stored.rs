//! The nodes and adjacency arrays of either kind of graph, borrowed.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use lightedge_generic::Adjacency;

use super::{Kept, Nodes};
use crate::backend::Table;
use crate::view::Rows;
use crate::{Edge, EdgeName, Error, Weight};

/// A borrowed [`Graph`](crate::Graph) or [`Digraph`](crate::Digraph), as a [`Search`](crate::Search)
/// sees it. That search yields `&N`, and its paths hold [`Edge`]s.
pub struct Stored<'g, N, W> {
    pub(crate) nodes: &'g Nodes<N>,
    pub(crate) table: &'g Table<W>,
    /// Whether a link of the table leads against the direction of travel.
    pub(crate) is_backward: bool,
}

/// A graph that can be searched in either direction.
pub(crate) struct BothWays<'g, N, W> {
    pub forward: Stored<'g, N, W>,
    pub is_directed: bool,
    /// The reversed table.
    pub kept: &'g Kept,
    pub negative: Option<&'g EdgeName>,
}

impl<'g, N, W: Weight + 'static> BothWays<'g, N, W> {
    pub fn backward(self) -> Stored<'g, N, W> {
        let forward = self.forward.table;
        let table = if self.is_directed { self.kept.get_or_init(|| forward.reversed()) } else { forward };
        Stored { table, is_backward: true, ..self.forward }
    }
}

impl<N, W> BothWays<'_, N, W> {
    pub fn searchable(self) -> Result<Self, Error> {
        self.negative.map_or(Ok(self), |edge| Err(Error::NegativeWeight(edge.clone())))
    }
}

impl<N, W> Clone for BothWays<'_, N, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<N, W> Copy for BothWays<'_, N, W> {}

impl<'g, N, W> Stored<'g, N, W> {
    #[inline]
    pub(crate) fn edge_at(&self, (near, link): (u32, u32)) -> Edge<'g, N, W> {
        let (far, weight) = self.table.end(link);
        let (from, to) = if self.is_backward { (*far, near) } else { (near, *far) };
        Edge { id: self.table.id(link) as usize, from: self.nodes.get(from), to: self.nodes.get(to), weight }
    }

    pub(crate) fn successors<Q>(
        self,
        node: &Q,
    ) -> impl ExactSizeIterator<Item = Edge<'g, N, W>> + use<'g, N, W, Q>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + ?Sized,
    {
        let (node, links) = self.nodes.find(node).map_or((0, 0..0), |node| (node, self.table.row(node)));
        links.map(move |link| self.edge_at((node, link)))
    }
}

impl<N, W> Debug for Stored<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stored").field("nodes", &self.nodes.len()).finish_non_exhaustive()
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

impl<N, W: Weight> Rows for Stored<'_, N, W> {
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, W, u32)> {
        self.table.leaving(node)
    }
}
