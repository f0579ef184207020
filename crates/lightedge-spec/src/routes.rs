//! What A*, a bidirectional search and a contraction hierarchy add to Dijkstra's algorithm.
//!
//! Each has a condition, and a lemma that says why the condition is enough. `proofs/routes.mlw` proves the
//! lemmas, and the tests run them on every small graph.

use std::collections::BTreeMap;

use lightedge_refine::{Witness, checks};

use crate::shortest::is_path;
use crate::{Digraph, Edge, Node, Weight, say, weight};

checks! { level 1;
    SHORTEST_ROUTE "is_shortest_route" "A route is a real path between its ends, and none is shorter; there is one exactly if any path is.";
    CONSISTENT_ESTIMATE "consistent_estimate" "A* answers only with an estimate that is zero at the goal, and falls along no edge it met by more than that edge's weight.";
    STOPPING_RULE "stopping_rule" "A bidirectional search stops only once the distances last finished add up to the best meeting, or one run is exhausted.";
    VALLEYS "valleys" "In a hierarchy, each path that falls in rank and rises again can be replaced by one that is no longer, and that first rises and then falls.";
}

/// [`SHORTEST_ROUTE`]. `distances` are those from `from`.
pub fn wrong_route(
    graph: &Digraph,
    distances: &BTreeMap<Node, Weight>,
    [from, to]: [Node; 2],
    route: Option<&[Edge]>,
) -> Option<Witness> {
    if route.is_some_and(|route| !is_path(graph, from, route, to)) {
        return Some(say!(graph, "the route from {} to {} is no path between them", from, to));
    }
    let (found, least) = (route.map(weight), distances.get(&to));
    let sentence = "the route from {} to {} weighs {}, but the distance is {}";
    (found.as_ref() != least).then(|| say!(graph, sentence, from, to, found.as_ref(), least))
}

/// [`CONSISTENT_ESTIMATE`], for a search that met these edges.
pub fn inconsistent<'a>(
    graph: &Digraph,
    met: impl IntoIterator<Item = &'a Edge>,
    goal: Node,
    estimate: impl Fn(Node) -> Weight,
) -> Option<Witness> {
    if estimate(goal) != 0 {
        return Some(say!(graph, "the goal {} is estimated at {}", goal, estimate(goal)));
    }
    let edge = *met.into_iter().find(|edge| reduced(edge, &estimate).weight < 0)?;
    Some(say!(
        graph,
        "the estimate falls from {} to {} along {}",
        estimate(edge.from),
        estimate(edge.to),
        edge
    ))
}

/// The edge as A* weighs it: by what it adds to distance plus estimate. A* is Dijkstra's algorithm on these.
pub fn reduced(edge: &Edge, estimate: impl Fn(Node) -> Weight) -> Edge {
    Edge {
        weight: edge.weight.saturating_add(estimate(edge.to)).saturating_sub(estimate(edge.from)),
        ..*edge
    }
}

/// Two runs of Dijkstra's algorithm: one from the start of a route, and one from its end over reversed edges.
#[derive(Clone, Debug)]
pub struct Meeting<'a> {
    graph: &'a Digraph,
    ends: [Node; 2],
    finished: [BTreeMap<Node, Weight>; 2],
}

impl<'a> Meeting<'a> {
    /// Each run has `finished` these nodes, at their distances.
    pub fn new(graph: &'a Digraph, ends: [Node; 2], finished: [BTreeMap<Node, Weight>; 2]) -> Self {
        Self { graph, ends, finished }
    }

    /// The shortest way that is known: over one edge between finished nodes, or to a finished end.
    pub fn best(&self) -> Option<Weight> {
        let ([ahead, behind], [start, finish]) = (&self.finished, self.ends);
        let over = |edge: &Edge| Some(ahead.get(&edge.from)? + edge.weight + behind.get(&edge.to)?);
        self.graph
            .edges()
            .iter()
            .filter_map(over)
            .chain(ahead.get(&finish).copied())
            .chain(behind.get(&start).copied())
            .min()
    }

    /// [`STOPPING_RULE`], if the search ends here with a route that weighs `found`, or with none.
    pub fn stops_early(&self, found: Option<Weight>) -> Option<Witness> {
        let [forward, backward] =
            self.finished.each_ref().map(|run| run.values().max().copied().unwrap_or(0));
        let is_exhausted = |side: usize| {
            let has = |edge: &Edge, end: usize| self.finished[side].contains_key(&[edge.from, edge.to][end]);
            !self.finished[side].is_empty()
                && self.graph.edges().iter().all(|edge| !has(edge, side) || has(edge, 1 - side))
        };
        if let Some(best) = self.best().filter(|&best| found.is_none_or(|found| best < found)) {
            return Some(say!(
                self.graph,
                "the route weighs {}, but the runs meet at {}",
                found.as_ref(),
                best
            ));
        }
        let may_stop =
            found.is_some_and(|found| found <= forward + backward) || is_exhausted(0) || is_exhausted(1);
        (!may_stop).then(|| {
            say!(
                self.graph,
                "the runs have reached {} and {}, short of {}",
                forward,
                backward,
                found.as_ref()
            )
        })
    }
}

/// A graph with a rank for each node, and shortcuts.
#[derive(Clone, Debug)]
pub struct Hierarchy {
    /// The edges and the shortcuts.
    arcs: Digraph,
    ranks: Vec<usize>,
}

impl Hierarchy {
    /// The graph's edges, with no shortcut yet. The ranks must differ, but for the greatest: the core's.
    pub fn new(graph: &Digraph, ranks: Vec<usize>) -> Self {
        Self { arcs: graph.clone(), ranks }
    }

    /// Each two arcs through a node that is lower than their other ends, which differ.
    pub fn valleys(&self) -> Vec<[Edge; 2]> {
        let downs = self.arcs.edges().iter().filter(|down| self.ranks[down.to] < self.ranks[down.from]);
        let onward = |&down: &Edge| {
            let is_up = move |up: &Edge| self.ranks[up.from] < self.ranks[up.to] && up.to != down.from;
            self.arcs.succ(down.to).filter(is_up).map(move |up| [down, up])
        };
        downs.flat_map(onward).collect()
    }

    /// Adds the arc that stands for a valley.
    pub fn add_shortcut(&mut self, [down, up]: [Edge; 2]) {
        let id = self.arcs.edges().last().map_or(0, |last| last.id + 1);
        self.arcs.add_edge(Edge { id, from: down.from, to: up.to, weight: weight([&down, &up]) });
    }

    /// What a query finds: the least weight of a way that does not go down, and then does not go up.
    pub fn distance(&self, from: Node, to: Node) -> Option<Weight> {
        let upward = |start: Node, turn: fn(&Edge) -> Edge| {
            let arcs =
                self.arcs.edges().iter().map(turn).filter(|arc| self.ranks[arc.from] <= self.ranks[arc.to]);
            Digraph::new([start], arcs).distances(&[start].into())
        };
        let (ahead, behind) =
            (upward(from, |arc| *arc), upward(to, |arc| Edge { from: arc.to, to: arc.from, ..*arc }));
        ahead.iter().filter_map(|(top, up)| Some(up + behind.get(top)?)).min()
    }

    /// [`VALLEYS`].
    pub fn open_valley(&self) -> Option<Witness> {
        let is_open = |[down, up]: &[Edge; 2]| {
            self.distance(down.from, up.to).is_none_or(|way| way > weight([down, up]))
        };
        let [down, up] = self.valleys().into_iter().find(is_open)?;
        Some(say!(self.arcs, "nothing replaces {} and then {}", down, up))
    }
}
