//! The project's own rules and long runs: `cargo xtask --help`.

mod bench;
mod fuzz;
mod imports;
mod index;
mod install;
mod mutants;
mod prove;
mod rules;
mod semver;
mod shell;
mod workspace;

use std::process::ExitCode;

use clap::Parser;

/// The project's own rules and long runs
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check the rules between the crates
    Rules,
    Prove(prove::Args),
    Bench(bench::Args),
    Semver(semver::Args),
    /// Package every crate, then install and run the project outside the checkout
    Install,
    Index(index::Args),
    Fuzz(fuzz::Args),
    Mutants(mutants::Args),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Rules => rules::run(),
        Task::Prove(args) => prove::run(&args),
        Task::Bench(args) => bench::run(&args),
        Task::Semver(args) => semver::run(&args),
        Task::Install => install::run(),
        Task::Index(args) => index::run(&args),
        Task::Fuzz(args) => fuzz::run(&args),
        Task::Mutants(args) => mutants::run(&args),
    };
    outcome.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
