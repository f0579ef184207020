//! A customizable contraction hierarchy, after Dibbelt, Strasser and Wagner. A node's number is its rank.
//!
//! If a [`Shape`] is closed and a [`Metric`] on it is customized, then each distance of the graph is the length of a
//! *hill*: a path of arcs that first rises in rank and then falls. That stays true without the arcs that are longer
//! than the distance between their ends. `proofs/index1.mlw` proves both, and the tests run them on every small graph.

use std::collections::{BTreeMap, BTreeSet};

use lightedge_refine::Witness;

use crate::{Digraph, Edge, Node, Weight, say};

/// Which nodes are joined by an arc. It says nothing of directions or weights.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The lower and the upper node of each arc.
    arcs: BTreeSet<(Node, Node)>,
}

impl Shape {
    /// The shape that joins each of these pairs, but no node to itself.
    pub fn new(pairs: impl IntoIterator<Item = (Node, Node)>) -> Self {
        Self { arcs: pairs.into_iter().filter(|(a, b)| a != b).map(|(a, b)| (a.min(b), a.max(b))).collect() }
    }

    /// The least closed shape of a graph. It eliminates each node in turn, which joins that node's upper neighbours.
    pub fn by_elimination(graph: &Digraph) -> Self {
        let mut shape = Self::new(graph.edges().iter().map(|edge| (edge.from, edge.to)));
        for &node in graph.nodes() {
            shape.arcs.extend(shape.upper_pairs(node));
        }
        shape
    }

    /// The nodes of higher rank that `node` is joined to, in rising order.
    pub fn uppers(&self, node: Node) -> Vec<Node> {
        self.arcs.iter().filter(|arc| arc.0 == node).map(|arc| arc.1).collect()
    }

    /// Each two upper neighbours of a node, the lower first.
    fn upper_pairs(&self, node: Node) -> Vec<(Node, Node)> {
        let uppers = self.uppers(node);
        let pairs = uppers.iter().flat_map(|&a| uppers.iter().map(move |&b| (a, b)));
        pairs.filter(|(a, b)| a < b).collect()
    }

    fn joins(&self, a: Node, b: Node) -> bool {
        self.arcs.contains(&(a.min(b), a.max(b)))
    }

    /// A shape is *closed* for a graph if it joins the ends of each edge that is no self-loop, and any two upper
    /// neighbours of a node. This says why it is not.
    pub fn not_closed(&self, graph: &Digraph) -> Option<Witness> {
        if let Some(edge) =
            graph.edges().iter().find(|edge| edge.from != edge.to && !self.joins(edge.from, edge.to))
        {
            return Some(say!(graph, "no arc joins the ends of {}", *edge));
        }
        graph.nodes().iter().find_map(|&node| {
            let (a, b) = self.upper_pairs(node).into_iter().find(|&(a, b)| !self.joins(a, b))?;
            Some(say!(graph, "no arc joins {} and {}, which are upper neighbours of {}", a, b, node))
        })
    }
}

/// The length of an arc from one node to another. An arc that has none is closed in that direction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Metric {
    lengths: BTreeMap<(Node, Node), Weight>,
}

impl Metric {
    /// The metric with these lengths, each from its first node to its second.
    pub fn new(lengths: impl IntoIterator<Item = ((Node, Node), Weight)>) -> Self {
        Self { lengths: lengths.into_iter().collect() }
    }

    /// Gives each arc the weight of the shortest path between its ends that passes only nodes below both.
    pub fn by_lower_paths(graph: &Digraph, shape: &Shape) -> Self {
        let length = |(from, to): (Node, Node)| {
            let is_low = |node: Node| node < from.min(to);
            let is_allowed =
                |edge: &Edge| (edge.from == from || is_low(edge.from)) && (edge.to == to || is_low(edge.to));
            let part = Digraph::new([from], graph.edges().iter().copied().filter(is_allowed));
            Some(((from, to), *part.distances(&[from].into()).get(&to)?))
        };
        Self::new(shape.arcs.iter().flat_map(|&(a, b)| [(a, b), (b, a)]).filter_map(length))
    }

    fn is_within(&self, from: Node, to: Node, most: Weight) -> bool {
        self.lengths.get(&(from, to)).is_some_and(|&length| length <= most)
    }

    /// A metric is *customized* if no arc is shorter than the distance between its ends, and none is longer than an
    /// edge between them, or than two arcs through a lower node. This says why it is not.
    pub fn not_customized(&self, graph: &Digraph, shape: &Shape) -> Option<Witness> {
        for (&(from, to), &length) in &self.lengths {
            if !shape.joins(from, to) || distance(graph, from, to).is_none_or(|distance| length < distance) {
                return Some(say!(
                    graph,
                    "the arc from {} to {} is not in the shape, or no path is as short",
                    from,
                    to
                ));
            }
        }
        let is_missed =
            |edge: &&Edge| edge.from != edge.to && !self.is_within(edge.from, edge.to, edge.weight);
        if let Some(edge) = graph.edges().iter().find(is_missed) {
            return Some(say!(graph, "{} is shorter than its arc", *edge));
        }
        for (&(from, low), down) in self.lengths.iter().filter(|((from, low), _)| low < from) {
            for (&(_, to), up) in self.lengths.iter().filter(|((start, to), _)| *start == low && low < *to) {
                if shape.joins(from, to) && !self.is_within(from, to, down + up) {
                    return Some(say!(
                        graph,
                        "the way from {} over {} to {} is shorter than its arc",
                        from,
                        low,
                        to
                    ));
                }
            }
        }
        None
    }

    /// The metric without the arcs that are longer than the distance between their ends.
    #[must_use]
    pub fn pruned(mut self, graph: &Digraph) -> Self {
        self.lengths.retain(|&(from, to), length| distance(graph, from, to) == Some(*length));
        self
    }

    /// What a query finds: the length of the shortest hill.
    pub fn shortest_hill(&self, from: Node, to: Node) -> Option<Weight> {
        let upward = |start: Node, turn: fn((Node, Node)) -> (Node, Node)| {
            let arcs = self.lengths.iter().map(|(&ends, &length)| (turn(ends), length));
            let rising =
                arcs.filter(|((low, high), _)| low < high).map(|((low, high), length)| (low, high, length));
            Digraph::new([start], Edge::list(rising)).distances(&[start].into())
        };
        let (ahead, behind) = (upward(from, |ends| ends), upward(to, |(from, to)| (to, from)));
        ahead.iter().filter_map(|(top, up)| Some(up + behind.get(top)?)).min()
    }
}

fn distance(graph: &Digraph, from: Node, to: Node) -> Option<Weight> {
    graph.distances(&[from].into()).get(&to).copied()
}
