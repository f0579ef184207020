//! `lightedge paths`

use std::path::PathBuf;

use lightedge_formats::{ForestReport, Output, PathsReport, Reached};
use serde_json::json;

use crate::failure::{Failure, Outcome, Result};
use crate::input::{Input, InputArgs};
use crate::output::{OutputArgs, deliver};
use crate::question::{Backend, PathsArgs, PathsQuestion};
use crate::solve::{self, Cycle, Found};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge paths roads.csv --undirected --from Alderby --to Ivybank
  lightedge paths roads.csv --undirected --from Alderby --from Elmstow --within 10
  lightedge paths roads.csv --to Ivybank
  lightedge paths streets.gr.gz --from 1 -o distances.csv";

/// The summary lists a route of up to this many nodes in full.
const SHORT_ROUTE: usize = 12;

/// Find shortest paths, with edges directed unless the flag or the file says otherwise
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    #[command(flatten)]
    question: PathsArgs,
    /// Take negative weights, by Bellman and Ford's method; a negative cycle in reach is shown
    #[arg(long)]
    allow_negative: bool,
    /// The data structures to run on
    #[arg(long, value_enum, default_value_t)]
    backend: Backend,
    /// Skip the check of the answer's certificate
    #[arg(long)]
    no_verify: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let mut input = solve::load(&args.input, &args.graph)?;
    let (question, verify) = (args.question.resolve_for_any_weights(&mut input)?, !args.no_verify);
    let Found { reached, route } = match input.refuse_negative_weights() {
        Ok(()) => solve::paths(&input, &question, args.backend, verify)?,
        Err(refusal) if !args.allow_negative => return Err(refusal),
        Err(_) if question.within.is_some() => {
            return Err(Failure::refused(
                "--within cannot go with negative weights, since a path may leave that distance and return",
            ));
        }
        Err(_) => match solve::bellman_ford(&input, &question, verify)? {
            Ok(found) => found,
            Err(cycle) => return show_cycle(args, &input, &cycle),
        },
    };
    let route = question.target.map(|_| route);
    let warnings = terminal::warnings();
    let mut report = PathsReport::new(&input.graph, &reached, verify).warnings(&warnings);
    if question.undirected {
        report = report.undirected();
    }
    if question.within.is_some() {
        report = report.cut_off();
    }
    if let Some(route) = &route {
        report = report.route(route);
    }
    deliver(args.output.file(), &[&input.path], |out| report.write(args.output.form(), out))?;
    terminal::summary(format!(
        "{} {} of {}{} (edges {}). {}",
        if input.is_reversed {
            format!("{} can be reached from", input.name(question.sources[0]))
        } else {
            "Reached".into()
        },
        reached.len(),
        counted(input.graph.node_count(), "node"),
        question.within.map(|within| format!(" within {within}")).unwrap_or_default(),
        input.direction(question.undirected),
        terminal::certificate(verify)
    ));
    route.as_ref().inspect(|route| terminal::summary(describe(&input, &question, route)));
    Ok(route.is_none_or(|route| !route.is_empty()).into())
}

fn show_cycle(args: &Args, input: &Input, cycle: &Cycle) -> Result<Outcome> {
    let (nodes, edges): (Vec<&str>, Vec<u32>) =
        cycle.steps.iter().map(|&(node, edge)| (input.name(node), edge)).unzip();
    deliver(args.output.file(), &[&input.path], |out| match args.output.form() {
        Output::Json => {
            let lines = json!(Vec::from_iter(edges.iter().map(|&edge| input.graph.line(edge as usize))));
            let fields =
                format!("\"nodes\": {}, \"lines\": {lines}, \"total\": {}", json!(nodes), cycle.total);
            writeln!(out, "{{\n  \"negative_cycle\": {{{fields}}},\n  {}\n}}", input.reading_json())
        }
        form => ForestReport::new(&input.graph, &edges, cycle.total, 0, true).write(form, out),
    })?;
    let round = shortened([&nodes[..], &nodes[..1]].concat());
    terminal::error(format!(
        "a negative cycle is in reach, so some nodes have no shortest path. It has total {}: {round}",
        cycle.total
    ));
    Ok(Outcome::No)
}

fn shortened(mut names: Vec<&str>) -> String {
    if names.len() > SHORT_ROUTE {
        names.splice(SHORT_ROUTE / 2..names.len() - SHORT_ROUTE / 2, ["…"]);
    }
    names.join(" → ")
}

fn describe(input: &Input, question: &PathsQuestion, route: &[Reached]) -> String {
    let Some(last) = route.last() else {
        let target = question.target.map_or("", |target| input.name(target));
        let within = question.within.map(|within| format!(" within {within}")).unwrap_or_default();
        let is_directed = !question.undirected && input.graph.undirected_count() == 0;
        let advice = if is_directed { " If the edges go both ways, pass --undirected." } else { "" };
        return format!("There is no path to {target}{within}.{advice}");
    };
    format!(
        "The route has length {} over {}: {}",
        last.distance(),
        counted(route.len() - 1, "edge"),
        shortened(route.iter().map(|step| input.name(step.node())).collect())
    )
}
