//! A graph as one search sees it: as it is, or under that search's own numbers for the nodes.
//!
//! No public path names the traits here.

use lightedge_certificate::paths as certificate;
use lightedge_generic::{Adjacency, Map, Via, dijkstra};

use crate::Error;
use crate::backend::packed::Numbers;

/// What level 3 is given for a graph. Its edges are the graph's own, and its nodes are the search's *numbers*.
pub trait View: Adjacency {
    type Graph;

    fn graph(&self) -> &Self::Graph;

    /// The number of `node`, if it has one.
    fn find(&self, node: Self::Node) -> Option<Self::Node>;

    /// The node that has this number.
    fn node(&self, number: &Self::Node) -> Self::Node;

    /// What went wrong while the graph listed edges, if anything has.
    fn failure(&self) -> Option<Error>;

    /// The path that `parent` holds for the finished node of this number, with the graph's own nodes.
    fn path(&self, parent: &impl Map<Self::Node, Via<Self>>, number: &Self::Node) -> Vec<Via<Self>> {
        let mut path = dijkstra::path(parent, number);
        path.iter_mut().for_each(|(from, _)| *from = self.node(from));
        path
    }
}

/// Any graph, as it is.
#[derive(Clone)]
pub struct Plain<G>(pub(crate) G);

impl<G: Adjacency> Adjacency for Plain<G> {
    type Node = G::Node;
    type Edge = G::Edge;
    type Weight = G::Weight;

    #[inline]
    fn adjacent(&self, node: &G::Node) -> impl Iterator<Item = (G::Node, G::Weight, G::Edge)> {
        self.0.adjacent(node)
    }

    #[inline]
    fn prepare(&self, nodes: &[G::Node]) {
        self.0.prepare(nodes);
    }
}

impl<G: Adjacency> View for Plain<G> {
    type Graph = G;

    fn graph(&self) -> &G {
        &self.0
    }

    fn find(&self, node: G::Node) -> Option<G::Node> {
        Some(node)
    }

    fn node(&self, number: &G::Node) -> G::Node {
        number.clone()
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        None
    }
}

/// A graph on the nodes `0..n`, which a search can renumber.
pub trait Rows: Adjacency<Node = u32> {
    /// As [`Adjacency::adjacent`], but the iterator does not borrow the node.
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, Self::Weight, Self::Edge)>;

    /// As [`View::failure`].
    fn failure(&self) -> Option<Error> {
        None
    }
}

impl<G: Rows> Rows for &G {
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, G::Weight, G::Edge)> {
        G::leaving(self, node)
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        G::failure(self)
    }
}

/// A graph whose nodes go by a search's numbers.
#[derive(Clone)]
pub struct Renumbered<G> {
    pub(crate) graph: G,
    pub(crate) numbers: Numbers,
}

impl<G: Rows> Adjacency for Renumbered<G> {
    type Node = u32;
    type Edge = G::Edge;
    type Weight = G::Weight;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn adjacent(&self, number: &u32) -> impl Iterator<Item = (u32, G::Weight, G::Edge)> {
        let edges = self.graph.leaving(self.node(number));
        edges.map(|(end, weight, edge)| (self.numbers.number(end), weight, edge))
    }

    #[inline]
    fn prepare(&self, numbers: &[u32]) {
        numbers.iter().for_each(|number| self.graph.prepare(&[self.node(number)]));
    }
}

impl<G: Rows> View for Renumbered<G> {
    type Graph = G;

    fn graph(&self) -> &G {
        &self.graph
    }

    #[inline]
    fn find(&self, node: u32) -> Option<u32> {
        self.numbers.find(node)
    }

    #[inline]
    fn node(&self, number: &u32) -> u32 {
        self.numbers.node(*number)
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        self.graph.failure()
    }
}

impl<G: Rows + certificate::Graph> certificate::Graph for Renumbered<&G> {
    #[inline]
    fn follow(&self, from: &u32, edge: &G::Edge) -> Option<(u32, G::Weight)> {
        let (to, weight) = self.graph.follow(&self.node(from), edge)?;
        Some((self.numbers.number(to), weight))
    }
}
