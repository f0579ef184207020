//! The entry points on petgraph's graphs. Each edge there carries its id in the case.

use lightedge::petgraph::{explore, minimum_spanning_forest, minimum_spanning_tree, search, verify_forest};
use petgraph::csr::Csr;
use petgraph::graph::{DiGraph, IndexType, NodeIndex};
use petgraph::graphmap::GraphMap;
use petgraph::matrix_graph::MatrixGraph;
use petgraph::stable_graph::StableGraph;
use petgraph::visit::{
    EdgeFiltered, EdgeRef, GraphProp, IntoEdges, IntoNodeIdentifiers, NodeIndexable, Reversed,
    UndirectedAdaptor, Visitable,
};
use petgraph::{Directed, EdgeType, Graph, Undirected};

use crate::case::{PathCase, Shape, TreeCase};
use crate::paths::{self, Naming, drive};
use crate::trees::{self, is_plain};
use crate::weights::Tested;

trait Searched:
    IntoEdges<NodeId: IndexType, EdgeWeight = usize> + IntoNodeIdentifiers + NodeIndexable + Visitable
{
}

impl<G: IntoEdges<NodeId: IndexType, EdgeWeight = usize> + IntoNodeIdentifiers + NodeIndexable + Visitable>
    Searched for G
{
}

/// `key` gives petgraph's id for a node of the case, and for one past the last.
fn paths_on<W: Tested, G: Searched>(
    case: &PathCase<W>,
    graph: G,
    key: fn(usize) -> G::NodeId,
) -> paths::Outcome<W> {
    if case.within().is_some() {
        return Ok(None);
    }
    let mut node_at = vec![usize::MAX; graph.node_bound()];
    (0..case.shape.nodes).for_each(|node| node_at[graph.to_index(key(node))] = node);
    let weight = |edge: G::EdgeRef| case.shape.edges[*edge.weight()].2.clone();
    let sources = || case.sources().into_iter().map(key);
    let mut search = search(graph, sources(), weight);
    // `explore` differs only in that it finds a bad weight late, so it takes every other case without one.
    let is_clean = matches!(search, Ok(_) | Err(lightedge::Error::UnknownNode(_)));
    if is_clean && case.shape.edges.len().is_multiple_of(2) {
        search = explore(graph, sources(), weight);
    }
    let mut search = search?;
    assert_eq!(search.verify(), Ok(()));
    let naming = Naming {
        key: &key,
        node: &|&node| node_at[graph.to_index(node)],
        edge: &|_, edge: &G::EdgeRef| *edge.weight(),
    };
    let outcome = drive(case, &mut search, case.target(), &naming);
    assert_eq!(search.verify(), Ok(()));
    outcome
}

fn trees_on<W: Tested, G>(case: &TreeCase<W>, graph: G, key: fn(usize) -> G::NodeId) -> trees::Outcome
where
    G: Searched + GraphProp<EdgeType = Undirected>,
{
    let weight = |edge: G::EdgeRef| case.shape.edges[*edge.weight()].2.clone();
    let root = case.root().map(key);
    let chosen = match root {
        _ if !is_plain(case) => return Ok(None),
        Some(root) => minimum_spanning_tree(graph, root, weight)?,
        None => minimum_spanning_forest(graph, weight)?,
    };
    assert_eq!(verify_forest(graph, root, weight, chosen.iter().copied()), Ok(()));
    assert!(chosen.is_empty() || verify_forest(graph, root, weight, chosen[1..].iter().copied()).is_err());
    Ok(Some(chosen.iter().map(|edge| *edge.weight()).collect()))
}

/// The ends and id of each edge, or with `backwards` of its reverse.
fn ends<W>(shape: &Shape<W>, backwards: bool) -> impl Iterator<Item = (usize, usize, usize)> {
    let edges = shape.edges.iter().enumerate();
    edges.map(move |(id, &(from, to, _))| if backwards { (to, from, id) } else { (from, to, id) })
}

fn graph<W, T: EdgeType>(shape: &Shape<W>, backwards: bool) -> Graph<(), usize, T> {
    let mut graph = Graph::default();
    (0..shape.nodes).for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(ends(shape, backwards).map(|(from, to, id)| (from as u32, to as u32, id)));
    graph
}

pub fn paths_on_graph<W: Tested>(case: &PathCase<W>) -> paths::Outcome<W> {
    match case.shape.directed {
        true => paths_on(case, &graph::<W, Directed>(&case.shape, false), NodeIndex::new),
        false => paths_on(case, &graph::<W, Undirected>(&case.shape, false), NodeIndex::new),
    }
}

pub fn trees_on_graph<W: Tested>(case: &TreeCase<W>) -> trees::Outcome {
    trees_on(case, &graph(&case.shape, false), NodeIndex::new)
}

/// Every other index is a hole.
fn stable<T: EdgeType>(shape: &Shape<i64>) -> StableGraph<(), usize, T> {
    let mut graph = StableGraph::default();
    (0..2 * shape.nodes).for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(ends(shape, false).map(|(from, to, id)| (odd(from), odd(to), id)));
    (0..shape.nodes).for_each(|node| _ = graph.remove_node(NodeIndex::new(2 * node)));
    graph
}

fn odd(node: usize) -> NodeIndex {
    NodeIndex::new(2 * node + 1)
}

fn map<T: EdgeType>(shape: &Shape<i64>) -> GraphMap<usize, usize, T> {
    let mut graph = GraphMap::from_edges(ends(shape, false));
    (0..shape.nodes).for_each(|node| _ = graph.add_node(node));
    graph
}

fn matrix<T: EdgeType>(
    shape: &Shape<i64>,
    backwards: bool,
) -> MatrixGraph<(), usize, std::hash::RandomState, T> {
    let mut graph = MatrixGraph::with_capacity(shape.nodes);
    (0..shape.nodes).for_each(|_| _ = graph.add_node(()));
    ends(shape, backwards)
        .for_each(|(from, to, id)| graph.add_edge(NodeIndex::new(from), NodeIndex::new(to), id));
    graph
}

fn csr<T: EdgeType>(shape: &Shape<i64>) -> Csr<(), usize, T, usize> {
    let mut graph = Csr::with_nodes(shape.nodes);
    ends(shape, false).for_each(|(from, to, id)| _ = graph.add_edge(from, to, id));
    graph
}

/// The graph has a further edge between each node and the first, which the filter hides.
fn padded(shape: &Shape<i64>) -> DiGraph<(), usize> {
    let mut graph = graph(shape, false);
    graph.extend_with_edges(
        (0..shape.nodes as u32).flat_map(|node| [(0, node, usize::MAX), (node, 0, usize::MAX)]),
    );
    graph
}

/// An entry point that takes only the shapes that are directed or not, as stated, and simple if `$simple`.
macro_rules! entry {
    ($module:ident $ask:ident, directed: $directed:literal, simple: $simple:literal, |$shape:ident| $graph:expr, $key:expr) => {
        $module::Entry::new(stringify!($graph), |case| {
            let $shape = &case.shape;
            let fits = $shape.directed == $directed && (!$simple || $shape.is_simple());
            if fits { $ask(case, $graph, $key) } else { Ok(None) }
        })
        .renumbering()
    };
}

/// The undirected graphs, which serve for paths and for trees.
macro_rules! undirected_entries {
    ($module:ident $ask:ident) => {
        vec![
            entry!($module $ask, directed: false, simple: false, |shape| &stable::<Undirected>(shape), odd),
            entry!($module $ask, directed: false, simple: true, |shape| &map::<Undirected>(shape), |node| node),
            entry!($module $ask, directed: false, simple: true, |shape| &matrix::<Undirected>(shape, false), NodeIndex::new),
            entry!($module $ask, directed: false, simple: true, |shape| &csr::<Undirected>(shape), |node| node),
            entry!($module $ask, directed: false, simple: false, |shape| Reversed(&graph::<_, Undirected>(shape, false)), NodeIndex::new),
            entry!($module $ask, directed: false, simple: false, |shape| UndirectedAdaptor(&graph::<_, Directed>(shape, false)), NodeIndex::new),
            entry!($module $ask, directed: false, simple: true, |shape| UndirectedAdaptor(&matrix::<Directed>(shape, false)), NodeIndex::new),
        ]
    };
}

pub fn path_entries() -> Vec<paths::Entry<i64>> {
    let mut entries = undirected_entries!(paths paths_on);
    entries.extend([
        entry!(paths paths_on, directed: true, simple: false, |shape| &stable::<Directed>(shape), odd),
        entry!(paths paths_on, directed: true, simple: true, |shape| &map::<Directed>(shape), |node| node),
        entry!(paths paths_on, directed: true, simple: true, |shape| &matrix::<Directed>(shape, false), NodeIndex::new),
        entry!(paths paths_on, directed: true, simple: true, |shape| &csr::<Directed>(shape), |node| node),
        entry!(paths paths_on, directed: true, simple: false, |shape| Reversed(&graph::<_, Directed>(shape, true)), NodeIndex::new),
        entry!(paths paths_on, directed: true, simple: true, |shape| Reversed(&matrix::<Directed>(shape, true)), NodeIndex::new),
        entry!(paths paths_on, directed: true, simple: false,
            |shape| &EdgeFiltered::from_fn(&padded(shape), |edge| *edge.weight() != usize::MAX), NodeIndex::new),
    ]);
    entries
}

pub fn tree_entries() -> Vec<trees::Entry<i64>> {
    undirected_entries!(trees trees_on)
}
