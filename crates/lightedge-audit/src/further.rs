//! The audit of the algorithms that [`Task`](crate::Task) has no variant for, and their planted faults.
//!
//! ```
//! use lightedge_audit::{Input, further::FurtherTask};
//!
//! let input = Input::new(3, [(0, 1, 4), (1, 2, 4), (2, 0, 4)])?;
//! assert!(FurtherTask::Boruvka.lockstep(&input)?.passed());
//! # Ok::<(), lightedge_audit::Error>(())
//! ```

mod bellman_ford;
mod boruvka;

use crate::exhaustive::{Family, MOST_NODES};
use crate::faults::{Catch, smallest_catch};
use crate::{Error, Input, Ledger};

/// An algorithm, and the question put to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FurtherTask {
    /// Borůvka's algorithm, on the default backend's union-find. A plain scan of the edges finds the light ones.
    Boruvka,
    /// Bellman and Ford's algorithm from this node, on the default backend's maps and a plain queue.
    BellmanFord(usize),
}

impl FurtherTask {
    /// The algorithm's name on the command line.
    pub fn algorithm(self) -> &'static str {
        match self {
            Self::Boruvka => "boruvka",
            Self::BellmanFord(_) => "bellman-ford",
        }
    }

    /// Runs the shipped level-3 algorithm, and holds each step against the levels above it.
    ///
    /// # Errors
    /// If the source is no node, or the weights are too large for levels 1 and 2.
    pub fn lockstep(self, input: &Input) -> Result<Ledger, Error> {
        match self {
            Self::Boruvka => Ok(boruvka::lockstep(input, None)?.ledger),
            Self::BellmanFord(source) => Ok(bellman_ford::lockstep(input, source, None)?.ledger),
        }
    }

    /// The small graphs that suit the task, with up to so many nodes, and a sentence that says which they are.
    pub fn small_graphs(self, nodes: usize) -> (String, Vec<Input>) {
        if let Self::BellmanFord(source) = self {
            let nodes = nodes.min(3);
            let scope = format!(
                "Bellman and Ford: every simple digraph on up to {nodes} nodes with arcs from {{absent, -1, 0, 2}}"
            );
            return (
                scope,
                (source.saturating_add(1)..=nodes)
                    .flat_map(|nodes| Family::of_digraphs(nodes, &[-1, 0, 2]).inputs())
                    .collect(),
            );
        }
        let families = Family::up_to(nodes).into_iter().filter(|family| !family.is_directed());
        let scope =
            format!("Borůvka: every ordering of every simple graph on up to {} nodes", nodes.min(MOST_NODES));
        (scope, families.flat_map(|family| family.inputs()).collect())
    }

    /// Judges every run that levels 1 and 2 allow, and returns how many states the two have. Only small graphs can afford it.
    ///
    /// # Errors
    /// As for [`lockstep`](Self::lockstep).
    pub fn explore(self, input: &Input, ledger: &mut Ledger) -> Result<[usize; 2], Error> {
        match self {
            Self::Boruvka => boruvka::explore(input, ledger),
            Self::BellmanFord(source) => bellman_ford::explore(input, source, ledger),
        }
    }
}

/// One planted mistake. As with a [`Fault`](crate::faults::Fault), the shipped algorithm runs on a structure that is bent.
#[derive(Debug)]
pub struct FurtherFault {
    name: &'static str,
    mistake: &'static str,
    flaw: Flaw,
}

#[derive(Clone, Copy, Debug)]
enum Flaw {
    Boruvka(boruvka::Flaw),
    BellmanFord(bellman_ford::Flaw),
}

const fn fault(name: &'static str, flaw: Flaw, mistake: &'static str) -> FurtherFault {
    FurtherFault { name, mistake, flaw }
}

/// Every planted fault of these algorithms.
#[rustfmt::skip]
pub static FAULTS: &[FurtherFault] = &[
    fault("boruvka-first-edge", Flaw::Boruvka(boruvka::Flaw::FirstEdge),
        "A component picks the first edge that leaves it, not the lightest."),
    fault("boruvka-each-node-picks", Flaw::Boruvka(boruvka::Flaw::EachNodePicks),
        "Each node picks an edge, and not each component."),
    fault("boruvka-one-way-edges", Flaw::Boruvka(boruvka::Flaw::OneWay),
        "A component sees only the edges that start in it."),
    fault("boruvka-one-round", Flaw::Boruvka(boruvka::Flaw::OneRound),
        "The run ends after its first round."),
    fault("boruvka-keeps-tied-cycle", Flaw::Boruvka(boruvka::Flaw::KeepsCycle),
        "Every pick is chosen, so picks that tie can close a cycle."),
    fault("bellman-ford-scans-once", Flaw::BellmanFord(bellman_ford::Flaw::ScansOnce),
        "A node that has been scanned never returns to the agenda, as in Dijkstra's algorithm."),
    fault("bellman-ford-loses-node", Flaw::BellmanFord(bellman_ford::Flaw::LosesNode),
        "The agenda keeps only the node that was added last."),
    fault("bellman-ford-negative-is-zero", Flaw::BellmanFord(bellman_ford::Flaw::NegativeIsZero),
        "A negative weight is read as zero."),
    fault("bellman-ford-skips-negative", Flaw::BellmanFord(bellman_ford::Flaw::SkipsNegative),
        "A negative weight is read as no edge."),
];

impl FurtherFault {
    /// Its name in the list of faults.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The algorithm's name on the command line.
    pub fn algorithm(&self) -> &'static str {
        match self.flaw {
            Flaw::Boruvka(_) => FurtherTask::Boruvka.algorithm(),
            Flaw::BellmanFord(_) => FurtherTask::BellmanFord(0).algorithm(),
        }
    }

    /// The mistake, in a sentence.
    pub fn mistake(&self) -> &'static str {
        self.mistake
    }

    /// A graph with the fewest edges, and then the fewest nodes, on which the fault is caught. `None` if there is none of up
    /// to 4 edges.
    ///
    /// # Errors
    /// Only if a level refuses one of these graphs.
    pub fn smallest(&self) -> Result<Option<Catch>, Error> {
        match self.flaw {
            Flaw::Boruvka(flaw) => smallest_catch(&[1, 2], &|input| boruvka::lockstep(input, Some(flaw))),
            Flaw::BellmanFord(flaw) => {
                smallest_catch(&[1, -1], &|input| bellman_ford::lockstep(input, 0, Some(flaw)))
            }
        }
    }
}
