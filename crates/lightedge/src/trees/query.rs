//! Questions about spanning trees.

use std::borrow::Borrow;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::Reversed;

use super::certify::{self, Question};
use crate::backend::{Backend, Packed, Table};
use crate::{Error, Forest, Graph, Weight, kruskal, prim};

impl<N: Hash + Eq + Debug, W: Weight> Graph<N, W> {
    /// Finds a minimum spanning tree of every component, by Kruskal's algorithm. Among equal weights the earlier
    /// edge wins. It takes O(n + m log m) time at worst.
    ///
    /// ```
    /// let graph = lightedge::Graph::from_edges([(1, 2, 4), (2, 3, -1), (1, 3, 5), (8, 9, 2)])?;
    /// let forest = graph.minimum_spanning_forest();
    /// assert_eq!((forest.total()?, forest.components()), (5, 2));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn minimum_spanning_forest(&self) -> Forest<'_, N, W> {
        let (edges, weights) = kruskal::run(&Packed::default(), self.nodes.len(), &self.edges);
        Forest::new(self, Question { root: None, maximum: false }, edges, Some(weights))
    }

    /// Finds a minimum spanning tree of the component of `root`, by Prim's algorithm. It takes O(m log n) time in
    /// the size of that component.
    ///
    /// # Errors
    /// [`Error::UnknownNode`].
    ///
    /// ```
    /// let graph = lightedge::Graph::from_edges([(1, 2, 4), (2, 3, -1), (1, 3, 5), (8, 9, 2)])?;
    /// assert_eq!(graph.minimum_spanning_tree(&8)?.total()?, 2);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn minimum_spanning_tree<Q>(&self, root: &Q) -> Result<Forest<'_, N, W>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized,
    {
        self.forest().root(root).run()
    }

    /// Begins a query for a maximum forest, for one component's tree, or with an algorithm of your choice. See
    /// [`ForestQuery`].
    pub fn forest(&self) -> ForestQuery<'_, N, W> {
        ForestQuery { graph: self, root: None, maximum: false, algorithm: Algorithm::default() }
    }
}

/// How to find a spanning forest. The totals are equal; with ties the edges may differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Takes edges lightest first. Usually the faster.
    #[default]
    Kruskal,
    /// Grows one tree at a time.
    Prim,
}

/// A question about spanning trees, begun by [`Graph::forest`]. By default: the minimum forest.
///
/// ```
/// let graph = lightedge::Graph::from_edges([("a", "b", 8), ("c", "a", 2), ("c", "b", 3)])?;
/// assert_eq!(graph.forest().maximum().run()?.total()?, 11);
/// assert!(graph.forest().verify([1, 2]).is_ok());
/// assert!(graph.forest().verify([0, 1]).is_err());
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "a query does nothing until it is run"]
pub struct ForestQuery<'g, N, W> {
    graph: &'g Graph<N, W>,
    root: Option<Result<u32, Error>>,
    maximum: bool,
    algorithm: Algorithm,
}

impl<'g, N: Hash + Eq + Debug, W: Weight> ForestQuery<'g, N, W> {
    /// Asks only for the tree of this node's component, which Prim's algorithm finds. A later call replaces the
    /// root.
    pub fn root<Q: Hash + Eq + Debug + ?Sized>(self, root: &Q) -> Self
    where
        N: Borrow<Q>,
    {
        Self { root: Some(self.graph.nodes.require(root)), ..self }
    }

    /// Asks for the heaviest trees. Running it then takes a copy of the edges.
    pub fn maximum(self) -> Self {
        Self { maximum: true, ..self }
    }

    /// Picks the algorithm for a whole forest.
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Runs the query, in O(n + m log m) time at worst.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], for the root.
    pub fn run(&self) -> Result<Forest<'g, N, W>, Error> {
        self.run_on(&Packed::default())
    }

    /// Like [`run`](Self::run), on these data structures.
    ///
    /// # Errors
    /// [`Error::UnknownNode`], for the root.
    pub fn run_on(&self, backend: &impl Backend) -> Result<Forest<'g, N, W>, Error> {
        let (graph, question) = (self.graph, self.question()?);
        let nodes = graph.nodes.len();
        let reversed = || -> Vec<_> {
            graph.edges.iter().map(|(from, to, weight)| (*from, *to, Reversed(weight.clone()))).collect()
        };
        let edges = match (question.root.is_none() && self.algorithm == Algorithm::Kruskal, self.maximum) {
            (true, false) => {
                let (edges, weights) = kruskal::run(backend, nodes, &graph.edges);
                return Ok(Forest::new(graph, question, edges, Some(weights)));
            }
            (true, true) => kruskal::run(backend, nodes, &reversed()).0,
            (false, false) => by_prim(backend, graph.stored().table, question.root),
            (false, true) => by_prim(backend, &Table::new(nodes, &reversed(), true), question.root),
        };
        Ok(Forest::new(graph, question, edges, None))
    }

    /// Checks an answer that any tool made, given as edge [ids](crate::Edge::id) in any order. Every optimal answer
    /// passes. It takes O((n + m) log n) time.
    ///
    /// # Errors
    /// [`Error::Certificate`] says what is wrong with it; [`Error::UnknownNode`] is about the root.
    pub fn verify(&self, edges: impl IntoIterator<Item = usize>) -> Result<(), Error> {
        Ok(certify::of_graph(self.graph, self.question()?, edges.into_iter())?)
    }

    fn question(&self) -> Result<Question, Error> {
        Ok(Question { root: self.root.clone().transpose()?, maximum: self.maximum })
    }
}

impl<N, W> Clone for ForestQuery<'_, N, W> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), ..*self }
    }
}

fn by_prim<W: Weight>(backend: &impl Backend, table: &Table<W>, root: Option<u32>) -> Vec<u32> {
    let (nodes, roots) = (table.nodes(), root.map_or(0..table.nodes() as u32, |root| root..root + 1));
    let links = match root.zip(backend.as_packed()) {
        Some((root, packed)) => prim::tree(packed, table, nodes, root),
        None => prim::run(backend, backend.graph(table), nodes, roots),
    };
    links.into_iter().map(|link| table.id(link)).collect()
}
