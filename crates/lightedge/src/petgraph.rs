//! The algorithms on petgraph's graphs, read in place through its traits.
//!
//! ```
//! use petgraph::{graph::UnGraph, visit::EdgeRef};
//!
//! let graph = UnGraph::<(), u32>::from_edges([(0, 1, 4), (1, 2, 8), (0, 2, 5)]);
//! let forest = lightedge::petgraph::minimum_spanning_forest(&graph, |edge| *edge.weight())?;
//! assert_eq!(forest.iter().map(|edge| edge.id().index()).collect::<Vec<_>>(), [0, 2]);
//!
//! let tree = lightedge::petgraph::minimum_spanning_tree(&graph, 2.into(), |edge| *edge.weight())?;
//! assert_eq!(tree.len(), 2);
//!
//! let mut search = lightedge::petgraph::search(&graph, [1.into()], |edge| *edge.weight())?;
//! assert_eq!(search.until(|node| node.index() == 2)?.map(|path| path.distance()), Some(8));
//!
//! // Each of these has its certificate.
//! lightedge::petgraph::verify_forest(&graph, None, |edge| *edge.weight(), forest)?;
//! lightedge::petgraph::verify_forest(&graph, Some(2.into()), |edge| *edge.weight(), tree)?;
//! search.verify()?;
//! # Ok::<(), lightedge::Error>(())
//! ```
//!
//! `weight` must give an edge the same weight each time, whichever end its reference calls the source.
//! An undirected edge is met from both its ends, and some adaptors, such as `Reversed` on a matrix,
//! swap the ends of the references that they give. Paths hold those references as they came.

mod certify;
mod members;
mod view;

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use ::petgraph::Undirected;
use ::petgraph::visit::{
    EdgeRef, GraphProp, IntoEdgeReferences, IntoEdges, IntoNodeIdentifiers, NodeIndexable, Visitable,
};

use crate::backend::Packed;
use crate::error::{check_edges, narrow};
use crate::sums::is_length;
use crate::trees::certify::{Question, of_edges};
use crate::{Additive, Error, Path, Search, Violation, Weight, kruskal, prim, routes};
use members::{Members, number};
use view::Checked;
pub use view::View;

/// Finds the edges of a minimum spanning forest, lightest first, by Kruskal's algorithm. Directions are ignored. It
/// copies the edges to sort them, and takes O(n + m log m) time at worst.
///
/// # Errors
/// [`Error::InvalidWeight`], [`Error::TooLarge`].
pub fn minimum_spanning_forest<G, W>(
    graph: G,
    weight: impl Fn(G::EdgeRef) -> W,
) -> Result<Vec<G::EdgeRef>, Error>
where
    G: IntoEdgeReferences<NodeId: Debug> + NodeIndexable + Visitable,
    W: Weight,
{
    let references = Vec::from_iter(graph.edge_references());
    let edges = numbered(graph, references.iter().copied(), &weight)?;
    let (ids, _) = kruskal::run(&Packed::default(), graph.node_bound(), &edges);
    Ok(ids.into_iter().map(|id| references[id as usize]).collect())
}

/// The edges of a minimum spanning tree of the component of `root`, by Prim's algorithm. It takes O(n + m log n)
/// time.
///
/// # Errors
/// [`Error::UnknownNode`], [`Error::InvalidWeight`], [`Error::TooLarge`].
pub fn minimum_spanning_tree<G, W>(
    graph: G,
    root: G::NodeId,
    weight: impl Fn(G::EdgeRef) -> W,
) -> Result<Vec<G::EdgeRef>, Error>
where
    G: IntoEdges<NodeId: Debug>
        + IntoNodeIdentifiers
        + NodeIndexable
        + Visitable
        + GraphProp<EdgeType = Undirected>,
    W: Weight,
{
    let view = Checked::new(View::checked(graph, [root], weight, W::is_valid)?);
    let root = number(graph, root);
    let tree = prim::tree(&Packed::default(), &view, graph.node_bound(), root);
    view.into_error().map_or(Ok(tree), Err)
}

/// Starts a [`Search`] from `sources` that yields petgraph's node ids, and whose paths hold its edge references. It
/// first checks every weight and source, in O(n + m) time. For a short query, see [`explore`].
///
/// # Errors
/// [`Error::UnknownNode`], [`Error::NegativeWeight`], [`Error::InvalidWeight`], [`Error::TooLarge`].
pub fn search<G, W, F>(
    graph: G,
    sources: impl IntoIterator<Item = G::NodeId>,
    weight: F,
) -> Result<Search<View<G, F>>, Error>
where
    G: IntoEdges<NodeId: Debug> + IntoNodeIdentifiers + NodeIndexable + Visitable,
    W: Weight,
    F: Fn(G::EdgeRef) -> W,
{
    Ok(View::checked(graph, sources, weight, is_length)?.into_search(Packed::own_numbers))
}

/// Starts a search like [`search`], but one that costs only what it explores. `weight` is called for the edges of
/// the nodes yielded, and for no others. It looks once through all the nodes only if you name a node without edges,
/// or a node of a `GraphMap`.
///
/// A bad weight is reported when the search comes to it. A negative one that lies beyond where you stop
/// cannot be seen, and may make the distances so far wrong.
///
/// # Errors
/// [`Error::UnknownNode`], [`Error::TooLarge`].
///
/// ```
/// let graph = petgraph::graph::DiGraph::<(), u32>::from_edges([(0, 1, 4), (1, 2, 8), (2, 3, 5)]);
/// let mut search = lightedge::petgraph::explore(&graph, [0.into()], |edge| *edge.weight())?;
/// assert_eq!(search.until(|node| node.index() == 1)?.map(|path| path.distance()), Some(4));
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn explore<G, W, F>(
    graph: G,
    sources: impl IntoIterator<Item = G::NodeId>,
    weight: F,
) -> Result<Search<View<G, F>>, Error>
where
    G: IntoEdges<NodeId: Debug + Hash> + IntoNodeIdentifiers + NodeIndexable + Visitable,
    W: Weight,
    F: Fn(G::EdgeRef) -> W,
{
    Ok(View::new(graph, Members::by_index(), sources, weight)?.into_search(Packed::fresh_numbers))
}

/// Finds a shortest path from `start` to the nearest goal by A*, with the arguments of petgraph's own `astar`.
/// [`astar()`](crate::astar()) says what the estimate must be, and what a wrong one can do. It takes O(m log m)
/// time, where m counts the edges explored.
///
/// # Errors
/// [`Error::UnknownNode`], [`Error::TooLarge`], and as [`astar()`](crate::astar()).
///
/// ```
/// let graph = petgraph::graph::DiGraph::<(), usize>::from_edges([(0, 1, 4), (1, 2, 8), (0, 2, 13)]);
/// let path = lightedge::petgraph::astar(&graph, 0.into(), |n| n.index() == 2, |e| *e.weight(), |n| 2 - n.index())?;
/// assert_eq!(path.map(|path| path.distance()), Some(12));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[expect(clippy::type_complexity, reason = "an alias would hide what the path holds")]
pub fn astar<G, W>(
    graph: G,
    start: G::NodeId,
    mut is_goal: impl FnMut(G::NodeId) -> bool,
    weight: impl Fn(G::EdgeRef) -> W,
    mut estimate: impl FnMut(G::NodeId) -> W,
) -> Result<Option<Path<G::NodeId, G::EdgeRef, W>>, Error>
where
    G: IntoEdges<NodeId: Debug + Hash> + IntoNodeIdentifiers + NodeIndexable + Visitable,
    W: Additive,
{
    let view = View::new(graph, Members::by_index(), [start], weight)?;
    routes::astar::run(
        view,
        Packed::default().fresh_numbers(graph.node_bound()),
        number(graph, start),
        |&node| estimate(node),
        |&node| is_goal(node),
    )
}

/// Checks that some edges are a minimum spanning forest, or with a `root` a minimum spanning tree of its component.
/// Directions are ignored, and every optimal answer passes. It takes O((n + m) log n) time.
///
/// # Errors
/// [`Error::Certificate`] says what is wrong with it, and names edges by their positions among
/// `edge_references`. Also [`Error::UnknownNode`], [`Error::InvalidWeight`], [`Error::TooLarge`].
pub fn verify_forest<G, W>(
    graph: G,
    root: Option<G::NodeId>,
    weight: impl Fn(G::EdgeRef) -> W,
    forest: impl IntoIterator<Item = G::EdgeRef>,
) -> Result<(), Error>
where
    G: IntoEdgeReferences<NodeId: Debug> + IntoNodeIdentifiers + NodeIndexable + Visitable,
    W: Weight,
{
    let edges = numbered(graph, graph.edge_references(), &weight)?;
    let members = Members::listed();
    let find = |node| members.require(graph, node);
    let question = Question { root: root.map(find).transpose()?, maximum: false };
    let claimed =
        forest.into_iter().map(|edge| Ok((find(edge.source())?, find(edge.target())?, weight(edge))));
    let claimed = claimed.collect::<Result<Vec<_>, Error>>()?;
    let show = |node: u32| graph.from_index(node as usize);
    let ids = positions(&edges, &claimed).map_err(|(from, to, weight)| {
        Violation::new(
            "graph_edges",
            format!("the graph has no edge {:?}–{:?} ({weight:?})", show(*from), show(*to)),
        )
    })?;
    Ok(of_edges(graph.node_bound(), &edges, question, ids.into_iter(), show)?)
}

/// Where each of `claimed` is in `edges`, or else one that is not there. petgraph's id of an edge may
/// depend on the end that it was met from, so an edge is known by its ends and its weight.
fn positions<'a, W: Weight>(edges: &[Ends<W>], claimed: &'a [Ends<W>]) -> Result<Vec<usize>, &'a Ends<W>> {
    let pair = |&(from, to, _): &Ends<W>| (from.min(to), from.max(to));
    let mut parallel: HashMap<_, Vec<usize>> = claimed.iter().map(|edge| (pair(edge), Vec::new())).collect();
    for (id, edge) in edges.iter().enumerate() {
        parallel.entry(pair(edge)).and_modify(|ids| ids.push(id));
    }
    let position = |edge: &'a Ends<W>| {
        parallel[&pair(edge)].iter().copied().find(|&id| edges[id].2 == edge.2).ok_or(edge)
    };
    claimed.iter().map(position).collect()
}

/// An edge between two indexes, and its weight.
type Ends<W> = (u32, u32, W);

/// The edges between the nodes' indexes, if their weights are valid.
fn numbered<G: IntoEdgeReferences<NodeId: Debug> + NodeIndexable, W: Weight>(
    graph: G,
    references: impl Iterator<Item = G::EdgeRef>,
    weight: impl Fn(G::EdgeRef) -> W,
) -> Result<Vec<Ends<W>>, Error> {
    narrow(graph.node_bound().saturating_sub(1))?;
    let numbered =
        |edge: G::EdgeRef| (number(graph, edge.source()), number(graph, edge.target()), weight(edge));
    let edges = Vec::from_iter(references.map(numbered));
    check_edges(graph.node_bound(), &edges, |node| graph.from_index(node as usize))?;
    Ok(edges)
}
