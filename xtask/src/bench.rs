//! Builds and runs the benchmarks of `xtask/bench`.

use clap::ValueEnum;

use crate::shell::{self, Result, cargo};

/// Race the peers in one run, and print medians and ratios
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cargo xtask bench\n  cargo xtask bench roads.gr\n  cargo xtask bench graphs --only paths,scale\n  cargo xtask bench csv --large"
)]
pub struct Args {
    /// One of everyday, routes, index, points, graphs, memory, priority-map and csv, then its own arguments. Without a name: all
    /// but csv, and the arguments are road graphs. index needs a C++ compiler, points needs Python with quitefastmst for its
    /// first table, and csv needs Python with pandas and SciPy
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Suite {
    Everyday,
    Routes,
    Index,
    Points,
    Graphs,
    Memory,
    PriorityMap,
    Csv,
}

pub fn run(args: &Args) -> Result {
    if let Some((Ok(suite), rest)) =
        args.arguments.split_first().map(|(name, rest)| (Suite::from_str(name, false), rest))
    {
        return suite.run(rest);
    }
    Suite::Everyday.run(&args.arguments)?;
    Suite::Routes.run(&args.arguments)?;
    Suite::Index.run(&args.arguments)?;
    Suite::Points.run(&[])?;
    Suite::Graphs.run(&args.arguments)?;
    Suite::Memory.run(&[])?;
    Suite::PriorityMap.run(&[])
}

impl Suite {
    fn run(self, arguments: &[String]) -> Result {
        let binary = |name| {
            let mut command =
                cargo(&format!("run --release --quiet -p lightedge-bench --bin {name} --manifest-path"));
            // Files are named from where the user stands.
            command.arg(shell::root().join("Cargo.toml")).arg("--").current_dir(".");
            command
        };
        match self {
            Self::Everyday => shell::run(binary("everyday").args(arguments)),
            Self::Routes => shell::run(binary("routes").args(arguments)),
            Self::Index => {
                shell::run(binary("index --features routingkit").args(arguments))?;
                let graphs = arguments.iter().filter(|argument| !argument.starts_with("--"));
                shell::run(binary("index_memory").args(graphs))
            }
            Self::Points => {
                shell::run(&mut binary("points"))?;
                shell::run(&mut binary("points_memory"))
            }
            Self::Graphs => shell::run(binary("graphs").args(arguments)),
            Self::Memory => shell::run(&mut binary("graphs_memory")),
            Self::PriorityMap => {
                shell::run(binary("priority_map").args(arguments))?;
                shell::run(&mut binary("priority_map_memory"))
            }
            Self::Csv => {
                shell::run(&mut cargo("build --release -p lightedge-cli --target-dir target"))?;
                let command = format!("target/release/lightedge{}", std::env::consts::EXE_SUFFIX);
                shell::run(binary("csv").arg(shell::root().join(command)).args(arguments))
            }
        }
    }
}
