//! A priority queue, held against an ordered map.

use std::collections::{BTreeMap, BTreeSet};

use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};

use super::{Log, MONOTONE, Q_GETMIN, Q_UPDATE, node};
use crate::Exact;
use crate::teaching::tape::Call;

pub(crate) struct WatchedQueue<'a, W> {
    inner: Box<dyn MonotoneQueue<u32, W> + 'a>,
    model: BTreeMap<u32, i128>,
    popped: BTreeSet<u32>,
    /// The last priority popped, if the queue relies on `monotone`.
    floor: Option<i128>,
    log: Log,
}

impl<'a, W: Exact> WatchedQueue<'a, W> {
    pub fn new(inner: Box<dyn MonotoneQueue<u32, W> + 'a>, monotone: bool, log: &Log) -> Self {
        let floor = monotone.then_some(i128::MIN);
        Self { inner, model: BTreeMap::new(), popped: BTreeSet::new(), floor, log: log.clone() }
    }

    /// `Q_α`: what the real queue says that it holds.
    pub fn entries(&self) -> BTreeMap<usize, i128> {
        (0..self.log.nodes)
            .filter_map(|key| Some((key as usize, self.inner.priority(&key)?.exact())))
            .collect()
    }

    pub fn compare(&self) {
        let differs = |key: &u32| self.inner.priority(key).map(W::exact).as_ref() != self.model.get(key);
        let wrong = (0..self.log.nodes).find(differs).map(|key| [node(key), self.model.get(&key).into()]);
        self.log.note(&Q_UPDATE, "the queue should have {} at {}", wrong);
    }
}

impl<W: Exact> MonotoneQueue<u32, W> for WatchedQueue<'_, W> {
    fn priority(&self, key: &u32) -> Option<&W> {
        self.inner.priority(key)
    }

    fn lower(&mut self, key: u32, priority: W) -> bool {
        let exact = priority.exact();
        if let Some(floor) = self.floor {
            let back = (exact < floor || self.popped.contains(&key))
                .then(|| [node(key), exact.into(), floor.into()]);
            self.log.note(&MONOTONE, "{} is queued at {} after a pop at {}", back);
        }
        let due = self.model.get(&key).is_none_or(|&known| exact < known);
        if due {
            self.model.insert(key, exact);
        }
        let changed = self.inner.lower(key, priority);
        self.log.note(
            &Q_UPDATE,
            "the queue gives the wrong reply when {} is offered {}",
            (changed != due).then(|| [node(key), exact.into()]),
        );
        self.log.tape.call(Call::Lower { node: key, priority: exact, changed });
        changed
    }

    fn rules_out(&self, key: &u32, priority: &W) -> bool {
        let (exact, ruled_out) = (priority.exact(), self.inner.rules_out(key, priority));
        if ruled_out {
            let needed = !self.popped.contains(key) && self.model.get(key).is_none_or(|&known| exact < known);
            self.log.note(
                &Q_UPDATE,
                "the queue rules out {} at {}, which is its best offer",
                needed.then(|| [node(*key), exact.into()]),
            );
        }
        ruled_out
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        let (least, entry) = (self.model.values().min().copied(), self.inner.pop());
        let given = entry.as_ref().map(|(_, priority)| priority.exact());
        let held = entry.as_ref().and_then(|(key, _)| self.model.remove(key));
        let wrong = (given != least || held != least).then(|| [given.as_ref().into(), least.as_ref().into()]);
        self.log.note(
            &Q_GETMIN,
            "the queue gave up an entry at {}, which is not its least entry, at {}",
            wrong,
        );
        if let Some((key, priority)) = &entry {
            self.popped.insert(*key);
            self.floor = self.floor.map(|_| priority.exact());
        }
        self.log.tape.call(Call::Pop(entry.as_ref().map(|(key, priority)| (*key, priority.exact()))));
        entry
    }
}

/// Whether the queue inside may be used so is what `monotone` checks.
impl<W: Exact> PriorityQueue<u32, W> for WatchedQueue<'_, W> {}

impl<W> Structure for WatchedQueue<'_, W> {
    fn invariant(&self) -> Result<(), String> {
        self.inner.invariant()
    }
}
