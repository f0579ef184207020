//! The answer to a question about shortest paths.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;

use lightedge_generic::Map;

use super::space::{PathIn, spell};
use super::{certify, signed};
use crate::dijkstra::{Found, Question};
use crate::{Edge, Path, Stored, Violation, Weight};

/// The nodes that a search finished, each with its distance and a shortest path. A search that
/// stopped early has no others: a tentative distance is never shown.
#[derive(Clone)]
pub struct Paths<'g, N, W> {
    pub(super) graph: Stored<'g, N, W>,
    pub(super) question: Question<W>,
    pub(super) found: Found<W>,
    /// Only where weights may be negative: by how much rounding lets an edge shorten a distance.
    pub(super) slack: Option<W>,
}

impl<'g, N: Hash + Eq + Debug, W: Weight> Paths<'g, N, W> {
    pub(crate) fn signed(graph: Stored<'g, N, W>, source: u32, found: Found<W>, slack: W) -> Self {
        Self {
            graph,
            question: Question { sources: vec![source], target: None, within: None },
            found,
            slack: Some(slack),
        }
    }

    /// The distance of `node`, or `None` if it was not reached or is not in the graph. It takes O(1) time.
    pub fn distance<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<W>
    where
        N: Borrow<Q>,
    {
        self.found.distance_of(self.graph.nodes.find(node)?).cloned()
    }

    /// A shortest path to `node`, or `None` if it was not reached or is not in the graph. It takes time in
    /// proportion to the path's length.
    ///
    /// ```
    /// let streets = ["High Street", "Mill Lane", "Quay"];
    /// let roads = lightedge::Digraph::from_edges([("s", "t", 9), ("s", "a", 1), ("a", "t", 2)])?;
    /// let path = roads.shortest_paths(&"s")?.path(&"t").unwrap();
    /// let names: Vec<_> = path.edges().iter().map(|edge| streets[edge.id()]).collect();
    /// assert_eq!(names, ["Mill Lane", "Quay"]);
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn path<Q: Hash + Eq + ?Sized>(&self, node: &Q) -> Option<Path<&'g N, Edge<'g, N, W>, W>>
    where
        N: Borrow<Q>,
    {
        self.trace(self.graph.nodes.find(node)?)
    }

    pub(super) fn trace(&self, node: u32) -> Option<PathIn<Stored<'g, N, W>>> {
        let (steps, distance) = self.found.path_to(node)?;
        Some(spell(&self.graph, steps, &node, distance))
    }

    /// The nodes reached, nearest first. It takes O(1) time for each node.
    pub fn reached(&self) -> impl ExactSizeIterator<Item = Reached<'_, 'g, N, W>> {
        self.found.order.iter().map(|&number| Reached { paths: self, number })
    }

    /// Checks that the answer is right, without searching again. The sources must be at zero, no edge may shorten a
    /// distance, and each path must be real and weigh its end's distance. It takes O(m) time, where m counts the
    /// edges explored.
    ///
    /// # Errors
    /// Only through a fault in this library, a [`Backend`](crate::backend::Backend), or a
    /// [`Weight`] that breaks its laws.
    pub fn verify(&self) -> Result<(), Violation> {
        let (table, show) = (self.graph.table, |node| self.graph.nodes.get(node));
        match self.slack.as_ref().zip(self.question.sources.first()) {
            Some((slack, &source)) => signed::certify(table, source, &self.found, slack, show),
            None => certify::of_search(table, &self.question, &self.found, show),
        }
    }
}

impl<N: Hash + Eq + Debug, W: Weight> Debug for Paths<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.reached().map(|row| (row.node(), row.distance()))).finish()
    }
}

/// Equal answers have reached equal nodes in the same order, at the same distances and by the same edge ids.
impl<N: Hash + Eq + Debug, W: Weight> PartialEq for Paths<'_, N, W> {
    fn eq(&self, other: &Self) -> bool {
        let row = |row: Reached<'_, '_, N, W>| (row.distance(), row.via().map(|edge| edge.id()));
        let is_same_node = |(a, b): (Reached<'_, '_, N, W>, Reached<'_, '_, N, W>)| a.node() == b.node();
        self.reached().map(row).eq(other.reached().map(row))
            && self.reached().zip(other.reached()).all(is_same_node)
    }
}

/// One node of a [`Paths`].
pub struct Reached<'p, 'g, N, W> {
    paths: &'p Paths<'g, N, W>,
    /// The number that the search gave the node.
    number: u32,
}

impl<'g, N, W: Weight> Reached<'_, 'g, N, W> {
    /// The node.
    pub fn node(&self) -> &'g N {
        self.paths.graph.nodes.get(self.paths.found.numbers.node(self.number))
    }

    /// Its distance.
    pub fn distance(&self) -> W {
        let distance = self.paths.found.distance.get(&self.number);
        distance.expect("a step stores the distance of the node it returns").clone()
    }

    /// The last edge of its path, or `None` for a source.
    pub fn via(&self) -> Option<Edge<'g, N, W>> {
        let Paths { graph, found, .. } = self.paths;
        found.parent.get(&self.number).map(|&(from, link)| graph.edge_at((found.numbers.node(from), link)))
    }
}

impl<N, W> Clone for Reached<'_, '_, N, W> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<N: Debug, W: Weight> Debug for Reached<'_, '_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (node, distance, via) = (self.node(), self.distance(), self.via());
        f.debug_struct("Reached").field("node", node).field("distance", &distance).field("via", &via).finish()
    }
}
