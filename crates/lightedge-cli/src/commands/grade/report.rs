//! Marks in words, as rows, and as JSON.

use std::io::{self, Write};

use lightedge_audit::grade::Mistake;
use lightedge_formats::{Output, visible, write_texts};
use serde_json::json;

use super::paper::Paper;
use crate::failure::{Failure, Result};
use crate::terminal::counted;

/// A longer list of allowed steps, or of later mistakes, is cut short in the text form.
const MOST_LISTED: usize = 8;

/// A file's name, and its marks or why it has none.
type Row = (String, Result<Paper>);

fn place(paper: &Paper, mistake: &Mistake) -> String {
    let line = paper.line(mistake).map(|line| format!(" (line {line})")).unwrap_or_default();
    format!("step {}{line}", mistake.step())
}

fn misconception(paper: &Paper) -> Option<&'static str> {
    paper.like.iter().find_map(|fault| fault.misconception())
}

pub(super) fn text(out: &mut dyn Write, paper: &Paper) -> io::Result<()> {
    let Some((first, later)) = paper.marks.mistakes().split_first() else {
        return writeln!(out, "Passed: a whole and legal run of {}.", visible(&paper.title));
    };
    let (check, allowed) = (first.check(), first.allowed());
    writeln!(out, "Failed `{}` at {}: {}.", check.name(), place(paper, first), visible(first.witness()))?;
    writeln!(out, "The rule: {}", check.meaning())?;
    let hints = visible(&allowed[..allowed.len().min(MOST_LISTED)].join(", ")).to_string();
    match allowed.len() {
        0 if first.step() > paper.lines.len() => {}
        0 => writeln!(out, "The run was complete before this step.")?,
        1..=MOST_LISTED => writeln!(out, "Allowed here: {hints}.")?,
        count => writeln!(out, "Allowed here: {hints}, and {} more.", count - MOST_LISTED)?,
    }
    for mistake in later.iter().take(MOST_LISTED) {
        writeln!(out, "Then at {}: {}.", place(paper, mistake), visible(mistake.witness()))?;
    }
    let steps = counted(paper.lines.len(), "step");
    writeln!(out, "Legal, each in the state that the run was in: {} of {steps}.", paper.marks.legal_steps())?;
    misconception(paper).map_or(Ok(()), |misconception| writeln!(out, "{misconception}"))
}

/// The members of one run's JSON object.
pub(super) fn members(paper: &Paper) -> String {
    let violation = paper.marks.mistakes().first().map(|mistake| {
        json!({
            "check": mistake.check().name(),
            "level": mistake.check().level(),
            "step": mistake.step(),
            "line": paper.line(mistake),
            "witness": mistake.witness(),
            "allowed": mistake.allowed(),
        })
    });
    format!(
        "\"passed\": {}, \"violation\": {}, \"steps\": {}, \"legal_steps\": {}, \"like\": {}",
        paper.passed(),
        json!(violation),
        paper.lines.len(),
        paper.marks.legal_steps(),
        json!(Vec::from_iter(paper.like.iter().map(|fault| fault.name())))
    )
}

/// The message without the file's name, which the row has already.
fn cause(file: &str, failure: &Failure) -> String {
    let message = failure.to_string();
    message.strip_prefix(&format!("{file}: ")).unwrap_or(&message).to_owned()
}

pub(super) fn json(out: &mut dyn Write, rows: &[Row], passed: bool, reading: &str) -> io::Result<()> {
    let result = |(file, paper): &Row| {
        let unread = |failure| format!("\"passed\": false, \"error\": {}", json!(cause(file, failure)));
        format!("  {{\"file\": {}, {}}}", json!(file), paper.as_ref().map_or_else(unread, members))
    };
    let results = Vec::from_iter(rows.iter().map(result)).join(",\n");
    writeln!(out, "{{\"passed\": {passed}, {reading}, \"results\": [\n{results}\n]}}")
}

pub(super) fn rows(out: &mut dyn Write, rows: &[Row], form: Output) -> io::Result<()> {
    let cells = |(file, paper): &Row| {
        let (file, none) = (file.clone(), String::new);
        let paper = match paper {
            Ok(paper) => paper,
            Err(failure) => {
                return [file.clone(), "false".into(), none(), none(), none(), none(), cause(&file, failure)];
            }
        };
        let first = paper.marks.mistakes().first();
        let named = paper.like.iter().find(|fault| fault.misconception().is_some());
        [
            file,
            paper.passed().to_string(),
            paper.lines.len().to_string(),
            paper.marks.legal_steps().to_string(),
            first.map_or_else(none, |mistake| mistake.step().to_string()),
            named.map_or_else(none, |fault| fault.name().into()),
            first.map_or_else(none, |mistake| mistake.witness().into()),
        ]
    };
    let titles = ["file", "passed", "steps", "legal_steps", "failed_at", "like", "why"].map(String::from);
    write_texts(&Vec::from_iter([titles].into_iter().chain(rows.iter().map(cells))), form, out)
}
