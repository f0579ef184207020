//! `lightedge paths`

use std::path::PathBuf;

use lightedge_formats::{PathsReport, Reached};

use crate::failure::{Outcome, Result};
use crate::input::{Input, InputArgs};
use crate::output::{OutputArgs, deliver};
use crate::question::{Backend, PathsArgs, PathsQuestion};
use crate::solve::{self, Found};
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
    let question = args.question.resolve(&mut input)?;
    let verify = !args.no_verify;
    let Found { reached, route } = solve::paths(&input, &question, args.backend, verify)?;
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

fn describe(input: &Input, question: &PathsQuestion, route: &[Reached]) -> String {
    let Some(last) = route.last() else {
        let target = question.target.map_or("", |target| input.name(target));
        let within = question.within.map(|within| format!(" within {within}")).unwrap_or_default();
        let is_directed = !question.undirected && input.graph.undirected_count() == 0;
        let advice = if is_directed { " If the edges go both ways, pass --undirected." } else { "" };
        return format!("There is no path to {target}{within}.{advice}");
    };
    let mut names: Vec<&str> = route.iter().map(|step| input.name(step.node())).collect();
    if names.len() > SHORT_ROUTE {
        names.splice(SHORT_ROUTE / 2..names.len() - SHORT_ROUTE / 2, ["…"]);
    }
    format!(
        "The route has length {} over {}: {}",
        last.distance(),
        counted(route.len() - 1, "edge"),
        names.join(" → ")
    )
}
