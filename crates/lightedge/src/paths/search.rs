//! Dijkstra's algorithm as an iterator, over each kind of graph.

use std::fmt::{self, Debug};
use std::iter::FusedIterator;

use lightedge_generic::dijkstra::{Dijkstra, Finished};
use lightedge_generic::{Adjacency, Map, Via};

use super::space::{Finds, PathIn, Searchable, Space, explain, spell};
use crate::Error;
use crate::driver::{HaltOf, drive};
use crate::view::View;

type Run<G> = Dijkstra<
    <G as Space>::View,
    <G as Space>::Queue,
    <G as Space>::Map<Via<G>>,
    <G as Space>::Map<<G as Adjacency>::Weight>,
>;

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

    /// The run so far, unless it failed, and whether it is over.
    #[cfg(feature = "petgraph")]
    pub(crate) fn progress(&self) -> Option<(&Run<G>, bool)> {
        self.run.as_ref().map(|run| (run, self.is_exhausted))
    }

    /// The distance of a node that has been yielded, by one lookup. After an error it is `None`.
    pub fn distance(&self, node: &G::Key) -> Option<G::Weight> {
        self.distance_to(node)
    }

    /// A shortest path to a node that has been yielded, by one lookup for each of its edges.
    pub fn path(&self, node: &G::Key) -> Option<PathIn<G>> {
        self.path_to(node)
    }

    /// Like [`distance`](Self::distance), for a borrowed form of the node, such as `&str` for `String`.
    pub fn distance_to<Q: ?Sized>(&self, node: &Q) -> Option<G::Weight>
    where
        G: Finds<Q>,
    {
        Some(self.finished(node)?.1)
    }

    /// Like [`path`](Self::path), for a borrowed form of the node.
    pub fn path_to<Q: ?Sized>(&self, node: &Q) -> Option<PathIn<G>>
    where
        G: Finds<Q>,
    {
        self.trace(self.finished(node)?)
    }

    /// The number and the distance of `node`, if it is finished.
    fn finished<Q: ?Sized>(&self, node: &Q) -> Option<Finished<G>>
    where
        G: Finds<Q>,
    {
        let run = self.run.as_ref()?;
        let number = run.graph().find(run.graph().graph().find(node)?)?;
        let distance = run.finished().get(&number)?.clone();
        Some((number, distance))
    }

    fn trace(&self, (number, distance): Finished<G>) -> Option<PathIn<G>> {
        let run = self.run.as_ref()?;
        let view = run.graph();
        Some(spell(view.graph(), view.path(run.parent(), &number), &view.node(&number), distance))
    }

    /// Searches on until a node is a goal, and returns the path to it, or `None` if there is no goal. Call it again
    /// for the next nearest goal. It takes O(m log m) time, where m counts the edges explored.
    ///
    /// A node's edges are listed before it is yielded, so the goal's are too. If a closure cannot give those, as in
    /// code written for pathfinding, use [`astar()`](crate::astar()) with an estimate of zero.
    ///
    /// # Errors
    /// [`Error::NegativeWeight`], [`Error::InvalidWeight`], [`Error::DistanceOverflow`].
    pub fn until(&mut self, mut is_goal: impl FnMut(&G::Shown) -> bool) -> Result<Option<PathIn<G>>, Error> {
        let goal = self.advance(|run, number| is_goal(&show::<G>(run, number)))?;
        Ok(goal.and_then(|goal| self.trace(goal)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(
        &mut self,
        mut is_last: impl FnMut(&Run<G>, &G::Node) -> bool,
    ) -> Result<Option<Finished<G>>, Error> {
        let Some(run) = &mut self.run else { return Ok(None) };
        match drive(run, |run, number, _| is_last(run, number)) {
            Ok(last) => {
                self.is_exhausted = last.is_none();
                Ok(last)
            }
            Err(halt) => self.fail(halt).map_or(Ok(None), Err),
        }
    }

    /// A bad weight may undercut distances already yielded, so an error drops them all.
    #[cold]
    fn fail(&mut self, halt: HaltOf<G>) -> Option<Error> {
        Some(explain(self.run.take()?.graph().graph(), halt))
    }
}

#[inline]
fn show<G: Space>(run: &Run<G>, number: &G::Node) -> G::Shown {
    run.graph().graph().show(&run.graph().node(number))
}

impl<G: Searchable> Iterator for Search<G> {
    type Item = Result<(G::Shown, G::Weight), Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self.advance(|_, _| true).transpose()? {
            Ok((number, distance)) => Some(Ok((show::<G>(self.run.as_ref()?, &number), distance))),
            Err(error) => Some(Err(error)),
        }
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
        let (mut fields, has_failed) = (f.debug_struct("Search"), self.run.is_none());
        fields
            .field("is_exhausted", &self.is_exhausted)
            .field("has_failed", &has_failed)
            .finish_non_exhaustive()
    }
}
