//! `lightedge grade`

mod paper;
mod report;

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use lightedge_formats::Output;

use crate::auditing::{Algorithm, StartArgs};
use crate::failure::{Failure, Outcome, Result};
use crate::input::{self, InputArgs};
use crate::output::deliver;
use crate::terminal::{self, counted};
use paper::Assignment;

const EXAMPLES: &str = "\
Examples:
  lightedge grade roads.csv steps.txt --algorithm prim --from Alderby
  lightedge grade roads.csv steps.txt --algorithm dijkstra --undirected --json
  lightedge grade roads.csv homework/ --algorithm kruskal --output csv -o marks.csv

A step is an edge that was added, `u v [weight]` (Prim, Kruskal), or a node that was finished,
`node [distance [parent]]` (Dijkstra, the source first). Lists, numbering, remarks and a total are read too.";

/// Judge runs worked by hand, and explain each illegal or missing step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("from", |from| from.help("Prim's root and Dijkstra's source [default: wherever the run begins]")))]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// The run's file, or - for standard input. Several files, or a folder, give one row each
    #[arg(required = true)]
    steps: Vec<PathBuf>,
    /// The algorithm that the run follows
    #[arg(long, value_enum)]
    algorithm: Algorithm,
    #[command(flatten)]
    start: StartArgs,
    #[command(flatten)]
    input: InputArgs,
    /// The verdict's form [default: text, which for several runs is a table]
    #[arg(long, value_enum, help_heading = "Writing the verdict")]
    output: Option<Form>,
    /// Short for --output json
    #[arg(long, conflicts_with = "output", help_heading = "Writing the verdict")]
    json: bool,
    /// Write the verdict to FILE, whole or not at all
    #[arg(short = 'o', value_name = "FILE", help_heading = "Writing the verdict")]
    file: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Form {
    #[value(alias = "table")]
    Text,
    Csv,
    Json,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    if args.steps.iter().chain([&args.graph]).filter(|path| input::is_stdin(path)).count() > 1 {
        return Err(Failure::refused("only one of GRAPH and STEPS can be standard input"));
    }
    let mut input = crate::solve::load(&args.input, &args.graph)?;
    let start = args.start.first(&mut input)?;
    let graph = args.start.graph(&input, args.algorithm)?;
    let assignment = Assignment {
        input: &input,
        graph,
        algorithm: args.algorithm,
        start,
        undirected: args.start.undirected,
        options: args.input.options(),
    };
    let form = match args.output {
        _ if args.json => Output::Json,
        Some(Form::Json) => Output::Json,
        Some(Form::Csv) => Output::Csv,
        Some(Form::Text) | None => Output::Table,
    };
    match &args.steps[..] {
        [path] if !path.is_dir() && form != Output::Csv => one(&assignment, path, form, args.file.as_deref()),
        _ => several(&assignment, &files(args)?, form, args.file.as_deref()),
    }
}

fn one(assignment: &Assignment, path: &Path, form: Output, file: Option<&Path>) -> Result<Outcome> {
    let spinner = terminal::progress("Grading", None);
    let paper = assignment.mark(path)?;
    drop(spinner);
    terminal::summary(format!("Read {}: {}.", input::label(path), counted(paper.run.steps().len(), "step")));
    terminal::summary(format!("Judged as a run of {}.", paper.title));
    deliver(file, &[&assignment.input.path, path], |out| match form {
        Output::Json => writeln!(out, "{{{}, {}}}", report::members(&paper), assignment.input.reading_json()),
        _ => report::text(out, &paper),
    })?;
    Ok(paper.passed().into())
}

fn several(assignment: &Assignment, paths: &[PathBuf], form: Output, file: Option<&Path>) -> Result<Outcome> {
    let bar = terminal::progress("Grading", Some(paths.len() as u64));
    let rows =
        Vec::from_iter(bar.wrap_iter(paths.iter()).map(|path| (input::label(path), assignment.mark(path))));
    drop(bar);
    let passed = rows.iter().filter(|(_, paper)| paper.as_ref().is_ok_and(paper::Paper::passed)).count();
    let inputs = Vec::from_iter(paths.iter().chain([&assignment.input.path]).map(PathBuf::as_path));
    deliver(file, &inputs, |out| match form {
        Output::Json => report::json(out, &rows, passed == rows.len(), &assignment.input.reading_json()),
        _ => report::rows(out, &rows, form),
    })?;
    terminal::summary(format!("{passed} of {} passed.", counted(rows.len(), "run")));
    Ok((passed == rows.len()).into())
}

/// The files named, and those in and below the folders named, but for hidden ones and the graph.
fn files(args: &Args) -> Result<Vec<PathBuf>> {
    let graph = fs::canonicalize(&args.graph).ok();
    let mut files = Vec::new();
    for path in &args.steps {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let refuse = |cause: &dyn std::fmt::Display| Failure::refused(format!("{}: {cause}", path.display()));
        let mut found = below(path).map_err(|error| refuse(&error))?;
        found.retain(|file| graph.is_none() || fs::canonicalize(file).ok() != graph);
        if found.is_empty() {
            return Err(refuse(&"the folder holds no run"));
        }
        found.sort();
        files.append(&mut found);
    }
    Ok(files)
}

/// A link to a folder is not followed, so the walk ends.
fn below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        match entry.file_name().to_string_lossy() {
            name if name.starts_with('.') || name == "__MACOSX" => {}
            _ if entry.file_type()?.is_dir() => files.append(&mut below(&entry.path())?),
            _ => files.push(entry.path()),
        }
    }
    Ok(files)
}
