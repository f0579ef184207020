//! The source papers' entry points: a list of edges in, a list out, on the [`Persistent`](crate::backend::Persistent)
//! backend's structures.
//!
//! As in the papers, the list must describe a simple graph. Where they return `None`, these name
//! the offending edge. The rest of this crate accepts any multigraph.
//!
//! Each is proved from the numbered edges to the answer, under the laws of [`Weight`]. Checking the list and numbering
//! its nodes are tested.

mod numbered;

use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::dijkstra;

use crate::graph::Nodes;
use crate::{EdgeName, Error, Weight};

/// Finds the edges of a minimum spanning tree of the component of `root`, which need not be in the list. This is
/// `prim_list_impl` (§5.6). It takes O(m log m) time.
///
/// # Errors
/// [`Error::SelfLoop`], [`Error::ParallelEdge`], [`Error::InvalidWeight`].
///
/// ```
/// let edges = [("a", "b", 4), ("b", "c", 8), ("a", "c", 5)];
/// assert_eq!(lightedge::lists::prim_list_impl(&edges, &"c")?, [("a", "c", 5), ("a", "b", 4)]);
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn prim_list_impl<N, W>(edges: &[(N, N, W)], root: &N) -> Result<Vec<(N, N, W)>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
{
    valid(edges, false)?;
    let (nodes, numbered) = Nodes::number([root.clone()], edges.iter().cloned())?;
    Ok(listed(edges, numbered::prim_list_impl(nodes.len(), &numbered, nodes.require(root)?)))
}

/// Finds each node that `source` reaches, with its distance, nearest first. This is `dijkstra_list` (§6.2). A
/// directed self-loop is allowed. It takes O(m log m) time.
///
/// # Errors
/// [`Error::ParallelEdge`], [`Error::InvalidWeight`], [`Error::NegativeWeight`], [`Error::DistanceOverflow`].
///
/// ```
/// let edges = [("s", "t", 9), ("s", "a", 1), ("a", "t", 2)];
/// assert_eq!(lightedge::lists::dijkstra_list(&edges, &"s")?, [("s", 0), ("a", 1), ("t", 3)]);
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn dijkstra_list<N, W>(edges: &[(N, N, W)], source: &N) -> Result<Vec<(N, W)>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
{
    valid(edges, true)?;
    let (nodes, numbered) = Nodes::number([source.clone()], edges.iter().cloned())?;
    if let Some(edge) = nodes.negative(&numbered) {
        return Err(Error::NegativeWeight(edge));
    }
    match numbered::dijkstra_list(nodes.len(), &numbered, nodes.require(source)?) {
        Ok(rows) => {
            Ok(rows.into_iter().map(|(node, distance)| (nodes.get(node).clone(), distance)).collect())
        }
        Err(dijkstra::Error::Overflow(node)) => Err(Error::overflow_at(nodes.get(node))),
        Err(dijkstra::Error::BadWeight { from, to, edge, weight }) => {
            Err(EdgeName::new(edge as usize, nodes.get(from), nodes.get(to), &weight).refuse(&weight))
        }
    }
}

/// Finds the edges of a minimum spanning forest, lightest first. This is `kruskal_checked` of Haslbeck, Lammich and
/// Biendarra. It takes O(m log m) time.
///
/// # Errors
/// [`Error::SelfLoop`], [`Error::ParallelEdge`], [`Error::InvalidWeight`].
///
/// ```
/// use lightedge::lists::kruskal_checked;
///
/// assert_eq!(kruskal_checked(&[(1, 2, 4), (2, 3, 8), (1, 3, 5)])?, [(1, 2, 4), (1, 3, 5)]);
/// assert!(kruskal_checked(&[(1, 2, 4), (2, 1, 8)]).is_err());
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn kruskal_checked<N, W>(edges: &[(N, N, W)]) -> Result<Vec<(N, N, W)>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
{
    valid(edges, false)?;
    let (nodes, numbered) = Nodes::number([], edges.iter().cloned())?;
    Ok(listed(edges, numbered::kruskal_checked(nodes.len(), &numbered)))
}

/// `G_valid_wgraph_repr` (§4.2), or if `directed`, `valid_graph_rep` (§6.2).
fn valid<N: Hash + Eq + Debug, W: Debug>(edges: &[(N, N, W)], directed: bool) -> Result<(), Error> {
    let mut seen = HashSet::new();
    for (id, (from, to, weight)) in edges.iter().enumerate() {
        if !directed && from == to {
            return Err(Error::SelfLoop(EdgeName::new(id, from, to, weight)));
        }
        if !seen.insert((from, to)) || (!directed && seen.contains(&(to, from))) {
            return Err(Error::ParallelEdge(EdgeName::new(id, from, to, weight)));
        }
    }
    Ok(())
}

fn listed<E: Clone>(edges: &[E], ids: Vec<u32>) -> Vec<E> {
    ids.into_iter().map(|id| edges[id as usize].clone()).collect()
}
