//! Bellman and Ford's algorithm over an agenda: the set of the nodes whose distance has fallen since their edges were last
//! relaxed. No other node's edges can lower a distance, so level 1's search for such an edge is not needed.

use lightedge_refine::{Check, Ledger, Level, Refinement, Witness, checks};
use lightedge_spec::{self as spec, Node, NodeSet, say};

checks! { level 2;
    START "agenda_start" "At first only the source is on the agenda.";
    SCAN "scan_agenda" "A step takes a node off the agenda, relaxes its edges, and adds each node whose distance falls.";
    AGENDA_INVAR "agenda_invar" "Each edge that can lower a distance starts at a node on the agenda.";
    MEASURE "agenda_measure" "Each step lowers a distance, or shortens the agenda.";
    AGENDA_EMPTY "agenda_empty" "At the end the agenda is empty, unless the last edges hold a cycle.";
}

/// What the algorithm knows at level 2.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// The distances and the last edges.
    pub walks: spec::bellman_ford::State,
    /// The nodes whose edges are still to be relaxed.
    pub agenda: NodeSet,
}

impl State {
    /// The state in which a scan of `node` has given these `walks`.
    fn after(&self, node: Node, walks: spec::bellman_ford::State) -> Self {
        let has_fallen = |other: &Node| walks.distance.get(other) != self.walks.distance.get(other);
        let waiting = self.agenda.iter().copied().filter(|&other| other != node);
        Self { agenda: waiting.chain(walks.distance.keys().copied().filter(has_fallen)).collect(), walks }
    }
}

/// The algorithm at level 2, on the input of a level-1 run.
#[derive(Clone, Debug)]
pub struct BellmanFord(pub spec::bellman_ford::BellmanFord);

impl BellmanFord {
    fn bad_step(&self, from: &State, to: &State) -> Option<Witness> {
        let lowered = to
            .walks
            .parent
            .values()
            .find(|edge| to.walks.distance.get(&edge.to) != from.walks.distance.get(&edge.to));
        let scanned =
            lowered.map(|edge| edge.from).or_else(|| from.agenda.difference(&to.agenda).next().copied());
        let Some(node) = scanned.filter(|node| from.agenda.contains(node) && from.walks.cycle().is_none())
        else {
            return Some(Witness::new("the step takes no node off the agenda, or goes on after a cycle"));
        };
        self.0.bad_scan(&from.walks, node, &to.walks).or_else(|| {
            let &other = from.after(node, to.walks.clone()).agenda.symmetric_difference(&to.agenda).next()?;
            Some(say!(self.0.graph(), "after the scan of {}, the agenda is wrong about {}", node, other))
        })
    }
}

impl Level for BellmanFord {
    type State = State;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        let walks = self.0.initial();
        State { agenda: walks.distance.keys().copied().collect(), walks }
    }

    fn steps(&self, state: &State) -> Vec<State> {
        let scans = |&node: &Node| {
            self.0.scans(&state.walks, node).into_iter().map(move |walks| state.after(node, walks))
        };
        state.agenda.iter().filter(|_| state.walks.cycle().is_none()).flat_map(scans).collect()
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        ledger.record(&SCAN, self.bad_step(from, to));
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        let graph = self.0.graph();
        let missed = graph
            .edges()
            .iter()
            .find(|edge| !state.agenda.contains(&edge.from) && state.walks.offer(edge).is_some());
        ledger.record(
            &AGENDA_INVAR,
            missed.map(|&edge| {
                say!(graph, "{} lowers a distance, but {} is not on the agenda", edge, edge.from)
            }),
        );
    }

    fn measure(&self, state: &State) -> usize {
        self.0.measure(&state.walks) * (self.0.graph().nodes().len() + 1) + state.agenda.len()
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let left = state.agenda.first().filter(|_| state.walks.cycle().is_none());
        ledger
            .record(&AGENDA_EMPTY, left.map(|&node| say!(self.0.graph(), "{} is still on the agenda", node)));
    }
}

impl Refinement for BellmanFord {
    type Upper = spec::bellman_ford::BellmanFord;

    fn upper(&self) -> &Self::Upper {
        &self.0
    }

    fn abstraction(&self, state: &State) -> spec::bellman_ford::State {
        state.walks.clone()
    }
}
