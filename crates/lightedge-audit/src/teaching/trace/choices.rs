//! Level 1 as a table: its states, and where each allowed choice leads.

use std::collections::BTreeMap;

use lightedge_queue::dijkstra::{self, foreach};
use lightedge_refine::{Level, Refinement};
use lightedge_spec::cut::crossing;
use lightedge_spec::forest::Components;
use lightedge_spec::sets::with;
use lightedge_spec::{Edge, Mention, NodeSet, kruskal, prim};
use serde::Serialize;

use super::frame::{Entry, Frame, Kind, Level1, Things, ids};
use crate::plan::{Level2, Plan};
use crate::teaching::allowed;

/// Where many choices tie, they bound the work before the states do.
const CHOICES_A_STATE: usize = 10;

#[derive(Serialize)]
pub(super) struct Choices {
    /// The first is the start.
    states: Vec<Station>,
    /// For each frame of the trace, its state; `None` for one that fails.
    frames: Vec<Option<usize>>,
}

#[derive(Serialize)]
struct Station {
    /// With the cut and the allowed choices of the step to come.
    level1: Level1,
    /// For each allowed choice, the state after it; `None` if that was left out. There is always one that was not.
    next: Vec<Option<usize>>,
}

/// One algorithm, as a student plays it.
trait Game {
    type State: Clone + Ord;

    fn start(&self) -> Self::State;

    fn shown(&self, state: &Self::State) -> Level1;

    fn moves(&self, state: &Self::State) -> Vec<(Mention, Self::State)>;
}

pub(super) fn all(plan: &Plan, frames: &[Frame], limit: usize) -> Choices {
    match &plan.level {
        Level2::Prim(level) => tabulate(&level.0, frames, limit),
        Level2::Dijkstra(level) => tabulate(level, frames, limit),
        Level2::Kruskal(level) => tabulate(&level.0, frames, limit),
    }
}

struct Table<'g, G: Game> {
    game: &'g G,
    numbers: BTreeMap<G::State, usize>,
    stations: Vec<Station>,
    /// For each station, the states after its choices.
    successors: Vec<Vec<G::State>>,
    choices: usize,
}

impl<G: Game> Table<'_, G> {
    /// The number of `state`, which is added if it is new.
    fn number(&mut self, state: &G::State) -> usize {
        *self.numbers.entry(state.clone()).or_insert_with(|| {
            let (choices, successors): (Vec<_>, Vec<_>) = self.game.moves(state).into_iter().unzip();
            self.choices += choices.len();
            let level1 = Level1 { allowed: choices.into_iter().collect(), ..self.game.shown(state) };
            self.stations.push(Station { level1, next: Vec::new() });
            self.successors.push(successors);
            self.stations.len() - 1
        })
    }

    /// Adds states after `number` until a run through it can end, so that no student is stranded.
    fn complete(&mut self, mut number: usize) {
        while let Some(next) = self.successors[number].first().cloned() {
            if self.successors[number].iter().any(|next| self.numbers.contains_key(next)) {
                return;
            }
            number = self.number(&next);
        }
    }

    fn after(&mut self, number: usize, chosen: &Things) -> Option<usize> {
        let allowed = &self.stations[number].level1.allowed;
        let (allowed, chosen) = if allowed.nodes.is_empty() {
            (&allowed.edges, &chosen.edges)
        } else {
            (&allowed.nodes, &chosen.nodes)
        };
        let next =
            self.successors[number][allowed.iter().position(|choice| chosen.contains(choice))?].clone();
        Some(self.number(&next))
    }
}

fn tabulate<G: Game>(game: &G, frames: &[Frame], limit: usize) -> Choices {
    let mut table =
        Table { game, numbers: BTreeMap::new(), stations: Vec::new(), successors: Vec::new(), choices: 0 };
    let mut at = Some(table.number(&game.start()));
    let follow = |frame: &Frame| {
        at = at.filter(|_| frame.violations.is_empty());
        if matches!(frame.kind, Kind::Choose) {
            at = table.after(at?, &frame.level1.chosen);
        }
        at
    };
    let frames = Vec::from_iter(frames.iter().map(follow));
    table.complete(table.stations.len() - 1);

    let mut number = 0;
    while let Some(successors) = table.successors.get(number).cloned() {
        for next in &successors {
            if table.stations.len() < limit && table.choices < limit.saturating_mul(CHOICES_A_STATE) {
                let added = table.number(next);
                table.complete(added);
            }
        }
        table.stations[number].next =
            successors.iter().map(|next| table.numbers.get(next).copied()).collect();
        number += 1;
    }
    Choices { states: table.stations, frames }
}

impl Game for prim::Prim {
    type State = prim::State;

    fn start(&self) -> Self::State {
        self.initial()
    }

    fn shown(&self, state: &Self::State) -> Level1 {
        let side = state.nodes();
        Level1 {
            nodes: side.iter().copied().collect(),
            edges: ids(state.tree.iter().copied()),
            cut: side.iter().copied().collect(),
            crossing: ids(crossing(self.graph(), &side)),
            ..Level1::default()
        }
    }

    fn moves(&self, state: &Self::State) -> Vec<(Mention, Self::State)> {
        allowed::prim(self, state).into_iter().zip(self.steps(state)).collect()
    }
}

/// Level 1 chooses the node, and level 2's inner loop supplies the new estimates.
impl Game for dijkstra::Dijkstra {
    type State = dijkstra::State;

    fn start(&self) -> Self::State {
        self.initial()
    }

    fn shown(&self, state: &Self::State) -> Level1 {
        let (graph, state) = (self.0.graph(), self.abstraction(state));
        let leaves = |edge: &&Edge| state.finished.contains(&edge.from) && !state.finished.contains(&edge.to);
        Level1 {
            nodes: state.finished.iter().copied().collect(),
            edges: ids(state.finished.iter().filter_map(|node| state.last.get(node).copied())),
            estimates: Entry::sorted(graph.names(), &state.estimate),
            cut: state.finished.iter().copied().collect(),
            crossing: ids(graph.edges().iter().filter(leaves).copied()),
            ..Level1::default()
        }
    }

    fn moves(&self, state: &Self::State) -> Vec<(Mention, Self::State)> {
        let finish = |node| foreach(&Vec::from_iter(self.0.graph().succ(node)), state.finish(node));
        self.0
            .candidates(&self.abstraction(state))
            .into_iter()
            .map(|node| (node.into(), finish(node)))
            .collect()
    }
}

/// An edge is discarded as soon as it would close a cycle, so a state depends on the chosen edges alone.
impl Game for allowed::Kruskal {
    type State = kruskal::State<Edge>;

    fn start(&self) -> Self::State {
        cleared(self.initial())
    }

    /// Edges as heavy as the last one chosen are shown as remaining, for the student to see the cycles.
    fn shown(&self, state: &Self::State) -> Level1 {
        let heaviest = state.chosen.iter().map(|edge| edge.weight).max();
        let unseen = self.0.0.edges().difference(&state.chosen).filter(|edge| Some(edge.weight) >= heaviest);
        Level1 {
            nodes: Vec::from_iter(NodeSet::from_iter(
                state.chosen.iter().flat_map(|edge| [edge.from, edge.to]),
            )),
            edges: ids(state.chosen.iter().copied()),
            remaining: ids(unseen.copied()),
            crossing: ids(state.remaining.iter().copied()),
            ..Level1::default()
        }
    }

    fn moves(&self, state: &Self::State) -> Vec<(Mention, Self::State)> {
        let take = |choice| {
            let Mention::Edge(edge) = choice else { return None };
            let next =
                kruskal::State { chosen: with(&state.chosen, edge), remaining: state.remaining.clone() };
            Some((choice, cleared(next)))
        };
        allowed::kruskal(self, state).into_iter().filter_map(take).collect()
    }
}

fn cleared(mut state: kruskal::State<Edge>) -> kruskal::State<Edge> {
    let trees = Components::of(&state.chosen);
    state.remaining.retain(|edge| !trees.connects(edge));
    state
}
