//! Dijkstra's algorithm as an iterator, over each kind of graph.

use std::fmt::{self, Debug};
use std::iter::FusedIterator;

use lightedge_generic::dijkstra::{self, Dijkstra, ErrorOf};
use lightedge_generic::{Adjacency, Map, Via};

use super::space::{Finds, PathIn, Searchable, Space, explain, trace};
use crate::backend::packed::{NodeMap, Queue};
use crate::backend::{Backend, Packed};
use crate::{Error, Weight};

type Run<G> =
    Dijkstra<G, <G as Space>::Queue, <G as Space>::Map<Via<G>>, <G as Space>::Map<<G as Adjacency>::Weight>>;

/// A search that yields each node with its distance, nearest first, and works only when asked. So
/// it can be paused and resumed, and the graph may be infinite. After an error it yields nothing.
///
/// It comes from [`PathQuery::search`](crate::PathQuery::search), [`search()`](crate::search()) or
/// [`PersistentDigraph::search`](crate::PersistentDigraph::search). The last forks in O(1) by `clone`.
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
/// let mut search = roads.paths().from(&"s").search()?;
/// assert_eq!(search.nth(1), Some(Ok((&"a", 1))));
/// assert_eq!(search.distance(&"t"), None); // not finished yet
/// assert_eq!(search.next(), Some(Ok((&"t", 3))));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[must_use = "a search does nothing until it is iterated"]
pub struct Search<G: Searchable> {
    /// `None` after an error.
    run: Option<Run<G>>,
    /// Whether it has said that no node is left.
    is_exhausted: bool,
}

impl<G: Searchable> Search<G> {
    pub(crate) fn new(run: Run<G>) -> Self {
        Self { run: Some(run), is_exhausted: false }
    }

    pub(crate) fn stopping(self, target: Option<G::Node>, within: Option<G::Weight>) -> Self {
        Self { run: self.run.map(|run| run.until(target, within)), ..self }
    }

    /// The run so far, unless it failed, and whether it is over.
    #[cfg(feature = "petgraph")]
    pub(crate) fn progress(&self) -> Option<(&Run<G>, bool)> {
        self.run.as_ref().map(|run| (run, self.is_exhausted))
    }

    /// One lookup. The distance of a node that has been yielded. After an error, `None`.
    pub fn distance(&self, node: &G::Key) -> Option<G::Weight> {
        let run = self.run.as_ref()?;
        run.finished().get(&run.graph().find(node)?).cloned()
    }

    /// One lookup for each of its edges. A shortest path to a node that has been yielded.
    pub fn path(&self, node: &G::Key) -> Option<PathIn<G>> {
        let run = self.run.as_ref()?;
        trace(run.graph(), run.finished(), run.parent(), &run.graph().find(node)?)
    }

    /// One lookup. Like [`distance`](Self::distance), for a borrowed form of the node, such as `&str` for `String`.
    pub fn distance_to<Q: ?Sized>(&self, node: &Q) -> Option<G::Weight>
    where
        G: Finds<Q>,
    {
        let run = self.run.as_ref()?;
        run.finished().get(&run.graph().find_by(node)?).cloned()
    }

    /// One lookup for each of its edges. Like [`path`](Self::path), for a borrowed form of the node.
    pub fn path_to<Q: ?Sized>(&self, node: &Q) -> Option<PathIn<G>>
    where
        G: Finds<Q>,
    {
        let run = self.run.as_ref()?;
        trace(run.graph(), run.finished(), run.parent(), &run.graph().find_by(node)?)
    }

    /// O(m log m) in the part searched. Goes on until a node is a goal, and returns the path to
    /// it; `None` if there is none. Call it again for the next nearest goal.
    ///
    /// A node's edges are listed before it is yielded, so the goal's are too. If a closure cannot give those, as in
    /// code written for pathfinding, use [`astar()`](crate::astar()) with an estimate of zero.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`], [`Error::InvalidWeight`], [`Error::DistanceOverflow`].
    pub fn until(&mut self, mut is_goal: impl FnMut(&G::Shown) -> bool) -> Result<Option<PathIn<G>>, Error> {
        while let Some((run, node, _)) = self.step()? {
            if is_goal(&run.graph().show(&node)) {
                return Ok(trace(run.graph(), run.finished(), run.parent(), &node));
            }
        }
        Ok(None)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "three plain parts, used twice")]
    fn step(&mut self) -> Result<Option<(&Run<G>, G::Node, G::Weight)>, Error> {
        let Some(run) = &mut self.run else { return Ok(None) };
        match (run.step(), run.graph().failure()) {
            (Ok(Some((node, distance))), None) if distance.is_saturated() => {
                self.fail(Some(dijkstra::Error::Overflow(node)), None).map_or(Ok(None), Err)
            }
            (Ok(step), None) => {
                self.is_exhausted = step.is_none();
                Ok(self.run.as_ref().zip(step).map(|(run, (node, distance))| (run, node, distance)))
            }
            (step, failure) => self.fail(step.err(), failure).map_or(Ok(None), Err),
        }
    }

    /// A bad weight may undercut distances already yielded, so an error drops them all.
    #[cold]
    fn fail(&mut self, of_step: Option<ErrorOf<G>>, of_graph: Option<Error>) -> Option<Error> {
        let run = self.run.take()?;
        of_graph.or_else(|| Some(explain(run.graph(), of_step?)))
    }
}

impl<G> Search<G>
where
    G: Searchable<Node = u32, Queue = Queue<<G as Adjacency>::Weight>>,
    G: Searchable<
            Map<Via<G>> = NodeMap<Via<G>>,
            Map<<G as Adjacency>::Weight> = NodeMap<<G as Adjacency>::Weight>,
        >,
{
    pub(crate) fn packed(
        packed: Packed,
        graph: G,
        nodes: usize,
        sources: impl IntoIterator<Item = u32>,
    ) -> Self {
        Self::new(Dijkstra::new(graph, sources, packed.queue(nodes), packed.map(nodes), packed.map(nodes)))
    }
}

impl<G: Searchable> Iterator for Search<G> {
    type Item = Result<(G::Shown, G::Weight), Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let step = self.step().transpose()?;
        Some(step.map(|(run, node, distance)| (run.graph().show(&node), distance)))
    }
}

impl<G: Searchable> FusedIterator for Search<G> {}

impl<G: Searchable> Clone for Search<G>
where
    Run<G>: Clone,
{
    fn clone(&self) -> Self {
        Self { run: self.run.clone(), is_exhausted: self.is_exhausted }
    }
}

impl<G: Searchable> Debug for Search<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Search");
        fields
            .field("is_exhausted", &self.is_exhausted)
            .field("has_failed", &self.run.is_none())
            .finish_non_exhaustive()
    }
}
