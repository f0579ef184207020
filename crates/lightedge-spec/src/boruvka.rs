//! Borůvka's algorithm. In each round every component picks a light edge, and then the picks join the forest one by one.
//! It is a case of the generic algorithm of §5.1, in which the cut is a component.
//!
//! Where weights tie, the picks of a round can close a cycle. The pick that would close it is dropped. The others stay safe,
//! because the invariant `picks_are_light` survives each merge.

use std::collections::BTreeMap;

use lightedge_refine::{Check, Ledger, Level, Refinement, Witness, checks};

use crate::forest::Components;
use crate::safe_edge::SafeEdge;
use crate::sets::{choices, with};
use crate::{Edge, EdgeSet, Graph, Node, say};

checks! { level 1;
    START "boruvka_start" "The run begins with no edges and no picks.";
    PICK_LIGHT_EDGES "pick_light_edges" "A round begins with one light edge for each component that an edge leaves.";
    TAKE_PICK "take_pick" "A step within a round takes one pick, and chooses it exactly if it joins two components.";
    PICKS_ARE_LIGHT "picks_are_light" "No edge that leaves a component is lighter than the pick that waits there.";
    ONE_PICK_EACH "one_pick_each" "At most one pick waits in each component.";
    MEASURE "boruvka_measure" "Each step chooses an edge, or brings the next choice nearer.";
    NO_EDGE_LEAVES "no_edge_leaves" "At the end no edge leaves any component.";
}

/// The picks that wait for their turn. Each stands under its end in the component that picked it.
pub type Picks = BTreeMap<Node, Edge>;

/// What Borůvka's algorithm knows at level 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// `A`, the edges of the forest.
    pub chosen: EdgeSet,
    /// What is left of this round.
    pub picks: Picks,
}

/// Borůvka's algorithm on one graph.
#[derive(Clone, Debug)]
pub struct Boruvka(pub SafeEdge);

/// The light edges of each class that an edge leaves, each with its end in that class. `class` names a node's class.
pub fn light_picks(graph: &Graph, class: impl Fn(Node) -> Node) -> BTreeMap<Node, Vec<(Node, Edge)>> {
    let mut lightest = BTreeMap::<Node, Vec<(Node, Edge)>>::new();
    for &edge in graph.edges().iter().filter(|edge| class(edge.from) != class(edge.to)) {
        for end in [edge.from, edge.to] {
            let known = lightest.entry(class(end)).or_default();
            if known.first().is_some_and(|(_, other)| edge.weight < other.weight) {
                known.clear();
            }
            if known.first().is_none_or(|(_, other)| edge.weight == other.weight) {
                known.push((end, edge));
            }
        }
    }
    lightest
}

/// Why `picks` are not one light edge for each class that an edge leaves.
pub fn bad_round(graph: &Graph, class: impl Fn(Node) -> Node, picks: &[(Node, Edge)]) -> Option<Witness> {
    let mut due = light_picks(graph, &class);
    for &(node, edge) in picks {
        match due.remove(&class(node)) {
            Some(light) if light.contains(&(node, edge)) => {}
            Some(light) => {
                return Some(say!(
                    graph,
                    "the component of {} picks {}, but {} is its light edge",
                    node,
                    edge,
                    light[0].1
                ));
            }
            None => {
                return Some(say!(
                    graph,
                    "the component of {} picks {}, but has no pick to make",
                    node,
                    edge
                ));
            }
        }
    }
    match due.into_values().next() {
        Some(light) => Some(say!(
            graph,
            "the component of {} picks nothing, though {} leaves it",
            light[0].0,
            light[0].1
        )),
        None => picks.is_empty().then(|| Witness::new("a round begins, though no edge leaves any component")),
    }
}

impl State {
    fn after_taking(&self, node: Node, edge: Edge) -> Self {
        let mut picks = self.picks.clone();
        picks.remove(&node);
        let closes_cycle = Components::of(&self.chosen).connects(&edge);
        Self { chosen: if closes_cycle { self.chosen.clone() } else { with(&self.chosen, edge) }, picks }
    }
}

impl Boruvka {
    /// The graph to be spanned.
    pub fn graph(&self) -> &Graph {
        self.0.graph()
    }

    fn bad_start_of_round(&self, from: &State, to: &State) -> Option<Witness> {
        if from.chosen != to.chosen {
            return Some(Witness::new("the chosen edges change, though no pick waits"));
        }
        let components = Components::of(&from.chosen);
        bad_round(self.graph(), |node| components.label(node), &Vec::from_iter(to.picks.clone()))
    }

    fn bad_take(&self, from: &State, to: &State) -> Option<Witness> {
        let Some((&node, &edge)) = from.picks.iter().find(|(node, _)| !to.picks.contains_key(node)) else {
            return Some(Witness::new("the step takes no pick"));
        };
        let sentence = "{} alone must leave the picks, and be chosen exactly if it closes no cycle";
        (from.after_taking(node, edge) != *to).then(|| say!(self.graph(), sentence, edge))
    }

    fn heavy_pick(&self, state: &State, components: &Components) -> Option<Witness> {
        let light = light_picks(self.graph(), |node| components.label(node));
        state.picks.iter().find_map(|(&node, &edge)| {
            if edge.other(node).is_none() || !self.graph().edges().contains(&edge) {
                return Some(say!(self.graph(), "{} is no edge at {}", edge, node));
            }
            let (_, least) = *light.get(&components.label(node))?.first()?;
            (least.weight < edge.weight)
                .then(|| say!(self.graph(), "{} waits at {}, but {} is lighter", edge, node, least))
        })
    }

    fn second_pick(&self, state: &State, components: &Components) -> Option<Witness> {
        let mut pickers = BTreeMap::new();
        state.picks.keys().find_map(|&node| {
            let other = pickers.insert(components.label(node), node)?;
            Some(say!(self.graph(), "picks wait at {} and {}, which are connected", other, node))
        })
    }
}

impl Level for Boruvka {
    type State = State;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        State::default()
    }

    fn steps(&self, state: &State) -> Vec<State> {
        if !state.picks.is_empty() {
            return state.picks.iter().map(|(&node, &edge)| state.after_taking(node, edge)).collect();
        }
        let components = Components::of(&state.chosen);
        let rounds = choices(light_picks(self.graph(), |node| components.label(node)));
        let rounds = rounds.into_iter().filter(|round| !round.is_empty());
        let picks = rounds.map(|round| round.into_iter().map(|(_, pick)| pick).collect());
        picks.map(|picks| State { chosen: state.chosen.clone(), picks }).collect()
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        if from.picks.is_empty() {
            ledger.record(&PICK_LIGHT_EDGES, self.bad_start_of_round(from, to));
        } else {
            ledger.record(&TAKE_PICK, self.bad_take(from, to));
        }
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        let components = Components::of(&state.chosen);
        ledger.record(&PICKS_ARE_LIGHT, self.heavy_pick(state, &components));
        ledger.record(&ONE_PICK_EACH, self.second_pick(state, &components));
    }

    /// It counts the edges still to choose, then whether a new round is needed for the next, and then the picks.
    fn measure(&self, state: &State) -> usize {
        let (nodes, components) = (self.graph().nodes().len(), Components::of(&state.chosen));
        let needs_round = state.picks.values().all(|edge| components.connects(edge));
        let to_choose = nodes.saturating_sub(state.chosen.len());
        (2 * to_choose + usize::from(needs_round)) * (nodes + 1) + state.picks.len()
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let leaving = crate::forest::unspanned_edge(self.graph(), &state.chosen);
        ledger.record(
            &NO_EDGE_LEAVES,
            leaving.map(|edge| say!(self.graph(), "{} still joins two components", edge)),
        );
    }
}

impl Refinement for Boruvka {
    type Upper = SafeEdge;

    fn upper(&self) -> &SafeEdge {
        &self.0
    }

    fn abstraction(&self, state: &State) -> EdgeSet {
        state.chosen.clone()
    }
}
