//! A graph, held against the list of its edges.

use std::collections::BTreeSet;

use lightedge_generic::Adjacency;

use super::{ADJ, Log, node};
use crate::parts::Neighbours;
use crate::teaching::tape::Call;
use crate::{Exact, Plan};

pub(crate) struct WatchedGraph<'a, W> {
    inner: Neighbours<'a, W>,
    model: Vec<BTreeSet<(u32, i128, u32)>>,
    log: Log,
}

impl<'a, W> WatchedGraph<'a, W> {
    pub fn new(inner: Neighbours<'a, W>, plan: &Plan, log: &Log) -> Self {
        let mut model = vec![BTreeSet::new(); plan.input.nodes()];
        for edge in plan.edges() {
            model[edge.from].insert((edge.to as u32, edge.weight, edge.id as u32));
            if plan.both_ways() {
                model[edge.to].insert((edge.from as u32, edge.weight, edge.id as u32));
            }
        }
        Self { inner, model, log: log.clone() }
    }
}

impl<W: Exact> Adjacency for WatchedGraph<'_, W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    fn adjacent(&self, from: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        let listed = (self.inner)(*from);
        let set = listed.iter().map(|(to, weight, id)| (*to, weight.exact(), *id)).collect();
        let wrong = self.model.get(*from as usize) != Some(&set);
        self.log.note(&ADJ, "the edges listed at {} are not the graph's", wrong.then(|| [node(*from)]));
        self.log.tape.call(Call::Adjacent { node: *from, edges: listed.len() });
        listed.into_iter()
    }
}
