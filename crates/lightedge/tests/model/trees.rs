//! Each way to ask for a spanning forest, and all that it shows of the answer.

use lightedge::backend::persistent::Partition;
use lightedge::backend::{Packed, Persistent};
use lightedge::{Error, Forest, ForestQuery, Graph, lists, minimum_basis};
use lightedge_generic::kruskal::{Acyclic, Edge};

use crate::case::{TreeCall, TreeCase, Triple, reopened};
use crate::petgraphs;
use crate::weights::Tested;

/// The ids of the edges, in order; `None` if the entry point cannot take the case.
pub type Outcome = Result<Option<Vec<usize>>, Error>;

pub struct Entry<W> {
    pub name: &'static str,
    pub ask: fn(&TreeCase<W>) -> Outcome,
    /// Whether it is too slow for the large shapes, in a build that is not optimised.
    pub is_slow: bool,
    /// Whether it numbers the edges as the case does, in errors and to break ties.
    pub keeps_ids: bool,
}

impl<W> Entry<W> {
    pub fn new(name: &'static str, ask: fn(&TreeCase<W>) -> Outcome) -> Self {
        Self { name, ask, is_slow: false, keeps_ids: true }
    }

    pub fn slow(self) -> Self {
        Self { is_slow: true, ..self }
    }

    pub fn renumbering(self) -> Self {
        Self { keeps_ids: false, ..self }
    }
}

pub fn entries<W: Tested>() -> Vec<Entry<W>> {
    vec![
        Entry::new("run", |case| by_query(case, &new(case)?, |query| query.run())),
        Entry::new("from_edges", |case| match case.shape.has_lone_node() {
            true => Ok(None),
            false => by_query(case, &Graph::from_edges(case.shape.listed())?, |query| query.run()),
        })
        .slow(),
        Entry::new("from_indexed", |case| by_query(case, &from_indexed(case)?, |query| query.run())).slow(),
        Entry::new("serde", |case| by_query(case, &reopened(&from_indexed(case)?), |query| query.run()))
            .slow(),
        Entry::new("persistent", |case| by_query(case, &new(case)?, |query| query.run_on(&Persistent)))
            .slow(),
        Entry::new("least thresholds", |case| {
            by_query(case, &new(case)?, |query| query.run_on(&Packed::least_thresholds()))
        })
        .slow(),
        Entry::new("the short calls", short_calls).slow(),
        Entry::new("lists", listed).slow(),
        Entry::new("minimum_basis", basis).slow(),
        Entry::new("petgraph", petgraphs::trees_on_graph),
    ]
}

fn new<W: Tested>(case: &TreeCase<W>) -> Result<Graph<usize, W>, Error> {
    Graph::new(0..case.shape.nodes, case.shape.listed())
}

fn from_indexed<W: Tested>(case: &TreeCase<W>) -> Result<Graph<usize, W>, Error> {
    let (nodes, edges) = case.shape.indexed();
    Graph::from_indexed(nodes, edges)
}

/// The ids, once all else that the forest shows is seen to follow from them.
fn look_at<W: Tested>(case: &TreeCase<W>, forest: &Forest<'_, usize, W>) -> Vec<usize> {
    assert_eq!(forest.verify(), Ok(()));
    let ids = Vec::from_iter(forest.edges().map(|edge| edge.id()));
    let shown = forest.edges().map(|edge| (*edge.from(), *edge.to(), edge.weight()));
    assert!(shown.eq(ids.iter().map(|&id| case.shape.edges[id].clone())));
    let nodes = if case.root().is_some() { ids.len() + 1 } else { case.shape.nodes };
    assert_eq!((forest.node_count(), forest.components()), (nodes, nodes - ids.len()));

    let mut weights = Vec::from_iter(forest.edges().map(|edge| edge.weight()));
    weights.sort_by(|a, b| a.partial_cmp(b).unwrap());
    let total = forest.total();
    assert!(
        matches!(total, Ok(_) | Err(Error::TotalOverflow)) && W::is_total(&weights, total.as_ref().ok()),
        "{total:?}"
    );
    ids
}

type Run<W> = for<'g> fn(&ForestQuery<'g, usize, W>) -> Result<Forest<'g, usize, W>, Error>;

fn by_query<W: Tested>(case: &TreeCase<W>, graph: &Graph<usize, W>, run: Run<W>) -> Outcome {
    let query = case.calls.iter().fold(graph.forest(), |query, call| match call {
        TreeCall::Root(root) => query.root(root),
        TreeCall::Maximum => query.maximum(),
        TreeCall::By(algorithm) => query.algorithm(*algorithm),
    });
    let ids = look_at(case, &run(&query)?);
    assert_eq!(query.verify(ids.iter().rev().copied()), Ok(()));
    assert!(ids.is_empty() || query.verify(ids[1..].iter().copied()).is_err());
    Ok(Some(ids))
}

/// Whether the case asks for Kruskal's minimum forest or Prim's minimum tree, as most entry points do.
pub fn is_plain<W: Tested>(case: &TreeCase<W>) -> bool {
    !case.is_maximum() && (case.is_by_kruskal() || case.root().is_some())
}

fn short_calls<W: Tested>(case: &TreeCase<W>) -> Outcome {
    let graph = new(case)?;
    Ok(match case.root() {
        _ if !is_plain(case) => None,
        Some(root) => Some(look_at(case, &graph.minimum_spanning_tree(&root)?)),
        None => Some(look_at(case, &graph.minimum_spanning_forest().clone())),
    })
}

fn listed<W: Tested>(case: &TreeCase<W>) -> Outcome {
    let edges = &case.shape.edges;
    let chosen = match case.root() {
        _ if !is_plain(case) || !case.shape.is_simple() => return Ok(None),
        Some(root) => lists::prim_list_impl(edges, &root)?,
        None => lists::kruskal_checked(edges)?,
    };
    let id = |edge: &Triple<W>| edges.iter().position(|other| other == edge).unwrap();
    Ok(Some(chosen.iter().map(id).collect()))
}

fn basis<W: Tested>(case: &TreeCase<W>) -> Outcome {
    if !is_plain(case) || case.root().is_some() {
        return Ok(None);
    }
    let edge =
        |(id, (from, to, weight)): (u32, Triple<W>)| Edge { from: from as u32, to: to as u32, id, weight };
    let forest = Acyclic::new(Partition::default(), case.shape.nodes);
    let chosen = minimum_basis((0..).zip(case.shape.listed()).map(edge), |edge| edge.weight.clone(), forest)?;
    Ok(Some(chosen.iter().map(|edge| edge.id as usize).collect()))
}
