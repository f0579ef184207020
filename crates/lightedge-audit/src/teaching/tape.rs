//! What a lockstep run leaves behind for a [`Trace`](crate::Trace): its calls, states and shapes.

mod drawing;

use std::sync::{Arc, Mutex, PoisonError};

use lightedge_queue as queue;
use lightedge_refine::Ledger;

use crate::Exact;
use drawing::Filmed;
pub(crate) use drawing::{Drawing, Drawn};

/// A shared recording. The default one records nothing, at no cost.
#[derive(Clone, Default)]
pub(crate) struct Tape(Option<Arc<Mutex<Reel>>>);

#[derive(Default)]
pub(crate) struct Reel {
    nodes: u32,
    pub shots: Vec<Shot>,
    /// The calls since the last shot.
    pub calls: Vec<Call>,
    drawing: Option<Drawing>,
}

/// The run at its start, or after one step.
pub(crate) struct Shot {
    pub state: Snapshot,
    pub calls: Vec<Call>,
    pub drawing: Option<Drawing>,
    /// All that has been checked so far.
    pub ledger: Ledger,
}

/// A level-2 state.
#[derive(Clone)]
pub(crate) enum Snapshot {
    Prim(queue::prim::State),
    Dijkstra(queue::dijkstra::State),
    Kruskal(queue::kruskal::State),
}

/// A call that level 3 made on one of its interfaces, with the reply.
#[derive(Clone, Copy)]
pub(crate) enum Call {
    Adjacent { node: u32, edges: usize },
    Pop(Option<(u32, i128)>),
    Lower { node: u32, priority: i128, changed: bool },
    Contains { node: u32, found: bool },
    Visit(u32),
    Finish { node: u32, distance: i128 },
    SetParent { node: u32, from: u32 },
    Take(Option<u32>),
    Filter { dropped: bool },
    Clear { dropped: bool },
    Union { ends: [u32; 2], united: bool },
}

/// A map's value. Its type tells which of the algorithm's maps it went into.
pub(crate) trait MapValue {
    fn inserted_at(&self, node: u32) -> Call;
}

impl MapValue for () {
    fn inserted_at(&self, node: u32) -> Call {
        Call::Visit(node)
    }
}

impl MapValue for (u32, u32) {
    fn inserted_at(&self, node: u32) -> Call {
        Call::SetParent { node, from: self.0 }
    }
}

impl<W: Exact> MapValue for W {
    fn inserted_at(&self, node: u32) -> Call {
        Call::Finish { node, distance: self.exact() }
    }
}

impl Tape {
    pub fn recording(nodes: usize) -> Self {
        Self(Some(Arc::new(Mutex::new(Reel { nodes: nodes as u32, ..Reel::default() }))))
    }

    pub fn call(&self, call: Call) {
        self.with(|reel| reel.calls.push(call));
    }

    /// `structure`, drawn onto the tape whenever its invariant is checked.
    pub fn film<S: Drawn>(&self, structure: S) -> Box<Filmed<S>> {
        Box::new(Filmed { structure, tape: self.clone() })
    }

    pub fn end_step(&self, state: impl FnOnce() -> Snapshot, ledger: &Ledger) {
        self.with(|reel| {
            let (calls, drawing) = (std::mem::take(&mut reel.calls), reel.drawing.take());
            reel.shots.push(Shot { state: state(), calls, drawing, ledger: ledger.clone() });
        });
    }

    pub fn rewind(self) -> Reel {
        self.with(std::mem::take).unwrap_or_default()
    }

    fn with<T>(&self, action: impl FnOnce(&mut Reel) -> T) -> Option<T> {
        self.0.as_ref().map(|reel| action(&mut reel.lock().unwrap_or_else(PoisonError::into_inner)))
    }
}
