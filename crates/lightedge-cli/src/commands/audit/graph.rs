//! The lockstep audit of the user's graph.

use std::path::Path;
use std::thread;

use clap::ValueEnum;
use indicatif::ProgressBar;
use lightedge::backend::{Packed, Persistent};
use lightedge_audit::faults::Fault;
use lightedge_audit::further::FurtherTask;
use lightedge_audit::{Exact, Ledger, Plan, Question, Task};
use lightedge_formats::{Number, Values};

use super::{Findings, further, report};
use crate::auditing::{self, Algorithm, Start, StartArgs};
use crate::failure::{Failure, Result};
use crate::input::{Input, InputArgs};
use crate::question::{Backend, StopArgs};
use crate::terminal;
use crate::weight::FileWeight;

pub(super) const ONLY_WITH_A_GRAPH: [&str; 8] =
    ["from", "to", "within", "undirected", "maximum", "backend", "fault", "limit"];

const FROM_HELP: &str =
    "Prim's root and Dijkstra's source; give it again for several [default: the first node]";

#[derive(clap::Args)]
#[command(mut_arg("from", |from| from.action(clap::ArgAction::Append).help(FROM_HELP)))]
pub(super) struct RunArgs {
    #[command(flatten)]
    start: StartArgs,
    #[command(flatten)]
    stop: StopArgs,
    /// Audit the heaviest trees, not the lightest
    #[arg(long)]
    maximum: bool,
    /// Only these data structures [default: both]
    #[arg(long, value_enum)]
    backend: Option<Backend>,
    /// Plant this fault first; --faults lists them
    #[arg(long, value_name = "NAME", value_parser = auditing::fault, conflicts_with_all = ["backend", "maximum"])]
    fault: Option<&'static Fault>,
    /// The most nodes and edges, together; the time grows with the square of this
    #[arg(long, value_name = "SIZE", default_value_t = 15_000)]
    limit: usize,
    #[command(flatten)]
    input: InputArgs,
}

/// What the shipped algorithm runs on.
#[derive(Clone, Copy)]
enum Subject {
    Sound(Backend),
    Faulty(&'static Fault),
}

impl Subject {
    fn lockstep<W: Exact>(self, plan: &Plan, progress: &mut dyn FnMut()) -> Result<Ledger> {
        Ok(match self {
            Self::Sound(Backend::Packed) => plan.lockstep::<W>(&Packed::default(), progress),
            Self::Sound(Backend::Persistent) => plan.lockstep::<W>(&Persistent, progress),
            Self::Faulty(fault) => fault.lockstep(plan, progress),
        }?)
    }

    fn describe(self) -> String {
        match self {
            Self::Sound(Backend::Packed) => "on packed".into(),
            Self::Sound(Backend::Persistent) => "on persistent".into(),
            Self::Faulty(fault) => format!("with the fault {}", fault.name()),
        }
    }
}

pub(super) fn audit(
    path: &Path,
    algorithm: Option<Algorithm>,
    further: Option<FurtherTask>,
    args: &RunArgs,
) -> Result<Findings> {
    let algorithm = Algorithm::settle(algorithm, args.fault)?;
    let mut input = crate::solve::load(&args.input, path)?;
    let mut findings = match further {
        Some(task) => audit_further(&mut input, task, args)?,
        None => audit_loaded(&mut input, algorithm, args)?,
    };
    findings.json["read"] = input.graph.description().into();
    findings.json["warnings"] = terminal::warnings().into();
    Ok(findings)
}

fn audit_further(input: &mut Input, task: FurtherTask, args: &RunArgs) -> Result<Findings> {
    let has_stop = args.stop.within.is_some() || args.stop.target(input)?.is_some();
    if has_stop || args.maximum || args.backend.is_some() || args.fault.is_some() {
        let algorithm = task.algorithm();
        return Err(Failure::refused(format!(
            "--algorithm {algorithm} takes none of --to, --within, --maximum, --backend and --fault"
        )));
    }
    refuse_past(args.limit, input)?;
    match task {
        FurtherTask::BellmanFord(_) => {
            let source = args.start.first(input)?.node;
            further::on_graph(
                FurtherTask::BellmanFord(source),
                &args.start.edges(input, args.start.undirected)?,
            )
        }
        _ => further::on_graph(task, &args.start.edges(input, true)?),
    }
}

fn audit_loaded(input: &mut Input, algorithm: Option<Algorithm>, args: &RunArgs) -> Result<Findings> {
    let starts = args.start.all(input)?;
    let target = args.stop.target(input)?;
    if (target.is_some() || args.stop.within.is_some())
        && algorithm.is_some_and(|only| only != Algorithm::Dijkstra)
    {
        return Err(Failure::refused("--to and --within end a search, so they need --algorithm dijkstra"));
    }
    refuse_past(args.limit, input)?;
    let subjects = match (args.fault, args.backend) {
        (Some(fault), _) => vec![Subject::Faulty(fault)],
        (None, Some(backend)) => vec![Subject::Sound(backend)],
        (None, None) => vec![Subject::Sound(Backend::Packed), Subject::Sound(Backend::Persistent)],
    };
    let (mut scope, mut plans) = (Vec::new(), Vec::new());
    for &each in Algorithm::value_variants().iter().filter(|&&each| algorithm.is_none_or(|only| only == each))
    {
        if algorithm.is_none() && each == Algorithm::Dijkstra && input.refuse_negative_weights().is_err() {
            scope.push("Dijkstra is left out: the graph has a negative weight.".into());
        } else {
            let graph = args.start.graph(input, each)?;
            for (title, task) in tasks(input, each, &starts, target, args) {
                plans.push((title, Plan::new(&graph, task)?));
            }
        }
    }

    let steps: usize = plans.iter().map(|(_, plan)| plan.most_steps() * subjects.len()).sum();
    let (bar, mut ledger) = (terminal::progress("Auditing", Some(steps as u64)), Ledger::new());
    for (title, plan) in &plans {
        for (subject, outcome) in subjects.iter().zip(side_by_side(&subjects, plan, input, &bar)) {
            let ((found, steps), run) = (outcome?, format!("{title}, {}", subject.describe()));
            ledger.absorb(found);
            scope.push(format!("{run}: {}.", terminal::counted(steps, "step")));
            if !ledger.passed() {
                return Ok(report::findings(&ledger, scope, Some(run)));
            }
        }
        if args.fault.is_none() {
            plan.routes(&mut ledger)?;
            if !ledger.passed() {
                return Ok(report::findings(&ledger, scope, Some(format!("The routes of {title}"))));
            }
        }
    }
    if let Some(fault) = args.fault {
        scope.push(format!(
            "This graph does not show {}; `audit --faults` prints one that does.",
            fault.name()
        ));
    }
    Ok(report::findings(&ledger, scope, None))
}

/// Each subject's ledger and number of steps. Each has a thread, if the system gives one.
fn side_by_side(
    subjects: &[Subject],
    plan: &Plan,
    input: &Input,
    bar: &ProgressBar,
) -> Vec<Result<(Ledger, usize)>> {
    let run = |subject: &Subject| {
        let mut states = 0usize;
        let progress = &mut || {
            states += 1;
            bar.inc(1);
        };
        // In the type that `mst` and `paths` would use.
        let ledger = match input.graph.weights().values() {
            Values::Narrow(_) => subject.lockstep::<i64>(plan, progress)?,
            _ => subject.lockstep::<i128>(plan, progress)?,
        };
        bar.inc(plan.most_steps().saturating_sub(states) as u64);
        Ok((ledger, states.saturating_sub(1)))
    };
    thread::scope(|scope| {
        let spawn = |subject| thread::Builder::new().spawn_scoped(scope, move || run(subject));
        let threads = Vec::from_iter(subjects.iter().map(spawn));
        let outcomes = subjects.iter().zip(threads).map(|(subject, thread)| match thread {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => run(subject),
        });
        outcomes.collect()
    })
}

fn refuse_past(limit: usize, input: &Input) -> Result<()> {
    let size = input.graph.names().len() + input.graph.ends().len();
    if size <= limit {
        return Ok(());
    }
    Err(Failure::refused(format!(
        "{} has {size} nodes and edges, past the audit's limit of {limit}. `lightedge verify` judges an answer \
         on a graph of any size, and `mst` and `paths` check their own. --limit raises the limit",
        input.label
    )))
}

/// The runs of one algorithm, each with its title. Prim runs once from each start.
fn tasks(
    input: &Input,
    algorithm: Algorithm,
    starts: &[Start],
    target: Option<u32>,
    args: &RunArgs,
) -> Vec<(String, Task)> {
    let name = |start: &Start| input.name(start.node as u32);
    let full_run = |start: &Start| algorithm.task(*start, args.maximum);
    match algorithm {
        Algorithm::Prim => {
            starts.iter().map(|start| (format!("Prim from {}", name(start)), full_run(start))).collect()
        }
        Algorithm::Kruskal => vec![("Kruskal".into(), full_run(&starts[0]))],
        Algorithm::Dijkstra => {
            let question = Question {
                sources: starts.iter().map(|start| start.node).collect(),
                target: target.map(|target| target as usize),
                within: args.stop.within.map(|within| cut_off(input, within)),
            };
            let from = Vec::from_iter(starts.iter().map(name)).join(" or ");
            let to = target.map(|target| format!(" to {}", input.name(target))).unwrap_or_default();
            let within = args.stop.within.map(|within| format!(" within {within}")).unwrap_or_default();
            let direction = input.direction(args.start.undirected);
            vec![(format!("Dijkstra from {from}{to}{within} (edges {direction})"), Task::Dijkstra(question))]
        }
    }
}

/// The cut-off that `paths` would use, on the scale of the weights and within their type.
fn cut_off(input: &Input, within: Number) -> i128 {
    let weights = input.graph.weights();
    match weights.values() {
        Values::Narrow(_) => i64::at_most(within, weights.scale()).into(),
        _ => i128::at_most(within, weights.scale()),
    }
}
