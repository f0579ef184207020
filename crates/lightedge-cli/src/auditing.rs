//! What `audit`, `explain` and `grade` share: a file's graph and the flags, put to the audit crate.

use clap::ValueEnum;
use lightedge_audit::faults::{self, Fault};
use lightedge_audit::{Task, Violation};
use lightedge_formats::Values;
use serde_json::{Value, json};

use crate::failure::{Failure, Result};
use crate::input::Input;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Algorithm {
    Prim,
    Dijkstra,
    Kruskal,
}

impl Algorithm {
    /// The algorithm that was asked for, or else the fault's own.
    pub(crate) fn settle(asked: Option<Self>, fault: Option<&Fault>) -> Result<Option<Self>> {
        let Some(fault) = fault else { return Ok(asked) };
        let own = Self::from_str(fault.algorithm(), false).ok();
        if asked.is_some() && asked != own {
            let (name, algorithm) = (fault.name(), fault.algorithm());
            return Err(Failure::refused(format!("the fault {name} needs --algorithm {algorithm}")));
        }
        Ok(own)
    }

    /// A full run. Unless the user named the start, Prim goes on to span the whole forest.
    pub(crate) fn task(self, start: Start, maximum: bool) -> Task {
        match self {
            Self::Prim => Task::Prim { root: start.is_named.then_some(start.node), maximum },
            Self::Dijkstra => Task::paths_from(start.node),
            Self::Kruskal => Task::Kruskal { maximum },
        }
    }
}

/// The node at which a run begins.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    pub(crate) node: usize,
    pub(crate) is_named: bool,
}

/// Reads the value of `--fault`.
pub(crate) fn fault(name: &str) -> std::result::Result<&'static Fault, String> {
    faults::named(name).ok_or_else(|| {
        format!("the planted faults are {}", Vec::from_iter(faults::ALL.iter().map(Fault::name)).join(", "))
    })
}

/// Where a run starts, and how a search takes the edges.
#[derive(clap::Args)]
pub(crate) struct StartArgs {
    /// Prim's root and Dijkstra's source [default: the first node]
    #[arg(long, value_name = "NODE", allow_negative_numbers = true, action = clap::ArgAction::Set)]
    from: Vec<String>,
    /// Let Dijkstra take every edge both ways
    #[arg(long)]
    pub(crate) undirected: bool,
}

impl StartArgs {
    /// The first of [`Self::all`].
    pub(crate) fn first(&self, input: &mut Input) -> Result<Start> {
        Ok(self.all(input)?[0])
    }

    /// Each node that `--from` names, or else the graph's first. Only `audit` takes the flag twice.
    pub(crate) fn all(&self, input: &mut Input) -> Result<Vec<Start>> {
        if !self.from.is_empty() {
            let named =
                |name: &String| Ok(Start { node: input.node("--from", name)? as usize, is_named: true });
            return self.from.iter().map(named).collect();
        }
        if input.graph.names().is_empty() {
            return Err(Failure::refused(format!("{} has no node to start from", input.label)));
        }
        Ok(vec![Start { node: 0, is_named: false }])
    }

    /// The graph as `algorithm` sees it. Call it after [`Self::all`], which may give a node its index.
    ///
    /// Edges keep their indexes, except for a search in a file that mixes directed and undirected
    /// edges: there they are those of [`Input::arcs`].
    pub(crate) fn graph(&self, input: &Input, algorithm: Algorithm) -> Result<lightedge_audit::Input> {
        if algorithm == Algorithm::Dijkstra {
            input.prepare_search(self.undirected)?;
        }
        self.edges(input, algorithm != Algorithm::Dijkstra || self.undirected)
    }

    /// The same, whatever the weights' signs, and with every edge going `both_ways` or as the file says.
    pub(crate) fn edges(&self, input: &Input, both_ways: bool) -> Result<lightedge_audit::Input> {
        let (file, weights) = (&input.graph, exact_weights(input)?);
        let both_ways = both_ways || file.undirected_count() == weights.len();
        let edge = |(edge, from, to): (usize, u32, u32)| (from as usize, to as usize, weights[edge]);
        let graph = if both_ways {
            let edges = file.ends().iter().enumerate().map(|(index, &[from, to])| edge((index, from, to)));
            lightedge_audit::Input::new(file.names().len(), edges)?.undirected()
        } else {
            lightedge_audit::Input::new(file.names().len(), input.arcs(false).map(edge))?
        };
        Ok(graph.named(file.names().iter().map(String::from), file.weights().scale().into()))
    }
}

fn exact_weights(input: &Input) -> Result<Vec<i128>> {
    match input.graph.weights().values() {
        Values::Narrow(weights) => Ok(weights.iter().map(|&weight| weight.into()).collect()),
        Values::Wide(weights) => Ok(weights.to_vec()),
        Values::Float(_) => Err(Failure::refused(format!(
            "{}: levels 1 and 2 need exact weights, and these do not fit 128 bits; \
             `lightedge verify` judges answers on such a graph",
            input.label
        ))),
    }
}

impl From<lightedge_audit::Error> for Failure {
    fn from(error: lightedge_audit::Error) -> Self {
        Self::refused(error)
    }
}

/// The value of the key `violation`.
pub(crate) fn violation_json(violation: &Violation) -> Value {
    let check = violation.check();
    json!({
        "check": check.name(),
        "level": check.level(),
        "step": violation.step(),
        "witness": violation.witness().to_string(),
    })
}
