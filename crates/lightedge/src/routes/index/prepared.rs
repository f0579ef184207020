//! What either kind of index holds beside its graph. It asks the hierarchy first, and then if need be a plain search.

use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::sync::Arc;

use crate::backend::Packed;
use crate::graph::BothWays;
use crate::index::{Budget, Fault, Hierarchy, Oracle, Report, Undecided};
use crate::routes::DistanceQuery;
use crate::routes::bidirectional::{Route, simple_route};
use crate::{Additive, Edge, Error, Stored, Violation};

#[derive(Clone)]
pub(super) struct Prepared<W> {
    /// It is `None` if preparing gave up.
    pub hierarchy: Option<Arc<Hierarchy>>,
    oracle: Option<Oracle<W>>,
    /// Its address tells an index and its clones from every other index.
    pub identity: Arc<()>,
}

impl<W: Additive> Prepared<W> {
    pub fn new<N>(graph: BothWays<'_, N, W>, report: Report) -> Result<Self, Error> {
        let table = graph.searchable()?.forward.table;
        let hierarchy =
            Hierarchy::prepare(&Packed::default(), table, Budget::for_nodes(table.nodes()), report);
        let prepared = Self::of(graph, hierarchy);
        Hierarchy::report_done(report);
        prepared
    }

    /// It orders the nodes anew unless the ranks differ from one another, leave no gap, and keep within the budget.
    pub fn with_ranks<N>(graph: BothWays<'_, N, W>, ranks: &[u32]) -> Result<Self, Error> {
        let table = graph.forward.table;
        match Hierarchy::with_ranks(table, ranks, Budget::for_nodes(table.nodes())) {
            None => Self::new(graph, &|_, _| {}),
            hierarchy => Self::of(graph, hierarchy),
        }
    }

    pub fn of<N>(graph: BothWays<'_, N, W>, hierarchy: Option<Hierarchy>) -> Result<Self, Error> {
        let (table, hierarchy) = (graph.searchable()?.forward.table, hierarchy.map(Arc::new));
        let oracle = hierarchy.clone().and_then(|hierarchy| Oracle::of_weights(hierarchy, table));
        Ok(Self { hierarchy, oracle, identity: Arc::new(()) })
    }

    pub fn verify<N: Debug>(&self, graph: Stored<'_, N, W>) -> Result<(), Violation> {
        let verdict = self.oracle.as_ref().map_or(Ok(()), |oracle| oracle.certify_weights(graph.table));
        let name = |node: u32| format!("{:?}", graph.nodes.get(node));
        verdict.map_err(|fault| match fault {
            Fault::Unreal(from, to) => {
                Violation::new("shortcuts", format!("the arc from {} to {} is no path", name(from), name(to)))
            }
            Fault::Edge(from, to) => Violation::new(
                "valleys",
                format!("nothing replaces the edge from {} to {}", name(from), name(to)),
            ),
            Fault::Valley(from, low, to) => {
                let way = [from, low, to].map(name).join(" to ");
                Violation::new("valleys", format!("no shortcut or other way replaces {way}"))
            }
        })
    }

    pub fn route<'g, N: Hash + Eq + Debug + Borrow<Q>, Q: Hash + Eq + Debug + ?Sized>(
        &self,
        graph: BothWays<'g, N, W>,
        from: &Q,
        to: &Q,
    ) -> Result<Option<Route<'g, N, W>>, Error> {
        let Stored { nodes, table, .. } = graph.forward;
        let (ends, weight) = ((nodes.require(from)?, nodes.require(to)?), |link| table.end(link).1.clone());
        let indexed = route_by(self.oracle.as_ref(), graph.forward, ends, weight);
        indexed.or_else(|Undecided| graph.route(&Packed::default(), from, to))
    }

    pub fn distance<N: Hash + Eq + Debug + Borrow<Q>, Q: Hash + Eq + Debug + ?Sized>(
        &self,
        graph: BothWays<'_, N, W>,
        from: &Q,
        to: &Q,
    ) -> Result<Option<W>, Error> {
        let nodes = graph.forward.nodes;
        let indexed = distance_by(self.oracle.as_ref(), (nodes.require(from)?, nodes.require(to)?));
        indexed
            .or_else(|Undecided| Ok(graph.route(&Packed::default(), from, to)?.map(|route| route.distance)))
    }

    pub fn distances<'g, N: Hash + Eq + Debug>(
        &'g self,
        graph: BothWays<'g, N, W>,
    ) -> DistanceQuery<'g, N, W> {
        DistanceQuery::of_index(graph, self.oracle.as_ref())
    }
}

impl<W> Prepared<W> {
    pub fn describe(&self, name: &str, nodes: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arcs = self.oracle.as_ref().map(|oracle| oracle.hierarchy().arcs());
        f.debug_struct(name).field("nodes", &nodes).field("arcs", &arcs).finish_non_exhaustive()
    }
}

pub(super) fn distance_by<C: Additive>(
    oracle: Option<&Oracle<C>>,
    (from, to): (u32, u32),
) -> Result<Option<C>, Undecided> {
    oracle.ok_or(Undecided)?.distance(from, to)
}

/// The oracle's route, where `cost` gives the cost of an open link.
pub(super) fn route_by<'g, N: Hash + Eq, W, C: Additive>(
    oracle: Option<&Oracle<C>>,
    graph: Stored<'g, N, W>,
    (from, to): (u32, u32),
    cost: impl Fn(u32) -> C,
) -> Result<Option<Route<'g, N, W, C>>, Undecided> {
    let Some(links) = oracle.ok_or(Undecided)?.links(from, to)? else { return Ok(None) };
    let edges = edges_along(graph, from, links.iter().copied());
    simple_route(graph.nodes.get(from), edges, |position, _| cost(links[position])).map(Some).ok_or(Undecided)
}

/// The edges of a walk along these links.
pub(super) fn edges_along<'g, N, W>(
    graph: Stored<'g, N, W>,
    start: u32,
    links: impl Iterator<Item = u32>,
) -> Vec<Edge<'g, N, W>> {
    let mut here = start;
    links.map(|link| graph.edge_at((std::mem::replace(&mut here, graph.table.end(link).0), link))).collect()
}
