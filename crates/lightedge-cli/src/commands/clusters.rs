//! `lightedge clusters`

use std::io::{self, Write};
use std::path::PathBuf;

use lightedge_formats::{ClustersReport, Number, Output};
use serde_json::json;

use crate::failure::{Failure, Outcome, Result};
use crate::input::{Input, InputArgs};
use crate::output::{OutputArgs, TreeForm, deliver};
use crate::picture::Picture;
use crate::question::distance;
use crate::solve::{self, Clustering, Cut};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge clusters distances.csv --count 3
  lightedge clusters shops.csv --format points --within 2.5 -o clusters.csv
  lightedge clusters shops.csv --format points --count 4 --output svg -o clusters.svg";

/// Find single-linkage clusters, by cutting the minimum spanning forest
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, group = clap::ArgGroup::new("cut").required(true))]
pub(crate) struct Args {
    /// The file of edges, distances or points, or - for standard input
    graph: PathBuf,
    /// Cut into K clusters
    #[arg(long, value_name = "K", group = "cut", value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// Join nodes that are at this distance or less
    #[arg(long, value_name = "DISTANCE", group = "cut", value_parser = distance, allow_negative_numbers = true)]
    within: Option<Number>,
    /// List every merge, as the rows of SciPy's linkage
    #[arg(long, group = "cut")]
    merges: bool,
    /// Skip the check of the forest's certificate
    #[arg(long)]
    no_verify: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs<TreeForm>,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let (form, verify) = (args.output.form(), !args.no_verify);
    if form == Output::Dot || args.merges && args.output.is_picture() {
        return Err(Failure::refused(
            "clusters are written as table, csv or json, and with --count or --within also as svg",
        ));
    }
    args.output.warn_if_named_as_picture();
    let cut = args
        .count
        .map(|count| Cut::Into(count as usize))
        .or(args.within.map(Cut::At))
        .unwrap_or(Cut::Nowhere);
    let input = solve::points::with_tree(
        args.input.load_distances(&args.graph)?,
        args.input.metric(),
        false,
        verify,
    )?;
    let found = solve::clusters(&input, cut, verify)?;
    let warnings = terminal::warnings();
    deliver(args.output.file(), &[&input.path], |out| match () {
        () if args.merges => write_merges(&input, &found, form, verify, out),
        () if args.output.is_picture() => {
            Picture::new(&input.graph, &found.forest, args.input.metric()).clustered(&found.labels).write(out)
        }
        () => ClustersReport::new(&input.graph, &found.labels, verify, &warnings).write(form, out),
    })?;
    terminal::summary(format!("{} {}", describe(&input, &found, cut), terminal::certificate(verify)));
    Ok(Outcome::Yes)
}

fn describe(input: &Input, found: &Clustering, cut: Cut) -> String {
    let nodes = counted(input.graph.node_count(), "node");
    if matches!(cut, Cut::Nowhere) {
        return format!("Single linkage makes {} of {nodes}.", counted(found.merges.len(), "merge"));
    }
    let mut sizes = vec![0; found.labels.iter().max().map_or(0, |last| last + 1)];
    found.labels.iter().for_each(|&label| sizes[label] += 1);
    let unlisted = input.graph.node_count() - found.labels.len();
    let (alone, largest) = (
        unlisted + sizes.iter().filter(|&&size| size == 1).count(),
        sizes.iter().copied().max().unwrap_or(1),
    );
    let clusters = counted(sizes.len() + unlisted, "cluster");
    format!(
        "Single linkage divides {nodes} into {clusters}: the largest has {largest}, and the number with one node is {alone}."
    )
}

/// The nodes are numbered from 0 in the order of first mention, which JSON lists.
fn write_merges(
    input: &Input,
    found: &Clustering,
    form: Output,
    verified: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    if form != Output::Json {
        let separator = if form == Output::Table { "\t" } else { "," };
        writeln!(out, "{}", ["left", "right", "distance", "size"].join(separator))?;
        return found.merges.iter().try_for_each(|(left, right, distance, size)| {
            writeln!(out, "{left}{separator}{right}{separator}{distance}{separator}{size}")
        });
    }
    let nodes = json!(Vec::from_iter(input.graph.names().iter()));
    write!(
        out,
        "{{\n  \"verified\": {verified},\n  {},\n  \"nodes\": {nodes},\n  \"merges\": [",
        input.reading_json()
    )?;
    for (row, (left, right, distance, size)) in found.merges.iter().enumerate() {
        write!(out, "{}\n    [{left}, {right}, {distance}, {size}]", if row > 0 { "," } else { "" })?;
    }
    writeln!(out, "\n  ]\n}}")
}
