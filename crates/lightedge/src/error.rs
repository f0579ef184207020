//! What can be wrong with an input.

use std::fmt::{self, Debug};

use crate::{Violation, Weight};

/// A bad input, or an answer that does not fit its type. Nodes and weights are given as `Debug`
/// prints them, so an error borrows nothing.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A root, source or target that the graph lacks.
    #[error("node {0} is not in the graph")]
    UnknownNode(String),
    /// A list of numbered nodes has this one twice.
    #[error("node {0} is listed twice")]
    DuplicateNode(String),
    /// An edge names a node by a number past the end of the list.
    #[error("{0} has an end that is not in the list of nodes")]
    UnknownEnd(EdgeName),
    /// NaN, an infinity, or whatever else [`Weight::is_valid`] refuses.
    #[error("{0} has a weight that is not a finite number")]
    InvalidWeight(EdgeName),
    /// The element at this position, given to [`minimum_basis`](crate::minimum_basis), has an invalid weight, such as NaN.
    #[error("element {0} has a weight that is not a finite number")]
    InvalidElement(usize),
    /// Shortest paths need weights of zero or more.
    #[error("{0} has a negative weight, which shortest paths do not allow")]
    NegativeWeight(EdgeName),
    /// A cut-off that is negative, NaN or infinite.
    #[error("the cut-off {0} is negative or not a finite number")]
    InvalidCutOff(String),
    /// The search must finish this node, and its distance does not fit the type of the weights.
    #[error("the distance of node {0} overflows the type of the weights")]
    DistanceOverflow(String),
    /// The total of a forest does not fit the type of the weights.
    #[error("the total overflows the type of the weights")]
    TotalOverflow,
    /// More than 2³¹ − 1 nodes, or as many edges.
    #[error("the graph is past the limit of 2147483647 nodes and as many edges")]
    TooLarge,
    /// The edge is a self-loop. Only the functions in [`lists`](crate::lists) refuse one.
    #[error("{0} is a self-loop")]
    SelfLoop(EdgeName),
    /// The edge is parallel to an earlier one. Only the functions in [`lists`](crate::lists) refuse that.
    #[error("{0} joins the same nodes as an earlier edge")]
    ParallelEdge(EdgeName),
    /// A certificate failed. This lets `?` pass a [`Violation`] on.
    #[error(transparent)]
    Certificate(#[from] Violation),
    /// The estimate of an A* search falls along this edge by more than its weight. The text has the two estimates.
    #[error(
        "the estimate is not consistent: it falls from {1} along {0}; `astar_inexact` takes such an estimate"
    )]
    InconsistentEstimate(EdgeName, String),
    /// An estimate that is negative, NaN or infinite, or above zero at a goal. The text has the node and the estimate.
    #[error(
        "the estimate of node {0}, but it must be a finite number, not negative, and zero at a goal; `astar_inexact` takes any finite estimate"
    )]
    InvalidEstimate(String),
    /// A table of this many rows and columns.
    #[error("a table of {0} by {1} distances is past the limit of the memory available")]
    TableTooLarge(usize, usize),
    /// An index was given [`Costs`](crate::Costs) that neither it nor a clone of it made.
    #[error("the costs were made for another index")]
    ForeignCosts,
    /// The point in this row, counted from 0, has this flaw.
    #[error("the point in row {0} has {1}")]
    InvalidPoint(usize, &'static str),
    /// The distance between the points or items at these positions is NaN or infinite.
    #[error("the distance between rows {0} and {1} overflows, or is not a number")]
    InvalidDistance(usize, usize),
    /// This many clusters were asked for, but the forest has this many components.
    #[error("{0} is too few clusters, since there are {1} components")]
    TooFewClusters(usize, usize),
    /// This many clusters were asked for, but there are only this many nodes.
    #[error("{0} is too many clusters, since the number of nodes is {1}")]
    TooManyClusters(usize, usize),
    /// The search can reach a cycle whose total is negative, so some nodes have no shortest path.
    #[error("{0}")]
    NegativeCycle(NegativeCycle),
    /// The tied paths are too many to count.
    #[error("the shortest paths number 2^128 or more, which is too many to count; they can still be listed")]
    TooManyPaths,
    /// The tied paths cannot be counted.
    #[error(
        "edges of weight zero form a cycle among the shortest paths, so they can be listed but not counted"
    )]
    ZeroCycle,
}

impl Error {
    pub(crate) fn overflow_at(node: impl Debug) -> Self {
        Self::DistanceOverflow(format!("{node:?}"))
    }
}

/// The edge that an [`Error`] is about. Displays as `edge 2 ("a" to "t", weight -4)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EdgeName {
    id: usize,
    description: String,
}

impl EdgeName {
    pub(crate) fn new(id: usize, from: &dyn Debug, to: &dyn Debug, weight: &dyn Debug) -> Self {
        Self { id, description: format!("{from:?} to {to:?}, weight {weight:?}") }
    }

    /// The edge's [`id`](crate::Edge::id). In a graph given by a closure, its position among its start's
    /// successors.
    pub fn id(&self) -> usize {
        self.id
    }

    /// The error for a weight that a search cannot take.
    pub(crate) fn refuse(self, weight: &impl Weight) -> Error {
        if weight.is_valid() { Error::NegativeWeight(self) } else { Error::InvalidWeight(self) }
    }
}

impl fmt::Display for EdgeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "edge {} ({})", self.id, self.description)
    }
}

/// A cycle whose total is negative. It displays with its first few nodes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NegativeCycle {
    edges: Vec<usize>,
    nodes: String,
}

impl NegativeCycle {
    pub(crate) fn new(edges: Vec<usize>, nodes: impl Iterator<Item = impl Debug>) -> Self {
        const SHOWN: usize = 8;
        let shown = nodes
            .take(SHOWN)
            .map(|node| format!("{node:?}"))
            .chain((edges.len() > SHOWN).then(|| "…".into()));
        Self { nodes: Vec::from_iter(shown).join(", "), edges }
    }

    /// The [ids](crate::Edge::id) of its edges, in the order of travel.
    pub fn edges(&self) -> &[usize] {
        &self.edges
    }
}

impl fmt::Display for NegativeCycle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a cycle of negative weight is in reach, through {}", self.nodes)
    }
}

/// Narrows the number of a node or an edge. The limit leaves room for both directions of an
/// edge, and for the union-find's sign bit.
pub(crate) fn narrow(index: usize) -> Result<u32, Error> {
    if index < i32::MAX as usize { Ok(index as u32) } else { Err(Error::TooLarge) }
}

/// Whether these edges can be a graph's: their ends are below `nodes`, and their weights valid.
pub(crate) fn check_edges<N: Debug, W: Weight>(
    nodes: usize,
    edges: &[(u32, u32, W)],
    name: impl Fn(u32) -> N,
) -> Result<(), Error> {
    for (id, (from, to, weight)) in edges.iter().enumerate() {
        narrow(id)?;
        if *from.max(to) as usize >= nodes {
            return Err(Error::UnknownEnd(EdgeName::new(id, from, to, weight)));
        }
        if !weight.is_valid() {
            return Err(Error::InvalidWeight(EdgeName::new(id, &name(*from), &name(*to), weight)));
        }
    }
    Ok(())
}
