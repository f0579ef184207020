//! A run of an algorithm, worked by hand. [`line`] tells what a line is, and [`step`] reads one step of it.

mod line;
mod step;
mod words;

use std::io::Read;

use crate::doubt::Doubts;
use crate::error::{Error, Result, quoted};
use crate::graph::Names;
use crate::limits;
use crate::number::Number;
use crate::options::{Options, Separator};
use crate::spelling::Column;
use crate::text::{Bytes, Lines, refuse_foreign_text, trim};
use line::Line;
use step::{Grammar, Written};

/// What each line of a run holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepKind {
    /// `u v [weight]`: an edge that was added.
    Edges,
    /// `node [distance]`: a node that was finished.
    Nodes,
}

/// One step of a run.
#[derive(Clone, Debug)]
pub struct Step {
    line: u64,
    nodes: Vec<u32>,
    value: Option<Number>,
    via: Option<u32>,
    is_rejected: bool,
}

impl Step {
    /// The line that the step stands on.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The graph's nodes that it names: two for an edge, else one.
    pub fn nodes(&self) -> &[u32] {
        &self.nodes
    }

    /// The weight or distance, if it states one.
    pub fn value(&self) -> Option<Number> {
        self.value
    }

    /// The node's parent, if it states one.
    pub fn via(&self) -> Option<u32> {
        self.via
    }

    /// Whether the edge is turned down, or the node said to be at ∞.
    pub fn is_rejected(&self) -> bool {
        self.is_rejected
    }
}

/// All that a student handed in.
#[derive(Clone, Debug, Default)]
pub struct Run {
    steps: Vec<Step>,
    start: Option<u32>,
    total: Option<(Number, u64)>,
    warnings: Vec<String>,
}

impl Run {
    /// The steps, in order. Under [`StepKind::Edges`] they are all edges, or all nodes in the order of joining.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The node at which the run is said to begin.
    pub fn start(&self) -> Option<u32> {
        self.start
    }

    /// The total weight that it claims, and the line of that claim.
    pub fn total(&self) -> Option<(Number, u64)> {
        self.total
    }

    /// The lines that were passed over, though they are not plainly a heading.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// Reads a run on the graph that has the names `graph`, as people type it: `docs/teaching.md` lists the ways.
///
/// # Errors
/// If a line names a node that the graph lacks, or is unreadable.
pub fn read_run(input: impl Read, kind: StepKind, graph: &Names, options: &Options) -> Result<Run> {
    let mut lines = Lines::open(Bytes::open(input, options.encoding.as_deref())?)?;
    refuse_foreign_text(lines.block())?;
    let noun = if kind == StepKind::Edges { "weight" } else { "distance" };
    let mut reader = Reader {
        grammar: Grammar::new(kind, graph),
        values: Column::new(noun, Separator::Blanks, options),
        run: Run::default(),
        total_after: 0,
        passed_over: None,
        first_node: None,
    };
    while let Some(range) = lines.advance()? {
        let (text, number) = (trim(&lines.block()[range]), lines.number());
        reader.take(text, number).map_err(|error| error.at(number, text))?;
    }
    reader.finish()
}

/// As [`read_run`], for a run that has nothing but the edges that were added or the nodes that were finished.
///
/// # Errors
/// As for [`read_run`], and if the run holds anything else, which would be lost.
pub fn read_steps(input: impl Read, kind: StepKind, graph: &Names, options: &Options) -> Result<Vec<Step>> {
    let run = read_run(input, kind, graph, options)?;
    let count = if kind == StepKind::Edges { 2 } else { 1 };
    let other = run.steps.iter().find(|step| step.is_rejected || step.nodes.len() != count);
    if let Some(line) = other.map(Step::line).or(run.total.map(|(_, line)| line)) {
        return Err(Error::invalid_row(step::shape(kind)).at(line, ""));
    }
    run.warnings.into_iter().next().map_or(Ok(run.steps), |warning| Err(Error::invalid_row(warning)))
}

struct Reader<'a> {
    grammar: Grammar<'a>,
    values: Column,
    run: Run,
    /// How many steps stand before the total.
    total_after: usize,
    /// What is wrong with the first line that was passed over, should no step follow it.
    passed_over: Option<Error>,
    /// What is wrong with the first node that stands alone, should it stand among edges.
    first_node: Option<Error>,
}

/// The place of the total in the column of values.
const TOTAL: u32 = u32::MAX;

impl Reader<'_> {
    fn take(&mut self, text: &str, number: u64) -> Result<()> {
        let (line, total) = line::read(&self.grammar, text, self.run.steps.is_empty());
        match line {
            Line::Nothing => {}
            Line::Header(columns) => self.grammar.columns = columns,
            Line::Start(node) => self.run.start = self.run.start.or(Some(node)),
            Line::Steps(steps) => steps.into_iter().try_for_each(|step| self.push(step, text, number))?,
            Line::Prose if self.run.warnings.len() < 8 => {
                self.run
                    .warnings
                    .push(format!("line {number} names no node and is passed over: {}", quoted(text)));
                self.passed_over.get_or_insert_with(|| self.grammar.refusal(text).at(number, text));
            }
            Line::Prose | Line::Unreadable => return Err(self.grammar.refusal(text)),
        }
        if let Some(total) = total {
            self.run.total = Some((self.values.read(total, TOTAL as usize, number)?, number));
            self.total_after = self.run.steps.len();
        }
        Ok(())
    }

    fn push(&mut self, written: Written, text: &str, line: u64) -> Result<()> {
        let Written { nodes, value, via, is_rejected } = written;
        let steps = &mut self.run.steps;
        let value = value.map(|value| self.values.read(value, steps.len(), line)).transpose()?;
        if nodes.len() == 1 && self.first_node.is_none() && self.grammar.kind == StepKind::Edges {
            self.first_node = Some(self.grammar.refusal(text).at(line, text));
        }
        // A lone node above edges is their root.
        if let ([root], 2) = (steps.as_slice(), nodes.len())
            && root.nodes.len() == 1
            && root.value.is_none_or(|value| value.to_string() == "0")
        {
            (self.run.start, self.first_node) = (Some(root.nodes[0]), None);
            steps.clear();
        }
        limits::push(steps, Step { line, nodes, value, via, is_rejected })
    }

    fn finish(mut self) -> Result<Run> {
        let has_edges = self.run.steps.iter().any(|step| step.nodes.len() == 2);
        let mixed = self.first_node.filter(|_| has_edges);
        if let Some(error) = mixed.or(self.passed_over.filter(|_| self.run.steps.is_empty())) {
            return Err(error);
        }
        for index in Doubts::default().settle(self.values.finish())? {
            if let Some(step) = self.run.steps.get_mut(index as usize) {
                step.value = step.value.map(Number::times_thousand);
            } else if let Some((total, _)) = self.run.total.as_mut().filter(|_| index == TOTAL) {
                *total = total.times_thousand();
            }
        }
        // Between two steps it is a running sum.
        if (1..self.run.steps.len()).contains(&self.total_after) {
            self.run.total = None;
        }
        Ok(self.run)
    }
}
