//! Shortest paths where weights may be negative, by Ford's method: take any node that has an edge which lowers a distance, and
//! relax all its edges. The run ends when there is no such node, or when the last edges hold a cycle. That cycle is negative.

use std::collections::BTreeMap;

use lightedge_refine::{Check, Ledger, Level, Witness, checks};

use crate::sets::choices;
use crate::shortest::{is_path, paths};
use crate::{Digraph, Edge, Error, Node, Weight, say, weight};

checks! { level 1;
    START "ford_start" "At first only the source has a distance, which is zero.";
    RELAX "relax_edges" "A step relaxes all the edges of one node, and lowers some distance by that.";
    PARENTS_JUSTIFY "parents_justify" "Each distance is at least that of the node before it plus its last edge, and only the source at zero has no last edge.";
    MEASURE "ford_measure" "Each step lowers the sum of the distances.";
    SETTLED_OR_CYCLE "settled_or_cycle" "At the end no edge lowers a distance, or the last edges hold a negative cycle.";
}

/// Whether the edges form a cycle of negative weight that `source` can reach.
pub fn is_negative_cycle(graph: &Digraph, source: Node, cycle: &[Edge]) -> bool {
    let is_closed = |first: &Edge| {
        is_path(graph, first.from, cycle, first.from)
            && !paths(graph, &[source].into(), first.from).is_empty()
    };
    cycle.first().is_some_and(is_closed) && weight(cycle) < 0
}

/// Whether there is such a cycle. If not, [`delta`](crate::shortest::delta) is each node's distance. It ranges over all paths.
pub fn has_negative_cycle(graph: &Digraph, source: Node) -> bool {
    graph.edges().iter().any(|&edge| {
        let mut ways_back = paths(graph, &[edge.to].into(), edge.from).into_iter();
        ways_back.any(|back| is_negative_cycle(graph, source, &[&[edge], &back[..]].concat()))
    })
}

/// What Ford's method knows.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// The weight of the lightest walk that has been seen to each node.
    pub distance: BTreeMap<Node, Weight>,
    /// The last edge of that walk.
    pub parent: BTreeMap<Node, Edge>,
}

impl State {
    /// What the edge offers its end, if that is below the end's distance.
    pub fn offer(&self, edge: &Edge) -> Option<Weight> {
        let offer = self.distance.get(&edge.from)?.saturating_add(edge.weight);
        self.distance.get(&edge.to).is_none_or(|&known| offer < known).then_some(offer)
    }

    /// A cycle of last edges, against the direction of travel.
    pub fn cycle(&self) -> Option<Vec<Edge>> {
        let mut met_from = BTreeMap::new();
        self.parent.keys().find_map(|&start| {
            let mut node = start;
            while !met_from.contains_key(&node) {
                met_from.insert(node, start);
                node = self.parent.get(&node)?.from;
            }
            let before = |edge: &Edge| self.parent.get(&edge.from).copied().filter(|_| edge.from != node);
            (met_from[&node] == start).then(|| {
                std::iter::successors(self.parent.get(&node).copied(), before)
                    .take(self.parent.len())
                    .collect()
            })
        })
    }
}

/// Ford's method on one graph, from one source.
#[derive(Clone, Debug)]
pub struct BellmanFord {
    graph: Digraph,
    source: Node,
    /// The sum of the weights' sizes. Until the last edges hold a cycle, no distance is further than twice that from zero.
    span: usize,
}

impl BellmanFord {
    /// # Errors
    /// If the source is not in the graph, or the weights are so large that the measure could overflow.
    pub fn new(graph: Digraph, source: Node) -> Result<Self, Error> {
        if !graph.nodes().contains(&source) {
            return Err(Error::UnknownNode(graph.names().show(source)));
        }
        let add = |sum: usize, edge: &Edge| sum.checked_add(edge.weight.unsigned_abs().try_into().ok()?);
        let fits = |span: &usize| {
            span.checked_add(1)
                .and_then(|span| span.checked_mul(4 * (graph.nodes().len() + 1).checked_pow(2)?))
                .is_some()
        };
        let span = graph.edges().iter().try_fold(0, add).filter(fits).ok_or(Error::TooHeavyToMeasure)?;
        Ok(Self { graph, source, span })
    }

    /// The graph that is searched.
    pub fn graph(&self) -> &Digraph {
        &self.graph
    }

    /// For each node whose distance the edges of `node` lower, the edges that lower it most.
    fn best_offers(&self, state: &State, node: Node) -> BTreeMap<Node, Vec<Edge>> {
        let mut best = BTreeMap::<Node, Vec<Edge>>::new();
        self.graph
            .succ(node)
            .filter(|edge| state.offer(edge).is_some())
            .for_each(|edge| best.entry(edge.to).or_default().push(edge));
        for edges in best.values_mut() {
            let least = edges.iter().map(|edge| edge.weight).min();
            edges.retain(|edge| Some(edge.weight) == least);
        }
        best
    }

    fn taking(state: &State, edges: impl IntoIterator<Item = Edge>) -> State {
        let mut next = state.clone();
        for edge in edges {
            next.distance.extend(state.offer(&edge).map(|offer| (edge.to, offer)));
            next.parent.insert(edge.to, edge);
        }
        next
    }

    /// Each state that relaxing the edges of `node` may give. Which of equal parallel edges is taken is a free choice.
    pub fn scans(&self, state: &State, node: Node) -> Vec<State> {
        let picks = choices(self.best_offers(state, node));
        picks.into_iter().map(|picks| Self::taking(state, picks.into_iter().map(|(_, edge)| edge))).collect()
    }

    /// Why relaxing the edges of `node` does not lead from one state to the other.
    pub fn bad_scan(&self, from: &State, node: Node, to: &State) -> Option<Witness> {
        let best = self.best_offers(from, node);
        let taken = best
            .iter()
            .map(|(end, edges)| *to.parent.get(end).filter(|edge| edges.contains(edge)).unwrap_or(&edges[0]));
        let due = Self::taking(from, taken);
        let differs = |end: &&Node| {
            (due.distance.get(end), due.parent.get(end)) != (to.distance.get(end), to.parent.get(end))
        };
        let &end = self.graph.nodes().iter().find(differs)?;
        let sentence = "relaxing the edges of {} puts {} at {} by its lightest edge, and not at {} by the last edge that it has";
        Some(say!(self.graph, sentence, node, end, due.distance.get(&end), to.distance.get(&end)))
    }

    fn unjustified(&self, state: &State) -> Option<Witness> {
        let is_justified = |&(&node, &distance): &(&Node, &Weight)| match state.parent.get(&node) {
            None => node == self.source && distance == 0,
            Some(edge) => {
                let start = state
                    .distance
                    .get(&edge.from)
                    .filter(|_| edge.to == node && self.graph.edges().contains(edge));
                start.is_some_and(|start| start.saturating_add(edge.weight) <= distance)
            }
        };
        let (&node, &distance) = state.distance.iter().find(|row| !is_justified(row))?;
        Some(say!(self.graph, "{} is at {}, but no last edge gives it that", node, distance))
    }
}

impl Level for BellmanFord {
    type State = State;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        State { distance: [(self.source, 0)].into(), parent: BTreeMap::new() }
    }

    fn steps(&self, state: &State) -> Vec<State> {
        let nodes = state.distance.keys().filter(|_| state.cycle().is_none());
        nodes.flat_map(|&node| self.scans(state, node)).filter(|next| next != state).collect()
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        let lowered =
            to.parent.values().find(|edge| to.distance.get(&edge.to) != from.distance.get(&edge.to));
        let fault = match lowered {
            _ if from.cycle().is_some() => {
                Some(Witness::new("the run goes on, though the last edges hold a cycle"))
            }
            Some(edge) => self.bad_scan(from, edge.from, to),
            None => Some(Witness::new("the step lowers no distance")),
        };
        ledger.record(&RELAX, fault);
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        ledger.record(&PARENTS_JUSTIFY, self.unjustified(state));
    }

    fn measure(&self, state: &State) -> usize {
        let span = self.span as Weight;
        let height = |node| {
            state
                .distance
                .get(node)
                .map_or(4 * span + 1, |&distance| distance.clamp(-2 * span, 2 * span) + 2 * span)
        };
        self.graph.nodes().iter().map(|node| height(node) as usize).sum()
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let fault = match state.cycle() {
            Some(cycle) => (weight(&cycle) >= 0)
                .then(|| say!(self.graph, "the last edges hold a cycle of weight {}", weight(&cycle))),
            None => self
                .graph
                .edges()
                .iter()
                .find(|edge| state.offer(edge).is_some())
                .map(|&edge| say!(self.graph, "{} still lowers a distance", edge)),
        };
        ledger.record(&SETTLED_OR_CYCLE, fault);
    }
}
