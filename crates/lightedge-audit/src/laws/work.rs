//! A work list needs no model: its laws are the step rules of level 2.

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Structure, WorkList};

use super::Log;
use crate::teaching::tape::Call;

pub(crate) struct WatchedWork<'a, W> {
    inner: Box<dyn WorkList<Edge<W>> + 'a>,
    log: Log,
}

impl<'a, W> WatchedWork<'a, W> {
    pub fn new(inner: Box<dyn WorkList<Edge<W>> + 'a>, log: &Log) -> Self {
        Self { inner, log: log.clone() }
    }
}

impl<W> WorkList<Edge<W>> for WatchedWork<'_, W> {
    fn pop(&mut self) -> Option<Edge<W>> {
        let edge = self.inner.pop();
        self.log.tape.call(Call::Take(edge.as_ref().map(|edge| edge.id)));
        edge
    }

    fn clear(&mut self) -> bool {
        let dropped = self.inner.clear();
        self.log.tape.call(Call::Clear { dropped });
        dropped
    }

    fn remaining(&self) -> Vec<Edge<W>> {
        self.inner.remaining()
    }

    fn filter(&mut self, dependent: &(dyn Fn(&Edge<W>) -> bool + Sync)) -> bool {
        let dropped = self.inner.filter(dependent);
        self.log.tape.call(Call::Filter { dropped });
        dropped
    }
}

impl<W> Structure for WatchedWork<'_, W> {
    fn invariant(&self) -> Result<(), String> {
        self.inner.invariant()
    }
}
