//! A queue in a plain list, with one mistake.

use lightedge_generic::{MonotoneQueue, Structure};

use crate::Exact;
use crate::teaching::tape::{Drawing, Drawn};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    None,
    AddsLastPopped,
    SubtractsLastPopped,
    NeverLowers,
    AlwaysSaysChanged,
    Overwrites,
    TieChanges,
    Greatest,
    Oldest,
    KeepsPlace,
    PopKeeps,
    StaleSurfaces,
    PurgesLive,
    HandoverLoses,
    TrustsFiller,
}

struct Entry<W> {
    node: u32,
    priority: W,
    /// The priority that it came with.
    first: i128,
}

pub(super) struct Queue<W> {
    flaw: Flaw,
    entries: Vec<Entry<W>>,
    superseded: Vec<(u32, W)>,
    last_popped: i128,
    /// Of tied nodes, the one that is first here leaves first.
    ties: Vec<usize>,
}

impl<W> Queue<W> {
    pub fn new(flaw: Flaw, ties: &[usize]) -> Self {
        Self { flaw, entries: Vec::new(), superseded: Vec::new(), last_popped: 0, ties: ties.to_vec() }
    }
}

impl<W: Exact> MonotoneQueue<u32, W> for Queue<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.entries.iter().find(|entry| entry.node == *node).map(|entry| &entry.priority)
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        let shift = match self.flaw {
            Flaw::AddsLastPopped => self.last_popped,
            Flaw::SubtractsLastPopped => self.last_popped.saturating_neg(),
            _ => 0,
        };
        let priority = W::from_exact(priority.exact().saturating_add(shift)).unwrap_or(priority);
        let Some(at) = self.entries.iter().position(|entry| entry.node == node) else {
            if self.flaw == Flaw::HandoverLoses && self.entries.len() == 1 {
                self.entries.clear();
            }
            self.entries.push(Entry { node, first: priority.exact(), priority });
            return true;
        };
        let changes = match self.flaw {
            Flaw::NeverLowers => false,
            Flaw::Overwrites => true,
            Flaw::TieChanges => priority <= self.entries[at].priority,
            _ => priority < self.entries[at].priority,
        };
        if changes {
            let old = std::mem::replace(&mut self.entries[at].priority, priority);
            match self.flaw {
                Flaw::StaleSurfaces => self.superseded.push((node, old)),
                Flaw::PurgesLive => drop(self.entries.remove(at)),
                _ => {}
            }
        }
        changes || self.flaw == Flaw::AlwaysSaysChanged
    }

    /// The filler is the first priority stored, a source's zero.
    fn rules_out(&self, node: &u32, priority: &W) -> bool {
        self.flaw == Flaw::TrustsFiller && self.priority(node).unwrap_or(&W::zero()) <= priority
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        let rank = |entry: &Entry<W>| match self.flaw {
            Flaw::Greatest => entry.priority.exact().saturating_neg(),
            Flaw::Oldest => 0,
            Flaw::KeepsPlace => entry.first,
            _ => entry.priority.exact(),
        };
        let place = |entry: &Entry<W>| {
            let place = self.ties.iter().position(|&node| node == entry.node as usize);
            place.filter(|_| self.flaw != Flaw::Oldest).unwrap_or(usize::MAX)
        };
        let first = self.entries.iter().enumerate().min_by_key(|(_, entry)| (rank(entry), place(entry)));
        let Some((at, _)) = first else {
            return self.superseded.pop();
        };
        let (node, priority) = (self.entries[at].node, self.entries[at].priority.clone());
        if self.flaw != Flaw::PopKeeps {
            self.entries.remove(at);
        }
        self.last_popped = priority.exact();
        Some((node, priority))
    }
}

impl<W> Structure for Queue<W> {}

impl<W: Exact> Drawn for Queue<W> {
    fn draw(&self, _: u32) -> Drawing {
        Drawing::List(self.entries.iter().map(|entry| (entry.node, entry.priority.exact())).collect())
    }
}
