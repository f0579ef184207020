//! Searches over a [`PersistentDigraph`], on persistent structures only.

use std::borrow::Borrow;
use std::fmt::Debug;

use lightedge_generic::dijkstra::Dijkstra;

use super::{Finds, Space};
use crate::backend::persistent::{Tree, WideQueue};
use crate::view::Plain;
use crate::{Error, PersistentDigraph, Search, Weight};

impl<N: Ord + Clone + Debug, W: Weight> PersistentDigraph<N, W> {
    /// Starts a [`Search`] of this version of the graph, in O(log n) time for each source. Cloning the search forks
    /// it in O(1) time. Its paths hold edge ids.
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
        let (graph, queue) = (Plain(self.clone()), WideQueue::default());
        Ok(Search::new(Dijkstra::new(graph, sources, queue, Tree::default(), Tree::default())))
    }
}

impl<N: Ord + Clone + Debug, W: Weight> Space for PersistentDigraph<N, W> {
    type Key = N;
    type Shown = N;
    type ShownEdge = usize;
    type View = Plain<Self>;
    type Queue = WideQueue<N, W>;
    type Map<V: Clone> = Tree<N, V>;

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
    fn find(&self, key: &Q) -> Option<N> {
        Some(key.to_owned())
    }
}
