//! Searches over a [`PersistentDigraph`], on persistent structures only.

use std::borrow::Borrow;
use std::fmt::Debug;

use lightedge_generic::dijkstra::Dijkstra;
use lightedge_generic::{MonotoneQueue, Structure};
use lightedge_pst::PriorityMap;

use super::{Finds, Space};
use crate::backend::persistent::{Priority, Tree};
use crate::{Error, PersistentDigraph, Search, Weight};

impl<N: Ord + Clone + Debug, W: Weight> PersistentDigraph<N, W> {
    /// O(log n) a source. A [`Search`] of this version of the graph, which forks in O(1) by
    /// `clone`. Its paths hold edge ids.
    ///
    /// # Errors
    /// [`Error::UnknownNode`].
    ///
    /// ```
    /// let roads = lightedge::PersistentDigraph::from_edges([(0, 1, 5), (1, 2, 5)])?;
    /// let mut search = roads.search([0])?;
    /// search.next();
    /// let mut fork = search.clone();
    /// assert_eq!(search.last(), Some(Ok((2, 10))));
    /// assert_eq!(fork.next(), Some(Ok((1, 5))));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn search(&self, sources: impl IntoIterator<Item = N>) -> Result<Search<Self>, Error> {
        let sources = Vec::from_iter(sources);
        if let Some(unknown) = sources.iter().find(|source| !self.contains_node::<N>(source)) {
            return Err(Error::UnknownNode(format!("{unknown:?}")));
        }
        let queue = WideQueue::default();
        Ok(Search::new(Dijkstra::new(self.clone(), sources, queue, Tree::default(), Tree::default())))
    }
}

/// A [`PriorityMap`] as Dijkstra's queue.
#[derive(Clone)]
pub struct WideQueue<N, W>(PriorityMap<N, Priority<W>>);

impl<N, W> Default for WideQueue<N, W> {
    fn default() -> Self {
        Self(PriorityMap::new())
    }
}

impl<N: Ord + Clone, W: Weight> MonotoneQueue<N, W> for WideQueue<N, W> {
    fn priority(&self, node: &N) -> Option<&W> {
        self.0.get(node).map(|priority| &priority.0)
    }

    fn lower(&mut self, node: N, priority: W) -> bool {
        self.0.lower(node, Priority(priority))
    }

    fn pop(&mut self) -> Option<(N, W)> {
        self.0.pop().map(|(node, priority)| (node, priority.0))
    }
}

impl<N: Ord, W: Weight> Structure for WideQueue<N, W> {
    fn invariant(&self) -> Result<(), String> {
        self.0.validate().map_err(|invalid| invalid.to_string())
    }
}

impl<N: Ord + Clone + Debug, W: Weight> Space for PersistentDigraph<N, W> {
    type Key = N;
    type Shown = N;
    type ShownEdge = usize;
    type Queue = WideQueue<N, W>;
    type Map<V: Clone> = Tree<N, V>;

    fn find(&self, key: &N) -> Option<N> {
        Some(key.clone())
    }

    fn with_key<R>(&self, node: &N, look: impl FnOnce(&N) -> R) -> R {
        look(node)
    }

    fn show(&self, node: &N) -> N {
        node.clone()
    }

    fn show_edge(&self, (_, id): (N, usize)) -> usize {
        id
    }

    fn edge_id(&self, id: &usize) -> usize {
        *id
    }
}

impl<N: Ord + Clone + Borrow<Q>, W: Weight, Q: ToOwned<Owned = N> + ?Sized> Finds<Q>
    for PersistentDigraph<N, W>
{
    fn find_by(&self, key: &Q) -> Option<N> {
        Some(key.to_owned())
    }
}
