//! `lightedge route`

use std::io::{self, Write};
use std::path::PathBuf;

use lightedge_formats::{Output, write_texts};
use serde_json::json;

use crate::failure::{Failure, Outcome, Result};
use crate::input::{Input, InputArgs};
use crate::output::{OutputArgs, deliver};
use crate::solve::{self, Route, RouteQuestion};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge route roads.csv --undirected --from Alderby --to Ivybank
  lightedge route roads.csv --undirected --from Alderby --to Ivybank --count 3 --avoid Elmstow
  lightedge route roads.csv --from Alderby --to Ivybank --all-shortest --json";

/// Find the shortest route between two nodes, the next shortest, or all that tie
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// Where the route starts
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    from: String,
    /// Where it ends
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    to: String,
    /// The K shortest routes that repeat no node; with --all-shortest, the first K that tie
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// Every route that ties for shortest
    #[arg(long)]
    all_shortest: bool,
    /// A node that no route may pass; give it again for more
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    avoid: Vec<String>,
    /// Take every edge both ways
    #[arg(long)]
    undirected: bool,
    /// Skip the check that each route is real and that the first is a shortest one
    #[arg(long)]
    no_verify: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let (form, verify) = (args.output.form(), !args.no_verify);
    if form == Output::Dot {
        return Err(Failure::refused("routes are written as table, csv or json; `paths --to` writes dot"));
    }
    let mut input = solve::load(&args.input, &args.graph)?;
    let question = RouteQuestion {
        from: input.node("--from", &args.from)?,
        to: input.node("--to", &args.to)?,
        avoided: args.avoid.iter().map(|name| input.node("--avoid", name)).collect::<Result<_>>()?,
        undirected: args.undirected,
        count: args.count.map(|count| count as usize),
        only_ties: args.all_shortest,
    };
    if let Some(end) = [question.from, question.to].into_iter().find(|end| question.avoided.contains(end)) {
        return Err(Failure::refused(format!("--avoid: {} is an end of the route", input.name(end))));
    }
    input.prepare_search(args.undirected)?;
    let routes = solve::routes(&input, &question, verify)?;
    deliver(args.output.file(), &[&input.path], |out| match form {
        Output::Json => write_json(&input, &routes, verify, out),
        Output::Table => write_table(&input, &routes, out),
        _ => write_csv(&input, &routes, out),
    })?;
    terminal::summary(describe(&input, &question, &routes, verify));
    Ok((!routes.is_empty()).into())
}

fn describe(input: &Input, question: &RouteQuestion, routes: &[Route], verify: bool) -> String {
    let ends = format!(
        "from {} to {} (edges {})",
        input.name(question.from),
        input.name(question.to),
        input.direction(question.undirected)
    );
    match routes.first() {
        Some(first) => format!(
            "Found {} {ends}; the shortest has length {}. {}",
            counted(routes.len(), "route"),
            first.distance,
            terminal::certificate(verify)
        ),
        None if question.undirected || input.graph.undirected_count() > 0 => {
            format!("There is no route {ends}.")
        }
        None => format!("There is no route {ends}. If the edges go both ways, pass --undirected."),
    }
}

fn names<'a>(input: &'a Input, route: &Route) -> Vec<&'a str> {
    route.nodes.iter().map(|&node| input.name(node)).collect()
}

fn write_json(input: &Input, routes: &[Route], verified: bool, out: &mut dyn Write) -> io::Result<()> {
    let exact = input.graph.weights().is_exact();
    write!(
        out,
        "{{\n  \"verified\": {verified},\n  \"exact\": {exact},\n  {},\n  \"routes\": [",
        input.reading_json()
    )?;
    for (position, route) in routes.iter().enumerate() {
        let lines = json!(Vec::from_iter(route.edges.iter().map(|&edge| input.graph.line(edge as usize))));
        let (comma, nodes) = (if position > 0 { "," } else { "" }, json!(names(input, route)));
        write!(
            out,
            "{comma}\n    {{\"distance\": {}, \"nodes\": {nodes}, \"lines\": {lines}}}",
            route.distance
        )?;
    }
    writeln!(out, "\n  ]\n}}")
}

fn write_table(input: &Input, routes: &[Route], out: &mut dyn Write) -> io::Result<()> {
    let row = |(number, route): (u64, &Route)| {
        [number.to_string(), route.distance.to_string(), names(input, route).join(" → ")]
    };
    let rows =
        [["route", "distance", "nodes"].map(String::from)].into_iter().chain((1..).zip(routes).map(row));
    write_texts(&Vec::from_iter(rows), Output::Table, out)
}

/// A row for each node of each route, with the line of the edge that leads to it.
fn write_csv(input: &Input, routes: &[Route], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "route,distance,node,line")?;
    (1u64..).zip(routes).try_for_each(|(number, route)| {
        let lines = [String::new()]
            .into_iter()
            .chain(route.edges.iter().map(|&edge| input.graph.line(edge as usize).to_string()));
        let row = |(name, line): (&str, String)| {
            [number.to_string(), route.distance.to_string(), name.into(), line]
        };
        write_texts(&Vec::from_iter(names(input, route).into_iter().zip(lines).map(row)), Output::Csv, out)
    })
}
