//! Questions about shortest paths.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use hashbrown::HashSet;

use super::certify;
use super::space::{PathIn, explain};
use crate::backend::{Backend, Packed};
use crate::dijkstra::{self, Question};
use crate::sums::is_length;
use crate::{Digraph, EdgeName, Error, Graph, Paths, Search, Stored, Weight};

impl<N: Hash + Eq + Debug, W: Weight> Digraph<N, W> {
    /// Finds the shortest paths from `source` to every node that it reaches, by Dijkstra's algorithm. It takes
    /// O(m log m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// As [`PathQuery::run`].
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
    /// let paths = roads.shortest_paths(&"s")?;
    /// assert_eq!(paths.path(&"t").unwrap().nodes(), [&"s", &"a", &"t"]);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn shortest_paths<Q>(&self, source: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.paths().from(source).run()
    }

    /// Begins a query with several sources, a target or a limit on the distance. See [`PathQuery`].
    pub fn paths(&self) -> PathQuery<'_, N, W> {
        PathQuery::new(self.stored(), self.negative.as_ref())
    }
}

impl<N: Hash + Eq + Debug, W: Weight> Graph<N, W> {
    /// Finds the shortest paths from `source` to every node that it reaches, with each edge usable both ways. It
    /// takes O(m log m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// As [`PathQuery::run`].
    ///
    /// ```
    /// let graph = lightedge::Graph::from_edges([("a", "b", 2), ("c", "b", 3)])?;
    /// assert_eq!(graph.shortest_paths(&"a")?.distance(&"c"), Some(5));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn shortest_paths<Q>(&self, source: &Q) -> Result<Paths<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.paths().from(source).run()
    }

    /// Begins a query with several sources, a target or a limit on the distance. See [`PathQuery`]. The first
    /// search builds the graph's adjacency arrays, in O(n + m) time.
    pub fn paths(&self) -> PathQuery<'_, N, W> {
        PathQuery::new(self.stored(), self.negative.as_ref())
    }
}

/// A question about shortest paths, begun by [`Digraph::paths`](crate::Digraph::paths) or
/// [`Graph::paths`](crate::Graph::paths).
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("a", "c", 5), ("b", "c", 2), ("c", "d", 1)])?;
/// let near = roads.paths().from(&"a").from(&"b").within(2).run()?;
/// assert_eq!((near.distance(&"c"), near.distance(&"d")), (Some(2), None));
///
/// let route = roads.paths().from(&"a").to(&"d").run()?.path(&"d");
/// assert_eq!(route.map(|route| route.distance()), Some(6));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[must_use = "a query does nothing until it is run"]
pub struct PathQuery<'g, N, W> {
    pub(crate) graph: Stored<'g, N, W>,
    pub(crate) question: Result<Question<W>, Error>,
}

impl<'g, N: Hash + Eq + Debug, W: Weight> PathQuery<'g, N, W> {
    pub(crate) fn new(graph: Stored<'g, N, W>, negative: Option<&EdgeName>) -> Self {
        let question = Question { sources: Vec::new(), target: None, within: None };
        let refusal = negative.cloned().map(Error::NegativeWeight);
        Self { graph, question: refusal.map_or(Ok(question), Err) }
    }

    /// Adds a source. A node's distance is that from the nearest source.
    pub fn from<Q: Hash + Eq + Debug + ?Sized>(self, source: &Q) -> Self
    where
        N: Borrow<Q>,
    {
        let source = self.graph.nodes.require(source);
        self.amend(source, |question, source| question.sources.push(source))
    }

    /// Stops once `target` is finished. A query has one target: unlike [`from`](Self::from), a later call replaces
    /// the earlier one. For several, see [`nearest`](Self::nearest).
    pub fn to<Q: Hash + Eq + Debug + ?Sized>(self, target: &Q) -> Self
    where
        N: Borrow<Q>,
    {
        let target = self.graph.nodes.require(target);
        self.amend(target, |question, target| question.target = Some(target))
    }

    /// Reaches only nodes at `distance` or nearer. A later call replaces the cut-off.
    pub fn within(self, distance: W) -> Self {
        let refusal = (!is_length(&distance)).then(|| Error::InvalidCutOff(format!("{distance:?}")));
        self.amend(refusal.map_or(Ok(distance), Err), |question, distance| question.within = Some(distance))
    }

    fn amend<T>(self, value: Result<T, Error>, set: impl FnOnce(&mut Question<W>, T)) -> Self {
        let question = self.question.and_then(|mut question| {
            set(&mut question, value?);
            Ok(question)
        });
        Self { question, ..self }
    }

    /// Runs the query. It takes O(m log m) time, where m counts the edges explored, however large the graph is.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::InvalidCutOff`]; [`Error::NegativeWeight`] if any edge has
    /// one, reached or not; [`Error::DistanceOverflow`] if the search must finish a node whose
    /// distance does not fit. Other sums may overflow without harm.
    pub fn run(&self) -> Result<Paths<'g, N, W>, Error> {
        self.run_on(&Packed::default())
    }

    /// Like [`run`](Self::run), on these data structures.
    ///
    /// # Errors
    /// As [`run`](Self::run).
    pub fn run_on(&self, backend: &impl Backend) -> Result<Paths<'g, N, W>, Error> {
        let (graph, question) = (self.graph, self.question.clone()?);
        let found = dijkstra::run(backend, graph.table, &question).map_err(|halt| explain(&graph, halt))?;
        Ok(Paths { graph, question, found, slack: None })
    }

    /// Finds a shortest path to the nearest of `targets` and of any node given to [`to`](Self::to), or `None` if
    /// none is in reach. It takes O(m log m) time, where m counts the edges explored.
    ///
    /// # Errors
    /// As [`run`](Self::run).
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("home", "shop", 5), ("home", "kiosk", 2)])?;
    /// let path = roads.paths().from(&"home").nearest(&["shop", "kiosk"])?.unwrap();
    /// assert_eq!(path.nodes(), [&"home", &"kiosk"]);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn nearest<'a, Q>(
        &self,
        targets: impl IntoIterator<Item = &'a Q>,
    ) -> Result<Option<PathIn<Stored<'g, N, W>>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let targets = HashSet::<u32>::from_iter(self.graph.nodes.require_all(targets)?);
        let (graph, question) = (self.graph, self.question.clone()?);
        let (found, last) =
            dijkstra::run_until(&Packed::default(), graph.table, &question, |node| targets.contains(&node))
                .map_err(|halt| explain(&graph, halt))?;
        Ok(last.or(question.target).and_then(|end| Paths { graph, question, found, slack: None }.trace(end)))
    }

    /// Starts the query as an iterator, which finishes one node at a time.
    ///
    /// # Errors
    /// As [`run`](Self::run), but an overflow is reported by the iterator.
    pub fn search(&self) -> Result<Search<Stored<'g, N, W>>, Error> {
        let question = self.question.as_ref().map_err(Error::clone)?;
        Ok(Search::new(dijkstra::ask(&Packed::default(), self.graph, self.graph.nodes.len(), question)))
    }

    /// Checks an answer that any search or tool made. The answer has a row for each node reached, in any order: the
    /// node, its distance, and the [id](crate::Edge::id) of its path's last edge, which a source lacks. Every right
    /// answer passes. It takes O(m) time, where m counts the edges of the nodes reached.
    ///
    /// # Errors
    /// [`Error::Certificate`] says what is wrong with it; otherwise as [`run`](Self::run).
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "t", 4)])?;
    /// let query = roads.paths().from(&"s");
    /// assert!(query.verify([(&"s", 0, None), (&"t", 4, Some(1))]).is_ok());
    /// assert!(query.verify([(&"s", 0, None), (&"t", 9, Some(0))]).is_err());
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn verify<'a, Q>(
        &self,
        rows: impl IntoIterator<Item = (&'a Q, W, Option<usize>)>,
    ) -> Result<(), Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let question = self.question.clone()?;
        let number = |(node, distance, edge)| Ok((self.graph.nodes.require(node)?, distance, edge));
        let rows = rows.into_iter().map(number).collect::<Result<Vec<_>, Error>>()?;
        Ok(certify::of_rows(self.graph, &question, rows)?)
    }
}

impl<N, W: Clone> Clone for PathQuery<'_, N, W> {
    fn clone(&self) -> Self {
        Self { graph: self.graph, question: self.question.clone() }
    }
}

impl<N: Debug, W: Debug> Debug for PathQuery<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut fields, show) = (f.debug_struct("PathQuery"), |&node: &u32| self.graph.nodes.get(node));
        match &self.question {
            Ok(Question { sources, target, within }) => fields
                .field("from", &Vec::from_iter(sources.iter().map(show)))
                .field("to", &target.as_ref().map(show))
                .field("within", within),
            Err(error) => fields.field("error", error),
        }
        .finish()
    }
}
