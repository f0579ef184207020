//! `lightedge verify`: judges an answer that any tool made.

mod certify;
mod decimal;
mod distances;
mod forest;
mod near;
mod route;
mod truth;

use std::io::Read;
use std::path::PathBuf;

use lightedge_formats::{Error, ErrorKind, Options, read_distances, read_forest, visible};

use crate::failure::{Failure, Outcome, Result};
use crate::input::{self, DecimalArg, HeaderArg, Input, InputArgs, SeparatorArg};
use crate::output::{VerdictArgs, deliver};
use crate::question::{ForestArgs, PathsArgs};
use crate::terminal;

const EXAMPLES: &str = "\
Examples:
  lightedge verify mst roads.csv tree.csv
  lightedge verify paths roads.csv distances.txt --undirected --from Alderby
  other-tool roads.gr | lightedge verify paths roads.gr - --from 1 --json";

/// Judge a forest or distances that any tool made, and say what is wrong
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(subcommand)]
    kind: Kind,
}

#[derive(clap::Subcommand)]
enum Kind {
    /// Judge an edge list; every optimal forest passes
    #[command(after_help = EXAMPLES)]
    Mst {
        #[command(flatten)]
        question: ForestArgs,
        #[command(flatten)]
        files: Files,
    },
    /// Judge rows of a node and its distance; Infinity or a missing row claims that the node is unreachable
    #[command(after_help = EXAMPLES)]
    Paths {
        #[command(flatten)]
        question: PathsArgs,
        /// The relative error allowed in a distance [default: 0 for integer weights, else 1e-9]
        #[arg(long, value_name = "T", value_parser = tolerance, allow_negative_numbers = true)]
        tolerance: Option<f64>,
        #[command(flatten)]
        files: Files,
    },
}

fn tolerance(text: &str) -> std::result::Result<f64, &'static str> {
    let tolerance = text.parse().ok().filter(|tolerance: &f64| tolerance.is_finite() && *tolerance >= 0.0);
    tolerance.ok_or("a tolerance is a number of zero or more, such as 1e-6")
}

#[derive(clap::Args)]
struct Files {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// The answer's file, or - for standard input
    answer: PathBuf,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    reading: AnswerArgs,
    #[command(flatten)]
    output: VerdictArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading the answer")]
struct AnswerArgs {
    /// As --columns, for a forest
    #[arg(long, value_name = "FROM,TO,WEIGHT", value_delimiter = ',')]
    answer_columns: Vec<String>,
    /// As --decimal
    #[arg(long, value_enum, value_name = "DECIMAL")]
    answer_decimal: Option<DecimalArg>,
    /// As --encoding
    #[arg(long, value_name = "LABEL")]
    answer_encoding: Option<String>,
    /// As --separator
    #[arg(long, value_enum, value_name = "SEPARATOR")]
    answer_separator: Option<SeparatorArg>,
    /// As --header, for a forest
    #[arg(long, value_enum, value_name = "HEADER")]
    answer_header: Option<HeaderArg>,
    /// As --sheet, for a forest
    #[arg(long, value_name = "SHEET")]
    answer_sheet: Option<String>,
}

/// The check that an answer fails, and what shows it in the user's names.
pub(crate) struct Violation {
    check: &'static str,
    witness: String,
}

/// What holds of an answer that passes, or the first check that it fails.
type Verdict<T = String> = std::result::Result<T, Violation>;

fn fail<T>(check: &'static str, witness: String) -> Verdict<T> {
    Err(Violation { check, witness })
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let (Kind::Mst { files, .. } | Kind::Paths { files, .. }) = &args.kind;
    if input::is_stdin(&files.graph) && input::is_stdin(&files.answer) {
        return Err(Failure::refused("only one of GRAPH and ANSWER can be standard input"));
    }
    let mut input = crate::solve::load(&files.input, &files.graph)?;
    let verdict = match &args.kind {
        Kind::Mst { question, .. } => {
            let question = question.resolve(&mut input)?;
            let answer =
                files.read_answer(|file, options| read_forest(file, input.graph.names(), options))?;
            let edges = answer.edges();
            let count = terminal::counted(edges.ends().len(), "edge");
            terminal::summary(format!(
                "Read {}: {count} ({}).",
                input::label(&files.answer),
                edges.description()
            ));
            input::warn_of_second_file(&input::label(&files.answer), edges.warning_messages(), "answer");
            forest::judge(&input, &question, &answer)?
        }
        Kind::Paths { question, tolerance, .. } => {
            let question = question.resolve(&mut input)?;
            let answer =
                files.read_answer(|file, options| read_distances(file, input.graph.names(), options))?;
            let count = terminal::counted(answer.rows().len(), "row");
            terminal::summary(format!("Read {}: {count}.", input::label(&files.answer)));
            input::warn_of_second_file(&input::label(&files.answer), answer.warning_messages(), "answer");
            distances::judge(&input, &question, &answer, *tolerance)?
        }
    };
    files.deliver(&input, &verdict)?;
    Ok(verdict.is_ok().into())
}

impl Files {
    /// An answer is often written otherwise than its graph, so the graph's `--decimal` and `--encoding` apply only
    /// if it cannot be read without them.
    fn read_answer<T>(
        &self,
        read: impl Fn(Box<dyn Read>, &Options) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        let mut options = Options::default();
        options.columns = self.reading.answer_columns.clone();
        options.decimal = self.reading.answer_decimal.map(Into::into);
        options.encoding = self.reading.answer_encoding.clone();
        options.separator = self.reading.answer_separator.map(Into::into);
        options.header = self.reading.answer_header.map(|header| header == HeaderArg::Yes);
        options.sheet = self.reading.answer_sheet.clone();
        let mut result = read(input::open(&self.answer)?, &options);
        let (of_graph, kind) = (self.input.options(), result.as_ref().err().map(Error::kind));
        if matches!(kind, Some(ErrorKind::Ambiguous | ErrorKind::Encoding)) && self.answer.is_file() {
            options.decimal = options.decimal.or(of_graph.decimal);
            options.encoding =
                options.encoding.or(of_graph.encoding.filter(|_| kind == Some(ErrorKind::Encoding)));
            result = read(input::open(&self.answer)?, &options);
        }
        result.map_err(|error| Failure::in_second_file(&input::label(&self.answer), &error, "answer"))
    }

    fn deliver(&self, input: &Input, verdict: &Verdict) -> Result<()> {
        let reading = input.reading_json();
        deliver(self.output.file(), &[&input.path, &self.answer], |out| {
            match (verdict, self.output.is_json()) {
                (Ok(_), true) => writeln!(out, "{{\"passed\": true, \"violation\": null, {reading}}}"),
                (Err(Violation { check, witness }), true) => {
                    let witness = serde_json::Value::from(witness.as_str());
                    writeln!(
                        out,
                        "{{\"passed\": false, \"violation\": {{\"check\": \"{check}\", \"witness\": {witness}}}, {reading}}}"
                    )
                }
                (Ok(holds), false) => writeln!(out, "Passed: {}.", visible(holds)),
                (Err(Violation { check, witness }), false) => {
                    writeln!(out, "Failed `{check}`: {}", visible(witness))
                }
            }
        })
    }
}
