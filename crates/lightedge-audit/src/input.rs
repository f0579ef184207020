//! A graph to audit, and what to ask of it.

use std::fmt;

use lightedge_spec::{Digraph, Edge, Graph, Names};

use crate::{Error, Question};

/// A multigraph on the nodes `0..nodes`. Trees ignore the direction of its edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    nodes: usize,
    edges: Vec<Edge>,
    directed: bool,
    names: Names,
}

impl Input {
    /// A directed graph of these `(from, to, weight)` edges.
    ///
    /// # Errors
    /// If an end is not below `nodes`.
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = (usize, usize, i128)>) -> Result<Self, Error> {
        let edges = Edge::list(edges);
        if let Some(end) = edges.iter().map(|edge| edge.from.max(edge.to)).find(|&end| end >= nodes) {
            return Err(lightedge_spec::Error::UnknownNode(end.to_string()).into());
        }
        i32::try_from(nodes).map_err(|_| lightedge::Error::TooLarge)?;
        Ok(Self { nodes, edges, directed: true, names: Names::default() })
    }

    /// A small graph that this crate made, on as many nodes as it needs, named by letters.
    pub(crate) fn lettered(nodes: usize, edges: impl IntoIterator<Item = (usize, usize, i128)>) -> Self {
        let edges = Edge::list(edges);
        let nodes = edges.iter().map(|edge| edge.from.max(edge.to) + 1).fold(nodes, usize::max);
        Self { nodes, edges, directed: true, names: Names::new(('a'..='z').take(nodes).map(String::from), 0) }
    }

    /// Lets a search take each edge in both directions.
    #[must_use]
    pub fn undirected(self) -> Self {
        Self { directed: false, ..self }
    }

    /// Has witnesses use these names, and show a weight `w` as `w / 10^decimals`.
    #[must_use]
    pub fn named(self, nodes: impl IntoIterator<Item = String>, decimals: usize) -> Self {
        Self { names: Names::new(nodes, decimals), ..self }
    }

    pub(crate) fn named_as(self, other: &Self) -> Self {
        Self { names: other.names.clone(), ..self }
    }

    /// How many nodes it has.
    pub fn nodes(&self) -> usize {
        self.nodes
    }

    /// Its edges. An id is a position in this list.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Whether a search must follow the edges' directions.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// How its nodes and weights are written.
    pub fn names(&self) -> &Names {
        &self.names
    }

    pub(crate) fn graph(&self, maximum: bool) -> Graph {
        let graph = Graph::new(0..self.nodes, self.edges.clone()).named(self.names.clone());
        if maximum { graph.reversed() } else { graph }
    }

    /// An undirected edge becomes two with one id.
    pub(crate) fn digraph(&self) -> Digraph {
        let back = self.edges.iter().filter(|_| !self.directed).map(|edge| Edge {
            from: edge.to,
            to: edge.from,
            ..*edge
        });
        Digraph::new(0..self.nodes, self.edges.iter().copied().chain(back)).named(self.names.clone())
    }
}

/// `from to weight` for each edge, separated by commas, then the nodes that have no edge.
impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |edge: &Edge| {
            [self.names.show(edge.from), self.names.show(edge.to), self.names.show(edge.weight)].join(" ")
        };
        let alone = (0..self.nodes).filter(|&node| self.edges.iter().all(|edge| edge.other(node).is_none()));
        let parts: Vec<_> =
            self.edges.iter().map(show).chain(alone.map(|node| self.names.show(node))).collect();
        f.write_str(&parts.join(", "))
    }
}

/// An algorithm, and the question put to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    /// Prim's algorithm.
    Prim {
        /// The node whose component is spanned; `None` for the whole forest.
        root: Option<usize>,
        /// Whether the heaviest trees are wanted.
        maximum: bool,
    },
    /// Dijkstra's algorithm.
    Dijkstra(Question),
    /// Kruskal's algorithm.
    Kruskal {
        /// Whether the heaviest trees are wanted.
        maximum: bool,
    },
}

impl Task {
    /// A full search from one node.
    pub fn paths_from(source: usize) -> Self {
        Self::Dijkstra(Question { sources: [source].into(), ..Question::default() })
    }

    /// `prim`, `dijkstra` or `kruskal`.
    pub fn algorithm(&self) -> &'static str {
        match self {
            Self::Prim { .. } => "prim",
            Self::Dijkstra(_) => "dijkstra",
            Self::Kruskal { .. } => "kruskal",
        }
    }

    pub(crate) fn maximum(&self) -> bool {
        matches!(self, Self::Prim { maximum: true, .. } | Self::Kruskal { maximum: true })
    }
}
