//! One student's run: read, and put to the audit crate.

use std::path::Path;

use lightedge_audit::faults::Fault;
use lightedge_audit::grade::{Marks, Mistake, Move, like, mark};
use lightedge_audit::{Plan, Task};
use lightedge_formats::{ErrorKind, Options, Run, Step, StepKind, read_run};

use crate::auditing::{Algorithm, Start};
use crate::failure::{Failure, Result};
use crate::input::{self, Input};
use crate::terminal;

/// What the whole class was asked.
pub(super) struct Assignment<'a> {
    pub input: &'a Input,
    pub graph: lightedge_audit::Input,
    pub algorithm: Algorithm,
    pub start: Start,
    pub undirected: bool,
    /// Those of the graph's file.
    pub options: Options,
}

/// A run with its marks.
pub(super) struct Paper {
    pub run: Run,
    /// For each move, the line that it stands on.
    pub lines: Vec<Option<u64>>,
    pub marks: Marks,
    pub like: Vec<&'static Fault>,
    /// What it was judged as.
    pub title: String,
}

impl Paper {
    pub fn passed(&self) -> bool {
        self.marks.mistakes().is_empty()
    }

    /// `None` for a step that is missing.
    pub fn line(&self, mistake: &Mistake) -> Option<u64> {
        match self.lines.get(mistake.step() - 1) {
            Some(&line) => line,
            None => self.run.total().map(|(_, line)| line).filter(|_| mistake.check().name() == "total"),
        }
    }
}

impl Assignment<'_> {
    pub fn mark(&self, path: &Path) -> Result<Paper> {
        let run = self.read(path)?;
        let warn = |warning: &str| terminal::warning(format!("{}: {warning}", input::label(path)));
        run.warnings().iter().for_each(|warning| warn(warning));
        let mut moves = Vec::from_iter(run.steps().iter().map(to_move));
        let mut lines = Vec::from_iter(run.steps().iter().map(|step| Some(step.line())));
        if self.algorithm == Algorithm::Dijkstra {
            run.total().inspect(|(_, line)| {
                warn(&format!("line {line}: a search has no total, so it is not judged"))
            });
            // "Start at a" is the first step, unless the steps repeat it.
            if let Some(source) =
                run.start().filter(|&source| run.steps().iter().all(|step| step.nodes() != [source]))
            {
                moves.insert(0, Move::node(source as usize));
                lines.insert(0, None);
            }
        }

        let total = run.total().map(|(total, _)| total.to_string());
        let judge = |start| {
            let task = self.algorithm.task(start, false);
            let plan = Plan::new(&self.graph, task.clone())?;
            Result::Ok((mark(&plan, &moves, total.as_deref()), plan, task))
        };
        let mut starts = self.starts(&run).into_iter();
        let mut best = judge(starts.next().unwrap_or(self.start))?;
        while let Some(start) = starts.next().filter(|_| !best.0.mistakes().is_empty()) {
            best = Some(judge(start)?).filter(|other| other.0.mistakes().is_empty()).unwrap_or(best);
        }
        let (marks, plan, task) = best;
        let like = if marks.mistakes().is_empty() { Vec::new() } else { like(&plan, &moves) };
        Ok(Paper { run, lines, marks, like, title: self.describe(&task) })
    }

    /// Where the run may be meant to begin, the likeliest first.
    fn starts(&self, run: &Run) -> Vec<Start> {
        let opening = run.steps().iter().find(|step| !step.is_rejected()).map_or(&[][..], Step::nodes);
        let at = |node: &u32, is_named| Start { node: *node as usize, is_named };
        let first = opening.first().map_or(self.start, |node| at(node, false));
        // With no root named, one whole tree is a run of Prim's algorithm as much as the whole forest is.
        match (self.algorithm, run.start()) {
            _ if self.start.is_named => vec![self.start],
            (Algorithm::Prim, Some(root)) if opening.contains(&root) => vec![at(&root, true), first],
            (Algorithm::Prim, None) => {
                [first].into_iter().chain(opening.iter().map(|root| at(root, true))).collect()
            }
            (_, Some(source)) => vec![at(&source, true)],
            (_, None) => vec![first],
        }
    }

    /// A run is often written otherwise than its graph, so the graph's `--decimal` and `--encoding` apply only if it
    /// cannot be read without them, or cannot be read twice.
    fn read(&self, path: &Path) -> Result<Run> {
        let kind = if self.algorithm == Algorithm::Dijkstra { StepKind::Nodes } else { StepKind::Edges };
        let attempt =
            |options| Result::Ok(read_run(input::open(path)?, kind, self.input.graph.names(), options));
        let plain = Options::default();
        let mut run = attempt(if path.is_file() { &plain } else { &self.options })?;
        let is_unsettled = |kind| matches!(kind, ErrorKind::Ambiguous | ErrorKind::Encoding);
        let may_help =
            |error: &lightedge_formats::Error| is_unsettled(error.kind()) || self.options.encoding.is_some();
        if path.is_file() && run.as_ref().is_err_and(may_help) {
            run = attempt(&self.options)?;
        }
        let run = run.map_err(|error| Failure::in_file(&input::label(path), &error))?;
        match run.steps().first() {
            Some(step) if self.algorithm == Algorithm::Kruskal && step.nodes().len() == 1 => {
                let place = format!("{}: line {}", input::label(path), step.line());
                Err(Failure::refused(format!(
                    "{place}: a step of Kruskal's algorithm is an edge, and this is a node"
                )))
            }
            _ => Ok(run),
        }
    }

    fn describe(&self, task: &Task) -> String {
        let name = |node: &usize| self.input.name(*node as u32);
        match task {
            Task::Prim { root: Some(root), .. } => {
                format!("Prim's algorithm on the component of {}", name(root))
            }
            Task::Prim { root: None, .. } => "Prim's algorithm".to_owned(),
            Task::Dijkstra(question) => {
                let source = question.sources.first().map_or("", name);
                format!(
                    "Dijkstra's algorithm from {source} (edges {})",
                    self.input.direction(self.undirected)
                )
            }
            Task::Kruskal { .. } => "Kruskal's algorithm".to_owned(),
        }
    }
}

fn to_move(step: &Step) -> Move {
    let first = step.nodes()[0] as usize;
    let plain = step.nodes().get(1).map_or(Move::node(first), |&second| Move::edge(first, second as usize));
    let valued = step.value().into_iter().fold(plain, Move::at);
    let whole = step.via().into_iter().fold(valued, |step, parent| step.via(parent as usize));
    if step.is_rejected() { whole.rejected() } else { whole }
}
