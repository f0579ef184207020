//! Holds the routes of the public API against level 1.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use lightedge::{Additive, Digraph, RouteIndex};
use lightedge_refine::{Ledger, Witness};
use lightedge_spec::routes::{CONSISTENT_ESTIMATE, SHORTEST_ROUTE, inconsistent, wrong_route};
use lightedge_spec::{self as spec, Edge, Node};

use crate::plan::Level2;
use crate::shipped::CERTIFICATE;
use crate::{Error, Plan};

/// On a larger graph, the routes are to this many nodes.
const MOST_TARGETS: usize = 32;

impl Plan {
    /// For a search: asks the public API for routes from its first source, by bidirectional search, by A*, by an index and
    /// in a table, and judges each by level 1. They go to every node, or on a large graph to 32 of them.
    ///
    /// # Errors
    /// Only if the library refuses the graph.
    pub fn routes(&self, ledger: &mut Ledger) -> Result<(), Error> {
        let Some(asked) = Asked::of(self) else { return Ok(()) };
        let index = RouteIndex::new(asked.shipped(|weight| weight)?)?;
        asked.index(&index, ledger)?;
        let (graph, targets) = (index.graph(), asked.targets());
        asked.judge_row(&graph.distances().table([&asked.from], &targets)?[0], ledger);
        for to in targets {
            asked.judge(
                to,
                graph.route(&asked.from, &to)?.map(|route| route.into_owned().edges().to_vec()),
                ledger,
            );
            asked.astar(graph, to, |weight| weight, ledger)?;
        }
        Ok(())
    }

    /// Puts the same routes to an index under each order of the nodes, so the graph must be very small.
    pub(crate) fn routes_in_every_order(&self, ledger: &mut Ledger) -> Result<(), Error> {
        let Some(asked) = Asked::of(self) else { return Ok(()) };
        let graph = asked.shipped(|weight| weight)?;
        for ranks in permutations(graph.nodes().len() as u32) {
            asked.index(&RouteIndex::with_ranks(graph.clone(), &ranks)?, ledger)?;
        }
        Ok(())
    }
}

/// Each order of the numbers below `count`.
fn permutations(count: u32) -> Vec<Vec<u32>> {
    let mut orders = vec![Vec::new()];
    for next in 0..count {
        let with_next =
            |order: Vec<u32>| (0..=order.len()).map(move |at| [&order[..at], &[next], &order[at..]].concat());
        orders = orders.into_iter().flat_map(with_next).collect();
    }
    orders
}

/// The routes that a plan's question gives rise to.
pub(crate) struct Asked<'p> {
    pub graph: &'p spec::Digraph,
    /// By their ids in the shipped graph.
    pub arcs: Vec<Edge>,
    pub from: Node,
    distances: BTreeMap<Node, i128>,
}

impl<'p> Asked<'p> {
    pub fn of(plan: &'p Plan) -> Option<Self> {
        let Level2::Dijkstra(level) = &plan.level else { return None };
        let (graph, from) = (level.0.graph(), *level.0.question().sources.first()?);
        Some(Self {
            graph,
            arcs: graph.edges().iter().copied().collect(),
            from,
            distances: graph.distances(&[from].into()),
        })
    }

    pub fn targets(&self) -> Vec<Node> {
        self.graph.nodes().iter().copied().step_by(self.graph.nodes().len().div_ceil(MOST_TARGETS)).collect()
    }

    pub fn shipped<W: Additive>(&self, weigh: fn(i128) -> W) -> Result<Digraph<Node, W>, Error> {
        let edges = self.arcs.iter().map(|arc| (arc.from, arc.to, weigh(arc.weight)));
        Ok(Digraph::new(self.graph.nodes().iter().copied(), edges)?)
    }

    pub fn judge(&self, to: Node, ids: Option<Vec<usize>>, ledger: &mut Ledger) {
        let route = ids.map(|ids| Vec::from_iter(ids.into_iter().map(|id| self.arcs[id])));
        ledger.record(
            &SHORTEST_ROUTE,
            wrong_route(self.graph, &self.distances, [self.from, to], route.as_deref()),
        );
    }

    /// Judges a row of distances to the targets.
    fn judge_row(&self, row: &[Option<i128>], ledger: &mut Ledger) {
        for (to, cell) in self.targets().into_iter().zip(row) {
            let witness =
                || spec::say!(self.graph, "a table has the wrong distance from {} to {}", self.from, to);
            ledger.record(&SHORTEST_ROUTE, (cell.as_ref() != self.distances.get(&to)).then(witness));
        }
    }

    /// Judges an index's certificate, its routes and its sweep.
    fn index(&self, index: &RouteIndex<Node, i128>, ledger: &mut Ledger) -> Result<(), Error> {
        ledger
            .record(&CERTIFICATE, index.verify().err().map(|violation| Witness::new(violation.to_string())));
        for to in self.targets() {
            self.judge(
                to,
                index.route(&self.from, &to)?.map(|route| route.into_owned().edges().to_vec()),
                ledger,
            );
        }
        self.judge_row(&index.distances().table([&self.from], &self.targets())?[0], ledger);
        Ok(())
    }

    /// Runs A* with an estimate that is consistent, and with one that is a unit too high away from the goal. A
    /// refusal must be for a real fault, and an answer must have met none.
    pub fn astar<W: Additive>(
        &self,
        graph: &Digraph<Node, W>,
        to: Node,
        weigh: fn(i128) -> W,
        ledger: &mut Ledger,
    ) -> Result<(), Error> {
        // By the triangle inequality, distances from the source bound those to the goal.
        let bound = |node| {
            self.distances
                .get(&to)
                .zip(self.distances.get(&node))
                .map_or(0, |(far, near)| (far - near).max(0))
        };
        for excess in [0, 1] {
            let (estimate, finished) =
                (|node| bound(node) + excess * i128::from(node != to), RefCell::new(BTreeSet::new()));
            let is_goal = |&node: &Node| node == to || !finished.borrow_mut().insert(node);
            let outcome = graph.astar(&self.from, |&node| weigh(estimate(node)), is_goal);
            let met = self.arcs.iter().filter(|arc| finished.borrow().contains(&arc.from));
            let fault = inconsistent(self.graph, met, to, estimate);
            match outcome {
                Err(lightedge::Error::InconsistentEstimate(..)) if fault.is_some() => {
                    ledger.record(&CONSISTENT_ESTIMATE, None)
                }
                outcome => {
                    ledger.record(&CONSISTENT_ESTIMATE, fault);
                    if let (route, 0) = (outcome?, excess) {
                        self.judge(to, route.map(|route| route.into_owned().edges().to_vec()), ledger);
                    }
                }
            }
        }
        Ok(())
    }
}

#[test]
fn every_order_comes_once() {
    let orders = BTreeSet::from_iter(permutations(4));
    assert!(
        orders.len() == 24
            && orders.iter().all(|order| BTreeSet::from_iter(order).into_iter().eq(&[0, 1, 2, 3]))
    );
}
