//! A run of an algorithm, worked by hand.

use std::io::Read;

use crate::error::{Error, Result, quoted};
use crate::graph::Names;
use crate::limits;
use crate::number::Number;
use crate::options::{Options, Separator};
use crate::read::vocabulary::{is_one_of, names_both_ends};
use crate::spelling::Column;
use crate::text::{Bytes, Lines, RowKind, Rows, refuse_foreign_text, trim};

/// What each line of a run holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepKind {
    /// `u v [weight]`: an edge that was added.
    Edges,
    /// `node [distance]`: a node that was finished.
    Nodes,
}

/// One line of a run.
#[derive(Clone, Debug)]
pub struct Step {
    line: u64,
    nodes: Vec<u32>,
    value: Option<Number>,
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
}

/// Reads the steps of a run on the graph that has the names `graph`.
///
/// People type these, so each line is split in whichever way gives nodes of the graph: by any separator, at a
/// dash or arrow (`a-b`, `a -> b`), or between names that hold blanks. The first line is passed over only if it
/// has a header's words, such as `from,to` or `node distance`, and they are not nodes.
///
/// # Errors
/// If a line names a node that the graph lacks, or is unreadable.
pub fn read_steps(input: impl Read, kind: StepKind, graph: &Names, options: &Options) -> Result<Vec<Step>> {
    let mut lines = Lines::open(Bytes::open(input, options.encoding.as_deref())?)?;
    refuse_foreign_text(lines.block())?;
    let count = if kind == StepKind::Edges { 2 } else { 1 };
    let mut values = Column::new(if count == 2 { "weight" } else { "distance" }, Separator::Blanks, options);
    let mut steps: Vec<Step> = Vec::new();
    // The number of columns, once a header has told it. Those after the value are not read.
    let mut width = None;
    while let Some(range) = lines.advance()? {
        let (text, line) = (trim(&lines.block()[range]), lines.number());
        let splits = splits(text, count);
        if splits.iter().any(Vec::is_empty) {
            continue;
        }
        let find = |name: &String| graph.find(super::meant(name, false, graph));
        let fits =
            |fields: &&Vec<String>| (count..=width.unwrap_or(0).max(count + 1)).contains(&fields.len());
        let resolve = |fields: &Vec<String>| fields[..count].iter().map(find).collect::<Option<Vec<u32>>>();
        if let Some((nodes, fields)) =
            splits.iter().filter(fits).find_map(|fields| Some((resolve(fields)?, fields)))
        {
            let value = fields.get(count).filter(|value| !value.is_empty()).map(|value| unbracketed(value));
            let value = value.map(|value| values.read(value, steps.len(), line)).transpose();
            limits::push(
                &mut steps,
                Step { line, nodes, value: value.map_err(|error| error.at(line, text))? },
            )?;
        } else if let Some(header) =
            splits.iter().find(|fields| steps.is_empty() && width.is_none() && is_header(fields, kind))
        {
            width = Some(header.len());
        } else {
            let unknown = splits.iter().filter(fits).min_by_key(|fields| {
                fields[..count].iter().filter(|name| find(name).is_none()).map(String::len).sum::<usize>()
            });
            let unknown = unknown.and_then(|fields| fields[..count].iter().find(|name| find(name).is_none()));
            return Err(refusal(unknown, kind, graph).at(line, text));
        }
    }
    for index in crate::doubt::Doubts::default().settle(values.finish())? {
        let step = &mut steps[index as usize];
        step.value = step.value.map(Number::times_thousand);
    }
    Ok(steps)
}

/// Witnesses write an edge as `a–b (1)`, and students copy that.
fn unbracketed(value: &str) -> &str {
    let inner = value.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inner.filter(|inner| !inner.is_empty()).unwrap_or(value)
}

fn is_header(fields: &[String], kind: StepKind) -> bool {
    match kind {
        StepKind::Edges => fields.len() > 1 && names_both_ends(&fields[..2]),
        StepKind::Nodes => is_one_of("node nodes vertex", &fields[0]),
    }
}

fn refusal(unknown: Option<&String>, kind: StepKind, graph: &Names) -> Error {
    let Some(name) = unknown else {
        return Error::invalid_row(match kind {
            StepKind::Edges => "a step is an edge: two nodes, and its weight if you like",
            StepKind::Nodes => "a step is a node, and its distance if you like",
        });
    };
    let nearest: Vec<String> = graph.nearest(name).into_iter().map(quoted).collect();
    let hint =
        if nearest.is_empty() { String::new() } else { format!("; did you mean {}?", nearest.join(" or ")) };
    Error::invalid_row(format!("the graph has no node {}{hint}", quoted(name)))
}

/// The fields of one line under a separator; none for a comment or an empty row.
fn fields(text: &str, separator: Separator) -> Option<Vec<String>> {
    let mut rows = Rows::new(Lines::of(text), separator);
    Some(match rows.next().ok()? {
        Some(row) if row.kind == RowKind::Data => {
            (0..row.filled()).map(|index| row.get(index).into()).collect()
        }
        _ => Vec::new(),
    })
}

/// Every way to split a line that starts with `count` names, the likeliest first.
fn splits(text: &str, count: usize) -> Vec<Vec<String>> {
    let mut splits: Vec<Vec<String>> =
        Separator::ALL.into_iter().filter_map(|separator| fields(text, separator)).collect();
    let mut loosened = vec![text.to_owned()];
    for mark in ["->", "--", "→", "–", "—", "-", ":", "="] {
        loosened.extend(
            text.match_indices(mark)
                .take(4)
                .map(|(at, _)| format!("{} {}", &text[..at], &text[at + mark.len()..])),
        );
    }
    loosened.push(text.replace(['(', ')', '{', '}', ','], " "));
    for text in loosened {
        let words: Vec<&str> = text.split_whitespace().take(17).collect();
        for end in (words.len().saturating_sub(1).max(count)..=words.len()).rev().filter(|_| words.len() < 17)
        {
            let cuts = if count == 2 { 1..end } else { end..end + 1 };
            for cut in cuts {
                let parts = [&words[..cut], &words[cut..end], &words[end..]];
                splits
                    .push(parts.iter().filter(|part| !part.is_empty()).map(|part| part.join(" ")).collect());
            }
        }
    }
    splits
}
