//! The `lightedge` command, as a library so that the end-to-end tests can build a binary of their own.
//!
//! Each command is a module of `commands`. They share `input` (flags and loading), `output` (a whole file or
//! none), `terminal` (summary and progress), `failure` (errors and exit codes) and `solve` (the calls into
//! the `lightedge` crate).

mod auditing;
mod commands;
mod failure;
mod input;
mod output;
mod picture;
mod question;
mod solve;
mod terminal;
mod weight;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  lightedge mst roads.csv
  lightedge route roads.csv --undirected --from Alderby --to Ivybank
  lightedge clusters shops.csv --format points --count 4
  lightedge verify mst roads.csv tree.csv

Exit codes: 0 done; 1 the answer is no (a check failed, there is no path, or there is a negative cycle); 2 bad input or usage.";

/// Minimum spanning trees and shortest paths, with each answer checked
#[derive(Parser)]
#[command(name = "lightedge", bin_name = "lightedge", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print no summary or progress; warnings and errors still appear
    #[arg(short, long, global = true, display_order = 100)]
    quiet: bool,
}

#[derive(Subcommand)]
enum Command {
    Mst(commands::mst::Args),
    Clusters(commands::clusters::Args),
    Paths(commands::paths::Args),
    Route(commands::route::Args),
    Table(commands::table::Args),
    Verify(commands::verify::Args),
    Audit(commands::audit::Args),
    Explain(commands::explain::Args),
    Grade(commands::grade::Args),
    Completions(commands::completions::Args),
}

/// Runs the command that the process's arguments name, and gives its exit code.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    terminal::set_quiet(cli.quiet);
    failure::exit_code(match &cli.command {
        Command::Mst(args) => commands::mst::run(args),
        Command::Clusters(args) => commands::clusters::run(args),
        Command::Paths(args) => commands::paths::run(args),
        Command::Route(args) => commands::route::run(args),
        Command::Table(args) => commands::table::run(args),
        Command::Verify(args) => commands::verify::run(args),
        Command::Audit(args) => commands::audit::run(args),
        Command::Explain(args) => commands::explain::run(args),
        Command::Grade(args) => commands::grade::run(args),
        Command::Completions(args) => commands::completions::run(args),
    })
}
