//! `lightedge audit`: one graph in lockstep, every small graph, or the planted faults.

mod faults;
mod further;
mod graph;
mod report;
mod small_graphs;

use std::path::PathBuf;

use clap::ValueEnum;
use lightedge_audit::exhaustive::MOST_NODES;
use lightedge_audit::further::FurtherTask;
use lightedge_formats::visible;
use serde_json::Value;

use crate::auditing::Algorithm;
use crate::failure::{Outcome, Result};
use crate::output::{VerdictArgs, deliver};

const EXAMPLES: &str = "\
Examples:
  lightedge audit roads.csv
  lightedge audit roads.csv --fault prim-adds-distances
  lightedge audit --all-graphs 3
  lightedge audit --faults";

/// Hold every step of the shipped code against the levels above it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, group = clap::ArgGroup::new("subject").required(true))]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    #[arg(group = "subject")]
    graph: Option<PathBuf>,
    /// Audit every simple graph of up to N nodes (at most 4), under every free choice
    #[arg(long, value_name = "N", group = "subject", conflicts_with_all = graph::ONLY_WITH_A_GRAPH,
          value_parser = clap::value_parser!(u8).range(1..=MOST_NODES as i64))]
    all_graphs: Option<u8>,
    /// Run each planted fault, and show which check catches it
    #[arg(long, group = "subject", conflicts_with_all = graph::ONLY_WITH_A_GRAPH)]
    faults: bool,
    /// Only this algorithm [default: prim, dijkstra and kruskal; with --faults, all]
    #[arg(long, value_enum)]
    algorithm: Option<Audited>,
    #[command(flatten)]
    run: graph::RunArgs,
    #[command(flatten)]
    verdict: VerdictArgs,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Audited {
    Prim,
    Dijkstra,
    Kruskal,
    Boruvka,
    BellmanFord,
}

impl Audited {
    /// The algorithm, if it is one of those that run on each backend.
    fn classic(self) -> Option<Algorithm> {
        match self {
            Self::Prim => Some(Algorithm::Prim),
            Self::Dijkstra => Some(Algorithm::Dijkstra),
            Self::Kruskal => Some(Algorithm::Kruskal),
            Self::Boruvka | Self::BellmanFord => None,
        }
    }

    fn further(self) -> Option<FurtherTask> {
        match self {
            Self::Boruvka => Some(FurtherTask::Boruvka),
            Self::BellmanFord => Some(FurtherTask::BellmanFord(0)),
            _ => None,
        }
    }
}

/// What an audit found, in both forms.
struct Findings {
    passed: bool,
    lines: Vec<String>,
    json: Value,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let (classic, further) =
        (args.algorithm.and_then(Audited::classic), args.algorithm.and_then(Audited::further));
    let findings = match (&args.graph, args.all_graphs, further) {
        (Some(path), ..) => graph::audit(path, classic, further, &args.run)?,
        (None, Some(nodes), Some(task)) => further::on_small_graphs(task, nodes.into())?,
        (None, Some(nodes), None) => small_graphs::audit(nodes.into(), classic)?,
        (None, None, _) => faults::audit(args.algorithm)?,
    };
    deliver(args.verdict.file(), args.graph.as_deref().as_slice(), |out| {
        if args.verdict.is_json() {
            writeln!(out, "{:#}", findings.json)
        } else {
            findings.lines.iter().try_for_each(|line| writeln!(out, "{}", visible(line)))
        }
    })?;
    Ok(findings.passed.into())
}
