//! `cargo exercise 6`, whose judge is the prover.

use std::process::{Command, ExitCode};

fn main() -> std::io::Result<ExitCode> {
    let arguments = ["xtask", "prove", "docs/course/exercises/starters/clause.mlw"];
    let status = Command::new(env!("CARGO")).args(arguments).status()?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
