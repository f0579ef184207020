//! `lightedge table`

use std::path::{Path, PathBuf};

use lightedge_formats::{DistancesReport, Options, Output, read_pairs};

use crate::failure::{Failure, Outcome, Result};
use crate::input::{self, HeaderArg, Input, InputArgs, SeparatorArg};
use crate::output::{OutputArgs, deliver};
use crate::solve::{self, Wanted};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge table roads.csv --undirected
  lightedge table roads.csv --undirected --from Alderby --from Elmstow --to Ivybank
  lightedge table streets.gr --pairs trips.csv -o lengths.csv";

/// Find the distance from each of some nodes to each of others, or for a list of pairs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// A row of the table; give it again for more [default: every node]
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    from: Vec<String>,
    /// A column of the table; give it again for more [default: every node]
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    to: Vec<String>,
    /// A file with a pair of nodes on each row, in place of --from and --to
    #[arg(long, value_name = "FILE", conflicts_with_all = ["from", "to"])]
    pairs: Option<PathBuf>,
    /// Take every edge both ways
    #[arg(long)]
    undirected: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    reading: PairsArgs,
    #[command(flatten)]
    output: OutputArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading the pairs")]
#[group(requires = "pairs")]
struct PairsArgs {
    /// As --columns
    #[arg(long, value_name = "FROM,TO", value_delimiter = ',')]
    pairs_columns: Vec<String>,
    /// As --encoding
    #[arg(long, value_name = "LABEL")]
    pairs_encoding: Option<String>,
    /// As --separator
    #[arg(long, value_enum, value_name = "SEPARATOR")]
    pairs_separator: Option<SeparatorArg>,
    /// As --header
    #[arg(long, value_enum, value_name = "HEADER")]
    pairs_header: Option<HeaderArg>,
    /// As --sheet
    #[arg(long, value_name = "SHEET")]
    pairs_sheet: Option<String>,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    if args.output.form() == Output::Dot {
        return Err(Failure::refused("a table of distances has no DOT form; `paths` draws its routes"));
    }
    if input::is_stdin(&args.graph) && args.pairs.as_deref().is_some_and(input::is_stdin) {
        return Err(Failure::refused("only one of GRAPH and --pairs can be standard input"));
    }
    let mut input = solve::load(&args.input, &args.graph)?;
    let [from, to] = match &args.pairs {
        Some(path) => pairs(path, &args.reading, &mut input)?,
        None => [side("--from", &args.from, &mut input)?, side("--to", &args.to, &mut input)?],
    };
    input.prepare_search(args.undirected)?;
    let wanted = Wanted { from: &from, to: &to, is_pairs: args.pairs.is_some(), undirected: args.undirected };
    let inputs = Vec::from_iter([&args.graph].into_iter().chain(&args.pairs).map(PathBuf::as_path));
    let warnings = terminal::warnings();
    let missing = solve::distances(&input, &wanted, |distance| {
        let report = DistancesReport::table(&input.graph, &from, &to, distance).warnings(&warnings);
        let report = if wanted.is_pairs { report.pairs() } else { report };
        deliver(args.output.file(), &inputs, |out| report.write(args.output.form(), out))
    })?;
    terminal::summary(format!(
        "Found {}, of which {missing} with no path (edges {}). {}",
        counted(if wanted.is_pairs { from.len() } else { from.len() * to.len() }, "distance"),
        input.direction(args.undirected),
        terminal::certificate(true)
    ));
    Ok(Outcome::Yes)
}

/// The nodes that `flag` names, or else every node.
fn side(flag: &str, names: &[String], input: &mut Input) -> Result<Vec<u32>> {
    if !names.is_empty() {
        return names.iter().map(|name| input.node(flag, name)).collect();
    }
    solve::refuse_past_memory(input, input.graph.node_count().saturating_mul(solve::NODE_BYTES))?;
    for number in Vec::from_iter(input.graph.unlisted()) {
        input.node(flag, &number.to_string())?;
    }
    Ok((0..input.graph.names().len() as u32).collect())
}

/// The first and the second node of each pair.
fn pairs(path: &Path, reading: &PairsArgs, input: &mut Input) -> Result<[Vec<u32>; 2]> {
    let mut options = Options::default();
    options.columns = reading.pairs_columns.clone();
    options.encoding = reading.pairs_encoding.clone();
    options.separator = reading.pairs_separator.map(Into::into);
    options.header = reading.pairs_header.map(|header| header == HeaderArg::Yes);
    options.sheet = reading.pairs_sheet.clone();
    let label = input::label(path);
    let list = read_pairs(input::open(path)?, input.graph.names(), &options)
        .map_err(|error| Failure::in_second_file(&label, &error, "pairs"))?;
    terminal::summary(format!(
        "Read {label}: {} ({}).",
        counted(list.ends().len(), "pair"),
        list.description()
    ));
    input::warn_of_second_file(&label, list.warning_messages(), "pairs");

    let mut sides = [Vec::new(), Vec::new()];
    for (row, ends) in list.ends().iter().enumerate() {
        for (side, &end) in sides.iter_mut().zip(ends) {
            let name = list.names().get(end);
            let known = input.graph.names().find(name);
            side.push(
                known.map_or_else(
                    || input.find_node(&format!("{label}: line {}", list.line(row)), name),
                    Ok,
                )?,
            );
        }
    }
    Ok(sides)
}
