//! The laws of the level-3 traits. Each wrapper passes every call on to the real structure, and
//! holds its reply against a plain model.

mod graph;
mod map;
mod partition;
mod queue;
mod work;

use std::sync::{Arc, Mutex, PoisonError};

use lightedge_refine::{Check, Ledger, Witness, checks};
use lightedge_spec::{Mention, Names};

use crate::teaching::tape::Tape;
pub(crate) use graph::WatchedGraph;
pub(crate) use map::WatchedMap;
pub(crate) use partition::WatchedPartition;
pub(crate) use queue::WatchedQueue;
pub(crate) use work::WatchedWork;

checks! { level 3;
    ADJ "G_adj" "The graph lists exactly the edges that leave a node.";
    Q_UPDATE "Q_update" "Lowering a priority changes that entry alone, exactly if it is new or lower, and says so.";
    Q_GETMIN "Q_getmin" "The queue gives up an entry of least priority.";
    MONOTONE "monotone" "A queue that relies on it gets no priority below the last one popped, and no popped node again.";
    M_LOOKUP "M_lookup" "A map gives the value last stored for a node.";
    UNION_FIND "union_find" "Two nodes have one representative exactly if unions have connected them.";
    IN_TREE "in_tree" "Prim's set of visited nodes is the tree that Q and π describe.";
    OVERFLOW "overflow_is_needed" "A search reports an overflow only if the next distance does not fit its type.";
}

/// What the wrappers found during one step. It reaches the ledger after levels 1 and 2 have spoken.
#[derive(Clone)]
pub(crate) struct Log {
    findings: Arc<Mutex<Vec<Finding>>>,
    names: Names,
    nodes: u32,
    enabled: bool,
    /// Where the wrappers write down each call.
    pub tape: Tape,
}

type Finding = (&'static Check, Option<Witness>);

impl Log {
    pub fn new(names: &Names, nodes: usize, enabled: bool) -> Self {
        Self {
            findings: Arc::default(),
            names: names.clone(),
            nodes: nodes as u32,
            enabled,
            tape: Tape::default(),
        }
    }

    pub fn onto(self, tape: &Tape) -> Self {
        Self { tape: tape.clone(), ..self }
    }

    /// Records `check`. It fails if there are `mentions` for the witness's `sentence`.
    pub fn note<const N: usize>(
        &self,
        check: &'static Check,
        sentence: &str,
        mentions: Option<[Mention; N]>,
    ) {
        if self.enabled {
            let witness = mentions.map(|mentions| self.names.say(sentence, &mentions));
            self.findings.lock().unwrap_or_else(PoisonError::into_inner).push((check, witness));
        }
    }

    pub fn flush(&self, ledger: &mut Ledger) {
        for (check, witness) in self.findings.lock().unwrap_or_else(PoisonError::into_inner).drain(..) {
            ledger.record(check, witness);
        }
    }
}

fn node(node: u32) -> Mention {
    Mention::Node(node as usize)
}
