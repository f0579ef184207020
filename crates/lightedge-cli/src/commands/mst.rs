//! `lightedge mst`

use std::path::PathBuf;

use lightedge_formats::ForestReport;

use crate::failure::{Failure, Outcome, Result};
use crate::input::InputArgs;
use crate::output::{OutputArgs, TreeForm, deliver_once};
use crate::picture::Picture;
use crate::question::{Backend, ForestArgs};
use crate::solve::{self, TreeAlgorithm};
use crate::terminal::{self, counted};

const EXAMPLES: &str = "\
Examples:
  lightedge mst roads.csv
  lightedge mst roads.csv --root Alderby --json
  lightedge mst fares.csv --columns from,to,euros -o tree.csv
  lightedge mst cities.csv --format points --output svg -o tree.svg";

/// Find the minimum spanning forest, with edges read as undirected
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The graph's file, or - for standard input
    graph: PathBuf,
    /// The algorithm [default: kruskal, or prim with --root; for points, one that lists no pairs]
    #[arg(long, value_enum)]
    algorithm: Option<TreeAlgorithm>,
    #[command(flatten)]
    question: ForestArgs,
    /// The data structures to run on
    #[arg(long, value_enum, default_value_t)]
    backend: Backend,
    /// Skip the check of the answer's certificate
    #[arg(long)]
    no_verify: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs<TreeForm>,
}

pub(crate) fn run(args: &Args) -> Result<Outcome> {
    let algorithm = match (args.algorithm, &args.question.root) {
        (Some(TreeAlgorithm::Kruskal), Some(_)) => {
            return Err(Failure::refused(
                "--root grows Prim's tree, so it cannot go with --algorithm kruskal",
            ));
        }
        (Some(algorithm), _) => algorithm,
        (None, Some(_)) => TreeAlgorithm::Prim,
        (None, None) => TreeAlgorithm::Kruskal,
    };
    args.output.warn_if_named_as_picture();
    let (input, metric, verify) = (args.input.load(&args.graph)?, args.input.metric(), !args.no_verify);
    let mut input = if args.algorithm.is_some() || args.backend != Backend::Packed {
        solve::points::with_all_pairs(input, metric)?
    } else {
        solve::points::with_tree(input, metric, args.question.maximum, verify)?
    };
    let question = args.question.resolve(&mut input)?;
    solve::forest(&input, &question, algorithm, args.backend, verify, |edges, total, certified| {
        let components = if question.root.is_some() { 1 } else { input.graph.node_count() - edges.len() };
        let report = ForestReport::new(&input.graph, edges, total, components, verify);
        deliver_once(certified, args.output.file(), &[&input.path], |out| {
            if !args.output.is_picture() {
                return report.write(args.output.form(), out);
            }
            question
                .root
                .into_iter()
                .fold(Picture::new(&input.graph, edges, metric), Picture::around)
                .write(out)
        })?;
        terminal::summary(format!(
            "The {} (edges undirected) has total {total}: {}, {}, {}. {}",
            question.describe(&input, components),
            counted(edges.len(), "edge"),
            counted(edges.len() + components, "node"),
            counted(components, "component"),
            terminal::certificate(verify)
        ));
        Ok(Outcome::Yes)
    })
}
