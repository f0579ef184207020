//! `lightedge explain`

mod layout;
mod page;
mod positions;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use lightedge_audit::faults::Fault;
use lightedge_audit::{Plan, Trace};

use crate::auditing::{self, Algorithm, StartArgs};
use crate::failure::{Failure, Outcome, Result};
use crate::input::{Input, InputArgs};
use crate::output::deliver;
use crate::terminal;
use layout::Sketch;

const EXAMPLES: &str = "\
Examples:
  lightedge explain roads.csv -o prim.html
  lightedge explain roads.csv --algorithm dijkstra --from Alderby --undirected -o dijkstra.html
  lightedge explain roads.csv --fault prim-adds-distances -o faulty.html
  lightedge explain roads.csv --algorithm kruskal --json

The graph may have 60 nodes and 500 edges. If a check fails, the page ends there and the exit code is 1.";

const MOST_NODES: usize = 60;
const MOST_EDGES: usize = 500;
/// Past these the drawing is crowded.
const CLEAR_NODES: usize = 30;
const CLEAR_EDGES: usize = 75;

/// Write a page that shows one run at all four levels, step by step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// The algorithm [default: prim, or the fault's own]
    #[arg(long, value_enum)]
    algorithm: Option<Algorithm>,
    #[command(flatten)]
    start: StartArgs,
    /// Run with this planted fault; `lightedge audit --faults` lists them
    #[arg(long, value_name = "NAME", value_parser = auditing::fault)]
    fault: Option<&'static Fault>,
    /// Leave the fault's name off the page, for the class to find
    #[arg(long, requires = "fault")]
    hide_fault: bool,
    /// Put the nodes where this file says: a line `node x y` for each, with y upwards
    #[arg(long, value_name = "FILE")]
    positions: Option<PathBuf>,
    /// Give the trace that the page is made from; with -o PAGE.html, print it and write the page too
    #[arg(long)]
    json: bool,
    /// Write to FILE, whole or not at all
    #[arg(short = 'o', value_name = "FILE")]
    file: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let file = args.file.as_deref();
    if file.is_none() && !args.json && io::stdout().is_terminal() {
        return Err(Failure::refused(
            "name the page's file with -o PAGE.html, or ask for the trace with --json",
        ));
    }
    let algorithm = Algorithm::settle(args.algorithm, args.fault)?.unwrap_or(Algorithm::Prim);
    let mut input = crate::solve::load(&args.input, &args.graph)?;
    admit(&mut input)?;
    let start = args.start.first(&mut input)?;
    let graph = args.start.graph(&input, algorithm)?;
    let positions = args.positions.as_deref().map(|path| positions::read(path, &input)).transpose()?;
    let plan = Plan::new(&graph, algorithm.task(start, false))?;
    let trace = Trace::record(&plan, args.fault)?;
    let inputs = Vec::from_iter([input.path.as_path()].into_iter().chain(args.positions.as_deref()));

    let wants_page = !args.json || file.is_some_and(is_html);
    if wants_page {
        let title = args.graph.file_name().map_or("".into(), |name| name.to_string_lossy());
        let sketch = Sketch::new(&graph, algorithm == Algorithm::Dijkstra).placed(positions);
        let page = page::html(title.trim_start_matches('-'), &sketch, &plan, &trace, args.hide_fault);
        deliver(file, &inputs, |out| out.write_all(page.as_bytes()))?;
        if graph.nodes() > CLEAR_NODES || graph.edges().len() > CLEAR_EDGES {
            terminal::warning(format!(
                "past {CLEAR_NODES} nodes or {CLEAR_EDGES} edges the drawing is crowded"
            ));
        }
    }
    if args.json {
        deliver(file.filter(|_| !wants_page), &inputs, |out| {
            serde_json::to_writer(&mut *out, &trace)?;
            writeln!(out)
        })?;
    }
    if algorithm == Algorithm::Dijkstra {
        let (source, direction) = (input.name(start.node as u32), input.direction(args.start.undirected));
        terminal::summary(format!("Searched from {source} (edges {direction})."));
    }
    terminal::summary(match (trace.ledger().violations().first(), args.fault) {
        (Some(violation), _) => format!("The run stops where {violation}."),
        (None, Some(fault)) => format!("Every check held: this graph does not show {}.", fault.name()),
        (None, None) => "Every check held at every step.".to_owned(),
    });
    Ok(trace.ledger().passed().into())
}

fn is_html(file: &Path) -> bool {
    file.extension().is_some_and(|end| end.eq_ignore_ascii_case("html") || end.eq_ignore_ascii_case("htm"))
}

/// Refuses a graph past the limits, and else gives the nodes that the file only declares a place on the page.
fn admit(input: &mut Input) -> Result<()> {
    let (nodes, edges) = (input.graph.node_count(), input.graph.ends().len());
    if nodes > MOST_NODES || edges > MOST_EDGES {
        return Err(Failure::refused(format!(
            "{} is too large to draw: it has {} and {}, and the limit is {MOST_NODES} nodes and {MOST_EDGES} edges; \
             `lightedge audit` makes the same checks without a page",
            input.label,
            terminal::counted(nodes, "node"),
            terminal::counted(edges, "edge"),
        )));
    }
    for number in Vec::from_iter(input.graph.unlisted()) {
        input.graph.resolve(&number.to_string());
    }
    Ok(())
}
