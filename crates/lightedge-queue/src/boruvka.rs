//! Borůvka's algorithm over a partition and a list of picks. Comparing two classes replaces each question about the
//! components of the chosen edges, and the picks take their turns in the order of the list.

use std::collections::BTreeMap;

use lightedge_refine::{Check, Ledger, Level, Refinement, Witness, checks};
use lightedge_spec::boruvka::{bad_round, light_picks};
use lightedge_spec::sets::{choices, with};
use lightedge_spec::{self as spec, Edge, EdgeSet, Graph, Node, say};

use crate::partition;

checks! { level 2;
    START "classes_start" "At first no pick waits, and every node is in a class of its own.";
    LIST_PICKS "list_picks" "A round begins with a list of one light edge for each class that an edge leaves.";
    UNITE_FIRST "unite_first" "A step takes the first pick off the list, and chooses it exactly if it unites two classes.";
    CLASSES_ARE_COMPONENTS "classes_are_components" "Two nodes are in one class exactly if Borůvka's chosen edges connect them.";
    MEASURE "picks_measure" "Each step unites two classes, or brings the next union nearer.";
    NO_PICK_LEFT "no_pick_left" "At the end the list of picks is empty.";
}

/// What Borůvka's algorithm knows at level 2.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    /// The picks that wait, in order. Each has its end in the class that picked it.
    pub picks: Vec<(Node, Edge)>,
    /// For each node, the least node of its class.
    pub partition: BTreeMap<Node, Node>,
    /// The edges of the forest.
    pub chosen: EdgeSet,
}

impl State {
    fn class(&self, node: Node) -> Node {
        self.partition.get(&node).copied().unwrap_or(node)
    }

    fn after_first(&self) -> Option<Self> {
        let (&(_, edge), rest) = self.picks.split_first()?;
        let mut next = Self { picks: rest.to_vec(), ..self.clone() };
        if self.class(edge.from) != self.class(edge.to) {
            next.chosen = with(&self.chosen, edge);
            partition::unite(&mut next.partition, &edge);
        }
        Some(next)
    }
}

/// Borůvka's algorithm at level 2, on the input of a level-1 run.
#[derive(Clone, Debug)]
pub struct Boruvka(pub spec::boruvka::Boruvka);

impl Boruvka {
    fn graph(&self) -> &Graph {
        self.0.graph()
    }

    fn bad_list(&self, from: &State, to: &State) -> Option<Witness> {
        if (&from.partition, &from.chosen) != (&to.partition, &to.chosen) {
            return Some(Witness::new("the classes or the chosen edges change, though the list is empty"));
        }
        bad_round(self.graph(), |node| from.class(node), &to.picks)
    }
}

/// Every order of the items.
fn orders<T: Copy>(items: Vec<T>) -> Vec<Vec<T>> {
    items.into_iter().fold(vec![Vec::new()], |orders, item| {
        let with_item =
            |order: Vec<T>| (0..=order.len()).map(move |at| [&order[..at], &[item], &order[at..]].concat());
        orders.into_iter().flat_map(with_item).collect()
    })
}

impl Level for Boruvka {
    type State = State;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> State {
        let partition = self.graph().nodes().iter().map(|&node| (node, node)).collect();
        State { picks: Vec::new(), partition, chosen: EdgeSet::new() }
    }

    fn steps(&self, state: &State) -> Vec<State> {
        if let Some(next) = state.after_first() {
            return vec![next];
        }
        let rounds = choices(light_picks(self.graph(), |node| state.class(node)));
        let rounds = rounds.into_iter().filter(|round| !round.is_empty());
        let lists = rounds.flat_map(|round| orders(round.into_iter().map(|(_, pick)| pick).collect()));
        lists.map(|picks| State { picks, ..state.clone() }).collect()
    }

    fn step(&self, from: &State, to: &State, ledger: &mut Ledger) {
        let Some(due) = from.after_first() else {
            return ledger.record(&LIST_PICKS, self.bad_list(from, to));
        };
        let sentence = "{} alone must leave the list, and be chosen exactly if it unites two classes";
        ledger.record(&UNITE_FIRST, (due != *to).then(|| say!(self.graph(), sentence, from.picks[0].1)));
    }

    fn invariant(&self, state: &State, ledger: &mut Ledger) {
        ledger.record(
            &CLASSES_ARE_COMPONENTS,
            partition::wrong_class(self.graph(), &state.partition, &state.chosen),
        );
    }

    fn measure(&self, state: &State) -> usize {
        self.0.measure(&self.abstraction(state))
    }

    fn finish(&self, state: &State, ledger: &mut Ledger) {
        let left = state.picks.first();
        ledger.record(
            &NO_PICK_LEFT,
            left.map(|&(_, edge)| say!(self.graph(), "{} is still in the list", edge)),
        );
    }
}

impl Refinement for Boruvka {
    type Upper = spec::boruvka::Boruvka;

    fn upper(&self) -> &Self::Upper {
        &self.0
    }

    fn abstraction(&self, state: &State) -> spec::boruvka::State {
        spec::boruvka::State { chosen: state.chosen.clone(), picks: state.picks.iter().copied().collect() }
    }
}
