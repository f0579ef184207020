//! `lightedge grade`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lightedge_audit::grade::{Mistake, Move, grade};
use lightedge_audit::{Plan, Task};
use lightedge_formats::{ErrorKind, Options, Step, StepKind, read_steps, visible};
use serde_json::json;

use crate::auditing::{Algorithm, Start, StartArgs};
use crate::failure::{Failure, Outcome, Result};
use crate::input::{self, Input, InputArgs};
use crate::output::{VerdictArgs, deliver};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge grade roads.csv steps.txt --algorithm prim --from Alderby
  lightedge grade roads.csv steps.txt --algorithm dijkstra --undirected --json

A line of STEPS is an edge that was added, `u v [weight]` (Prim, Kruskal), or a node that was finished,
`node [distance]` (Dijkstra, the source first).";

/// A longer list of allowed steps is cut short in the text form.
const MOST_HINTS: usize = 8;

/// Judge a run worked by hand, and explain its first illegal or missing step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("from", |from| from.help("Prim's root and Dijkstra's source [default: wherever the run begins]")))]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// The run's file, or - for standard input
    steps: PathBuf,
    /// The algorithm that the run follows
    #[arg(long, value_enum)]
    algorithm: Algorithm,
    #[command(flatten)]
    start: StartArgs,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: VerdictArgs,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    if input::is_stdin(&args.graph) && input::is_stdin(&args.steps) {
        return Err(Failure::refused("only one of GRAPH and STEPS can be standard input"));
    }
    let mut input = args.input.load(&args.graph)?;
    let start = args.start.first(&mut input)?;
    let graph = args.start.graph(&input, args.algorithm)?;
    let kind = if args.algorithm == Algorithm::Dijkstra { StepKind::Nodes } else { StepKind::Edges };
    let steps = read(&args.steps, kind, &input, args.input.options())?;
    let moves: Vec<Move> = steps.iter().map(to_move).collect();
    terminal::summary(format!("Read {}: {}.", input::label(&args.steps), counted(steps.len(), "step")));

    let judge = |task: Task| -> Result<_> {
        let _spinner = terminal::progress("Grading", None);
        Ok((grade(&Plan::new(&graph, task.clone())?, &moves), task))
    };
    let opening = steps.first().filter(|_| !start.is_named).map_or(&[][..], Step::nodes);
    let node = opening.first().map_or(start.node, |&node| node as usize);
    let (mut verdict, mut task) = judge(args.algorithm.task(Start { node, ..start }, false))?;
    let is_forest = matches!(task, Task::Prim { root: None, .. });
    // With no root named, one whole tree is a run of Prim's algorithm as much as the whole forest is.
    if is_forest && verdict.as_ref().is_err_and(|mistake| mistake.step() > moves.len()) {
        for &root in opening {
            let rooted = args.algorithm.task(Start { node: root as usize, is_named: true }, false);
            if let (Err(_), tree @ (Ok(()), _)) = (&verdict, judge(rooted)?) {
                (verdict, task) = tree;
            }
        }
    }
    let run = describe(&task, &input, args.start.undirected);
    terminal::summary(format!("Judged as a run of {run}."));

    deliver(args.output.file(), &[&input.path, &args.steps], |out| {
        match (&verdict, args.output.is_json()) {
            (Ok(()), true) => writeln!(out, "{{\"passed\": true, \"violation\": null}}"),
            (Ok(()), false) => writeln!(out, "Passed: a whole and legal run of {}.", visible(&run)),
            (Err(mistake), is_json) => {
                write_mistake(out, mistake, steps.get(mistake.step() - 1).map(Step::line), is_json)
            }
        }
    })?;
    Ok(verdict.is_ok().into())
}

/// A run is often written otherwise than its graph, so the graph's `--decimal` and `--encoding` apply only if it
/// cannot be read without them, or cannot be read twice.
fn read(path: &Path, kind: StepKind, input: &Input, of_graph: Options) -> Result<Vec<Step>> {
    let attempt = |options| Result::Ok(read_steps(input::open(path)?, kind, input.graph.names(), options));
    let plain = Options::default();
    let mut steps = attempt(if path.is_file() { &plain } else { &of_graph })?;
    let is_unsettled = |kind| matches!(kind, ErrorKind::Ambiguous | ErrorKind::Encoding);
    if path.is_file()
        && steps.as_ref().is_err_and(|error| is_unsettled(error.kind()) || of_graph.encoding.is_some())
    {
        steps = attempt(&of_graph)?;
    }
    steps.map_err(|error| Failure::in_file(&input::label(path), &error))
}

fn to_move(step: &Step) -> Move {
    let first = step.nodes()[0] as usize;
    let plain = step.nodes().get(1).map_or(Move::node(first), |&second| Move::edge(first, second as usize));
    step.value().into_iter().fold(plain, Move::at)
}

fn describe(task: &Task, input: &Input, undirected: bool) -> String {
    let name = |node: &usize| input.name(*node as u32);
    match task {
        Task::Prim { root: Some(root), .. } => format!("Prim's algorithm on the component of {}", name(root)),
        Task::Prim { root: None, .. } => "Prim's algorithm".to_owned(),
        Task::Dijkstra(question) => {
            let source = question.sources.first().map_or("", name);
            format!("Dijkstra's algorithm from {source} (edges {})", input.direction(undirected))
        }
        Task::Kruskal { .. } => "Kruskal's algorithm".to_owned(),
    }
}

/// `line` is `None` for a step that is missing.
fn write_mistake(out: &mut dyn Write, mistake: &Mistake, line: Option<u64>, is_json: bool) -> io::Result<()> {
    let (check, step, allowed) = (mistake.check(), mistake.step(), mistake.allowed());
    if is_json {
        let violation = json!({
            "check": check.name(),
            "level": check.level(),
            "step": step,
            "line": line,
            "witness": mistake.witness(),
            "allowed": allowed,
        });
        return writeln!(out, "{{\"passed\": false, \"violation\": {violation}}}");
    }
    let place = line.map(|line| format!(" (line {line})")).unwrap_or_default();
    writeln!(out, "Failed `{}` at step {step}{place}: {}.", check.name(), visible(mistake.witness()))?;
    writeln!(out, "The rule: {}", check.meaning())?;
    let hints = visible(&allowed[..allowed.len().min(MOST_HINTS)].join(", ")).to_string();
    match allowed.len() {
        0 => writeln!(out, "The run was complete before this step."),
        1..=MOST_HINTS => writeln!(out, "Allowed here: {hints}."),
        count => writeln!(out, "Allowed here: {hints}, and {} more.", count - MOST_HINTS),
    }
}
